package primitive

import (
	"cmp"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

var edges = [...]string{turtle.Window: "window", turtle.Wrap: "wrap", turtle.Fence: "fence"}

func (w *Workspace) picture() []entry {
	return []entry{
		{"arc", "degrees radius", w.withNumbers((*turtle.Turtle).Arc), "Draws part of a circle round the turtle, clockwise from its heading. The turtle stays put."},
		{"circle", "radius", w.withNumber(circle), "Draws a circle round the turtle."},
		{"dot", "size", as(machine.InputOptional, command(0, 1, 1, w.dot)), "Draws a disc of that width at the turtle. Given [x y], it draws one as wide as the pen there."},
		{"label", "thing", command1(w.label), "Writes a word or list on the picture, starting at the turtle."},
		{"setlabelheight", "steps", w.withNumber((*turtle.Turtle).SetLabelHeight), "Sets the height of labels."},
		{"labelsize", "", query(func() Value { return floatList(w.host.Turtle.LabelSize()) }), "Gives [width height] of one character of a label."},
		{"fill", "", command0(w.fill), "Floods the enclosed area that the turtle is in."},
		{"filled", "colour instructions", command2(w.filled), "Runs the instructions, and fills the shape that the turtle went round."},
		{"clean", "", w.withTurtle((*turtle.Turtle).Clean), "Erases the drawing, and leaves the turtle where it is."},
		{"clearscreen cs", "", w.withTurtle((*turtle.Turtle).ClearScreen), "Erases the drawing, and sends the turtle home."},
		{"showturtle st", "", action(func() { w.host.Turtle.SetShown(true) }), "Shows the turtle, in pictures that include it."},
		{"hideturtle ht", "", action(func() { w.host.Turtle.SetShown(false) }), "Hides the turtle."},
		{"shownp shown?", "", query(func() Value { return value.Bool(w.host.Turtle.Shown()) }), "Tells whether the turtle is shown."},
		{"window", "", w.edge(turtle.Window), "Lets the turtle go anywhere, as it may at first."},
		{"wrap", "", w.edge(turtle.Wrap), "Brings the turtle back in at the opposite edge when it leaves the field."},
		{"fence", "", w.edge(turtle.Fence), "Makes leaving the field an error."},
		{"turtlemode", "", query(func() Value { return value.Word(edges[w.host.Turtle.Edge()]) }), "Gives window, wrap or fence."},
		{"setscrunch", "x y", w.withNumbers((*turtle.Turtle).SetScrunch), "Stretches all later motion by a factor in each direction."},
		{"scrunch", "", query(func() Value { return floatList(w.host.Turtle.Scrunch()) }), "Lists the two factors from setscrunch."},
		{"textscreen ts", "", w.screen("textscreen"), "Changes only what screenmode gives."},
		{"fullscreen fs", "", w.screen("fullscreen"), "Changes only what screenmode gives."},
		{"splitscreen ss", "", w.screen("splitscreen"), "Changes only what screenmode gives."},
		{"screenmode", "", query(w.screenmode), "Gives textscreen, fullscreen or splitscreen."},
	}
}

func circle(t *turtle.Turtle, radius float64) error { return t.Arc(360, radius) }

func (w *Workspace) dot(in []Value) error {
	t := w.turtle()
	input := optional(in, 0, value.Float(t.Pen().Width))
	if size, ok := input.Float(); ok {
		return turtleFault(t.Dot(size), input)
	}
	xy, err := floatsInput(input, 2)
	if err != nil {
		return err
	}
	home := positionOfTurtle(t)
	if err = jump(t, point{xy[0], xy[1]}); err == nil {
		err = t.Dot(t.Pen().Width)
	}
	return turtleFault(cmp.Or(err, jump(t, home)), input)
}

func (w *Workspace) label(thing Value) error {
	text, err := w.typed(thing)
	if err != nil {
		return err
	}
	return turtleFault(w.dialect.labels.write(w.turtle(), text), thing)
}

func (w *Workspace) fill() error { return w.turtle().Flood(w.host.Meter, w.floodColour()) }

func (w *Workspace) filled(fill, code Value) error {
	if w.graphics.filling {
		return &value.Rejection{Input: code, Final: true, Reason: "one filled cannot be inside another"}
	}
	c, err := w.colourInput(fill)
	if err != nil {
		return err
	}
	body, err := w.Block(code)
	if err != nil {
		return err
	}
	span, t := w.Span(), w.turtle()
	t.BeginFill()
	w.graphics.filling = true
	err = body.Do()
	w.graphics.filling = false
	if _, failed := err.(*machine.Error); failed {
		t.CancelFill()
	} else {
		t.SetSource(span)
		t.EndFillOutlined(c.Color)
	}
	return err
}

func (w *Workspace) edge(edge turtle.Edge) *machine.Primitive {
	return action(func() { w.host.Turtle.SetEdge(edge) })
}

func (w *Workspace) screen(mode string) *machine.Primitive {
	return action(func() { w.graphics.screenMode = mode })
}

func (w *Workspace) screenmode() Value {
	switch {
	case w.graphics.screenMode != "":
		return value.Word(w.graphics.screenMode)
	case w.host.Turtle.Empty():
		return value.Word("textscreen")
	}
	return value.Word("splitscreen")
}
