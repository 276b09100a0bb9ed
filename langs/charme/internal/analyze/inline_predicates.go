package analyze

import "example.com/workbench/langs/charme/internal/value"

type isNull struct{ test }

func (n *isNull) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	return n.branch(x.IsNil())
}

type isPair struct{ test }

func (n *isPair) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	_, ok := x.Pair()
	return n.branch(ok)
}

type isSymbol struct{ test }

func (n *isSymbol) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	_, ok := x.Symbol()
	return n.branch(ok)
}

// hasProperty is any other predicate that takes every value.
type hasProperty struct {
	test
	holds func(value.Value) bool
}

func property(holds func(value.Value) bool) testMaker {
	return func(t test) statement { return &hasProperty{t, holds} }
}

func (n *hasProperty) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	return n.branch(n.holds(x))
}

func newSameness(t test, eqv bool) statement {
	if literal, ok := t.y.node.(*constant); ok {
		if symbol, ok := literal.value.Symbol(); ok {
			return &isThisSymbol{t, symbol}
		}
	}
	return &sameness{t, eqv}
}

// isThisSymbol is (eq? x 'name).
type isThisSymbol struct {
	test
	symbol value.Symbol
}

func (n *isThisSymbol) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	symbol, _ := x.Symbol()
	return n.branch(symbol == n.symbol)
}

// sameness is eq? or eqv?.
type sameness struct {
	test
	eqv bool
}

func (n *sameness) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	y := n.y.eval(f)
	if y.IsZero() {
		return n.after(f, n.wait(f, x))
	}
	if n.eqv {
		return n.branch(value.Eqv(x, y))
	}
	return n.branch(value.Eq(x, y))
}

// parity is even? or odd?.
type parity struct {
	test
	lowBit int64
}

func (n *parity) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if a, ok := x.Int(); ok {
		return n.branch(a&1 == n.lowBit)
	}
	return n.after(f, n.general(f, x))
}

type sameCharacter struct{ test }

func (n *sameCharacter) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	y := n.y.eval(f)
	if a, ok := x.Char(); ok {
		if b, ok := y.Char(); ok {
			return n.branch(a == b)
		}
	}
	return n.after(f, n.general(f, x, y))
}
