package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

func integerSubject() subject {
	return subject{
		title: "Integer division and rounding",
		primitives: []primitive{
			{"quotient", "n d", quotientOf, core.Surface, "Divides integers, and rounds towards 0."},
			{"remainder", "n d", remainderOf, core.Surface, "Gives what quotient leaves over, which has the sign of n."},
			{"floor-quotient", "n d", onNumbers(integers, number.FloorQuotient), core.Surface, "Divides integers, and rounds down."},
			{"modulo", "n d", moduloOf, core.Surface, "Gives what floor-quotient leaves over, which has the sign of d."},
			{"truncate/", "n d", dividing(number.TruncateDiv), core.Surface, "Returns two values: the quotient and the remainder."},
			{"floor/", "n d", dividing(number.FloorDiv), core.Surface, "Returns two values: the floor-quotient and the modulo."},
			{"integer-ceiling", "n d", roundedQuotient(number.Ceiling), core.Surface, "Divides exact integers, and rounds up."},
			{"integer-round", "n d", roundedQuotient(number.Round), core.Surface, "Divides exact integers, and rounds to the nearest."},
			{"gcd", "n ...", overFractions(0, number.GCD, number.LCM), core.Surface, "Gives the greatest common divisor of integers. With none, gives 0."},
			{"lcm", "n ...", overFractions(1, number.LCM, number.GCD), core.Surface, "Gives the least common multiple of integers. With none, gives 1."},
			{"exact-integer-sqrt", "n", exactIntegerSqrt, core.Surface, "Returns two values: the whole part of the square root, and what its square falls short of n."},

			{"floor", "x", onNumber(reals, number.Floor), core.Surface, "Rounds down to a whole number. A float stays a float."},
			{"ceiling", "x", onNumber(reals, number.Ceiling), core.Surface, "Rounds up to a whole number. A float stays a float."},
			{"truncate", "x", onNumber(reals, number.Truncate), core.Surface, "Rounds towards 0 to a whole number. A float stays a float."},
			{"round", "x", onNumber(reals, number.Round), core.Surface, "Rounds to the nearest whole number, or the even one in a tie. A float stays a float."},
			{"floor->exact", "x", roundedToExact(number.Floor), core.Surface, "Rounds down to an exact integer."},
			{"ceiling->exact", "x", roundedToExact(number.Ceiling), core.Surface, "Rounds up to an exact integer."},
			{"truncate->exact", "x", roundedToExact(number.Truncate), core.Surface, "Rounds towards 0 to an exact integer."},
			{"round->exact", "x", roundedToExact(number.Round), core.Surface, "Rounds to the nearest exact integer, or the even one in a tie."},
			{"rationalize", "x tolerance", onNumbers(reals, number.Rationalize), core.Surface, "Gives the simplest fraction that is within a tolerance of x."},
		},
		aliases: []alias{
			{"truncate-quotient", "quotient"},
			{"truncate-remainder", "remainder"},
			{"floor-remainder", "modulo"},
			{"integer-truncate", "quotient"},
			{"integer-floor", "floor-quotient"},
			{"exact-floor", "floor->exact"},
			{"exact-ceiling", "ceiling->exact"},
			{"exact-truncate", "truncate->exact"},
			{"exact-round", "round->exact"},
		},
	}
}

func bitSubject() subject {
	return subject{
		title: "Bits",
		primitives: []primitive{
			{"bitwise-and", "n ...", onNumbersFrom(-1, exactIntegers, number.And), core.Surface, "Gives the bits that are set in every integer. Negative ones are in two's complement."},
			{"bitwise-ior", "n ...", onNumbersFrom(0, exactIntegers, number.Or), core.Surface, "Gives the bits that are set in any of the integers."},
			{"bitwise-xor", "n ...", onNumbersFrom(0, exactIntegers, number.Xor), core.Surface, "Gives the bits that are set in an odd number of the integers."},
			{"bitwise-not", "n", onNumber(exactIntegers, number.Not), core.Surface, "Flips every bit, which gives -1 - n."},
			{"arithmetic-shift", "n count", onNumbers(exactIntegers, number.Shift), core.Surface, "Moves the bits of n left by count places, or right if count is negative."},
			{"bit-count", "n", onNumber(exactIntegers, number.BitCount), core.Surface, "Counts the 1 bits of n, or the 0 bits if it is negative."},
			{"integer-length", "n", onNumber(exactIntegers, number.BitLength), core.Surface, "Gives how many bits n needs, apart from its sign."},
		},
		aliases: []alias{
			{"bitwise-or", "bitwise-ior"}, {"bit-and", "bitwise-and"}, {"bit-or", "bitwise-ior"}, {"bit-xor", "bitwise-xor"},
		},
	}
}

func quotientOf(r *core.Runtime, args []value.Value) (value.Value, error) {
	if n, d, ok := twoInts(args); ok && d > 0 {
		return value.Int(n / d), nil
	}
	return combineNumbers(r, integers, number.Quotient, args)
}

func remainderOf(r *core.Runtime, args []value.Value) (value.Value, error) {
	if n, d, ok := twoInts(args); ok && d > 0 {
		return value.Int(n % d), nil
	}
	return combineNumbers(r, integers, number.Remainder, args)
}

func moduloOf(r *core.Runtime, args []value.Value) (value.Value, error) {
	if n, d, ok := twoInts(args); ok && n >= 0 && d > 0 {
		return value.Int(n % d), nil
	}
	return combineNumbers(r, integers, number.Modulo, args)
}

// dividing makes a primitive that returns both a quotient and a remainder.
func dividing(divide func(n, d number.Number) (quotient, remainder number.Number, err error)) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		var operands [2]number.Number
		for i := range operands {
			var ok bool
			if operands[i], ok = integers.take(args[i]); !ok {
				return wrong(i, integers.String())
			}
		}
		return twoNumbers(divide(operands[0], operands[1]))
	}
}

func exactIntegerSqrt(_ *core.Runtime, args []value.Value) (value.Value, error) {
	n, ok := naturals.take(args[0])
	if !ok {
		return wrong(0, naturals.String())
	}
	return twoNumbers(number.IntegerSqrt(n))
}

func twoNumbers(first, second number.Number, err error) (value.Value, error) {
	if err != nil {
		return fail(err)
	}
	return core.Results([]value.Value{value.Number(first), value.Number(second)}), nil
}

func roundedQuotient(round unaryOperation) function {
	return onNumbers(exactIntegers, func(n, d number.Number) (number.Number, error) {
		quotient, err := number.Div(n, d)
		if err != nil {
			return number.Number{}, err
		}
		return round(quotient)
	})
}

func roundedToExact(round unaryOperation) function {
	return onNumber(rationals, func(x number.Number) (number.Number, error) {
		whole, err := round(x)
		if err != nil {
			return number.Number{}, err
		}
		return number.Exact(whole)
	})
}
