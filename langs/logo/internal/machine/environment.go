package machine

import (
	"example.com/workbench/env"
	"example.com/workbench/repl"
)

// An environment is a scope as a frame of its own, in which its variables live. A run that is
// dynamic throughout, and that nobody watches, has none: its variables are shallow bindings.
type environment struct {
	owner     string
	variables *env.Frame[*Symbol, Value]
	// parent is where a lookup goes on to, but for exceptions to the strategy. definer is the one in
	// which its code was written, and previous was current when this one was made.
	parent, definer, previous *environment
	// serial gives the order in which environments were made.
	serial int
	// held counts the variables that a later tail call has not hidden for good.
	held int
}

// extend makes the environment for a scope whose code was written in definer.
func (m *Machine) extend(owner string, definer *environment, names []*Symbol, values []Value) {
	caller := m.scope.environment
	m.environments++
	fresh := &environment{owner: owner, parent: definer, definer: definer, previous: caller, serial: m.environments}
	if m.scoping == env.Dynamic {
		fresh.parent = caller
	}
	if !m.mayBe(env.Lexical) {
		fresh.definer = m.outermost // or a loop of templates would keep them all
	}
	fresh.variables = fresh.definer.variables.Extend(names, values)
	m.scope.environment = fresh
	for _, name := range names {
		m.claim(name)
	}
}

// mayBe reports whether any use of a variable can have a scope.
func (m *Machine) mayBe(scope env.Scope) bool { return m.scoping == scope || m.mixing != nil }

func (m *Machine) extendForCall(p *Procedure, inputs []Value, tail bool) {
	definer := m.outermost
	if p.anonymous {
		definer = m.scope.environment
	}
	m.extend(p.Name, definer, p.required, inputs)
	if tail {
		m.dropReplaced()
	}
}

// dropReplaced unlinks the environments that a tail call has left with nothing to show, so that a
// loop takes constant space even when it is watched.
func (m *Machine) dropReplaced() {
	caller := m.top.outer.environment
	for kept := m.scope.environment; kept.previous != caller; {
		replaced := kept.previous
		if replaced.held > 0 || m.scoping == env.Lexical && kept.parent == replaced {
			kept = replaced
			continue
		}
		if kept.previous = replaced.previous; m.scoping == env.Dynamic {
			kept.parent = replaced.parent
		}
		if m.watcher != nil {
			m.watcher.bury(replaced, replaced.previous)
		}
	}
}

// claim makes the current environment the one that dynamic scope finds for a name. It binds a
// stand-in cell, whose level leads to the environment, so that no search is needed.
func (m *Machine) claim(name *Symbol) {
	if !m.mayBe(env.Dynamic) {
		return
	}
	if name.claimed == nil {
		name.claimed = new(cell)
	}
	if level := m.bindings.Level(name.claimed); level > m.scope.mark {
		m.claimants[level].held--
	}
	m.bindings.Bind(m.scope.mark, name.claimed, Value{})
	level := m.bindings.Level(name.claimed)
	for len(m.claimants) <= level {
		m.claimants = append(m.claimants, nil)
	}
	m.claimants[level] = m.scope.environment
	m.scope.environment.held++
}

// owner gives the environment whose variable a name stands for. This is the one place where the
// two strategies part.
func (m *Machine) owner(name *Symbol) *environment {
	if m.scopeInForce() == env.Dynamic {
		if name.claimed == nil || m.bindings.Level(name.claimed) == 0 {
			return m.outermost
		}
		return m.claimants[m.bindings.Level(name.claimed)]
	}
	_, holder := m.scope.environment.variables.Find(name)
	owner := m.scope.environment
	for owner.definer != nil && owner.variables != holder {
		owner = owner.definer
	}
	return owner
}

func scopeOf(strategy repl.Strategy) env.Scope {
	if strategy.Has("lexical") {
		return env.Lexical
	}
	return env.Dynamic
}
