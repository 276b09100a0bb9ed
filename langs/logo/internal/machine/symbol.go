package machine

import (
	"maps"
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/value"
)

// A Symbol is a name, whatever its case, with everything that it names.
type Symbol struct {
	// Name is in lower case.
	Name string

	// variable is the name's cell in the global frame. It is nil until the name is used as one.
	variable *cell
	onAssign func(Value) error
	// claimed is for [Machine.claim].
	claimed *cell

	procedure *Procedure
	primitive *Primitive
	standIn   *Primitive
	// consulted says that compiled code depends on what the name calls.
	consulted bool
}

func fold(name string) string { return strings.ToLower(value.Unprotect(name)) }

// Find gives the symbol for a name, or nil if the name has never been used.
func (m *Machine) Find(name string) *Symbol {
	if symbol := m.symbols[name]; symbol != nil {
		return symbol
	}
	return m.symbols[fold(name)]
}

// Intern gives the symbol for a name.
func (m *Machine) Intern(name string) *Symbol {
	symbol := m.Find(name)
	if symbol == nil {
		symbol = &Symbol{Name: fold(name)}
		m.symbols[symbol.Name] = symbol
	}
	return symbol
}

// Variable gives the symbol for a name, ready to be used as a variable.
func (m *Machine) Variable(name string) *Symbol {
	symbol := m.Intern(name)
	if symbol.variable == nil {
		symbol.variable = m.globals.Cell(symbol)
	}
	return symbol
}

// Symbols lists those that pass a test, in alphabetical order.
func (m *Machine) Symbols(test func(*Symbol) bool) []*Symbol {
	symbols := slices.DeleteFunc(slices.Collect(maps.Values(m.symbols)), func(s *Symbol) bool { return !test(s) })
	slices.SortFunc(symbols, func(a, b *Symbol) int { return strings.Compare(a.Name, b.Name) })
	return symbols
}

// Procedure is the user's procedure of this name, or nil.
func (s *Symbol) Procedure() *Procedure { return s.procedure }

// Primitive is the primitive of this name, or nil if there is none or a procedure hides it.
func (s *Symbol) Primitive() *Primitive {
	if s.procedure != nil {
		return nil
	}
	return s.primitive
}

// IsCallable reports whether the name is that of a procedure or a primitive.
func (s *Symbol) IsCallable() bool { return s.procedure != nil || s.primitive != nil }

// Arity is that of whatever the name calls.
func (s *Symbol) Arity() Arity {
	switch {
	case s.procedure != nil:
		return s.procedure.Arity
	case s.primitive != nil:
		return s.primitive.Arity
	}
	return Arity{}
}

// builtIn is the Go code that a call of the name runs, or nil.
func (s *Symbol) builtIn() *Primitive {
	if s.standIn != nil {
		return s.standIn
	}
	return s.Primitive()
}

// Define gives a name a procedure, which hides any primitive of that name. With nil it takes the
// procedure away again.
func (m *Machine) Define(name *Symbol, procedure *Procedure) {
	old := name.procedure
	name.procedure = procedure
	// Calls go through the symbol, so they outlive a new body with the same inputs.
	if old == nil || procedure == nil || old.Arity != procedure.Arity {
		m.changed(name)
	}
}

// Install gives a name a primitive, or with nil takes it away.
func (m *Machine) Install(name *Symbol, primitive *Primitive) {
	name.primitive = primitive
	m.changed(name)
}

// Intercept sends calls of a name to a stand-in, or with nil stops doing so. The stand-in can
// reach the real thing through [Machine.CallPast].
func (m *Machine) Intercept(name *Symbol, standIn *Primitive) {
	name.standIn = standIn
	m.changed(name)
}

// OnAssign has a function told of each value that make gives to a variable. Nil removes it.
func (m *Machine) OnAssign(name *Symbol, tell func(Value) error) {
	name.onAssign = tell
	m.Invalidate()
}

func (m *Machine) changed(name *Symbol) {
	if name.consulted {
		name.consulted = false
		m.Invalidate()
	}
}
