// Package value holds Logo's data: words, lists and arrays.
//
// A [Value] is small and is passed by copy. To a program, numbers and the answers of predicates
// are words like any other, but here they have forms of their own, so that arithmetic and tests
// neither allocate nor parse. The zero Value is [Nothing], which is what a command gives.
//
// A list is a chain of [Pair], and a program can tie one into a ring or nest it millions deep.
// Whatever looks inside nested data therefore goes through the walker in walk.go, which uses no
// recursion and notices cycles.
//
// Words and lists never change as they are built up, yet building one a piece at a time must not
// copy it each time. letters.go shows how words manage that, and row.go how lists do.
//
// Characters typed between bars or after a backslash are stored as stand-ins, so that they stay
// ordinary letters when their word is run as code: see protect.go.
package value

import "example.com/workbench/langs/internal/number"

// A Value is a word, a list, an array or [Nothing].
type Value struct {
	// ref is one of the tags below, a number.Number (an integer beyond int64), a string, a *strand,
	// a *Pair, a *row or an *Array.
	ref any
	// n is the integer, the bits of the float, the truth, or what [Letters] and row say.
	n int64
}

type (
	intTag    struct{}
	floatTag  struct{}
	truthTag  struct{}
	packedTag struct{}
)

// Nothing is the result of a command.
var Nothing Value

// Exists reports whether v is anything but [Nothing].
func (v Value) Exists() bool { return v.ref != nil }

// Bool is the word true or false.
func Bool(truth bool) Value {
	if truth {
		return Value{truthTag{}, 1}
	}
	return Value{truthTag{}, 0}
}

// Truth reads the words true and false, in any case.
func (v Value) Truth() (truth, ok bool) {
	if _, ok := v.ref.(truthTag); ok {
		return v.n != 0, true
	}
	return v.spelledTruth()
}

// HeldTruth gives v if it is already held as a truth. It is the test for fast paths.
func (v Value) HeldTruth() (truth, ok bool) {
	_, ok = v.ref.(truthTag)
	return v.n != 0, ok
}

// IsWord reports whether v is a word, which every number is.
func (v Value) IsWord() bool {
	switch v.ref.(type) {
	case string, packedTag, *strand, intTag, floatTag, truthTag, number.Number:
		return true
	}
	return false
}

// IsEmpty reports whether v is the empty word or the empty list.
func (v Value) IsEmpty() bool {
	if list, ok := v.ref.(*Pair); ok {
		return list == nil
	}
	letters, ok := v.spelled()
	return ok && letters.Len() == 0
}

// Same reports whether a and b are one list or one array, or are words spelled alike.
func Same(a, b Value) bool {
	if a.IsWord() && b.IsWord() {
		return a.Text() == b.Text()
	}
	return a.Identity() == b.Identity()
}

// Identity gives a form of a list or an array that is == to that of another only if they are the same.
func (v Value) Identity() Value {
	if list, ok := v.List(); ok {
		return List(list)
	}
	return v
}

// A Reserve is asked before so many items of a size are allocated, and may refuse.
type Reserve func(count, size int64) error

// A Rejection is an operation's refusal of an input. The evaluator turns it into Logo's
// "doesn't like" error, adding the name of the procedure.
type Rejection struct {
	Input Value
	// Final says that the input is of the right kind, and only its value will not do.
	// Logo numbers the two errors differently.
	Final bool
	// Reason, if there is one, is added to the message.
	Reason string
}

func (r *Rejection) Error() string { return "cannot use " + r.Input.String() }

// Reject refuses an input of the wrong kind.
func Reject(input Value) error { return &Rejection{Input: input} }

// OutOfRange refuses an input of the right kind.
func OutOfRange(input Value) error { return &Rejection{Input: input, Final: true} }
