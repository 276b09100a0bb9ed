package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// leavesUnforced reports whether a definition may give its variable a thunk. Under call by need or
// by name, a program's own define evaluates its expression but does not force the result.
func (s scope) leavesUnforced(definition, expression core.Expr) bool {
	return s.lazy() && definition.Place().Known() && mayDiffer(expression)
}

// definedValue analyses the expression of a definition.
func (s scope) definedValue(definition, expression core.Expr) node {
	if !s.leavesUnforced(definition, expression) {
		return s.inner().compile(expression)
	}
	at := core.At{Span: definition.Place()}
	call := &core.Call{At: at, Operator: &core.Lambda{At: at, Origin: core.Derived, Body: expression}}
	return &unforced{s.inner().compile(call)}
}

// unforced runs the expression of a definition as a call of its own. Whatever would force a thunk
// in tail position can then see that a definition is waiting, however many tail calls later.
type unforced struct {
	call node
}

func (n *unforced) eval(f *frame) value.Value {
	f.defining = true
	v := n.call.eval(f)
	f.defining = false
	if v.IsZero() {
		return f.wait(n)
	}
	return v
}

func (*unforced) resume(_ *frame, v value.Value, _ []value.Value) value.Value { return v }

// returnsToDefinition reports whether the frame's result goes to an [unforced].
func (f *frame) returnsToDefinition() bool {
	m := f.machine
	if f.index > 0 {
		return m.frames[f.index-1].defining
	}
	for top := range m.rest.all() {
		_, waits := top.waiter.(*unforced)
		return waits
	}
	return false
}
