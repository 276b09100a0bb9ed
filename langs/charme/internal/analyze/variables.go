package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func (s scope) compileLocal(form *core.Local) node {
	b := s.find(form.Var)
	switch {
	case b.boxed:
		return s.forcing(form, &boxedLocal{address: b.address, name: form.Var.Name, site: s.siteOf(form)})
	case b.strict || !s.lazy():
		return b.address.node()
	}
	return &lazyLocal{address: b.address, site: s.siteOf(form)}
}

// place gives the storage at an address.
func (a address) place(f *frame) *value.Value {
	if a.captured {
		return &f.closure.captured[a.slot]
	}
	return f.place(a.slot)
}

// box gives the cell of a boxed variable.
func (a address) box(f *frame) *core.Cell {
	return a.place(f).Object().(*core.Cell)
}

// node gives whatever is at the address, as it is.
func (a address) node() node {
	if a.captured {
		return &captured{a.slot}
	}
	return &local{a.slot}
}

type local struct {
	slot slot
}

func (n *local) eval(f *frame) value.Value { return *f.place(n.slot) }

type captured struct {
	index slot
}

func (n *captured) eval(f *frame) value.Value { return f.closure.captured[n.index] }

type boxedLocal struct {
	address
	name value.Symbol
	site site
}

func (n *boxedLocal) eval(f *frame) value.Value {
	if v := n.box(f).Value; !v.IsZero() {
		return v
	}
	return f.fail(&n.site, core.Unassigned(n.name))
}

func newBox(v value.Value) value.Value { return value.Of(&core.Cell{Value: v, Bound: true}) }

func (s scope) compileSetLocal(form *core.SetLocal) node {
	if form.Value == nil {
		return &unassign{s.find(form.Var).address}
	}
	return &setLocal{address: s.find(form.Var).address, value: s.operand(form.Value)}
}

type setLocal struct {
	address
	value operand
}

func (n *setLocal) eval(f *frame) value.Value {
	v := n.value.eval(f)
	if v.IsZero() {
		return f.wait(n)
	}
	return n.resume(f, v, nil)
}

func (n *setLocal) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	n.box(f).Value = v
	return value.Unspecified
}

type unassign struct {
	address
}

func (n *unassign) eval(f *frame) value.Value {
	n.box(f).Value = value.Value{}
	return value.Unspecified
}

func (s scope) compileTheEnvironment(form *core.TheEnvironment) node {
	n := &theEnvironment{form: form}
	for _, variable := range form.Vars {
		n.boxes = append(n.boxes, s.find(variable).address)
	}
	return n
}

type theEnvironment struct {
	form  *core.TheEnvironment
	boxes []address
}

func (n *theEnvironment) eval(f *frame) value.Value {
	cells := make([]*core.Cell, len(n.boxes))
	for i, at := range n.boxes {
		cells[i] = at.box(f)
	}
	return n.form.Scope.Environment(n.form.Vars, cells)
}
