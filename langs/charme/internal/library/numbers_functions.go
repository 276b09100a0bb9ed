package library

import (
	"math"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

func mathSubject() subject {
	return subject{
		title: "Powers, angles and complex numbers",
		primitives: []primitive{
			{"sqrt", "z", squareRoot, core.Surface, "Gives the square root, exactly where it can: (sqrt 9/4) is 3/2, and (sqrt -4) is +2i."},
			{"cbrt", "x", onNumber(reals, number.Cbrt), core.Surface, "Gives the real cube root, exactly where it can."},
			{"expt", "base power", power, core.Surface, "Raises a number to a power, exactly where it can."},
			{"exp", "z", onAnyNumber(number.Exp), core.Surface, "Raises e to a power."},
			{"log", "z [base]", logarithm, core.Surface, "Gives the logarithm to a base, by default e."},
			{"log2", "z", logarithmTo(2), core.Surface, "Gives the logarithm to base 2."},
			{"log10", "z", logarithmTo(10), core.Surface, "Gives the logarithm to base 10."},

			{"sin", "z", onAnyNumber(number.Sin), core.Surface, "Gives the sine of an angle in radians."},
			{"cos", "z", onAnyNumber(number.Cos), core.Surface, "Gives the cosine of an angle in radians."},
			{"tan", "z", onAnyNumber(number.Tan), core.Surface, "Gives the tangent of an angle in radians."},
			{"asin", "z", onAnyNumber(number.Asin), core.Surface, "Gives the angle, in radians, that has a sine."},
			{"acos", "z", onAnyNumber(number.Acos), core.Surface, "Gives the angle, in radians, that has a cosine."},
			{"atan", "y [x]", arctangent, core.Surface, "Gives the angle, in radians, whose tangent is y. With x, gives the direction of the point (x, y)."},

			{"make-rectangular", "x y", onNumbers(reals, number.Rectangular), core.Surface, "Gives the complex number x + yi."},
			{"make-polar", "magnitude angle", onNumbers(reals, number.Polar), core.Surface, "Gives the complex number at a distance and in a direction from 0."},
			{"real-part", "z", onAnyNumber(number.Number.Real), core.Surface, "Gives the real part of a number."},
			{"imag-part", "z", onAnyNumber(number.Number.Imag), core.Surface, "Gives the imaginary part of a number."},
			{"magnitude", "z", onNumber(numbers, number.Magnitude), core.Surface, "Gives the distance of a number from 0."},
			{"angle", "z", onAnyNumber(number.Angle), core.Surface, "Gives the direction of a number from 0, in radians."},
		},
	}
}

func squareRoot(r *core.Runtime, args []value.Value) (value.Value, error) {
	if x, ok := args[0].Float(); ok && x >= 0 {
		return value.Float(math.Sqrt(x)), nil
	}
	c := checker{args: args}
	z := c.number(0)
	if isSlow(z) {
		return numberResult(aside(r, func(z, _ number.Number) (number.Number, error) { return number.Sqrt(z), nil }, z, z))
	}
	return c.result(value.Number(number.Sqrt(z)))
}

func power(r *core.Runtime, args []value.Value) (value.Value, error) {
	result, err := combineNumbers(r, numbers, number.Expt, args)
	if n, ok := args[1].Int(); ok && n == 0 && err == nil && followsRacket(r) {
		return value.Int(1), nil // even for a float
	}
	return result, err
}

func logarithm(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if c.has(1) {
		return combineNumbers(r, numbers, number.LogBase, args)
	}
	return c.result(value.Number(number.Log(c.number(0))))
}

func logarithmTo(base int64) function {
	return onNumber(numbers, func(z number.Number) (number.Number, error) {
		return number.LogBase(z, number.Int(base))
	})
}

func arctangent(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if c.has(1) {
		return combineNumbers(r, reals, number.Atan2, args)
	}
	z := c.number(0)
	if c.err != nil {
		return fail(c.err)
	}
	return numberResult(number.Atan(z))
}
