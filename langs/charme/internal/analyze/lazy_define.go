package analyze

import "example.com/workbench/langs/charme/internal/core"

// leavesUnforced reports whether a definition may give its variable a thunk. Under call by need or
// by name, a program's own define evaluates its expression but does not force the result.
func (s scope) leavesUnforced(definition, expression core.Expr) bool {
	return s.lazy() && definition.Place().Known() && mayDiffer(expression)
}

// compileDefined analyses the expression of a definition. If that may give a thunk, it runs as a
// call of its own. Whatever would force a thunk in tail position can then see that a definition is
// waiting, however many tail calls later.
func (s scope) compileDefined(definition, expression core.Expr) *instruction {
	if !s.leavesUnforced(definition, expression) {
		return s.compile(expression)
	}
	at := core.At{Span: definition.Place()}
	s.defining = true
	return s.compile(&core.Call{At: at, Operator: &core.Lambda{At: at, Origin: core.Derived, Body: expression}, Strict: true})
}

// returnsToDefinition reports whether the frame's result is that of such a call.
func (f *frame) returnsToDefinition() bool {
	if f.index == 0 {
		for top := range f.machine.rest.all() {
			return top.at.site.defining
		}
	}
	return f.from.site.defining
}
