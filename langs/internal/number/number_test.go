package number

import (
	"errors"
	"hash/maphash"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"
)

func parse(t testing.TB, text string) Number {
	t.Helper()
	n, err := Parse(text, 10)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return n
}

// An operation takes as many numbers as it needs from a slice.
type operation func(args []Number) (Number, error)

func total(f func(Number) Number) operation {
	return func(args []Number) (Number, error) { return f(args[0]), nil }
}

func unary(f func(Number) (Number, error)) operation {
	return func(args []Number) (Number, error) { return f(args[0]) }
}

func binary(f func(x, y Number) (Number, error)) operation {
	return func(args []Number) (Number, error) { return f(args[0], args[1]) }
}

// check tests lines of the form "arguments => result". The result is the text
// of a number or an error, or ~ and an inexact number that it must be close to.
func check(t *testing.T, op operation, lines ...string) {
	t.Helper()
	for _, line := range lines {
		inputs, want, _ := strings.Cut(line, " => ")
		var args []Number
		for text := range strings.FieldsSeq(inputs) {
			args = append(args, parse(t, text))
		}
		result, err := op(args)
		got := result.String()
		if err != nil {
			got, _, _ = strings.Cut(err.Error(), ":")
		} else if text, rough := strings.CutPrefix(want, "~"); rough && isClose(result, parse(t, text)) {
			continue
		}
		if got != want {
			t.Errorf("%s: got %.80s", line, got)
		}
	}
}

func isClose(got, want Number) bool {
	distance := cmplx.Abs(got.complex128() - want.complex128())
	return !got.IsExact() && got.IsReal() == want.IsReal() && distance <= 1e-12*cmplx.Abs(want.complex128())
}

func TestArithmetic(t *testing.T) {
	check(t, binary(Add), "9223372036854775807 1 => 9223372036854775808", "-9223372036854775808 -1 => -9223372036854775809",
		"1/6 1/3 => 1/2", "1/2 -1/2 => 0", "1/4 0.5 => 0.75", "1+2i 3-2i => 4", "1.5+2i 1 => 2.5+2i", "+inf.0 -inf.0 => +nan.0")
	check(t, binary(Sub), "0 -9223372036854775808 => 9223372036854775808", "1 1/3 => 2/3", "0.0 0.0 => 0.0", "1 +i => 1-i")
	check(t, binary(Mul), "-1 -9223372036854775808 => 9223372036854775808", "2/3 3/2 => 1", "0 1/2 => 0", "0 1.5 => 0.0",
		"2+3i 4-i => 11+10i", "+2.0i +2.0i => -4.0", "2 1+inf.0i => 2+inf.0i")
	check(t, binary(Div), "6 -4 => -3/2", "0 -5 => 0", "-9223372036854775808 -1 => 9223372036854775808",
		"1 0 => division by zero", "1.5 0 => division by zero", "-1 0.0 => -inf.0", "0.0 0.0 => +nan.0",
		"1 +i => -i", "1+2i 3+4i => 11/25+2/25i", "4+2i 2 => 2+i", "1e300+1e300i 1e300+1e300i => 1.0+0.0i")
	check(t, total(Neg), "0.0 => -0.0", "1/2-i => -1/2+i", "9223372036854775808 => -9223372036854775808")
	check(t, total(Abs), "-0.0 => 0.0", "-1/2 => 1/2", "-9223372036854775808 => 9223372036854775808")
	check(t, binary(Max), "1 2.0 => 2.0", "3 2.0 => 3.0", "1/2 1/3 => 1/2", "1 +nan.0 => +nan.0", "1 +i => not a real number")
	check(t, binary(Min), "1 2.0 => 1.0", "1 -inf.0 => -inf.0")
}

func TestIntegerOperations(t *testing.T) {
	check(t, binary(Quotient), "-7 2 => -3", "7.0 -2 => -3.0", "1 0.0 => division by zero", "1/2 1 => not an integer")
	check(t, binary(Remainder), "-7 2 => -1", "1e22 7 => 4.0", "+inf.0 2 => not an integer")
	check(t, binary(FloorQuotient), "-7 2 => -4", "-9223372036854775808 -1 => 9223372036854775808")
	check(t, binary(Modulo), "-7 2 => 1", "7 -2 => -1", "-8 2 => 0", "-7.0 2 => 1.0")
	check(t, binary(GCD), "0 0 => 0", "-12 18 => 6", "12.0 18 => 6.0", "-9223372036854775808 0 => 9223372036854775808", "1.5 1 => not an integer")
	check(t, binary(LCM), "0 0 => 0", "0 5 => 0", "-4 6 => 12", "4.0 6 => 12.0")
}

