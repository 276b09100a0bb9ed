package primitive

import (
	"errors"
	"math"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

func (w *Workspace) motion() []entry {
	return []entry{
		{"forward fd", "steps", w.withNumber((*turtle.Turtle).Forward), "Moves the way that the turtle faces."},
		{"back bk backward", "steps", w.withNumber(reversed((*turtle.Turtle).Forward)), "Moves the other way, without turning."},
		{"right rt", "degrees", w.withNumber((*turtle.Turtle).Turn), "Turns clockwise."},
		{"left lt", "degrees", w.withNumber(reversed((*turtle.Turtle).Turn)), "Turns anticlockwise."},
		{"setheading seth", "degrees", w.withNumber((*turtle.Turtle).SetHeading), "Faces so many degrees clockwise from straight up."},
		{"setpos", "point", command1(w.setpos), "Moves straight to a point, given as [x y]."},
		{"setxy", "x y", w.withNumbers((*turtle.Turtle).MoveTo), "Moves straight to a point."},
		{"setx", "x", w.withNumber(setx), "Moves sideways to an x."},
		{"sety", "y", w.withNumber(sety), "Moves up or down to a y."},
		{"home", "", w.withTurtle((*turtle.Turtle).Home), "Moves to [0 0], and faces up."},
		{"arc2", "degrees radius", w.withNumbers(curveRight), "Moves along part of a circle, curving to the right."},
		{"circle2", "radius", w.withNumber(func(t *turtle.Turtle, radius float64) error { return curveRight(t, 360, radius) }), "Moves round a whole circle, curving to the right."},
		{"pos", "", query(func() Value { return value.ListOf(w.position()) }), "Gives the turtle's place as [x y]."},
		{"xcor", "", query(func() Value { x, _ := w.position(); return x }), "Gives the turtle's x."},
		{"ycor", "", query(func() Value { _, y := w.position(); return y }), "Gives the turtle's y."},
		{"heading", "", query(func() Value { return value.Float(w.host.Turtle.Heading()) }), "Gives the way that the turtle faces, from 0 to below 360."},
		{"towards", "point", one(w.towards), "Gives the heading that would face a point."},
		{"distance", "point", one(w.distance), "Gives the number of steps from the turtle to a point."},
	}
}

// turtle gives the turtle, which now knows the instruction that is about to use it.
func (w *Workspace) turtle() *turtle.Turtle {
	if w.graphics.path != nil {
		w.graphics.path.follow(w.host.Turtle)
	}
	w.host.Turtle.SetSource(w.Span())
	return w.host.Turtle
}

// turtleFault words a turtle's error in Logo's way.
func turtleFault(err error, input Value) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, turtle.ErrOutOfBounds):
		return machine.Errorf(machine.OutOfBounds, "turtle out of bounds")
	}
	return &value.Rejection{Input: input, Reason: err.Error()}
}

func (w *Workspace) withTurtle(do func(*turtle.Turtle)) *machine.Primitive {
	return action(func() { do(w.turtle()) })
}

func (w *Workspace) withNumber(do func(*turtle.Turtle, float64) error) *machine.Primitive {
	return one(func(v Value) (Value, error) {
		x, err := floatInput(v)
		if err != nil {
			return nothing, err
		}
		return nothing, turtleFault(do(w.turtle(), x), v)
	})
}

func (w *Workspace) withNumbers(do func(*turtle.Turtle, float64, float64) error) *machine.Primitive {
	return command2(func(a, b Value) error {
		x, y, err := twoFloats(a, b)
		if err != nil {
			return err
		}
		if err := do(w.turtle(), x, y); err != nil {
			return turtleFault(err, value.ListOf(a, b))
		}
		return nil
	})
}

func reversed(do func(*turtle.Turtle, float64) error) func(*turtle.Turtle, float64) error {
	return func(t *turtle.Turtle, amount float64) error { return do(t, -amount) }
}

func (w *Workspace) setpos(point Value) error {
	xy, err := floatsInput(point, 2)
	if err != nil {
		return err
	}
	return turtleFault(w.turtle().MoveTo(xy[0], xy[1]), point)
}

func setx(t *turtle.Turtle, x float64) error {
	_, y := t.Position()
	return t.MoveTo(x, y)
}

func sety(t *turtle.Turtle, y float64) error {
	x, _ := t.Position()
	return t.MoveTo(x, y)
}

func curveRight(t *turtle.Turtle, degrees, radius float64) error { return t.Circle(-radius, degrees) }

func (w *Workspace) position() (x, y Value) {
	atX, atY := w.host.Turtle.Position()
	return coordinate(atX), coordinate(atY)
}

// coordinate keeps six decimal places, as Berkeley Logo does, so that a closed figure ends at
// exactly [0 0]. The nudge keeps 99.9999999999 from becoming 99.999999.
func coordinate(x float64) Value {
	const scale, nudge, hasFraction = 1e6, 1e-3, 1e9
	if math.Abs(x) > hasFraction {
		return value.Float(x)
	}
	return value.Float(math.Trunc(x*scale+math.Copysign(nudge, x)) / scale)
}

func (w *Workspace) towards(point Value) (Value, error) {
	xy, err := floatsInput(point, 2)
	if err != nil {
		return nothing, err
	}
	if x, y := w.position(); value.Float(xy[0]) == x && value.Float(xy[1]) == y {
		return value.Int(0), nil
	}
	return value.Float(w.host.Turtle.Towards(xy[0], xy[1])), nil
}

func (w *Workspace) distance(point Value) (Value, error) {
	xy, err := floatsInput(point, 2)
	if err != nil {
		return nothing, err
	}
	x, y := w.host.Turtle.Position()
	steps := math.Hypot(xy[0]-x, xy[1]-y)
	return coordinate(steps), rejectUnless(value.IsFinite(steps), point)
}
