package analyze

import (
	"math"
	"math/bits"

	"example.com/workbench/langs/charme/internal/value"
)

// A quick does some cases of a primitive on one or two operands, and gives the zero Value for the
// rest. It comes between an opcode, which costs less, and the primitive itself.
type quick func(x, y value.Value) value.Value

func none() value.Value { return value.Value{} }

// hasHeadroom reports whether any [operand.smallConstant] can be added to a without overflow.
func hasHeadroom(a int64) bool { return a^(a<<1) >= 0 }

func sumFits(a, b int64) bool        { return (a^(a+b))&(b^(a+b)) >= 0 }
func differenceFits(a, b int64) bool { return (a^b)&(a^(a-b)) >= 0 }

func productFits(a, b int64) bool {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(high)-(a>>63&b)-(b>>63&a) == int64(low)>>63
}

// inexact gives two operands as floats if one is a float and the other a float or a small integer.
// An exact zero is left to the primitive, which has rules of its own for it.
func inexact(x, y value.Value) (a, b float64, ok bool) {
	a, xIsFloat := x.Float()
	b, yIsFloat := y.Float()
	if whole, ok := y.Int(); ok && xIsFloat {
		return a, float64(whole), whole != 0
	}
	if whole, ok := x.Int(); ok && yIsFloat {
		return float64(whole), b, whole != 0
	}
	return a, b, xIsFloat && yIsFloat
}

func sum(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && sumFits(a, b) {
		return value.Int(a + b)
	}
	if a, b, ok := inexact(x, y); ok {
		return value.Float(a + b)
	}
	return none()
}

func difference(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && differenceFits(a, b) {
		return value.Int(a - b)
	}
	if a, b, ok := inexact(x, y); ok {
		return value.Float(a - b)
	}
	return none()
}

func product(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && productFits(a, b) {
		return value.Int(a * b)
	}
	if a, b, ok := inexact(x, y); ok {
		return value.Float(a * b)
	}
	return none()
}

func ratio(x, y value.Value) value.Value {
	if a, b, ok := inexact(x, y); ok && b != 0 {
		return value.Float(a / b)
	}
	if a, b, ok := value.Ints(x, y); ok && b > 0 && a%b == 0 {
		return value.Int(a / b)
	}
	return none()
}

func modulo(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && b > 0 {
		r := a % b
		return value.Int(r + r>>63&b)
	}
	return none()
}

func larger(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok {
		return value.Int(max(a, b))
	}
	return none()
}

func smaller(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok {
		return value.Int(min(a, b))
	}
	return none()
}

func absolute(x, _ value.Value) value.Value {
	if a, ok := x.Int(); ok && a != math.MinInt64 {
		return value.Int(max(a, -a))
	}
	if a, ok := x.Float(); ok {
		return value.Float(math.Abs(a))
	}
	return none()
}

func negation(x, _ value.Value) value.Value { return difference(value.Int(0), x) }

func vectorLength(x, _ value.Value) value.Value {
	if vector, ok := x.Object().(*value.Vector); ok {
		return value.Int(int64(len(vector.Items)))
	}
	return none()
}

func stringRef(x, y value.Value) value.Value {
	if text, ok := x.Object().(*value.String); ok {
		if i, ok := y.Int(); ok && uint64(i) < uint64(len(text.Runes)) {
			return value.Char(text.Runes[i])
		}
	}
	return none()
}

func stringLength(x, _ value.Value) value.Value {
	if text, ok := x.Object().(*value.String); ok {
		return value.Int(int64(len(text.Runes)))
	}
	return none()
}

// ordered gives a comparison of floats, either of which may be an integer that a float can hold.
func ordered(holds func(a, b float64) bool) quick {
	return func(x, y value.Value) value.Value {
		if a, ok := exactlyFloat(x); ok {
			if b, ok := exactlyFloat(y); ok {
				return value.Bool(holds(a, b))
			}
		}
		return none()
	}
}

func exactlyFloat(x value.Value) (float64, bool) {
	if a, ok := x.Int(); ok {
		return float64(a), a == int64(int32(a))
	}
	return x.Float()
}

func eq(x, y value.Value) value.Value  { return value.Bool(value.Eq(x, y)) }
func eqv(x, y value.Value) value.Value { return value.Bool(value.Eqv(x, y)) }

func is[T any](x, _ value.Value) value.Value { return value.Bool(value.Is[T](x)) }

func isDefault(x, _ value.Value) value.Value { return value.Bool(x.IsDefault()) }

func isCharacter(x, _ value.Value) value.Value {
	_, ok := x.Char()
	return value.Bool(ok)
}

// ifSmallInteger is for the predicates that hold of all such.
func ifSmallInteger(x, _ value.Value) value.Value {
	if _, ok := x.Int(); ok {
		return value.True
	}
	return none()
}
