package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// primitiveCall is a call whose operator is a global variable that held a primitive when the call
// was analysed. The nodes for particular primitives embed it. Each tests the guard, tries the
// common case, and leaves everything else to the primitive itself, errors included.
type primitiveCall struct {
	// unchanged is the guard. Once it is false, the call is made by redefined.
	unchanged *core.Guard
	// x, y and z are the first operands.
	x, y, z   operand
	redefined *code
	application
	primitive *core.Primitive
	// quick, if it is not nil, does the common cases of two operands, and gives none for the rest.
	quick    func(x, y value.Value) value.Value
	reversed bool
	lazy     bool
}

// knownPrimitive gives the primitive that a call would apply if it ran now, or nil.
func knownPrimitive(call *core.Call) (*core.Global, *core.Primitive) {
	operator, ok := call.Operator.(*core.GlobalRef)
	if !ok || operator.Global.Volatile {
		return nil, nil
	}
	primitive, ok := value.As[*core.Primitive](operator.Global.Cell.Value)
	if !ok || primitive.Control != core.Plain || !primitive.Accepts(len(call.Operands)) {
		return nil, nil
	}
	return operator.Global, primitive
}

func (s scope) newPrimitiveCall(form *core.Call) *primitiveCall {
	global, primitive := knownPrimitive(form)
	n := &primitiveCall{
		unchanged: global.Unchanged(),
		redefined: s.laterCode(func() node { return s.compileRedefined(form) }),
		primitive: primitive,
		reversed:  s.reversed(form.Strict) && len(form.Operands) > 1,
		lazy:      s.lazy(),
	}
	operands := s.arguments(form, primitive.Forces != core.Nothing)
	n.application = application{operands: operands, site: s.siteOf(form), finisher: n}
	for i, first := range []*operand{&n.x, &n.y, &n.z}[:min(len(operands), 3)] {
		*first = operands[i]
	}
	return n
}

func (n *primitiveCall) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	return n.proceed(f, len(f.machine.args))
}

func (n *primitiveCall) finish(f *frame, args []value.Value) value.Value {
	if n.quick != nil {
		if v := n.quick(args[0], args[1]); !v.IsZero() {
			return v
		}
	}
	if n.reversed {
		slices.Reverse(args)
	}
	if n.lazy {
		return f.applyPrimitive(&n.site, n.primitive, args)
	}
	return f.runPrimitive(&n.site, n.primitive, args)
}

// with sets quick, for the node of a primitive on two operands to start from.
func (n *primitiveCall) with(quick func(x, y value.Value) value.Value) primitiveCall {
	n.quick = quick
	return *n
}

// general goes on from the values of the first operands, the last of which may be none.
func (n *primitiveCall) general(f *frame, done ...value.Value) value.Value {
	if last := len(done) - 1; done[last].IsZero() {
		return n.wait(f, done[:last]...)
	}
	if len(done) < len(n.operands) || n.lazy {
		return n.goOn(f, done...)
	}
	// This is runPrimitive, without the cost of calling it.
	m := f.machine
	m.primitiveCaller = n.site.blame(f)
	args := m.hold(done...)
	result, err := n.primitive.Fn(m.runtime, args)
	if err != nil {
		return f.fail(&n.site, m.runtime.PrimitiveFailed(n.primitive, args, err))
	}
	return result
}

// A signature picks a rule for inlining: the name of a library primitive and the number of operands.
type signature struct {
	name  string
	count int
}

// asPrimitiveCall gives a nil primitive unless the form is a call of a known one. The signature is zero
// for one that no rule may touch.
func (s scope) asPrimitiveCall(form core.Expr) (*core.Call, signature, *core.Primitive) {
	call, ok := form.(*core.Call)
	if !ok {
		return nil, signature{}, nil
	}
	_, primitive := knownPrimitive(call)
	if primitive == nil || primitive.Data != nil || s.reversed(call.Strict) && len(call.Operands) > 1 {
		return call, signature{}, primitive
	}
	return call, signature{primitive.Name, len(call.Operands)}, primitive
}

// guardOf gives the guard of the operator of a call of a known primitive.
func guardOf(call *core.Call) *core.Guard { return call.Operator.(*core.GlobalRef).Global.Unchanged() }

// inline analyses a call of a known primitive, and gives nil for any other call.
func (s scope) inline(form *core.Call) node {
	_, key, primitive := s.asPrimitiveCall(form)
	if primitive == nil {
		return nil
	}
	general := s.newPrimitiveCall(form)
	if rule := testRule(key, primitive); rule != nil {
		return &code{statement: leafStatementOf(rule(test{primitiveCall: *general, branches: booleans()}))}
	}
	if n := numberRule(key, general); n != nil {
		return leafOf(n)
	}
	if n := dataRule(key, general); n != nil {
		return leafOf(n)
	}
	switch {
	case len(form.Operands) == 1 && !general.lazy:
		return &unary{*general, nil}
	case len(form.Operands) == 2 && !general.lazy && !general.reversed:
		return &binary{*general}
	}
	return general
}

// unary, binary and ternary are for primitives that are not worth a node of their own. They may have
// a function for the common cases, which returns none for the others.
type unary struct {
	primitiveCall
	fn func(x value.Value) value.Value
}

func (n *unary) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if n.fn != nil {
		if v := n.fn(x); !v.IsZero() {
			return v
		}
	}
	return n.general(f, x)
}

type binary struct{ primitiveCall }

func (n *binary) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if n.quick != nil {
		if v := n.quick(x, y); !v.IsZero() {
			return v
		}
	}
	return n.general(f, x, y)
}

type ternary struct {
	primitiveCall
	fn func(x, y, z value.Value) value.Value
}

func (n *ternary) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if y.IsZero() {
		return n.wait(f, x)
	}
	z := n.z.eval(f)
	if v := n.fn(x, y, z); !v.IsZero() {
		return v
	}
	return n.general(f, x, y, z)
}
