package grammar_test

import (
	"errors"
	"slices"
	"testing"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"example.com/workbench/langs/internal/grammar"
	"example.com/workbench/source"
)

type datum struct {
	Pos, EndPos lexer.Position

	Atom  string   `parser:"  @Letter"`
	Items []*datum `parser:"| '(' @@*"`
	Tail  *datum   `parser:"  ('.' @@)? ')'"`
}

const (
	punctuation lexer.TokenType = iota
	letter
)

// parse makes a token of each character.
func parse(text string) (*datum, int) {
	var tokens []lexer.Token
	for _, r := range text {
		token := lexer.Token{Type: punctuation, Value: string(r)}
		if unicode.IsLetter(r) {
			token.Type = letter
		}
		tokens = append(tokens, token)
	}
	return grammar.New[datum](map[string]lexer.TokenType{"Letter": letter}).Parse(tokens)
}

const sample = "(a(b(c).d)())"

func TestNodesLeadBackToTheirTokens(t *testing.T) {
	tree, _ := parse(sample)
	if tree == nil || len(tree.Items) != 3 {
		t.Fatalf("got %+v", tree)
	}
	for want, node := range map[string]*datum{sample: tree, "a": tree.Items[0], "(b(c).d)": tree.Items[1], "d": tree.Items[1].Tail} {
		if got := sample[node.Pos.Offset:node.EndPos.Offset]; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEveryPrefixEndsTooEarly(t *testing.T) {
	for end := range len(sample) {
		if tree, fault := parse(sample[:end]); tree != nil || fault != end {
			t.Errorf("%q: got %v and a fault at %d", sample[:end], tree, fault)
		}
	}
}

func TestTheFaultIsTheFirstTokenThatCannotFit(t *testing.T) {
	for text, want := range map[string]int{")": 0, "ab": 1, "(a))": 3, "(a.)": 3, "(a.bc)": 4, "((a(b!)))": 5} {
		if tree, fault := parse(text); tree != nil || fault != want {
			t.Errorf("%q: got %v and a fault at %d, want %d", text, tree, fault, want)
		}
	}
}

func TestALongParseKeepsToItsLimits(t *testing.T) {
	tokens := slices.Repeat([]lexer.Token{{Type: letter}}, 50_000)
	tokens[0], tokens[len(tokens)-1] = lexer.Token{Type: punctuation, Value: "("}, lexer.Token{Type: punctuation, Value: ")"}
	parser, refusal := grammar.New[datum](map[string]lexer.TokenType{"Letter": letter}), errors.New("refused")
	for name, c := range map[string]struct {
		refuses func(bytes int64) bool
		want    error
	}{
		"no limit":         {func(int64) bool { return false }, nil},
		"memory":           {func(bytes int64) bool { return bytes > 1<<20 }, refusal},
		"once it is begun": {func(bytes int64) bool { return bytes == 0 }, refusal},
	} {
		input := source.NewScanner(source.NewFile("", "").Span())
		input.Limit(func(bytes int64) error {
			if c.refuses(bytes) {
				return refusal
			}
			return nil
		})
		tree, _ := parser.ParseWithin(input, slices.Clone(tokens))
		if (tree == nil) != (c.want != nil) || !errors.Is(input.Err(), c.want) {
			t.Errorf("%s: parsed %v, with the error %v", name, tree != nil, input.Err())
		}
	}
}
