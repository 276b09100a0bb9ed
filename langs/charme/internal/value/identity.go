package value

import "example.com/workbench/langs/internal/number"

// Eq reports whether two values are the same object, or the same unboxed datum.
func Eq(a, b Value) bool {
	// Symbols are what programs compare most, and this way spares them a call into the runtime.
	if symbol, ok := a.ref.(Symbol); ok {
		other, ok := b.ref.(Symbol)
		return ok && symbol == other
	}
	return a.bits == b.bits && a.ref == b.ref
}

// Eqv is [Eq], except that numbers of the same exactness and value are always the same.
func Eqv(a, b Value) bool {
	if x, ok := a.ref.(*boxedNumber); ok {
		y, ok := b.ref.(*boxedNumber)
		return ok && number.Eqv(x.Number, y.Number)
	}
	return Eq(a, b)
}
