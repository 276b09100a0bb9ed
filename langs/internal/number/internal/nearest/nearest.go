// Package nearest has elementary functions that give, all but very rarely, the
// float nearest to the true result.
//
// Those of package math are one off in the last digit for about a quarter of
// arguments, and not for the same ones on every processor. That shows when a
// student compares a result with a textbook's or with another interpreter's.
// Here the work is done in twice the precision (wide.go) and rounded once.
// Zeros, infinities, NaNs and extreme arguments are left to package math.
package nearest

import "math"

// moderate reports whether x is so far from zero and infinity that wide
// products of such numbers neither overflow nor underflow.
func moderate(x float64) bool { return 1e-140 < math.Abs(x) && math.Abs(x) < 1e140 }

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if !(math.Abs(x) < maxExponent) {
		return math.Exp(x)
	}
	mantissa, twos := exp(widen(x))
	return math.Ldexp(mantissa.hi, twos)
}

// maxExponent is beyond the logarithm of any float, large or small.
const maxExponent = 750

// exp gives e to the power x as mantissa × 2^twos.
func exp(x wide) (mantissa wide, twos int) {
	ln2 := wide{0x1.62e42fefa39efp-1, math.Ln2 - 0x1.62e42fefa39efp-1}
	k := math.RoundToEven(x.hi * math.Log2E)
	rest := x.sub(ln2.mul(widen(k)))
	return series(rest, 5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16), int(k)
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !(0 < x && x <= math.MaxFloat64) {
		return math.Log(x)
	}
	return log(x).hi
}

// log improves on math.Log with one step of Newton's method.
func log(x float64) wide {
	frac, exponent := math.Frexp(x) // math.Log is far out for the smallest floats on some processors
	guess := math.Log(frac) + float64(exponent)*math.Ln2
	if moderate(x) {
		guess = math.Log(x)
	}
	mantissa, twos := exp(widen(-guess))
	return widen(guess).add(mantissa.mul(widen(math.Ldexp(x, twos))).sub(widen(1)))
}

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	rough := math.Pow(x, y)
	switch {
	case x <= 0 || y == 0.5 || rough == 0 || math.IsInf(rough, 0) || math.IsNaN(x*y) || math.IsInf(x*y, 0):
		return rough
	case y == math.Trunc(y) && math.Abs(y) < 1<<30 && moderate(rough):
		return wholePower(x, int(y)).hi
	}
	mantissa, twos := exp(log(x).mul(widen(y)))
	return math.Ldexp(mantissa.hi, twos)
}

// wholePower multiplies, so that a result halfway between two floats, as 10²³
// is, rounds as its digits would.
func wholePower(x float64, n int) wide {
	switch {
	case n < 0:
		return widen(1).div(wholePower(x, -n))
	case n == 0:
		return widen(1)
	case n%2 == 1:
		return wholePower(x, n-1).mul(widen(x))
	}
	root := wholePower(x, n/2)
	return root.mul(root)
}

// Hypot returns the distance of the point (x, y) from the origin.
func Hypot(x, y float64) float64 {
	if !moderate(x) || !moderate(y) {
		return math.Hypot(x, y)
	}
	return product(x, x).add(product(y, y)).sqrt().hi
}
