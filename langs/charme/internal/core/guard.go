package core

import (
	"slices"
	"weak"
)

// A Guard stands for an assumption about a global variable. Code that was compiled on it checks
// nothing as it runs, and is told instead when the assumption fails.
type Guard struct {
	failed bool
	// dependents are weak, or a program that calls eval in a loop would keep all that it compiled.
	dependents []weak.Pointer[Dependent]
}

// A Dependent is code that relies on guards.
type Dependent struct {
	// Revise is called when one of them has failed.
	Revise func()
}

// Failed is false until the assumption fails, and then true for good.
func (g *Guard) Failed() bool { return g.failed }

// Add makes code depend on the guard.
func (g *Guard) Add(code weak.Pointer[Dependent]) {
	count := len(g.dependents)
	if count > 0 && g.dependents[count-1] == code {
		return
	}
	if count == cap(g.dependents) {
		alive := slices.DeleteFunc(g.dependents, func(d weak.Pointer[Dependent]) bool { return d.Value() == nil })
		g.dependents = slices.Grow(alive, len(alive))
	}
	g.dependents = append(g.dependents, code)
}

func (g *Guard) fail() {
	g.failed = true
	for _, d := range g.dependents {
		if code := d.Value(); code != nil {
			code.Revise()
		}
	}
	g.dependents = nil
}

// maxSurprises is how often a variable may fail its guards before nothing more is assumed of it.
const maxSurprises = 3

// Steady reports whether the variable has a value, and is fit to make assumptions about.
func (g *Global) Steady() bool {
	return !g.Volatile && g.surprises < maxSurprises && !g.Cell.Value.IsZero()
}

// Unchanged gives the guard that holds until a steady variable next changes.
func (g *Global) Unchanged() *Guard { return ensure(&g.unchanged) }

// HasValue gives the guard that holds for as long as a steady variable has any value.
func (g *Global) HasValue() *Guard { return ensure(&g.hasValue) }

func ensure(guard **Guard) *Guard {
	if *guard == nil {
		*guard = new(Guard)
	}
	return *guard
}

// surprise fails one of the variable's guards, if anything has asked for it.
func (g *Global) surprise(guard **Guard) {
	if old := *guard; old != nil {
		*guard = nil
		g.surprises++
		old.fail()
	}
}
