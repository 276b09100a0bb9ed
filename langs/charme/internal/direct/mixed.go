package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A mixture is what the evaluator keeps for a run in which some sites have a strategy of their own.
type mixture struct {
	strategies map[source.Span]*core.Strategy
	// twinsVar is the one variable of a hidden frame that lies just behind each real one, when scopes
	// are mixed. It holds a *byScope: the real frame's cells at the head of a chain for each scope.
	twinsVar []*core.Var
}

func newMixture() mixture {
	return mixture{map[source.Span]*core.Strategy{}, []*core.Var{hidden("twins")}}
}

// at gives the strategy for the site at a form. The library has no sites, and follows its client's.
func (m *machine) at(form core.Expr) *core.Strategy {
	if !m.strategy.Mixed {
		return &m.strategy
	}
	return m.atSite(form)
}

func (m *machine) atSite(form core.Expr) *core.Strategy {
	site := form.Place()
	if !site.Known() && m.call.client != nil {
		site = m.call.client.Place()
	}
	strategy := m.mixture.strategies[site]
	if strategy == nil {
		strategy = new(core.NewStrategy(m.runtime.Host.Strategy.At(site), false))
		m.mixture.strategies[site] = strategy
	}
	return strategy
}

// StrategyHere is for [core.Runtime.StrategyHere].
func (e *evaluator) StrategyHere() *core.Strategy {
	m := e.innermost()
	return m.at(m.form)
}

// extendEach makes a frame that can be seen under every scope. fill makes it, given its parent.
func (m *machine) extendEach(parents byScope, fill func(parent *frame) *frame) *frame {
	twins, parent := new(byScope), parents[m.strategy.Scoping]
	behind := parent.Extend(m.mixture.twinsVar, []value.Value{value.Of(twins)})
	behind.Owner, behind.Number = bodyOwner, parent.Number
	made := fill(behind)
	for scope, parent := range parents {
		if scope := core.Scoping(scope); scope != m.strategy.Scoping {
			twins[scope] = made.Over(m.under(scope, parent).Shorten())
		}
	}
	return made
}

// under gives the chain of frames that f would be, had the whole run been under a scope.
func (m *machine) under(scope core.Scoping, f *frame) *frame {
	if scope == m.strategy.Scoping {
		return f
	}
	held, _ := f.Lookup(m.mixture.twinsVar[0])
	if twins, ok := value.As[*byScope](held); ok {
		return twins[scope]
	}
	return f
}
