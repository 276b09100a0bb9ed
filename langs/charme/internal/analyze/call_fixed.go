package analyze

import (
	"math"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// The nodes in this file are the short cuts for a call of a closure with up to four operands: the
// values wait in Go variables and go straight into the callee's slots. They repeat each other
// because a shared function would cost a Go call, which is a fifth of the time of the whole.

// maxFixed is how many operands a short cut keeps in Go variables.
const maxFixed = 4

// A fixedCall is what the short cuts share. It is itself the one for any number of operands but one.
type fixedCall struct {
	// known is the callee for as long as unchanged is true. Only a global variable's is remembered.
	known     *closure
	unchanged *core.Guard
	// args copies the operands after the operator, but see [fixedCall.hasten].
	args  [maxFixed]operand
	count int
	lazy  bool
	// global is the operator, if it is a global variable whose value has yet to be remembered.
	global *core.Global
	// variable is the operator, if that is a local variable without a box. Otherwise arity is one
	// that no procedure has.
	variable address
	arity    int
	call
}

// specialise gives the short cut for a call, or the general node if there is none.
func (s scope) specialise(form *core.Call) node {
	general, count := s.compileGeneralCall(form), len(form.Operands)
	if count > maxFixed || general.reversed {
		return general
	}
	n := &fixedCall{call: *general, count: count, lazy: s.lazy(), unchanged: new(core.Guard), arity: math.MaxInt}
	copy(n.args[:], general.operands[1:])
	if variable, ok := form.Operator.(*core.GlobalRef); ok && !variable.Global.Volatile {
		n.global = variable.Global
	}
	if b := s.unboxed(form.Operator); b != nil && (b.captured || b.slot < nearSlots) {
		n.variable, n.arity = b.address, count
	}
	sum, increments := n.args[0].node.(*addConstantLeaf)
	switch {
	case n.site.tail:
		return &code{statement: (*tailCall)(n)}
	case count == 1 && increments && n.global != nil:
		return &callOnIncrement{*n, sum.addConstant}
	case count == 1:
		return (*call1)(n)
	}
	return n
}

// callee gives the closure to call, or nil if finding out takes [fixedCall.lookUp].
func (n *fixedCall) callee(f *frame) *closure {
	if n.unchanged.Holds {
		return n.known
	}
	operator := &f.near[n.variable.slot&(nearSlots-1)]
	if n.variable.captured {
		operator = &f.closure.captured[n.variable.slot]
	}
	if callee, ok := operator.Object().(*closure); ok && callee.procedure.arity == n.arity {
		return callee
	}
	return nil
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
	args := n.few(f, n.operands[1:], operator)
	if args == nil {
		return none()
	}
	primitive, ok := operator.Object().(*core.Primitive)
	if ok && primitive.Control == core.Plain && primitive.Accepts(n.count) && !n.lazy {
		return f.runPrimitive(&n.site, primitive, args)
	}
	return f.apply(&n.site, operator, args)
}

type call1 fixedCall

func (c *call1) eval(f *frame) value.Value {
	n := (*fixedCall)(c)
	callee := n.callee(f)
	if callee == nil {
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
	if !small || !hasHeadroom(a) || !n.sum.unchanged.Holds || !n.unchanged.Holds || g == nil || f.meter.Tick() {
		return (*call1)(&n.fixedCall).eval(f)
	}
	g.near[0] = value.Int(a + n.sum.k)
	g.closure, g.caller = callee, caller
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}

func (n *fixedCall) eval(f *frame) value.Value {
	callee := n.callee(f)
	if callee == nil {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return result
		}
	}
	g := f.next
	if f.meter.Tick() || g == nil {
		return n.callAny(f, value.Of(callee))
	}
	if n.count > 0 {
		w := n.args[0].eval(f)
		if w.IsZero() {
			return n.wait(f, value.Of(callee))
		}
		x := n.args[1].eval(f)
		if x.IsZero() {
			return n.wait(f, value.Of(callee), w)
		}
		if n.count > 2 {
			y := n.args[2].eval(f)
			if y.IsZero() {
				return n.wait(f, value.Of(callee), w, x)
			}
			if n.count > 3 {
				z := n.args[3].eval(f)
				if z.IsZero() {
					return n.wait(f, value.Of(callee), w, x, y)
				}
				g.near[3] = z
			}
			g.near[2] = y
		}
		g.near[0], g.near[1] = w, x
	}
	g.closure, g.caller = callee, n.site.blame(f)
	if v := callee.procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, &n.site)
}
