package reader

import (
	"strconv"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"example.com/workbench/langs/internal/grammar"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// The grammar of a line. A run of words is one token, since words have no structure between them
// and participle's cost is by the token.
type (
	lineNode struct {
		Items []itemNode `parser:"@@*"`
	}
	itemNode struct {
		Pos, EndPos lexer.Position

		Words bool      `parser:"  @Words"`
		List  *lineNode `parser:"| '[' @@ ']'"`
		Array *lineNode `parser:"| '{' @@ '}'"`
	}
)

const (
	wordsToken lexer.TokenType = iota + 1
	bracketToken
)

var lineParser = sync.OnceValue(func() *grammar.Parser[lineNode] {
	return grammar.New[lineNode](map[string]lexer.TokenType{"Words": wordsToken, "Bracket": bracketToken})
})

// A converter turns the grammar's nodes into values.
type converter struct {
	lexemes []lexeme
	// starts gives the index of each token's first lexeme, and then the number of lexemes.
	starts []int
	placed bool
}

// parse gives the members of the line that the lexer has collected.
func (l *lineLexer) parse() (*value.Pair, error) {
	if len(l.lexemes) == 0 {
		return nil, nil
	}
	const longLine, bytesPerMember = 10_000, 100
	if len(l.lexemes) >= longLine && !l.input.Allows(int64(len(l.lexemes))*bytesPerMember) {
		return nil, l.input.Err()
	}
	c := converter{lexemes: l.lexemes, placed: l.mode == instructions}
	tokens := c.tokens()
	if len(tokens) >= participle.MaxIterations && widest(tokens) >= participle.MaxIterations {
		return nil, source.Errorf(l.lexemes[0].span, "this line has a million lists side by side, which is too many")
	}
	line, _ := lineParser().ParseWithin(l.input, tokens)
	if line == nil {
		return nil, l.input.Err() // the lexer has matched the brackets, so a limit has stopped the run
	}
	return c.members(line), nil
}

// widest counts the items of the list that has most. Participle has a limit on that, and would take
// many seconds to reach it.
func widest(tokens []lexer.Token) (most int) {
	counts := []int{0} // for the line, and for each list that is open
	for _, token := range tokens {
		last := len(counts) - 1
		if token.Value == "]" || token.Value == "}" {
			counts = counts[:last]
			continue
		}
		counts[last]++
		most = max(most, counts[last])
		if token.Type == bracketToken {
			counts = append(counts, 0)
		}
	}
	return most
}

func (c *converter) tokens() []lexer.Token {
	spellings := [...]string{openList: "[", closeList: "]", openArray: "{", closeArray: "}"}
	var tokens []lexer.Token
	for i, lexeme := range c.lexemes {
		switch {
		case lexeme.kind != wordLexeme:
			tokens = append(tokens, lexer.Token{Type: bracketToken, Value: spellings[lexeme.kind]})
		case i == 0 || c.lexemes[i-1].kind != wordLexeme:
			tokens = append(tokens, lexer.Token{Type: wordsToken})
		default:
			continue
		}
		c.starts = append(c.starts, i)
	}
	c.starts = append(c.starts, len(c.lexemes))
	return tokens
}

func (c *converter) members(line *lineNode) *value.Pair {
	var list value.Builder
	add := func(member value.Value, span source.Span) {
		if link := list.Add(member); c.placed {
			link.Note = &value.Note{Span: span}
		}
	}
	if line == nil {
		return nil
	}
	for _, item := range line.Items {
		covered := c.lexemes[c.starts[item.Pos.Offset]:c.starts[item.EndPos.Offset]]
		first, last := covered[0], covered[len(covered)-1]
		switch first.kind {
		case openList:
			add(value.List(c.members(item.List)), first.span.Through(last.span))
		case openArray:
			add(c.array(item.Array, last.text), first.span.Through(last.span))
		default:
			for _, word := range covered {
				add(value.Datum(word.text), word.span)
			}
		}
	}
	return list.Links()
}

func (c *converter) array(line *lineNode, origin string) value.Value {
	array := &value.Array{Origin: 1}
	if n, err := strconv.ParseInt(origin, 10, 64); err == nil {
		array.Origin = n
	}
	for member := range c.members(line).All() {
		array.Items = append(array.Items, member)
	}
	return array.Value()
}
