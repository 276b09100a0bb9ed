package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func (s scope) compileGlobal(form *core.GlobalRef) node {
	return s.forcing(form, &global{cell: form.Global.Cell, form: form, site: s.siteOf(form)})
}

type global struct {
	cell *core.Cell
	form *core.GlobalRef
	site site
}

func (n *global) eval(f *frame) value.Value {
	if v := n.cell.Value; !v.IsZero() {
		return v
	}
	name := n.form.Global.Name
	if n.cell.Bound {
		return f.fail(&n.site, core.Unassigned(name))
	}
	return f.fail(&n.site, f.machine.runtime.Unbound(name, n.form.Scope))
}

func (s scope) compileSetGlobal(form *core.SetGlobal) node {
	n := &setGlobal{form: form, value: constantOperand(value.Unspecified), site: s.siteOf(form)}
	if form.Value != nil {
		n.value = s.operand(form.Value)
	}
	return n
}

type setGlobal struct {
	form  *core.SetGlobal
	value operand
	site  site
}

func (n *setGlobal) eval(f *frame) value.Value {
	v := n.value.eval(f)
	if v.IsZero() {
		return f.wait(n)
	}
	return n.resume(f, v, nil)
}

func (n *setGlobal) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	switch variable := n.form.Global; {
	case !variable.Cell.Bound:
		return f.fail(&n.site, f.machine.runtime.Unbound(variable.Name, n.form.Scope))
	case n.form.Value == nil:
		variable.Unbind()
	default:
		variable.Set(v)
	}
	return value.Unspecified
}

type defineGlobal struct {
	global *core.Global
	value  operand
}

func (n *defineGlobal) eval(f *frame) value.Value {
	v := n.value.eval(f)
	if v.IsZero() {
		return f.wait(n)
	}
	return n.resume(f, v, nil)
}

func (n *defineGlobal) resume(_ *frame, v value.Value, _ []value.Value) value.Value {
	n.global.Set(v)
	return n.global.Name.Value()
}
