package primitive

import (
	"slices"

	"example.com/workbench/langs/logo/internal/value"
)

// The checkers that primitives read their inputs through.

var nothing = value.Nothing

func rejectUnless(ok bool, v Value) error {
	if ok {
		return nil
	}
	return value.Reject(v)
}

// wordInput gives the characters of a word as they print.
func wordInput(v Value) (string, error) { return v.Plain(), rejectUnless(v.IsWord(), v) }

func intInput(v Value) (int64, error) {
	n, ok := v.Int()
	return n, rejectUnless(ok, v)
}

// countInput gives a whole number that is not negative.
func countInput(v Value) (int64, error) {
	n, ok := v.Int()
	return n, rejectUnless(ok && n >= 0, v)
}

func floatInput(v Value) (float64, error) {
	f, ok := v.Float()
	return f, rejectUnless(ok, v)
}

func numberInput(v Value) (Value, error) {
	n, ok := v.Number()
	return n, rejectUnless(ok, v)
}

func twoFloats(a, b Value) (x, y float64, err error) {
	if x, err = floatInput(a); err == nil {
		y, err = floatInput(b)
	}
	return x, y, err
}

// floatsInput reads a list of exactly so many numbers.
func floatsInput(v Value, count int) ([]float64, error) {
	list, _ := v.List()
	numbers := make([]float64, 0, count)
	for ; list != nil && len(numbers) < count; list = list.Rest {
		f, ok := list.First.Float()
		if !ok {
			break
		}
		numbers = append(numbers, f)
	}
	return numbers, rejectUnless(list == nil && len(numbers) == count, v)
}

// listInput gives a list that is safe to follow to its end.
func (w *Workspace) listInput(v Value) (*value.Pair, error) {
	list, ok := v.List()
	switch {
	case !ok:
		return nil, value.Reject(v)
	case w.mayHaveRings && list.IsRing():
		return nil, value.ErrCircular
	}
	if err := w.poll(); err != nil {
		return nil, err
	}
	return list, nil
}

// sequenceInput checks for a word, or for a list that has an end.
func (w *Workspace) sequenceInput(v Value) error {
	if v.IsWord() || v.Shelved() != nil {
		return nil
	}
	_, err := w.listInput(v)
	return err
}

// membersInput gives the characters of a word or the members of a list.
func (w *Workspace) membersInput(v Value) (members []Value, err error) {
	if err = w.sequenceInput(v); err != nil {
		return nil, err
	}
	count, _ := w.count(v)
	length, _ := count.SmallInt()
	if err = w.reserve(length, value.Size); err == nil {
		members = slices.Grow(members, int(length))
	}
	for ; err == nil && !v.IsEmpty(); err = w.poll() {
		var member Value
		member, v = split(v)
		members = append(members, member)
	}
	return members, err
}

// wordsInput takes a word, or a list of words, as names.
func (w *Workspace) wordsInput(v Value) (words []string, err error) {
	if v.IsWord() {
		return []string{v.Text()}, nil
	}
	list, err := w.listInput(v)
	for ; list != nil && err == nil; list, err = list.Rest, w.poll() {
		if !list.First.IsWord() {
			return nil, value.Reject(v)
		}
		words = append(words, list.First.Text())
	}
	return words, err
}

// split gives the first and the butfirst of a word or list that is not empty.
func split(v Value) (first, rest Value) {
	if list, ok := v.Linked(); ok {
		return list.First, value.List(list.Rest)
	}
	if first, rest, ok := v.Split(); ok {
		return first, rest
	}
	letters, _ := v.Letters()
	return letters.Slice(0, 1), letters.Slice(1, letters.Len())
}

// optional gives an input that may have been left out.
func optional(inputs []Value, index int, otherwise Value) Value {
	if index < len(inputs) {
		return inputs[index]
	}
	return otherwise
}

var emptyList, emptyWord = value.List(nil), value.Word("")
