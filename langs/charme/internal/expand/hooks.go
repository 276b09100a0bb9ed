package expand

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

const parallelExecute = "parallel-execute"

// hooks are calls of the library that go into the code of a program that needs them, and of no other.
// A file is searched for the need beforehand. At the prompt it may come late, and then the top-level
// procedures are defined again.
type hooks struct {
	// pauses are the points at which parallel-execute may switch to another process.
	pauses bool
	// callers pass on the environment of each call, for a procedure that mu made.
	callers bool
	// mus holds the text of each of those procedures.
	mus map[*core.Lambda]form
	// procedures are the top-level definitions of procedures so far.
	procedures map[*core.Global]definedProcedure
}

type definedProcedure struct {
	home   *Namespace
	node   *syntax.Node
	lambda *core.Lambda
}

func (n *Namespace) noteProcedure(node *syntax.Node, expr core.Expr) {
	if n.author != user || n.outer != nil || !DefinesProcedure(expr) {
		return
	}
	if n.hooks.procedures == nil {
		n.hooks.procedures = map[*core.Global]definedProcedure{}
	}
	definition := expr.(*core.DefineGlobal)
	n.hooks.procedures[definition.Global] = definedProcedure{n, node, definition.Value.(*core.Lambda)}
}

func (x *Expander) needPauses(node *syntax.Node)  { x.need(&x.hooks.pauses, node) }
func (x *Expander) needCallers(node *syntax.Node) { x.need(&x.hooks.callers, node) }

func (x *Expander) need(hook *bool, node *syntax.Node) {
	if *hook {
		return
	}
	*hook = true
	earlier := x.hooks.procedures
	x.hooks.procedures = nil
	for global, defined := range earlier {
		if current, ok := value.As[core.Compound](global.Cell.Value); ok && current.Lambda() == defined.lambda {
			// One that has lost its meaning, as when a macro has changed, stays as it is.
			_ = x.attempt(node, func() { defined.home.run(defined.node) })
		}
	}
}

// afterPause is for the body of a procedure or a loop, so that no process can keep the others waiting.
func (f form) afterPause(body core.Expr) core.Expr {
	if !f.hooks.pauses || f.author != user {
		return body
	}
	return sequenceOf(f.here(), f.callBuiltin("%pause"), body)
}

// withPausesInside is for the new value of a set!. Other processes may run after each variable is
// read, and before the result is stored.
func (f form) withPausesInside(expr core.Expr) core.Expr {
	if !f.hooks.pauses || f.author != user {
		return expr
	}
	switch expr := expr.(type) {
	case *core.Constant, *core.Lambda:
		return expr
	case *core.Call:
		if isBuiltin(expr.Operator) {
			for i, operand := range expr.Operands {
				expr.Operands[i] = f.withPausesInside(operand)
			}
		}
	}
	return f.callBuiltin("%paused", expr)
}

func isBuiltin(operator core.Expr) bool {
	reference, ok := operator.(*core.GlobalRef)
	return ok && reference.Global.Builtin
}

// mu makes an ordinary procedure, and remembers its text. At each call that is made a procedure
// again, in the environment of the caller.
func (f form) mu() core.Expr {
	f.needCallers(f.node)
	lambda := f.procedure(f.operands[0], f.operands[1:])
	if f.hooks.mus == nil {
		f.hooks.mus = map[*core.Lambda]form{}
	}
	f.hooks.mus[lambda] = f
	return lambda
}

// DynamicCode gives a lambda expression for a procedure that mu made, and nil for any other value.
func (x *Expander) DynamicCode(v value.Value) *syntax.Node {
	procedure, ok := value.As[core.Compound](v)
	if !ok {
		return nil
	}
	f, ok := x.hooks.mus[procedure.Lambda()]
	if !ok {
		return nil
	}
	name := syntax.NewLeaf(f.node.Span, value.Intern(procedure.ProcedureName()).Value())
	header := syntax.NewList(f.node.Span, []*syntax.Node{name}, f.operands[0])
	return f.writing("named-lambda", append([]*syntax.Node{header}, f.operands[1:]...)...)
}

// revealCaller lets the procedure that a call calls, itself or through the library, see where it stands.
func (f form) revealCaller(call *core.Call) core.Expr {
	if !f.hooks.callers || f.author != user {
		return call
	}
	called := &call.Operator
	if slices.Contains([]string{"apply", "filter", "for-each", "map", "reduce"}, symbolName(f.node.Items[0])) && isBuiltin(*called) && len(call.Operands) > 0 {
		called = &call.Operands[0]
	}
	if !isBuiltin(*called) {
		*called = f.callBuiltin("%called-from", *called, f.theEnvironment())
	}
	return call
}
