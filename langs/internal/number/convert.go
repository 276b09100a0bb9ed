package number

import (
	"math"
	"math/big"
)

// Float64 returns the float nearest to the real part of x, which is an
// infinity if x is beyond the range of floats.
func (x Number) Float64() float64 {
	switch v := x.ref.(type) {
	case nil:
		return float64(x.bits)
	case *big.Int:
		f, _ := v.Float64()
		return f
	case *big.Rat:
		f, _ := v.Float64()
		return f
	case *parts:
		return v.re.Float64()
	}
	return math.Float64frombits(uint64(x.bits))
}

// Inexact returns the inexact number nearest to x.
func Inexact(x Number) Number {
	if z, ok := x.ref.(*parts); ok {
		return rectangular(Inexact(z.re), Inexact(z.im))
	}
	return Float(x.Float64())
}

// Exact returns the exact number equal to x. Infinities and NaNs have none.
func Exact(x Number) (Number, error) {
	if !x.IsFinite() {
		return Number{}, ErrNotFinite
	}
	return rectangular(x.Real().exact(), x.Imag().exact()), nil
}

// exact is Exact for a finite real.
func (x Number) exact() Number {
	f, ok := x.AsFloat()
	switch {
	case !ok:
		return x
	case f == math.Trunc(f) && math.Abs(f) < 1<<63:
		return Int(int64(f))
	}
	return Ratio(new(big.Rat).SetFloat64(f))
}

// inexactIfAny returns result, made inexact if x or y is.
func inexactIfAny(result, x, y Number) Number {
	if x.IsExact() && y.IsExact() {
		return result
	}
	return Inexact(result)
}

// big returns an exact integer in a form that must not be changed.
func (x Number) big() *big.Int {
	if n, ok := x.ref.(*big.Int); ok {
		return n
	}
	return big.NewInt(x.bits)
}

// words is the length of an exact integer in the digits that package big uses.
func (x Number) words() int {
	if n, ok := x.ref.(*big.Int); ok {
		return len(n.Bits())
	}
	return 1
}

// newInt returns a zero with room for a result of some words, in one allocation if they are few.
func newInt(words int) *big.Int {
	switch {
	case words <= 4:
		both := new(roomyInt[[4]big.Word])
		return both.SetBits(both.room[:0])
	case words <= 12:
		both := new(roomyInt[[12]big.Word])
		return both.SetBits(both.room[:0])
	case words <= 28:
		both := new(roomyInt[[28]big.Word])
		return both.SetBits(both.room[:0])
	}
	return new(big.Int).SetBits(make([]big.Word, 0, words))
}

type roomyInt[Room any] struct {
	big.Int
	room Room
}

// terms returns the numerator and the positive denominator of an exact real.
func (x Number) terms() (num, den Number) {
	if r, ok := x.ref.(*big.Rat); ok {
		return Big(r.Num()), Big(r.Denom())
	}
	return x, Int(1)
}

// Numerator returns the top of x as a fraction in lowest terms.
func Numerator(x Number) (Number, error) {
	if err := checkRational(x); err != nil {
		return Number{}, err
	}
	num, _ := x.exact().terms()
	return inexactIfAny(num, x, x), nil
}

// Denominator returns the bottom of x as a fraction in lowest terms.
func Denominator(x Number) (Number, error) {
	if err := checkRational(x); err != nil {
		return Number{}, err
	}
	_, den := x.exact().terms()
	return inexactIfAny(den, x, x), nil
}

func checkRational(x Number) error {
	switch {
	case !x.IsReal():
		return ErrNotReal
	case !x.IsFinite():
		return ErrNotFinite
	}
	return nil
}

// frexp splits a real x into frac × 2^exp, even where x is beyond the range
// of floats. Unless x is zero, infinite or a NaN, ½ ≤ |frac| < 2.
func (x Number) frexp() (frac float64, exp int) {
	switch v := x.ref.(type) {
	case *big.Int:
		mantissa := new(big.Float).SetPrec(53).SetInt(v)
		exp = mantissa.MantExp(mantissa)
		frac, _ = mantissa.Float64()
		return frac, exp
	case *big.Rat:
		num, numExp := Big(v.Num()).frexp()
		den, denExp := Big(v.Denom()).frexp()
		return num / den, numExp - denExp
	}
	return math.Frexp(x.Float64())
}

// beyondFloats reports whether the real x is exact and so large or so small
// that converting it to a float would overflow or underflow.
func (x Number) beyondFloats() bool {
	if kind := x.Kind(); kind != KindBig && kind != KindRatio {
		return false
	}
	const smallestNormal = 0x1p-1022
	f := math.Abs(x.Float64())
	return f > math.MaxFloat64 || f < smallestNormal
}
