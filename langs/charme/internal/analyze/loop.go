package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A loop is a local procedure that needs no closure and no frame of its own: its parameters are
// slots of the enclosing frame, and a call of it is a jump. Changing the slots in place is safe
// because closures and continuations hold copies.
type loop struct {
	body   code
	lambda *core.Lambda
	first  slot // of the parameters
}

func (l *loop) compileBody(s scope) {
	for i, variable := range l.lambda.Params {
		s = s.with(binding{variable: variable, address: address{slot: l.first + slot(i)}, boxed: variable.Assigned})
	}
	l.body = *codeOf(newSequence(boxAssigned(l.lambda.Params, l.first), s.compile(l.lambda.Body)))
}

// resume goes on with the loop after a sweep.
func (l *loop) resume(f *frame, _ value.Value, _ []value.Value) value.Value { return l.body.eval(f) }

// jump calls a loop. No parameter may change until every operand has its value. The last few
// values wait in Go variables: from[i] is for the slot into[i]. Any before those wait in spare
// slots for the moves, as all do if some parameter has a far slot.
type jump struct {
	application
	loop  *loop
	count int
	from  [maxFixed]operand
	into  [maxFixed]slot
	moves []move
}

type move struct {
	from, into slot
}

func (s scope) compileJump(form *core.Call, l *loop) node {
	var changed []int
	for _, i := range s.order(len(form.Operands), form.Strict) {
		if !s.passesOn(form.Operands[i], l, i) {
			changed = append(changed, i)
		}
	}
	spare := max(len(changed)-maxFixed, 0)
	if l.first+slot(len(form.Operands)) > nearSlots {
		spare = len(changed)
	}
	n := &jump{loop: l, count: len(changed) - spare}
	var steps []step
	for _, i := range changed[:spare] {
		steps = append(steps, step{s.inner().argument(form.Operands[i], form.Strict), s.live})
		n.moves = append(n.moves, move{s.live, l.first + slot(i)})
		s.live++
	}
	for turn, i := range changed[spare:] {
		n.from[turn], n.into[turn] = operandOf(s.inner().argument(form.Operands[i], form.Strict)), l.first+slot(i)
	}
	n.application = application{operands: n.from[:n.count], site: s.inner().siteOf(form), finisher: n}
	return s.compileAdvance(form, changed, l, codeOf(newSequence(steps, &code{statement: n})))
}

// passesOn reports whether an operand is the very parameter that it is for, so that a jump has
// nothing to do for it.
func (s scope) passesOn(operand core.Expr, l *loop, position int) bool {
	local, ok := operand.(*core.Local)
	return ok && local.Var == l.lambda.Params[position] && !local.Var.Assigned && !s.lazy()
}

func (n *jump) run(f *frame) *code {
	const mask = nearSlots - 1
	if n.count > 0 {
		w := n.from[0].eval(f)
		if w.IsZero() {
			return f.yield(n.wait(f))
		}
		if n.count > 1 {
			x := n.from[1].eval(f)
			if x.IsZero() {
				return f.yield(n.wait(f, w))
			}
			if n.count > 2 {
				y := n.from[2].eval(f)
				if y.IsZero() {
					return f.yield(n.wait(f, w, x))
				}
				if n.count > 3 {
					z := n.from[3].eval(f)
					if z.IsZero() {
						return f.yield(n.wait(f, w, x, y))
					}
					f.near[n.into[3]&mask] = z
				}
				f.near[n.into[2]&mask] = y
			}
			f.near[n.into[1]&mask] = x
		}
		f.near[n.into[0]&mask] = w
	}
	if pollDue := f.meter.Tick(); pollDue || n.moves != nil {
		return n.leave(f, pollDue)
	}
	return &n.loop.body
}

// finish is reached only by resuming, so running the loop from here does not pile up Go calls.
func (n *jump) finish(f *frame, values []value.Value) value.Value {
	for turn, v := range values {
		f.near[n.into[turn]] = v
	}
	return n.leave(f, f.meter.Tick()).eval(f)
}

// leave does what is left of a jump once the last few parameters have their values.
func (n *jump) leave(f *frame, pollDue bool) *code {
	for _, move := range n.moves {
		v := *f.place(move.from)
		*f.place(move.into) = v
	}
	if !pollDue {
		return &n.loop.body
	}
	sweep, err := f.machine.poll()
	switch {
	case err != nil:
		return f.yield(f.fail(&n.site, err))
	case sweep:
		f.machine.unwind.sweep = true
		f.suspend(&n.site, request{procedure: doNothing()})
		return f.yield(f.wait(n.loop))
	}
	return &n.loop.body
}
