package number

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Parse reads a number in the syntax of R7RS section 7.1.1, in either case.
// The radix, from 2 to 36, applies unless the text has a prefix such as #x.
//
// The error is [ErrSyntax] for text that is not a number, which a reader may
// then take for a symbol. Other errors are for well-formed text that has no
// value, such as 1/0 and #e1e99999999999.
func Parse(text string, radix int) (Number, error) {
	if n, err := parseSmall(text, radix); err == nil {
		return n, nil
	}
	p := parser{radix: radix}
	text, ok := p.prefixes(strings.Map(lowerASCII, text))
	if !ok {
		return Number{}, ErrSyntax
	}
	return p.complex(text)
}

// ParseDecimal reads the plain notation of the languages other than Scheme: an
// optional sign, then an integer, or a float with a point or an exponent.
func ParseDecimal(text string) (Number, error) {
	if strings.TrimLeft(text, "0123456789+-.eE") != "" {
		return Number{}, ErrSyntax
	}
	if n, err := parseSmall(text, 10); err == nil {
		return n, nil
	}
	return parser{radix: 10}.real(strings.ToLower(text))
}

// parseSmall reads the commonest numbers, such as 12 and -1.5, without allocating.
func parseSmall(text string, radix int) (Number, error) {
	switch whole, places, hasPoint := strings.Cut(withoutSign(text), "."); {
	case !allDigits(whole, radix):
	case !hasPoint:
		n, err := strconv.ParseInt(text, radix, 64)
		return Int(n), err
	case radix == 10 && allDigits(places, radix):
		f, err := strconv.ParseFloat(text, 64)
		return Float(f), err
	}
	return Number{}, ErrSyntax
}

// A parser holds what the prefixes of a number said. Its methods take text in
// lower case.
type parser struct {
	radix     int
	exactness byte // 'e', 'i', or 0 to go by how the number is written
}

// prefixes strips at most one radix prefix and one exactness prefix.
func (p *parser) prefixes(text string) (rest string, ok bool) {
	hasRadix := false
	for ; len(text) > 1 && text[0] == '#'; text = text[2:] {
		switch i := strings.IndexByte("bodx", text[1]); {
		case i >= 0 && !hasRadix:
			p.radix, hasRadix = [...]int{2, 8, 10, 16}[i], true
		case (text[1] == 'e' || text[1] == 'i') && p.exactness == 0:
			p.exactness = text[1]
		default:
			return "", false
		}
	}
	return text, true
}

func (p parser) complex(text string) (Number, error) {
	if n, err := p.real(text); !errors.Is(err, ErrSyntax) {
		return n, err
	}
	if magnitude, angle, ok := strings.Cut(text, "@"); ok {
		n, err := p.pair(magnitude, angle, Polar)
		if err == nil && p.exactness == 'e' {
			return Exact(n)
		}
		return n, err
	}
	body, ok := strings.CutSuffix(text, "i")
	start := p.imaginaryStart(body)
	if !ok || start < 0 {
		return Number{}, ErrSyntax
	}
	re, im := body[:start], body[start:]
	if re == "" {
		re = "0"
	}
	if len(im) == 1 {
		im += "1"
	}
	return p.pair(re, im, Rectangular)
}

// imaginaryStart finds the last sign that is not an exponent's, or returns -1.
func (p parser) imaginaryStart(text string) int {
	i := strings.LastIndexAny(text, "+-")
	if i > 0 && p.radix == 10 && strings.IndexByte(exponentMarkers, text[i-1]) >= 0 {
		return strings.LastIndexAny(text[:i], "+-")
	}
	return i
}

// pair reads the two reals of a complex number and joins them.
func (p parser) pair(first, second string, join func(x, y Number) (Number, error)) (Number, error) {
	x, err := p.real(first)
	y, secondErr := p.real(second)
	if err == nil || errors.Is(secondErr, ErrSyntax) {
		err = secondErr
	}
	if err != nil {
		return Number{}, err
	}
	return join(x, y)
}

