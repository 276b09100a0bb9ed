package primitive

import (
	"math"
	"math/rand/v2"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

const degree = math.Pi / 180

func (w *Workspace) mathematics() []entry {
	return []entry{
		{"sqrt", "number", tower(number.Sqrt), "Gives the square root of a number that is not negative."},
		{"power", "base exponent", two(power), "Raises a number to a power. Whole powers of integers are exact."},
		{"exp", "number", function(math.Exp), "Raises e to a power."},
		{"ln", "number", tower(number.Log), "Gives the natural logarithm."},
		{"log10", "number", tower(log10), "Gives the logarithm to base ten."},
		{"sin", "degrees", function(sine), "Gives the sine of an angle in degrees."},
		{"cos", "degrees", function(cosine), "Gives the cosine of an angle in degrees."},
		{"tan", "degrees", function(tangent), "Gives the tangent of an angle in degrees."},
		{"arcsin", "number", function(func(x float64) float64 { return math.Asin(x) / degree }), "Gives the angle in degrees that has this sine."},
		{"arccos", "number", function(func(x float64) float64 { return math.Acos(x) / degree }), "Gives the angle in degrees that has this cosine."},
		{"arctan", "x [y]", between(1, 1, 2, arctangent(degree)), "Gives the angle in degrees whose tangent is x, or with two inputs the angle of the point x y."},
		{"radsin", "radians", function(math.Sin), "Gives the sine of an angle in radians."},
		{"radcos", "radians", function(math.Cos), "Gives the cosine of an angle in radians."},
		{"radarctan", "x [y]", between(1, 1, 2, arctangent(1)), "Is arctan in radians."},
		{"pi", "", query(func() Value { return value.Float(math.Pi) }), "Gives 3.14159265358979."},
		{"random", "limit [last]", between(1, 1, 2, w.randomInteger), "Gives an integer from 0 to below the limit, or with two inputs from the first to the second inclusive."},
		{"rerandom", "[seed]", command(0, 0, 1, w.rerandom), "Restarts the random numbers, so that the same seed gives the same ones."},
	}
}

// finite gives a result, or blames an input for there being none.
func finite(f float64, blamed Value) (Value, error) {
	if !value.IsFinite(f) {
		return nothing, value.OutOfRange(blamed)
	}
	return value.Float(f), nil
}

func function(f func(float64) float64) *machine.Primitive {
	return one(func(v Value) (Value, error) {
		x, err := floatInput(v)
		if err != nil {
			return nothing, err
		}
		return finite(f(x), v)
	})
}

// tower is function for those that make sense of integers too big for a float.
func tower(f func(number.Number) number.Number) *machine.Primitive {
	return one(func(v Value) (Value, error) {
		x, ok := v.Tower()
		if !ok {
			return nothing, value.Reject(v)
		}
		if result, ok := value.FromTower(f(x)); ok {
			return result, nil
		}
		return nothing, value.OutOfRange(v)
	})
}

func log10(x number.Number) number.Number {
	logarithm, err := number.LogBase(x, number.Int(10))
	if err != nil {
		return number.Float(math.NaN())
	}
	return logarithm
}

func power(base, exponent Value) (Value, error) {
	return value.Calculate(func(x, y number.Number) (number.Number, error) {
		if y.Sign() < 0 && !x.IsZero() {
			y = number.Inexact(y) // the result is a fraction, which would end up a float
		}
		return number.Expt(x, y)
	}, base, exponent)
}

// sine reduces the angle while it is still in degrees, so that the familiar values are exact.
func sine(degrees float64) float64 {
	angle := math.Remainder(degrees, 360)
	if math.Abs(angle) > 90 {
		angle = math.Copysign(180, angle) - angle
	}
	if math.Abs(angle) == 30 {
		return math.Copysign(0.5, angle)
	}
	return math.Sin(angle * degree)
}

func cosine(degrees float64) float64 { return sine(90 - math.Abs(math.Remainder(degrees, 360))) }

func tangent(degrees float64) float64 { return sine(degrees) / cosine(degrees) }

func arctangent(unit float64) func([]Value) (Value, error) {
	return func(in []Value) (Value, error) {
		x, y, err := twoFloats(in[0], optional(in, 1, in[0]))
		if len(in) == 1 {
			x = 1
		}
		return value.Float(math.Atan2(y, x) / unit), err
	}
}

// exactInput gives a whole number of any size.
func exactInput(v Value) (number.Number, error) {
	x, ok := v.Tower()
	if !ok || !x.IsInteger() {
		return x, value.Reject(v)
	}
	return number.Exact(x)
}

func (w *Workspace) randomInteger(in []Value) (Value, error) {
	if n, ok := in[0].SmallInt(); ok && n >= 0 && len(in) == 1 {
		return value.Int(w.random.Int64N(max(n, 1))), nil
	}
	for _, input := range in {
		if _, err := exactInput(input); err != nil {
			return nothing, err
		}
	}
	start := number.Int(0)
	limit, _ := exactInput(in[len(in)-1])
	if len(in) == 2 {
		start, _ = exactInput(in[0])
		limit, _ = number.Sub(limit, start)
		limit, _ = number.Add(limit, number.Int(1))
	}
	offset, err := number.Random(w.random, limit)
	if err != nil {
		return nothing, value.OutOfRange(in[len(in)-1])
	}
	chosen, _ := number.Add(start, offset)
	result, _ := value.FromTower(chosen)
	return result, nil
}

func (w *Workspace) rerandom(in []Value) error {
	seed, err := intInput(optional(in, 0, value.Int(1)))
	if err == nil {
		w.random = rand.New(rand.NewPCG(uint64(seed), 0))
	}
	return err
}
