package machine

import (
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// A mixing is what is needed when the strategy gives single sites a scope of their own. A site is a
// variable with its colon, or the call of a primitive that uses a variable by name. Code that the
// program built has no text, and counts as part of the call that last prepared any.
type mixing struct {
	scopes  map[source.Span]env.Scope
	builder source.Span
}

// scopeInForce is the scope for a use of a variable by the latest site.
func (m *Machine) scopeInForce() env.Scope {
	if m.mixing == nil {
		return m.scoping
	}
	span := m.site.span
	if !span.Known() {
		span = m.mixing.builder
	}
	scope, known := m.mixing.scopes[span]
	if !known {
		scope = scopeOf(m.host.Strategy.At(span))
		m.mixing.scopes[span] = scope
	}
	return scope
}

// visit makes a use of a variable the latest site, where that decides its scope.
func (m *Machine) visit(at *site) {
	if m.mixing != nil {
		m.site = at
	}
}

// preparing is told of each list that is about to be taken as code.
func (m *Machine) preparing(list *value.Pair) {
	if m.mixing == nil || !m.site.span.Known() || list.IsRing() {
		return
	}
	for link := list; link != nil; link = link.Rest {
		if !link.Span().Known() {
			m.mixing.builder = m.site.span
			return
		}
	}
}

// VariableSites lists what may be sites in a line, and in the lists inside it. In a title, only
// those lists are code.
func (m *Machine) VariableSites(line *value.Pair, isTitle bool) (sites []source.Span) {
	var waiting []*value.Pair
	for waiting = append(waiting, line); len(waiting) > 0; waiting, isTitle = waiting[1:], false {
		tokens := m.habits.Syntax.Tokenize(waiting[0])
		for i, token := range tokens {
			if list, _ := token.Value.List(); list != nil {
				waiting = append(waiting, list)
			}
			if isTitle || token.Kind != reader.Variable && (token.Kind != reader.Name || !m.mayUseVariables(token.Text)) {
				continue
			}
			// The text of a call in parentheses starts with them.
			for open := i - 1; token.Kind == reader.Name && open >= 0 && tokens[open].Kind == reader.Open; open-- {
				sites = append(sites, tokens[open].Span.Through(token.Span))
			}
			sites = append(sites, token.Span)
		}
	}
	slices.SortFunc(sites, func(a, b source.Span) int { return int(a.Start - b.Start) })
	return sites
}

// mayUseVariables reports whether a call of a name may find a variable or run built code. For a
// primitive it goes by what its help calls its inputs.
func (m *Machine) mayUseVariables(name string) bool {
	symbol := m.Intern(name)
	switch {
	case symbol.procedure != nil:
		return symbol.procedure.Macro
	case symbol.primitive == nil:
		return true // it may be a getter or a setter
	}
	for input := range strings.FieldsSeq(symbol.primitive.Inputs) {
		switch strings.Trim(input, "[]") {
		case "name", "names", "contents", "instructions", "condition", "template", "template1", "clauses", "call":
			return true
		}
	}
	return symbol.Name == "`"
}
