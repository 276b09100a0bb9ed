package svg_test

import (
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/turtletest"
	"example.com/workbench/turtle/svg"
)

func TestPlotFile(t *testing.T) {
	d := turtletest.New(t)
	d.SetBackground(turtle.Color{})
	d.Must(d.SetPen(turtle.Pen{Color: turtle.Color{R: 255, G: 255, B: 255}}))
	d.Polygon(8, 100, 90)
	d.SetColor(turtle.Color{R: 255})
	d.Jump(50, 50)
	d.Must(d.Arc(90, 25), d.Label("far too long to fit on the sheet"))
	var out strings.Builder
	summary, err := svg.Plot(&out, d.Turtle, svg.Options{Paper: svg.Paper{Width: 220, Height: 220}})
	d.Must(err)
	want := `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="220mm" height="220mm" viewBox="0 0 220 220">
<g id="layer1" inkscape:groupmode="layer" inkscape:label="1 #000000 width 0" fill="none" stroke-linecap="round" stroke-linejoin="round" stroke="#000000" stroke-width="0.025">
<path d="M10 10L210 10L210 210L10 210L10 10Z"/>
</g>
<g id="layer2" inkscape:groupmode="layer" inkscape:label="2 #ff0000 width 0" fill="none" stroke-linecap="round" stroke-linejoin="round" stroke="#ff0000" stroke-width="0.025">
<path d="M110 60A50 50 0 0 1 160 110"/>
</g>
</svg>
`
	if out.String() != want || math.Abs(summary.Drawn-800-25*math.Pi) > 1e-6 || math.Abs(summary.Travelled-math.Hypot(100, 50)) > 1e-6 {
		t.Errorf("%+v of\n%s", summary, &out)
	}
}

