package core

import (
	"strings"

	"example.com/workbench/langs/charme/internal/value"
)

// Many, as a [Primitive]'s Max, allows any number of arguments.
const Many = -1

// A Primitive is a procedure written in Go. It never calls a procedure itself, so that no Go frame
// is ever part of a continuation: whatever calls back is written in Scheme.
type Primitive struct {
	Name     string
	Min, Max int
	// Fn is called with the right number of arguments, forced as far as Forces says. It may change
	// args but must not keep the slice. Its error becomes a Scheme exception: see [Runtime.Signal].
	// If its result is a thunk, as car's may be, the evaluator forces that.
	Fn      func(r *Runtime, args []value.Value) (value.Value, error)
	Forces  Forcing
	Control Control
	// Data describes a primitive that was made while the program ran, such as a parameter or a
	// [RecordProcedure]. It is nil for the primitives of the library's tables.
	Data any
}

// Accepts reports whether the primitive can take count arguments.
func (p *Primitive) Accepts(count int) bool {
	return count >= p.Min && (p.Max == Many || count <= p.Max)
}

// ProcedureName implements value.Procedure.
func (p *Primitive) ProcedureName() string { return p.Name }

// Describe implements value.Opaque.
func (p *Primitive) Describe() string { return "primitive " + p.Name }

// Control marks the three primitives that only an evaluator can finish. Each finishes in tail position.
type Control uint8

// The kinds of control.
const (
	// Plain: the result of Fn is the result of the call.
	Plain Control = iota
	// Apply: there is no Fn. The evaluator applies the first argument to [Spread] of them all.
	Apply
	// CallCC: there is no Fn. The evaluator applies the argument to the current continuation.
	CallCC
	// Eval: the result of Fn holds an [Expr] with no free locals, which the evaluator evaluates.
	Eval
)

// Spread appends the arguments that apply passes on: all but the first and last, then the items
// of the last.
func Spread(into, args []value.Value) ([]value.Value, error) {
	last := len(args) - 1
	if last == 0 {
		return into, nil
	}
	into, ok := value.AppendItems(append(into, args[1:last]...), args[last])
	if !ok {
		return nil, WrongArgument(last, "a list")
	}
	return into, nil
}

// A RecordProcedure is the Data of a primitive that define-record-type made. It lets an evaluator
// do the common case without a call.
type RecordProcedure struct {
	Role  RecordRole
	Type  *value.RecordType
	Field int // of an accessor or modifier
	// InOrder says that a constructor takes every field, in order.
	InOrder bool
}

// A RecordRole says what a [RecordProcedure] does.
type RecordRole uint8

// The roles.
const (
	Constructor RecordRole = iota
	Predicate
	Accessor
	Modifier
)

// A Compound is a procedure that an evaluator made from a [Lambda].
type Compound interface {
	value.Procedure
	value.Opaque
	Lambda() *Lambda
	// Captured gives the local variables around the procedure: at least those that it uses.
	Captured() ([]*Var, []*Cell)
}

// DescribeCompound is the Describe method of every [Compound].
func DescribeCompound(lambda *Lambda) string {
	if lambda.Origin == Library {
		return strings.TrimSpace("primitive " + lambda.Name)
	}
	return strings.TrimSpace("procedure " + lambda.Name)
}

// A CaseLambda is a procedure with a [Compound] for each number of arguments.
type CaseLambda struct {
	Clauses []Compound
}

// Select gives the first clause that takes count arguments, or nil.
func (c *CaseLambda) Select(count int) Compound {
	for _, clause := range c.Clauses {
		if clause.Lambda().Accepts(count) {
			return clause
		}
	}
	return nil
}

// ProcedureName implements value.Procedure.
func (c *CaseLambda) ProcedureName() string {
	if len(c.Clauses) == 0 {
		return ""
	}
	return c.Clauses[0].ProcedureName()
}

// Describe implements value.Opaque.
func (c *CaseLambda) Describe() string {
	if len(c.Clauses) == 0 {
		return "procedure"
	}
	return c.Clauses[0].Describe()
}

// Results packs the arguments of a continuation, or of `values`, as one value.
func Results(args []value.Value) value.Value {
	if len(args) == 1 {
		return args[0]
	}
	multiple, items := value.AllocateWith[value.Multiple](len(args))
	multiple.Items = append(items[:0], args...)
	return value.Of(multiple)
}
