package analyze

import "example.com/workbench/langs/charme/internal/core"

// eachPart visits the immediate subexpressions of a form, in the order in which they are written.
// last marks those whose value is the value of the form itself.
func eachPart(form core.Expr, visit func(part core.Expr, last bool)) {
	inner := func(parts ...core.Expr) {
		for _, part := range parts {
			if part != nil {
				visit(part, false)
			}
		}
	}
	body := func(parts []core.Expr) {
		inner(parts[:len(parts)-1]...)
		visit(parts[len(parts)-1], true)
	}
	switch form := form.(type) {
	case *core.SetLocal:
		inner(form.Value)
	case *core.SetGlobal:
		inner(form.Value)
	case *core.DefineGlobal:
		inner(form.Value)
	case *core.Define:
		inner(form.Value)
	case *core.Lambda:
		inner(form.Body)
	case *core.If:
		inner(form.Test)
		visit(form.Then, true)
		visit(form.Else, true)
	case *core.Or:
		inner(form.First)
		visit(form.Rest, true)
	case *core.Case:
		inner(form.Key)
		for _, clause := range form.Clauses {
			visit(clause.Body, true)
		}
		visit(form.Else, true)
	case *core.Sequence:
		body(form.Body)
	case *core.Block:
		body(form.Body)
	case *core.Let:
		inner(form.Values...)
		visit(form.Body, true)
	case *core.Call:
		inner(form.Operator)
		inner(form.Operands...)
	}
}

// namedLet recognises the call that a named let stands for, and rewrites it as the block that it
// equally stands for: ((letrec ((f …)) f) x) is (letrec ((f …)) (f x)).
func namedLet(call *core.Call) (*core.Block, bool) {
	block, ok := call.Operator.(*core.Block)
	if !ok || len(block.Body) != 2 {
		return nil, false
	}
	if _, ok := block.Body[1].(*core.Local); !ok || definedLambda(block.Body[0]) == nil {
		return nil, false
	}
	inner := *call
	inner.Operator = block.Body[1]
	return &core.Block{At: block.At, Vars: block.Vars, Body: []core.Expr{block.Body[0], &inner}}, true
}

// definedLambda gives the lambda of a form that defines a procedure which is never reassigned.
func definedLambda(form core.Expr) *core.Lambda {
	if definition, ok := form.(*core.Define); ok && !definition.Var.Assigned {
		lambda, _ := definition.Value.(*core.Lambda)
		return lambda
	}
	return nil
}

// isInert reports whether a form defines a procedure or a constant, and so runs no code.
func isInert(form core.Expr) bool {
	definition, ok := form.(*core.Define)
	return ok && !mayDiffer(definition.Value)
}

// isFixed reports whether a procedure takes just one number of arguments.
func isFixed(lambda *core.Lambda) bool { return lambda.Optional == 0 && !lambda.Rest }
