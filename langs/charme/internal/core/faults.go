package core

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// An ArgumentError is how a primitive says that an argument is wrong. [Runtime.PrimitiveFailed]
// adds the primitive's name and the argument itself.
type ArgumentError struct {
	Index    int    // counted from zero
	Expected string // as in "a pair"
}

// WrongArgument makes an [ArgumentError].
func WrongArgument(index int, expected string) error { return &ArgumentError{index, expected} }

func (e *ArgumentError) Error() string {
	return fmt.Sprintf("argument %d must be %s", e.Index+1, e.Expected)
}

// PrimitiveFailed turns the error of a primitive's Fn into one for [Runtime.Signal]. A plain Go
// error gets the primitive's name in front.
func (r *Runtime) PrimitiveFailed(primitive *Primitive, args []value.Value, err error) error {
	if wrong, ok := errors.AsType[*ArgumentError](err); ok {
		return r.BadArgument(primitive.Name, wrong, args[wrong.Index])
	}
	if r.isFinal(err) || is[*Condition](err) || is[*Raised](err) || is[*source.Error](err) {
		return err
	}
	return &Condition{Message: primitive.Name + ": " + err.Error()}
}

// BadArgument is the one message for a wrong argument, whatever the procedure.
func (r *Runtime) BadArgument(procedure string, wrong *ArgumentError, given value.Value) *Condition {
	return &Condition{Message: fmt.Sprintf("%s: %v, but it is %s", procedure, wrong, r.Brief(given))}
}

// Unbound is the error for a top-level name without a value. scope may be nil.
func (r *Runtime) Unbound(name value.Symbol, scope Scope) error {
	if foreigner, ok := scope.(Foreigner); ok {
		if err := foreigner.Foreign(name.String()); err != nil {
			return err
		}
	}
	condition := &Condition{Message: fmt.Sprintf(r.Dialect.Unbound, name)}
	if scope != nil {
		condition.Advise = func() string {
			if adviser, ok := scope.(Adviser); ok && adviser.Advice(name.String()) != "" {
				return adviser.Advice(name.String())
			}
			return adviseOnName(name.String(), scope.Names())
		}
	}
	return condition
}

func adviseOnName(name string, known []string) string {
	for _, r := range name {
		switch r {
		case '“', '”', '‘', '’':
			return fmt.Sprintf("%c is a curly quote; programs need straight ones.", r)
		case '−', '–', '—':
			return fmt.Sprintf("%c is a typographic minus or dash; programs need a plain hyphen.", r)
		}
	}
	return source.DidYouMean(name, known)
}

// Unassigned is the error for a local variable that has no value yet.
func Unassigned(name value.Symbol) error {
	return &Condition{Message: "Unassigned variable: " + name.String()}
}

// NotProcedure is the error for applying something that cannot be applied.
func (r *Runtime) NotProcedure(operator value.Value) error {
	return &Condition{Message: fmt.Sprintf(r.Dialect.NotProcedure, r.Brief(operator))}
}

// WrongCount is the error for applying a procedure to too many or too few arguments.
func (r *Runtime) WrongCount(procedure value.Procedure, args []value.Value) error {
	format, expected := r.Dialect.CompoundCount, "another number"
	switch procedure := procedure.(type) {
	case *Primitive:
		format, expected = r.Dialect.PrimitiveCount, describeCount(procedure.Min, procedure.Max)
	case Compound:
		lambda := procedure.Lambda()
		expected = describeCount(lambda.Required, lambda.Required+lambda.Optional)
		if lambda.Rest {
			expected = describeCount(lambda.Required, Many)
		}
		if lambda.Origin == Library {
			format = r.Dialect.PrimitiveCount
		}
	}
	name := cmp.Or(procedure.ProcedureName(), "the procedure")
	return &Condition{Message: fmt.Sprintf(format, name, expected, len(args), r.Brief(value.List(args...)))}
}

func describeCount(least, most int) string {
	switch most {
	case least:
		return strconv.Itoa(least)
	case Many:
		return fmt.Sprintf("at least %d", least)
	case least + 1:
		return fmt.Sprintf("%d or %d", least, most)
	}
	return fmt.Sprintf("%d to %d", least, most)
}
