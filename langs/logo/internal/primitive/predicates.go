package primitive

import (
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) predicates() []entry {
	return []entry{
		{"wordp word?", "thing", test(Value.IsWord), "Tells whether a thing is a word. Numbers are."},
		{"listp list?", "thing", test(Value.IsList), "Tells whether a thing is a list."},
		{"arrayp array?", "thing", test(isArray), "Tells whether a thing is an array."},
		{"numberp number?", "thing", test(isNumber), "Tells whether a thing is a word that spells a number."},
		{"emptyp empty?", "thing", as(machine.Selector, one(emptyp)), "Tells whether a thing is the empty word or the empty list."},
		{"equalp equal? =", "thing1 thing2", as(machine.Equal, two(w.equalp)), "Compares numbers by value, words by their letters and lists by their members. An array equals only itself."},
		{"notequalp notequal? <>", "thing1 thing2", two(w.notequalp), "Is the opposite of equalp."},
		{".eq", "thing1 thing2", two(identical), "Tells whether two lists or arrays are one and the same, so that changing one changes the other."},
		{"beforep before?", "word1 word2", two(w.beforep), "Tells whether the first word sorts before the second, character by character."},
		{"memberp member?", "thing collection", two(w.memberp), "Tells whether a thing equals a member of a list or array, or a character of a word."},
		{"substringp substring?", "part word", two(w.substringp), "Tells whether one word occurs inside another."},
	}
}

func isArray(v Value) bool {
	_, ok := v.Array()
	return ok
}

func isNumber(v Value) bool {
	_, ok := v.Number()
	return ok
}

func emptyp(v Value) (Value, error) { return value.Bool(v.IsEmpty()), nil }

func identical(a, b Value) (Value, error) { return value.Bool(value.Same(a, b)), nil }

func (w *Workspace) equality() value.Equality {
	return value.Equality{IgnoreCase: w.Flag(w.special.caseIgnored), Poll: w.poll}
}

func (w *Workspace) equalp(a, b Value) (Value, error) {
	equal, err := w.equality().Equal(a, b)
	return value.Bool(equal), err
}

func (w *Workspace) notequalp(a, b Value) (Value, error) {
	equal, err := w.equality().Equal(a, b)
	return value.Bool(!equal), err
}

// comparable gives the text of a word in the form in which it is compared.
func (w *Workspace) comparable(word Value) string {
	if w.Flag(w.special.caseIgnored) {
		return strings.ToLower(word.Plain())
	}
	return word.Plain()
}

func (w *Workspace) beforep(a, b Value) (Value, error) {
	if !a.IsWord() {
		return nothing, value.Reject(a)
	}
	return value.Bool(w.comparable(a) < w.comparable(b)), rejectUnless(b.IsWord(), b)
}

func (w *Workspace) memberp(thing, collection Value) (Value, error) {
	array, ok := collection.Array()
	if !ok {
		rest, err := w.member(thing, collection)
		return value.Bool(!rest.IsEmpty()), err
	}
	equality := w.equality()
	for _, member := range array.Items {
		if equal, err := equality.Equal(thing, member); equal || err != nil {
			return value.Bool(equal), err
		}
	}
	return value.Bool(false), nil
}

func (w *Workspace) substringp(part, word Value) (Value, error) {
	return value.Bool(part.IsWord() && word.IsWord() && strings.Contains(w.comparable(word), w.comparable(part))), nil
}
