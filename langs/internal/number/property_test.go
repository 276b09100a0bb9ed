package number

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// forAll tries a property on many numbers from a generator with a fixed seed.
func forAll(t *testing.T, property func(g generator)) {
	g := generator{rand.New(rand.NewPCG(7, 11))}
	for i := 0; i < 3000 && !t.Failed(); i++ {
		property(g)
	}
}

type generator struct{ *rand.Rand }

// integer favours the sizes at which one kind gives way to another.
func (g generator) integer() *big.Int {
	sizes := []uint{0, 3, 31, 32, 53, 62, 63, 64, 130, 400}
	n := new(big.Int).Lsh(big.NewInt(1), sizes[g.IntN(len(sizes))])
	if g.IntN(2) == 0 {
		n = randomBig(g.Rand, n)
	}
	n.Add(n, big.NewInt(g.Int64N(3)-1))
	if g.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

func (g generator) rational() *big.Rat {
	if den := g.integer(); den.Sign() != 0 && g.IntN(2) == 0 {
		return new(big.Rat).SetFrac(g.integer(), den)
	}
	return new(big.Rat).SetInt(g.integer())
}

// same also checks that got is held as the simplest kind, since Eqv compares kinds.
func same(t *testing.T, got, want Number, what ...any) {
	t.Helper()
	if !Eqv(got, want) || got.String() != want.String() {
		t.Errorf("%v: got %s, want %s", what, got, want)
	}
}

func TestRationalsAgreeWithMathBig(t *testing.T) {
	forAll(t, func(g generator) {
		var f formula
		a, b := g.rational(), g.rational()
		x, y := Ratio(a), Ratio(b)
		same(t, f.add(x, y), Ratio(new(big.Rat).Add(a, b)), x, "+", y)
		same(t, f.sub(x, y), Ratio(new(big.Rat).Sub(a, b)), x, "-", y)
		same(t, f.mul(x, y), Ratio(new(big.Rat).Mul(a, b)), x, "*", y)
		if b.Sign() != 0 {
			same(t, f.div(x, y), Ratio(new(big.Rat).Quo(a, b)), x, "/", y)
		}
		floor, _ := Floor(x)
		same(t, floor, Big(new(big.Int).Div(a.Num(), a.Denom())), "floor", x)
		if sign, _ := Compare(x, y); sign != a.Cmp(b) {
			t.Errorf("Compare(%s, %s) = %d", x, y, sign)
		}
		if sign, _ := Compare(x, Inexact(x)); sign != a.Cmp(new(big.Rat).SetFloat64(x.Float64())) {
			t.Errorf("Compare(%s, %s) = %d", x, Inexact(x), sign)
		}
	})
}

func TestIntegerSqrtBesideSquaresOfEveryLength(t *testing.T) {
	var f formula
	for length := range int64(700) {
		power := f.apply(Shift, Int(1), Int(length))
		for _, n := range []Number{power, f.add(power, Int(1)), f.sub(f.add(power, power), Int(1)), f.power(Int(3), length)} {
			for _, over := range []Number{Int(0), Int(1), f.add(n, n)} {
				x := f.add(f.mul(n, n), over)
				root, rest, _ := IntegerSqrt(x)
				same(t, root, n, "root", x)
				same(t, rest, over, "rest of root", x)
			}
		}
	}
}

func TestIntegersAgreeWithMathBig(t *testing.T) {
	forAll(t, func(g generator) {
		var f formula
		a, b, n := g.integer(), g.integer(), g.Int64N(70)
		x, y := Big(a), Big(b)
		same(t, f.gcd(x, y), Big(new(big.Int).GCD(nil, nil, a, b)), "gcd", x, y)
		same(t, f.apply(And, x, y), Big(new(big.Int).And(a, b)), x, "and", y)
		same(t, f.apply(Or, x, y), Big(new(big.Int).Or(a, b)), x, "or", y)
		same(t, f.apply(Xor, x, y), Big(new(big.Int).Xor(a, b)), x, "xor", y)
		same(t, f.apply(Shift, x, Int(n)), Big(new(big.Int).Lsh(a, uint(n))), x, "<<", n)
		same(t, f.apply(Shift, x, Int(-n)), Big(new(big.Int).Rsh(a, uint(n))), x, ">>", n)
		same(t, f.apply(Expt, x, Int(n%9)), Big(new(big.Int).Exp(a, big.NewInt(n%9), nil)), x, "^", n%9)
		root, rest, _ := IntegerSqrt(Abs(x))
		same(t, root, Big(new(big.Int).Sqrt(Abs(x).big())), "root", x)
		same(t, f.add(f.mul(root, root), rest), Abs(x), "rest of root", x)
		if b.Sign() == 0 {
			return
		}
		same(t, f.quo(x, y), Big(new(big.Int).Quo(a, b)), x, "quotient", y)
		same(t, f.apply(Remainder, x, y), Big(new(big.Int).Rem(a, b)), x, "remainder", y)
		q, r, _ := FloorDiv(x, y)
		same(t, f.add(f.mul(q, y), r), x, x, "floor/", y)
		if r.Sign() == -y.Sign() || r.big().CmpAbs(b) >= 0 {
			t.Errorf("%s modulo %s = %s", x, y, r)
		}
	})
}

func TestExactOperationsUndoEachOther(t *testing.T) {
	forAll(t, func(g generator) {
		var f formula
		x, degree := Abs(Ratio(g.rational())), 2+g.Int64N(9)
		same(t, f.apply(Expt, f.power(x, degree), Int(degree).reciprocal()), x, "root", degree)
		if x.IsZero() {
			return
		}
		z, w := rectangular(x, Ratio(g.rational())), rectangular(Ratio(g.rational()), Ratio(g.rational()))
		same(t, Sqrt(f.mul(z, z)), z, "sqrt")
		same(t, f.div(f.mul(w, z), z), w, "division by", z)
	})
}

func TestTextReadsBack(t *testing.T) {
	forAll(t, func(g generator) {
		float := Float(math.Float64frombits(g.Uint64()))
		radix := []int{2, 8, 10, 16}[g.IntN(4)]
		back, _ := Parse(float.String(), 10)
		same(t, back, float, "float")
		for _, x := range []Number{Ratio(g.rational()), rectangular(Float(g.NormFloat64()), Ratio(g.rational()))} {
			back, _ := Parse(x.Text(radix), radix)
			same(t, back, x, "radix", radix)
		}
	})
}

// BenchmarkAtTheLimits times the slowest operations that the size limits allow.
func BenchmarkAtTheLimits(b *testing.B) {
	var f formula
	source := rand.New(rand.NewPCG(1, 2))
	ofBits := func(n int64) Number { return Big(randomBig(source, f.apply(Shift, Int(1), Int(n-1)).big())) }
	whole, half, p, q := ofBits(maxBits), ofBits(maxBits/2), ofBits(maxGCDBits), ofBits(maxGCDBits)
	text := whole.String()
	for name, operation := range map[string]func(){
		"multiply": func() { f.mul(half, Neg(half)) },
		"divide":   func() { f.quo(whole, half) },
		"gcd":      func() { f.gcd(p, q) },
		"sqrt":     func() { Sqrt(whole) },
		"print":    func() { text = whole.String() },
		"parse":    func() { parse(b, text) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				operation()
			}
		})
	}
}

