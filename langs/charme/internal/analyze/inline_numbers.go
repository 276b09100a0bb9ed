package analyze

import (
	"math"
	"math/bits"

	"example.com/workbench/langs/charme/internal/value"
)

// numberRule gives the node for a call of an arithmetic primitive, or nil.
func numberRule(key signature, n *primitiveCall) node {
	k, constant := smallConstant(n.y)
	switch key {
	case signature{"+", 2}:
		if constant {
			return &addConstant{*n, k}
		}
		return &add{n.with(sum)}
	case signature{"-", 2}:
		if constant {
			return &addConstant{*n, -k}
		}
		return &subtract{n.with(difference)}
	case signature{"*", 2}:
		return &multiply{n.with(product)}
	case signature{"/", 2}:
		return &binary{n.with(ratio)}
	case signature{"+", 3}:
		return &ternary{*n, func(x, y, z value.Value) value.Value { return sum(sum(x, y), z) }}
	case signature{"-", 3}:
		return &ternary{*n, func(x, y, z value.Value) value.Value { return difference(difference(x, y), z) }}
	case signature{"*", 3}:
		return &ternary{*n, func(x, y, z value.Value) value.Value { return product(product(x, y), z) }}
	case signature{"quotient", 2}:
		return &binary{n.with(quotient)}
	case signature{"remainder", 2}:
		return &binary{n.with(remainder)}
	case signature{"modulo", 2}:
		return &binary{n.with(modulo)}
	case signature{"max", 2}:
		return &binary{n.with(larger)}
	case signature{"min", 2}:
		return &binary{n.with(smaller)}
	case signature{"-", 1}:
		return &unary{*n, func(x value.Value) value.Value { return difference(value.Int(0), x) }}
	case signature{"abs", 1}:
		return &unary{*n, absolute}
	case signature{"square", 1}:
		return &unary{*n, func(x value.Value) value.Value { return product(x, x) }}
	case signature{"1+", 1}, signature{"inc", 1}:
		return &unary{*n, func(x value.Value) value.Value { return sum(x, value.Int(1)) }}
	case signature{"-1+", 1}, signature{"dec", 1}:
		return &unary{*n, func(x value.Value) value.Value { return sum(x, value.Int(-1)) }}
	}
	return nil
}

// addConstant is (+ x k) or (- x k) for a small integer k.
type addConstant struct {
	primitiveCall
	k int64
}

func (n *addConstant) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if a, ok := x.Int(); ok && hasHeadroom(a) {
		return value.Int(a + n.k)
	}
	if a, ok := x.Float(); ok && n.k != 0 {
		return value.Float(a + float64(n.k))
	}
	return n.general(f, x)
}

// smallConstant gives the value of an operand that is an integer literal of at most 32 bits.
func smallConstant(o operand) (int64, bool) {
	if literal, ok := o.node.(*constant); ok {
		k, ok := literal.value.Int()
		return k, ok && k == int64(int32(k))
	}
	return 0, false
}

// hasHeadroom reports whether any [smallConstant] can be added to a without overflow.
func hasHeadroom(a int64) bool { return a^(a<<1) >= 0 }

type add struct{ primitiveCall }

func (n *add) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if a, b, ok := value.Ints(x, y); ok && sumFits(a, b) {
		return value.Int(a + b)
	}
	if a, b, ok := value.Floats(x, y); ok {
		return value.Float(a + b)
	}
	return n.mixed(f, x, y)
}

type subtract struct{ primitiveCall }

func (n *subtract) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if a, b, ok := value.Ints(x, y); ok && differenceFits(a, b) {
		return value.Int(a - b)
	}
	if a, b, ok := value.Floats(x, y); ok {
		return value.Float(a - b)
	}
	return n.mixed(f, x, y)
}

type multiply struct{ primitiveCall }

func (n *multiply) eval(f *frame) value.Value {
	if !n.unchanged.Holds {
		return n.redefined.eval(f)
	}
	x := n.x.eval(f)
	if x.IsZero() {
		return n.wait(f)
	}
	y := n.y.eval(f)
	if a, b, ok := value.Floats(x, y); ok {
		return value.Float(a * b)
	}
	if a, b, ok := value.Ints(x, y); ok && productFits(a, b) {
		return value.Int(a * b)
	}
	return n.mixed(f, x, y)
}

// mixed tries quick, which takes a float with an integer too, before the primitive.
func (n *primitiveCall) mixed(f *frame, x, y value.Value) value.Value {
	if y.IsZero() {
		return n.wait(f, x)
	}
	if v := n.quick(x, y); !v.IsZero() {
		return v
	}
	return n.general(f, x, y)
}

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

func quotient(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && b > 0 {
		return value.Int(a / b)
	}
	return none()
}

func remainder(x, y value.Value) value.Value {
	if a, b, ok := value.Ints(x, y); ok && b > 0 {
		return value.Int(a % b)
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

func absolute(x value.Value) value.Value {
	if a, ok := x.Int(); ok && a != math.MinInt64 {
		return value.Int(max(a, -a))
	}
	if a, ok := x.Float(); ok {
		return value.Float(math.Abs(a))
	}
	return none()
}
