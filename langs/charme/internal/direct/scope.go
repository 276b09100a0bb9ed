package direct

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A frame binds local variables. It is keyed by the variables themselves, as a macro may make a
// second one with the same name.
type frame = env.Frame[*core.Var, value.Value]

// byScope has a frame for each kind of scope.
type byScope [3]*frame

func always(f *frame) byScope { return byScope{f, f, f} }

// parentsOf decides which frame a call of a procedure extends.
func (m *machine) parentsOf(procedure *closure, caller *frame) byScope {
	if caller == nil || procedure.lambda.Origin != core.User || isNamedLet(m.form) {
		return always(procedure.frame)
	}
	parents := byScope{core.LexicalScope: procedure.frame, core.DynamicScope: caller, core.DeepScope: caller}
	if procedure.passage != nil {
		parents[core.DeepScope] = procedure.passage.from
	}
	return parents
}

// isNamedLet picks out the call that starts a named let. Its procedure was made a moment ago, in
// the caller's frame extended with the loop's own name, which the body must be able to see.
func isNamedLet(form core.Expr) bool {
	call, ok := form.(*core.Call)
	if ok {
		_, ok = call.Operator.(*core.Block)
	}
	return ok
}

// callersFrame is the frame that dynamic scope would extend, and nil under lexical scope. The
// library passes on the frame of its own caller, so that a procedure given to map sees through map.
func (m *machine) callersFrame() *frame {
	switch {
	case m.strategy.Scoping == core.LexicalScope && !m.strategy.MixesScopes:
		return nil
	case isUsers(m.form):
		return m.frame.Shorten()
	}
	return m.call.callersFrame
}

// enter makes a new frame, which becomes the current one.
func (m *machine) enter(parents byScope, owner string, vars []*core.Var, values []value.Value) {
	fill := func(parent *frame) *frame {
		made := parent.Extend(vars, values)
		made.Owner = owner
		if m.observed {
			m.noteFrame(made, vars)
		}
		return made
	}
	if m.strategy.MixesScopes {
		m.frame = m.extendEach(parents, fill)
	} else {
		m.frame = fill(parents[m.strategy.Scoping])
	}
}

// A variable is what a name turned out to mean: a local one in some frame, or a global one.
// The cell of a local one is nil if the search failed.
type variable struct {
	cell   *core.Cell
	local  *core.Var
	holder *frame
	global *core.Global
}

func (v variable) name() value.Symbol {
	if v.global != nil {
		return v.global.Name
	}
	return v.local.Name
}

// content is the zero Value unless the variable has a value.
func (v variable) content() value.Value {
	if v.cell == nil {
		return value.Value{}
	}
	return v.cell.Value
}

// find finds the variable that a reference or a set! means, in an environment.
func (m *machine) find(use core.Expr, in *frame) variable {
	scope := m.at(use).Scoping
	switch use := use.(type) {
	case *core.Local:
		return m.findLocal(use.Var, scope, in)
	case *core.SetLocal:
		return m.findLocal(use.Var, scope, in)
	case *core.SetGlobal:
		return m.findGlobal(use.Global, scope, in)
	}
	return m.findGlobal(use.(*core.GlobalRef).Global, scope, in)
}

// findLocal finds a name that a lambda, let or body around it binds.
func (m *machine) findLocal(local *core.Var, scope core.Scoping, in *frame) variable {
	if scope != core.LexicalScope && !local.Hidden {
		if found := findByName(local.Name, m.under(scope, in)); found.cell != nil {
			return found
		}
		return globalVariable(m.runtime.Global(local.Name))
	}
	if cell, holder := m.under(scope, in).Find(local); cell != nil {
		return variable{cell: cell, local: local, holder: holder}
	}
	// Definitions are sequential, and this one has not run: the name still means what it did outside.
	switch outer := local.Outer.(type) {
	case *core.Local:
		return m.findLocal(outer.Var, scope, in)
	case *core.GlobalRef:
		return m.findGlobal(outer.Global, scope, in)
	}
	return variable{local: local}
}

// findGlobal finds a name that nothing around it binds. Unless scope is lexical, a caller still may.
func (m *machine) findGlobal(global *core.Global, scope core.Scoping, in *frame) variable {
	if scope != core.LexicalScope {
		if found := findByName(global.Name, m.under(scope, in)); found.cell != nil {
			return found
		}
	}
	return globalVariable(global)
}

func globalVariable(global *core.Global) variable { return variable{cell: global.Cell, global: global} }

// findByName finds the nearest of the user's variables with a name, whichever form bound it.
func findByName(name value.Symbol, in *frame) variable {
	local, cell, holder := in.FindFunc(func(v *core.Var) bool { return v.Name == name && !v.Hidden })
	return variable{cell: cell, local: local, holder: holder}
}

// read gives the value of a variable.
func (m *machine) read(v variable) error {
	if m.observed {
		m.reportLookup(v)
	}
	switch {
	case v.cell == nil || !v.cell.Bound:
		return m.missing(v)
	case v.cell.Value.IsZero():
		return m.readUnassigned(v)
	}
	return m.force(v.cell.Value)
}

// assign is set!.
func (m *machine) assign(v variable, content value.Value) error {
	if v.cell == nil || !v.cell.Bound {
		return m.missing(v)
	}
	if t := thunkIn(v.cell.Value); t != nil && !t.passing.Lazy() && !content.IsZero() {
		return m.assignThrough(v, t, content)
	}
	m.write(v, content)
	return m.give(value.Unspecified)
}

// unbind is make-unbound!. It removes a global variable, and leaves a local one unassigned.
func (m *machine) unbind(v variable) error {
	if v.global == nil || v.global.Volatile || !v.cell.Bound {
		return m.assign(v, value.Value{})
	}
	v.global.Unbind()
	return m.give(value.Unspecified)
}

func (m *machine) write(v variable, content value.Value) {
	was := v.cell.Value
	if v.global != nil {
		v.global.Set(content)
	} else {
		*v.cell = core.Cell{Value: content, Bound: true}
	}
	if m.observed {
		m.reportAssign(v, was)
	}
}

// missing is the error for a variable that has no binding.
func (m *machine) missing(v variable) error {
	if v.global == nil {
		return core.Unassigned(v.name())
	}
	var known core.Scope
	switch form := m.form.(type) {
	case *core.GlobalRef:
		known = form.Scope
	case *core.SetGlobal:
		known = form.Scope
	}
	return m.runtime.Unbound(v.name(), known)
}

// reifyEnvironment makes the variables in scope into a value for eval.
func (m *machine) reifyEnvironment(form *core.TheEnvironment) value.Value {
	cells := make([]*core.Cell, len(form.Vars))
	for i, local := range form.Vars {
		if cells[i] = m.findLocal(local, m.at(form).Scoping, m.frame).cell; cells[i] == nil {
			cells[i] = new(core.Cell)
		}
	}
	return form.Scope.Environment(form.Vars, cells)
}
