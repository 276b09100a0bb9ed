package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// force gives the value of v, which may be a thunk.
func (f *frame) force(from *site, v value.Value) value.Value {
	thunk, ok := v.Thunk()
	if !ok {
		return v
	}
	if !thunk.Result.IsZero() {
		return thunk.Result
	}
	return f.runThunk(from, thunk)
}

// runThunk runs a thunk as a non-tail call, and remembers its value.
func (f *frame) runThunk(from *site, thunk *value.Thunk) value.Value {
	if from.tail && f.returnsToDefinition() {
		return value.Of(thunk)
	}
	head, variables := thunk.Code.(delayed).parts()
	if half := head.maker.half; half != nil {
		if v := half.of(variables[0]); !v.IsZero() {
			return head.keep(f, v, variables)
		}
	}
	callee, g := &head.maker.closure, f.next
	var v value.Value
	if g == nil || f.meter.Tick() {
		v = f.enter(from.returning(), callee, variables)
	} else {
		g.closure, g.caller = callee, from.blame(f)
		for i, variable := range variables {
			*g.place(slot(i)) = variable
		}
		if v = callee.procedure.body.last(g).eval(g); v.IsZero() {
			v = f.await(g, from)
		}
	}
	if v.IsZero() {
		return f.wait(head)
	}
	return head.keep(f, v, variables)
}

func (t *thunkHead) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	_, variables := t.Code.(delayed).parts()
	return t.keep(f, v, variables)
}

// keep remembers the first value that the thunk gives, if it is passed by need.
func (t *thunkHead) keep(f *frame, v value.Value, variables []value.Value) value.Value {
	if f.machine.runtime.Strategy.Passing == core.ByName {
		return v
	}
	if t.Result.IsZero() {
		t.Result = v
		for i := range variables {
			variables[i] = none()
		}
	}
	return t.Result
}

// lazyLocal is a variable that may hold a thunk.
type lazyLocal struct {
	address
	site site
}

func (n *lazyLocal) eval(f *frame) value.Value {
	place := n.place(f)
	thunk, ok := place.Thunk()
	if !ok {
		return *place
	}
	if thunk.Result.IsZero() {
		return f.runThunk(&n.site, thunk)
	}
	*place = thunk.Result
	return thunk.Result
}

// forcing wraps a node that may give a thunk, and never makes a tail call.
func (s scope) forcing(form core.Expr, inner node) node {
	if !s.lazy() {
		return inner
	}
	return &forced{inner: inner, site: s.siteOf(form)}
}

type forced struct {
	inner node
	site  site
}

func (n *forced) eval(f *frame) value.Value {
	v := n.inner.eval(f)
	if v.IsZero() {
		return f.wait(n)
	}
	return f.force(&n.site, v)
}

func (n *forced) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	return f.force(&n.site, v)
}
