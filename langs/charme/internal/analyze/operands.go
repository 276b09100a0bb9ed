package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
)

// arguments are the operands of a call or a let, with how they are to be evaluated.
type arguments struct {
	forms    []core.Expr
	reversed bool
	delayed  bool
	// hastened is nil, or the one form that is not delayed after all: see [scope.hasten].
	hastened core.Expr
}

// argumentsOf follows the strategy, unless the call or let is strict.
func (s scope) argumentsOf(forms []core.Expr, strict bool) arguments {
	return arguments{forms: forms, reversed: s.runtime.Strategy.RightToLeft && !strict, delayed: s.lazy() && !strict}
}

// inOrder is for the parts of a special form, which no strategy touches.
func inOrder(forms ...core.Expr) arguments { return arguments{forms: forms} }

// order gives the positions of the operands in the order of evaluation.
func (a arguments) order() []int {
	positions := make([]int, len(a.forms))
	for k := range positions {
		positions[k] = k
	}
	if a.reversed {
		slices.Reverse(positions)
	}
	return positions
}

func (a arguments) delays(k int) bool { return a.delayed && a.forms[k] != a.hastened }

// argument analyses one operand.
func (s scope) argument(a arguments, k int) *instruction {
	if a.delays(k) {
		return s.compileDelayed(a.forms[k])
	}
	return s.compile(a.forms[k])
}

// atom gives the place of an operand that takes no code, and has the same value whenever it is read.
func (s scope) atom(a arguments, k int) (operand, bool) {
	switch form := a.forms[k].(type) {
	case *core.Constant:
		return literal(form.Value), true
	case *core.Local:
		b := s.find(form.Var)
		return b.operand, !b.boxed && (b.strict || !s.lazy() || a.delays(k))
	}
	return operand{}, false
}

// withOperands evaluates operands, and then goes on to the code that use makes from their places.
// Those that are not atoms get the slots from s.live up to free.
func (s scope) withOperands(a arguments, use func(operands []operand, free slot) *instruction) *instruction {
	return s.withPlaces(a, func(k int) (operand, bool) { return s.atom(a, k) }, use)
}

// withPlaces is withOperands, but placeOf says which operands need no code.
func (s scope) withPlaces(a arguments, placeOf func(k int) (operand, bool), use func([]operand, slot) *instruction) *instruction {
	operands, free, kept := make([]operand, len(a.forms)), s.live, s.kept
	var evaluated []int
	for _, k := range a.order() {
		if place, ok := placeOf(k); ok {
			operands[k], kept = place, max(kept, place.slot+1)
		} else {
			operands[k], evaluated = inSlot(free), append(evaluated, k)
			free++
		}
	}
	next := use(operands, free)
	for _, k := range slices.Backward(evaluated) {
		s.live = operands[k].slot
		within := s.into(s.live, next)
		if k == evaluated[len(evaluated)-1] {
			within.kept = kept
		}
		next = within.argument(a, k)
	}
	return next
}

// withValue is withOperands for one expression.
func (s scope) withValue(form core.Expr, use func(x operand) *instruction) *instruction {
	return s.withOperands(inOrder(form), func(operands []operand, _ slot) *instruction { return use(operands[0]) })
}

// push evaluates operands into consecutive slots from s.live on. Afterwards only the variables in
// the first kept slots are needed.
func (s scope) push(a arguments, kept slot, next *instruction) *instruction {
	base := s.live
	for turn, k := range slices.Backward(a.order()) {
		if s.live = base + slot(k); a.reversed {
			s.live = base + slot(len(a.forms))
		}
		within := s.into(base+slot(k), next)
		if turn == len(a.forms)-1 {
			within.kept = kept
		}
		next = within.argument(a, k)
	}
	return next
}
