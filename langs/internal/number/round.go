package number

import "math"

// Floor returns the greatest integer not above the real x. Like the other
// roundings, it keeps the exactness of x.
func Floor(x Number) (Number, error) {
	return round(x, math.Floor, func(Number, int) bool { return false })
}

// Ceiling returns the least integer not below the real x.
func Ceiling(x Number) (Number, error) {
	return round(x, math.Ceil, func(Number, int) bool { return true })
}

// Truncate rounds the real x towards zero.
func Truncate(x Number) (Number, error) {
	return round(x, math.Trunc, func(floor Number, _ int) bool { return floor.Sign() < 0 })
}

// Round returns the integer nearest to the real x, and the even one in a tie.
func Round(x Number) (Number, error) {
	return round(x, math.RoundToEven, func(floor Number, half int) bool {
		return half > 0 || half == 0 && floor.IsOdd()
	})
}

// round rounds a float with roundFloat. For a fraction it asks goesUp, which
// is given the floor and how the rest compares with one half.
func round(x Number, roundFloat func(float64) float64, goesUp func(floor Number, half int) bool) (Number, error) {
	switch x.Kind() {
	case KindInt, KindBig:
		return x, nil
	case KindFloat:
		return Float(roundFloat(x.Float64())), nil
	case KindComplex:
		return Number{}, ErrNotReal
	}
	var f formula
	num, den := x.terms()
	floor, rest := floorExact(num, den)
	if half, _ := Compare(rest, f.sub(den, rest)); goesUp(floor, half) {
		return f.result(f.add(floor, Int(1)))
	}
	return f.result(floor)
}

// Rationalize returns the simplest fraction that is within tolerance of x.
func Rationalize(x, tolerance Number) (Number, error) {
	switch {
	case !x.IsReal() || !tolerance.IsReal():
		return Number{}, ErrNotReal
	case x.IsNaN() || tolerance.IsNaN() || x.IsInfinite() && tolerance.IsInfinite():
		return Float(math.NaN()), nil
	case x.IsInfinite():
		return x, nil
	case tolerance.IsInfinite():
		return Float(0), nil
	}
	var f formula
	centre, radius := Abs(x.exact()), Abs(tolerance.exact())
	simplest := f.apply(simplestBetween, f.sub(centre, radius), f.add(centre, radius))
	if x.Sign() < 0 {
		simplest = Neg(simplest)
	}
	return f.result(inexactIfAny(simplest, x, tolerance))
}

// simplestBetween returns the fraction with the smallest terms from low to
// high, where high is not negative. It follows the continued fractions of the
// two until they part.
func simplestBetween(low, high Number) (Number, error) {
	if low.Sign() <= 0 {
		return Int(0), nil
	}
	var f formula
	a, b := low.terms()
	c, d := high.terms()
	num, den, lastNum, lastDen := Int(1), Int(0), Int(0), Int(1)
	for range maxContinuedTerms {
		term, lowRest := floorExact(a, b)
		highTerm, highRest := floorExact(c, d)
		parted := !Equal(term, highTerm)
		if parted && !lowRest.IsZero() {
			term = f.add(term, Int(1))
		}
		num, lastNum = f.add(f.mul(term, num), lastNum), num
		den, lastDen = f.add(f.mul(term, den), lastDen), den
		if parted || lowRest.IsZero() {
			return f.result(lowestTerms(num, den))
		}
		a, b, c, d = d, highRest, b, lowRest
	}
	return Number{}, ErrTooLarge
}

// maxContinuedTerms bounds the time of Rationalize. No float needs a tenth of it.
const maxContinuedTerms = 20_000
