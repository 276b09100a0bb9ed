package value

import (
	"cmp"
	"errors"

	"example.com/workbench/langs/internal/number"
)

// Each operation tries small integers, then floats, and leaves the rest to the numeric tower.

// Add gives a + b.
func Add(a, b Value) (Value, error) {
	if x, y, ok := SmallInts(a, b); ok {
		if sum := x + y; (sum > x) == (y > 0) {
			return Int(sum), nil
		}
	} else if x, y, ok := floats(a, b); ok && IsFinite(x+y) {
		return Float(x + y), nil
	}
	return Calculate(number.Add, a, b)
}

// Subtract gives a - b.
func Subtract(a, b Value) (Value, error) {
	if x, y, ok := SmallInts(a, b); ok {
		if difference := x - y; (difference < x) == (y > 0) {
			return Int(difference), nil
		}
	} else if x, y, ok := floats(a, b); ok && IsFinite(x-y) {
		return Float(x - y), nil
	}
	return Calculate(number.Sub, a, b)
}

// Multiply gives a × b.
func Multiply(a, b Value) (Value, error) {
	if x, y, ok := SmallInts(a, b); ok {
		if x == int64(int32(x)) && y == int64(int32(y)) {
			return Int(x * y), nil
		}
	} else if x, y, ok := floats(a, b); ok && IsFinite(x*y) {
		return Float(x * y), nil
	}
	return Calculate(number.Mul, a, b)
}

// Divide gives a ÷ b, which is an integer only if both are and nothing is left over.
func Divide(a, b Value) (Value, error) {
	if x, y, ok := SmallInts(a, b); ok && y > 0 && x%y == 0 {
		return Int(x / y), nil
	} else if x, y, quick := floats(a, b); quick && (y > 0 || !ok) && IsFinite(x/y) {
		return Float(x / y), nil
	}
	return Calculate(func(x, y number.Number) (number.Number, error) {
		if y.IsZero() {
			return y, number.ErrDivisionByZero
		}
		return number.Div(x, y)
	}, a, b)
}

// Compare gives the sign of a - b.
func Compare(a, b Value) (int, error) {
	if x, y, ok := SmallInts(a, b); ok {
		return cmp.Compare(x, y), nil
	}
	if x, y, ok := floats(a, b); ok && x != y {
		return cmp.Compare(x, y), nil
	}
	x, y, err := towers(a, b)
	sign, _ := number.Compare(x, y)
	return sign, err
}

// Calculate applies an operation of the numeric tower. If the two numbers have no finite, real
// result, the second takes the blame, as in Berkeley Logo.
func Calculate(operation func(x, y number.Number) (number.Number, error), a, b Value) (Value, error) {
	x, y, err := towers(a, b)
	if err != nil {
		return Nothing, err
	}
	z, err := operation(x, y)
	if result, ok := FromTower(z); ok && err == nil {
		return result, nil
	}
	refusal := &Rejection{Input: b, Final: true}
	switch {
	case errors.Is(err, number.ErrDivisionByZero), errors.Is(err, number.ErrTooLarge):
		refusal.Reason = err.Error()
	case err == nil && z.IsReal() && !z.IsNaN():
		refusal.Reason = number.ErrTooLarge.Error()
	}
	return Nothing, refusal
}

// SmallInts is [Value.SmallInt] for two values.
func SmallInts(a, b Value) (x, y int64, ok bool) {
	_, first := a.ref.(intTag)
	_, second := b.ref.(intTag)
	return a.n, b.n, first && second
}

func floats(a, b Value) (x, y float64, ok bool) {
	x, first := a.quickFloat()
	y, second := b.quickFloat()
	return x, y, first && second
}

func towers(a, b Value) (x, y number.Number, err error) {
	x, ok := a.Tower()
	if !ok {
		return x, y, Reject(a)
	}
	if y, ok = b.Tower(); !ok {
		return x, y, Reject(b)
	}
	return x, y, nil
}
