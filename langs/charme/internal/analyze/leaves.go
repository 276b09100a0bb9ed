package analyze

import "example.com/workbench/langs/charme/internal/value"

// A leaf is an inlined primitive whose operands are plain local variables. With no node to call, it
// has nothing to save or check, and takes about two thirds of the instructions. It handles the
// commonest case only, and leaves the rest to the general node.

// leafOf gives the leaf for a node, if there is one, and otherwise the node.
func leafOf(general node) node {
	switch n := general.(type) {
	case *car:
		return ifLocal[node](&carLeaf{*n}, n, n.x)
	case *cdr:
		return ifLocal[node](&cdrLeaf{*n}, n, n.x)
	case *addConstant:
		return ifLocal[node](&addConstantLeaf{*n}, n, n.x)
	case *vectorRef:
		return ifLocal[node](&vectorRefLeaf{*n}, n, n.x, n.y)
	}
	return general
}

// leafStatementOf is leafOf for statements. One that returns the general statement for the rest
// calls nothing at all, and so needs no Go frame.
func leafStatementOf(general statement) statement {
	switch n := general.(type) {
	case *sequence:
		if store, ok := n.node.(*vectorSet); ok && n.into == discard {
			return ifLocal[statement](&vectorSetLeaf{*store, *n}, n, store.x, store.y)
		}
	case *conditional:
		if load, ok := n.test.node.(*vectorRefLeaf); ok && !n.keepsValue {
			return &vectorTestLeaf{load.vectorRef, n.branches, code{statement: n}}
		}
	case *isNull:
		return ifLocal[statement](&isNullLeaf{*n}, n, n.x)
	case *isPair:
		return ifLocal[statement](&isPairLeaf{*n}, n, n.x)
	case *comparison:
		leaf := &comparisonLeaf{comparison: *n}
		leaf.general.statement = &leaf.comparison
		return ifLocal[statement](leaf, n, n.x, n.y)
	case *comparisonWithConstant:
		leaf := &comparisonWithConstantLeaf{comparisonWithConstant: *n}
		leaf.general.statement = &leaf.comparisonWithConstant
		return ifLocal[statement](leaf, n, n.x)
	}
	return general
}

// ifLocal gives leaf if every operand is a plain local variable, and otherwise general.
func ifLocal[T any](leaf, general T, operands ...operand) T {
	for _, o := range operands {
		if o.node != nil {
			return general
		}
	}
	return leaf
}

type carLeaf struct{ car }

func (n *carLeaf) eval(f *frame) value.Value {
	if pair, ok := n.x.local(f).Pair(); ok && n.unchanged.Holds {
		return pair.Car
	}
	return n.car.eval(f)
}

type cdrLeaf struct{ cdr }

func (n *cdrLeaf) eval(f *frame) value.Value {
	if pair, ok := n.x.local(f).Pair(); ok && n.unchanged.Holds {
		return pair.Cdr
	}
	return n.cdr.eval(f)
}

type addConstantLeaf struct{ addConstant }

func (n *addConstantLeaf) eval(f *frame) value.Value {
	if a, ok := n.x.local(f).Int(); ok && hasHeadroom(a) && n.unchanged.Holds {
		return value.Int(a + n.k)
	}
	return n.addConstant.eval(f)
}

// item gives the place that the first two operands name, if they are a vector and an index of it.
func (n *primitiveCall) item(f *frame) *value.Value {
	vector, isVector := f.near[n.x.slot&(nearSlots-1)].Object().(*value.Vector)
	i, isIndex := f.near[n.y.slot&(nearSlots-1)].Int()
	if isVector && isIndex && uint64(i) < uint64(len(vector.Items)) {
		return &vector.Items[i]
	}
	return nil
}

type vectorRefLeaf struct{ vectorRef }

func (n *vectorRefLeaf) eval(f *frame) value.Value {
	if item := n.item(f); item != nil && n.unchanged.Holds {
		return *item
	}
	return n.vectorRef.eval(f)
}

// vectorTestLeaf is (if (vector-ref v i) …).
type vectorTestLeaf struct {
	load vectorRef
	branches
	general code
}

func (n *vectorTestLeaf) run(f *frame) *code {
	if item := n.load.item(f); item != nil && n.load.unchanged.Holds {
		return n.branch(!item.IsFalse())
	}
	return &n.general
}

// vectorSetLeaf is (vector-set! v i x) as a step of a sequence. x may be any expression, since none
// can change the two variables.
type vectorSetLeaf struct {
	store   vectorSet
	general sequence
}

func (n *vectorSetLeaf) run(f *frame) *code {
	item := n.store.item(f)
	if item == nil || !n.store.unchanged.Holds {
		return n.general.run(f)
	}
	v := n.store.z.eval(f)
	if v.IsZero() {
		n.store.wait(f, *n.store.x.local(f), *n.store.y.local(f))
		return f.yield(f.wait(&n.general))
	}
	*item = v
	return &n.general.rest
}

type isNullLeaf struct{ isNull }

func (n *isNullLeaf) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	return n.branch(n.x.local(f).IsNil())
}

type isPairLeaf struct{ isPair }

func (n *isPairLeaf) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	_, ok := n.x.local(f).Pair()
	return n.branch(ok)
}

type comparisonLeaf struct {
	comparison
	general code
}

func (n *comparisonLeaf) run(f *frame) *code {
	if a, ok := n.x.local(f).Int(); ok && n.unchanged.Holds {
		if b, ok := n.y.local(f).Int(); ok {
			return branchFor(&n.comparison, a, b)
		}
	}
	return &n.general
}

type comparisonWithConstantLeaf struct {
	comparisonWithConstant
	general code
}

func (n *comparisonWithConstantLeaf) run(f *frame) *code {
	if a, ok := n.x.local(f).Int(); ok && n.unchanged.Holds {
		return branchFor(&n.comparison, a, n.k)
	}
	return &n.general
}