func TestPlotTakesOnlyWhatShows(t *testing.T) {
	red := turtle.Color{R: 255}
	eraser := func(width float64) turtle.Pen { return turtle.Pen{Mode: turtle.Erase, Width: width} }
	for name, c := range map[string]struct {
		draw func(d turtletest.Driver)
		want svg.Summary
	}{
		"nothing": {func(turtletest.Driver) {}, svg.Summary{}},
		"retraced in pieces": {func(d turtletest.Driver) {
			d.Must(d.Turn(33), d.Forward(100), d.Forward(-30), d.Forward(-90))
		}, svg.Summary{Drawn: 120, Pens: 1, Paths: 1}},
		"retraced in red": {func(d turtletest.Driver) {
			d.Must(d.Forward(100))
			d.SetColor(red)
			d.Home()
		}, svg.Summary{Drawn: 100, Pens: 1, Paths: 1}},
		"retraced arc": {func(d turtletest.Driver) {
			d.Must(d.Turn(-45), d.Arc(180, 10), d.Arc(-90, 10), d.Turn(90), d.Arc(-135, 10))
		}, svg.Summary{Drawn: 15 * math.Pi, Pens: 1, Paths: 1}},
		"shared side": {func(d turtletest.Driver) {
			d.Square(0, 0, 10)
			d.Square(10, 0, 10)
		}, svg.Summary{Drawn: 70, Pens: 1, Paths: 1}},
		"erased": {func(d turtletest.Driver) {
			d.Must(d.Turn(33), d.Forward(100), d.Arc(360, 5), d.SetPen(eraser(1)), d.Arc(360, 5), d.Forward(-100))
		}, svg.Summary{}},
		"erased and drawn again": {func(d turtletest.Driver) {
			d.Must(d.Forward(100), d.SetPen(eraser(1)), d.Forward(-100), d.SetPen(turtle.Pen{Width: 1}), d.Forward(40))
		}, svg.Summary{Drawn: 40, Pens: 1, Paths: 1}},
		"erased across": {func(d turtletest.Driver) {
			d.Must(d.Forward(100), d.SetPen(eraser(20)))
			d.Jump(-30, 50)
			d.Must(d.MoveTo(30, 50))
		}, svg.Summary{Drawn: 80, Travelled: 20, Pens: 1, Paths: 2}},
		"painted out": {func(d turtletest.Driver) {
			d.Must(d.Forward(100))
			d.SetColor(d.Background())
			d.Must(d.Dot(40))
		}, svg.Summary{Drawn: 80, Pens: 1, Paths: 1}},
		"reversed": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Mode: turtle.Reverse}), d.Forward(100), d.Forward(-30))
		}, svg.Summary{Drawn: 70, Pens: 1, Paths: 1}},
		"under a fill, and along its edge": {func(d turtletest.Driver) {
			d.Must(d.Forward(100), d.FillRectangle(-5, 10, 5, 30, red), d.FillRectangle(0, 50, 5, 70, red))
		}, svg.Summary{Drawn: 80, Travelled: 20, Pens: 1, Paths: 2, Fills: 2}},
		"flooded": {func(d turtletest.Driver) {
			d.Polygon(3, 100, 120)
			d.Jump(10, 50)
			d.Fill(red)
		}, svg.Summary{Drawn: 300, Pens: 1, Paths: 1, Fills: 1}},
		"dashes": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Width: 1, Dash: 11, Gap: 9}))
			d.Polygon(20, 2.5, 0)
		}, svg.Summary{Drawn: 30, Travelled: 20, Pens: 1, Paths: 3}},
		"dots and a label": {func(d turtletest.Driver) {
			d.Must(d.Dot(21), d.Dot(1), d.Dot(1), d.Label("a"))
		}, svg.Summary{Drawn: 20 * math.Pi, Travelled: 10, Pens: 1, Paths: 2, Labels: 1, Discs: 1}},
		"hatching in any order": {func(d turtletest.Driver) {
			for _, x := range rand.New(rand.NewPCG(1, 2)).Perm(100) {
				d.Jump(float64(x), 0)
				d.Must(d.Forward(50))
			}
		}, svg.Summary{Drawn: 5000, Travelled: 99, Pens: 1, Paths: 100}},
	} {
		d := turtletest.New(t)
		c.draw(d)
		got, err := svg.Plot(io.Discard, d.Turtle, svg.Options{})
		if math.Abs(got.Drawn-c.want.Drawn)+math.Abs(got.Travelled-c.want.Travelled) < 1e-6 {
			got.Drawn, got.Travelled = c.want.Drawn, c.want.Travelled
		}
		if got != c.want || err != nil {
			t.Errorf("%s: %+v (%v), want %+v", name, got, err, c.want)
		}
	}
}

// BenchmarkPlot plans and writes 100,000 strokes of each kind that makes one of its stages work hard.
func BenchmarkPlot(b *testing.B) {
	const strokes = 100_000
	random := rand.New(rand.NewPCG(1, 2))
	scatter := func(d turtletest.Driver, pens ...turtle.Pen) {
		for i := range strokes {
			d.Jump(1000*random.Float64(), 1000*random.Float64())
			d.Must(d.SetPen(pens[i%len(pens)]), d.Turn(360*random.Float64()), d.Forward(10))
		}
	}
	for name, draw := range map[string]func(turtletest.Driver){
		"connected": func(d turtletest.Driver) { d.Dragon(strokes) },
		"retraced":  func(d turtletest.Driver) { d.Polygon(strokes, 500, 179) },
		"scattered": func(d turtletest.Driver) { scatter(d, turtle.Pen{Width: 1}) },
		"erased":    func(d turtletest.Driver) { scatter(d, turtle.Pen{Width: 1}, turtle.Pen{Width: 2, Mode: turtle.Erase}) },
	} {
		b.Run(name, func(b *testing.B) {
			d := turtletest.New(b)
			draw(d)
			b.ReportAllocs()
			for b.Loop() {
				_, err := svg.Plot(io.Discard, d.Turtle, svg.Options{})
				d.Must(err)
			}
		})
	}
}
