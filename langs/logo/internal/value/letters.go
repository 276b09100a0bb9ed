package value

import "math"

// Letters is a word held as characters. Counting them, picking one and taking a part all take
// constant time and allocate nothing. There are three forms:
//
//	string      ASCII text, as a program's own words are; n says which part of it
//	packedTag   a short ASCII word that was computed; n is the word itself
//	*strand     any other text, and a long word that is growing; n says which part of it
type Letters Value

// longestWord is the most characters that n can measure.
const longestWord = math.MaxInt32

// between is the n for the characters from one index up to another.
func between(from, to int) int64 { return int64(from)<<32 | int64(to) }

func (l Letters) bounds() (from, to int) { return int(l.n >> 32), int(uint32(l.n)) }

// Letters spells a word out. It reports false for a list or an array.
func (v Value) Letters() (Letters, bool) {
	if _, ok := v.ref.(packedTag); ok {
		return Letters(v), true
	}
	return v.spell()
}

// spelled gives a word that is held as characters already.
func (v Value) spelled() (Letters, bool) {
	switch v.ref.(type) {
	case string, packedTag, *strand:
		return Letters(v), true
	}
	return Letters{}, false
}

func (v Value) spell() (Letters, bool) {
	if letters, ok := v.spelled(); ok {
		return letters, true
	}
	if digits, ok := v.packed(); ok {
		return Letters(digits.value()), true
	}
	return Letters(Word(v.Text())), v.IsWord()
}

// Len counts the characters.
func (l Letters) Len() int {
	if _, ok := l.ref.(packedTag); ok {
		return packed(l.n).len()
	}
	from, to := l.bounds()
	return to - from
}

// at gives the character at an index.
func (l Letters) at(index int) rune {
	from, _ := l.bounds()
	switch ref := l.ref.(type) {
	case string:
		return rune(ref[from+index])
	case *strand:
		return ref.at(from + index)
	}
	return packed(l.n).at(index)
}

// Slice is the word made of the characters from one index up to another.
func (l Letters) Slice(from, to int) Value {
	if _, ok := l.ref.(packedTag); ok {
		return packed(l.n).slice(from, to).value()
	}
	start, _ := l.bounds()
	return Value{l.ref, between(start+from, start+to)}
}

func (l Letters) isWide() bool {
	s, ok := l.ref.(*strand)
	return ok && s.wide != nil
}

// Join is the word made of one and then another. If one of them is long, this takes about as long as
// copying the other, so a word can be grown from either end in linear time.
func Join(a, b Value, reserve Reserve) (Value, error) {
	if front, ok := a.packed(); ok {
		if back, ok := b.packed(); ok && front.len()+back.len() <= mostPacked {
			return front.join(back).value(), nil
		}
	}
	front, ok := a.Letters()
	if !ok {
		return Nothing, Reject(a)
	}
	back, ok := b.Letters()
	if !ok {
		return Nothing, Reject(b)
	}
	return front.join(back, reserve)
}

func (l Letters) join(more Letters, reserve Reserve) (Value, error) {
	// Up to this length, copying a word is as quick as keeping room for it to grow.
	const short = 64
	first, second := l.Len(), more.Len()
	switch length := first + second; {
	case first == 0:
		return Value(more), nil
	case second == 0:
		return Value(l), nil
	case length > longestWord/2:
		return Nothing, &Rejection{Input: Value(l), Final: true, Reason: "the word would be too long"}
	case length > short:
		return joinLong(l, more, reserve)
	}
	var space [short]byte
	return Word(string(more.appendTo(l.appendTo(space[:0])))), nil
}

// appendTo puts the characters, in UTF-8, at the end of out.
func (l Letters) appendTo(out []byte) []byte {
	from, to := l.bounds()
	switch ref := l.ref.(type) {
	case string:
		return append(out, ref[from:to]...)
	case *strand:
		return ref.appendTo(out, from, to)
	}
	return packed(l.n).appendTo(out)
}
