package primitive

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) printing() []entry {
	return []entry{
		{"print pr", "thing …", command(0, 1, many, w.printer(true, " ", "\n")), "Prints things on a line, with spaces between and no brackets round a list."},
		{"show", "thing …", command(0, 1, many, w.printer(false, " ", "\n")), "Is print with the brackets."},
		{"type", "thing …", command(0, 1, many, w.printer(true, "", "")), "Is print with no spaces between and no line end."},
		{"form", "number width places", between(3, 3, 3, w.form), "Gives a number with so many decimal places, padded on the left to a width."},
	}
}

// plainStyle prints everything, whatever the special variables say.
func (w *Workspace) plainStyle() value.Style {
	return value.Style{Depth: value.Unlimited, Width: value.Unlimited, Poll: w.poll, Reserve: w.reserve}
}

func (w *Workspace) style() value.Style {
	style := w.plainStyle()
	style.Full = w.Flag(w.special.fullPrint)
	style.Depth, style.Width = limit(w.Value(w.special.printDepth)), limit(w.Value(w.special.printWidth))
	return style
}

func limit(setting Value) int {
	if !setting.Exists() {
		return value.Unlimited
	}
	if n, ok := setting.Int(); ok && n >= 0 {
		return int(min(n, 1<<30))
	}
	return value.Unlimited
}

func (w *Workspace) printer(bare bool, separator, end string) func([]Value) error {
	return func(things []Value) (err error) {
		style, text := w.style(), w.streams.scratch[:0]
		style.Bare = bare
		for i, thing := range things {
			if i > 0 {
				text = append(text, separator...)
			}
			if text, err = style.Append(text, thing); err == nil {
				err = w.poll()
			}
			if err != nil {
				return err
			}
		}
		return w.write(append(text, end...))
	}
}

// typed gives a thing as type would print it.
func (w *Workspace) typed(thing Value) (string, error) {
	style := w.style()
	style.Bare = true
	text, err := style.Append(nil, thing)
	return string(text), err
}

func (w *Workspace) form(in []Value) (Value, error) {
	x, ok := in[0].Tower()
	if !ok {
		return nothing, value.Reject(in[0])
	}
	width, err := intInput(in[1])
	if err != nil {
		return nothing, err
	}
	if width < 0 && !isNumber(in[2]) {
		return formatLikeC(x.Float64(), in[2])
	}
	const mostPlaces = 1000
	places, ok := in[2].Int()
	if !ok || places < 0 || places > mostPlaces {
		return nothing, value.Reject(in[2])
	}
	text := strconv.FormatFloat(x.Float64(), 'f', int(places), 64)
	if x.IsExact() {
		text = strings.TrimSuffix(x.String()+"."+strings.Repeat("0", int(places)), ".")
	}
	if err := cmp.Or(w.reserve(width, 2), rejectUnless(width < math.MaxInt32, in[1])); err != nil {
		return nothing, err
	}
	return value.Word(strings.Repeat(" ", int(max(width, int64(len(text))))-len(text)) + text), nil
}

// formatLikeC takes a format with one %e, %f or %g, in which Go and C agree.
func formatLikeC(x float64, format Value) (Value, error) {
	_, verb, _ := strings.Cut(format.Plain(), "%")
	verb = strings.TrimLeft(verb, "+- #0123456789.")
	text := fmt.Sprintf(format.Plain(), x)
	ok := verb != "" && strings.ContainsRune("eEfgG", rune(verb[0])) && !strings.Contains(text, "%!")
	return textWord(text), rejectUnless(ok, format)
}
