// Package outline shows how a program is read: its tokens, and the tree of each form as text or as
// a figure. It knows no language.
package outline

import (
	"fmt"
	"io"
	"strings"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/source"
)

const (
	maxLabel = 60 // characters
	// maxIndent is how many levels are drawn before the indentation starts again behind a count.
	maxIndent = 20
	// MaxNodes is the most nodes that a figure holds.
	MaxNodes = 400
)

// WriteTokens lists tokens, one a line, with the place and class of each.
func WriteTokens(w io.Writer, file *source.File, tokens []source.Token) {
	text := file.Text()
	line, column, offset := 1, 1, 0
	for _, token := range tokens {
		// Counting on from the last token keeps a very long line from taking quadratic time.
		for _, r := range text[offset:token.Start] {
			if column++; r == '\n' {
				line, column = line+1, 1
			}
		}
		offset = token.Start
		place := fmt.Sprintf("%d:%d", line, column)
		fmt.Fprintf(w, "%-8s %-12s %s\n", place, token.Class, label(text[token.Start:token.End]))
	}
}

// WriteTree writes a tree with one node a line.
func WriteTree(w io.Writer, tree source.Tree) {
	fmt.Fprintln(w, label(tree.Label))
	writeChildren(w, tree, "", 1)
}

func writeChildren(w io.Writer, parent source.Tree, indent string, depth int) {
	if depth%maxIndent == 0 {
		indent = fmt.Sprintf("[%d] ", depth)
	}
	for i, child := range parent.Children {
		branch, trunk := "├─ ", "│  "
		if i == len(parent.Children)-1 {
			branch, trunk = "└─ ", "   "
		}
		fmt.Fprintln(w, indent+branch+label(child.Label))
		writeChildren(w, child, indent+trunk, depth+1)
	}
}

// label shortens text to one line, and keeps visible a label that is nothing but blanks.
func label(text string) string {
	if strings.TrimSpace(text) == "" {
		return fmt.Sprintf("%q", text)
	}
	return source.Clip(text, maxLabel)
}

// Draw gives a figure of some trees, and reports whether all their nodes are in it.
func Draw(title string, trees []source.Tree) (drawing *figure.Figure, whole bool) {
	drawing = &figure.Figure{Title: title}
	budget := nodeBudget{left: MaxNodes}
	drawing.DrawForest(budget.convert(trees))
	switch {
	case budget.exceeded:
		drawing.Footnote(fmt.Sprintf("Cut off after %d nodes.", MaxNodes))
	case len(trees) == 0:
		drawing.Footnote("The program is empty.")
	}
	return drawing, !budget.exceeded
}

type nodeBudget struct {
	left     int
	exceeded bool
}

// convert makes the nodes for some siblings, and puts an ellipsis for those beyond the budget.
func (b *nodeBudget) convert(trees []source.Tree) []*figure.Node {
	var nodes []*figure.Node
	for _, tree := range trees {
		if b.left == 0 {
			b.exceeded = true
			return append(nodes, newNode("…", nil))
		}
		b.left--
		nodes = append(nodes, newNode(tree.Label, b.convert(tree.Children)))
	}
	return nodes
}

func newNode(text string, children []*figure.Node) *figure.Node {
	style := figure.Style{Stroke: figure.Gray, Fill: figure.Paper, Radius: 5}
	if len(children) > 0 {
		style.Stroke, style.Fill = figure.Blue, figure.BlueTint
	}
	return &figure.Node{
		Labels: []figure.Label{{Text: label(text)}},
		Style:  style, Edge: figure.Style{Stroke: figure.Gray}, Children: children,
	}
}
