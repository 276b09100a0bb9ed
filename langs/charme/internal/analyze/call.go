package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// compileCall picks the most direct way to make a call.
func (s scope) compileCall(form *core.Call) *instruction {
	if block, ok := namedLet(form); ok {
		return s.compileBlock(block)
	}
	if operator, ok := form.Operator.(*core.Local); ok {
		if l := s.find(operator.Var).loop; l != nil {
			return s.compileJump(form, l)
		}
	}
	if global, primitive := knownPrimitive(form); primitive != nil {
		s.rely(global.Unchanged())
		return s.inlinePrimitive(form, primitive)
	}
	if entry := s.inlineReceive(form); entry != nil {
		return entry
	}
	if entry := s.inlineProcedure(form); entry != nil {
		return entry
	}
	if global, procedure := knownValue[value.Procedure](form.Operator); procedure != nil {
		s.rely(global.Unchanged())
		return s.callOf(literal(global.Cell.Value), form)
	}
	if operator, ok := s.atom(inOrder(form.Operator), 0); ok {
		return s.callOf(operator, form)
	}
	after := s
	after.live++
	return s.into(s.live, after.callOf(inSlot(s.live), form)).compile(form.Operator)
}

// knownValue gives the value of a form that is a steady global variable with a T in it.
func knownValue[T any](form core.Expr) (global *core.Global, known T) {
	if variable, ok := form.(*core.GlobalRef); ok && variable.Global.Steady() {
		known, _ = value.As[T](variable.Global.Cell.Value)
		return variable.Global, known
	}
	return nil, known
}

// callOf analyses the rest of a call, once the operator has its value. That decides whether operands
// are delayed: a primitive would only force them.
func (s scope) callOf(operator operand, form *core.Call) *instruction {
	a := s.argumentsOf(form.Operands, form.Strict)
	eager := a
	eager.delayed = false
	switch {
	case !a.delayed || operator.literal && forcesOperands(*operator.place):
		return s.callWith(operator, eager, form)
	case operator.literal:
		return s.callWith(operator, s.hasten(a, *operator.place), form)
	}
	eagerly := s.later(func() *instruction { return s.callWith(operator, eager, form) })
	return s.emit(instruction{x: operator, next: s.callWith(operator, a, form), general: func(f *frame, i *instruction) (*frame, *instruction) {
		if forcesOperands(f.read(&i.x)) {
			return eagerly(f, i)
		}
		return f, i.next
	}})
}

func forcesOperands(operator value.Value) bool {
	primitive, ok := value.As[*core.Primitive](operator)
	return ok && primitive.Forces != core.Nothing || value.Is[*continuation](operator)
}

func (s scope) callWith(operator operand, a arguments, form *core.Call) *instruction {
	call := instruction{x: operator, k: int64(len(a.forms)), site: s.siteOf(form), general: (*frame).call}
	if s.tail && len(a.forms) <= maxReplaced {
		return s.tailCall(call, a)
	}
	return s.push(a, max(s.kept, operator.slot+1), s.compute(call))
}
