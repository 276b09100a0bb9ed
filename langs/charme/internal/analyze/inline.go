package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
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

// A primitiveCall has the actions for a call of a known primitive.
type primitiveCall struct {
	primitive *core.Primitive
	operands  []operand
	lazy      bool
	// quick may be nil. x and y are its operands.
	quick quick
	x, y  operand
	// then and otherwise are the branches of a test.
	then, otherwise *instruction
}

func (c *primitiveCall) gather(f *frame) []value.Value {
	m := f.machine
	if len(m.args) < len(c.operands) {
		m.args = make([]value.Value, max(len(c.operands), 8))
	}
	f.readAll(m.args, c.operands)
	return m.args[:len(c.operands)]
}

func (c *primitiveCall) apply(f *frame, i *instruction) (*frame, *instruction) {
	if c.quick != nil {
		if v := c.quick(f.read(&c.x), f.read(&c.y)); !v.IsZero() {
			return f.finish(i, v)
		}
	}
	if c.lazy {
		return f.apply(i, value.Of(c.primitive), c.gather(f)...)
	}
	return f.runPrimitive(i, c.primitive, c.gather(f))
}

// test is apply for a predicate. Even in a lazy run its operands are all the forcing that it needs.
func (c *primitiveCall) test(f *frame, i *instruction) (*frame, *instruction) {
	var v value.Value
	if c.quick != nil {
		v = c.quick(f.read(&c.x), f.read(&c.y))
	}
	if v.IsZero() {
		var err error
		runtime, args := f.machine.runtime, c.gather(f)
		if v, err = c.primitive.Fn(runtime, args); err != nil {
			return f.fail(i, runtime.PrimitiveFailed(c.primitive, args, err))
		}
	}
	if v.IsFalse() {
		return f, c.otherwise
	}
	return f, c.then
}

func (f *frame) cons(i *instruction) (*frame, *instruction) {
	pair := new(value.Pair)
	pair.Car, pair.Cdr = f.read(&i.x), f.read(&i.y)
	return f.finish(i, value.Of(pair))
}
