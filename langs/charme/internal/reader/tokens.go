package reader

import (
	"errors"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// Tokens splits any text into tokens, however faulty or unfinished it is.
func Tokens(text string, isKeyword func(name string) bool) []source.Token {
	var tokens []source.Token
	t := tokenizer{&Reader{skims: true}, source.NewScanner(source.NewFile("", text).Span())}
	if _, length := source.Header(text); length > 0 {
		tokens = append(tokens, source.Token{Class: source.Comment, End: length})
		t.input.Skip(length)
	}
	for next := t.next(true); next.kind != endToken; next = t.next(true) {
		tokens = append(tokens, source.Token{
			Class: next.class(isKeyword), Start: int(next.span.Start), End: int(next.span.End),
		})
	}
	return tokens
}

func (t token) class(isKeyword func(string) bool) source.Class {
	if t.fault != nil && !errors.Is(t.fault, source.ErrIncomplete) {
		return source.Invalid
	}
	switch t.kind {
	case openToken:
		return source.Open
	case closeToken:
		return source.Close
	case commentToken, skipToken:
		return source.Comment
	case atomToken:
		return atomClass(t.datum, isKeyword)
	}
	return source.Punctuation
}

func atomClass(datum value.Value, isKeyword func(string) bool) source.Class {
	name, isSymbol := datum.Symbol()
	_, isNumber := datum.Number()
	_, isChar := datum.Char()
	switch {
	case isSymbol && !isKeyword(name.String()):
		return source.Name
	case isNumber:
		return source.Number
	case isChar || datum.IsZero() || value.Is[*value.String](datum):
		return source.String
	case value.Is[*label](datum):
		return source.Punctuation
	}
	return source.Keyword
}
