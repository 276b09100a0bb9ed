package turtle

import (
	"iter"

	"example.com/workbench/source"
	"example.com/workbench/turtle/internal/marks"
)

// A Drawing is what a turtle has drawn, to be read: a stack of marks on the [Turtle.Background].
// It follows the turtle as it goes on drawing, and belongs to the same goroutine.
type Drawing marks.Stack

// Drawing gives the turtle's drawing.
func (t *Turtle) Drawing() *Drawing { return (*Drawing)(&t.drawing) }

func (d *Drawing) stack() *marks.Stack { return (*marks.Stack)(d) }

// Len is the number of marks that were drawn.
func (d *Drawing) Len() int { return d.stack().Len() }

// Revision goes up whenever the drawing changes. Moving without drawing leaves it alone.
func (d *Drawing) Revision() uint64 { return uint64(d.stack().Revision()) }

// Bounds gives the corners of a box around the ink, if there is any. It counts the width of pens
// and the extent of labels, but not erasures, nor a flood that nothing held in.
func (d *Drawing) Bounds() (low, high Point, ok bool) {
	box := d.stack().Bounds()
	return Point(box.Min), Point(box.Max), !box.Empty()
}

// Marks gives the marks above the first skip, bottom first. Painting each in turn makes the picture.
//
// What a reversing pen undid by retracing it is left out. Paint reversing strokes that join end to
// start in one go, and reversing dots alone: a dot is put in wherever such a chain crosses itself.
func (d *Drawing) Marks(skip int) iter.Seq[Mark] {
	return func(yield func(Mark) bool) {
		stack, left := d.stack(), 0
		all := stack.Marks(max(skip, 0))
		if stack.Reverses() {
			all, left = stack.Mended(stack.Unreversed(func(int) bool { return true })), skip
		}
		for mark := range all {
			if left--; left >= 0 {
				continue
			}
			pen := Pen{Color(mark.Pen.Color), Mode(mark.Pen.Mode), mark.Pen.Width, mark.Pen.Dash, mark.Pen.Gap}
			if !yield(Mark{shapeOf(mark), pen, mark.Source}) {
				return
			}
		}
	}
}

// Unchanged is for a reader that follows a drawing as it grows. Given the Revision that it last saw
// and how many marks it had read by then, it says how many of them are still good, and so how many
// to skip. That need not be all of them: a fill slides in under the lines around it, and a reversing
// pen may undo any.
func (d *Drawing) Unchanged(since uint64, held int) int {
	if d.stack().Reverses() && since != d.Revision() {
		return 0
	}
	return d.stack().Unchanged(marks.Revision(since), held)
}

// A Point is a place on a drawing, in steps, with x to the right and y up. It is what
// [Turtle.Position] gives, multiplied by the scrunch.
type Point struct{ X, Y float64 }

// A Mark is one thing that a turtle drew.
type Mark struct {
	Shape Shape
	// Pen has a round tip. A label or an area uses only its Color and Mode.
	Pen Pen
	// Source is the text that drew the mark, if the language said.
	Source source.Span
}

// A Shape is a [Line], an [Arc], a [Label] or an [Area]. Later releases may add others.
type Shape interface{ isShape() }

// A Line is straight. With both ends in one place it is a dot, as wide as the pen.
type Line struct{ From, To Point }

// An Arc is part of an upright ellipse, which is a circle unless the turtle was scrunched. Its point
// at a heading h from the centre is (Center.X + Radii.X·sin h, Center.Y + Radii.Y·cos h).
type Arc struct {
	From, To      Point
	Center, Radii Point
	// Start is the heading of From, and Sweep the degrees clockwise from there, within ±360.
	Start, Sweep float64
}

// A Label is one line of monospaced text, with no control characters, whose baseline starts At.
type Label struct {
	At     Point
	Text   string
	Height float64
	// Turn is how many degrees the text is turned clockwise from level.
	Turn float64
}

// An Area is filled: it is the points that an odd number of its rings go round. The last corner of
// a ring joins its first.
type Area struct {
	Rings [][]Point
	// Solid asks for the non-zero rule instead: every point that the rings wind round.
	Solid bool
}

func (Line) isShape()  {}
func (Arc) isShape()   {}
func (Label) isShape() {}
func (Area) isShape()  {}

// shapeOf makes a copy, so that no reader can change the drawing.
func shapeOf(mark marks.Mark) Shape {
	from, to := Point(mark.From), Point(mark.To)
	switch shape := mark.Shape.(type) {
	case *marks.Arc:
		return Arc{from, to, Point(shape.Center), Point(shape.Radii), shape.Start, shape.Sweep}
	case *marks.Label:
		return Label{from, shape.Text, shape.Height, shape.Turn}
	case *marks.Area:
		rings := make([][]Point, len(shape.Rings))
		for i, ring := range shape.Rings {
			for _, corner := range ring {
				rings[i] = append(rings[i], Point(corner))
			}
		}
		return Area{rings, shape.Solid}
	}
	return Line{from, to}
}
