package turtle

import (
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// Position is where the turtle is.
func (t *Turtle) Position() (x, y float64) {
	return t.at.X/t.scrunch.X + 0, t.at.Y/t.scrunch.Y + 0 // adding zero turns -0 into 0
}

// Heading is the way that the turtle faces, from 0 up to but not including 360.
func (t *Turtle) Heading() float64 { return t.heading }

// SetHeading turns the turtle to face a heading.
func (t *Turtle) SetHeading(degrees float64) error {
	if math.IsNaN(degrees) || math.IsInf(degrees, 0) {
		return ErrNotFinite
	}
	t.heading = normalized(degrees)
	return nil
}

// Turn turns the turtle right, or left for a negative angle.
func (t *Turtle) Turn(degrees float64) error {
	if math.Abs(degrees) > 360 {
		degrees = math.Mod(degrees, 360) // or a huge angle would swallow the heading
	}
	return t.SetHeading(t.heading + degrees)
}

func normalized(degrees float64) float64 {
	if math.Abs(degrees) >= 720 {
		degrees = math.Mod(degrees, 360)
	}
	for degrees < 0 {
		degrees += 360
	}
	if degrees >= 360 {
		degrees -= 360
	}
	return degrees + 0
}

// Towards is the heading from the turtle to a point, or 0 if the turtle is there.
func (t *Turtle) Towards(x, y float64) float64 {
	fromX, fromY := t.Position()
	if x == fromX && y == fromY {
		return 0
	}
	return normalized(math.Atan2(x-fromX, y-fromY) / math.Pi * 180)
}

// Forward moves the turtle along its heading, or backwards for a negative distance.
func (t *Turtle) Forward(distance float64) error {
	return t.travel(t.at.Add(marks.Direction(t.heading).Times(distance).Stretch(t.scrunch)), mostCrossings)
}

// MoveTo moves the turtle straight to a point without turning it. If it is there, it draws nothing.
// Under [Wrap], the next MoveTo goes on from that point, even if it was beyond the edge.
func (t *Turtle) MoveTo(x, y float64) error {
	target := marks.Point{X: x, Y: y}.Stretch(t.scrunch)
	switch {
	case t.edge == Wrap:
		return t.wrapFromBeyond(target)
	case target == t.at:
		return nil
	}
	return t.travel(target, mostCrossings)
}

// Home moves the turtle to the origin, drawing if the pen is down, and faces it up.
func (t *Turtle) Home() {
	if t.at != (marks.Point{}) {
		t.lineTo(marks.Point{})
	}
	t.beyond, t.heading = marks.Point{}, 0
}

// Scrunch gives the factors from [Turtle.SetScrunch].
func (t *Turtle) Scrunch() (x, y float64) { return t.scrunch.X, t.scrunch.Y }

// SetScrunch stretches all later motion by a factor on each axis; a negative one mirrors it.
// The turtle keeps its place on the drawing, so its Position changes.
func (t *Turtle) SetScrunch(x, y float64) error {
	if err := checkPositive(math.Abs(x), math.Abs(y)); err != nil {
		return err
	}
	if err := checkFinite(t.at.X/x, t.at.Y/y); err != nil {
		return err
	}
	t.scrunch = marks.Point{X: x, Y: y}
	return nil
}

// travel goes straight towards a point on the drawing, minding the edge of the field.
func (t *Turtle) travel(target marks.Point, crossings int) error {
	if err := checkFinite(target.X, target.Y); err != nil {
		return err
	}
	t.beyond = marks.Point{}
	switch {
	case t.edge == Window || t.field.Holds(marks.BoxOf(target)):
		t.lineTo(target)
	case t.edge == Wrap:
		t.wrapTo(target, crossings)
	default:
		return t.stopAtFence(target)
	}
	return nil
}

func (t *Turtle) lineTo(target marks.Point) {
	if t.down {
		t.drawing.Add(t.mark(t.at, target, nil))
	}
	t.at = target
	if t.filling() {
		t.outline.points = append(t.outline.points, target)
	}
}
