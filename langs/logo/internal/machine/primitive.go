package machine

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/value"
)

// Any is the Max of an [Arity] that has no upper bound.
const Any = -1

// An Arity says how many inputs a procedure takes: Default without parentheses, and from Min to
// Max with them.
type Arity struct {
	Min, Default, Max int
}

// Accepts reports whether a call may have so many inputs.
func (a Arity) Accepts(count int) bool { return a.Min <= count && (count <= a.Max || a.Max == Any) }

// A Primitive is a procedure written in Go.
//
// A call uses the function for its number of inputs if that is set, and otherwise Many. The slice
// of inputs is only lent. A primitive that has Choose has none of the others.
type Primitive struct {
	Arity
	None   func() (Value, error)
	One    func(Value) (Value, error)
	Two    func(a, b Value) (Value, error)
	Many   func(inputs []Value) (Value, error)
	Choose func(inputs []Value) (Sequel, error)

	// Cell, if it is set, holds what None would give, or else nothing, so compiled code may read it instead.
	Cell *env.Cell[Value]
	Role Role
	// Library marks what Berkeley Logo keeps in its library, and so does not call primitive.
	Library bool
	// Shared says that Names are not spellings of one procedure, but several that do the same here.
	Shared bool
	// Names, Inputs and Help are for people: all its spellings, a word for each input, and one line.
	Names, Inputs, Help string
}

func (p *Primitive) call(inputs []Value) (Value, error) {
	switch {
	case len(inputs) == 0 && p.None != nil:
		return p.None()
	case len(inputs) == 1 && p.One != nil:
		return p.One(inputs[0])
	case len(inputs) == 2 && p.Two != nil:
		return p.Two(inputs[0], inputs[1])
	}
	return p.Many(inputs)
}

// A Role tells the compiler that it knows a primitive, and may treat its calls specially.
type Role uint8

// The roles. The zero Role is that of an ordinary primitive.
const (
	_ Role = iota
	If
	IfElse
	Output
	MaybeOutput
	Stop
	Make
	LocalMake
	Sum
	Difference
	Product
	Remainder
	Less
	Greater
	Equal
	// Selector marks an operation on one input that has no effects, and so may be tried twice.
	Selector
	// TestFirst and TestLast mark the loops whose first or last input is a condition.
	TestFirst
	TestLast
	// BareTestFirst and BareTestLast are those for a condition that may be any expression at all.
	BareTestFirst
	BareTestLast
	// InputOptional lets a call at the end of a line do without its input.
	InputOptional
	// Unavailable marks a name that always fails, and so is the cause of any fault around it.
	Unavailable
)

// A Sequel is what is to be evaluated in place of a primitive's call. The zero Sequel is nothing.
type Sequel struct {
	code, template Value
	inputs         *value.Pair
}

// Running is the sequel that runs a list or a word.
func Running(code Value) Sequel { return Sequel{code: code} }

// Applying is the sequel that applies a template.
func Applying(template Value, inputs *value.Pair) Sequel {
	return Sequel{template: template, inputs: inputs}
}
