package machine

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/value"
)

// A scope is where local variables are being made: a procedure, a template or a for loop.
type scope struct {
	// mark is where the scope's shallow bindings begin. It is zero at the top level.
	mark int
	// environment is nil when scope is dynamic and nobody is watching.
	environment *environment
}

// cell finds the binding of a variable that is in force.
func (m *Machine) cell(name *Symbol) *cell {
	if m.outermost == nil {
		return name.variable
	}
	return m.owner(name).variables.Cell(name)
}

// Value gives the value of a variable, or nothing. An observer does not hear of it.
func (m *Machine) Value(name *Symbol) Value {
	if name.variable == nil {
		return value.Nothing
	}
	return m.cell(name).Value
}

// Flag reports whether a variable is true.
func (m *Machine) Flag(name *Symbol) bool {
	truth, _ := m.cell(name).Value.Truth()
	return truth
}

// Declared reports whether a variable exists, with or without a value.
func (m *Machine) Declared(name *Symbol) bool { return m.cell(name).Bound }

// Thing gives the value of a variable to a primitive.
func (m *Machine) Thing(name string) (Value, error) {
	if v := m.lookUpAt(m.site, m.Variable(name)); v.Exists() {
		return v, nil
	}
	return value.Nothing, m.noValue(name)
}

func (m *Machine) lookUpAt(at *site, name *Symbol) Value {
	m.visit(at)
	v := m.cell(name).Value
	if m.watcher != nil {
		m.tellLookup(at, name, v)
	}
	return v
}

// Preset gives a global variable its first value, before any program runs.
func (m *Machine) Preset(name string, v Value) *Symbol {
	symbol := m.Variable(name)
	m.globals.Define(symbol, v)
	m.presets[symbol] = v
	return symbol
}

// Assign changes the binding of a variable that is in force, or else makes a global one.
func (m *Machine) Assign(name *Symbol, v Value) error {
	variable := m.cell(name)
	variable.Value, variable.Bound = v, true
	if m.watcher != nil {
		m.tellAssign(name, v)
	}
	if name.onAssign != nil {
		return name.onAssign(v)
	}
	return nil
}

// Declare makes a global variable that has no value, unless there is one already.
func (m *Machine) Declare(name *Symbol) { m.bindings.Global(name.variable).Bound = true }

// Erase takes the value from a variable. A local one stays local.
func (m *Machine) Erase(name *Symbol) {
	variable := m.cell(name)
	variable.Value = value.Nothing
	variable.Bound = variable != m.bindings.Global(name.variable)
}

// Bind makes a local variable in the current scope, with a value or nothing. At the top level,
// local is global.
func (m *Machine) Bind(name *Symbol, v Value) {
	switch {
	case m.scope.mark == 0:
		m.globals.Define(name, v)
	case m.scope.environment == nil:
		m.bindings.Bind(m.scope.mark, name.variable, v)
	default:
		m.scope.environment.variables.Define(name, v)
		m.claim(name)
	}
}

// BindPrivate binds a cell that has no name until the current scope ends. It is dynamic under
// either strategy.
func (m *Machine) BindPrivate(private *env.Cell[Value], v Value) {
	m.bindings.Bind(m.scope.mark, private, v)
}

// InScope runs a primitive's work in a scope of its own, inside the current one.
func (m *Machine) InScope(owner string, work func() (Value, error)) (Value, error) {
	outer := m.openScope(owner)
	v, err := work()
	m.closeScope(outer)
	return v, err
}

// openScope starts a scope for a template or a loop, which even under lexical scope sees the
// variables around it. It gives the scope to go back to.
func (m *Machine) openScope(owner string) (outer scope) {
	outer = m.scope
	m.scope.mark = m.bindings.Mark()
	if outer.environment != nil {
		m.extend(owner, outer.environment, nil, nil)
	}
	return outer
}

func (m *Machine) closeScope(outer scope) {
	if m.watcher != nil {
		m.watcher.bury(m.scope.environment, outer.environment)
	}
	m.bindings.Unwind(m.scope.mark)
	m.scope = outer
}
