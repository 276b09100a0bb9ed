package parting

import (
	"slices"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// match lays two histories over each other, and gives each fact and node that is in both its twin.
func match(a, b *History) {
	a.forgetTwins()
	b.forgetTwins()
	var pending []*node
	for i := range min(len(a.forms), len(b.forms)) {
		a.forms[i].twin, b.forms[i].twin = b.forms[i], a.forms[i]
		pending = append(pending, a.forms[i])
	}
	for len(pending) > 0 {
		n := pending[len(pending)-1]
		pending = matchFacts(n.facts, n.twin.facts, pending[:len(pending)-1])
	}
}

func (h *History) forgetTwins() {
	for _, f := range h.facts {
		f.twin = nil
		for _, operand := range f.operands {
			operand.twin = nil
		}
	}
}

// matchFacts pairs facts until the runs take different ways, and adds the operands that it pairs
// to pending. It passes over a primitive, which another strategy may leave to its library.
func matchFacts(as, bs []*fact, pending []*node) []*node {
	for len(as) > 0 && len(bs) > 0 {
		switch a, b := as[0], bs[0]; {
		case a.kind == observe.Call && b.kind == observe.Call:
			pending = matchOperands(a, b, pending)
			fallthrough
		case a.kind == b.kind && a.span == b.span:
			a.twin, b.twin = b, a
			as, bs = as[1:], bs[1:]
		case a.kind == observe.Primitive:
			as = as[1:]
		case b.kind == observe.Primitive:
			bs = bs[1:]
		default:
			return pending
		}
	}
	return pending
}

func matchOperands(a, b *fact, pending []*node) []*node {
	bySpan := map[source.Span]*node{}
	for _, operand := range slices.Backward(b.operands) {
		bySpan[operand.span] = operand
	}
	for _, operand := range a.operands {
		if twin := bySpan[operand.span]; twin != nil && twin.twin == nil {
			operand.twin, twin.twin = twin, operand
			pending = append(pending, operand)
		}
	}
	return pending
}

// differ reports whether two printed values are surely not the same. Only the text before any
// "…" counts, since that may stand for a thunk.
func differ(a, b string) bool {
	a, _, aIsCut := strings.Cut(a, "…")
	b, _, bIsCut := strings.Cut(b, "…")
	if !aIsCut && !bIsCut {
		return a != b
	}
	a, b = strings.TrimRight(a, " ."), strings.TrimRight(b, " .")
	return !strings.HasPrefix(a, b) && !strings.HasPrefix(b, a)
}

// swapped reports whether two facts of one run happened in the opposite order in the other.
func swapped(f, g *fact) bool {
	return f.twin != nil && g.twin != nil && (f.time < g.time) != (f.twin.time < g.twin.time)
}

// branches gives the operands that hold f and g, just below the innermost node that holds both.
// One is nil if its fact is directly in that node.
func branches(f, g *fact) (ofF, ofG *node) {
	fs, gs := ancestry(f.in), ancestry(g.in)
	for len(fs) > 0 && len(gs) > 0 && fs[0] == gs[0] {
		fs, gs = fs[1:], gs[1:]
	}
	return firstOperand(fs), firstOperand(gs)
}

// ancestry lists the nodes from a top-level form down to n.
func ancestry(n *node) (path []*node) {
	for ; n != nil; n = n.parent() {
		path = append(path, n)
	}
	slices.Reverse(path)
	return path
}

func firstOperand(path []*node) *node {
	for _, n := range path {
		if n.call != nil {
			return n
		}
	}
	return nil
}
