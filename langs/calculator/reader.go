package calculator

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/workbench/langs/internal/grammar"
	"example.com/workbench/source"
)

// maxTokens bounds one expression. It is as many items as participle repeats.
const maxTokens = 1_000_000

// A reader turns text into forms. It gathers the tokens of one expression by
// counting parentheses, and then hands them to the grammar of their notation.
type reader struct {
	prefix *grammar.Parser[prefixNode]
	call   *grammar.Parser[callNode]
}

func newReader() reader {
	return reader{grammar.New[prefixNode](tokenTypes()), grammar.New[callNode](tokenTypes())}
}

// read gives the next form, or io.EOF if the text at hand has none.
func (r reader) read(input *source.Scanner) (form, error) {
	first, found := firstToken(input)
	if !found {
		return form{}, io.EOF
	}
	if startsCall(first, input) {
		root, err := r.readCall(first, input)
		return form{root, callNotation}, err
	}
	root, err := r.readPrefix(first, input)
	return form{root, prefixNotation}, err
}

func (r reader) readPrefix(first token, input *source.Scanner) (expression, error) {
	tokens, err := gather(input, first)
	if err != nil {
		return nil, err
	}
	node, at := r.prefix.ParseWithin(input, forGrammar(tokens))
	if node == nil {
		return nil, prefixSyntaxError(tokens, at)
	}
	return node.expression(tokens), nil
}

// readCall reads an expression that must have the rest of its last line to itself.
func (r reader) readCall(first token, input *source.Scanner) (expression, error) {
	tokens := []token{first}
	if opensNext(input) {
		operands, err := gather(input, scan(input))
		if err != nil {
			return nil, err
		}
		tokens = append(tokens, operands...)
	}
	node, at := r.call.ParseWithin(input, forGrammar(tokens))
	if node == nil {
		return nil, callSyntaxError(tokens, at)
	}
	if extra := scan(input); !extra.endsLine() {
		return nil, extraTokens(extra, input)
	}
	return node.expression(tokens), nil
}

// firstToken passes over blank lines and comments, but waits for no new line.
func firstToken(input *source.Scanner) (first token, found bool) {
	for input.Buffered() != "" {
		if t := scan(input); !t.endsLine() {
			return t, true
		}
	}
	return token{}, false
}

// startsCall chooses the notation. A call starts with a name, or with a sign
// that has "(" after it on the same line.
func startsCall(first token, input *source.Scanner) bool {
	if first.kind != operatorToken && first.kind != wordToken {
		return false
	}
	initial, _ := utf8.DecodeRuneInString(first.text)
	return unicode.IsLetter(initial) || opensNext(input)
}

func opensNext(input *source.Scanner) bool {
	return strings.HasPrefix(strings.TrimLeftFunc(input.Buffered(), isBlank), "(")
}

// gather collects tokens, starting with t, until no parenthesis is open or the
// input ends. At the prompt, reading past a line end asks for another line.
func gather(input *source.Scanner, t token) ([]token, error) {
	var tokens []token
	for depth := 0; t.kind != inputEndToken; t = scan(input) {
		switch t.kind {
		case commentToken, lineEndToken:
			continue
		case openToken:
			depth++
		case closeToken:
			depth--
		}
		tokens = append(tokens, t)
		switch {
		case depth <= 0:
			return tokens, nil
		case depth > source.MaxNesting:
			return nil, newFault(syntaxError, t.span, "%s", source.TooDeep(t.span).Message)
		case len(tokens) >= maxTokens:
			return nil, newFault(syntaxError, t.span, "the expression is longer than the limit of 1,000,000 tokens")
		}
	}
	return tokens, nil
}

// endsLine reports whether no more of the program is on the line from t onwards.
func (t token) endsLine() bool {
	return t.kind == commentToken || t.kind == lineEndToken || t.kind == inputEndToken
}
