package number

import (
	"math"
	"math/big"
	"math/rand/v2"
)

// Random returns a number from zero up to, but not including, a positive
// limit: an integer if the limit is an exact integer, and otherwise a float.
func Random(source *rand.Rand, limit Number) (Number, error) {
	if err := checkRational(limit); err != nil {
		return Number{}, err
	}
	if limit.Sign() <= 0 {
		return Number{}, ErrOutOfRange
	}
	switch limit.Kind() {
	case KindInt:
		return Int(source.Int64N(limit.bits)), nil
	case KindBig:
		return Big(randomBig(source, limit.big())), nil
	}
	f := limit.Float64()
	return Float(min(source.Float64()*f, math.Nextafter(f, 0))), nil
}

// randomBig draws as many bits as limit has until they fall below it, which
// takes two tries at most on average.
func randomBig(source *rand.Rand, limit *big.Int) *big.Int {
	bytes := make([]byte, (limit.BitLen()+7)/8)
	for n := new(big.Int); ; {
		for i := range bytes {
			bytes[i] = byte(source.Uint32())
		}
		bytes[0] >>= 8*len(bytes) - limit.BitLen()
		if n.SetBytes(bytes).Cmp(limit) < 0 {
			return n
		}
	}
}
