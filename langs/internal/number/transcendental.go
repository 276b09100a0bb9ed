package number

import (
	"math"
	"math/cmplx"

	"example.com/workbench/langs/internal/number/internal/nearest"
)

// Each function here is exact at the one exact argument where it can be, as
// in exp 0 = 1, and is complex where no real answer exists, as in log -1.

// Exp returns e to the power x.
func Exp(x Number) Number {
	if x.isExactZero() {
		return Int(1)
	}
	return evaluate(x, true, nearest.Exp, cmplx.Exp)
}

// Log returns the natural logarithm of x, which may be beyond the range of floats.
func Log(x Number) Number {
	switch {
	case x == Int(1):
		return Int(0)
	case x.IsReal() && x.Sign() >= 0 && !(x.IsZero() && math.Signbit(x.Float64())):
		return Float(logAbs(x))
	}
	return fromComplex128(complexLog(x))
}

// LogBase returns the logarithm of x to the given base. It is a whole number
// when x is a whole power of the base, which dividing logarithms can miss.
func LogBase(x, base Number) (Number, error) {
	quotient, err := Div(Log(x), Log(base))
	if f, ok := quotient.AsFloat(); ok {
		if whole := math.Round(f); math.Abs(f-whole) < 1e-9 {
			if power, err := Expt(base, Int(int64(whole))); err == nil && Equal(inexactIfAny(power, x, x), x) {
				return Float(whole), nil
			}
		}
	}
	return quotient, err
}

// Sin returns the sine of x radians.
func Sin(x Number) Number {
	if x.isExactZero() {
		return x
	}
	return evaluate(x, true, nearest.Sin, cmplx.Sin)
}

// Cos returns the cosine of x radians.
func Cos(x Number) Number {
	if x.isExactZero() {
		return Int(1)
	}
	return evaluate(x, true, nearest.Cos, cmplx.Cos)
}

// Tan returns the tangent of x radians.
func Tan(x Number) Number {
	if x.isExactZero() {
		return x
	}
	return evaluate(x, true, nearest.Tan, cmplx.Tan)
}

// Asin returns the angle whose sine is x.
func Asin(x Number) Number {
	if x.isExactZero() {
		return x
	}
	return inverseSine(x, nearest.Asin, complexAsin)
}

// Acos returns the angle whose cosine is x.
func Acos(x Number) Number {
	if x == Int(1) {
		return Int(0)
	}
	return inverseSine(x, nearest.Acos, complexAcos)
}

// Atan returns the angle whose tangent is x. There is none for +i and -i.
func Atan(x Number) (Number, error) {
	switch {
	case x.isExactZero():
		return x, nil
	case x.Real().isExactZero() && Abs(x.Imag()) == Int(1):
		return Number{}, ErrDivisionByZero
	}
	if x.IsReal() {
		return Float(nearest.Atan(x.Float64())), nil
	}
	// The real part has the sign of x's. On the branch cut, which is the imaginary axis, R7RS
	// takes the upper half from the right and the lower half from the left.
	angle, side := cmplx.Atan(x.complex128()), x.Float64()
	if y := x.Imag().Float64(); side == 0 && math.Abs(y) > 1 {
		angle = complex(math.Pi/2, imag(angle))
		if x.Real().isExactZero() {
			side = y
		}
	}
	return fromComplex128(complex(math.Copysign(real(angle), side), imag(angle))), nil
}

// Atan2 returns the direction of the point (x, y) from the origin.
func Atan2(y, x Number) (Number, error) {
	switch {
	case !y.IsReal() || !x.IsReal():
		return Number{}, ErrNotReal
	case y.isExactZero() && x.IsExact() && x.Sign() >= 0:
		return Int(0), nil
	case x.isExactZero() && y.IsZero():
		return Float(math.Copysign(math.Pi/2, y.Float64())), nil
	}
	return Float(atan2(y, x)), nil
}

// evaluate computes a function of x with floats if x is real and within the
// function's real domain, and with complex numbers otherwise.
func evaluate(x Number, inDomain bool, onReal func(float64) float64, onComplex func(complex128) complex128) Number {
	if x.IsReal() && inDomain {
		return Float(onReal(x.Float64()))
	}
	return fromComplex128(onComplex(x.complex128()))
}

// inverseSine computes asin or acos. A real above 1 lies on their branch cut,
// and R7RS gives it the value from below the axis.
func inverseSine(x Number, onReal func(float64) float64, onComplex func(complex128) complex128) Number {
	f := x.Float64()
	if x.IsReal() && f > 1 {
		return fromComplex128(cmplx.Conj(onComplex(complex(f, 0))))
	}
	return evaluate(x, f >= -1 || math.IsNaN(f), onReal, onComplex)
}

// complexAsin and complexAcos use Kahan's formulas. Those of package cmplx subtract nearly equal
// numbers, and give an infinity for an argument as small as 1e8.
func complexAsin(z complex128) complex128 {
	if cmplx.IsInf(z) {
		return cmplx.Asin(z)
	}
	below, above := rootsAround(z)
	return complex(math.Atan2(real(z), real(below*above)), math.Asinh(imag(cmplx.Conj(below)*above)))
}

func complexAcos(z complex128) complex128 {
	if cmplx.IsInf(z) {
		return cmplx.Acos(z)
	}
	below, above := rootsAround(z)
	return complex(2*math.Atan2(real(below), real(above)), math.Asinh(imag(cmplx.Conj(above)*below)))
}

// rootsAround returns the square roots of 1-z and 1+z, and keeps the sign of an imaginary zero.
func rootsAround(z complex128) (below, above complex128) {
	return cmplx.Sqrt(complex(1-real(z), -imag(z))), cmplx.Sqrt(complex(1+real(z), imag(z)))
}

// logAbs returns the logarithm of the absolute value of a real of any size.
func logAbs(x Number) float64 {
	if !x.beyondFloats() {
		return nearest.Log(math.Abs(x.Float64()))
	}
	frac, exp := x.frexp()
	return nearest.Log(math.Abs(frac)) + float64(exp)*math.Ln2
}

// roughLog is [logAbs] for estimates: quicker, and perhaps wrong in the last place.
func roughLog(x Number) float64 {
	if !x.beyondFloats() {
		return math.Log(math.Abs(x.Float64()))
	}
	frac, exp := x.frexp()
	return math.Log(math.Abs(frac)) + float64(exp)*math.Ln2
}

func complexLog(x Number) complex128 {
	if x.IsReal() {
		return complex(logAbs(x), Angle(x).Float64())
	}
	return cmplx.Log(x.complex128())
}

// atan2 is nearest.Atan2 for reals of any size.
func atan2(y, x Number) float64 {
	if !y.beyondFloats() && !x.beyondFloats() {
		return nearest.Atan2(y.Float64(), x.Float64())
	}
	yFrac, yExp := y.frexp()
	xFrac, xExp := x.frexp()
	const farApart = 1000 // keeps Ldexp from turning a part into zero or infinity
	return nearest.Atan2(math.Ldexp(yFrac, max(-farApart, min(yExp-xExp, farApart))), xFrac)
}
