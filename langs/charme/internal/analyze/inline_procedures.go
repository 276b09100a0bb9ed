package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// Programs are full of selectors and predicates of one line. A call of one is analysed as a copy of
// its body, with the operands in place of the parameters. The body may call only primitives and
// other such procedures, so it is never waiting beneath another call, and only an error in the copy
// itself needs to know about it.

// maxInlinedForms bounds a copy, together with those that it leads to.
const maxInlinedForms = 32

// An inlining is what a backtrace would show for a place in a copy, had the calls been made.
type inlining struct {
	calls []source.Call // innermost first
	// replacesFrame says that the outermost of them is a tail call.
	replacesFrame bool
	// last says that the place is in tail position in the innermost.
	last bool
}

// inlineProcedure analyses the copy for a call, or gives nil. tail says whether that is a tail call.
// compile analyses the copy, and redefined what is done instead once the procedure has changed.
func (s scope) inlineProcedure(call *core.Call, tail bool, compile func(core.Expr) node, redefined func() node) node {
	budget := maxInlinedForms
	body, global := s.copyFor(call, tail, &budget)
	switch {
	case body == nil:
		return nil
	case global == nil:
		return compile(body)
	}
	return withGuard(compile(body), global.Unchanged(), s.laterCode(redefined))
}

// calleeOf gives the procedure that a call would apply if it ran now, or nil, and its variable if
// that is global.
func (s scope) calleeOf(call *core.Call) (*core.Lambda, *core.Global) {
	switch operator := call.Operator.(type) {
	case *core.Local:
		if u := s.usage[operator.Var]; u != nil && !u.early {
			return u.lambda, nil
		}
	case *core.GlobalRef:
		callee, ok := value.As[*closure](operator.Global.Cell.Value)
		if ok && len(callee.captured) == 0 && !operator.Global.Volatile {
			return callee.Lambda(), operator.Global
		}
	}
	return nil, nil
}

// copyFor gives nil if the call cannot be inlined.
func (s scope) copyFor(call *core.Call, tail bool, budget *int) (core.Expr, *core.Global) {
	lambda, global := s.calleeOf(call)
	if lambda == nil || lambda.Origin != core.User || !isFixed(lambda) || len(lambda.Params) != len(call.Operands) ||
		!call.Place().Known() || s.lazy() || s.runtime.Strategy.RightToLeft {
		return nil, nil
	}
	if _, bare := lambda.Body.(*core.Local); bare {
		return nil, nil // its operand would become a tail call
	}
	c := copier{scope: s, params: lambda.Params, operands: call.Operands, budget: budget}
	c.within = inlining{calls: []source.Call{{Name: nameOf(lambda), Site: call.Place()}}, replacesFrame: tail}
	if around := s.inlinings[call]; around != nil {
		outer := around.calls
		if around.last {
			outer = outer[1:]
		}
		c.within = inlining{calls: append(c.within.calls, outer...), replacesFrame: around.replacesFrame}
	}
	for i, operand := range call.Operands {
		if !s.isPlain(operand) {
			c.pending = append(c.pending, i)
		}
	}
	if body := c.copy(lambda.Body, true); !c.failed && len(c.pending) == 0 {
		return body, global
	}
	return nil, nil
}

// isPlain reports whether it makes no difference when an operand is evaluated, or how often.
func (s scope) isPlain(operand core.Expr) bool {
	_, literal := operand.(*core.Constant)
	return literal || s.unboxed(operand) != nil
}

// A copier goes through a body in the order of evaluation.
type copier struct {
	scope
	params   []*core.Var
	operands []core.Expr
	// pending has the positions of the operands that are not plain. The body must use each of them
	// once, in order, before it does anything else.
	pending []int
	within  inlining
	budget  *int
	failed  bool
}

func (c *copier) copy(form core.Expr, last bool) core.Expr {
	if *c.budget--; *c.budget < 0 || c.failed {
		return c.refuse(form)
	}
	switch form := form.(type) {
	case *core.Constant:
		return form
	case *core.Local:
		return c.copyVariable(form, last)
	case *core.GlobalRef:
		return c.action(new(*form), last)
	case *core.If:
		test := c.copy(form.Test, false)
		c.require(len(c.pending) == 0)
		return &core.If{At: form.At, Test: test, Then: c.copy(form.Then, last), Else: c.copy(form.Else, last)}
	case *core.Or:
		first := c.copy(form.First, false)
		c.require(len(c.pending) == 0)
		return &core.Or{At: form.At, First: first, Rest: c.copy(form.Rest, last)}
	case *core.Call:
		return c.copyCall(form, last)
	}
	return c.refuse(form)
}

func (c *copier) copyVariable(form *core.Local, last bool) core.Expr {
	switch i := slices.Index(c.params, form.Var); {
	case i < 0 && c.find(form.Var) != nil:
		return c.action(new(*form), last)
	case i >= 0 && c.isPlain(c.operands[i]):
		return c.operands[i]
	case len(c.pending) > 0 && c.pending[0] == i:
		c.pending = c.pending[1:]
		return c.operands[i]
	}
	return c.refuse(form)
}

func (c *copier) copyCall(form *core.Call, last bool) core.Expr {
	call := &core.Call{At: form.At, Operator: form.Operator, Strict: form.Strict}
	for _, operand := range form.Operands {
		call.Operands = append(call.Operands, c.copy(operand, false))
	}
	c.action(call, last)
	if _, primitive := knownPrimitive(call); primitive == nil && !c.failed {
		// Should the inner procedure be redefined, the call must be able to reach its variable.
		if local, ok := call.Operator.(*core.Local); ok && c.find(local.Var) == nil {
			return c.refuse(form)
		}
		inner, _ := c.copyFor(call, false, c.budget)
		c.require(inner != nil)
	}
	return call
}

// action notes a copied form that may fail or have an effect.
func (c *copier) action(form core.Expr, last bool) core.Expr {
	if c.require(len(c.pending) == 0); !c.failed {
		c.inlinings[form] = &inlining{calls: c.within.calls, replacesFrame: c.within.replacesFrame, last: last}
	}
	return form
}

func (c *copier) require(condition bool) { c.failed = c.failed || !condition }

func (c *copier) refuse(form core.Expr) core.Expr {
	c.failed = true
	return form
}

// withGuard makes a node give way to redefined once a guard fails. If the node starts with a
// primitive, the guard that it tests anyway can do that.
func withGuard(n node, guard *core.Guard, redefined *code) node {
	var first any = n
	if c, ok := n.(*code); ok {
		first = c.statement
	}
	if call, ok := first.(interface{ alsoGuard(*core.Guard, *code) }); ok {
		call.alsoGuard(guard, redefined)
		return n
	}
	return &code{statement: &guarded{guard, *codeOf(n), redefined}}
}

func (n *primitiveCall) alsoGuard(guard *core.Guard, redefined *code) {
	n.unchanged, n.redefined = n.unchanged.And(guard), redefined
}

type guarded struct {
	unchanged *core.Guard
	inner     code
	redefined *code
}

func (n *guarded) alsoGuard(guard *core.Guard, redefined *code) {
	n.unchanged, n.redefined = n.unchanged.And(guard), redefined
}

func (n *guarded) run(*frame) *code {
	if n.unchanged.Holds {
		return &n.inner
	}
	return n.redefined
}
