package number

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// String returns x in decimal, as Scheme writes it: 42, -2/3, 100.0, 1e21,
// +inf.0, 3+4i.
func (x Number) String() string { return x.Text(10) }

// Text returns x in a radix from 2 to 36. [Parse] reads the result back to the
// same number.
func (x Number) Text(radix int) string {
	switch v := x.ref.(type) {
	case nil:
		return strconv.FormatInt(x.bits, radix)
	case *big.Int:
		return v.Text(radix)
	case *big.Rat:
		return v.Num().Text(radix) + "/" + v.Denom().Text(radix)
	case *parts:
		return v.text(radix)
	}
	return floatText(x.Float64(), radix)
}

func (z *parts) text(radix int) string {
	re, im := z.re.Text(radix), z.im.Text(radix)
	if z.re.isExactZero() {
		re = ""
	}
	if !hasSign(im) {
		im = "+" + im
	}
	if im[1:] == "1" {
		im = im[:1]
	}
	return re + im + "i"
}

func floatText(f float64, radix int) string {
	switch {
	case math.IsNaN(f):
		return "+nan.0"
	case math.IsInf(f, 1):
		return "+inf.0"
	case math.IsInf(f, -1):
		return "-inf.0"
	case math.Signbit(f):
		return "-" + floatText(-f, radix)
	case radix != 10:
		return positionalText(f, radix)
	case f != 0 && (f < 1e-7 || f >= 1e21):
		digits, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
		power, _ := strconv.Atoi(exponent) // drops the plus sign and leading zero
		return digits + "e" + strconv.Itoa(power)
	case f == math.Trunc(f):
		return strconv.FormatFloat(f, 'f', -1, 64) + ".0"
	}
	return strconv.FormatFloat(f, 'f', -1, 64)
}

// positionalText writes a finite f ≥ 0 in any radix, with the fewest places
// after the point that read back as f.
func positionalText(f float64, radix int) string {
	var exactly formula // cannot fail: floats are far below the size limit
	value, scale := Float(f).exact(), Int(1)
	for places := 1; ; places++ {
		scale = exactly.mul(scale, Int(int64(radix)))
		scaled, _ := Round(exactly.mul(value, scale))
		if exactly.div(scaled, scale).Float64() == f {
			digits := scaled.Text(radix)
			digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
			return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
		}
	}
}
