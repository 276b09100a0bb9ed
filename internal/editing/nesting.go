package editing

import (
	"strings"

	"example.com/workbench/source"
)

// A nesting reads a draft line by line, and knows what is open at each: that decides its margin.
// Its caller says what margin each line has been given, so one pass re-indents a whole file.
type nesting struct {
	Draft
	unread []source.Token
	// previous is the last token that was read, comments aside.
	previous source.Token
	// readTo is the end of the last token, which a string may carry into later lines.
	readTo int
	open   []group // the top level first
}

// A group is a pair of brackets or a block of lines, as far as it has been read.
type group struct {
	// A block holds statements. Any other group is a call or a list of data, whose items line up.
	isBlock bool
	// closer is the word that ends a block, or "" if a bracket does.
	closer string
	// outer is the column of the closer, and inner that of the next item, if they start a line.
	outer, inner int
	items        int
	// heading is the number of operands before the body, or 0 for a group with no body.
	heading int
	isCall  bool
}

func newNesting(d Draft) *nesting {
	// A string that is still open at the end takes this line end in, and so shows that it is.
	d.Text += "\n"
	return &nesting{Draft: d, unread: d.tokens(), open: []group{{isBlock: true}}}
}

func (n *nesting) innermost() *group { return &n.open[len(n.open)-1] }

// atTopLevel reports whether what has been read is whole forms.
func (n *nesting) atTopLevel(next line) bool {
	return len(n.open) == 1 && n.readTo <= next.start && !n.isContinued()
}

// isContinued reports whether the last token ends in the mark that joins the next line to its own.
func (n *nesting) isContinued() bool {
	joiner := n.Language.Layout.Joiner
	return joiner != "" && n.previous.End == n.readTo && strings.HasPrefix(n.Text[n.readTo:], "\n") &&
		strings.HasSuffix(n.textOf(n.previous), joiner)
}

// enter gives the margin for the next line. The line is not free to move if it starts inside a
// token, or is joined to a word, which a margin would end.
func (n *nesting) enter(l line) (margin int, free bool) {
	joinsWord := n.readTo == l.start-1 && n.isContinued() && n.previous.Class != source.Punctuation
	free = n.readTo <= l.start && !joinsWord
	if len(n.unread) > 0 && n.unread[0].Start < l.end {
		if depth := n.closedBy(l); depth > 0 {
			return n.open[depth].outer, free
		}
	}
	switch g := n.innermost(); {
	case g.isBlock && n.isContinued():
		return g.inner + step, free
	case g.items > 0 && g.items <= g.heading:
		return g.inner + step, free
	default:
		return g.inner, free
	}
}

// closedBy gives the depth of the group that the next token closes, or 0.
func (n *nesting) closedBy(l line) int {
	token, depth := n.unread[0], len(n.open)-1
	if token.Class == source.Close && n.open[depth].closer == "" {
		return depth
	}
	endsLine := len(n.unread) == 1 || n.unread[1].Start > l.end || n.unread[1].Class == source.Comment
	// Blocks of lines are not nested, and the word that ends one also ends any bracket left open in it.
	if depth > 0 && endsLine && (depth == 1 || token.Start == l.first) && strings.EqualFold(n.textOf(token), n.open[1].closer) {
		return 1
	}
	return 0
}

// read takes in the tokens that start on a line.
func (n *nesting) read(l line, margin int) {
	column, measured := margin, l.first
	for ; len(n.unread) > 0 && n.unread[0].Start <= l.end; n.unread = n.unread[1:] {
		token := n.unread[0]
		column, measured = column+Width(n.Text[measured:max(token.Start, measured)]), max(token.Start, measured)
		if token.Class == source.Comment {
			n.readTo = token.End
			continue
		}
		if depth := n.closedBy(l); depth > 0 {
			n.open = n.open[:depth]
		} else {
			n.addItem(token, column, token.Start == l.first)
			n.openGroup(token, column, margin, token.Start == l.first)
		}
		n.previous, n.readTo = token, token.End
	}
}

// addItem decides where the items after this one go.
func (n *nesting) addItem(token source.Token, column int, startsLine bool) {
	g := n.innermost()
	if n.previous.Class == source.Punctuation && n.previous.End == token.Start || g.isBlock && n.isContinued() {
		return // it belongs with what is before it, as in 'x
	}
	switch {
	case startsLine && (g.items > g.heading || g.isBlock):
		g.inner = column // the writer's own margin is followed
	case g.isBlock:
	case g.items == 0 && isName(token):
		g.isCall, g.heading, g.inner = true, n.headingOf(token), g.outer+step
	case g.items == 0, g.items == 1 && g.isCall && g.heading == 0:
		g.inner = column
	}
	g.items++
}

func (n *nesting) headingOf(head source.Token) int {
	heading, listed := n.Language.Layout.Headings[n.textOf(head)]
	if !listed && head.Class == source.Keyword {
		return 1
	}
	return heading
}

func (n *nesting) openGroup(token source.Token, column, margin int, startsLine bool) {
	layout, text := n.Language.Layout, n.textOf(token)
	block := group{isBlock: true, outer: margin, inner: margin + step}
	switch {
	case token.Class == source.Keyword && startsLine && len(n.open) == 1:
		if block.closer = layout.Blocks[strings.ToLower(text)]; block.closer != "" {
			n.open = append(n.open, block)
		}
	case token.Class != source.Open:
	case strings.Contains(layout.BlockBrackets, text), n.previous.End == token.Start && isName(n.previous) && n.previous.Class != source.Keyword:
		n.open = append(n.open, block) // the operands of name( are set out as a block too
	default:
		n.open = append(n.open, group{outer: column, inner: column + Width(text)})
	}
}

func isName(token source.Token) bool {
	return token.Class == source.Name || token.Class == source.Keyword || token.Class == source.Operator
}
