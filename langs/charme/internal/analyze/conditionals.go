package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// compileTest analyses an expression that is wanted only to choose between two branches. The
// branches may end up in the tree more than once, which is harmless: a node keeps nothing of a run.
func (s scope) compileTest(test core.Expr, then, otherwise *code) *code {
	switch test := test.(type) {
	case *core.Constant:
		if test.Value.IsFalse() {
			return otherwise
		}
		return then
	case *core.If:
		return s.compileTest(test.Test, s.compileTest(test.Then, then, otherwise), s.compileTest(test.Else, then, otherwise))
	case *core.Or:
		return s.compileTest(test.First, then, s.compileTest(test.Rest, then, otherwise))
	}
	if inlined := s.inlineTest(test, then, otherwise); inlined != nil {
		return codeOf(inlined)
	}
	return &code{statement: leafStatementOf(&conditional{s.operand(test), branches{then: *then, otherwise: *otherwise}})}
}

func (s scope) compileOr(form *core.Or) *code {
	outcomes := branches{then: *constantCode(value.True), otherwise: *s.outcome(form.Rest), keepsValue: true}
	if inlined := s.inlinePredicate(form.First, outcomes); inlined != nil {
		return inlined
	}
	return &code{statement: &conditional{s.operand(form.First), outcomes}}
}

// branches are the two ways that a test can go.
type branches struct {
	then, otherwise code
	// keepsValue makes a true value of the test the result, as in `or`. The then branch gives #t,
	// which is right for an inlined predicate.
	keepsValue bool
}

func (b *branches) branch(truth bool) *code {
	if truth {
		return &b.then
	}
	return &b.otherwise
}

// decide goes on from the value of a test, which may be none.
func (b *branches) decide(f *frame, test value.Value) *code {
	switch {
	case test.IsFalse():
		return &b.otherwise
	case test.IsZero():
		return f.yield(f.wait(b))
	case b.keepsValue:
		return f.yield(test)
	}
	return &b.then
}

func (b *branches) resume(f *frame, test value.Value, _ []value.Value) value.Value {
	return b.decide(f, test).eval(f)
}

// conditional is `if` or `or` on a test that is not inlined.
type conditional struct {
	test operand
	branches
}

func (n *conditional) run(f *frame) *code {
	test := n.test.eval(f)
	if test.IsZero() || n.keepsValue && !test.IsFalse() {
		return n.decide(f, test)
	}
	return n.branch(!test.IsFalse())
}

func (s scope) compileCase(form *core.Case) node {
	n := &caseDispatch{key: s.operand(form.Key), otherwise: s.outcome(form.Else)}
	for _, clause := range form.Clauses {
		body := s.outcome(clause.Body)
		for _, datum := range clause.Data {
			if symbol, ok := datum.Symbol(); ok {
				n.symbols = append(n.symbols, choice[value.Symbol]{symbol, body})
			} else if character, ok := datum.Char(); ok {
				n.characters = append(n.characters, choice[rune]{character, body})
			} else if integer, ok := datum.Int(); ok {
				n.integers = append(n.integers, choice[int64]{integer, body})
			} else {
				n.others = append(n.others, choice[value.Value]{datum, body})
			}
		}
	}
	return &code{statement: n}
}

// caseDispatch is `case`. The kinds of datum that one instruction can compare are kept apart.
type caseDispatch struct {
	key        operand
	symbols    []choice[value.Symbol]
	characters []choice[rune]
	integers   []choice[int64]
	others     []choice[value.Value]
	otherwise  *code
}

type choice[T any] struct {
	datum T
	body  *code
}

func (n *caseDispatch) run(f *frame) *code {
	key := n.key.eval(f)
	if symbol, ok := key.Symbol(); ok {
		return choose(n.symbols, symbol, n.otherwise)
	}
	if character, ok := key.Char(); ok {
		return choose(n.characters, character, n.otherwise)
	}
	if integer, ok := key.Int(); ok {
		return choose(n.integers, integer, n.otherwise)
	}
	if key.IsZero() {
		return f.yield(f.wait(n))
	}
	for _, other := range n.others {
		if value.Eqv(other.datum, key) {
			return other.body
		}
	}
	return n.otherwise
}

func (n *caseDispatch) resume(f *frame, key value.Value, _ []value.Value) value.Value {
	again := *n
	again.key = constantOperand(key)
	return again.run(f).eval(f)
}

func choose[T comparable](choices []choice[T], key T, otherwise *code) *code {
	for i := range choices {
		if choices[i].datum == key {
			return choices[i].body
		}
	}
	return otherwise
}