func (p parser) real(text string) (n Number, err error) {
	switch body := withoutSign(text); {
	case hasSign(text) && body == "inf.0":
		n = Float(math.Inf(1))
	case hasSign(text) && body == "nan.0":
		n = Float(math.NaN())
	default:
		n, err = p.unsigned(body)
	}
	if err != nil {
		return Number{}, err
	}
	if p.exactness == 'i' {
		n = Inexact(n)
	}
	if text[0] == '-' {
		n = Neg(n)
	}
	if p.exactness == 'e' {
		return Exact(n)
	}
	return n, nil
}

func (p parser) unsigned(text string) (Number, error) {
	if allDigits(text, p.radix) {
		return p.integer(text)
	}
	if num, den, ok := strings.Cut(text, "/"); ok {
		if !allDigits(num, p.radix) || !allDigits(den, p.radix) {
			return Number{}, ErrSyntax
		}
		return parser{radix: p.radix}.pair(num, den, Div)
	}
	return p.decimal(text)
}

const exponentMarkers = "esfdl"

// decimal reads digits with a point, an exponent or both. Only radix 10 has
// exponents.
func (p parser) decimal(text string) (Number, error) {
	exponent := "0"
	if i := strings.IndexAny(text, exponentMarkers); i >= 0 && p.radix == 10 {
		text, exponent = text[:i], text[i+1:]
	}
	whole, places, _ := strings.Cut(text, ".")
	if !allDigits(whole+places, p.radix) || !allDigits(withoutSign(exponent), 10) {
		return Number{}, ErrSyntax
	}
	if p.radix == 10 && p.exactness != 'e' {
		f, _ := strconv.ParseFloat(text+"e"+exponent, 64) // out of range is an infinity
		return Float(f), nil
	}
	n, err := p.integer(whole + places)
	if err == nil && !n.IsZero() {
		var f formula
		power, _ := strconv.ParseInt(exponent, 10, 64) // out of range is the nearest int64
		scale := f.apply(Expt, Int(int64(p.radix)), f.sub(Int(power), Int(int64(len(places)))))
		n, err = f.result(f.mul(n, scale))
	}
	if p.exactness != 'e' {
		n = Inexact(n)
	}
	return n, err
}

// integer reads a string of digits. A long one is read in halves, because the
// time that big.Int.SetString takes grows with the square of the length.
func (p parser) integer(digits string) (Number, error) {
	const short = 2000
	digits = strings.TrimLeft(digits, "0")
	switch {
	case len(digits) <= short:
		n, _ := new(big.Int).SetString("0"+digits, p.radix)
		return Big(n), nil
	case float64(len(digits)-1)*math.Log2(float64(p.radix)) > maxBits:
		return Number{}, tooLarge()
	}
	half := len(digits) / 2
	high, _ := p.integer(digits[:len(digits)-half])
	low, _ := p.integer(digits[len(digits)-half:])
	var f formula
	return f.result(f.add(f.mul(high, f.power(Int(int64(p.radix)), int64(half))), low))
}

// allDigits reports whether text is one or more lower-case digits of the radix.
func allDigits(text string, radix int) bool {
	for _, r := range text {
		isDecimal := '0' <= r && r <= '9' && int(r-'0') < radix
		isLetter := 'a' <= r && int(r-'a')+10 < radix
		if !isDecimal && !isLetter {
			return false
		}
	}
	return text != ""
}

func hasSign(text string) bool { return text != "" && (text[0] == '+' || text[0] == '-') }

func withoutSign(text string) string {
	if hasSign(text) {
		return text[1:]
	}
	return text
}

// lowerASCII leaves other letters alone: the lower case of İ would be i.
func lowerASCII(r rune) rune {
	if 'A' <= r && r <= 'Z' {
		return r - 'A' + 'a'
	}
	return r
}
