package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func (s scope) compileGlobal(form *core.GlobalRef) *instruction {
	variable := form.Global
	return s.fetch(form, instruction{op: opLoad, x: inPlace(&variable.Cell.Value), general: func(f *frame, i *instruction) (*frame, *instruction) {
		if variable.Cell.Bound {
			return f.fail(i, core.Unassigned(variable.Name))
		}
		return f.fail(i, f.machine.runtime.Unbound(variable.Name, form.Scope))
	}})
}

func (s scope) compileSetGlobal(form *core.SetGlobal) *instruction {
	set := func(f *frame, i *instruction) (*frame, *instruction) {
		switch variable := form.Global; {
		case !variable.Cell.Bound:
			return f.fail(i, f.machine.runtime.Unbound(variable.Name, form.Scope))
		case form.Value == nil:
			variable.Unbind()
		default:
			variable.Set(f.read(&i.x))
		}
		return f, i.next
	}
	store := func(v operand) *instruction { return s.perform(instruction{x: v, site: s.siteOf(form), general: set}) }
	if form.Value == nil {
		return store(literal(value.Unspecified))
	}
	return s.withValue(form.Value, store)
}

func (s scope) compileDefineGlobal(form *core.DefineGlobal) *instruction {
	define := s.compute(instruction{x: inSlot(s.live), general: func(f *frame, i *instruction) (*frame, *instruction) {
		form.Global.Set(f.read(&i.x))
		return f.finish(i, form.Global.Name.Value())
	}})
	return s.into(s.live, define).compileDefined(form, form.Value)
}
