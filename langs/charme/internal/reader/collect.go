package reader

import (
	"io"
	"strings"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// batchSize is how many tokens of one list may wait for the grammar. Parsing a long list in batches
// keeps the parser's memory small, and stays clear of its limit on repetitions.
const batchSize = 2048

// A collector gathers the tokens of one datum.
type collector struct {
	tokenizer
	// waits says whether to ask for another line before the datum has begun.
	waits  bool
	pieces []piece
	// open holds the brackets and prefixes whose datum has not ended, outermost first.
	open     []opener
	brackets int
	labelled bool
}

// A piece is a token. An atom may also stand for a run of items that have been parsed already.
type piece struct {
	token
	nodes []*syntax.Node
}

type opener struct {
	token
	// start is the index of the opener's piece, and batch that of the first piece still to be parsed.
	start, batch int
	dotted       bool
}

func (c *collector) datum() (*syntax.Node, error) {
	for {
		next := c.next(c.waits || len(c.open) > 0)
		if next.kind == endToken && len(c.open) == 0 {
			return nil, io.EOF
		}
		if next.kind == atomToken && next.fault == nil && len(c.open) == 0 && !value.Is[*label](next.datum) {
			return syntax.NewLeaf(next.span, next.datum), nil
		}
		if fault := c.add(next); fault != nil {
			c.skipRest()
			return nil, fault
		}
		if len(c.open) == 0 && len(c.pieces) > 0 {
			return c.finish()
		}
	}
}

func (c *collector) finish() (*syntax.Node, error) {
	nodes, fault := parse(c.pieces)
	if fault == nil && c.labelled {
		nodes[0], fault = tieLabels(nodes[0])
	}
	if fault != nil {
		return nil, fault
	}
	return nodes[0], nil
}

func (c *collector) add(next token) *source.Error {
	if next.fault != nil {
		return next.fault
	}
	c.labelled = c.labelled || value.Is[*label](next.datum)
	switch next.kind {
	case endToken:
		return c.unfinished()
	case openToken, prefixToken, skipToken:
		return c.begin(next)
	case closeToken:
		return c.close(next)
	case dotToken:
		return c.dot(next)
	case atomToken:
		c.item(next.span, syntax.NewLeaf(next.span, next.datum))
		return c.datumEnded()
	}
	return nil
}

func (c *collector) begin(next token) *source.Error {
	if next.kind == openToken {
		c.brackets++
	}
	if len(c.open) == source.MaxNesting {
		return source.TooDeep(next.span)
	}
	c.open = append(c.open, opener{token: next, start: len(c.pieces), batch: len(c.pieces) + 1})
	c.pieces = append(c.pieces, piece{token: next})
	return nil
}

// list gives the innermost opener if it is a bracket, and otherwise nil.
func (c *collector) list() *opener {
	if last := len(c.open) - 1; last >= 0 && c.open[last].kind == openToken {
		return &c.open[last]
	}
	return nil
}

// item joins finished neighbours in a list in one piece, which saves the grammar most of its work.
func (c *collector) item(span source.Span, node *syntax.Node) {
	if !c.endsInRun() {
		c.pieces = append(c.pieces, piece{token: token{kind: atomToken, span: span}})
	}
	run := &c.pieces[len(c.pieces)-1]
	run.nodes = append(run.nodes, node)
}

func (c *collector) endsInRun() bool {
	list, last := c.list(), len(c.pieces)-1
	return list != nil && !list.dotted && c.pieces[last].kind == atomToken && c.pieces[last-1].kind != prefixToken
}

func (c *collector) dot(next token) *source.Error {
	list := c.list()
	if list == nil || list.start == len(c.pieces)-1 || list.span.Text()[0] == '#' {
		return misplacedDot(next.span)
	}
	list.dotted = true
	c.pieces = append(c.pieces, piece{token: next})
	return nil
}

func (c *collector) close(next token) *source.Error {
	if c.brackets == 0 {
		return source.Errorf(next.span, "Unmatched close paren")
	}
	c.brackets--
	list := c.list()
	if list == nil {
		return source.Errorf(next.span, "A datum must follow %s", c.open[len(c.open)-1].span.Text())
	}
	if opening, closing := list.span.Text(), next.span.Text(); (opening == "[") != (closing == "]") || (opening == "{") != (closing == "}") {
		line, column := list.span.Position()
		return source.Errorf(next.span, "Mismatched brackets: %s closes the %s at %d:%d", closing, opening, line, column)
	}
	c.open = c.open[:len(c.open)-1]
	if items, ok := c.plainItems(list); ok {
		span := list.span.Through(next.span)
		c.pieces = c.pieces[:list.start]
		c.item(span, syntax.NewList(span, items, nil))
	} else {
		c.pieces = append(c.pieces, piece{token: next})
	}
	return c.datumEnded()
}

// plainItems gives the items of a list that is just a run of finished ones. Most lists are, and
// they have no structure left for the grammar to find.
func (c *collector) plainItems(list *opener) ([]*syntax.Node, bool) {
	inside := c.pieces[list.start+1:]
	if len(inside) != 1 || list.span.Text()[0] == '#' {
		return nil, false
	}
	return inside[0].nodes, inside[0].kind == atomToken
}

// datumEnded closes the prefixes that were waiting for a datum, and drops one that #; comments out.
func (c *collector) datumEnded() *source.Error {
	for len(c.open) > 0 && c.list() == nil {
		last := c.open[len(c.open)-1]
		c.open = c.open[:len(c.open)-1]
		if last.kind == skipToken {
			c.pieces = c.pieces[:last.start]
			return nil
		}
	}
	list := c.list()
	if list == nil || list.dotted || len(c.pieces)-list.batch < batchSize {
		return nil
	}
	nodes, fault := parse(c.pieces[list.batch:])
	c.pieces = append(c.pieces[:list.batch], piece{token{kind: atomToken}, nodes})
	list.batch++
	return fault
}

// unfinished blames the outermost bracket: a missing ")" leaves that one open, wherever it belongs.
func (c *collector) unfinished() *source.Error {
	for _, open := range c.open {
		if open.kind == openToken {
			fault := incomplete(open.span, "Unmatched open paren")
			fault.Hint = adviseOnMissingParen(c.input.Since(open.span))
			return fault
		}
	}
	last := c.open[len(c.open)-1].span
	return incomplete(last, "A datum must follow "+last.Text())
}

// adviseOnMissingParen goes by the custom that only a new form starts in the first column.
func adviseOnMissingParen(unfinished source.Span) string {
	at := strings.Index(unfinished.Text(), "\n(")
	if at < 0 {
		return ""
	}
	unfinished.Start += int32(at + 1)
	return "A ) is probably missing before " + unfinished.String() + "."
}

// skipRest consumes what is left of a faulty datum, so that its later lines are not taken for forms.
func (c *collector) skipRest() {
	for c.brackets > 0 {
		switch c.next(true).kind {
		case openToken:
			c.brackets++
		case closeToken:
			c.brackets--
		case endToken:
			return
		}
	}
}
