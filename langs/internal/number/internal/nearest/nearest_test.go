package nearest

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

const precision = 300

func precise(x float64) *big.Float { return big.NewFloat(x).SetPrec(precision) }

// taylor sums the terms xⁿ/n!, each times the sign that the pattern gives for n.
func taylor(x *big.Float, pattern ...float64) *big.Float {
	total, term := precise(0), precise(1)
	for n := range 120 {
		total.Add(total, new(big.Float).Mul(term, precise(pattern[n%len(pattern)])))
		term.Mul(term, x).Quo(term, precise(float64(n+1)))
	}
	return total
}

func preciseExp(x *big.Float) *big.Float { return taylor(x, 1) }
func preciseSin(x *big.Float) *big.Float { return taylor(x, 0, 1, 0, -1) }
func preciseCos(x *big.Float) *big.Float { return taylor(x, 1, 0, -1, 0) }
func preciseTan(x *big.Float) *big.Float { return new(big.Float).Quo(preciseSin(x), preciseCos(x)) }

func TestFunctionsRoundToNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		x := 20*random.Float64() - 10
		for got, exact := range map[float64]func(*big.Float) *big.Float{Exp(x): preciseExp, Sin(x): preciseSin, Cos(x): preciseCos, Tan(x): preciseTan} {
			if want, _ := exact(precise(x)).Float64(); got != want {
				t.Errorf("at %v: got %v, want %v", x, got, want)
			}
		}
	}
}

// An inverse function gave the nearest float if its argument lies between what the function
// gives half a step to either side.
func TestInversesRoundToNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		x := random.Float64()
		for got, exact := range map[float64]func(*big.Float) *big.Float{Log(x): preciseExp, Asin(x): preciseSin, Acos(x): preciseCos, Atan(x): preciseTan} {
			side := func(towards float64) int {
				halfway := precise(math.Nextafter(got, towards))
				halfway.Add(halfway, precise(got)).Quo(halfway, precise(2))
				return exact(halfway).Cmp(precise(x))
			}
			if side(-100) == side(100) {
				t.Errorf("at %v: got %v", x, got)
			}
		}
	}
}

func TestLandmarksAndEdges(t *testing.T) {
	inf, nan, minusZero := math.Inf(1), math.NaN(), math.Copysign(0, -1)
	for i, test := range []struct{ got, want float64 }{
		{Sin(math.Pi), 1.2246467991473532e-16}, {Cos(math.Pi / 2), 6.123233995736766e-17}, {Tan(math.Pi / 4), 0.9999999999999999},
		{Sin(1e11), 0.9286936604965920}, {Sin(minusZero), minusZero}, {Cos(inf), nan}, {Tan(0), 0},
		{Asin(1), math.Pi / 2}, {Acos(-1), math.Pi}, {Acos(2), nan}, {Atan(inf), math.Pi / 2}, {Atan2(-1, -1), -3 * math.Pi / 4},
		{Exp(0), 1}, {Exp(1), math.E}, {Exp(710), inf}, {Exp(-745), 5e-324}, {Exp(-inf), 0}, {Exp(nan), nan},
		{Log(1), 0}, {Log(0), -inf}, {Log(-1), nan}, {Log(inf), inf}, {Log(5e-324), -744.4400719213812},
		{Log(math.MaxFloat64), 709.782712893384}, {Log(1 + 0x1p-52), 2.2204460492503128e-16},
		{Pow(10, 23), 1e23}, {Pow(10, 308), 1e308}, {Pow(10, -5), 1e-5}, {Pow(2, -1074), 5e-324}, {Pow(1.1, 10), 2.5937424601000023},
		{Pow(16, 0.25), 2}, {Pow(0, 0), 1}, {Pow(inf, 0), 1}, {Pow(1, inf), 1}, {Pow(1, 1e300), 1}, {Pow(2, nan), nan}, {Pow(-2, 3), -8},
		{Hypot(5, 12), 13}, {Hypot(0, -2), 2}, {Hypot(3e300, 4e300), 5e300},
	} {
		if math.Float64bits(test.got) != math.Float64bits(test.want) && !(math.IsNaN(test.got) && math.IsNaN(test.want)) {
			t.Errorf("case %d: got %v, want %v", i, test.got, test.want)
		}
	}
}

func BenchmarkFunctions(b *testing.B) {
	for name, f := range map[string]func(float64) float64{"Sin": Sin, "math.Sin": math.Sin, "Log": Log, "math.Log": math.Log} {
		b.Run(name, func(b *testing.B) {
			for x := 0.5; b.Loop(); x += 0.001 {
				f(x)
			}
		})
	}
}