func TestRounding(t *testing.T) {
	check(t, unary(Floor), "-7/2 => -4", "7/2 => 3", "-0.5 => -1.0", "+inf.0 => +inf.0", "+i => not a real number")
	check(t, unary(Ceiling), "-7/2 => -3", "7/2 => 4", "-0.5 => -0.0", "5 => 5")
	check(t, unary(Truncate), "-7/2 => -3", "-1/2 => 0", "7/2 => 3", "2.9 => 2.0")
	check(t, unary(Round), "5/2 => 2", "7/2 => 4", "-5/2 => -2", "-7/2 => -4", "5/3 => 2", "2.5 => 2.0", "0.49999999999999994 => 0.0")
	check(t, binary(Rationalize), "22/7 1/100 => 22/7", "314159/100000 1/1000 => 201/64", "-2/5 1/10 => -1/2", "1/4 -1/4 => 0",
		"7/2 2 => 2", "5/7 0 => 5/7", "0.26 1/50 => 0.25", "+inf.0 1 => +inf.0", "1 +inf.0 => 0.0", "+inf.0 +inf.0 => +nan.0")
}

func TestConversions(t *testing.T) {
	check(t, unary(Exact), "0.125 => 1/8", "1e19 => 10000000000000000000", "-0.0 => 0", "1.5+0.0i => 3/2", "+nan.0 => not a finite number")
	check(t, total(Inexact), "1/3 => 0.3333333333333333", "#e1e400 => +inf.0", "#e-1e-400 => -0.0", "+i => 0.0+1.0i",
		"9007199254740993 => 9007199254740992.0")
	check(t, unary(Numerator), "-6/4 => -3", "0.75 => 3.0", "+inf.0 => not a finite number")
	check(t, unary(Denominator), "0 => 1", "0.75 => 4.0", "+i => not a real number")
}

func TestComplex(t *testing.T) {
	check(t, binary(Rectangular), "1 0 => 1", "1 0.0 => 1+0.0i", "+i 1 => not a real number")
	check(t, binary(Polar), "2 0 => 2", "0 1 => 0", "2 1 => ~1.0806046117362795+1.682941969615793i")
	check(t, unary(Magnitude), "-5 => 5", "3-4i => 5", "1+i => 1.4142135623730951", "3e300+4e300i => 5e300")
	check(t, total(Angle), "1 => 0", "2.5 => 0", "-1 => 3.141592653589793", "-0.0 => 3.141592653589793", "-i => -1.5707963267948966")
}

func TestPowers(t *testing.T) {
	check(t, binary(Expt), "0 0 => 1", "0 5 => 0", "0 -1 => division by zero", "0.0 0 => 1.0", "0 0.0 => 1.0", "0.0 -1 => +inf.0",
		"2 64 => 18446744073709551616", "-2/3 -3 => -27/8", "1+i 8 => 16", "+i -1 => -i", "1.0+1.0i 2 => 0.0+2.0i",
		"-1 #e1e30 => 1", "-1 1000000000000000000001 => -1", "+i 1000000000000000000003 => -i", "-1.0 1000000000000000000001 => -1.0",
		"8 2/3 => 4", "4/9 -1/2 => 3/2", "-4 1/2 => +2i", "2 1/2 => 1.4142135623730951", "2 1/1000000000000 => ~1.0000000000006932",
		"-8 1/3 => ~1+1.7320508075688772i", "-2 3.0 => -8.0", "+i +i => ~0.20787957635076193+0.0i", "0 1+i => 0", "0 +i => division by zero",
		"10.0 308 => 1e308", "10.0 -5 => 0.00001", "1.1 10 => 2.5937424601000023", "2.0 -1074 => 5e-324", "2.0 1024 => +inf.0",
		"#e1e400 0.5 => ~1e200")
	check(t, total(Sqrt), "0 => 0", "9/4 => 3/2", "-4 => +2i", "-4.0 => +2.0i", "-0.0 => -0.0", "8 => 2.8284271247461903",
		"-3+4i => 1+2i", "-3-4i => 1-2i", "+2i => 1+i", "+i => ~0.7071067811865476+0.7071067811865476i", "-1.0-0.0i => 0.0-1.0i",
		"#e1e401 => ~3.1622776601683794e200", "#e1e-401 => ~3.1622776601683794e-201", "+inf.0 => +inf.0",
		"9223372030926249001 => 3037000499")
	check(t, unary(Cbrt), "-27/8 => -3/2", "2 => 1.2599210498948732", "-8.0 => -2.0", "#e1e601 => ~2.154434690031884e200")
}

