// Package turtletest has the drawings that the tests of the turtle and its writers share.
package turtletest

import (
	"math"
	"testing"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/marks"
)

// A Driver is a turtle whose mistakes fail a test.
type Driver struct {
	*turtle.Turtle
	tb testing.TB
}

// New makes a Driver with a fresh turtle.
func New(tb testing.TB) Driver { return Driver{turtle.New(), tb} }

// Must fails the test if any step did.
func (d Driver) Must(steps ...error) {
	for _, err := range steps {
		if err != nil {
			d.tb.Helper()
			d.tb.Fatal(err)
		}
	}
}

// Stack is the drawing as the turtle stores it.
func (d Driver) Stack() *marks.Stack { return (*marks.Stack)(d.Drawing()) }

// Jump moves without drawing.
func (d Driver) Jump(x, y float64) {
	d.SetPenDown(false)
	d.Must(d.MoveTo(x, y))
	d.SetPenDown(true)
}

// Polygon goes forward and turns right, so many times.
func (d Driver) Polygon(sides int, length, turn float64) {
	for range sides {
		d.Must(d.Forward(length), d.Turn(turn))
	}
}

// Square draws up and to the right of a corner.
func (d Driver) Square(x, y, side float64) {
	d.Jump(x, y)
	d.Must(d.SetHeading(0))
	d.Polygon(4, side, 90)
}

// Dragon draws a dragon curve of so many strokes.
func (d Driver) Dragon(strokes int) {
	for i := 1; i <= strokes; i++ {
		turn := 90.0
		if (i&-i)<<1&i != 0 {
			turn = -90
		}
		d.Must(d.Forward(1), d.Turn(turn))
	}
}

// Play reads any bytes as a turtle program, three to an instruction, with awkward numbers among the
// inputs. The turtle may refuse any of them.
func Play(program []byte) *turtle.Turtle {
	t := turtle.New()
	for ; len(program) >= 3; program = program[3:] {
		_ = play(t, program[0], program[1], program[2])
	}
	return t
}

func number(b byte) float64 {
	awkward := [...]float64{0, 1e-320, 1e-200, 1e-9, 0.01, 90, 360, 1e4, 1e15, -1e15, 1e150, 9e299, -9e299, math.Inf(1), math.NaN()}
	if int(b) < len(awkward) {
		return awkward[b]
	}
	return float64(b) - 100
}

func play(t *turtle.Turtle, op, a, b byte) error {
	x, y, color := number(a), number(b), turtle.Color{R: a, G: b}
	switch op % 20 {
	case 0, 1, 2:
		return t.Turn(x)
	case 3:
		return t.MoveTo(x, y)
	case 4:
		return t.Arc(x, y)
	case 5:
		return t.Circle(x, y)
	case 6:
		return t.Dot(x)
	case 7:
		return t.Label(string([]byte{a, b}))
	case 8:
		return t.SetLabelHeight(x)
	case 9:
		return t.SetScrunch(x, y)
	case 10:
		return t.SetPen(turtle.Pen{Color: color, Mode: turtle.Mode(b % 3), Width: x})
	case 11:
		return t.SetPen(turtle.Pen{Mode: t.Pen().Mode, Width: t.Pen().Width, Dash: x, Gap: y})
	case 12:
		t.SetPenDown(a%4 != 0)
	case 13:
		t.SetEdge(turtle.Edge(a % 3))
	case 14:
		t.EndFill(color)
		t.BeginFill()
	case 15:
		t.Fill(color)
	default:
		return t.Forward(x)
	}
	return nil
}
