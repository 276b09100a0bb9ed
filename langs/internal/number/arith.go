package number

import (
	"math"
	"math/big"
	"math/bits"
)

// Add returns x + y.
func Add(x, y Number) (Number, error) {
	switch commonKind(x, y) {
	case KindInt:
		if sum := x.bits + y.bits; (sum > x.bits) == (y.bits > 0) {
			return Int(sum), nil
		}
	case KindRatio:
		return addRatios(x, y)
	case KindFloat:
		return Float(x.Float64() + y.Float64()), nil
	case KindComplex:
		return addComplex(x, y)
	}
	return limited(newInt(max(x.words(), y.words())+1).Add(x.big(), y.big()))
}

// Sub returns x - y.
func Sub(x, y Number) (Number, error) {
	switch commonKind(x, y) {
	case KindInt:
		if difference := x.bits - y.bits; (difference < x.bits) == (y.bits > 0) {
			return Int(difference), nil
		}
	case KindFloat:
		return Float(x.Float64() - y.Float64()), nil
	case KindRatio, KindComplex:
		return Add(x, Neg(y))
	}
	return limited(newInt(max(x.words(), y.words())+1).Sub(x.big(), y.big()))
}

// Mul returns x × y.
func Mul(x, y Number) (Number, error) {
	switch commonKind(x, y) {
	case KindInt:
		if high, low := bits.Mul64(abs64(x.bits), abs64(y.bits)); high == 0 && low <= math.MaxInt64 {
			return Int(x.bits * y.bits), nil
		}
	case KindRatio:
		return mulRatios(x, y)
	case KindFloat:
		return Float(x.Float64() * y.Float64()), nil
	case KindComplex:
		return mulComplex(x, y)
	}
	a, b := x.big(), y.big()
	if a.BitLen()+b.BitLen()-1 > maxBits {
		return Number{}, tooLarge()
	}
	return limited(newInt(x.words()+y.words()).Mul(a, b))
}

// Div returns x ÷ y, as a fraction if both are exact. Dividing by an exact
// zero is an error; dividing by 0.0 gives an infinity or a NaN.
func Div(x, y Number) (Number, error) {
	if y.isExactZero() {
		return Number{}, ErrDivisionByZero
	}
	switch commonKind(x, y) {
	case KindFloat:
		return Float(x.Float64() / y.Float64()), nil
	case KindComplex:
		return divComplex(x, y)
	case KindInt:
		if y.bits > 0 && x.bits%y.bits == 0 {
			return Int(x.bits / y.bits), nil
		}
	}
	return mulRatios(x, y.reciprocal())
}

// Neg returns -x.
func Neg(x Number) Number {
	switch v := x.ref.(type) {
	case nil:
		if x.bits != math.MinInt64 {
			return Int(-x.bits)
		}
	case floatTag:
		return Float(-x.Float64())
	case *big.Rat:
		return Ratio(new(big.Rat).Neg(v))
	case *parts:
		return rectangular(Neg(v.re), Neg(v.im))
	}
	return Big(new(big.Int).Neg(x.big()))
}

// Abs returns the absolute value of a real x. See [Magnitude] for the others.
func Abs(x Number) Number {
	if f, ok := x.AsFloat(); ok {
		return Float(math.Abs(f))
	}
	if x.Sign() < 0 {
		return Neg(x)
	}
	return x
}

func abs64(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

// A formula strings operations together and keeps the first error, so that
// the arithmetic can be written as it is on paper. After an error it does no
// more work, and every step gives 1.
type formula struct{ err error }

func (f *formula) apply(op func(x, y Number) (Number, error), x, y Number) Number {
	if f.err == nil {
		x, f.err = op(x, y)
	}
	if f.err != nil {
		return Int(1)
	}
	return x
}

func (f *formula) add(x, y Number) Number { return f.apply(Add, x, y) }
func (f *formula) sub(x, y Number) Number { return f.apply(Sub, x, y) }
func (f *formula) mul(x, y Number) Number { return f.apply(Mul, x, y) }
func (f *formula) div(x, y Number) Number { return f.apply(Div, x, y) }
func (f *formula) quo(x, y Number) Number { return f.apply(Quotient, x, y) }
func (f *formula) gcd(x, y Number) Number { return f.apply(GCD, x, y) }

// result returns x, or the first error met on the way to it.
func (f *formula) result(x Number) (Number, error) {
	if f.err != nil {
		return Number{}, f.err
	}
	return x, nil
}
