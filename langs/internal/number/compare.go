package number

import (
	"cmp"
	"hash/maphash"
	"math"
	"math/big"
)

// Compare returns -1, 0 or 1 as x is less than, equal to or greater than y.
// Nothing is rounded on the way, so the order is transitive across kinds. If
// either is a NaN or is not real, it returns 0 and ordered is false.
func Compare(x, y Number) (sign int, ordered bool) {
	switch commonKind(x, y) {
	case KindInt:
		return cmp.Compare(x.bits, y.bits), true
	case KindBig:
		return x.big().Cmp(y.big()), true
	case KindRatio:
		a, b := x.terms()
		c, d := y.terms()
		return new(big.Int).Mul(a.big(), d.big()).Cmp(new(big.Int).Mul(c.big(), b.big())), true
	case KindFloat:
		return compareWithFloat(x, y)
	}
	return 0, false
}

// compareWithFloat compares two reals of which at least one is a float.
func compareWithFloat(x, y Number) (sign int, ordered bool) {
	a, b := x.Float64(), y.Float64()
	switch {
	case math.IsNaN(a) || math.IsNaN(b):
		return 0, false
	case a != b || x.Kind() == y.Kind():
		return cmp.Compare(a, b), true // rounding never reverses an order
	case x.IsInfinite():
		return cmp.Compare(a, 0), true
	case y.IsInfinite():
		return cmp.Compare(0, b), true
	}
	return Compare(x.exact(), y.exact())
}

// Equal reports whether x and y have the same value, as 2 and 2.0 do.
func Equal(x, y Number) bool {
	if commonKind(x, y) == KindComplex {
		return Equal(x.Real(), y.Real()) && Equal(x.Imag(), y.Imag())
	}
	sign, ordered := Compare(x, y)
	return ordered && sign == 0
}

// Eqv reports whether x and y are the same number in every way: 2 is not 2.0,
// 0.0 is not -0.0, and a NaN is any other NaN.
func Eqv(x, y Number) bool {
	if x.Kind() != y.Kind() {
		return false
	}
	switch x.Kind() {
	case KindFloat:
		return x.bits == y.bits || x.IsNaN() && y.IsNaN()
	case KindComplex:
		return Eqv(x.Real(), y.Real()) && Eqv(x.Imag(), y.Imag())
	}
	return Equal(x, y)
}

// Key stands for a number in a Go map: two keys are == when their numbers are [Eqv].
type Key struct {
	kind Kind
	bits int64
	text string
}

// Key returns the map key for x.
func (x Number) Key() Key {
	switch kind := x.Kind(); {
	case kind == KindFloat && x.IsNaN():
		return Key{kind: kind, text: "nan"}
	case kind == KindInt || kind == KindFloat:
		return Key{kind: kind, bits: x.bits}
	default:
		return Key{kind: kind, text: x.Text(16)}
	}
}

// Hash returns a hash that is the same for numbers that are [Eqv].
func (x Number) Hash(seed maphash.Seed) uint64 { return maphash.Comparable(seed, x.Key()) }

// Max returns the greater of two reals, inexact if either is.
func Max(x, y Number) (Number, error) { return extreme(x, y, 1) }

// Min returns the lesser of two reals, inexact if either is.
func Min(x, y Number) (Number, error) { return extreme(x, y, -1) }

func extreme(x, y Number, direction int) (Number, error) {
	if !x.IsReal() || !y.IsReal() {
		return Number{}, ErrNotReal
	}
	sign, ordered := Compare(y, x)
	switch {
	case !ordered:
		return Float(math.NaN()), nil
	case sign == direction:
		return inexactIfAny(y, x, y), nil
	}
	return inexactIfAny(x, x, y), nil
}
