package library

import (
	"cmp"
	"math"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

func arithmeticSubject() subject {
	return subject{
		title: "Arithmetic and comparison",
		primitives: []primitive{
			{"+", "z ...", plus, core.Surface, "Adds numbers. With none, gives 0."},
			{"-", "z more ...", minus, core.Surface, "Subtracts the other numbers from the first. With just one, negates it."},
			{"*", "z ...", times, core.Surface, "Multiplies numbers. With none, gives 1."},
			{"/", "z more ...", dividedBy, core.Surface, "Divides the first number by the others, or 1 by a single one. Exact numbers give a fraction."},
			{"1+", "z", onNumber(numbers, increment), core.Surface, "Adds 1 to a number."},
			{"-1+", "z", onNumber(numbers, decrement), core.Surface, "Subtracts 1 from a number."},
			{"square", "z", onNumber(numbers, squared), core.Surface, "Multiplies a number by itself."},
			{"cube", "z", onNumber(numbers, cubed), core.Surface, "Raises a number to the third power."},
			{"abs", "x", onNumber(reals, number.Magnitude), core.Surface, "Gives a number without its sign."},

			{"=", "z more ...", numbersEqual, core.Surface, "Tells whether numbers are all equal. Charme also compares strings by their text, and any other values as eqv? does."},
			{"<", "x more ...", inOrder(-1, -1), core.Surface, "Tells whether each number is less than the next."},
			{">", "x more ...", inOrder(1, 1), core.Surface, "Tells whether each number is greater than the next."},
			{"<=", "x more ...", inOrder(-1, 0), core.Surface, "Tells whether each number is less than or equal to the next."},
			{">=", "x more ...", inOrder(0, 1), core.Surface, "Tells whether each number is greater than or equal to the next."},
			{"max", "x more ...", onNumbers(reals, number.Max), core.Surface, "Gives the greatest number, as a float if any is a float."},
			{"min", "x more ...", onNumbers(reals, number.Min), core.Surface, "Gives the least number, as a float if any is a float."},
		},
		aliases: []alias{{"inc", "1+"}, {"add1", "1+"}, {"dec", "-1+"}, {"1-", "-1+"}, {"sub1", "-1+"}},
	}
}

// Nearly every call has two small integers or two floats, so each operator tries those first.

func twoInts(args []value.Value) (a, b int64, ok bool) {
	if len(args) != 2 {
		return 0, 0, false
	}
	a, aIsInt := args[0].Int()
	b, bIsInt := args[1].Int()
	return a, b, aIsInt && bIsInt
}

func twoFloats(args []value.Value) (x, y float64, ok bool) {
	if len(args) != 2 {
		return 0, 0, false
	}
	x, xIsFloat := args[0].Float()
	y, yIsFloat := args[1].Float()
	return x, y, xIsFloat && yIsFloat
}

// foldFloats combines two or more arguments from left to right, if all are floats.
func foldFloats(args []value.Value, operation func(x, y float64) float64) (result float64, ok bool) {
	if len(args) < 2 {
		return 0, false
	}
	result, ok = args[0].Float()
	for i := 1; ok && i < len(args); i++ {
		var x float64
		x, ok = args[i].Float()
		result = operation(result, x)
	}
	return result, ok
}

func plus(r *core.Runtime, args []value.Value) (value.Value, error) {
	if a, b, ok := twoInts(args); ok && (a+b > a) == (b > 0) {
		return value.Int(a + b), nil
	}
	if sum, ok := foldFloats(args, func(x, y float64) float64 { return x + y }); ok {
		return value.Float(sum), nil
	}
	if len(args) == 0 {
		return value.Int(0), nil
	}
	return combineNumbers(r, numbers, number.Add, args)
}

func minus(r *core.Runtime, args []value.Value) (value.Value, error) {
	if a, b, ok := twoInts(args); ok && (a-b < a) == (b > 0) {
		return value.Int(a - b), nil
	}
	if difference, ok := foldFloats(args, func(x, y float64) float64 { return x - y }); ok {
		return value.Float(difference), nil
	}
	if len(args) == 1 {
		c := checker{args: args}
		return c.result(value.Number(number.Neg(c.number(0))))
	}
	return combineNumbers(r, numbers, number.Sub, args)
}

func times(r *core.Runtime, args []value.Value) (value.Value, error) {
	if a, b, ok := twoInts(args); ok && a == int64(int32(a)) && b == int64(int32(b)) {
		return value.Int(a * b), nil
	}
	if product, ok := foldFloats(args, func(x, y float64) float64 { return x * y }); ok {
		return value.Float(product), nil
	}
	if len(args) == 0 {
		return value.Int(1), nil
	}
	product, err := combineNumbers(r, numbers, number.Mul, args)
	return absorbZero(r, args, product, err)
}

func dividedBy(r *core.Runtime, args []value.Value) (value.Value, error) {
	if x, y, ok := twoFloats(args); ok {
		return value.Float(x / y), nil
	}
	if len(args) == 1 {
		return foldNumbers(r, numbers, number.Div, number.Int(1), args, 0)
	}
	quotient, err := combineNumbers(r, numbers, number.Div, args)
	return absorbZero(r, args[:1], quotient, err)
}

func increment(z number.Number) (number.Number, error) { return number.Add(z, number.Int(1)) }
func decrement(z number.Number) (number.Number, error) { return number.Sub(z, number.Int(1)) }
func squared(z number.Number) (number.Number, error)   { return number.Mul(z, z) }

func cubed(z number.Number) (number.Number, error) {
	square, err := squared(z)
	if err != nil {
		return number.Number{}, err
	}
	return number.Mul(z, square)
}

func numbersEqual(r *core.Runtime, args []value.Value) (value.Value, error) {
	if a, b, ok := twoInts(args); ok {
		return value.Bool(a == b), nil
	}
	equal := true
	for i, arg := range args {
		if _, ok := arg.Number(); !ok && !r.Dialect.EqualsAnything {
			return wrong(i, numbers.String())
		}
		if err := r.Host.Meter.Check(); err != nil {
			return fail(err)
		}
		equal = equal && (i == 0 || haveEqualValue(args[i-1], arg))
	}
	return value.Bool(equal), nil
}

// haveEqualValue does not look inside pairs: under call by need they may hold endless lists.
func haveEqualValue(a, b value.Value) bool {
	x, aIsNumber := a.Number()
	y, bIsNumber := b.Number()
	switch {
	case aIsNumber && bIsNumber:
		return number.Equal(x, y)
	case value.Is[*value.String](a):
		return value.Equal(a, b)
	}
	return value.Eqv(a, b)
}

// inOrder makes a primitive that compares each argument with the next, and wants every sign
// (-1 for less, 0 for equal, 1 for greater) to be from least to most.
func inOrder(least, most int) function {
	holds := func(sign int) bool { return least <= sign && sign <= most }
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		if a, b, ok := twoInts(args); ok {
			return value.Bool(holds(cmp.Compare(a, b))), nil
		}
		if x, y, ok := twoFloats(args); ok {
			return value.Bool(!math.IsNaN(x) && !math.IsNaN(y) && holds(cmp.Compare(x, y))), nil
		}
		return compareNeighbours(r, args, holds)
	}
}

// compareNeighbours checks that every argument is real, even once the answer is known.
func compareNeighbours(r *core.Runtime, args []value.Value, holds func(sign int) bool) (value.Value, error) {
	var previous number.Number
	all := true
	for i, arg := range args {
		x, ok := reals.take(arg)
		if !ok {
			return wrong(i, reals.String())
		}
		if i > 0 && all {
			sign, ordered := number.Compare(previous, x)
			all = ordered && holds(sign)
		}
		if err := r.Host.Meter.Check(); err != nil {
			return fail(err)
		}
		previous = x
	}
	return value.Bool(all), nil
}