// TestAwkwardOperands gives every operation every pair of numbers that lie at an edge. Each must
// end, with an error or with a number in its simplest kind.
func TestAwkwardOperands(t *testing.T) {
	var edges []Number
	for text := range strings.FieldsSeq(`0 1 -1 2 -9223372036854775808 9223372036854775807 #e1e400 #e-1e400 1/3 -1/2 #e1e-400
		0.0 -0.0 1.0 -2.5 5e-324 1e308 +inf.0 -inf.0 +nan.0 +i -i 1/2+i 0.0+0.0i +0.0i 1.0-0.0i +inf.0+nan.0i #e1e400+1e-400i`) {
		edges = append(edges, parse(t, text))
	}
	var operations []operation
	for _, f := range []func(Number) Number{Neg, Abs, Inexact, Sqrt, Exp, Log, Sin, Cos, Tan, Asin, Acos, Angle} {
		operations = append(operations, total(f))
	}
	for _, f := range []func(Number) (Number, error){Exact, Numerator, Floor, Ceiling, Round, Cbrt, Atan, Magnitude, BitCount} {
		operations = append(operations, unary(f))
	}
	for _, f := range []func(x, y Number) (Number, error){
		Add, Sub, Mul, Div, Max, Quotient, Modulo, GCD, LCM, Rationalize, Expt, LogBase, Atan2, Polar, Xor, Shift,
	} {
		operations = append(operations, binary(f))
	}
	for i, op := range operations {
		for _, x := range edges {
			for _, y := range edges {
				if result, err := op([]Number{x, y}); err == nil {
					same(t, result, parse(t, result.String()), "operation", i, x, y)
				}
			}
		}
	}
}
