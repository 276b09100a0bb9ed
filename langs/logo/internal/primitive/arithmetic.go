package primitive

import (
	"math"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) arithmetic() []entry {
	return []entry{
		{"sum +", "number1 number2 …", as(machine.Sum, w.folding(value.Int(0), value.Add)), "Adds."},
		{"difference", "number1 number2", as(machine.Difference, two(value.Subtract)), "Subtracts the second number from the first."},
		{"- --", "number1 number2", as(machine.Difference, inverting(value.Int(0), value.Subtract)), "Subtracts, or with nothing before it negates. A minus with a space before it and none after also negates."},
		{"minus", "number", one(minus), "Negates."},
		{"product *", "number1 number2 …", as(machine.Product, w.folding(value.Int(1), value.Multiply)), "Multiplies."},
		{"quotient /", "number1 number2", inverting(value.Int(1), value.Divide), "Divides. With one input it gives the reciprocal."},
		{"remainder", "number1 number2", as(machine.Remainder, two(remainder)), "Gives what is left after dividing, with the sign of the first number."},
		{"modulo", "number1 number2", two(modulo), "Gives what is left after dividing, with the sign of the second number."},
		{"int", "number", one(rounding(math.Trunc)), "Drops the fraction."},
		{"round", "number", one(rounding(math.Round)), "Gives the nearest integer. Halves go away from zero."},
		{"abs", "number", one(abs), "Drops the sign."},
		{"lessp less? <", "number1 number2", as(machine.Less, two(ordered(-1, -1))), "Tells whether the first number is below the second."},
		{"greaterp greater? >", "number1 number2", as(machine.Greater, two(ordered(1, 1))), "Tells whether the first number is above the second."},
		{"lessequalp lessequal? <=", "number1 number2", two(ordered(-1, 0)), "Tells whether the first number is at most the second."},
		{"greaterequalp greaterequal? >=", "number1 number2", two(ordered(0, 1)), "Tells whether the first number is at least the second."},
	}
}

// inverting is an operation on two numbers whose first may be left out.
func inverting(identity Value, do func(a, b Value) (Value, error)) *machine.Primitive {
	return quickly(do, between(1, 2, 2, func(in []Value) (Value, error) { return do(identity, in[0]) }))
}

func minus(n Value) (Value, error) { return value.Subtract(value.Int(0), n) }

func abs(n Value) (Value, error) {
	if sign, err := value.Compare(n, value.Int(0)); sign >= 0 || err != nil {
		return numberInput(n)
	}
	return minus(n)
}

// ordered makes a comparison that is true for a range of signs.
func ordered(least, most int) func(a, b Value) (Value, error) {
	return func(a, b Value) (Value, error) {
		sign, err := value.Compare(a, b)
		return value.Bool(least <= sign && sign <= most), err
	}
}

func remainder(a, b Value) (Value, error) {
	if x, y, ok := value.SmallInts(a, b); ok && y != 0 {
		return value.Int(x % y), nil
	}
	return value.Calculate(towerRemainder, a, b)
}

// towerRemainder, unlike Scheme's, takes fractions too.
func towerRemainder(x, y number.Number) (number.Number, error) {
	switch {
	case y.IsZero():
		return y, number.ErrDivisionByZero
	case x.IsExact() && y.IsExact():
		return number.Remainder(x, y)
	}
	return number.Float(math.Mod(x.Float64(), y.Float64())), nil
}

func modulo(a, b Value) (Value, error) {
	left, err := remainder(a, b)
	if err != nil {
		return nothing, err
	}
	sign, _ := value.Compare(left, value.Int(0))
	if wanted, _ := value.Compare(b, value.Int(0)); sign == -wanted {
		return value.Add(left, b)
	}
	return left, nil
}

func rounding(round func(float64) float64) func(Value) (Value, error) {
	return func(v Value) (Value, error) {
		x, ok := v.Tower()
		if !ok || x.IsExact() {
			return numberInput(v)
		}
		const exactUpTo = 1 << 53
		f := round(x.Float64())
		if math.Abs(f) > exactUpTo {
			return value.Float(f), nil // its last digits would be noise
		}
		return value.Int(int64(f)), nil
	}
}
