package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/source"
)

// Programs are full of selectors and predicates of one line. A call of one is analysed like a let
// around its body. The body may wait only for primitives and other such procedures, so inlining it
// does not change how deep a recursion is.

// maxInlinedForms bounds a body, together with those that it leads to.
const maxInlinedForms = 40

// An inlining is a call that was not made, for backtraces to show all the same.
type inlining struct {
	call source.Call
	// replacesFrame says that it is a tail call of the frame's own procedure.
	replacesFrame bool
	outer         *inlining
}

// stillInlined gives the inlined calls that are in progress beneath a call from this position.
func (p *position) stillInlined() *inlining {
	if p.last {
		return p.inlining.outer
	}
	return p.inlining
}

// inlineProcedure gives nil for a call that must be made.
func (s scope) inlineProcedure(call *core.Call) *instruction {
	// Only the outermost body may end in a call that is made, or bodies could nest without end.
	budget := maxInlinedForms
	lambda := s.inlinable(call, s.inlining == nil, &budget)
	if lambda == nil {
		return nil
	}
	if _, global := call.Operator.(*core.GlobalRef); global {
		s.relyOnOperator(call)
	}
	kept := s.kept
	if len(s.freeVariables(lambda)) > 0 {
		kept = s.live // a procedure among them may be inlined in turn, and need others
	}
	return s.bindAll(lambda.Params, s.argumentsOf(call.Operands, call.Strict), kept, func(inside scope) *instruction {
		inside.inlining = &inlining{source.Call{Name: nameOf(lambda), Site: call.Place()}, s.tail, s.stillInlined()}
		inside.last = true
		return inside.compile(lambda.Body)
	})
}

// calleeOf gives the procedure that a call would apply if it ran now, or nil.
func (s scope) calleeOf(call *core.Call) *core.Lambda {
	if operator, ok := call.Operator.(*core.Local); ok {
		if u := s.usage[operator.Var]; u != nil && !u.early {
			return u.lambda
		}
	}
	if _, callee := knownValue[*closure](call.Operator); callee != nil && len(callee.captured) == 0 {
		return callee.Lambda()
	}
	return nil
}

// inlinable gives the callee of a call if its body is fit to be inlined, and otherwise nil. With
// open, that may end in a call of another procedure.
func (s scope) inlinable(call *core.Call, open bool, budget *int) *core.Lambda {
	lambda := s.calleeOf(call)
	if lambda == nil || lambda.Origin != core.User || !isFixed(lambda) || len(lambda.Params) != len(call.Operands) ||
		!call.Place().Known() || s.lazy() {
		return nil
	}
	if !s.isSmall(lambda, lambda.Body, open, budget) ||
		slices.ContainsFunc(s.freeVariables(lambda), func(free *core.Var) bool { return s.find(free) == nil }) {
		return nil
	}
	return lambda
}

// isSmall checks one part of the body of a lambda.
func (s scope) isSmall(lambda *core.Lambda, form core.Expr, open bool, budget *int) bool {
	if *budget--; *budget < 0 {
		return false
	}
	switch form := form.(type) {
	case *core.Lambda, *core.Block, *core.TheEnvironment:
		return false
	case *core.Call:
		_, primitive := knownPrimitive(form)
		if s.calleeOf(form) == lambda || primitive == nil && !open && s.inlinable(form, false, budget) == nil {
			return false
		}
	}
	small := true
	eachPart(form, func(part core.Expr, last bool) { small = small && s.isSmall(lambda, part, open && last, budget) })
	return small
}
