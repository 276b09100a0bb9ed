package calculator

import (
	"errors"
	"strings"
	"unicode"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// A token is the smallest piece of a program that means something.
type token struct {
	kind  tokenKind
	text  string // with typographic signs made plain
	span  source.Span
	value number.Number // of a numberToken
	err   error         // why a badNumberToken has no value
}

type tokenKind uint8

const (
	numberToken    tokenKind = iota
	badNumberToken           // it starts like a number, as 1.2.3 does
	operatorToken            // a word that either notation knows
	wordToken                // any other word
	openToken
	closeToken
	commaToken
	strayToken // a character that the language has no use for
	commentToken
	lineEndToken
	inputEndToken
)

// scan reads the next token. A line end is a token, so scan never waits for a
// line that its caller did not mean to ask for.
func scan(input *source.Scanner) token {
	skipWhile(input, isBlank)
	start := input.Here()
	kind := scanKind(input)
	span := input.Since(start)
	t := token{kind: kind, text: strings.Map(plainSign, span.Text()), span: span}
	if kind == wordToken {
		t.identifyWord()
	}
	return t
}

// scanKind consumes the characters of one token.
func scanKind(input *source.Scanner) tokenKind {
	switch r := input.Next(); {
	case r == source.EOF:
		return inputEndToken
	case r == '\n':
		return lineEndToken
	case r == '(':
		return openToken
	case r == ')':
		return closeToken
	case r == ',':
		return commaToken
	case r == ';' || r == '#':
		skipWhile(input, func(r rune) bool { return r != '\n' })
		return commentToken
	case isStray(r):
		return strayToken
	}
	skipWhile(input, isInWord)
	return wordToken
}

// identifyWord tells numbers and operators from other words.
func (t *token) identifyWord() {
	t.value, t.err = number.ParseDecimal(t.text)
	switch {
	case t.err == nil:
		t.kind = numberToken
	case isOperator(t.text):
		t.kind = operatorToken
	case t.text == ".":
		t.kind = strayToken
	case strings.IndexAny(t.text, "0123456789+-.") == 0:
		t.kind = badNumberToken
	}
}

func (t token) isTooLarge() bool { return errors.Is(t.err, number.ErrTooLarge) }

func skipWhile(input *source.Scanner, wanted func(rune) bool) {
	for r := input.Peek(); r != source.EOF && wanted(r); r = input.Peek() {
		input.Next()
	}
}

// isBlank accepts the no-break and zero-width spaces that come with pasted text.
func isBlank(r rune) bool {
	return r != '\n' && unicode.IsSpace(r) || r >= 0x80 && unicode.Is(unicode.Cf, r)
}

func isStray(r rune) bool {
	return strings.ContainsRune("[]{}'\"`"+curlyQuotes, r) || unicode.IsControl(r)
}

func isInWord(r rune) bool {
	return !isBlank(r) && !isStray(r) && !strings.ContainsRune("(),;#", r)
}

const curlyQuotes = "‘’“”"

// plainSign turns the signs that typesetters use into those on the keyboard.
func plainSign(r rune) rune {
	switch r {
	case '−', '‐', '‑', '‒', '–', '—':
		return '-'
	case '×', '∗':
		return '*'
	case '÷', '∕':
		return '/'
	}
	return r
}
