package compare

import (
	"io"
	"math"
	"slices"
	"strings"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/picture"
)

// WriteDrawings writes the runs' drawings side by side, as SVG.
func (c *Comparison) WriteDrawings(w io.Writer) error {
	var panels []picture.Panel
	for _, run := range c.Runs {
		caption := run.Strategy
		if run.Status != OK {
			caption += " (" + run.result() + ")"
		}
		panels = append(panels, picture.Panel{Caption: caption, Turtle: run.Turtle})
	}
	return picture.WritePanels(w, panels, picture.Options{})
}

// Drew reports whether any run drew something.
func (c *Comparison) Drew() bool {
	return slices.ContainsFunc(c.Runs, func(r Run) bool { return !r.Turtle.Empty() })
}

// Sizes in pixels.
const (
	chartWidth  = 320
	chartHeight = 260
	chartGap    = 120
	legendStep  = 22
)

// Plot draws steps and depth against the variable, with a line for each strategy.
func (s *Series) Plot() *figure.Figure {
	f := &figure.Figure{Title: "Steps and greatest depth against " + s.Name}
	for i, m := range measures() {
		s.drawChart(f, figure.Rect{X: float64(i) * (chartWidth + chartGap), W: chartWidth, H: chartHeight}, m)
	}
	for _, c := range s.Comparisons {
		if slices.ContainsFunc(c.Runs, func(r Run) bool { return r.Status != OK }) {
			f.Footnote("Runs that failed or met a limit are left out.")
			break
		}
	}
	return f
}

func (s *Series) drawChart(f *figure.Figure, area figure.Rect, m measure) {
	runs := s.Comparisons[0].Runs
	lines, counts := make([][]sample, len(runs)), []float64(nil)
	for i := range runs {
		lines[i] = s.samples(i, m)
		for _, point := range lines[i] {
			counts = append(counts, point.y)
		}
	}
	across, up := s.axes(lines, counts)
	place := func(p sample) figure.Point {
		return figure.Point{X: area.X + area.W*across.fraction(p.x), Y: area.Bottom() - area.H*up.fraction(p.y)}
	}
	title := m.name
	if up.isLog {
		title += " (log scale)"
	}
	f.Text(figure.Point{X: area.Center().X, Y: area.Y - 30}, title, figure.Font{Bold: true, Align: figure.Middle})
	drawAxes(f, area, across, up, s.Name)
	if up.isLog {
		straight := "exponential"
		if across.isLog {
			straight = "a power of " + s.Name
		}
		note := figure.Font{Size: 11, Color: figure.Gray, Italic: true, Align: figure.Middle}
		f.Text(figure.Point{X: area.Center().X, Y: area.Y - 13}, note.Fit("a straight line is "+straight, area.W), note)
	}
	for i, line := range lines {
		var points []figure.Point
		for _, point := range line {
			points = append(points, place(point))
		}
		drawLine(f, i, len(lines), points)
		label := runs[i].Strategy
		if guess := growth(s.Name, line); guess != "" {
			label += ": " + guess
		}
		key := figure.Point{X: area.X, Y: area.Bottom() + 68 + float64(i)*legendStep}
		drawLine(f, i, len(lines), []figure.Point{key, {X: key.X + 28, Y: key.Y}})
		f.Text(figure.Point{X: key.X + 42, Y: key.Y}, label, figure.Font{})
	}
}

// drawLine makes each line thinner than the one before, so that all show where they coincide.
func drawLine(f *figure.Figure, index, count int, points []figure.Point) {
	color, extra := figure.Series(index), float64(count-1-index)*min(1, 3/float64(count))
	if len(points) > 1 {
		f.Line(figure.Style{Stroke: color, Width: 1.5 + extra, Dashed: index%3 == 2}, points...)
	}
	for _, point := range points {
		f.Dot(point, 2.5+1.4*extra, color)
	}
}

func drawAxes(f *figure.Figure, area figure.Rect, across, up axis, variable string) {
	small := figure.Font{Size: 11, Color: figure.Gray, Align: figure.End}
	for _, tick := range up.ticks {
		y := area.Bottom() - area.H*up.fraction(tick)
		f.Line(figure.Style{Stroke: figure.Rule}, figure.Point{X: area.X, Y: y}, figure.Point{X: area.Right(), Y: y})
		f.Text(figure.Point{X: area.X - 10, Y: y}, formatCount(int64(tick)), small)
	}
	small.Align = figure.Middle
	taken := math.Inf(-1)
	for _, tick := range across.ticks {
		x, label := area.X+area.W*across.fraction(tick), formatNumber(tick)
		f.Line(figure.Style{Stroke: figure.Gray}, figure.Point{X: x, Y: area.Bottom()}, figure.Point{X: x, Y: area.Bottom() + 5})
		if x-small.Width(label)/2 > taken+6 {
			taken = f.Text(figure.Point{X: x, Y: area.Bottom() + 18}, label, small).Right()
		}
	}
	f.Line(figure.Style{Stroke: figure.Gray}, figure.Point{X: area.X, Y: area.Y},
		figure.Point{X: area.X, Y: area.Bottom()}, figure.Point{X: area.Right(), Y: area.Bottom()})
	if across.isLog {
		variable += " (log scale)"
	}
	f.Text(figure.Point{X: area.Center().X, Y: area.Bottom() + 40}, variable, figure.Font{Italic: true, Align: figure.Middle})
}

// An axis runs from its first tick to its last.
type axis struct {
	ticks []float64
	isLog bool
}

// logRatio is how many times the least the greatest must be for an axis to be logarithmic.
const logRatio = 300

func (a axis) fraction(x float64) float64 {
	low, high := a.ticks[0], a.ticks[len(a.ticks)-1]
	if a.isLog {
		x, low, high = math.Log(x), math.Log(low), math.Log(high)
	}
	if low == high {
		return 0.5
	}
	return (x - low) / (high - low)
}

func isWide(least, most float64) bool { return least > 0 && most >= logRatio*least }

// axes picks scales on which a line has the look of its growth. A logarithmic y goes with a
// logarithmic x, where a power is straight, except for an exponential, which is straight on a linear x.
func (s *Series) axes(lines [][]sample, counts []float64) (across, up axis) {
	across = axis{ticks: s.Values}
	if len(counts) == 0 {
		return across, axis{ticks: []float64{0, 1}}
	}
	least, most := slices.Min(counts), max(slices.Max(counts), 1)
	isExponential := func(line []sample) bool { return strings.HasSuffix(growth(s.Name, line), "^"+s.Name) }
	if slices.ContainsFunc(lines, isExponential) {
		return across, countAxis(least, most, isWide(least, most))
	}
	across.isLog = least > 0 && isWide(s.Values[0], s.Values[len(s.Values)-1])
	return across, countAxis(least, most, across.isLog)
}

// countAxis has round ticks that take in the counts from least to most.
func countAxis(least, most float64, isLog bool) axis {
	a := axis{isLog: isLog}
	tick, next := 0.0, func(x float64) float64 { return x + roundStep(most/5) }
	if a.isLog {
		tick, next = math.Pow(10, math.Floor(math.Log10(least))), func(x float64) float64 { return 10 * x }
	}
	for ; tick < most; tick = next(tick) {
		a.ticks = append(a.ticks, tick)
	}
	a.ticks = append(a.ticks, tick)
	return a
}

// roundStep gives the first of 1, 2, 5, 10, 20… that is at least least.
func roundStep(least float64) float64 {
	for unit := 1.0; ; unit *= 10 {
		for _, step := range []float64{unit, 2 * unit, 5 * unit} {
			if step >= least {
				return step
			}
		}
	}
}
