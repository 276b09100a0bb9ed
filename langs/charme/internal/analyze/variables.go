package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func (s scope) compileLocal(form *core.Local) *instruction {
	b := s.find(form.Var)
	switch {
	case b.boxed:
		return s.fetch(form, instruction{op: opUnbox, x: b.operand, general: func(f *frame, i *instruction) (*frame, *instruction) {
			return f.fail(i, core.Unassigned(form.Var.Name))
		}})
	case b.strict || !s.lazy():
		return s.to.give(b.operand)
	}
	return s.compileForce(form, b.operand)
}

// fetch finishes the instruction that reads a variable from a cell, and forces what that holds.
func (s scope) fetch(form core.Expr, read instruction) *instruction {
	if read.site = s.siteOf(form); s.lazy() {
		s = s.into(s.live, s.compileForce(form, inSlot(s.live)))
	}
	return s.compute(read)
}

// box is the action that makes a box of x.
func (f *frame) box(i *instruction) (*frame, *instruction) {
	return f.finish(i, value.Of(&core.Cell{Value: f.read(&i.x), Bound: true}))
}

func (s scope) compileSetLocal(form *core.SetLocal) *instruction {
	box := s.find(form.Var).operand
	store := func(v operand) *instruction { return s.perform(instruction{op: opSetBox, x: box, y: v}) }
	if form.Value == nil {
		return store(literal(value.Value{}))
	}
	s.kept = max(s.kept, box.slot+1)
	return s.withValue(form.Value, store)
}

func (s scope) compileTheEnvironment(form *core.TheEnvironment) *instruction {
	boxes := make([]operand, len(form.Vars))
	for k, variable := range form.Vars {
		boxes[k] = s.find(variable).operand
	}
	return s.compute(instruction{general: func(f *frame, i *instruction) (*frame, *instruction) {
		cells := make([]*core.Cell, len(boxes))
		for k := range boxes {
			cells[k], _ = value.As[*core.Cell](f.read(&boxes[k]))
		}
		return f.finish(i, form.Scope.Environment(form.Vars, cells))
	}})
}
