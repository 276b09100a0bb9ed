package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

// A domain is a set of numbers that a primitive accepts.
type domain uint8

const (
	numbers domain = iota
	finites
	reals
	rationals
	exactRationals
	integers
	exactIntegers
	naturals
)

// String describes a member, for the message about a wrong argument.
func (d domain) String() string {
	return [...]string{
		numbers:        "a number",
		finites:        "a finite number",
		reals:          "a real number",
		rationals:      "a finite real number",
		exactRationals: "an exact integer or fraction",
		integers:       "an integer",
		exactIntegers:  "an exact integer",
		naturals:       "an exact integer, 0 or more",
	}[d]
}

// take gives the number in v, if it is in the domain.
func (d domain) take(v value.Value) (number.Number, bool) {
	if small, ok := v.Int(); ok {
		return number.Int(small), small >= 0 || d != naturals
	}
	z, ok := v.Number()
	return z, ok && (d == numbers || d.contains(z))
}

func (d domain) contains(z number.Number) bool {
	switch d {
	case finites:
		return z.IsFinite()
	case reals:
		return z.IsReal()
	case rationals:
		return z.IsRational()
	case exactRationals:
		return z.IsReal() && z.IsExact()
	case integers:
		return z.IsInteger()
	case exactIntegers:
		return z.IsExactInteger()
	case naturals:
		return z.IsExactInteger() && z.Sign() >= 0
	}
	return true
}

// The shapes of the functions in package number. The rest of this file makes primitives of them.
type (
	unaryOperation  = func(z number.Number) (number.Number, error)
	binaryOperation = func(x, y number.Number) (number.Number, error)
)

func numberResult(z number.Number, err error) (value.Value, error) {
	if err != nil {
		return fail(err)
	}
	return value.Number(z), nil
}

// isIn makes a primitive that asks whether any object is in a domain.
func isIn(d domain) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		_, ok := d.take(args[0])
		return value.Bool(ok), nil
	}
}

// numberTest makes a primitive that asks about a number, which must be in a domain.
func numberTest(d domain, test func(number.Number) bool) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		z, ok := d.take(args[0])
		if !ok {
			return wrong(0, d.String())
		}
		return value.Bool(test(z)), nil
	}
}

// onNumber makes a primitive of one argument in a domain.
func onNumber(d domain, operation unaryOperation) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		z, ok := d.take(args[0])
		if !ok {
			return wrong(0, d.String())
		}
		if isSlow(z) {
			return numberResult(aside(r, func(z, _ number.Number) (number.Number, error) { return operation(z) }, z, z))
		}
		return numberResult(operation(z))
	}
}

// onAnyNumber is onNumber for an operation that is defined on every number.
func onAnyNumber(operation func(number.Number) number.Number) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		z, ok := args[0].Number()
		if !ok {
			return wrong(0, numbers.String())
		}
		return value.Number(operation(z)), nil
	}
}

// onNumbers makes a primitive of one or more arguments in a domain, which it combines from left to
// right. A single argument is its own result.
func onNumbers(d domain, operation binaryOperation) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		return combineNumbers(r, d, operation, args)
	}
}

// onNumbersFrom makes a primitive that combines a start with any number of arguments.
func onNumbersFrom(start int64, d domain, operation binaryOperation) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		return foldNumbers(r, d, operation, number.Int(start), args, 0)
	}
}

func combineNumbers(r *core.Runtime, d domain, operation binaryOperation, args []value.Value) (value.Value, error) {
	first, ok := d.take(args[0])
	if !ok {
		return wrong(0, d.String())
	}
	return foldNumbers(r, d, operation, first, args, 1)
}

// foldNumbers combines result with each argument from the index start on.
func foldNumbers(r *core.Runtime, d domain, operation binaryOperation, result number.Number, args []value.Value, start int) (value.Value, error) {
	for i := start; i < len(args); i++ {
		z, ok := d.take(args[i])
		if !ok {
			return wrong(i, d.String())
		}
		err := r.Host.Meter.Check() // apply can hand over a long list of huge numbers
		switch {
		case err != nil:
		case isSlow(result) || isSlow(z):
			result, err = aside(r, operation, result, z)
		default:
			result, err = operation(result, z)
		}
		if err != nil {
			return fail(err)
		}
	}
	return value.Number(result), nil
}

// isSlow reports whether z is a huge fraction or complex number. One operation on those strings
// together a dozen on integers, each of which may take a second.
func isSlow(z number.Number) bool {
	const slowBits = 1 << 17
	return (z.Kind() == number.KindRatio || z.Kind() == number.KindComplex) && z.Bits() > slowBits
}

// aside runs an operation on another goroutine, since math/big cannot be interrupted. If the run is
// stopped, the operation is left to finish alone, which is safe because numbers never change.
func aside(r *core.Runtime, operation binaryOperation, x, y number.Number) (number.Number, error) {
	var result number.Number
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = operation(x, y)
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-r.Host.Meter.Context().Done():
		return number.Number{}, r.Host.Meter.Poll()
	}
}
