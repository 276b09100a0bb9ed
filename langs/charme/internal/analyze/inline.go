package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
)

// knownPrimitive gives the primitive that a call would apply if it ran now, or nil.
func knownPrimitive(call *core.Call) (*core.Global, *core.Primitive) {
	global, primitive := knownValue[*core.Primitive](call.Operator)
	if primitive == nil || primitive.Control != core.Plain || !primitive.Accepts(len(call.Operands)) {
		return nil, nil
	}
	return global, primitive
}

// A signature is the name of a primitive of the library and a number of operands.
type signature struct {
	name  string
	count int
}

// asPrimitiveCall gives a zero signature unless the form is a call of a known primitive of the library.
func asPrimitiveCall(form core.Expr) (*core.Call, signature) {
	if call, ok := form.(*core.Call); ok {
		if _, primitive := knownPrimitive(call); primitive != nil && primitive.Data == nil {
			return call, signature{primitive.Name, len(call.Operands)}
		}
	}
	return nil, signature{}
}

// relyOnOperator assumes that the global variable which a call applies stays as it is.
func (s scope) relyOnOperator(call *core.Call) {
	s.rely(call.Operator.(*core.GlobalRef).Global.Unchanged())
}

// inlinePrimitive analyses a call of a known primitive. Its [rule] does the common cases, and the
// primitive itself does the rest, errors included.
func (s scope) inlinePrimitive(form *core.Call, primitive *core.Primitive) *instruction {
	_, key := asPrimitiveCall(form)
	if key == (signature{"not", 1}) {
		return s.choose(s.answer(false), s.answer(true)).compile(form.Operands[0])
	}
	a := s.argumentsOf(form.Operands, form.Strict)
	a.delayed = a.delayed && primitive.Forces == core.Nothing
	return s.withPlaces(a, s.placesFor(a), func(operands []operand, free slot) *instruction {
		call := &primitiveCall{primitive: primitive, operands: operands, lazy: s.lazy()}
		return s.follow(ruleFor(key, primitive, s.lazy()), call, form, free)
	})
}

// placesFor lets a primitive read global variables where they are, as well as atoms. That is late,
// so it must be plain that no operand changes one.
func (s scope) placesFor(a arguments) func(k int) (operand, bool) {
	const quietDepth = 2
	isGlobal := func(form core.Expr) bool { _, ok := form.(*core.GlobalRef); return ok }
	quiet := !s.lazy() && slices.ContainsFunc(a.forms, isGlobal) && s.areQuiet(a.forms, quietDepth)
	return func(k int) (operand, bool) {
		if variable, ok := a.forms[k].(*core.GlobalRef); ok && quiet && variable.Global.Steady() {
			s.rely(variable.Global.HasValue())
			return inPlace(&variable.Global.Cell.Value), true
		}
		return s.atom(a, k)
	}
}

// areQuiet reports whether forms are just variables, constants and a few calls that have opcodes.
func (s scope) areQuiet(forms []core.Expr, depth int) bool {
	for _, form := range forms {
		switch form.(type) {
		case *core.Constant, *core.Local, *core.GlobalRef:
			continue
		}
		call, key := asPrimitiveCall(form)
		if depth == 0 || libraryRule(key).op == opGeneral || !s.areQuiet(call.Operands, depth-1) {
			return false
		}
		s.relyOnOperator(call)
	}
	return true
}
