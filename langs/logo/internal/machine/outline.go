package machine

import (
	"strings"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// Outline groups the instructions of a line into trees, without running them.
func (m *Machine) Outline(line *value.Pair) ([]source.Tree, error) {
	trees, fault := m.outline(line, 0)
	if fault != nil {
		return nil, fault
	}
	return trees, nil
}

func (m *Machine) outline(list *value.Pair, depth int) (trees []source.Tree, fault *Error) {
	// The depth carries on into lists, so that the limit on nesting bounds the whole tree.
	for g := (grouper{m: m, tokens: m.habits.Syntax.Tokenize(list), depth: depth}); len(g.tokens) > 0; {
		n, fault := g.instruction()
		if fault != nil {
			return nil, fault
		}
		trees = append(trees, m.tree(n, depth+1))
	}
	return trees, nil
}

func (m *Machine) tree(n *node, depth int) source.Tree {
	tree := source.Tree{Label: value.Unprotect(n.name), Span: n.span}
	switch n.kind {
	case constantNode:
		const longest = 60
		if tree.Label = source.Clip(n.span.Text(), longest); n.value.IsWord() && len(n.span.Text()) <= longest && !strings.Contains(n.span.Text(), "\n") {
			tree.Label = n.span.Text() // with all the spaces between its bars
		}
	case variableNode:
		tree.Label = ":" + tree.Label
	}
	for i, input := range n.inputs {
		child := m.tree(input, depth+1)
		if list, _ := input.value.List(); list != nil && runsInput(n, i) {
			if instructions, fault := m.outline(list, depth+1); fault == nil {
				child.Label, child.Children = "[ ]", instructions
			}
		}
		tree.Children = append(tree.Children, child)
	}
	return tree
}

// runsInput reports whether a primitive takes one of its inputs for code, going by what its help
// calls that input.
func runsInput(call *node, index int) bool {
	primitive := call.symbol.Primitive()
	if call.kind != callNode || primitive == nil || primitive.Inputs == "" {
		return false
	}
	names := strings.Fields(primitive.Inputs)
	switch strings.Trim(names[min(index, len(names)-1)], "[]") {
	case "instructions", "otherwise", "condition", "template":
		return true
	}
	return false
}

// OnlyCalls reports whether every instruction in a line is a call of a primitive that passes a test.
func (m *Machine) OnlyCalls(line *value.Pair, test func(*Primitive) bool) bool {
	for g := (grouper{m: m, tokens: m.habits.Syntax.Tokenize(line)}); len(g.tokens) > 0; {
		n, fault := g.instruction()
		if fault != nil {
			return false
		}
		if n.kind != setterNode && (n.kind != callNode || n.symbol.Primitive() == nil || !test(n.symbol.Primitive())) {
			return false
		}
	}
	return true
}
