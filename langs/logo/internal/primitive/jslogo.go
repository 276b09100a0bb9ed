package primitive

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/turtle"
)

// jslogo holds the words of jslogo that plain logo lacks or spells otherwise.
func (w *Workspace) jslogo() []subject {
	return []subject{
		{"Drawing in jslogo", w.jsDrawing()},
		{"Turtles in jslogo", append([]entry{
			{"setturtle", "turtle", command1(w.setturtle), "Uses another turtle, numbered from 1. All share one pen."},
			{"clearturtles", "", action(w.clearTurtles), "Leaves only the first turtle."},
		}, w.severalTurtles()...)},
		{"Other words of jslogo", w.jsOthers()},
		{"Not available from jslogo", []entry{w.missing("bitcut bitpaste", noBitmaps), w.missing("touches", noMouse)}},
	}
}

// numericTruth takes any number but zero for true.
func numericTruth(v Value) (truth, ok bool) {
	if f, ok := v.Float(); ok {
		return f != 0, true
	}
	return v.Truth()
}

func (w *Workspace) jsDrawing() []entry {
	arrow := func(do func(*turtle.Turtle, float64) error, amount float64) *machine.Primitive {
		return command0(func() error { return turtleFault(do(w.turtle(), amount), value.Float(amount)) })
	}
	mode := func(mode turtle.Mode) *machine.Primitive {
		return command0(func() error { return w.changePen(nothing, func(pen *turtle.Pen) { pen.Mode = mode }) })
	}
	return []entry{
		{"↑", "", arrow((*turtle.Turtle).Forward, 10), "Is forward 10."},
		{"↓", "", arrow((*turtle.Turtle).Forward, -10), "Is back 10."},
		{"←", "", arrow((*turtle.Turtle).Turn, -15), "Is left 15."},
		{"→", "", arrow((*turtle.Turtle).Turn, 15), "Is right 15."},
		{"arc", "degrees radius", w.withNumbers(w.arcWithAnyPen), "Draws part of a circle round the turtle, even if the pen is up."},
		{"filled", "colour instructions", command2(w.filledPath), "Runs the instructions, and fills the shape of the lines and arcs that they draw."},
		{"penpaint ppt", "", mode(turtle.Paint), "Makes the pen draw in its colour, without lowering it."},
		{"penerase pe", "", mode(turtle.Erase), "Makes the pen rub out, without lowering it."},
		{"penreverse px", "", mode(turtle.Reverse), "Makes the pen invert what is under it, without lowering it."},
		{"label", "thing …", command(1, 1, many, w.labelAll), "Writes things on the picture, the way that the turtle faces."},
		{"setlabelfont", "name", command1(func(font Value) error { w.graphics.font = font; return nil }), "Changes only what labelfont gives."},
		{"labelfont", "", query(func() Value { return cmp.Or(w.graphics.font, value.Word("sans-serif")) }), "Gives the name from setlabelfont."},
		{"labelsize", "", query(func() Value { _, height := w.host.Turtle.LabelSize(); return floatList(height, height) }), "Gives the height of labels, twice, in a list."},
		{"getscreencolor getsc", "", query(w.background), "Is background."},
		{"bounds", "", query(w.bounds), "Gives the edges of the field as [left right bottom top]."},
	}
}

func (w *Workspace) labelAll(things []Value) error {
	words, err := w.sentence(things)
	if err != nil {
		return err
	}
	return w.label(words)
}

func (w *Workspace) bounds() Value {
	width, height := w.host.Turtle.Field()
	x, y := w.host.Turtle.Scrunch()
	return floatList(-width/2/x, width/2/x, -height/2/y, height/2/y)
}

func (w *Workspace) arcWithAnyPen(t *turtle.Turtle, degrees, radius float64) error {
	if p := w.graphics.path; p != nil {
		p.points = append(p.points, ellipticArc{across: radius, along: radius, start: 180, sweep: degrees}.points(t)...)
		return nil
	}
	defer t.SetPenDown(t.PenDown())
	t.SetPenDown(true)
	return t.Arc(degrees, radius)
}

// A path is the shape for jslogo's filled. Unlike Berkeley Logo's, it takes in arcs, and leaves
// out moves with the pen up.
type path struct {
	points []point
	// from and drawing are the turtle's place and pen before the latest instruction to use it.
	from    point
	drawing bool
}

// follow must be called before each use of the turtle, and after the last.
func (p *path) follow(t *turtle.Turtle) {
	at := positionOfTurtle(t)
	if p.drawing && at != p.from {
		p.points = append(p.points, p.from, at)
	}
	p.from, p.drawing = at, t.PenDown()
}

