package value

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/internal/number"
)

// Word makes a word of any text.
func Word(text string) Value { return counted(text, utf8.RuneCountInString(text)) }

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

// A string's Value refers to it in one of two ways. If it is ASCII, n holds two offsets, and the
// word is the part between them, so that taking a word apart allocates nothing. Otherwise the word
// is the whole string, and n is minus the number of its characters.
const offsetBits = 32

func counted(text string, length int) Value {
	if length == len(text) && length <= math.MaxInt32 {
		return Value{text, int64(length)}
	}
	return Value{text, -int64(length)}
}

// Text gives the characters of a word, protected ones as their stand-ins, and "" for anything else.
func (v Value) Text() string {
	text, _ := v.spelling()
	return text
}

// Plain gives the characters of a word as they print.
func (v Value) Plain() string {
	text, length := v.spelling()
	if length == len(text) {
		return text
	}
	return Unprotect(text)
}

// spelling gives the text of a word and the number of characters in it. Where that is the number
// of bytes, characters can be found by index.
func (v Value) spelling() (text string, length int) {
	switch ref := v.ref.(type) {
	case string:
		return Letters(v).spelling()
	case intTag:
		text = strconv.FormatInt(v.n, 10)
	case floatTag:
		text = strconv.FormatFloat(math.Float64frombits(uint64(v.n)), 'g', printedDigits, 64)
	case truthTag:
		text = strconv.FormatBool(v.n != 0)
	case number.Number:
		text = ref.String()
	}
	return text, len(text)
}

func (v Value) spelledTruth() (truth, ok bool) {
	text := v.Text()
	truth = strings.EqualFold(text, "true")
	return truth, truth || strings.EqualFold(text, "false")
}

// Letters is a word held as text, ready to be taken apart.
type Letters Value

// Letters spells a word out. It reports false for a list or an array.
func (v Value) Letters() (Letters, bool) {
	if _, ok := v.ref.(string); ok {
		return Letters(v), true
	}
	return v.spelled()
}

func (v Value) spelled() (Letters, bool) {
	text, length := v.spelling()
	return Letters(counted(text, length)), length > 0
}

func (l Letters) spelling() (text string, length int) {
	text, _ = l.ref.(string)
	if l.n < 0 {
		return text, int(-l.n)
	}
	text = text[l.n>>offsetBits : uint32(l.n)]
	return text, len(text)
}

// Len counts the characters.
func (l Letters) Len() int {
	if l.n < 0 {
		return int(-l.n)
	}
	return int(uint32(l.n)) - int(l.n>>offsetBits)
}

// Size counts the bytes.
func (l Letters) Size() int {
	text, _ := l.spelling()
	return len(text)
}

// Slice is the word made of the characters from one index up to another.
func (l Letters) Slice(from, to int) Value {
	if l.n >= 0 {
		start := l.n >> offsetBits
		return Value{l.ref, (start+int64(from))<<offsetBits | (start + int64(to))}
	}
	text, length := l.spelling()
	return counted(text[offset(text, length, from):offset(text, length, to)], to-from)
}

// offset finds a character from the nearer end, so that both ends are reached in constant time.
func offset(text string, length, index int) int {
	if index <= length/2 {
		at := 0
		for range index {
			_, size := utf8.DecodeRuneInString(text[at:])
			at += size
		}
		return at
	}
	at := len(text)
	for range length - index {
		_, size := utf8.DecodeLastRuneInString(text[:at])
		at -= size
	}
	return at
}

// Join is the word made of l and then more.
func (l Letters) Join(more Letters) Value {
	front, first := l.spelling()
	back, second := more.spelling()
	switch {
	case first == 0:
		return Value(more)
	case second == 0:
		return Value(l)
	}
	return counted(front+back, first+second)
}

// AppendText puts the characters of a word, as [Value.Text] gives them, at the end of out.
func (v Value) AppendText(out []byte) []byte {
	if n, ok := v.SmallInt(); ok {
		return strconv.AppendInt(out, n, 10)
	}
	return append(out, v.Text()...)
}
