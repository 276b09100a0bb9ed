package primitive

import (
	"math"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) logic() []entry {
	return []entry{
		{"and", "condition condition …", between(0, 2, many, w.until(false)), "Tells whether all are true. An input that is a list is run only if it is needed."},
		{"or", "condition condition …", between(0, 2, many, w.until(true)), "Tells whether any is true. An input that is a list is run only if it is needed."},
		{"xor", "condition condition …", w.folding(value.Bool(false), w.xor), "Tells whether an odd number are true."},
		{"not", "condition", one(w.not), "Swaps true and false."},
		{"bitand", "integer1 integer2 …", w.folding(value.Int(-1), bitwise(number.And)), "Keeps the bits that are set in all."},
		{"bitor", "integer1 integer2 …", w.folding(value.Int(0), bitwise(number.Or)), "Keeps the bits that are set in any."},
		{"bitxor", "integer1 integer2 …", w.folding(value.Int(0), bitwise(number.Xor)), "Keeps the bits that are set in an odd number."},
		{"bitnot", "integer", one(bitnot), "Flips every bit."},
		{"ashift", "integer places", two(bitwise(number.Shift)), "Moves the bits left, or right for negative places, keeping the sign."},
		{"lshift", "integer places", two(bitwise(logicalShift)), "Is ashift, but a negative integer moved right is filled with zeros, as a 32-bit word if it fits one."},
	}
}

// until makes and or or: the first input with the deciding value settles the answer.
func (w *Workspace) until(deciding bool) func([]Value) (Value, error) {
	return func(conditions []Value) (Value, error) {
		for _, condition := range conditions {
			if truth, err := w.Condition(condition); truth == deciding || err != nil {
				return value.Bool(deciding), err
			}
		}
		return value.Bool(!deciding), nil
	}
}

func (w *Workspace) xor(a, b Value) (Value, error) {
	first, err := w.Condition(a)
	if err != nil {
		return nothing, err
	}
	second, err := w.Condition(b)
	return value.Bool(first != second), err
}

func (w *Workspace) not(condition Value) (Value, error) {
	truth, err := w.Condition(condition)
	return value.Bool(!truth), err
}

func bitwise(operation func(x, y number.Number) (number.Number, error)) func(a, b Value) (Value, error) {
	return func(a, b Value) (Value, error) {
		x, err := exactInput(a)
		if err != nil {
			return nothing, value.OutOfRange(a)
		}
		y, err := exactInput(b)
		if err != nil {
			return nothing, value.OutOfRange(b)
		}
		z, err := operation(x, y)
		if err != nil {
			return nothing, &value.Rejection{Input: b, Final: true, Reason: err.Error()}
		}
		result, _ := value.FromTower(z)
		return result, nil
	}
}

func bitnot(n Value) (Value, error) { return bitwise(number.Xor)(n, value.Int(-1)) }

func logicalShift(x, places number.Number) (number.Number, error) {
	if n, ok := x.AsInt(); ok && n < 0 && places.Sign() < 0 {
		if n >= math.MinInt32 {
			return number.Shift(number.Int(int64(uint32(n))), places)
		}
		rest, _ := number.Add(places, number.Int(1))
		return number.Shift(number.Int(int64(uint64(n)>>1)), rest)
	}
	return number.Shift(x, places)
}
