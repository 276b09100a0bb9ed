package primitive

import (
	"cmp"
	"fmt"
	"maps"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

// A herd is what Logo knows about several turtles beyond what the turtle package does: that they
// share one pen, apart from those that have asked for their own.
type herd struct {
	ownPens map[int]bool
	// shared is the common pen, while a turtle that has its own is selected.
	shared turtle.Pen
}

// severalTurtles holds what the dialects that have them agree on.
func (w *Workspace) severalTurtles() []entry {
	number := func(index int) Value { return value.Int(int64(index) + w.dialect.firstTurtle) }
	return []entry{
		{"ask", "turtle instructions", two(w.ask), "Runs the instructions with another turtle, and gives any value."},
		{"turtle", "", query(func() Value { return number(w.host.Turtle.Selected()) }), "Gives the number of the turtle in use."},
		{"turtles", "", query(func() Value { return number(len(w.host.Turtle.Poses()) - 1) }), "Gives the highest number of any turtle."},
		{"clearscreen cs", "", action(func() { w.clearTurtles(); w.turtle().ClearScreen() }), "Erases the drawing, and leaves one turtle, at home."},
	}
}

func (w *Workspace) setturtle(number Value) error {
	const mostTurtles = 1024
	n, err := intInput(number)
	switch index := n - w.dialect.firstTurtle; {
	case err != nil:
		return err
	case n < 0:
		return &value.Rejection{Input: number, Final: true, Reason: "FMSLogo's negative turtles are for 3D, which is not supported"}
	case index < 0 || index >= mostTurtles:
		return &value.Rejection{Input: number, Final: true, Reason: fmt.Sprintf("there can be %d turtles, numbered from %d", mostTurtles, w.dialect.firstTurtle)}
	default:
		w.selectTurtle(int(index))
		return nil
	}
}

// selectTurtle needs an index that the turtle package accepts.
func (w *Workspace) selectTurtle(index int) {
	t, h := w.host.Turtle, &w.graphics.herd
	if !h.ownPens[t.Selected()] {
		h.shared = t.Pen()
	}
	if _ = t.Select(index); !h.ownPens[index] {
		_ = t.SetPen(h.shared) // it has been set before
	}
}

// setturtleWithPen also says whether that turtle, and any others that it makes, have their own pens.
func (w *Workspace) setturtleWithPen(in []Value) error {
	if len(in) == 1 {
		return w.setturtle(in[0])
	}
	own, ok := in[1].Truth()
	t, h := w.host.Turtle, &w.graphics.herd
	before := len(t.Poses())
	if err := cmp.Or(rejectUnless(ok, in[1]), w.setturtle(in[0])); err != nil {
		return err
	}
	if h.ownPens == nil {
		h.ownPens = map[int]bool{}
	}
	selected := t.Selected()
	for index := min(before, selected); index <= selected; index++ {
		if w.selectTurtle(index); h.ownPens[index] && !own {
			_ = t.SetPen(h.shared) // it has been set before
		}
		h.ownPens[index] = own
	}
	return nil
}

func (w *Workspace) ask(number, code Value) (Value, error) {
	before := w.host.Turtle.Selected()
	if err := w.setturtle(number); err != nil {
		return nothing, err
	}
	defer w.selectTurtle(before)
	return w.Run(code)
}

func (w *Workspace) clearTurtles() {
	w.selectTurtle(0)
	w.host.Turtle.KeepTurtles(1)
	maps.DeleteFunc(w.graphics.herd.ownPens, func(index int, _ bool) bool { return index > 0 })
}
