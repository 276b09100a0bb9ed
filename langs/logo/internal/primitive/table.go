package primitive

import (
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

// An entry is one row of a table of primitives.
type entry struct {
	// names lists the spellings. inputs has a word for each input: brackets mark those that need
	// parentheses round the call, and "…" stands for any number more.
	names, inputs string
	code          *machine.Primitive
	help          string
}

type subject struct {
	title   string
	entries []entry
}

func (w *Workspace) subjects() []subject {
	return []subject{
		{"Making words and lists", w.constructors()},
		{"Taking words and lists apart", w.selectors()},
		{"Arrays and changing data", w.mutators()},
		{"Questions about data", w.predicates()},
		{"Characters and parsing", w.characters()},
		{"Arithmetic", w.arithmetic()},
		{"Mathematical functions", w.mathematics()},
		{"Logic and bits", w.logic()},
		{"Printing", w.printing()},
		{"Reading", w.reading()},
		{"Files", w.files()},
		{"Control", w.control()},
		{"Loops", w.loops()},
		{"Templates", w.templates()},
		{"Cascades", w.cascades()},
		{"Variables", w.variables()},
		{"Property lists", w.propertyLists()},
		{"Procedures and macros", w.procedures()},
		{"The contents of the workspace", w.contents()},
		{"Printing the workspace", w.printouts()},
		{"Tracing", w.tracing()},
		{"Loading, saving and editing", w.storage()},
		{"Moving the turtle", w.motion()},
		{"The pen", w.pen()},
		{"Colours", w.colours()},
		{"The picture", w.picture()},
		{"Help", w.helping()},
		{"Accepted and ignored", w.ignored()},
		{"Not available", w.absent()},
	}
}

// libraryNames are those for which primitivep is false: what Berkeley Logo writes in Logo, and what
// it lacks. Programs may erase and replace them freely.
const libraryNames = "# ?rest ?in ?out ` backslashedp buryall buryname cascade cascade.2 case closeall combine " +
	"cond crossmap dequeue do.until do.while ern erpl filep filter find for foreach gensym ignore invoke iseq " +
	"localmake macroexpand map map.se mdarray mditem mdsetitem name namelist pen pick pllist poall pon pons " +
	"pop popl popls pops pots push queue quoted reduce remdup remove reverse rseq savel setpen transfer " +
	"unburyall unburyname until while xcor ycor abs tan pi xor dotimes circle dot setfloodcolor floodcolor " +
	"arcsin arccos distance arc2 circle2"

// The functions below wrap Go functions of each shape as primitives.

func exactly(count int) machine.Arity { return machine.Arity{Min: count, Default: count, Max: count} }

func none(do func() (Value, error)) *machine.Primitive { return &machine.Primitive{None: do} }

func one(do func(Value) (Value, error)) *machine.Primitive {
	return &machine.Primitive{Arity: exactly(1), One: do}
}

func two(do func(a, b Value) (Value, error)) *machine.Primitive {
	return &machine.Primitive{Arity: exactly(2), Two: do}
}

func between(least, usual, most int, do func([]Value) (Value, error)) *machine.Primitive {
	return &machine.Primitive{Arity: machine.Arity{Min: least, Default: usual, Max: most}, Many: do}
}

const many = machine.Any

// query is an operation that takes nothing and cannot fail.
func query(do func() Value) *machine.Primitive {
	return none(func() (Value, error) { return do(), nil })
}

// test is a predicate that cannot fail.
func test(is func(Value) bool) *machine.Primitive {
	return one(func(v Value) (Value, error) { return value.Bool(is(v)), nil })
}

// action is a command that takes nothing and cannot fail.
func action(do func()) *machine.Primitive {
	return command0(func() error {
		do()
		return nil
	})
}

func command0(do func() error) *machine.Primitive {
	return none(func() (Value, error) { return value.Nothing, do() })
}

func command1(do func(Value) error) *machine.Primitive {
	return one(func(v Value) (Value, error) { return value.Nothing, do(v) })
}

func command2(do func(a, b Value) error) *machine.Primitive {
	return two(func(a, b Value) (Value, error) { return value.Nothing, do(a, b) })
}

func command3(do func(a, b, c Value) error) *machine.Primitive {
	return command(3, 3, 3, func(in []Value) error { return do(in[0], in[1], in[2]) })
}

func command(least, usual, most int, do func([]Value) error) *machine.Primitive {
	return between(least, usual, most, func(in []Value) (Value, error) { return value.Nothing, do(in) })
}

// choosing is a primitive that picks code to be run in its place.
func choosing(least, usual, most int, do func([]Value) (machine.Sequel, error)) *machine.Primitive {
	return &machine.Primitive{Arity: machine.Arity{Min: least, Default: usual, Max: most}, Choose: do}
}

// folding is an operation on two inputs that takes any number in parentheses.
func (w *Workspace) folding(identity Value, do func(a, b Value) (Value, error)) *machine.Primitive {
	return quickly(do, between(0, 2, many, func(in []Value) (Value, error) { return w.fold(identity, in, do) }))
}

func (w *Workspace) fold(result Value, inputs []Value, do func(a, b Value) (Value, error)) (_ Value, err error) {
	for i := 0; i < len(inputs) && err == nil; i++ {
		if result, err = do(result, inputs[i]); err == nil {
			err = w.poll()
		}
	}
	return result, err
}

// quickly adds a function for the usual two inputs, which saves making a slice of them.
func quickly(do func(a, b Value) (Value, error), p *machine.Primitive) *machine.Primitive {
	p.Two = do
	return p
}

func as(role machine.Role, p *machine.Primitive) *machine.Primitive {
	p.Role = role
	return p
}

func shared(p *machine.Primitive) *machine.Primitive {
	p.Shared = true
	return p
}
