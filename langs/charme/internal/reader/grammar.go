package reader

import (
	"cmp"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/grammar"
	"example.com/workbench/source"
)

// data and datum are the grammar of R7RS section 7.1.2.
type data struct {
	Items []*datum `parser:"@@*"`
}

type datum struct {
	Pos, EndPos lexer.Position

	Prefixed *datum   `parser:"  Atom | Prefix @@"`
	Items    []*datum `parser:"| Open @@*"`
	Tail     *datum   `parser:"  (Dot @@)? Close"`
}

var parser = sync.OnceValue(func() *grammar.Parser[data] {
	return grammar.New[data](map[string]lexer.TokenType{
		"Atom": atomToken, "Prefix": prefixToken, "Open": openToken, "Dot": dotToken, "Close": closeToken,
	})
})

// parse gives the data that pieces spell. Their brackets are balanced, so only a dot can be wrong.
func parse(pieces []piece) ([]*syntax.Node, *source.Error) {
	if len(pieces) == 1 {
		return pieces[0].nodes, nil
	}
	tokens := make([]lexer.Token, len(pieces))
	for i, piece := range pieces {
		tokens[i].Type = piece.kind
	}
	tree, wrong := parser().Parse(tokens)
	if tree == nil {
		return nil, misplacedDot(pieces[min(wrong, len(pieces)-1)].span)
	}
	b := builder{pieces: pieces}
	nodes := b.nodes(tree.Items)
	return nodes, b.fault
}

func misplacedDot(span source.Span) *source.Error {
	return source.Errorf(span, "Ill-formed dotted list: a dot goes just before the last item of a list")
}

// A builder turns the parser's tree into nodes, and keeps the first fault that it meets.
type builder struct {
	pieces []piece
	fault  *source.Error
}

func (b *builder) nodes(items []*datum) []*syntax.Node {
	var nodes []*syntax.Node
	for _, item := range items {
		if run := b.pieces[item.Pos.Offset].nodes; run != nil {
			nodes = append(nodes, run...)
		} else {
			nodes = append(nodes, b.node(item))
		}
	}
	return nodes
}

func (b *builder) node(d *datum) *syntax.Node {
	first := b.pieces[d.Pos.Offset]
	span := first.span.Through(b.pieces[d.EndPos.Offset-1].span)
	switch opening := first.span.Text(); {
	case first.kind == atomToken:
		return first.nodes[0]
	case value.Is[*label](first.datum):
		marker, _ := value.As[*label](first.datum)
		return syntax.NewLeaf(span, value.Of(&label{marker.name, b.node(d.Prefixed)}))
	case first.kind == prefixToken:
		return syntax.NewList(span, []*syntax.Node{syntax.NewLeaf(first.span, first.datum), b.node(d.Prefixed)}, nil)
	case opening == "#(":
		return syntax.NewVector(span, b.nodes(d.Items))
	case strings.EqualFold(opening, "#u8("):
		return syntax.NewLeaf(span, b.bytevector(b.nodes(d.Items)))
	case d.Tail != nil:
		return syntax.NewList(span, b.nodes(d.Items), b.node(d.Tail))
	}
	return syntax.NewList(span, b.nodes(d.Items), nil)
}

func (b *builder) bytevector(items []*syntax.Node) value.Value {
	bytes := make([]byte, len(items))
	for i, item := range items {
		n, ok := item.Datum.Int()
		if !ok || n < 0 || n > 255 {
			b.fault = cmp.Or(b.fault, source.Errorf(item.Span, "A bytevector holds only integers from 0 to 255"))
			break
		}
		bytes[i] = byte(n)
	}
	return value.Of(&value.Bytevector{Bytes: bytes})
}
