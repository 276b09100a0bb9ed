package machine

import (
	"slices"

	"example.com/workbench/source"
)

type nodeKind uint8

const (
	constantNode nodeKind = iota
	variableNode
	callNode
	// A name that is no procedure may still stand for a variable: size for :size, and setsize for
	// make "size. If it does not, the error waits until the node is evaluated.
	getterNode
	setterNode
)

// A node is an expression: a call knows its inputs.
type node struct {
	kind   nodeKind
	span   source.Span
	name   string // as it was typed
	symbol *Symbol
	value  Value
	inputs []*node
	height int
	// direct says that the expression can be evaluated by one closure, with no help from the loop.
	direct bool
}

func constant(v Value, span source.Span) *node {
	return &node{kind: constantNode, span: span, value: v, direct: true}
}

func (n *node) add(input *node) {
	n.inputs = append(n.inputs, input)
	n.span = n.span.Through(input.span)
	n.height = max(n.height, input.height+1)
	n.direct = n.direct && input.direct
}

func (n *node) arity() Arity {
	switch n.kind {
	case callNode:
		return n.symbol.Arity()
	case setterNode:
		return Arity{1, 1, 1}
	}
	return Arity{}
}

func (n *node) role() Role {
	if n.kind == callNode && n.symbol.builtIn() != nil {
		return n.symbol.builtIn().Role
	}
	return 0
}

// takesAsCondition reports whether an expression, as the next input of a call, is the condition of
// a loop without its brackets.
func (n *node) takesAsCondition(input *node) bool {
	switch role, index := n.role(), len(n.inputs); {
	case role == TestFirst && index == 0, role == TestLast && index == 1:
		return input.isTest()
	case role == BareTestFirst && index == 0, role == BareTestLast && index == 1:
		return !input.value.IsList()
	}
	return false
}

// isTest reports whether an expression plainly gives true or false, and so is no list to be run.
func (n *node) isTest() bool {
	if n.kind == constantNode {
		_, isTruth := n.value.Truth()
		return isTruth
	}
	return n.kind == callNode && slices.Contains([]string{"=", "<>", "<", "<=", ">", ">=", "not", "and", "or"}, n.symbol.Name)
}