func TestTranscendentals(t *testing.T) {
	check(t, total(Exp), "0 => 1", "1 => 2.718281828459045", "+i => ~0.5403023058681398+0.8414709848078965i")
	check(t, total(Log), "1 => 0", "0 => -inf.0", "-1 => 0.0+3.141592653589793i", "#e1e1000 => ~2302.5850929940457",
		"#e1e-1000 => ~-2302.5850929940457", "#e-1e1000 => ~2302.5850929940457+3.141592653589793i")
	check(t, binary(LogBase), "1000 10 => 3.0", "0.001 10 => -3.0", "#e1e500 10 => 500.0", "10 2 => ~3.321928094887362",
		"1 2 => 0.0", "2 1 => division by zero")
	check(t, total(Sin), "0 => 0", "1 => 0.8414709848078965", "+i => ~+1.1752011936438014i")
	check(t, total(Cos), "0 => 1", "0.0 => 1.0")
	check(t, total(Tan), "0 => 0", "1 => ~1.5574077246549023")
	check(t, total(Asin), "0 => 0", "1 => 1.5707963267948966", "2 => ~1.5707963267948966-1.3169578969248166i",
		"-2 => ~-1.5707963267948966+1.3169578969248166i", "+nan.0 => +nan.0")
	check(t, total(Acos), "1 => 0", "-1 => 3.141592653589793", "2 => ~+1.3169578969248166i", "-2 => ~3.141592653589793-1.3169578969248166i")
	check(t, unary(Atan), "0 => 0", "+inf.0 => 1.5707963267948966", "+i => division by zero")
	check(t, binary(Atan2), "0 1 => 0", "0 -1 => 3.141592653589793", "-0.0 -1 => -3.141592653589793", "0.0 1 => 0.0",
		"#e1e400 #e1e400 => 0.7853981633974483", "+i 1 => not a real number")
}

func TestBits(t *testing.T) {
	check(t, binary(And), "12 10 => 8", "-1 18446744073709551616 => 18446744073709551616", "1.0 1 => not an exact integer")
	check(t, unary(Not), "0 => -1", "18446744073709551616 => -18446744073709551617")
	check(t, binary(Shift), "1 63 => 9223372036854775808", "-1 63 => -9223372036854775808", "-5 -1 => -3", "0 #e1e30 => 0",
		"-7 #e-1e30 => -1", "#e1e30 #e-1e30 => 0", "1 1.0 => not an exact integer")
	check(t, unary(BitCount), "255 => 8", "-1 => 0", "-256 => 8", "18446744073709551617 => 2", "1/2 => not an exact integer")
	check(t, unary(BitLength), "0 => 0", "255 => 8", "-256 => 8", "256 => 9")
}

