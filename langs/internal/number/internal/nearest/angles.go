package nearest

import "math"

// Sin returns the sine of x radians.
func Sin(x float64) float64 {
	if !reducible(x) {
		return math.Sin(x)
	}
	return reduce(x).sin().hi
}

// Cos returns the cosine of x radians.
func Cos(x float64) float64 {
	if !reducible(x) {
		return math.Cos(x)
	}
	return reduce(x).cos().hi
}

// Tan returns the tangent of x radians.
func Tan(x float64) float64 {
	if !reducible(x) {
		return math.Tan(x)
	}
	a := reduce(x)
	return a.sin().div(a.cos()).hi
}

// Asin returns the angle whose sine is x.
func Asin(x float64) float64 {
	if !moderate(x) || math.Abs(x) >= 1 {
		return math.Asin(x)
	}
	return direction(widen(x), otherSide(x))
}

// Acos returns the angle whose cosine is x.
func Acos(x float64) float64 {
	if !moderate(x) || math.Abs(x) >= 1 {
		return math.Acos(x)
	}
	return direction(otherSide(x), widen(x))
}

// Atan returns the angle whose tangent is x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the direction of the point (x, y) from the origin.
func Atan2(y, x float64) float64 {
	if !moderate(y) || !moderate(x) {
		return math.Atan2(y, x)
	}
	return direction(widen(y), widen(x))
}

// otherSide completes a right triangle with a side x and a hypotenuse of 1.
func otherSide(x float64) wide { return sum(1, x).mul(sum(1, -x)).sqrt() }

// direction turns the point back by a guess at its angle. What is left of the
// angle is so small that it equals its own tangent.
func direction(y, x wide) float64 {
	guess := math.Atan2(y.hi, x.hi)
	a := reduce(guess)
	sin, cos := a.sin(), a.cos()
	return guess + y.mul(cos).sub(x.mul(sin)).hi/(x.hi*cos.hi+y.hi*sin.hi)
}

// An angle is a whole number of quarter turns, and a rest of at most half of one.
type angle struct {
	quarters int64
	rest     wide
}

func reducible(x float64) bool { return moderate(x) && math.Abs(x) < 1e12 }

// reduce takes quarter turns off in three parts, because near a multiple of
// π/2 the first hundred bits can cancel.
func reduce(x float64) angle {
	const (
		first  = 0x1.921fb54442d18p0
		second = 0x1.1a62633145c07p-54
		third  = math.Pi/2 - first - second
	)
	k := math.RoundToEven(x * (2 / math.Pi))
	return angle{int64(k), widen(x).sub(product(k, first)).sub(product(k, second)).sub(product(k, third))}
}

func (a angle) cos() wide { return angle{a.quarters + 1, a.rest}.sin() }

func (a angle) sin() wide {
	var result wide
	if x := a.rest.mul(a.rest).neg(); a.quarters&1 == 0 {
		result = series(x, 3, 2*3, 4*5, 6*7, 8*9, 10*11, 12*13, 14*15, 16*17, 18*19).mul(a.rest)
	} else {
		result = series(x, 3, 1*2, 3*4, 5*6, 7*8, 9*10, 11*12, 13*14, 15*16, 17*18, 19*20)
	}
	if a.quarters&2 != 0 {
		return result.neg()
	}
	return result
}
