package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
)

// A step makes some code, once it is given what follows.
type step func(next *instruction) *instruction

func chain(steps []step, last *instruction) *instruction {
	for _, step := range slices.Backward(steps) {
		last = step(last)
	}
	return last
}

func (s scope) compileSequence(body []core.Expr) *instruction {
	last := len(body) - 1
	next := s.compile(body[last])
	for _, form := range slices.Backward(body[:last]) {
		next = s.effect(next).compile(form)
	}
	return next
}

func (s scope) compileLet(form *core.Let) *instruction {
	return s.bindAll(form.Vars, s.argumentsOf(form.Values, form.Strict), s.live, func(inside scope) *instruction {
		return inside.compile(form.Body)
	})
}

// bindAll evaluates operands, and analyses a body in which each variable is the one beside it.
// A variable for an atom is just another name for it. The body needs no other variables than those
// in the first kept slots.
func (s scope) bindAll(variables []*core.Var, a arguments, kept slot, body func(inside scope) *instruction) *instruction {
	outside := s
	outside.kept = kept
	unchanging := func(k int) (operand, bool) {
		place, ok := s.atom(a, k)
		return place, ok && !variables[k].Assigned
	}
	return outside.withPlaces(a, unchanging, func(operands []operand, free slot) *instruction {
		inside := s
		for k, variable := range variables {
			inside = inside.with(binding{variable: variable, operand: operands[k], boxed: variable.Assigned, strict: !a.delayed})
		}
		inside.live = free
		return inside.boxAssigned(variables, body(inside))
	})
}

// boxAssigned moves the values of those variables that can change into boxes.
func (s scope) boxAssigned(variables []*core.Var, next *instruction) *instruction {
	for _, variable := range variables {
		if variable.Assigned {
			place := s.find(variable).operand
			next = s.emit(instruction{x: place, into: place.slot, next: next, general: (*frame).box})
		}
	}
	return next
}
