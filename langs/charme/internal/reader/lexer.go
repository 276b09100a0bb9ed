package reader

import (
	"strings"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// The kinds of token.
const (
	endToken     lexer.TokenType = iota + 1
	atomToken                    // a datum without parts
	openToken                    // ( [ #( #u8(
	closeToken                   // ) ]
	dotToken                     // .
	prefixToken                  // ' ` , ,@ #0=
	skipToken                    // #;
	commentToken                 // also a directive, such as #!fold-case
)

type token struct {
	kind lexer.TokenType
	span source.Span
	// datum is the value of an atom, or the symbol or *label that a prefix stands for.
	datum value.Value
	// fault is set if the token is wrong. Its kind is then the best guess, so that reading can go on.
	fault *source.Error
}

type tokenizer struct {
	reader *Reader
	input  *source.Scanner
}

func isBlank(r rune) bool {
	const zeroWidthSpace, byteOrderMark = '\u200b', '\ufeff'
	return unicode.IsSpace(r) || r == zeroWidthSpace || r == byteOrderMark
}

func isDelimiter(r rune) bool {
	switch r {
	case '(', ')', '[', ']', '"', ';', '|', '“', '”', source.EOF:
		return true
	}
	return isBlank(r)
}

// next gives the next token. Unless it may wait for another line, the buffered text is all there is.
func (t tokenizer) next(mayWait bool) token {
	for mayWait || t.input.Buffered() != "" {
		start := t.input.Here()
		if first := t.input.Next(); !isBlank(first) {
			next := t.tokenFrom(start, first)
			next.span = t.input.Since(start)
			if next.fault != nil && !next.fault.Span.Known() {
				next.fault.Span = next.span
			}
			return next
		}
		t.skipPlain(func(b byte) bool { return b == ' ' })
	}
	return token{kind: endToken, span: t.input.Here()}
}

// tokenFrom finishes the token that starts with first. The curly quotes of typeset books stand
// for straight ones.
func (t tokenizer) tokenFrom(start source.Span, first rune) token {
	switch first {
	case source.EOF:
		return token{kind: endToken}
	case '(', '[':
		return token{kind: openToken}
	case ')', ']':
		return token{kind: closeToken}
	case '\'', '‘', '’':
		return prefix("quote")
	case '`':
		return prefix("quasiquote")
	case ',':
		if t.accept('@') {
			return prefix("unquote-splicing")
		}
		return prefix("unquote")
	case ';':
		t.skipUntil(func(r rune) bool { return r == '\n' || r == source.EOF })
		return token{kind: commentToken}
	case '"':
		return t.quoted(`"`, "string", t.reader.literal)
	case '“', '”':
		return t.quoted(`”"`, "string", t.reader.literal)
	case '|':
		return t.quoted("|", "symbol", symbol)
	case '#':
		return t.afterHash(start)
	}
	switch {
	case first == '{' && t.reader.Racket != nil:
		return token{kind: openToken}
	case first == '}' && t.reader.Racket != nil:
		return token{kind: closeToken}
	}
	return t.numberOrSymbol(t.word(start))
}

func (t tokenizer) afterHash(start source.Span) token {
	switch next := t.input.Peek(); {
	case t.accept('('):
		return token{kind: openToken}
	case t.accept(';'):
		return token{kind: skipToken}
	case t.accept('|'):
		return t.blockComment()
	case t.accept('\\'):
		return t.character()
	case isDigit(next):
		return t.datumLabel(start)
	case strings.ContainsRune("'`,", next):
		t.input.Next()
	}
	word := strings.ToLower(t.word(start))
	if word == "#u8" && t.accept('(') {
		return token{kind: openToken}
	}
	return t.hashWord(word)
}

func (t tokenizer) blockComment() token {
	for depth := 1; depth > 0; {
		switch r := t.input.Next(); {
		case r == source.EOF:
			return token{kind: commentToken, fault: incomplete(source.Span{}, "Unterminated comment: #| has no |#")}
		case r == '|' && t.accept('#'):
			depth--
		case r == '#' && t.accept('|'):
			depth++
		}
	}
	return token{kind: commentToken}
}

func (t tokenizer) datumLabel(start source.Span) token {
	digits := t.input.Here()
	t.skipUntil(func(r rune) bool { return !isDigit(r) })
	name := t.input.Since(digits).Text()
	switch {
	case t.accept('='):
		return token{kind: prefixToken, datum: value.Of(&label{name: name})}
	case t.accept('#'):
		return atom(value.Of(&label{name: name}))
	}
	return unknownSyntax(t.word(start))
}

// word consumes text up to a delimiter, and gives all of it from start.
func (t tokenizer) word(start source.Span) string {
	t.skipPlain(func(b byte) bool { return 'a' <= b && b <= 'z' || '-' <= b && b <= '9' })
	if t.reader.Racket != nil {
		t.skipUntil(func(r rune) bool { return isDelimiter(r) || strings.ContainsRune("{}'`,", r) })
	} else {
		t.skipUntil(isDelimiter)
	}
	return t.input.Since(start).Text()
}

func (t tokenizer) skipUntil(stop func(rune) bool) {
	for !stop(t.input.Peek()) {
		t.input.Next()
	}
}

// skipPlain passes quickly over bytes that need no closer look. It may stop early: the scanner
// checks its limits only when it is asked for a character.
func (t tokenizer) skipPlain(isPlain func(byte) bool) {
	const most = 256
	text, count := t.input.Buffered(), 0
	for count < min(len(text), most) && isPlain(text[count]) {
		count++
	}
	t.input.Skip(count)
}

func (t tokenizer) accept(r rune) bool {
	if t.input.Peek() != r {
		return false
	}
	t.input.Next()
	return true
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func symbol(name string) value.Value { return value.Intern(name).Value() }

func atom(datum value.Value) token { return token{kind: atomToken, datum: datum} }

func prefix(name string) token { return token{kind: prefixToken, datum: symbol(name)} }

func badAtom(format string, args ...any) token {
	return token{kind: atomToken, fault: source.Errorf(source.Span{}, format, args...)}
}

func unknownSyntax(word string) token { return badAtom("Unknown syntax: %s", source.Clip(word, 40)) }

func incomplete(span source.Span, message string) *source.Error {
	return &source.Error{Span: span, Message: message, Cause: source.ErrIncomplete}
}
