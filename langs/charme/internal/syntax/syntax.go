// Package syntax defines program text as a tree: data in which every part knows its place.
//
// The reader makes a [Node] from text, and the expander takes nodes apart and makes new ones. A
// node never changes, so one may appear in several trees. An [Identifier] is a symbol together with
// a [Mark], which says which use of a macro put it there.
package syntax

import (
	"math"
	"slices"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A Node is a datum with a place.
type Node struct {
	Span  source.Span
	Shape Shape
	// Datum and Mark belong to a Leaf.
	Datum value.Value
	Mark  Mark
	// Items belong to a List or a Vector. Tail is what follows the dot of a List, or nil.
	Items []*Node
	Tail  *Node

	// descendants and depth count the nodes and the levels below this one, at most.
	descendants, depth int32
}

// A Shape is the kind of a [Node].
type Shape uint8

// The shapes.
const (
	// Leaf holds any value. It holds a pair or a vector when the parts have no places of their own,
	// or may form a cycle: see [Node.Open].
	Leaf Shape = iota
	List
	Vector
)

// A Mark tells the symbols that one use of a macro introduced from all others. It is nil on a
// symbol that the user wrote.
type Mark interface {
	// Earlier is the mark that the symbol had in the text of the macro.
	Earlier() Mark
}

// An Identifier is what a program can bind. A binding captures only identifiers that are == to it.
type Identifier struct {
	Name value.Symbol
	Mark Mark
}

// NewLeaf makes a node of any value.
func NewLeaf(span source.Span, datum value.Value) *Node { return &Node{Span: span, Datum: datum} }

// NewVector makes a vector, and keeps items.
func NewVector(span source.Span, items []*Node) *Node {
	return (&Node{Span: span, Shape: Vector, Items: items}).measured()
}

// NewList makes a list, and keeps items. tail may be nil. A tail that is a list joins the items.
func NewList(span source.Span, items []*Node, tail *Node) *Node {
	if tail != nil {
		if len(items) == 0 {
			return tail
		}
		if rest := tail.Open(); rest.Shape == List {
			items, tail = slices.Concat(items, rest.Items), rest.Tail
		}
	}
	return (&Node{Span: span, Shape: List, Items: items, Tail: tail}).measured()
}

func (n *Node) measured() *Node {
	descendants := 0
	count := func(child *Node) {
		descendants = min(descendants+child.Size(), math.MaxInt32/2-1)
		n.depth = max(n.depth, child.depth+1)
	}
	for _, item := range n.Items {
		count(item)
	}
	if n.Tail != nil {
		count(n.Tail)
	}
	n.descendants = int32(descendants)
	return n
}

// Size bounds the number of nodes that a walk over the tree meets.
func (n *Node) Size() int { return int(n.descendants) + 1 }

// Depth bounds how deep a walk over the tree goes.
func (n *Node) Depth() int { return int(n.depth) }

// From gives what is left of a list after its first count items, in constant time.
func (n *Node) From(count int) *Node {
	if count == len(n.Items) && n.Tail != nil {
		return n.Tail
	}
	rest := *n
	rest.Items = n.Items[count:]
	return &rest
}

// Identifier gives the identifier in a node, if it is one.
func (n *Node) Identifier() (Identifier, bool) {
	name, ok := n.Datum.Symbol()
	return Identifier{name, n.Mark}, ok
}

// IsProperList reports whether the node is a List without a dot.
func (n *Node) IsProperList() bool { return n.Shape == List && n.Tail == nil }

// Open turns a Leaf that holds a list or a vector into a List or a Vector of leaves at the same
// place. It gives any other node as it is, and so too a circular list.
func (n *Node) Open() *Node {
	if n.Shape != Leaf {
		return n
	}
	if vector, ok := value.As[*value.Vector](n.Datum); ok {
		items := make([]*Node, len(vector.Items))
		for i, item := range vector.Items {
			items[i] = NewLeaf(n.Span, item)
		}
		return NewVector(n.Span, items)
	}
	if n.Datum.IsNil() || value.Is[*value.Pair](n.Datum) {
		return n.openList()
	}
	return n
}

func (n *Node) openList() *Node {
	count, _ := value.Length(n.Datum)
	list, rest := &Node{Span: n.Span, Shape: List, Items: make([]*Node, count)}, n.Datum
	for i := range count {
		pair, _ := rest.Pair()
		list.Items[i], rest = NewLeaf(n.Span, pair.Car), pair.Cdr
	}
	if value.Is[*value.Pair](rest) {
		return n
	}
	if !rest.IsNil() {
		list.Tail = NewLeaf(n.Span, rest)
	}
	return list.measured()
}

// Value gives the datum without places or marks.
func (n *Node) Value() value.Value { return n.Build((*Node).Value) }

// Build gives the datum whose parts are what part gives for the node's children.
func (n *Node) Build(part func(*Node) value.Value) value.Value {
	switch n.Shape {
	case Leaf:
		return n.Datum
	case Vector:
		items := make([]value.Value, len(n.Items))
		for i, item := range n.Items {
			items[i] = part(item)
		}
		return value.Of(&value.Vector{Items: items})
	}
	list := value.Nil
	end := &list
	for _, item := range n.Items {
		pair := &value.Pair{Car: part(item), Cdr: value.Nil}
		*end, end = value.Of(pair), &pair.Cdr
	}
	if n.Tail != nil {
		*end = part(n.Tail)
	}
	return list
}
