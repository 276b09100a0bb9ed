package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A step evaluates a node, and keeps its value in a slot or drops it.
type step struct {
	node node
	into slot
}

const discard slot = -1

func effect(n node) step { return step{n, discard} }

// sequence takes a step and then goes on. Both begin and let come down to a chain of these.
type sequence struct {
	step
	rest code
}

func newSequence(steps []step, last node) node {
	for _, step := range slices.Backward(steps) {
		last = &code{statement: leafStatementOf(&sequence{step, *codeOf(last)})}
	}
	return last
}

func (n *sequence) run(f *frame) *code {
	for {
		v := n.node.eval(f)
		if v.IsZero() {
			return f.yield(f.wait(n))
		}
		if n.into != discard {
			*f.place(n.into) = v
		}
		next, more := n.rest.statement.(*sequence)
		if !more {
			return &n.rest
		}
		n = next
	}
}

func (n *sequence) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	if n.into != discard {
		*f.place(n.into) = v
	}
	return n.rest.eval(f)
}

func (s scope) compileSequence(body []core.Expr) node {
	last := len(body) - 1
	steps := make([]step, last)
	for i, form := range body[:last] {
		steps[i] = effect(s.inner().compile(form))
	}
	return newSequence(steps, s.compile(body[last]))
}

func (s scope) compileLet(form *core.Let) node {
	first, inside := s.live, s
	for _, variable := range form.Vars {
		inside = inside.declare(variable, variable.Assigned, form.Strict)
	}
	s.live = inside.live
	var steps []step
	for _, i := range s.order(len(form.Values), form.Strict) {
		steps = append(steps, step{s.inner().argument(form.Values[i], form.Strict), first + slot(i)})
	}
	return newSequence(append(steps, boxAssigned(form.Vars, first)...), inside.compile(form.Body))
}

// boxAssigned moves the values of those variables that can change into boxes. The variables are
// in consecutive slots.
func boxAssigned(variables []*core.Var, first slot) (steps []step) {
	for i, variable := range variables {
		if variable.Assigned {
			steps = append(steps, step{&boxSlot{first + slot(i)}, first + slot(i)})
		}
	}
	return steps
}

type boxSlot struct {
	slot slot
}

func (n *boxSlot) eval(f *frame) value.Value { return newBox(*f.place(n.slot)) }
