package value

import "example.com/workbench/langs/internal/number"

// Number makes a value of a number of any kind.
func Number(n number.Number) Value {
	if small, ok := n.AsInt(); ok {
		return Int(small)
	}
	if x, ok := n.AsFloat(); ok {
		return Float(x)
	}
	return Value{ref: &boxedNumber{n}}
}

// boxedNumber holds a big integer, a ratio or a complex number.
type boxedNumber struct {
	number.Number
}

// Number gives the number in v, if it is one.
func (v Value) Number() (number.Number, bool) {
	switch boxed := v.ref.(type) {
	case fixnum:
		return number.Int(v.bits), true
	case flonum:
		x, _ := v.Float()
		return number.Float(x), true
	case *boxedNumber:
		return boxed.Number, true
	}
	return number.Number{}, false
}

// Ints gives two exact integers, if both values are ones that fit 64 bits.
func Ints(x, y Value) (a, b int64, ok bool) {
	if _, ok := x.ref.(fixnum); ok {
		_, ok = y.ref.(fixnum)
		return x.bits, y.bits, ok
	}
	return 0, 0, false
}

// Floats gives two inexact real numbers, if both values are such.
func Floats(x, y Value) (a, b float64, ok bool) {
	a, xIsFloat := x.Float()
	b, yIsFloat := y.Float()
	return a, b, xIsFloat && yIsFloat
}
