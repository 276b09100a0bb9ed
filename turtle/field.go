package turtle

import (
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// An Edge is what happens when the turtle reaches the edge of its field.
type Edge uint8

const (
	// Window lets the turtle go on for ever. A new turtle has it.
	Window Edge = iota
	// Wrap brings the turtle back in at the opposite edge.
	Wrap
	// Fence stops the turtle with [ErrOutOfBounds].
	Fence
)

const (
	defaultField = 1000
	// mostCrossings bounds the lines that one move draws under Wrap. By then they have covered the
	// field or repeat themselves, and the turtle skips to where the move ends.
	mostCrossings = 10_000
	// fenceSlack, as a fraction of the field, is how far rounding may carry a turtle past the fence.
	fenceSlack = 1e-12
)

func fieldOf(width, height float64) marks.Box {
	corner := marks.Point{X: width / 2, Y: height / 2}
	return marks.BoxOf(corner.Times(-1), corner)
}

// Field gives the size of the field, which is centred on the origin.
func (t *Turtle) Field() (width, height float64) { return t.field.Size().X, t.field.Size().Y }

// SetField changes the size of the field from 1000 by 1000.
func (t *Turtle) SetField(width, height float64) error {
	if err := checkPositive(width/2, height/2); err != nil {
		return err
	}
	t.field, t.beyond = fieldOf(width, height), marks.Point{}
	t.SetEdge(t.edge)
	return nil
}

// Edge is what happens at the edge of the field.
func (t *Turtle) Edge() Edge { return t.edge }

// SetEdge changes what happens at the edge. A turtle that is beyond it comes in without drawing.
func (t *Turtle) SetEdge(edge Edge) {
	if edge != t.edge {
		t.edge, t.beyond = edge, marks.Point{}
	}
	switch edge {
	case Wrap:
		t.at = t.wrapped(t.at)
	case Fence:
		t.at = t.field.Nearest(t.at)
	}
}

func (t *Turtle) wrapped(p marks.Point) marks.Point {
	size := t.field.Size()
	return marks.Point{X: math.Remainder(p.X, size.X), Y: math.Remainder(p.Y, size.Y)}
}

// wrapFromBeyond is MoveTo under Wrap. A program that plots a graph goes on from the point that it
// last asked for, though that was beyond the edge and the turtle is now on the other side.
func (t *Turtle) wrapFromBeyond(target marks.Point) error {
	// A point that is close to the turtle was rather worked out from its Position.
	near, move, beyond := t.field.Size().Times(1.0/8), target.Sub(t.at), t.beyond
	if math.Abs(move.X) < near.X {
		beyond.X = 0
	}
	if math.Abs(move.Y) < near.Y {
		beyond.Y = 0
	}
	if next := target.Sub(beyond); next != t.at {
		if err := t.travel(next, mostCrossings); err != nil {
			return err
		}
	}
	if t.field.Holds(marks.BoxOf(target)) {
		t.at = target // exactly, and on the edge that was asked for
	}
	t.beyond = target.Sub(t.at)
	return nil
}

func (t *Turtle) stopAtFence(target marks.Point) error {
	if inside := t.field.Nearest(target); inside.Sub(target).Length() <= fenceSlack*t.field.Size().Length() {
		t.lineTo(inside)
		return nil
	}
	if _, leave := t.field.Clip(t.at, target); leave > 0 {
		t.lineTo(t.field.Nearest(marks.Between(t.at, target, leave)))
	}
	return ErrOutOfBounds
}

// wrapTo draws up to an edge, jumps to the opposite one, and goes on until the move is spent or it
// has crossed so many times.
func (t *Turtle) wrapTo(target marks.Point, crossings int) {
	end, remaining := t.wrapped(target), target.Sub(t.at)
	if !t.down && !t.filling() {
		t.at = end
		return
	}
	for range crossings {
		toSide := fractionToEdge(t.at.X, remaining.X, t.field.Max.X)
		toTop := fractionToEdge(t.at.Y, remaining.Y, t.field.Max.Y)
		fraction := min(toSide, toTop, 1)
		if fraction > 0 {
			t.lineTo(t.field.Nearest(t.at.Add(remaining.Times(fraction))))
		}
		if fraction == 1 {
			break
		}
		if fraction == toSide {
			t.at.X = math.Copysign(t.field.Max.X, -remaining.X)
		}
		if fraction == toTop {
			t.at.Y = math.Copysign(t.field.Max.Y, -remaining.Y)
		}
		remaining = remaining.Times(1 - fraction)
	}
	t.at = end
}

// fractionToEdge is how much of a move along one axis brings it to ±edge.
func fractionToEdge(from, move, edge float64) float64 {
	if move == 0 {
		return math.Inf(1)
	}
	return (math.Copysign(edge, move) - from) / move
}
