package expand

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// formals is a parameter list, taken apart as a core.Lambda wants it.
type formals struct {
	names              []*syntax.Node
	required, optional int
	rest               bool
}

func (f form) formals(node *syntax.Node) formals {
	list := f.open(node)
	if list.Shape != syntax.List {
		return formals{names: []*syntax.Node{f.name(node)}, rest: true}
	}
	var result formals
	items, rest := list.Items, list.Tail
	if last := len(items) - 1; rest == nil && last > 0 && symbolName(items[last-1]) == "#!rest" {
		items, rest = items[:last-1], items[last]
	}
	count := &result.required
	for _, item := range items {
		f.requireOf(item, symbolName(item) != "#!rest")
		if isKeywordArgument(item) {
			refuse(item, "A keyword argument such as "+symbolName(item))
		}
		if symbolName(item) == "#!optional" {
			count = &result.optional
			continue
		}
		result.names = append(result.names, f.name(item))
		*count++
	}
	if rest != nil {
		result.names, result.rest = append(result.names, f.name(rest)), true
	}
	return result
}

// symbolName gives "" for anything but a symbol.
func symbolName(node *syntax.Node) string {
	if name, ok := node.Datum.Symbol(); ok {
		return name.String()
	}
	return ""
}

func (f form) lambda() core.Expr { return f.procedure(f.operands[0], f.operands[1:]) }

func (f form) namedLambda() core.Expr {
	header := f.open(f.operands[0])
	f.requireOf(header, header.Shape == syntax.List && len(header.Items) > 0)
	name := f.identifier(f.name(header.Items[0])).Name
	return nameProcedure(f.procedure(header.From(1), f.operands[1:]), name)
}

// bodyFrom gives a function that expands the operands from first on as a body.
func (f form) bodyFrom(first int) func(*scope) core.Expr {
	return func(s *scope) core.Expr { return s.body(f.node, f.operands[first:]) }
}

// procedure makes a lambda that was written as one.
func (f form) procedure(parameters *syntax.Node, body []*syntax.Node) *core.Lambda {
	names, statements := f.withDefaults(parameters, body)
	lambda := f.derivedLambda(f.formals(names), func(s *scope) core.Expr { return f.afterPause(s.body(f.node, statements)) })
	switch {
	case f.author == user:
		lambda.Origin, lambda.Scope = core.User, f.scope
		lambda.Source = func() value.Value { return f.lambdaNode(parameters, body).Value() }
	case f.author == strictLibrary && f.runtime.Strategy.Lazy():
		forceParameters(lambda)
	}
	return lambda
}

// lambdaNode writes a lambda expression.
func (f form) lambdaNode(parameters *syntax.Node, body []*syntax.Node) *syntax.Node {
	return f.writing("lambda", append([]*syntax.Node{parameters}, body...)...)
}

// writing writes a use of a built-in. Its mark makes it that whatever the program has made of the name.
func (f form) writing(builtin string, operands ...*syntax.Node) *syntax.Node {
	head := syntax.NewLeaf(f.node.Span, value.Intern(builtin).Value())
	head.Mark = &renaming{scope: f.builtins.namespace.scope}
	return syntax.NewList(f.node.Span, append([]*syntax.Node{head}, operands...), nil)
}

// derivedLambda makes a lambda that a derived form needs.
func (f form) derivedLambda(formals formals, expandBody func(*scope) core.Expr) *core.Lambda {
	f.descend(f.node, 1)
	defer f.ascend(1)
	inner := f.extend()
	for _, name := range formals.names {
		inner.newLocal(name)
	}
	lambda := f.thunk(expandBody(inner))
	lambda.Params, lambda.Required, lambda.Optional, lambda.Rest = inner.vars, formals.required, formals.optional, formals.rest
	return lambda
}

// thunk wraps an expression in a procedure without parameters.
func (f form) thunk(body core.Expr) *core.Lambda {
	lambda := &core.Lambda{At: f.here(), Body: body, Origin: core.Derived}
	if f.author != user {
		lambda.Origin = core.Library
	}
	return lambda
}

// forceParameters makes a procedure of the library evaluate its operands on entry, and once only.
func forceParameters(lambda *core.Lambda) {
	if len(lambda.Params) == 0 {
		return
	}
	forced := &core.Let{Vars: lambda.Params, Body: lambda.Body, Strict: true}
	lambda.Params, lambda.Body = nil, forced
	for _, v := range forced.Vars {
		delayed := &core.Var{Name: v.Name, Hidden: true}
		lambda.Params = append(lambda.Params, delayed)
		forced.Values = append(forced.Values, &core.Local{Var: delayed})
	}
}

// nameProcedure gives an anonymous procedure the name of the variable that it is bound to.
func nameProcedure(expr core.Expr, name value.Symbol) core.Expr {
	switch expr := expr.(type) {
	case *core.Lambda:
		if expr.Name == "" {
			expr.Name = name.String()
		}
	case *core.Call:
		if operator, ok := expr.Operator.(*core.GlobalRef); ok && operator.Global.Name.String() == caseLambdaMaker {
			for _, clause := range expr.Operands {
				nameProcedure(clause, name)
			}
		}
	}
	return expr
}

const caseLambdaMaker = "%case-lambda"

func (f form) caseLambda() core.Expr {
	clauses := make([]core.Expr, len(f.operands))
	for i, operand := range f.operands {
		clause := f
		clause.operands = f.list(operand, 2, many)
		clauses[i] = clause.lambda()
	}
	return f.callBuiltin(caseLambdaMaker, clauses...)
}
