package number

import (
	"fmt"
	"math/big"
)

// One call into math/big cannot be interrupted, so sizes are limited to where
// the slowest call takes a second or two.
const (
	// MaxDigits is the length, in decimal digits, of the largest exact
	// integer. Printing is the operation that sets it.
	MaxDigits = 2_000_000

	// MaxGCDDigits limits the smaller of two integers whose greatest common
	// divisor is needed, as it is for every fraction. The time for that grows
	// with the square of the length.
	MaxGCDDigits = 300_000

	// The same limits in bits, which math/big can tell at no cost.
	maxBits    = MaxDigits*3_321_928_095/1_000_000_000 + 1
	maxGCDBits = MaxGCDDigits*3_321_928_095/1_000_000_000 + 1
)

func tooLarge() error {
	return fmt.Errorf("%w: the limit for exact numbers is %d digits", ErrTooLarge, MaxDigits)
}

// limited returns n as a Number, unless it is over the limit.
func limited(n *big.Int) (Number, error) {
	if n.BitLen() > maxBits {
		return Number{}, tooLarge()
	}
	return Big(n), nil
}

// checkGCD refuses a pair whose greatest common divisor would take too long.
func checkGCD(a, b *big.Int) error {
	if min(a.BitLen(), b.BitLen()) <= maxGCDBits {
		return nil
	}
	if a.CmpAbs(b) < 0 {
		a, b = b, a
	}
	// Euclid's first step may leave little to do, as when b divides a.
	if new(big.Int).Rem(a, b).BitLen() <= maxGCDBits {
		return nil
	}
	return fmt.Errorf("%w: the limit for fractions and common divisors is %d digits", ErrTooLarge, MaxGCDDigits)
}

// Bits measures the big integers and fractions in x, and so the cost of working with it.
func (x Number) Bits() int {
	switch v := x.ref.(type) {
	case *big.Int:
		return v.BitLen()
	case *big.Rat:
		return v.Num().BitLen() + v.Denom().BitLen()
	case *parts:
		if _, _, ok := x.floatParts(); !ok {
			return v.re.Bits() + v.im.Bits()
		}
	}
	return 0
}
