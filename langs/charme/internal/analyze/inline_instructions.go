package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// follow makes the instructions for a call of a primitive by its rule. free is the first slot that
// holds none of its operands.
func (s scope) follow(r rule, call *primitiveCall, form *core.Call, free slot) *instruction {
	i := r.instructionFor(call.operands)
	call.quick, call.x, call.y = r.quick, i.x, i.y
	i.site, i.call, i.general = s.siteOf(form), call, (*frame).applyKnown
	if r.swapped {
		i.x, i.y = i.y, i.x
	}
	switch {
	case r.kind == tests:
		call.then, call.otherwise = s.answer(true), s.answer(false)
		if i.next, i.other = call.then, call.otherwise; r.negated {
			i.next, i.other = i.other, i.next
		}
		return s.emit(withConstant(i))
	case r.kind == changes:
		return s.perform(i)
	case r.op == opHalf:
		i.other = s.compileForce(form, inSlot(s.live))
	case r.op != opGeneral && len(call.operands) > 2:
		i.op = opGeneral
		return s.fold(r.op, call.operands, free, s.compute(i))
	case call.primitive.Name == "cons" && call.primitive.Data == nil:
		i.general = (*frame).cons
	}
	return s.compute(withConstant(i))
}

// instructionFor fills in the operands. A lone one is both x and y.
func (r rule) instructionFor(operands []operand) instruction {
	i := instruction{op: r.op, k: r.k}
	if len(operands) > 0 {
		i.x, i.y, i.z = operands[0], operands[min(1, len(operands)-1)], operands[len(operands)-1]
	}
	if !r.implied.IsZero() {
		i.y = literal(r.implied)
	}
	if r.record != nil {
		i.z = literal(value.Of(r.record))
	}
	return i
}

// fold works out arithmetic on many operands two at a time. Anything unusual starts over with whole.
func (s scope) fold(op opcode, operands []operand, free slot, whole *instruction) *instruction {
	into, next := whole.into, whole.next
	for k, y := range slices.Backward(operands[1:]) {
		x := inSlot(free)
		if k == 0 {
			x = operands[0]
		}
		into, next = free, s.emit(instruction{op: op, x: x, y: y, into: into, next: next, other: whole, general: divert})
	}
	return next
}

// withConstant picks the opcode that has a small integer in k, where there is one.
func withConstant(i instruction) instruction {
	if k, ok := i.y.smallConstant(); ok {
		switch i.op {
		case opEqual:
			i.op, i.k = opEqualConstant, k
		case opLess:
			i.op, i.k = opBelow, k
		case opAdd:
			i.op, i.k = opAddConstant, k
		case opSubtract:
			i.op, i.k = opAddConstant, -k
		}
	} else if i.op == opSame && i.x.literal {
		i.x, i.y = i.y, i.x // it is the type of y that picks the short cut
	} else if k, ok := i.x.smallConstant(); ok {
		switch i.op {
		case opEqual:
			i.op, i.k, i.x = opEqualConstant, k, i.y
		case opLess:
			i.op, i.k, i.x = opAbove, k, i.y
		case opAdd:
			i.op, i.k, i.x = opAddConstant, k, i.y
		}
	}
	return i
}
