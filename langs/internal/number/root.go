package number

import (
	"math"
	"math/big"
	"math/cmplx"
)

// Sqrt returns the principal square root of x, exactly where it can: the root
// of 9/4 is 3/2, and that of -4 is +2i.
func Sqrt(x Number) Number {
	switch {
	case !x.IsReal():
		if root, ok := exactComplexSqrt(x); ok {
			return root
		}
		return fromComplex128(cmplx.Sqrt(x.complex128()))
	case x.Sign() < 0:
		return rectangular(Int(0), Sqrt(Neg(x)))
	}
	if root, ok := exactRoot(x, Int(2)); ok {
		return root
	}
	return Float(floatRoot(x, 2, math.Sqrt))
}

// Cbrt returns the real cube root of the real x, exactly where it can.
func Cbrt(x Number) (Number, error) {
	if !x.IsReal() {
		return Number{}, ErrNotReal
	}
	root, ok := exactRoot(Abs(x), Int(3))
	switch {
	case !ok:
		return Float(floatRoot(x, 3, math.Cbrt)), nil
	case x.Sign() < 0:
		return Neg(root), nil
	}
	return root, nil
}

// IntegerSqrt returns the greatest integer whose square is not above the exact
// integer x, and what is left over.
func IntegerSqrt(x Number) (root, rest Number, err error) {
	switch {
	case !x.IsExactInteger():
		return root, rest, ErrNotExactInteger
	case x.Sign() < 0:
		return root, rest, ErrOutOfRange
	}
	root, rest = floorSqrt(x)
	return root, rest, nil
}

// floatRoot applies root, which takes nth roots, to a real of any size.
func floatRoot(x Number, n int, root func(float64) float64) float64 {
	if !x.beyondFloats() {
		return root(x.Float64())
	}
	frac, exp := x.frexp()
	return math.Ldexp(root(math.Ldexp(frac, exp%n)), exp/n)
}

// exactRoot returns the principal nth root of x, if x and that root are exact
// and, unless n is 2, real.
func exactRoot(x, n Number) (Number, bool) {
	degree, small := n.AsInt()
	switch {
	case !x.IsExact():
		return Number{}, false
	case x == Int(0) || x == Int(1):
		return x, true
	case !x.IsReal() || x.Sign() < 0:
		if degree != 2 {
			return Number{}, false
		}
		root := Sqrt(x)
		return root, root.IsExact()
	case !small || degree > maxBits:
		return Number{}, false
	}
	var f formula
	num, den := x.terms()
	numRoot, denRoot := floorRoot(num, degree), floorRoot(den, degree)
	if !Equal(f.power(numRoot, degree), num) || !Equal(f.power(denRoot, degree), den) {
		return Number{}, false
	}
	return lowestTerms(numRoot, denRoot), true
}

// exactComplexSqrt returns the root of a number that is not real, if it is exact.
func exactComplexSqrt(z Number) (Number, bool) {
	magnitude, err := Magnitude(z)
	if err != nil || !magnitude.IsExact() {
		return Number{}, false
	}
	var f formula
	re := Sqrt(f.div(f.add(magnitude, z.Real()), Int(2)))
	im := f.div(z.Imag(), f.mul(re, Int(2)))
	return rectangular(re, im), f.err == nil && re.IsExact()
}

// floorRoot returns the whole part of the nth root of an exact integer x ≥ 0.
func floorRoot(x Number, n int64) Number {
	if n == 2 {
		root, _ := floorSqrt(x)
		return root
	}
	return Big(newtonRoot(x.big(), int(n)))
}

// floorSqrt is [IntegerSqrt] for an exact integer x ≥ 0. Like Python's isqrt, it keeps a root of
// the top of x that is right to within 1, and doubles its length with each step of Newton's method.
// So only one division is even half as long as x; big.Int.Sqrt makes some twenty at full length.
func floorSqrt(x Number) (root, rest Number) {
	const exactInFloat = 52 // bits
	if small, ok := x.AsInt(); ok && small < 1<<exactInFloat {
		whole := int64(math.Sqrt(float64(small)))
		return Int(whole), Int(small - whole*whole)
	}
	n := x.big()
	length, steps := uint(n.BitLen()-1)/2, 0
	for length>>steps >= exactInFloat/2 {
		steps++
	}
	size := len(n.Bits())
	guess, top, quotient := newInt(size/2+2), newInt(size+2), newInt(size/2+2)
	guess.SetInt64(int64(math.Sqrt(float64(top.Rsh(n, 2*(length-length>>steps)).Int64()))))
	for ; steps > 0; steps-- {
		known, wanted := length>>steps, length>>(steps-1)
		quotient.QuoRem(top.Rsh(n, 2*length-known-wanted+1), guess, top)
		guess.Lsh(guess, wanted-known-1).Add(guess, quotient)
	}
	if top.Sub(n, top.Mul(guess, guess)).Sign() < 0 {
		top.Add(top, guess).Add(top, guess.Sub(guess, big.NewInt(1)))
	}
	return Big(guess), Big(top)
}

// newtonRoot finds the whole part of the nth root of x > 0 by Newton's method.
// Its first guess comes from the top half of x, so that only the last few
// steps work at full length.
func newtonRoot(x *big.Int, n int) *big.Int {
	if x.BitLen() <= n {
		return big.NewInt(1)
	}
	guess := new(big.Int)
	if shift := x.BitLen() / n / 2; shift > 16 {
		top := newtonRoot(new(big.Int).Rsh(x, uint(shift*n)), n)
		guess.Lsh(top.Add(top, big.NewInt(1)), uint(shift))
	} else {
		const margin = 1 + 1e-12 // the method must start above the root
		guess.SetInt64(int64(math.Exp(roughLog(Big(x))/float64(n))*margin) + 1)
	}
	degree, lower := big.NewInt(int64(n)), big.NewInt(int64(n-1))
	for {
		next := new(big.Int).Exp(guess, lower, nil)
		next.Quo(x, next).Add(next, new(big.Int).Mul(guess, lower)).Quo(next, degree)
		if next.Cmp(guess) >= 0 {
			return guess
		}
		guess = next
	}
}
