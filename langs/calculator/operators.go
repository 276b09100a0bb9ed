package calculator

import (
	"errors"
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/observe"
)

// An operator is what a sign such as + or a name such as add stands for.
type operator struct {
	// apply is given the meter so that a long row of operands can be interrupted.
	apply func(meter *observe.Meter, args []number.Number) (number.Number, error)
	does  string // for :env
	help  string // for :help
}

// A frame binds names to operators.
type frame = env.Frame[string, operator]

// The signs of the operators, and in the same order their names.
var (
	operatorSigns = [...]string{"+", "-", "*", "/"}
	operatorNames = [...]string{"add", "sub", "mul", "div"}
)

func isOperator(word string) bool {
	return slices.Contains(operatorSigns[:], word) || slices.Contains(operatorNames[:], word)
}

// operatorFrames builds the environment. Prefix notation sees the global frame.
// Call notation sees a frame that extends it with the names, and that shadows /
// because the two notations divide differently.
func operatorFrames() map[notation]*frame {
	sum := operator{add, "sum",
		"(+ x …)  add(x, …)\nAdds any number of operands. With none, gives 0."}
	difference := operator{sub, "difference",
		"(- x y …)  sub(x, y, …)\nSubtracts the other operands from the first. With just one, negates it."}
	product := operator{mul, "product",
		"(* x …)  mul(x, …)\nMultiplies any number of operands. With none, gives 1."}
	quotient := operator{divideInTurn, "quotient",
		"(/ x y …)\nDivides the first operand by the others. With just one, divides 1 by it."}
	floatQuotient := operator{div, "float quotient",
		"div(x, y)  /(x, y)\nDivides x by y. It takes exactly two operands, and always gives a float."}

	global := new(frame).Extend(operatorSigns[:], []operator{sum, difference, product, quotient})
	calls := global.Extend(operatorNames[:], []operator{sum, difference, product, floatQuotient})
	calls.Define("/", floatQuotient)
	return map[notation]*frame{prefixNotation: global, callNotation: calls}
}

// An arityError says how many arguments an operator requires.
type arityError string

func (e arityError) Error() string { return "requires " + string(e) }

var errFloatOverflow = errors.New("integer too large for a float")

func add(meter *observe.Meter, args []number.Number) (number.Number, error) {
	return fold(meter, number.Add, number.Int(0), args)
}

func mul(meter *observe.Meter, args []number.Number) (number.Number, error) {
	return fold(meter, number.Mul, number.Int(1), args)
}

func sub(meter *observe.Meter, args []number.Number) (number.Number, error) {
	switch len(args) {
	case 0:
		return number.Number{}, arityError("at least 1 argument")
	case 1:
		return number.Neg(args[0]), nil
	}
	return fold(meter, number.Sub, args[0], args[1:])
}

// divideInTurn is / in prefix notation.
func divideInTurn(meter *observe.Meter, args []number.Number) (number.Number, error) {
	switch len(args) {
	case 0:
		return number.Number{}, arityError("at least 1 argument")
	case 1:
		return fold(meter, divide, number.Int(1), args)
	}
	return fold(meter, divide, args[0], args[1:])
}

// div is division in call notation.
func div(meter *observe.Meter, args []number.Number) (number.Number, error) {
	if len(args) != 2 {
		return number.Number{}, arityError("exactly 2 arguments")
	}
	quotient, err := fold(meter, divide, args[0], args[1:])
	if err != nil {
		return number.Number{}, err
	}
	return toFloat(quotient)
}

// divide gives an integer if one integer divides another evenly, and otherwise
// the float nearest to the true quotient. Calculator has no fractions.
func divide(x, y number.Number) (number.Number, error) {
	if y.IsZero() {
		return number.Number{}, number.ErrDivisionByZero
	}
	quotient, err := number.Div(x, y)
	if err != nil || quotient.IsExactInteger() {
		return quotient, err
	}
	return toFloat(quotient)
}

// A binary is an operation on two numbers.
type binary func(x, y number.Number) (number.Number, error)

// fold combines result with each of args in turn, from left to right.
func fold(meter *observe.Meter, combine binary, result number.Number, args []number.Number) (number.Number, error) {
	for _, arg := range args {
		err := meter.Check()
		if err != nil {
			return number.Number{}, err
		}
		if result.IsExact() != arg.IsExact() && (overflowsFloat(result) || overflowsFloat(arg)) {
			return number.Number{}, errFloatOverflow
		}
		if result, err = combine(result, arg); err != nil {
			return number.Number{}, err
		}
	}
	return result, nil
}

func toFloat(x number.Number) (number.Number, error) {
	if overflowsFloat(x) {
		return number.Number{}, errFloatOverflow
	}
	return number.Inexact(x), nil
}

func overflowsFloat(x number.Number) bool { return x.IsExact() && number.Inexact(x).IsInfinite() }
