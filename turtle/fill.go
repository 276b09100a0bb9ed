package turtle

import (
	"math"

	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/flood"
	"example.com/workbench/turtle/internal/marks"
)

// An outline is the path of the turtle since BeginFill.
type outline struct {
	points []marks.Point
	// below counts the marks that were there before, which the fill will cover.
	below int
}

func (t *Turtle) filling() bool { return t.outline != nil }

// BeginFill starts to record the points that the turtle visits, with the pen up or down.
// It forgets any that were being recorded.
func (t *Turtle) BeginFill() {
	t.outline = &outline{points: []marks.Point{t.at}, below: t.drawing.Len()}
}

// CancelFill forgets the points since [Turtle.BeginFill].
func (t *Turtle) CancelFill() { t.outline = nil }

// EndFill fills the polygon through the points since [Turtle.BeginFill], under the lines drawn
// since then. Where the polygon overlaps itself it is filled and empty by turns.
// Without a BeginFill it does nothing.
func (t *Turtle) EndFill(color Color) { t.endFill(color, false) }

// EndFillSolid is [Turtle.EndFill], but fills all that the polygon winds round, as in the middle of
// a five-pointed star.
func (t *Turtle) EndFillSolid(color Color) { t.endFill(color, true) }

func (t *Turtle) endFill(color Color, solid bool) {
	if t.filling() && len(t.outline.points) > 2 {
		t.drawing.Insert(t.outline.below, t.areaMark(color, t.outline.points, solid))
	}
	t.outline = nil
}

// EndFillOutlined is [Turtle.EndFill] for Logo's filled: it also draws the whole edge of the
// polygon in the pen's colour, whether the pen was up or down. The turtle does not move.
func (t *Turtle) EndFillOutlined(color Color) {
	if !t.filling() {
		return
	}
	points, pen := t.outline.points, t.mark(t.at, t.at, nil).Pen
	pen.Mode = marks.Paint

	// Usually the turtle has just drawn these very edges, and a plotter should not go round twice.
	drawn := t.drawing.Len() - t.outline.below
	if !t.drewOnly(points, pen) {
		drawn, t.outline.below = 0, t.drawing.Len()
	}
	t.EndFill(color)
	for i := drawn; i < len(points); i++ {
		if from, to := points[i], points[(i+1)%len(points)]; to != from {
			t.drawing.Add(marks.Mark{From: from, To: to, Pen: pen, Source: t.source})
		}
	}
}

// drewOnly reports whether the marks since BeginFill are lines in one pen, joining the first points.
func (t *Turtle) drewOnly(points []marks.Point, pen marks.Pen) bool {
	for mark := range t.drawing.Marks(t.outline.below) {
		if len(points) < 2 || mark.Shape != nil || mark.Pen != pen || mark.From != points[0] || mark.To != points[1] {
			return false
		}
		points = points[1:]
	}
	return true
}

// Fill floods the patch of one colour that the turtle stands on, even if the pen is up. An erasing
// pen floods it with the background. A patch that nothing encloses ends at the edge of the field,
// or just beyond the drawing if that is larger.
func (t *Turtle) Fill(color Color) {
	_ = t.Flood(observe.NewMeter(observe.Limits{MaxMemory: math.MaxInt64}, nil), color) // which never stops
}

// Flood is [Turtle.Fill] within the limits of a run, since its time grows with the drawing.
// Its only errors are the meter's.
func (t *Turtle) Flood(meter *observe.Meter, color Color) error { return t.flood(meter, color, nil) }

// FloodTo is [Turtle.Flood], but spreads over every colour until it meets that of border.
func (t *Turtle) FloodTo(meter *observe.Meter, color, border Color) error {
	return t.flood(meter, color, (*marks.Color)(&border))
}

func (t *Turtle) flood(meter *observe.Meter, color Color, border *marks.Color) error {
	limit := t.field
	if t.edge == Window {
		all := t.drawing.Bounds().Union(marks.BoxOf(t.at))
		limit = limit.Union(all.Grown(all.Size().Length() / 8))
	}
	ink := marks.Pen{Color: marks.Color(color)}
	if t.pen.Mode == Erase {
		ink.Mode = marks.Erase
	}
	patch, err := flood.Search{Drawing: &t.drawing, From: t.at, Limit: limit, Ink: ink, Border: border, Meter: meter}.Find()
	if patch == nil {
		return err
	}
	patch.Area.Open = patch.Area.Open && t.edge == Window
	fill := t.mark(t.at, t.at, patch.Area)
	fill.Pen = ink
	t.drawing.Insert(patch.Below, append([]marks.Mark{fill}, patch.Labels...)...)
	if t.filling() && patch.Below <= t.outline.below {
		t.outline.below += 1 + len(patch.Labels)
	}
	return nil
}

// ColorUnder is the colour of the top line or area where the turtle stands, or else the background.
func (t *Turtle) ColorUnder(meter *observe.Meter) (Color, error) {
	color, err := flood.ColorAt(&t.drawing, t.at, meter)
	return Color(color), err
}

// FillRectangle fills the upright rectangle between two corners. The turtle does not move.
func (t *Turtle) FillRectangle(x0, y0, x1, y1 float64, color Color) error {
	box := marks.BoxOf(marks.Point{X: x0, Y: y0}.Stretch(t.scrunch), marks.Point{X: x1, Y: y1}.Stretch(t.scrunch))
	if err := checkBox(box); err != nil {
		return err
	}
	t.drawing.Add(t.areaMark(color, box.Corners(), false))
	return nil
}

func (t *Turtle) areaMark(color Color, ring []marks.Point, solid bool) marks.Mark {
	mark := t.mark(t.at, t.at, &marks.Area{Rings: [][]marks.Point{ring}, Solid: solid})
	mark.Pen = marks.Pen{Color: marks.Color(color)}
	return mark
}
