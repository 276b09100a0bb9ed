package value

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/internal/number"
)

// Word makes a word of any text.
func Word(text string) Value {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			wide := []rune(text)
			return Value{&strand{wide: wide, end: len(wide), text: text}, between(0, len(wide))}
		}
	}
	return Value{text, between(0, len(text))}
}

// Datum makes the word that a piece of source text stands for. It is held as a number or a truth
// if that prints as the same text, so 7 is, and 007 is not.
func Datum(text string) Value {
	if text == "true" || text == "false" {
		return Bool(text == "true")
	}
	if n, ok := parseNumber(text); ok && n.Text() == text {
		return n
	}
	return Word(text)
}

// Text gives the characters of a word, protected ones as their stand-ins, and "" for anything else.
// It may have to copy them all: to look at a few, use [Value.Letters].
func (v Value) Text() string {
	switch ref := v.ref.(type) {
	case string:
		from, to := Letters(v).bounds()
		return ref[from:to]
	case packedTag:
		return packed(v.n).text()
	case *strand:
		return ref.between(Letters(v).bounds())
	case intTag:
		return strconv.FormatInt(v.n, 10)
	case floatTag:
		return strconv.FormatFloat(v.float(), 'g', printedDigits, 64)
	case truthTag:
		return strconv.FormatBool(v.n != 0)
	case number.Number:
		return ref.String()
	}
	return ""
}

// Plain gives the characters of a word as they print.
func (v Value) Plain() string { return Unprotect(v.Text()) }

func (v Value) spelledTruth() (truth, ok bool) {
	if letters, ok := v.spelled(); !ok || letters.Len() > len("false") {
		return false, false
	}
	text := v.Text()
	truth = strings.EqualFold(text, "true")
	return truth, truth || strings.EqualFold(text, "false")
}
