package primitive

import (
	"cmp"
	"math"

	"example.com/workbench/turtle"
)

// This file draws what the dialects need and the turtle has no one method for.

type point struct{ x, y float64 }

func positionOfTurtle(t *turtle.Turtle) point {
	x, y := t.Position()
	return point{x, y}
}

// beside gives the point that is so far to the turtle's right, and so far ahead of it.
func beside(t *turtle.Turtle, right, ahead float64) point {
	at, sin, cos := positionOfTurtle(t), sine(t.Heading()), cosine(t.Heading())
	return point{at.x + right*cos + ahead*sin, at.y - right*sin + ahead*cos}
}

// jump moves the turtle without drawing.
func jump(t *turtle.Turtle, to point) error {
	defer t.SetPenDown(t.PenDown())
	t.SetPenDown(false)
	return t.MoveTo(to.x, to.y)
}

// elsewhere draws something from another point, whatever the edge, and brings the turtle back.
func elsewhere(t *turtle.Turtle, at point, draw func() error) error {
	home := positionOfTurtle(t)
	defer t.SetEdge(t.Edge())
	t.SetEdge(turtle.Window)
	err := jump(t, at)
	if err == nil {
		err = draw()
	}
	return cmp.Or(err, jump(t, home))
}

// An ellipticArc is centred on the turtle. Its angles go clockwise from straight behind it.
type ellipticArc struct {
	// across and along are the radii to the turtle's side and in line with it.
	across, along float64
	start, sweep  float64
}

// points gives the corners of straight pieces that follow the arc closely.
func (e ellipticArc) points(t *turtle.Turtle) []point {
	const degreesPerPiece = 2
	sweep := min(max(e.sweep, -360), 360)
	pieces := max(int(math.Ceil(math.Abs(sweep)/degreesPerPiece)), 1)
	points := make([]point, pieces+1)
	for i := range points {
		angle := e.start + sweep*float64(i)/float64(pieces)
		points[i] = beside(t, -sine(angle)*e.across, -cosine(angle)*e.along)
	}
	return points
}

// draw leaves the turtle where it is.
func (e ellipticArc) draw(t *turtle.Turtle) error {
	if e.across == e.along {
		defer t.SetHeading(t.Heading())
		return cmp.Or(t.Turn(e.start), t.Arc(e.sweep, -e.along))
	}
	points := e.points(t)
	return elsewhere(t, points[0], func() error { return visit(t, points[1:]) })
}

// follow moves the turtle along the arc, as FMSLogo does: it steps right to a centre, draws, and
// steps out again. That is exact only for a circle, but programs have been fitted to it.
func (e ellipticArc) follow(t *turtle.Turtle) error {
	radius := func(angle float64) float64 { return math.Hypot(sine(angle)*e.across, cosine(angle)*e.along) }
	end := e.start + e.sweep
	return cmp.Or(
		jump(t, beside(t, radius(e.start), 0)), t.Turn(90-e.start), e.draw(t),
		t.Turn(end-180), jump(t, beside(t, 0, radius(end))), t.Turn(90),
	)
}

func visit(t *turtle.Turtle, points []point) error {
	for _, p := range points {
		if err := t.MoveTo(p.x, p.y); err != nil {
			return err
		}
	}
	return nil
}

// emPerLine is the size of a typeface as a share of the height of its lines, and ascentPerEm how far
// the top of a line is above its baseline. Both are about those of Arial.
const emPerLine, ascentPerEm = 0.875, 0.9

func (s labelStyle) write(t *turtle.Turtle, text string) error {
	turn := t.Heading() - s.levelAt
	if s.fixed {
		turn = 0
	}
	if !s.hangs {
		return t.LabelTurned(text, turn)
	}
	_, height := t.LabelSize()
	return elsewhere(t, beside(t, height*ascentPerEm, 0), func() error { return t.LabelTurned(text, turn) })
}
