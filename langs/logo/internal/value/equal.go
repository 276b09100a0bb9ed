package value

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Equality is Logo's equalp. Numbers are equal by value, other words by their characters, and
// lists by their members. An array equals only itself.
type Equality struct {
	IgnoreCase bool
	Poll       Poll
}

// Equal compares any two values.
func (e Equality) Equal(a, b Value) (bool, error) {
	if err := e.Poll(); err != nil || !a.IsList() || !b.IsList() {
		return e.Atoms(a, b), err
	}
	if a.IsEmpty() || b.IsEmpty() {
		return a.IsEmpty() && b.IsEmpty(), nil
	}
	x, _ := a.List()
	y, _ := b.List()
	// Short, flat lists are the usual case, and need no walker.
	const short = 64
	for range short {
		if x == y || x == nil || y == nil {
			return x == y, nil
		}
		if x.First.IsList() {
			break
		}
		if !e.Atoms(x.First, y.First) {
			return false, nil
		}
		x, y = x.Rest, y.Rest
	}
	return e.nested(List(x), List(y))
}

// Atoms compares two values of which at least one is not a list.
func (e Equality) Atoms(a, b Value) bool {
	if x, y, ok := SmallInts(a, b); ok {
		return x == y
	}
	if !a.IsWord() || !b.IsWord() {
		return a.ref == b.ref
	}
	if a.mayBeNumber() && b.mayBeNumber() {
		if sign, err := Compare(a, b); err == nil {
			return sign == 0
		}
	}
	x, _ := a.Letters()
	y, _ := b.Letters()
	length := x.Len()
	if length != y.Len() {
		return false
	}
	for i := range length {
		if p, q := x.at(i), y.at(i); p != q && !e.alike(p, q) {
			return false
		}
	}
	return true
}

// alike compares two characters.
func (e Equality) alike(a, b rune) bool {
	a, b = unprotected(a), unprotected(b)
	return a == b || e.IgnoreCase && folded(a) == folded(b)
}

// folded gives one and the same character for all the cases of a letter.
func folded(r rune) rune {
	if r < utf8.RuneSelf {
		return unicode.ToLower(r)
	}
	least := r
	for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
		least = min(least, other)
	}
	return unicode.ToLower(least)
}

// Key gives the same text for any two values that are equal, and seldom for others.
func Key(v Value) string {
	const room = 1 << 12
	var key []byte
	Any(v, nil, func(member Value, _ int) bool {
		if f, ok := member.Float(); ok {
			key = strconv.AppendFloat(key, f, 'g', -1, 64)
		} else {
			key = append(key, strings.Map(folded, member.Plain())...)
		}
		key = append(key, ' ')
		return len(key) > room
	})
	return string(key)
}

// Index finds a one-character word among letters, or gives -1.
func (e Equality) Index(letters Letters, character Value) int {
	wanted, ok := character.Letters()
	if !ok || wanted.Len() != 1 {
		return -1
	}
	target := wanted.at(0)
	for i := range letters.Len() {
		if e.alike(letters.at(i), target) {
			return i
		}
	}
	return -1
}

// nested walks two lists in step.
func (e Equality) nested(a, b Value) (equal bool, err error) {
	var space [2][4]level
	left, right := walker{levels: space[0][:0], poll: e.Poll}, walker{levels: space[1][:0]}
	right.depthBounded, right.widthBounded = true, true // it goes no further than left
	for {
		switch {
		case !a.Exists() && !b.Exists():
			left.leave()
			right.leave()
		case !a.IsList() || !b.IsList():
			if !e.Atoms(a, b) {
				return false, nil
			}
		case a.Identity() != b.Identity():
			if err := left.enter(a); err != nil {
				return false, err
			}
			right.enter(b)
		}
		if len(left.levels) == 0 {
			return true, nil
		}
		if a, err = left.next(); err != nil {
			return false, err
		}
		b, _ = right.next()
	}
}
