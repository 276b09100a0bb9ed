// Package value defines the data of the Charme family.
//
// A [Value] is three words and is passed by value. Small integers, floats and characters live in
// it, and need no allocation. Everything else is a pointer or a tag, told apart by its Go type:
// see [Of] and [As]. Other packages add kinds of their own, such as ports and closures.
package value

import (
	"math"
	"unicode/utf8"
)

// A Value is any datum. The zero Value is no datum at all: it marks a variable without a value.
// Compare values with [Eq], [Eqv] or [Equal], not with ==.
type Value struct {
	ref  any
	bits int64
}

// The kinds that have no object behind them. Testing for one is a single comparison of type words.
// Each is a nil pointer, which the collector passes over more quickly than any other value.
type (
	fixnum      *struct{}
	flonum      *struct{}
	character   *struct{}
	falsehood   *struct{}
	truth       *struct{}
	emptyList   *struct{}
	unspecified *struct{}
	endOfFile   *struct{}
	missing     *struct{}
)

// The constants.
var (
	False       = Value{ref: falsehood(nil)}
	True        = Value{ref: truth(nil)}
	Nil         = Value{ref: emptyList(nil)}
	Unspecified = Value{ref: unspecified(nil)}
	EOF         = Value{ref: endOfFile(nil)}
	// Default is what an optional parameter holds when the call leaves it out.
	Default = Value{ref: missing(nil)}
)

// Of makes a value of an object, which must be a pointer or a [Symbol].
func Of(object any) Value { return Value{ref: object} }

// As gives the object in a value, if it has type T.
func As[T any](v Value) (T, bool) {
	object, ok := v.ref.(T)
	return object, ok
}

// Is reports whether the object in a value has type T.
func Is[T any](v Value) bool {
	_, ok := v.ref.(T)
	return ok
}

// Object gives the object in a value, for a type switch.
func (v Value) Object() any { return v.ref }

// IsZero reports whether v is the zero Value.
func (v Value) IsZero() bool { return v.ref == nil }

// Bool makes a boolean.
func Bool(b bool) Value {
	if b {
		return Value{ref: truth(nil)}
	}
	return Value{ref: falsehood(nil)}
}

// IsFalse reports whether v is the one value that a test takes as false.
func (v Value) IsFalse() bool {
	_, ok := v.ref.(falsehood)
	return ok
}

// IsBool reports whether v is [True] or [False].
func (v Value) IsBool() bool { return v.IsFalse() || Is[truth](v) }

// IsNil reports whether v is the empty list.
func (v Value) IsNil() bool {
	_, ok := v.ref.(emptyList)
	return ok
}

// IsUnspecified reports whether v is [Unspecified].
func (v Value) IsUnspecified() bool { return Is[unspecified](v) }

// IsEOF reports whether v is [EOF].
func (v Value) IsEOF() bool { return Is[endOfFile](v) }

// IsDefault reports whether v is [Default].
func (v Value) IsDefault() bool { return Is[missing](v) }

// Int makes an exact integer.
func Int(n int64) Value { return Value{fixnum(nil), n} }

// Int gives the exact integer in v, if it is one that fits 64 bits.
func (v Value) Int() (int64, bool) {
	_, ok := v.ref.(fixnum)
	return v.bits, ok
}

// SetInt changes a value that already holds an integer of 64 bits. Unlike an assignment, it stores
// no pointer.
func (v *Value) SetInt(n int64) { v.bits = n }

// Float makes an inexact real number.
func Float(x float64) Value { return Value{flonum(nil), int64(math.Float64bits(x))} }

// Float gives the inexact real number in v, if it is one.
func (v Value) Float() (float64, bool) {
	_, ok := v.ref.(flonum)
	return math.Float64frombits(uint64(v.bits)), ok
}

// Char makes a character.
func Char(r rune) Value { return Value{character(nil), int64(r)} }

// Char gives the character in v, if it is one.
func (v Value) Char() (rune, bool) {
	_, ok := v.ref.(character)
	return rune(v.bits), ok
}

// A String is mutable. It holds characters, not UTF-8, so that indexing takes constant time.
type String struct {
	Runes []rune
}

// NewString makes a string with the given text.
func NewString(text string) Value {
	runes := make([]rune, 0, utf8.RuneCountInString(text))
	for _, r := range text {
		runes = append(runes, r)
	}
	return Of(&String{runes})
}

// String gives the text.
func (s *String) String() string { return string(s.Runes) }

// A Vector is a fixed number of values.
type Vector struct {
	Items []Value
}

// A Bytevector is a fixed number of bytes.
type Bytevector struct {
	Bytes []byte
}

// A RecordType is what define-record-type makes.
type RecordType struct {
	Name   string
	Fields []string
	// Transparent says that its records are compared and printed by their fields, as some of Racket's are.
	Transparent bool
}

// A Record is an instance of a [RecordType].
type Record struct {
	Type   *RecordType
	Fields []Value
}

// Multiple carries the results of `values` when there is not exactly one.
type Multiple struct {
	Items []Value
}

// A Procedure is anything that can be applied. Each evaluator has kinds of its own.
type Procedure interface {
	// ProcedureName is "" for an anonymous procedure.
	ProcedureName() string
}

// A Promise is what delay makes. A pair whose cdr is one is a stream.
type Promise interface {
	// Forced gives the value, if it has been computed.
	Forced() (Value, bool)
}

// Opaque is implemented by objects that have no written form, such as ports and closures.
type Opaque interface {
	// Describe gives what stands between the brackets of "#[…]".
	Describe() string
}
