package reader

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// The markers of a parameter list read as symbols with these names.
const (
	optionalMarker = "#!optional"
	restMarker     = "#!rest"
)

func (t tokenizer) numberOrSymbol(word string) token {
	if word == "." {
		return token{kind: dotToken}
	}
	word = strings.Map(plainHyphen, word)
	if isDigit(rune(word[0])) || strings.IndexByte("+-.", word[0]) >= 0 {
		if parsed, ok := numberToken(word); ok {
			return parsed
		}
	}
	if at := strings.IndexFunc(word, unicode.IsControl); at >= 0 {
		control, _ := utf8.DecodeRuneInString(word[at:])
		return badAtom("Unexpected control character %U", control)
	}
	if t.reader.FoldCase {
		word = cases.Fold().String(word)
	}
	return atom(symbol(word))
}

// plainHyphen undoes what typesetting does to a hyphen.
func plainHyphen(r rune) rune {
	const hyphen, unbreakableHyphen, enDash, minus = '\u2010', '\u2011', '\u2013', '\u2212'
	if r == hyphen || r == unbreakableHyphen || r == enDash || r == minus {
		return '-'
	}
	return r
}

// numberToken reports false if a word is not written like a number.
func numberToken(word string) (token, bool) {
	switch n, err := number.Parse(word, 10); err {
	case nil:
		return atom(value.Number(n)), true
	case number.ErrSyntax:
		return token{}, false
	default:
		return badAtom("Bad number %s: %v", source.Clip(word, 40), err), true
	}
}

func (t tokenizer) hashWord(word string) token {
	switch word {
	case "#t", "#true":
		return atom(value.True)
	case "#f", "#false":
		return atom(value.False)
	case "#!default":
		return atom(value.Default)
	case "#!eof":
		return atom(value.EOF)
	case "#!unspecific":
		return atom(value.Unspecified)
	case optionalMarker, restMarker:
		return atom(symbol(word))
	case "#!fold-case", "#!no-fold-case":
		t.reader.FoldCase = word == "#!fold-case"
		return token{kind: commentToken}
	case "#!r7rs":
		return token{kind: commentToken}
	}
	if t.reader.skims {
		word = strings.Replace(word, "#e", "#i", 1)
	}
	if parsed, ok := numberToken(word); ok {
		if _, small := parsed.datum.Int(); !small {
			t.input.Allows(0) // a few characters, as in #e1e999999, can take long to work out
		}
		return parsed
	}
	if isRacketName(word) {
		return atom(symbol(word))
	}
	if prefix, ok := racketNotation(word); ok {
		return badAtom("The notation %s is Racket's, and this Scheme does not have it", prefix)
	}
	return unknownSyntax(word)
}

// isRacketName is true of such words as #%require and the keyword #:key, which read as symbols.
func isRacketName(word string) bool {
	return len(word) > 2 && (strings.HasPrefix(word, "#%") || strings.HasPrefix(word, "#:"))
}

func racketNotation(word string) (prefix string, ok bool) {
	for _, prefix := range []string{"#'", "#`", "#,", "#&", "#rx", "#px", "#hash", "#<<", "#reader"} {
		if strings.HasPrefix(word, prefix) {
			return prefix, true
		}
	}
	return "", false
}

