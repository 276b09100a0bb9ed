package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
)

// A tail call or a jump puts its arguments in slots that hold variables, which its later operands
// may yet read. Each argument goes straight to its slot if nothing does, and otherwise waits in a
// spare one until all have their values.

// maxReplaced bounds the operands of a tail call that are placed so, which takes quadratic time.
const maxReplaced = 16

// A move is a copy that has yet to be made.
type move struct {
	from operand
	into slot
}

func (s scope) tailCall(call instruction, a arguments) *instruction {
	operator, count := call.x, slot(len(a.forms))
	var aside []move
	if 0 <= call.x.slot && call.x.slot < count {
		aside, call.x = []move{{call.x, s.live + count}}, inSlot(s.live+count)
	}
	// The whole frame is the callee's, so a primitive's result can go at its start too.
	call.next = s.to.give(inSlot(0))
	call.site.live, call.site.bindings = 0, nil
	return s.replace(0, a, aside, max(operator.slot+1, 0), s.emit(call))
}

// replace evaluates operands into the slots from first on, and makes some other moves at the same
// time. Afterwards only those slots and the first kept are needed. It leaves no gap in the frame
// meanwhile, since a gap would keep whatever it last held.
func (s scope) replace(first slot, a arguments, moves []move, kept slot, next *instruction) *instruction {
	var evaluated []int
	for _, k := range a.order() {
		if place, ok := s.atom(a, k); ok {
			moves = append(moves, move{place, first + slot(k)})
		} else {
			evaluated = append(evaluated, k)
		}
	}
	for _, m := range moves {
		kept = max(kept, m.from.slot+1)
	}
	var steps []step
	for turn, k := range evaluated {
		within, into := s, first+slot(k)
		readLater := func(later int) bool { return s.mayRead(a.forms[later], into) }
		if into >= s.live || isSource(moves, into) || slices.ContainsFunc(evaluated[turn+1:], readLater) {
			moves, into = append(moves, move{inSlot(s.live), into}), s.live
			s.live++
		} else if turn < len(evaluated)-1 {
			kept = max(kept, into+1)
		}
		steps = append(steps, func(next *instruction) *instruction {
			if within = within.into(into, next); turn == len(evaluated)-1 {
				within.kept = kept
			}
			return within.argument(a, k)
		})
	}
	return chain(append(steps, s.moveAll(moves)...), next)
}

// mayRead reports whether evaluating a form could read a slot. A local procedure may be inlined,
// and then reads variables that the form does not name.
func (s scope) mayRead(form core.Expr, target slot) bool {
	return slices.ContainsFunc(s.freeVariables(form), func(variable *core.Var) bool {
		b, u := s.find(variable), s.usage[variable]
		return b != nil && (b.slot == target || b.slot >= 0 && u != nil && u.lambda != nil)
	})
}

func isSource(moves []move, target slot) bool {
	return slices.ContainsFunc(moves, func(m move) bool { return m.from.slot == target })
}

// moveAll orders moves so that none overwrites what another has yet to read. It breaks a cycle,
// as in a swap, with a spare slot.
func (s scope) moveAll(moves []move) (steps []step) {
	for _, m := range moves {
		s.live = max(s.live, m.into+1)
	}
	moves = slices.DeleteFunc(moves, func(m move) bool { return m.from.slot == m.into })
	for len(moves) > 0 {
		var m move
		if k := slices.IndexFunc(moves, func(m move) bool { return !isSource(moves, m.into) }); k >= 0 {
			m = moves[k]
			moves = slices.Delete(moves, k, k+1)
		} else {
			m, moves[0].from = move{moves[0].from, s.live}, inSlot(s.live)
		}
		steps = append(steps, func(next *instruction) *instruction { return s.into(m.into, next).to.give(m.from) })
	}
	return steps
}
