package number

import (
	"math"
	"math/big"
)

// The operations in this file take integers, exact or not, and give an
// inexact result if an operand is inexact.

// TruncateDiv divides x by y, rounding the quotient towards zero. The
// remainder has the sign of x.
func TruncateDiv(x, y Number) (quotient, remainder Number, err error) {
	return divideIntegers(x, y, truncateExact)
}

// FloorDiv divides x by y, rounding the quotient down. The remainder has the
// sign of y.
func FloorDiv(x, y Number) (quotient, remainder Number, err error) {
	return divideIntegers(x, y, floorExact)
}

// Quotient returns the quotient of [TruncateDiv].
func Quotient(x, y Number) (Number, error) {
	quotient, _, err := TruncateDiv(x, y)
	return quotient, err
}

// Remainder returns the remainder of [TruncateDiv].
func Remainder(x, y Number) (Number, error) {
	_, remainder, err := TruncateDiv(x, y)
	return remainder, err
}

// FloorQuotient returns the quotient of [FloorDiv].
func FloorQuotient(x, y Number) (Number, error) {
	quotient, _, err := FloorDiv(x, y)
	return quotient, err
}

// Modulo returns the remainder of [FloorDiv].
func Modulo(x, y Number) (Number, error) {
	_, remainder, err := FloorDiv(x, y)
	return remainder, err
}

func divideIntegers(x, y Number, divide func(x, y Number) (q, r Number)) (q, r Number, err error) {
	switch {
	case !x.IsInteger() || !y.IsInteger():
		return q, r, ErrNotInteger
	case y.IsZero():
		return q, r, ErrDivisionByZero
	case commonKind(x, y) == KindFloat:
		q, r = divide(x.exact(), y.exact())
		return Inexact(q), Inexact(r), nil
	}
	q, r = divide(x, y)
	return q, r, nil
}

func truncateExact(x, y Number) (q, r Number) {
	switch {
	case y == Int(1):
		return x, Int(0)
	case commonKind(x, y) == KindInt && x.bits != math.MinInt64:
		return Int(x.bits / y.bits), Int(x.bits % y.bits)
	}
	quotient, remainder := newInt(x.words()-y.words()+1).QuoRem(x.big(), y.big(), new(big.Int))
	return Big(quotient), Big(remainder)
}

func floorExact(x, y Number) (q, r Number) {
	q, r = truncateExact(x, y)
	if r.Sign()*y.Sign() < 0 {
		var f formula // cannot fail: neither result is larger than an operand
		return f.sub(q, Int(1)), f.add(r, y)
	}
	return q, r
}

// GCD returns the greatest common divisor of x and y, which is never negative.
func GCD(x, y Number) (Number, error) {
	switch {
	case !x.IsInteger() || !y.IsInteger():
		return Number{}, ErrNotInteger
	case commonKind(x, y) == KindFloat:
		divisor, err := GCD(x.exact(), y.exact())
		return Inexact(divisor), err
	case commonKind(x, y) == KindInt:
		a, b := x.bits, y.bits
		for b != 0 {
			a, b = b, a%b
		}
		return Abs(Int(a)), nil
	}
	a, b := x.big(), y.big()
	if err := checkGCD(a, b); err != nil {
		return Number{}, err
	}
	return Big(new(big.Int).GCD(nil, nil, a, b)), nil
}

// LCM returns the least common multiple of x and y, which is never negative.
func LCM(x, y Number) (Number, error) {
	divisor, err := GCD(x, y)
	if err != nil || divisor.IsZero() {
		return divisor, err
	}
	var f formula
	return f.result(Abs(f.mul(x, f.quo(y, divisor))))
}

// IsOdd reports whether x is an odd integer.
func (x Number) IsOdd() bool {
	switch v := x.ref.(type) {
	case nil:
		return x.bits&1 == 1
	case *big.Int:
		return v.Bit(0) == 1
	case floatTag:
		return math.Abs(math.Mod(x.Float64(), 2)) == 1
	}
	return false
}
