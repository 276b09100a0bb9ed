package number

import "math/big"

// Fractions are added and multiplied here and not by big.Rat, which multiplies
// first and then reduces. Cancelling first keeps the operands of each gcd
// small, and lets the size limits see every step.

// addRatios adds two exact reals.
func addRatios(x, y Number) (Number, error) {
	var f formula
	a, b := x.terms()
	c, d := y.terms()
	if allSmall(a, b, c, d) {
		return smallRatio(a.bits*d.bits+c.bits*b.bits, b.bits*d.bits), nil
	}
	shared := f.gcd(b, d)
	b = f.quo(b, shared)
	num := f.add(f.mul(a, f.quo(d, shared)), f.mul(c, b))
	excess := f.gcd(num, shared)
	return f.result(lowestTerms(f.quo(num, excess), f.mul(b, f.quo(d, excess))))
}

// mulRatios multiplies two exact reals.
func mulRatios(x, y Number) (Number, error) {
	var f formula
	a, b := x.terms()
	c, d := y.terms()
	if allSmall(a, b, c, d) {
		return smallRatio(a.bits*c.bits, b.bits*d.bits), nil
	}
	ad, cb := f.gcd(a, d), f.gcd(c, b)
	num := f.mul(f.quo(a, ad), f.quo(c, cb))
	den := f.mul(f.quo(b, cb), f.quo(d, ad))
	return f.result(lowestTerms(num, den))
}

// allSmall reports whether exact integers are so small that a sum of two products fits an int64.
func allSmall(terms ...Number) bool {
	for _, term := range terms {
		if n, ok := term.AsInt(); !ok || abs64(n) >= 1<<31 {
			return false
		}
	}
	return true
}

// smallRatio returns num/den, of which den is positive.
func smallRatio(num, den int64) Number {
	shared, _ := GCD(Int(num), Int(den))
	return lowestTerms(Int(num/shared.bits), Int(den/shared.bits))
}

// reciprocal returns 1/x for an exact real that is not zero.
func (x Number) reciprocal() Number {
	num, den := x.terms()
	if num.Sign() < 0 {
		num, den = Neg(num), Neg(den)
	}
	return lowestTerms(den, num)
}

// lowestTerms returns num/den, given exact integers with no common factor, of
// which den is positive.
func lowestTerms(num, den Number) Number {
	if den == Int(1) || num.isExactZero() {
		return num
	}
	// The terms of an initialised Rat can be set in place, which spares a gcd.
	r := new(big.Rat).SetInt64(1)
	num.storeIn(r.Num())
	den.storeIn(r.Denom())
	return Number{ref: r}
}

// storeIn copies an exact integer into z.
func (x Number) storeIn(z *big.Int) {
	if n, ok := x.AsInt(); ok {
		z.SetInt64(n)
	} else {
		z.Set(x.big())
	}
}
