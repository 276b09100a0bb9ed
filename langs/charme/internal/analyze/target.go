package analyze

import "example.com/workbench/langs/charme/internal/value"

// A target is what becomes of an expression's value. Code is made from its end to its start, so
// all that follows the expression exists already.
type target struct {
	// slot is where the value is best put, or noSlot. Only the expression's last instruction may write it.
	slot slot
	// give makes the code that goes on with a value.
	give func(result operand) *instruction
}

const noSlot slot = -1

// scratchSlots is how many slots past the live ones any instruction may use.
const scratchSlots = 3

func (u *unit) number(i instruction) *instruction {
	u.emitted++
	i.serial = u.emitted
	return &i
}

// emit makes an instruction, and sees that the frame has room for it.
func (s scope) emit(i instruction) *instruction {
	s.procedure.size = max(s.procedure.size, int(max(s.live, i.into))+scratchSlots)
	return s.number(i)
}

// compute emits an instruction whose result is the expression's value.
func (s scope) compute(i instruction) *instruction {
	if i.into = s.to.slot; i.into == noSlot {
		i.into = s.live
	}
	i.next = s.to.give(inSlot(i.into))
	return s.emit(i)
}

// perform emits an instruction that has an effect and no result.
func (s scope) perform(i instruction) *instruction {
	i.into, i.next = s.live, s.to.give(literal(value.Unspecified))
	return s.emit(i)
}

// inner is the scope of a subexpression, after which there is more to do.
func (s scope) inner(to target) scope {
	s.to, s.kept, s.tail, s.last, s.defining = to, s.live, false, false, false
	return s
}

// into is inner for a value that goes to a slot.
func (s scope) into(destination slot, next *instruction) scope {
	u := s.unit
	s.procedure.size = max(s.procedure.size, int(destination)+1+scratchSlots)
	return s.inner(target{destination, func(result operand) *instruction {
		if result.slot == destination {
			return next
		}
		return u.number(instruction{op: opMove, x: result, into: destination, next: next})
	}})
}

// effect is inner for a value that is not wanted.
func (s scope) effect(next *instruction) scope {
	return s.inner(target{noSlot, func(operand) *instruction { return next }})
}

// test is inner for a value that chooses a branch. The branch for a true value is made from that value.
func (s scope) test(then func(operand) *instruction, otherwise *instruction) scope {
	u := s.unit
	return s.inner(target{noSlot, func(result operand) *instruction {
		switch {
		case !result.literal:
			return u.number(instruction{op: opIsTrue, x: result, next: then(result), other: otherwise})
		case result.place.IsFalse():
			return otherwise
		}
		return then(result)
	}})
}

// choose is test for a value that only chooses.
func (s scope) choose(then, otherwise *instruction) scope {
	return s.test(func(operand) *instruction { return then }, otherwise)
}

// answer goes on with a boolean as the expression's value. Where that is a test, it costs nothing.
func (s scope) answer(truth bool) *instruction { return s.to.give(literal(value.Bool(truth))) }
