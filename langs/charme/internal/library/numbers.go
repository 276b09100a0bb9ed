package library

import (
	"errors"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

// The mathematics is all in package number. The numbers*.go files check arguments and name things.

func numberSubject() subject {
	return subject{
		title: "Numbers",
		primitives: []primitive{
			{"number?", "object", isIn(numbers), core.Surface, "Tells whether an object is a number of any kind."},
			{"real?", "object", isIn(reals), core.Surface, "Tells whether an object is a number with no imaginary part."},
			{"rational?", "object", isIn(rationals), core.Surface, "Tells whether an object is a real number that is finite."},
			{"integer?", "object", isIn(integers), core.Surface, "Tells whether an object is a whole number, as 3 and 3.0 both are."},
			{"exact-rational?", "object", isIn(exactRationals), core.Surface, "Tells whether an object is an exact integer or fraction."},
			{"exact-integer?", "object", isIn(exactIntegers), core.Surface, "Tells whether an object is an integer and exact."},
			{"exact-nonnegative-integer?", "object", isIn(naturals), core.Surface, "Tells whether an object is an exact integer, 0 or more."},

			{"exact?", "z", numberTest(numbers, number.Number.IsExact), core.Surface, "Tells whether a number is exact: an integer or a fraction, not a float."},
			{"inexact?", "z", numberTest(numbers, isInexact), core.Surface, "Tells whether a number is a float, or has a part that is."},
			{"finite?", "z", numberTest(numbers, number.Number.IsFinite), core.Surface, "Tells whether a number is neither infinite nor +nan.0."},
			{"infinite?", "z", numberTest(numbers, number.Number.IsInfinite), core.Surface, "Tells whether either part of a number is +inf.0 or -inf.0."},
			{"nan?", "z", numberTest(numbers, number.Number.IsNaN), core.Surface, "Tells whether either part of a number is +nan.0."},
			{"zero?", "z", numberTest(numbers, number.Number.IsZero), core.Surface, "Tells whether a number equals 0."},
			{"positive?", "x", numberTest(reals, isPositive), core.Surface, "Tells whether a number is above 0."},
			{"negative?", "x", numberTest(reals, isNegative), core.Surface, "Tells whether a number is below 0."},
			{"odd?", "n", numberTest(integers, number.Number.IsOdd), core.Surface, "Tells whether an integer is odd."},
			{"even?", "n", numberTest(integers, isEven), core.Surface, "Tells whether an integer is even."},

			{"exact", "z", onNumber(finites, number.Exact), core.Surface, "Gives the exact number equal to z: (exact 0.25) is 1/4."},
			{"inexact", "z", onAnyNumber(number.Inexact), core.Surface, "Gives the float nearest to z."},
			{"numerator", "q", onNumber(rationals, number.Numerator), core.Surface, "Gives the top of a fraction in its lowest terms."},
			{"denominator", "q", onNumber(rationals, number.Denominator), core.Surface, "Gives the bottom of a fraction in its lowest terms, which is positive."},
			{"number->string", "z [radix]", numberToString, core.Surface, "Writes a number in a radix from 2 to 36, by default 10."},
			{"string->number", "string [radix]", stringToNumber, core.Surface, "Reads a number in a radix, by default 10. Gives #f if the string is not one."},
			{"random", "limit", randomBelow, core.Surface, "Gives a random number, 0 or more and below the limit: an integer for an exact integer, and otherwise a float."},
		},
		aliases: []alias{
			{"complex?", "number?"},
			{"exact-nonneg-int?", "exact-nonnegative-integer?"},
			{"inexact->exact", "exact"},
			{"exact->inexact", "inexact"},
		},
	}
}

func isInexact(z number.Number) bool  { return !z.IsExact() }
func isPositive(x number.Number) bool { return x.Sign() > 0 }
func isNegative(x number.Number) bool { return x.Sign() < 0 }
func isEven(n number.Number) bool     { return !n.IsOdd() }

func numberToString(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	z, radix := c.number(0), c.radix(1)
	if c.err != nil {
		return fail(c.err)
	}
	return value.NewString(z.Text(radix)), nil
}

func stringToNumber(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	text, radix := c.text(0), c.radix(1)
	if c.err != nil {
		return fail(c.err)
	}
	z, err := number.Parse(text, radix)
	if err != nil && !errors.Is(err, number.ErrTooLarge) {
		return value.False, nil
	}
	return numberResult(z, err)
}

// radix reads the optional argument i.
func (c *checker) radix(i int) int {
	if !c.has(i) {
		return 10
	}
	return c.between(i, 2, 36)
}

func randomBelow(r *core.Runtime, args []value.Value) (value.Value, error) {
	limit, ok := rationals.take(args[0])
	if !ok || limit.Sign() <= 0 {
		return wrong(0, "a finite number above 0")
	}
	return numberResult(number.Random(r.Host.Random, limit))
}
