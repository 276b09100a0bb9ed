package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// The nodes in this file are the short cuts for a call of a closure with up to four operands: the
// values wait in Go variables and go straight into the callee's slots. They repeat each other
// because a shared function would cost a Go call, which is a fifth of the time of the whole.

// maxFixed is how many operands a short cut keeps in Go variables.
const maxFixed = 4

// A fixedCall is what the short cuts share. Each of call0 to call4 and [tailCall] is one.
type fixedCall struct {
	// known is the callee for as long as unchanged is true. Only a global variable's is remembered.
	known     *closure
	unchanged *bool
	// args copies the operands after the operator, but see [fixedCall.hasten].
	args  [maxFixed]operand
	count int
	// global is the operator, if it is a global variable whose value has yet to be remembered.
	global *core.Global
	call
}

// specialise gives the short cut for a call, or the call itself if there is none.
func specialise(general *call, operator core.Expr) node {
	count := len(general.operands) - 1
	if count > maxFixed || general.reversed {
		return general
	}
	n := fixedCall{call: *general, count: count, unchanged: new(false)}
	copy(n.args[:], general.operands[1:])
	if variable, ok := operator.(*core.GlobalRef); ok && !variable.Global.Volatile {
		n.global = variable.Global
	}
	if n.site.tail {
		return &code{statement: (*tailCall)(&n)}
	}
	if sum, ok := n.args[0].node.(*addConstantLeaf); ok && count == 1 && n.global != nil {
		return &callOnIncrement{n, sum.addConstant}
	}
	return [...]node{(*call0)(&n), (*call1)(&n), (*call2)(&n), (*call3)(&n), (*call4)(&n)}[count]
}

// lookUp evaluates the operator. If that is not a closure with the right number of parameters, it
// makes the whole call, and gives nil and the result. A global variable's closure is remembered
// only once: a variable that has changed is likely to change again.
func (n *fixedCall) lookUp(f *frame) (*closure, value.Value) {
	operator := n.operands[0].eval(f)
	callee, ok := operator.Object().(*closure)
	if !ok || callee.procedure.arity != n.count {
		return nil, n.callAny(f, operator)
	}
	switch {
	case n.global != nil && value.Is[*closure](n.global.Cell.Value): // and not a thunk of one
		n.known, n.unchanged = callee, n.global.Unchanged()
		n.hasten(f.machine.runtime.Strategy)
		n.global = nil
	case n.known != nil:
		n.known = nil
		copy(n.args[:], n.operands[1:]) // undo hasten
	}
	return callee, none()
}

// callAny goes on from the value of the operator, whatever that is. It may be none.
func (n *fixedCall) callAny(f *frame, operator value.Value) value.Value {
	if operator.IsZero() || n.strict != nil {
		return n.withOperator(f, operator)
	}
	if args := n.few(f, n.operands[1:], operator); args != nil {
		return f.apply(&n.site, operator, args)
	}
	return none()
}

type call0 fixedCall

func (c *call0) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.known
	if !*n.unchanged {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	g, caller := f.next, n.site.blame(f)
	if f.meter.Tick() || g == nil {
		return n.goOn(f, value.Of(callee))
	}
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

type call1 fixedCall

func (c *call1) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.known
	if !*n.unchanged {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	w := n.args[0].eval(f)
	if w.IsZero() {
		return n.wait(f, value.Of(callee))
	}
	g, caller := f.next, n.site.blame(f)
	if f.meter.Tick() || g == nil {
		return n.goOn(f, value.Of(callee), w)
	}
	g.near[0] = w
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

// callOnIncrement is (f (- n 1)), the step of most recursion on numbers.
type callOnIncrement struct {
	fixedCall
	sum addConstant
}

func (n *callOnIncrement) eval(f *frame) value.Value {
	a, small := n.sum.x.local(f).Int()
	callee, g, caller := n.known, f.next, n.site.blame(f)
	if !small || !hasHeadroom(a) || !*n.sum.unchanged || !*n.unchanged || g == nil || f.meter.Tick() {
		return (*call1)(&n.fixedCall).eval(f)
	}
	g.near[0] = value.Int(a + n.sum.k)
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

type call2 fixedCall

func (c *call2) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.known
	if !*n.unchanged {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	w := n.args[0].eval(f)
	if w.IsZero() {
		return n.wait(f, value.Of(callee))
	}
	x := n.args[1].eval(f)
	if x.IsZero() {
		return n.wait(f, value.Of(callee), w)
	}
	g, caller := f.next, n.site.blame(f)
	if f.meter.Tick() || g == nil {
		return n.goOn(f, value.Of(callee), w, x)
	}
	g.near[0], g.near[1] = w, x
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

type call3 fixedCall

func (c *call3) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.known
	if !*n.unchanged {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	w := n.args[0].eval(f)
	if w.IsZero() {
		return n.wait(f, value.Of(callee))
	}
	x := n.args[1].eval(f)
	if x.IsZero() {
		return n.wait(f, value.Of(callee), w)
	}
	y := n.args[2].eval(f)
	if y.IsZero() {
		return n.wait(f, value.Of(callee), w, x)
	}
	g, caller := f.next, n.site.blame(f)
	if f.meter.Tick() || g == nil {
		return n.goOn(f, value.Of(callee), w, x, y)
	}
	g.near[0], g.near[1], g.near[2] = w, x, y
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

type call4 fixedCall

func (c *call4) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.known
	if !*n.unchanged {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	w := n.args[0].eval(f)
	if w.IsZero() {
		return n.wait(f, value.Of(callee))
	}
	x := n.args[1].eval(f)
	if x.IsZero() {
		return n.wait(f, value.Of(callee), w)
	}
	y := n.args[2].eval(f)
	if y.IsZero() {
		return n.wait(f, value.Of(callee), w, x)
	}
	z := n.args[3].eval(f)
	if z.IsZero() {
		return n.wait(f, value.Of(callee), w, x, y)
	}
	g, caller := f.next, n.site.blame(f)
	if f.meter.Tick() || g == nil {
		return n.goOn(f, value.Of(callee), w, x, y, z)
	}
	g.near[0], g.near[1], g.near[2], g.near[3] = w, x, y, z
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}
