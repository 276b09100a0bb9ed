package number

import (
	"math"

	"example.com/workbench/langs/internal/number/internal/nearest"
)

// Rectangular returns re + im·i, given two reals.
func Rectangular(re, im Number) (Number, error) {
	if !re.IsReal() || !im.IsReal() {
		return Number{}, ErrNotReal
	}
	return rectangular(re, im), nil
}

// Polar returns the number with the given real magnitude and angle.
func Polar(magnitude, angle Number) (Number, error) {
	switch {
	case !magnitude.IsReal() || !angle.IsReal():
		return Number{}, ErrNotReal
	case magnitude.isExactZero() || angle.isExactZero():
		return magnitude, nil
	}
	sin, cos := nearest.Sin(angle.Float64()), nearest.Cos(angle.Float64())
	return fromComplex128(complex(magnitude.Float64()*cos, magnitude.Float64()*sin)), nil
}

func rectangular(re, im Number) Number {
	if im.isExactZero() {
		return re
	}
	return Number{ref: &parts{re, im}}
}

func fromComplex128(z complex128) Number { return rectangular(Float(real(z)), Float(imag(z))) }

func (x Number) complex128() complex128 { return complex(x.Float64(), x.Imag().Float64()) }

// Real returns the real part of x.
func (x Number) Real() Number {
	if z, ok := x.ref.(*parts); ok {
		return z.re
	}
	return x
}

// Imag returns the imaginary part of x, which for a real is an exact zero.
func (x Number) Imag() Number {
	if z, ok := x.ref.(*parts); ok {
		return z.im
	}
	return Int(0)
}

// Magnitude returns the distance of x from zero, exactly where it can.
func Magnitude(x Number) (Number, error) {
	switch {
	case x.IsReal():
		return Abs(x), nil
	case !x.IsExact():
		return Float(nearest.Hypot(x.Real().Float64(), x.Imag().Float64())), nil
	}
	var f formula
	return f.result(Sqrt(f.norm(x)))
}

// Angle returns the direction of x from zero, from -π to π.
func Angle(x Number) Number {
	if x.IsReal() && x.Sign() >= 0 && !x.IsNaN() && !math.Signbit(x.Float64()) {
		return Int(0)
	}
	return Float(atan2(x.Imag(), x.Real()))
}

// floatParts returns the parts of a complex x, if both are floats. That is the usual case, and
// needs none of the care that an exact zero does.
func (x Number) floatParts() (re, im float64, ok bool) {
	z, ok := x.ref.(*parts)
	if !ok {
		return 0, 0, false
	}
	re, reIsFloat := z.re.AsFloat()
	im, imIsFloat := z.im.AsFloat()
	return re, im, reIsFloat && imIsFloat
}

func addComplex(x, y Number) (Number, error) {
	if a, b, ok := x.floatParts(); ok {
		if c, d, ok := y.floatParts(); ok {
			return fromComplex128(complex(a+c, b+d)), nil
		}
	}
	var f formula
	return f.result(rectangular(f.addParts(x.Real(), y.Real()), f.addParts(x.Imag(), y.Imag())))
}

func mulComplex(x, y Number) (Number, error) {
	if a, b, ok := x.floatParts(); ok {
		if c, d, ok := y.floatParts(); ok {
			// The conversions forbid fused operations, whose results differ between processors.
			return fromComplex128(complex(float64(a*c)-float64(b*d), float64(a*d)+float64(b*c))), nil
		}
	}
	var f formula
	a, b, c, d := x.Real(), x.Imag(), y.Real(), y.Imag()
	re := f.addParts(f.mulParts(a, c), Neg(f.mulParts(b, d)))
	im := f.addParts(f.mulParts(a, d), f.mulParts(b, c))
	return f.result(rectangular(re, im))
}

func divComplex(x, y Number) (Number, error) {
	var f formula
	switch {
	case y.IsReal():
		return f.result(rectangular(f.div(x.Real(), y), f.div(x.Imag(), y)))
	case !x.IsExact() || !y.IsExact():
		return fromComplex128(x.complex128() / y.complex128()), nil
	}
	conjugate := rectangular(y.Real(), Neg(y.Imag()))
	return f.result(f.div(f.mul(x, conjugate), f.norm(y)))
}

// norm returns the square of the magnitude of x.
func (f *formula) norm(x Number) Number {
	return f.add(f.mul(x.Real(), x.Real()), f.mul(x.Imag(), x.Imag()))
}

// addParts and mulParts treat an exact zero as a part that is not there. So
// the square of +2.0i is the real -4.0, and doubling an infinite part does not
// make a NaN of the other.
func (f *formula) addParts(x, y Number) Number {
	switch {
	case x.isExactZero():
		return y
	case y.isExactZero():
		return x
	}
	return f.add(x, y)
}

func (f *formula) mulParts(x, y Number) Number {
	if x.isExactZero() || y.isExactZero() {
		return Int(0)
	}
	return f.mul(x, y)
}
