package core

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/value"
)

// A Cell holds the value of a variable. One that is unbound or unassigned holds the zero Value.
type Cell = env.Cell[value.Value]

// A Var is a local variable. Two variables may have the same name, so it is the pointer that
// identifies one. That is what makes macros hygienic in the evaluators.
type Var struct {
	Name value.Symbol
	// Hidden marks a variable that a derived form or the library made for its own use. The user
	// cannot refer to it, even under dynamic scope, and diagrams leave it out.
	Hidden bool
	// Assigned says that a [SetLocal] or a [TheEnvironment] names the variable.
	Assigned bool
	// Outer is, for a variable of an internal [Block], what its name means just outside: a
	// *[Local] or a *[GlobalRef]. Under sequential definitions that is what the name means until
	// its definition has run. It is nil under the other rules, and if the name is a keyword there.
	Outer Expr
}

// A Global is a top-level variable: a cell of the env.Frame of a program, a library or a
// first-class environment. Read the cell directly, but change it only through the methods.
type Global struct {
	Name value.Symbol
	Cell *Cell
	// Volatile marks a cell that can change without the methods being called: a local variable
	// seen through a first-class environment.
	Volatile bool
	// Builtin says that the value is still the one that the library gave.
	Builtin bool

	unchanged, hasValue *Guard
	surprises           int
}

// Set binds the variable.
func (g *Global) Set(v value.Value) { g.change(Cell{Value: v, Bound: true}) }

// Unbind removes the binding.
func (g *Global) Unbind() { g.change(Cell{}) }

func (g *Global) change(cell Cell) {
	*g.Cell, g.Builtin = cell, false
	g.surprise(&g.unchanged)
	if cell.Value.IsZero() {
		g.surprise(&g.hasValue)
	}
}

// A Scope is the expander's record of what names mean at some point in a program.
type Scope interface {
	// Names lists the names that are bound there.
	Names() []string
	// Environment makes a first-class environment for eval, in which each of vars is the cell
	// beside it and the top level is that of the scope.
	Environment(vars []*Var, cells []*Cell) value.Value
}

// An Adviser is a [Scope] that may know why a name is unbound. It gives a hint, or "".
type Adviser interface {
	Advice(name string) string
}

// A Foreigner is a [Scope] that knows the names of another system. It gives the error for one that
// is not here, or nil.
type Foreigner interface {
	Foreign(name string) error
}