// character reads what follows #\.
func (t tokenizer) character() token {
	start := t.input.Here()
	first := t.input.Next()
	if first == source.EOF {
		return token{kind: atomToken, fault: incomplete(source.Span{}, `A character must follow #\`)}
	}
	if isDelimiter(first) || isDelimiter(t.input.Peek()) {
		return atom(value.Char(first))
	}
	name := t.word(start)
	if r, ok := namedCharacter(strings.ToLower(name)); ok {
		return atom(value.Char(r))
	}
	return badAtom(`Unknown character: #\%s`, source.Clip(name, 40))
}

func namedCharacter(name string) (rune, bool) {
	switch name {
	case "null", "nul":
		return 0, true
	case "alarm":
		return '\a', true
	case "backspace":
		return '\b', true
	case "tab":
		return '\t', true
	case "newline", "linefeed":
		return '\n', true
	case "page":
		return '\f', true
	case "return":
		return '\r', true
	case "escape", "altmode":
		return '\x1b', true
	case "space":
		return ' ', true
	case "delete", "rubout":
		return '\x7f', true
	}
	if digits, ok := strings.CutPrefix(name, "x"); ok {
		return scalarValue(digits)
	}
	return 0, false
}

func scalarValue(hexDigits string) (rune, bool) {
	code, err := strconv.ParseUint(hexDigits, 16, 31)
	return rune(code), err == nil && utf8.ValidRune(rune(code))
}

// quoted reads the rest of a string or of a symbol in bars, up to any of closers.
func (t tokenizer) quoted(closers, what string, datum func(string) value.Value) token {
	var text strings.Builder
	var fault *source.Error
	for {
		start := t.input.Here()
		switch r := t.input.Next(); {
		case r == source.EOF:
			return token{kind: atomToken, datum: datum(""), fault: unterminated(what, text.String())}
		case strings.ContainsRune(closers, r):
			return token{kind: atomToken, datum: datum(text.String()), fault: fault}
		case r != '\\':
			text.WriteRune(r)
		case !t.escape(&text):
			fault = cmp.Or(fault, badEscape(t.input.Since(start), what))
		}
	}
}

func unterminated(what, text string) *source.Error {
	fault := incomplete(source.Span{}, "Unterminated "+what)
	if strings.ContainsAny(text, "“”") {
		fault.Hint = "It holds a curly quote, which does not close a straight one."
	}
	return fault
}

func badEscape(span source.Span, what string) *source.Error {
	fault := source.Errorf(span, "Bad escape in a %s: %s", what, source.Clip(span.Text(), 20))
	fault.Hint = `The escapes are \n \t \r \a \b \" \| \\ and \x41; with its semicolon.`
	return fault
}

// escape adds what the text after a backslash stands for, and reports whether it is well formed.
func (t tokenizer) escape(text *strings.Builder) bool {
	const escapes, meanings = `abtnrfv0"|\'`, "\a\b\t\n\r\f\v\x00\"|\\'"
	if i := strings.IndexRune(escapes, t.input.Peek()); i >= 0 {
		t.input.Next()
		text.WriteByte(meanings[i])
		return true
	}
	if t.reader.Racket != nil && t.racketEscape(text) {
		return true
	}
	if t.accept('x') || t.accept('X') {
		digits := t.input.Here()
		t.skipUntil(func(r rune) bool { return !unicode.Is(unicode.ASCII_Hex_Digit, r) })
		r, ok := scalarValue(t.input.Since(digits).Text())
		text.WriteRune(r)
		return t.accept(';') && ok
	}
	if !isBlank(t.input.Peek()) {
		t.input.Next()
		return false
	}
	return t.lineContinuation()
}

// racketEscape reads \e, or \u and up to four hexadecimal digits.
func (t tokenizer) racketEscape(text *strings.Builder) bool {
	if t.accept('e') {
		text.WriteByte('\x1b')
		return true
	}
	if !t.accept('u') {
		return false
	}
	digits := t.input.Here()
	for count := 0; count < 4 && unicode.Is(unicode.ASCII_Hex_Digit, t.input.Peek()); count++ {
		t.input.Next()
	}
	r, ok := scalarValue(t.input.Since(digits).Text())
	text.WriteRune(r)
	return ok
}

// lineContinuation skips a line end and the blanks around it.
func (t tokenizer) lineContinuation() bool {
	endsIndent := func(r rune) bool { return r != ' ' && r != '\t' }
	t.skipUntil(endsIndent)
	if returned := t.accept('\r'); !t.accept('\n') && !returned {
		return false
	}
	t.skipUntil(endsIndent)
	return true
}
