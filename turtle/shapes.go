package turtle

import (
	"math"
	"strings"
	"unicode"

	"example.com/workbench/turtle/internal/marks"
)

const (
	defaultLabelHeight = 15
	// curveTolerance, as a fraction of the radius, is how far the straight pieces that stand in
	// for an arc may stray from it.
	curveTolerance = 1e-4
)

// Arc draws part of a circle with the turtle at its centre, clockwise from its heading, if the pen
// is down. The turtle does not move.
func (t *Turtle) Arc(degrees, radius float64) error {
	mark, err := t.arcMark(t.at, radius, t.heading, degrees)
	if err == nil && t.down && degrees != 0 {
		t.drawing.Add(mark)
	}
	return err
}

// Circle moves the turtle through an angle along a circle whose centre is radius steps to its left,
// or to its right for a negative radius. A negative angle takes it backwards.
func (t *Turtle) Circle(radius, degrees float64) error {
	if err := checkFinite(degrees); err != nil {
		return err
	}
	turn := -degrees
	if radius < 0 {
		turn = degrees
	}
	center := t.at.Add(marks.Direction(t.heading - 90).Times(radius).Stretch(t.scrunch))
	// Whole turns after the first would add no ink.
	if math.Abs(turn) > 360 {
		if err := t.Circle(radius, math.Copysign(360, degrees)); err != nil {
			return err
		}
		turn = math.Mod(turn, 360)
	}
	mark, err := t.arcMark(center, radius, t.heading+90, turn)
	if arc, ok := mark.Shape.(*marks.Arc); ok && turn != 0 {
		err = t.follow(mark, arc)
	}
	if err != nil {
		return err
	}
	return t.Turn(turn)
}

// follow moves the turtle along an arc that starts where it stands.
func (t *Turtle) follow(mark marks.Mark, arc *marks.Arc) error {
	points := func() []marks.Point { return arc.Points(curveTolerance * max(arc.Radii.X, arc.Radii.Y)) }
	if t.edge != Window && !t.field.Holds(mark.Bounds()) {
		return t.travelAlong(points())
	}
	if mark.From = t.at; math.Abs(arc.Sweep) == 360 {
		mark.To = t.at
	}
	if t.down {
		t.drawing.Add(mark)
	}
	t.at, t.beyond = mark.To, marks.Point{}
	if t.filling() {
		t.outline.points = append(t.outline.points, points()[1:]...)
	}
	return nil
}

func (t *Turtle) travelAlong(points []marks.Point) error {
	for i, point := range points[1:] {
		if err := t.travel(t.at.Add(point.Sub(points[i])), mostCrossings/len(points)); err != nil {
			return err
		}
	}
	return nil
}

// arcMark folds the signs of the radius and the scrunch into the angles. With no radius it is a dot.
func (t *Turtle) arcMark(center marks.Point, radius, start, sweep float64) (marks.Mark, error) {
	radii := t.scrunch.Times(radius)
	if err := checkFinite(sweep, math.Abs(center.X)+math.Abs(radii.X), math.Abs(center.Y)+math.Abs(radii.Y)); err != nil {
		return marks.Mark{}, err
	}
	if radii.X == 0 || radii.Y == 0 {
		return t.mark(center, center, nil), nil
	}
	if radii.X < 0 {
		radii.X, start, sweep = -radii.X, -start, -sweep
	}
	if radii.Y < 0 {
		radii.Y, start, sweep = -radii.Y, 180-start, -sweep
	}
	arc := &marks.Arc{Center: center, Radii: radii, Start: normalized(start), Sweep: min(max(sweep, -360), 360)}
	return t.mark(arc.At(0), arc.At(1), arc), nil
}

// Dot draws a disc around the turtle, even if the pen is up.
func (t *Turtle) Dot(diameter float64) error {
	if err := checkSizes(diameter); err != nil {
		return err
	}
	mark := t.mark(t.at, t.at, nil)
	mark.Pen.Width, mark.Pen.Dash, mark.Pen.Gap = diameter, 0, 0
	t.drawing.Add(mark)
	return nil
}

// Label writes a line of text that starts at the turtle, even if the pen is up. The text turns with
// the turtle: it is upright when the turtle faces up. The turtle does not move.
func (t *Turtle) Label(text string) error { return t.LabelTurned(text, t.heading) }

// LabelTurned is [Turtle.Label] with the text turned clockwise from level, whatever the heading.
func (t *Turtle) LabelTurned(text string, degrees float64) error {
	if err := checkFinite(degrees); err != nil {
		return err
	}
	label := &marks.Label{Text: strings.Map(printable, text), Height: t.labelHeight * math.Abs(t.scrunch.Y), Turn: normalized(degrees)}
	mark := t.mark(t.at, t.at, label)
	if err := checkBox(mark.Bounds()); err != nil {
		return err
	}
	if strings.TrimSpace(label.Text) != "" {
		t.drawing.Add(mark)
	}
	return nil
}

// printable replaces what no font shows and XML forbids. Bytes that are not UTF-8 arrive as U+FFFD.
func printable(r rune) rune {
	switch {
	case r != ' ' && unicode.IsSpace(r) && unicode.IsControl(r):
		return ' '
	case unicode.IsControl(r) || r == 0xfffe || r == 0xffff:
		return unicode.ReplacementChar
	}
	return r
}

// LabelSize gives the width and height in steps of one character of a label.
func (t *Turtle) LabelSize() (width, height float64) {
	return t.labelHeight * marks.LabelAdvance * math.Abs(t.scrunch.Y/t.scrunch.X), t.labelHeight
}

// SetLabelHeight changes the height of later labels from 15 steps.
func (t *Turtle) SetLabelHeight(height float64) error {
	if err := checkPositive(height); err != nil {
		return err
	}
	t.labelHeight = height
	return nil
}
