// Package number is the numeric tower that every language shares: integers of
// any size, fractions, floats and complex numbers.
//
// A [Number] is a small immutable value. It is always held as the simplest
// kind that can hold it, so 6/3 is the small integer 2 and 1+0i is 1. Small
// integers and floats need no allocation; an evaluator that keeps them unboxed
// comes here when a result overflows or an operand is of another kind.
//
// Exactness follows R7RS section 6.2. Integers and fractions are exact, floats
// are inexact, and an inexact operand makes the result inexact. Each part of a
// complex number has an exactness of its own.
//
// Operations that can fail return one of the errors in errors.go, which a
// language may reword. An exact result beyond [MaxDigits] is refused before
// the work is done, because math/big cannot be interrupted.
//
// Start with arith.go for + - * /, and with parse.go and format.go for text.
// Sines, logarithms and powers of floats come from internal/nearest.
package number

import (
	"cmp"
	"math"
	"math/big"
)

// Number is an integer, a fraction, a float or a complex number. The zero
// value is the exact integer 0. Compare numbers with [Equal] or [Eqv], not ==.
type Number struct {
	ref  any   // nil (a small integer), floatTag, *big.Int, *big.Rat or *parts
	bits int64 // the small integer, or the bits of the float
}

// floatTag marks a float. It has no size, so storing it allocates nothing.
type floatTag struct{}

// parts is a complex number: two reals, of which im is not an exact zero.
type parts struct{ re, im Number }

// Kind is how a number is held. An operation on two numbers is done in the
// greater of their kinds.
type Kind uint8

// The kinds, from the bottom of the tower to the top.
const (
	KindInt     Kind = iota // an integer that fits int64
	KindBig                 // any other exact integer
	KindRatio               // an exact fraction that is not an integer
	KindFloat               // a float64
	KindComplex             // a number whose imaginary part is not an exact 0
)

// Int returns the exact integer n.
func Int(n int64) Number { return Number{bits: n} }

// Float returns the inexact real f.
func Float(f float64) Number { return Number{floatTag{}, int64(math.Float64bits(f))} }

// Big returns the exact integer n, which the caller must not change afterwards.
func Big(n *big.Int) Number {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return Number{ref: n}
}

// Ratio returns the exact number r, which the caller must not change afterwards.
func Ratio(r *big.Rat) Number {
	if r.IsInt() {
		return Big(r.Num())
	}
	return Number{ref: r}
}

// Kind reports how x is held.
func (x Number) Kind() Kind {
	switch x.ref.(type) {
	case nil:
		return KindInt
	case floatTag:
		return KindFloat
	case *big.Int:
		return KindBig
	case *big.Rat:
		return KindRatio
	}
	return KindComplex
}

// AsInt returns x if it is an exact integer that fits int64.
func (x Number) AsInt() (n int64, ok bool) { return x.bits, x.ref == nil }

// AsFloat returns x if it is a float. [Number.Float64] converts other reals.
func (x Number) AsFloat() (f float64, ok bool) {
	_, ok = x.ref.(floatTag)
	return math.Float64frombits(uint64(x.bits)), ok
}

// IsExact reports whether no part of x is a float.
func (x Number) IsExact() bool {
	return x.Real().Kind() != KindFloat && x.Imag().Kind() != KindFloat
}

// IsReal reports whether the imaginary part of x is an exact zero.
func (x Number) IsReal() bool { return x.Kind() != KindComplex }

// IsRational reports whether x is real and finite.
func (x Number) IsRational() bool { return x.IsReal() && x.IsFinite() }

// IsExactInteger reports whether x is an integer and exact.
func (x Number) IsExactInteger() bool { return x.Kind() <= KindBig }

// IsInteger reports whether x is a whole number, as 3 and 3.0 both are.
func (x Number) IsInteger() bool {
	if f, ok := x.AsFloat(); ok {
		return f == math.Trunc(f) && !math.IsInf(f, 0)
	}
	return x.IsExactInteger()
}

// IsZero reports whether x equals zero, exactly or not.
func (x Number) IsZero() bool {
	if z, ok := x.ref.(*parts); ok {
		return z.re.IsZero() && z.im.IsZero()
	}
	f, isFloat := x.AsFloat()
	return x.isExactZero() || isFloat && f == 0
}

// IsNaN reports whether either part of x is not a number.
func (x Number) IsNaN() bool { return x.hasFloat(math.IsNaN) }

// IsInfinite reports whether either part of x is infinite.
func (x Number) IsInfinite() bool {
	return x.hasFloat(func(f float64) bool { return math.IsInf(f, 0) })
}

// IsFinite reports whether x is neither infinite nor a NaN.
func (x Number) IsFinite() bool { return !x.IsInfinite() && !x.IsNaN() }

// Sign returns -1, 0 or 1 for a real x, and 0 for a NaN or a complex number.
func (x Number) Sign() int {
	switch v := x.ref.(type) {
	case nil:
		return cmp.Compare(x.bits, 0)
	case *big.Int:
		return v.Sign()
	case *big.Rat:
		return v.Sign()
	}
	sign, _ := Compare(x, Int(0))
	return sign
}

func (x Number) isExactZero() bool { return x.ref == nil && x.bits == 0 }

// hasFloat reports whether either part of x is a float that passes the test.
func (x Number) hasFloat(test func(float64) bool) bool {
	if f, ok := x.Real().AsFloat(); ok && test(f) {
		return true
	}
	f, ok := x.Imag().AsFloat()
	return ok && test(f)
}

// commonKind is the kind in which an operation on x and y is done.
func commonKind(x, y Number) Kind { return max(x.Kind(), y.Kind()) }
