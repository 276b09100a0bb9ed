package reader

import (
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// Highlight classes the pieces of any text, however faulty. It takes every list for code.
func (s Syntax) Highlight(text string) []source.Token {
	var tokens []source.Token
	for at := 0; at < len(text); {
		r, length := utf8.DecodeRuneInString(text[at:])
		var class source.Class
		switch {
		case value.IsBlank(r):
		case r == ';' || at == 0 && strings.HasPrefix(text, "#!"):
			comment, _, _ := strings.Cut(text[at:], "\n")
			class, length = source.Comment, len(comment)
		case r == '[' || r == '{':
			class = source.Open
		case r == ']' || r == '}':
			class = source.Close
		default:
			masked := maskWord(text[at:])
			tokens, length = s.highlightWord(tokens, masked, at), len(masked)
		}
		if class != "" {
			tokens = append(tokens, source.Token{Class: class, Start: at, End: at + length})
		}
		at += length
	}
	return tokens
}

// maskWord gives the word at the start of text, with an x for each byte that is protected or
// protects, so that offsets in it are those of the source.
func maskWord(text string) string {
	var masked strings.Builder
	barred, escaped := false, false
	for masked.Len() < len(text) {
		at := masked.Len()
		r, size := utf8.DecodeRuneInString(text[at:])
		switch {
		case escaped || r == '\\':
			escaped = !escaped
		case r == '|':
			barred = !barred
		case barred:
		case r != '~' && isMarkup(r):
			return masked.String()
		default:
			masked.WriteString(text[at : at+size])
			continue
		}
		masked.WriteString(strings.Repeat("x", size))
	}
	return masked.String()
}

func (s Syntax) highlightWord(tokens []source.Token, word string, start int) []source.Token {
	for at := 0; at < len(word); {
		token, length := s.firstToken(word[at:], at == 0)
		tokens = append(tokens, source.Token{Class: classOf(token), Start: start + at, End: start + at + length})
		at += length
	}
	return tokens
}

func classOf(token Token) source.Class {
	if token.Kind != Name {
		return [...]source.Class{
			Literal: source.Number, Quoted: source.String, Variable: source.Variable, Slot: source.Variable,
			Infix: source.Operator, Negation: source.Operator, Open: source.Open, Close: source.Close,
		}[token.Kind]
	}
	switch strings.ToLower(token.Text) {
	case "to", "end", ".macro", "output", "op", "stop", "if", "ifelse", "repeat":
		return source.Keyword
	case "~":
		return source.Punctuation
	}
	return source.Name
}