func (w *Workspace) filledPath(fill, code Value) error {
	c, err := w.colourInput(fill)
	if err != nil {
		return err
	}
	body, err := w.Block(code)
	if err != nil {
		return err
	}
	if w.graphics.path != nil {
		return body.Do() // the outermost one fills
	}
	span, t, p := w.Span(), w.turtle(), &path{}
	defer t.SetEdge(t.Edge())
	t.SetEdge(turtle.Window)
	w.graphics.path = p
	err = body.Do()
	w.graphics.path = nil
	if _, failed := err.(*machine.Error); failed {
		return err
	}
	if p.follow(t); p.points == nil {
		return err
	}
	t.SetSource(span)
	return cmp.Or(err, turtleFault(p.fill(t, c.Color), code))
}

// fill outlines the shape too, if the pen is down.
func (p *path) fill(t *turtle.Turtle, colour turtle.Color) error {
	corners := append(slices.Compact(p.points), p.points[0])
	return elsewhere(t, corners[0], func() error {
		t.BeginFill()
		defer t.EndFillSolid(colour)
		return visit(t, corners[1:])
	})
}

func (w *Workspace) jsOthers() []entry {
	bare := func(role machine.Role, do func(a, b Value) error) *machine.Primitive { return as(role, command2(do)) }
	return []entry{
		{"^", "base exponent", two(power), "Is the infix power. It binds more tightly than * does, and less than a minus sign."},
		{"%", "number1 number2", as(machine.Remainder, two(remainder)), "Is the infix remainder."},
		{"repeat", "count instructions", command2(w.repeatAnyCount), "Runs the instructions so many times, dropping any fraction."},
		{"while", "condition instructions", bare(machine.BareTestFirst, w.testFirst(true)), "Is while, and the condition needs no brackets."},
		{"until", "condition instructions", bare(machine.BareTestFirst, w.testFirst(false)), "Is until, and the condition needs no brackets."},
		{"do.while", "instructions condition", bare(machine.BareTestLast, w.testLast(true)), "Is do.while, and the condition needs no brackets."},
		{"do.until", "instructions condition", bare(machine.BareTestLast, w.testLast(false)), "Is do.until, and the condition needs no brackets."},
		{"random", "limit [last]", between(1, 1, 2, w.randomOfAnyNumbers), "Is random, and takes any numbers."},
		{"readword rw", "[prompt]", w.prompting(w.receiver(emptyList, readword)), "Shows any prompt as a notice, and reads a line as one word."},
		{"readlist rl", "[prompt]", w.prompting(w.receiver(emptyWord, readlist)), "Shows any prompt as a notice, and reads a line as a list."},
		{"split", "thing sequence", two(w.splitAt), "Lists the parts of a word or list that lie between members that equal the thing."},
		{"def", "name", one(w.definitionAsWord), "Gives the definition of a procedure as one word."},
		{"globals", "", query(func() Value { return namesOf(w.unburied(variableItem), variableItem) }), "Lists the variables that are not buried."},
		{"radtan", "radians", function(math.Tan), "Gives the tangent of an angle in radians."},
	}
}

func (w *Workspace) repeatAnyCount(count, code Value) error {
	const forever = math.MaxInt64 / 2
	rounds, err := floatInput(count)
	if err != nil {
		return err
	}
	return w.repeat(value.Int(int64(min(max(rounds, 0), forever))), code)
}

func (w *Workspace) randomOfAnyNumbers(in []Value) (Value, error) {
	start, limit, err := twoFloats(in[0], in[len(in)-1])
	if err != nil {
		return nothing, err
	}
	if len(in) == 1 {
		start = 0
	} else {
		limit += 1 - start
	}
	return finite(start+math.Floor(w.random.Float64()*limit), in[0])
}

func (w *Workspace) prompting(read func() (Value, error)) *machine.Primitive {
	return &machine.Primitive{Arity: machine.Arity{Max: 1}, None: read, One: func(prompt Value) (Value, error) {
		text, err := w.typed(prompt)
		if err != nil {
			return nothing, err
		}
		w.host.Notice("%s", text)
		return read()
	}}
}

func (w *Workspace) splitAt(thing, sequence Value) (Value, error) {
	members, err := w.membersInput(sequence)
	var parts value.Builder
	for start, i := 0, 0; i <= len(members) && err == nil; i++ {
		ends := i == len(members)
		if !ends {
			ends, err = w.equality().Equal(thing, members[i])
		}
		if ends && i > start && err == nil {
			parts.Add(nothing).First, err = w.like(sequence, members[start:i])
		}
		if ends {
			start = i + 1
		}
	}
	return parts.List(), err
}

func (w *Workspace) definitionAsWord(name Value) (Value, error) {
	p, err := w.procedureInput(name)
	if err != nil {
		return nothing, err
	}
	out := writer{w: w}
	lines := out.definition(p)
	return textWord(strings.Join(lines, "\n")), out.err
}
