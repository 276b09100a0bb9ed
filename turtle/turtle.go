// Package turtle keeps a turtle's state and its drawing as data.
//
// A [Turtle] starts at the origin and faces up. Distances are steps, x runs right and y up, and
// headings are degrees clockwise from up. It draws with its [Pen] as it moves ([Turtle.Forward],
// [Turtle.MoveTo], [Turtle.Circle]) or where it stands ([Turtle.Arc], [Turtle.Dot], [Turtle.Label],
// [Turtle.Fill]). A language calls [Turtle.SetSource] before it draws, so that each mark can be
// traced to its line. The sub-packages svg, png and braille turn the drawing into a picture, and
// [Turtle.Drawing] lets you write a writer of your own.
//
// A method that returns an error has changed nothing, except that [ErrOutOfBounds] leaves the
// turtle at the fence.
package turtle

import (
	"errors"
	"math"

	"example.com/workbench/source"
	"example.com/workbench/turtle/internal/marks"
)

// The errors of a turtle, worded for the user.
var (
	// ErrNotFinite is for NaN, infinities, and sizes so near to them that no picture could be fitted.
	ErrNotFinite = errors.New("the turtle cannot use a number that is not finite, or is beyond 1e300")
	// ErrNegative is for a width, height or scale that cannot be.
	ErrNegative = errors.New("the turtle needs a positive size")
	// ErrOutOfBounds is for a move through a [Fence].
	ErrOutOfBounds = errors.New("turtle out of bounds")
)

// A Turtle moves over a drawing, and can stand for several: see [Turtle.Select]. It belongs to one goroutine.
type Turtle struct {
	state
	field   marks.Box
	drawing marks.Stack
}

// state is all that Reset puts back.
type state struct {
	// body is the selected turtle's. Its place in herd is out of date.
	body
	herd     []body
	selected int

	scrunch     marks.Point
	edge        Edge
	labelHeight float64
	source      source.Span
	outline     *outline // nil unless between BeginFill and EndFill
	advice      Advice
}

// New makes a turtle at the origin, facing up, with a black pen down on an empty white drawing.
func New() *Turtle {
	t := &Turtle{field: fieldOf(defaultField, defaultField)}
	t.Reset()
	return t
}

// Reset puts the turtle and its drawing back as [New] made them. It keeps the size of the field.
func (t *Turtle) Reset() {
	t.state = state{
		body: newBody(black), herd: make([]body, 1), scrunch: marks.Point{X: 1, Y: 1}, labelHeight: defaultLabelHeight,
	}
	t.drawing.Clear()
	t.SetBackground(white)
}

// Clean removes every mark, and leaves the turtle as it is.
func (t *Turtle) Clean() {
	t.drawing.Clear()
	if t.filling() {
		t.BeginFill()
	}
}

// ClearScreen is [Turtle.Clean], with the turtle put back at the origin, facing up.
func (t *Turtle) ClearScreen() {
	t.at, t.beyond, t.heading = marks.Point{}, marks.Point{}, 0
	t.Clean()
}

// SetSource names the text that the next marks come from.
func (t *Turtle) SetSource(span source.Span) { t.source = span }

// Shown reports whether the turtle itself is to be seen.
func (t *Turtle) Shown() bool { return t.shown }

// SetShown shows or hides the turtle itself.
func (t *Turtle) SetShown(shown bool) { t.shown = shown }

// Background is the colour under the drawing.
func (t *Turtle) Background() Color { return Color(t.drawing.Background()) }

// SetBackground changes the colour under the drawing, and of all that was erased.
func (t *Turtle) SetBackground(color Color) { t.drawing.SetBackground(marks.Color(color)) }

// Empty reports whether the drawing has no marks.
func (t *Turtle) Empty() bool { return t.drawing.Len() == 0 }

// largest keeps sums and differences of coordinates well short of overflow.
const largest = 1e300

func checkFinite(numbers ...float64) error {
	for _, n := range numbers {
		if !(math.Abs(n) <= largest) {
			return ErrNotFinite
		}
	}
	return nil
}

// checkSizes allows zero.
func checkSizes(sizes ...float64) error {
	for _, size := range sizes {
		if size < 0 {
			return ErrNegative
		}
	}
	return checkFinite(sizes...)
}

func checkPositive(sizes ...float64) error {
	for _, size := range sizes {
		if size == 0 {
			return ErrNegative
		}
	}
	return checkSizes(sizes...)
}

func checkBox(box marks.Box) error { return checkFinite(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y) }
