package expand

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
)

func (f form) do() core.Expr {
	var names, steps []*syntax.Node
	var initial []core.Expr
	for _, variable := range f.list(f.operands[0], 0, many) {
		parts := f.list(variable, 2, 3)
		step := parts[0]
		if len(parts) == 3 {
			step = parts[2]
		}
		names, steps = append(names, f.name(parts[0])), append(steps, step)
		initial = append(initial, f.expression(parts[1]))
	}
	exit := f.list(f.operands[1], 1, many)
	loop := hidden("do")
	lambda := f.derivedLambda(formals{names: names, required: len(names)}, func(s *scope) core.Expr {
		return f.branch(s.expression(exit[0]), s.body(f.operands[1], exit[1:]), f.in(s).repeat(loop, f.operands[2:], steps))
	})
	return f.strictCall(f.recursive(loop, lambda), initial...)
}

// repeat runs the commands of a loop, and then goes round again with the values of steps.
func (f form) repeat(loop *core.Var, commands, steps []*syntax.Node) core.Expr {
	var exprs []core.Expr
	if len(commands) > 0 {
		exprs = append(exprs, f.body(f.node, commands))
	}
	return f.afterPause(sequenceOf(f.here(), append(exprs, f.strictCall(f.local(loop), f.expressions(steps)...))...))
}

func (f form) while() core.Expr {
	loop := hidden("while")
	round := f.branch(f.expression(f.operands[0]), f.repeat(loop, f.operands[1:], nil), f.unspecified())
	return f.strictCall(f.recursive(loop, f.thunk(round)))
}

func (f form) until() core.Expr {
	loop := hidden("until")
	round := f.branch(f.expression(f.operands[0]), f.unspecified(), f.repeat(loop, f.operands[1:], nil))
	return f.strictCall(f.recursive(loop, f.thunk(round)))
}
