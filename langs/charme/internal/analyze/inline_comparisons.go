package analyze

import (
	"math"

	"example.com/workbench/langs/charme/internal/value"
)

// An ordering says for which outcomes of comparing two numbers a predicate holds.
type ordering struct {
	less, equal, greater bool
}

// comparisonRule gives nil for a primitive that does not compare numbers.
func comparisonRule(key signature) testMaker {
	switch key {
	case signature{"=", 2}, signature{"zero?", 1}:
		return ordering{equal: true}.test
	case signature{"<", 2}, signature{"negative?", 1}:
		return ordering{less: true}.test
	case signature{">", 2}, signature{"positive?", 1}:
		return ordering{greater: true}.test
	case signature{"<=", 2}:
		return ordering{less: true, equal: true}.test
	case signature{">=", 2}:
		return ordering{equal: true, greater: true}.test
	}
	return nil
}

func (o ordering) test(t test) statement {
	n := comparison{t, *t.branch(o.less), *t.branch(o.equal), *t.branch(o.greater)}
	if k, ok := smallConstant(t.y); ok || len(t.operands) == 1 {
		return &comparisonWithConstant{n, k}
	}
	return &n
}

// A comparison has a branch ready for each way that two numbers can be ordered.
type comparison struct {
	test
	less, equal, greater code
}

func (n *comparison) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.after(f, n.wait(f))
	}
	y := n.y.eval(f)
	if a, b, ok := value.Ints(x, y); ok {
		return branchFor(n, a, b)
	}
	if a, b, ok := value.Floats(x, y); ok && !math.IsNaN(a) && !math.IsNaN(b) {
		return branchFor(n, a, b)
	}
	return n.after(f, n.general(f, x, y))
}

// branchFor gives the branch for two numbers, neither of them NaN.
func branchFor[T int64 | float64](n *comparison, a, b T) *code {
	switch {
	case a < b:
		return &n.less
	case a > b:
		return &n.greater
	}
	return &n.equal
}

// comparisonWithConstant compares with a small integer, which is 0 for zero?, positive? and negative?.
type comparisonWithConstant struct {
	comparison
	k int64
}

func (n *comparisonWithConstant) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	x := n.x.eval(f)
	if a, ok := x.Int(); ok {
		return branchFor(&n.comparison, a, n.k)
	}
	if a, ok := x.Float(); ok && !math.IsNaN(a) {
		return branchFor(&n.comparison, a, float64(n.k))
	}
	return n.after(f, n.general(f, x))
}
