package nearest

import "math"

// A wide is the sum of two floats, of which lo is too small to change hi. That
// gives about 106 bits, at the cost of a dozen float operations for each of its own.
type wide struct{ hi, lo float64 }

func widen(x float64) wide { return wide{hi: x} }

// sum is a + b with nothing lost.
func sum(a, b float64) wide {
	hi := a + b
	fromB := hi - a
	return wide{hi, (a - (hi - fromB)) + (b - fromB)}
}

// product is a × b with nothing lost.
func product(a, b float64) wide {
	hi := float64(a * b) // the conversion keeps the compiler from fusing this into a later sum
	return wide{hi, math.FMA(a, b, -hi)}
}

func (x wide) neg() wide { return wide{-x.hi, -x.lo} }

func (x wide) add(y wide) wide {
	s := sum(x.hi, y.hi)
	return sum(s.hi, s.lo+x.lo+y.lo)
}

func (x wide) sub(y wide) wide { return x.add(y.neg()) }

func (x wide) mul(y wide) wide {
	p := product(x.hi, y.hi)
	return sum(p.hi, p.lo+(x.hi*y.lo+x.lo*y.hi))
}

func (x wide) div(y wide) wide {
	q := x.hi / y.hi
	return sum(q, (math.FMA(-q, y.hi, x.hi)+x.lo-q*y.lo)/y.hi)
}

// sqrt needs x > 0.
func (x wide) sqrt() wide {
	root := math.Sqrt(x.hi)
	return sum(root, (math.FMA(-root, root, x.hi)+x.lo)/(2*root))
}

// series sums 1 + x/d₁ × (1 + x/d₂ × (1 + …)), which is how Taylor series look
// when nested. Only the first few terms are large enough to need wide arithmetic.
func series(x wide, wideTerms int, divisors ...float64) wide {
	tail := 1.0
	for i := len(divisors) - 1; i >= wideTerms; i-- {
		tail = 1 + x.hi/divisors[i]*tail
	}
	total := widen(tail)
	for i := wideTerms - 1; i >= 0; i-- {
		total = widen(1).add(x.div(widen(divisors[i])).mul(total))
	}
	return total
}
