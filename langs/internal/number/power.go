package number

import (
	"math"
	"math/cmplx"

	"example.com/workbench/langs/internal/number/internal/nearest"
)

// Expt returns base raised to the power exponent. The result is exact when
// both are and an exact answer exists among the reals, as it does for 8^(2/3).
func Expt(base, exponent Number) (Number, error) {
	switch {
	case exponent.IsExactInteger() && base.Kind() != KindFloat:
		return integerPower(base, exponent)
	case base.IsZero() && !exponent.IsReal():
		return zeroToComplexPower(exponent)
	case exponent.Kind() == KindRatio && base.IsExact():
		num, den := exponent.terms()
		if root, ok := exactRoot(base, den); ok {
			return integerPower(root, num)
		}
	}
	if base.IsReal() && exponent.IsReal() && (base.Sign() >= 0 || exponent.IsInteger() || !exponent.IsFinite()) {
		return Float(realPower(base, exponent)), nil
	}
	return fromComplex128(cmplx.Exp(exponent.complex128() * complexLog(base))), nil
}

func zeroToComplexPower(exponent Number) (Number, error) {
	if exponent.Real().Sign() <= 0 {
		return Number{}, ErrDivisionByZero
	}
	return inexactIfAny(Int(0), exponent, exponent), nil
}

// realPower raises a real to a real power, given that the result is real.
func realPower(base, exponent Number) float64 {
	var size float64
	if y := exponent.Float64(); base.beyondFloats() {
		size = math.Exp(y * logAbs(base))
	} else {
		size = nearest.Pow(math.Abs(base.Float64()), y)
	}
	// The exponent is asked for its parity, which a large one loses as a float.
	if math.Signbit(base.Float64()) && exponent.IsOdd() {
		return -size
	}
	return size
}

// integerPower raises any number but a float to an exact integer power.
func integerPower(base, exponent Number) (Number, error) {
	var f formula
	if exponent.Sign() < 0 {
		base, exponent = f.div(Int(1), base), Neg(exponent)
	}
	if isUnitOrZero(base) && !exponent.IsZero() {
		// The powers of these repeat every four, so any exponent will do.
		exponent = f.add(f.apply(Modulo, exponent, Int(4)), Int(4))
	}
	n, small := exponent.AsInt()
	switch {
	case f.err != nil:
		return Number{}, f.err
	case !small && !base.IsExact():
		return fromComplex128(cmplx.Pow(base.complex128(), exponent.complex128())), nil
	case !small || base.IsExact() && outgrows(base, n):
		return Number{}, tooLarge()
	case base.Kind() == KindRatio:
		num, den := base.terms()
		return f.result(lowestTerms(f.power(num, n), f.power(den, n)))
	case base.IsExact() && !base.IsReal():
		return f.result(f.complexPower(base, n))
	}
	return f.result(f.power(base, n))
}

// complexPower raises an exact z over one denominator, so that fractions are reduced once at the
// end and not at every multiplication.
func (f *formula) complexPower(z Number, n int64) Number {
	_, reDen := z.Real().terms()
	_, imDen := z.Imag().terms()
	den := f.apply(LCM, reDen, imDen)
	top, bottom := f.power(f.mul(z, den), n), f.power(den, n)
	over := func(part Number) Number {
		// What has no factor in common with den has none with its power, which spares a long gcd.
		if f.gcd(part, den) == Int(1) {
			return lowestTerms(part, bottom)
		}
		return f.div(part, bottom)
	}
	return rectangular(over(top.Real()), over(top.Imag()))
}

// power multiplies n copies of x by repeated squaring.
func (f *formula) power(x Number, n int64) Number {
	switch n {
	case 0:
		return Int(1)
	case 1:
		return x
	}
	half := f.power(x, n/2)
	if n%2 == 0 {
		return f.mul(half, half)
	}
	return f.mul(f.mul(half, half), x)
}

func isUnitOrZero(x Number) bool {
	re, im := Abs(x.Real()), Abs(x.Imag())
	return im == Int(0) && (re == Int(0) || re == Int(1)) || re == Int(0) && im == Int(1)
}

// outgrows reports whether the nth power of the exact x would be over the limit. A rough bound
// spares most powers the logarithms.
func outgrows(x Number, n int64) bool {
	return float64(n)*float64(x.Bits()+65) > maxBits && float64(n)*growth(x) > maxBits
}

// growth estimates the bits that each multiplication by the exact x adds.
func growth(x Number) float64 {
	if !x.IsReal() {
		return max(growth(x.Real()), growth(x.Imag()), real(complexLog(x))/math.Ln2)
	}
	num, den := x.terms()
	return max(roughLog(num), roughLog(den)) / math.Ln2
}
