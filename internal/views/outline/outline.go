// Package outline shows how a program is read: its tokens, and the tree of each form as text or as
// a figure. It knows no language.
package outline

import (
	"fmt"
	"io"
	"strings"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

const (
	maxLabel = 60 // characters
	// maxIndent is how many levels are drawn before the indentation starts again behind a count.
	maxIndent = 20
	// MaxNodes is the most nodes that a figure holds.
	MaxNodes = 400
)

// A Listing writes tokens and trees as text, within the limits of a run.
type Listing struct {
	Out   io.Writer
	Meter *observe.Meter
}

func (l Listing) line(text string) error {
	if err := l.Meter.Check(); err != nil {
		return err
	}
	_, err := io.WriteString(l.Out, text+"\n")
	return err
}

// Tokens lists the tokens of a text, one a line, with the place and class of each. split cannot be
// interrupted and gives all its tokens at once, so it gets the text in pieces: see [cuts].
func (l Listing) Tokens(text string, split func(string) []source.Token, trees []source.Tree) error {
	const tokenSize = 32 // bytes; at worst each character is one
	line, column, offset, start := 1, 1, 0, 0
	for _, end := range cuts(text, trees) {
		if err := l.Meter.Reserve(int64(end-start), tokenSize); err != nil {
			return err
		}
		for _, token := range split(text[start:end]) {
			// Counting on from the last token keeps a very long line from taking quadratic time.
			for _, r := range text[offset : start+token.Start] {
				if column++; r == '\n' {
					line, column = line+1, 1
				}
			}
			offset = start + token.Start
			place := fmt.Sprintf("%d:%d", line, column)
			if err := l.line(fmt.Sprintf("%-8s %-12s %s", place, token.Class, label(text[offset:start+token.End]))); err != nil {
				return err
			}
		}
		start = end
	}
	return nil
}

// cuts gives the ends of some pieces of a text. Each is where a form starts after a blank, which
// cannot be inside a token.
func cuts(text string, trees []source.Tree) (ends []int) {
	const pieceSize = 16 << 10
	next := pieceSize
	for _, tree := range trees {
		if at := int(tree.Span.Start); at >= next && tree.Span.File.Text() == text && text[at-1] <= ' ' {
			ends, next = append(ends, at), at+pieceSize
		}
	}
	return append(ends, len(text))
}

// Tree writes a tree with one node a line.
func (l Listing) Tree(tree source.Tree) error {
	if err := l.line(label(tree.Label)); err != nil {
		return err
	}
	return l.children(tree, "", 1)
}

func (l Listing) children(parent source.Tree, indent string, depth int) error {
	if depth%maxIndent == 0 {
		indent = fmt.Sprintf("[%d] ", depth)
	}
	for i, child := range parent.Children {
		branch, trunk := "├─ ", "│  "
		if i == len(parent.Children)-1 {
			branch, trunk = "└─ ", "   "
		}
		if err := l.line(indent + branch + label(child.Label)); err != nil {
			return err
		}
		if err := l.children(child, indent+trunk, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// label shortens text to one line, and keeps visible a label that is nothing but blanks.
func label(text string) string {
	if strings.TrimSpace(text) == "" {
		return fmt.Sprintf("%q", text)
	}
	return figure.Clip(text, maxLabel)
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
