package number

import (
	"math/big"
	"math/bits"
)

// The operations in this file take exact integers, and see a negative one in
// two's complement, with ones going on to the left for ever.

// And returns the bits that are set in both x and y.
func And(x, y Number) (Number, error) { return bitwise(x, y, x.bits&y.bits, (*big.Int).And) }

// Or returns the bits that are set in x or y.
func Or(x, y Number) (Number, error) { return bitwise(x, y, x.bits|y.bits, (*big.Int).Or) }

// Xor returns the bits that are set in just one of x and y.
func Xor(x, y Number) (Number, error) { return bitwise(x, y, x.bits^y.bits, (*big.Int).Xor) }

// Not returns x with every bit flipped.
func Not(x Number) (Number, error) { return Xor(x, Int(-1)) }

func bitwise(x, y Number, ifSmall int64, op func(z, x, y *big.Int) *big.Int) (Number, error) {
	switch commonKind(x, y) {
	case KindInt:
		return Int(ifSmall), nil
	case KindBig:
		return limited(op(new(big.Int), x.big(), y.big()))
	}
	return Number{}, ErrNotExactInteger
}

// Shift moves the bits of x left by count places, or right if count is negative.
func Shift(x, count Number) (Number, error) {
	if commonKind(x, count) > KindBig {
		return Number{}, ErrNotExactInteger
	}
	// Every count beyond the limit has the same outcome.
	n := int(max(-maxBits-1, min(count.Float64(), maxBits+1)))
	small, isSmall := x.AsInt()
	switch {
	case isSmall && n <= 0:
		return Int(small >> -n), nil
	case isSmall && small<<n>>n == small:
		return Int(small << n), nil
	case n <= 0:
		return Big(new(big.Int).Rsh(x.big(), uint(-n))), nil
	case x.big().BitLen()+n > maxBits:
		return Number{}, tooLarge()
	}
	return Big(new(big.Int).Lsh(x.big(), uint(n))), nil
}

// BitCount returns how many bits of x differ from its sign bit: the ones of a
// positive number, or the zeros of a negative one.
func BitCount(x Number) (Number, error) {
	magnitude, err := withoutSignBits(x)
	if err != nil {
		return Number{}, err
	}
	count := 0
	for _, word := range magnitude.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return Int(int64(count)), nil
}

// BitLength returns how many bits x needs, not counting its sign bit.
func BitLength(x Number) (Number, error) {
	magnitude, err := withoutSignBits(x)
	if err != nil {
		return Number{}, err
	}
	return Int(int64(magnitude.BitLen())), nil
}

func withoutSignBits(x Number) (*big.Int, error) {
	switch {
	case !x.IsExactInteger():
		return nil, ErrNotExactInteger
	case x.Sign() < 0:
		return new(big.Int).Not(x.big()), nil
	}
	return x.big(), nil
}
