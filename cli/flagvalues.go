package cli

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"
)

// parsed makes a flag that stores what parse gives in target. The help shows initial as the
// default, unless it is "".
func parsed[T any](target *T, initial string, parse func(string) (T, error)) pflag.Value {
	return &parsedFlag[T]{target: target, text: initial, parse: parse}
}

type parsedFlag[T any] struct {
	target *T
	text   string
	parse  func(string) (T, error)
}

func (f *parsedFlag[T]) String() string { return f.text }
func (f *parsedFlag[T]) Type() string   { return "value" }

func (f *parsedFlag[T]) Set(text string) error {
	value, err := f.parse(text)
	if err == nil {
		*f.target, f.text = value, text
	}
	return err
}

// A repeated flag gathers each of its values. Unlike pflag's own, it needs no buffer to show that
// it is empty, which would slow every start.
type repeated struct{ values *[]string }

func (f repeated) String() string { return strings.Join(*f.values, ",") }
func (f repeated) Type() string   { return "stringArray" } // which completion offers again

func (f repeated) Set(text string) error {
	*f.values = append(*f.values, text)
	return nil
}

// parseCount reads a positive whole number, which may be written 1000000, 1,000,000 or 1e6.
func parseCount[N int | int64](text string) (N, error) {
	value, err := strconv.ParseFloat(strings.NewReplacer(",", "", "_", "").Replace(text), 64)
	if err != nil || value < 1 || value != math.Trunc(value) {
		return 0, errors.New("give a whole number above zero")
	}
	return N(min(value, math.MaxInt>>1)), nil
}

// minMemory leaves room for the interpreter itself.
const minMemory = 8 << 20

// parseBytes reads a size. K, M, G and T are powers of 1024, with or without "B" or "iB".
func parseBytes(text string) (int64, error) {
	number := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	unit := 1.0
	for i, prefix := range []string{"K", "M", "G", "T"} {
		if digits, ok := strings.CutSuffix(number, prefix); ok {
			number, unit = digits, math.Pow(1024, float64(i+1))
			break
		}
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if err != nil || !(value*unit >= minMemory) {
		return 0, errors.New("give a size of 8MiB or more, such as 256MiB or 4GiB")
	}
	return int64(min(value*unit, math.MaxInt64>>1)), nil
}

// parseDuration reads a time. A bare number is seconds.
func parseDuration(text string) (time.Duration, error) {
	duration, err := time.ParseDuration(text)
	if err != nil {
		duration, err = time.ParseDuration(text + "s")
	}
	if err != nil || duration <= 0 {
		return 0, errors.New("give a time above zero, such as 500ms, 2s or 1m")
	}
	return duration, nil
}

func parseSeed(text string) (*uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return nil, errors.New("give a whole number, zero or above")
	}
	return &seed, nil
}

// parseRGB reports whether colour components run to 255.
func parseRGB(text string) (bool, error) {
	if text != "100" && text != "255" {
		return false, errors.New("give 100 or 255")
	}
	return text == "255", nil
}
