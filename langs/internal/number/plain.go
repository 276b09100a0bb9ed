package number

import "math/big"

// Plain gives a real number as an int64, a float64, or a *big.Int or *big.Rat that the caller may change.
func (x Number) Plain() any {
	switch v := x.ref.(type) {
	case nil:
		return x.bits
	case *big.Int:
		return new(big.Int).Set(v)
	case *big.Rat:
		return new(big.Rat).Set(v)
	}
	return x.Float64()
}
