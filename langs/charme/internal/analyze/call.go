package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// compileCall picks the most specialised node that suits a call.
func (s scope) compileCall(form *core.Call) node {
	if block, ok := namedLet(form); ok {
		return s.compileBlock(block)
	}
	if operator, ok := form.Operator.(*core.Local); ok {
		if l := s.find(operator.Var).loop; l != nil {
			return s.compileJump(form, l)
		}
	}
	if n := s.inline(form); n != nil {
		return n
	}
	if n := s.inlineReceive(form); n != nil {
		return n
	}
	if n := s.inlineProcedure(form, s.tail, s.compile, func() node { return s.compileRedefined(form) }); n != nil {
		return n
	}
	return s.specialise(form)
}

// compileRedefined analyses a call for a node to fall back on. It may be evaluated from within that
// node, so if it is a tail call it must not be a statement.
func (s scope) compileRedefined(form *core.Call) node {
	if s.tail {
		return s.compileGeneralCall(form)
	}
	return s.specialise(form)
}

// call applies whatever its operator turns out to be. The operator is its first operand.
type call struct {
	application
	reversed bool
	// strict gives the same call with no operand delayed, for when the operator is a primitive that
	// would only force them. It is nil if none is delayed anyway.
	strict *deferred
}

func (s scope) compileGeneralCall(form *core.Call) *call {
	n := s.newCall(form, s.operand(form.Operator), false)
	if s.lazy() && !form.Strict {
		n.strict = s.later(func() node { return s.newCall(form, operand{}, true) })
	}
	return n
}

func (s scope) newCall(form *core.Call, operator operand, force bool) *call {
	n := &call{reversed: s.reversed(form.Strict)}
	operands := append([]operand{operator}, s.arguments(form, force)...)
	n.application = application{operands: operands, site: s.siteOf(form), finisher: n}
	return n
}

func (n *call) eval(f *frame) value.Value { return n.withOperator(f, n.operands[0].eval(f)) }

// withOperator goes on from the value of the operator, which may be none.
func (n *call) withOperator(f *frame, operator value.Value) value.Value {
	if operator.IsZero() {
		return f.wait((*operatorWaiter)(n))
	}
	if n.strict != nil && forcesOperands(operator) {
		n = n.strict.force().(*call)
	}
	m := f.machine
	m.args = append(m.args, operator)
	return n.proceed(f, len(m.args)-1)
}

// operatorWaiter is a call that waits for its operator, which decides whether operands are delayed.
type operatorWaiter call

func (w *operatorWaiter) resume(f *frame, operator value.Value, _ []value.Value) value.Value {
	return (*call)(w).withOperator(f, operator)
}

func forcesOperands(operator value.Value) bool {
	primitive, ok := value.As[*core.Primitive](operator)
	return ok && primitive.Forces != core.Nothing || value.Is[*continuation](operator)
}

func (n *call) finish(f *frame, values []value.Value) value.Value {
	operator, args := values[0], values[1:]
	if n.reversed {
		slices.Reverse(args)
	}
	return f.apply(&n.site, operator, args)
}
