package value

import (
	"math"
	"strconv"
	"strings"

	"example.com/workbench/langs/internal/number"
)

// printedDigits is how many digits of a float are shown, as in Berkeley Logo. It hides the error
// in 0.1 + 0.2.
const printedDigits = 15

// Int makes an exact integer.
func Int(n int64) Value { return Value{intTag{}, n} }

// Float makes an inexact number, which must be finite. There is no negative zero.
func Float(f float64) Value { return Value{floatTag{}, int64(math.Float64bits(f + 0))} }

// FromTower takes a real result from the numeric tower. A fraction becomes a float.
func FromTower(x number.Number) (v Value, ok bool) {
	if n, ok := x.AsInt(); ok {
		return Int(n), true
	}
	if x.IsExactInteger() {
		return Value{ref: x}, true
	}
	f := x.Float64()
	return Float(f), x.IsReal() && IsFinite(f)
}

// IsFinite reports whether f may be a Logo number.
func IsFinite(f float64) bool { return f-f == 0 }

// SmallInt gives v if it is already held as an int64. It is the test for fast paths;
// [Value.Int] accepts every spelling.
func (v Value) SmallInt() (int64, bool) {
	_, ok := v.ref.(intTag)
	return v.n, ok
}

// Number gives v held as a number, if it is a word that spells one.
func (v Value) Number() (Value, bool) {
	switch v.ref.(type) {
	case intTag, floatTag, number.Number:
		return v, true
	case string, packedTag, *strand:
		if v.mayBeNumber() {
			return parseNumber(v.Text())
		}
	}
	return Nothing, false
}

// mayBeNumber turns away most of what is not a number, without reading a word through.
func (v Value) mayBeNumber() bool {
	letters, ok := v.spelled()
	if !ok {
		return v.IsWord()
	}
	length := letters.Len()
	if length == 0 {
		return false
	}
	last := letters.at(length - 1)
	return last == '.' || '0' <= last && last <= '9'
}

// Tower gives a number in the form that the numeric tower takes.
func (v Value) Tower() (number.Number, bool) {
	v, ok := v.Number()
	switch ref := v.ref.(type) {
	case floatTag:
		return number.Float(v.float()), true
	case number.Number:
		return ref, true
	}
	return number.Int(v.n), ok
}

// Float gives the float nearest to a number. It reports false for an integer beyond their range.
func (v Value) Float() (float64, bool) {
	if f, ok := v.quickFloat(); ok {
		return f, true
	}
	x, ok := v.Tower()
	f := x.Float64()
	return f, ok && IsFinite(f)
}

// Int gives a whole number that fits an int64, such as 3, 3.0 or "003.
func (v Value) Int() (int64, bool) {
	if n, ok := v.SmallInt(); ok {
		return n, true
	}
	v, _ = v.Number()
	if v.isFloat() {
		f := v.float()
		return int64(f), f == math.Trunc(f) && math.Abs(f) < math.MaxInt64
	}
	return v.SmallInt()
}

func (v Value) float() float64 { return math.Float64frombits(uint64(v.n)) }

func (v Value) isFloat() bool {
	_, ok := v.ref.(floatTag)
	return ok
}

func (v Value) quickFloat() (float64, bool) {
	switch v.ref.(type) {
	case floatTag:
		return v.float(), true
	case intTag:
		return float64(v.n), true
	}
	return 0, false
}

// CutMinus removes a leading minus sign, which may be one of those that typesetting puts in.
func CutMinus(text string) (rest string, found bool) {
	for _, sign := range [...]string{"-", "−", "–"} {
		if rest, found = strings.CutPrefix(text, sign); found {
			break
		}
	}
	return rest, found
}

func parseNumber(text string) (Value, bool) {
	// Most words are turned away by their first byte, which for a typeset minus is 0xE2.
	if text == "" || text[0] > '9' && text[0] != 0xE2 {
		return Nothing, false
	}
	digits, negative := CutMinus(text)
	if digits == "" || NumberLength(digits) != len(digits) {
		return Nothing, false
	}
	if negative && text[0] != '-' {
		text = "-" + digits
	}
	const alwaysFits = 18 // digits in an int64
	if len(digits) <= alwaysFits && countDigits(digits) == len(digits) {
		n, err := strconv.ParseInt(text, 10, 64)
		return Int(n), err == nil
	}
	x, err := number.ParseDecimal(text)
	if err != nil {
		return Nothing, false
	}
	return FromTower(x)
}

// NumberLength measures the unsigned number at the start of text, and is zero if there is none.
func NumberLength(text string) int {
	digits := countDigits(text)
	end := digits
	if strings.HasPrefix(text[end:], ".") {
		fraction := countDigits(text[end+1:])
		digits, end = digits+fraction, end+1+fraction
	}
	if digits == 0 {
		return 0
	}
	if end < len(text) && (text[end] == 'e' || text[end] == 'E') {
		start := end + 1
		if start < len(text) && (text[start] == '+' || text[start] == '-') {
			start++
		}
		if exponent := countDigits(text[start:]); exponent > 0 {
			return start + exponent
		}
	}
	return end
}

func countDigits(text string) int {
	count := 0
	for count < len(text) && '0' <= text[count] && text[count] <= '9' {
		count++
	}
	return count
}