func TestHugeResultsAreRefused(t *testing.T) {
	check(t, binary(Expt), "10 100000000000 => number too large", "2 #e1e30 => number too large",
		"1/3 -100000000000 => number too large", "1+i 100000000000 => number too large", "3/5+4/5i 100000000000 => number too large")
	check(t, binary(Shift), "1 100000000000 => number too large", "1 #e1e30 => number too large")
	var f formula
	largest := f.apply(Shift, Int(1), Int(maxBits-1))
	if f.err != nil {
		t.Fatal(f.err)
	}
	for name, op := range map[string]func(x, y Number) (Number, error){"Add": Add, "Mul": Mul} {
		if _, err := op(largest, largest); !errors.Is(err, ErrTooLarge) || !strings.Contains(err.Error(), "2000000 digits") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestHugeFractions(t *testing.T) {
	var f formula
	a, b := f.power(Int(3), 700_000), f.power(Int(5), 500_000)
	if _, err := Div(a, b); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a slow common divisor: got %v", err)
	}
	if got := f.div(a, f.mul(a, Int(7))); got.String() != "1/7" {
		t.Errorf("a quick common divisor: got %.20s, %v", got, f.err)
	}
	a = f.power(Int(3), 5000)
	if got := f.div(f.add(a, Int(1)), f.mul(a, Int(4))); got.Float64() != 0.25 {
		t.Errorf("as a float: got %v", got.Float64())
	}
}

func TestOrderAcrossKinds(t *testing.T) {
	ascending := strings.Fields(`-inf.0 #e-1e400 -1e308 -9223372036854775809 -1/3 -0.3333333333333333 0 #e1e-400 5e-324
		1/10 0.1 9007199254740992.0 9007199254740993 9223372036854775807 9223372036854775808.0 #e1e400 +inf.0`)
	for i, x := range ascending {
		for j, y := range ascending {
			if sign, ordered := Compare(parse(t, x), parse(t, y)); !ordered || sign != Int(int64(i-j)).Sign() {
				t.Errorf("Compare(%s, %s) = %d, %v", x, y, sign, ordered)
			}
		}
		for _, y := range []string{"+nan.0", "+i"} {
			if _, ordered := Compare(parse(t, x), parse(t, y)); ordered {
				t.Errorf("%s and %s are ordered", x, y)
			}
		}
	}
}

func TestEqvKeysAndHashes(t *testing.T) {
	distinct := strings.Fields("0 0.0 -0.0 2 2.0 1/2 0.5 +nan.0 #e1e30 1e30 1+2i 1.0+2i 1+2.0i 1+0.0i 1-0.0i 4611686018427387904")
	seed := maphash.MakeSeed()
	for i, a := range distinct {
		for j, b := range distinct {
			x, y := parse(t, a), parse(t, b)
			if Eqv(x, y) != (i == j) || (x.Key() == y.Key()) != (i == j) || i == j && x.Hash(seed) != y.Hash(seed) {
				t.Errorf("%s and %s", a, b)
			}
		}
	}
	nan := Float(math.NaN())
	if !Eqv(nan, Neg(nan)) || nan.Key() != Neg(nan).Key() || Equal(nan, nan) || !Equal(parse(t, "1+0.0i"), Int(1)) {
		t.Error("Equal and Eqv are confused")
	}
}

func TestPredicates(t *testing.T) {
	samples := strings.Fields("0 -0.0 3 3.0 1/2 0.5 18446744073709551617 +inf.0 +nan.0 +i 0.0+0.0i 1+nan.0i")
	for want, predicate := range map[string]func(Number) bool{
		"0 3 1/2 18446744073709551617 +i":                       Number.IsExact,
		"0 -0.0 3 3.0 18446744073709551617":                     Number.IsInteger,
		"0 3 18446744073709551617":                              Number.IsExactInteger,
		"0 -0.0 3 3.0 1/2 0.5 18446744073709551617":             Number.IsRational,
		"0 -0.0 3 3.0 1/2 0.5 18446744073709551617 +i 0.0+0.0i": Number.IsFinite,
		"0 -0.0 0.0+0.0i":                                       Number.IsZero,
		"3 3.0 18446744073709551617":                            Number.IsOdd,
		"+nan.0 1+nan.0i":                                       Number.IsNaN,
		"+inf.0":                                                Number.IsInfinite,
	} {
		var got []string
		for _, text := range samples {
			if predicate(parse(t, text)) {
				got = append(got, text)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRandom(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for _, text := range []string{"6", "2.5", "18446744073709551617", "#e1e50"} {
		var f formula
		limit, upperHalf := parse(t, text), 0
		for range 1000 {
			n, err := Random(source, limit)
			if sign, _ := Compare(n, limit); err != nil || sign >= 0 || n.Sign() < 0 || n.IsExact() != limit.IsExact() {
				t.Fatalf("below %s: got %s, %v", text, n, err)
			}
			if f.div(n, limit).Float64() >= 0.5 {
				upperHalf++
			}
		}
		if upperHalf < 430 || upperHalf > 570 {
			t.Errorf("below %s: %d of 1000 in the upper half", text, upperHalf)
		}
	}
	check(t, unary(func(n Number) (Number, error) { return Random(source, n) }),
		"1 => 0", "5e-324 => 0.0", "0 => out of range", "-1.0 => out of range", "+inf.0 => not a finite number")
}

func TestSmallNumbersDoNotAllocate(t *testing.T) {
	var f formula
	var result Number
	allocations := testing.AllocsPerRun(10, func() {
		result = f.div(f.mul(f.add(Int(1000), Int(24)), Float(1.5)), f.quo(Int(4096), Int(4)))
	})
	if allocations != 0 || result.String() != "1.5" {
		t.Errorf("%v allocations for %s", allocations, result)
	}
}
