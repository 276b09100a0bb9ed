package analyze

import (
	"fmt"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
)

// compile analyses a core form.
func (s scope) compile(form core.Expr) node {
	if s.nesting >= nestingPerCheckpoint {
		s.nesting = 0
		return &checkpoint{inner: s.compile(form), site: s.inner().siteOf(form)}
	}
	switch form := form.(type) {
	case *core.Constant:
		return &constant{form.Value}
	case *core.Local:
		return s.compileLocal(form)
	case *core.GlobalRef:
		return s.compileGlobal(form)
	case *core.SetLocal:
		return s.compileSetLocal(form)
	case *core.SetGlobal:
		return s.compileSetGlobal(form)
	case *core.DefineGlobal:
		return &defineGlobal{global: form.Global, value: operandOf(s.definedValue(form, form.Value))}
	case *core.TheEnvironment:
		return s.compileTheEnvironment(form)
	case *core.If:
		return s.compileTest(form.Test, s.outcome(form.Then), s.outcome(form.Else))
	case *core.Or:
		return s.compileOr(form)
	case *core.Case:
		return s.compileCase(form)
	case *core.Sequence:
		return s.compileSequence(form.Body)
	case *core.Let:
		return s.compileLet(form)
	case *core.Block:
		return s.compileBlock(form)
	case *core.Lambda:
		return s.compileLambda(form)
	case *core.Call:
		return s.compileCall(form)
	}
	panic(fmt.Sprintf("analyze: no rule for %T", form))
}

// operand analyses a subexpression whose value the node waits for.
func (s scope) operand(form core.Expr) operand { return operandOf(s.inner().compile(form)) }

// outcome analyses a subexpression whose value is the node's own.
func (s scope) outcome(form core.Expr) *code { return codeOf(s.compile(form)) }

// reversed reports whether the strategy evaluates these operands from right to left.
func (s scope) reversed(strict bool) bool { return s.runtime.Strategy.RightToLeft && !strict }

// order gives the positions of count operands in the order of evaluation.
func (s scope) order(count int, strict bool) []int {
	positions := make([]int, count)
	for i := range positions {
		positions[i] = i
	}
	if s.reversed(strict) {
		slices.Reverse(positions)
	}
	return positions
}

// argument analyses an operand of a call, delayed if the strategy says so.
func (s scope) argument(form core.Expr, strict bool) node {
	if strict || !s.lazy() {
		return s.compile(form)
	}
	return s.compileDelayed(form)
}

// arguments analyses the operands of a call, in the order of evaluation. With force, none is delayed.
func (s scope) arguments(call *core.Call, force bool) []operand {
	operands := make([]operand, len(call.Operands))
	for turn, i := range s.order(len(operands), call.Strict) {
		within := s.inner()
		if turn == len(operands)-1 {
			within = s.lastOperand()
		}
		operands[turn] = operandOf(within.argument(call.Operands[i], call.Strict || force))
	}
	return operands
}

// deferred is a node that is analysed when it first runs.
type deferred struct {
	compile func() node
	node    node
}

// later makes a deferred node, whose analysis is timed like any other.
func (s scope) later(compile func() node) *deferred {
	return &deferred{compile: func() node {
		defer s.timeAnalysis()()
		return compile()
	}}
}

// laterCode is later for code that is not to be looked into.
func (s scope) laterCode(compile func() node) *code {
	return &code{statement: s.later(func() node { return codeOf(compile()) })}
}

func (n *deferred) force() node {
	if n.node == nil {
		n.node, n.compile = n.compile(), nil
	}
	return n.node
}

func (n *deferred) run(*frame) *code { return n.force().(*code) }
