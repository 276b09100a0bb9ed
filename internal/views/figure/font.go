package figure

import (
	"cmp"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// A Font says how to write a text. The zero Font is 13 pixels high, in [Ink], and starts at its place.
type Font struct {
	Size         float64
	Color        Color
	Bold, Italic bool
	Align        Align
}

// An Align says which part of a text goes at its place.
type Align uint8

// The alignments.
const (
	Start Align = iota
	Middle
	End
)

const (
	fontFamily  = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace"
	defaultSize = 13
	// advance is the width of a character, in ems, in the widest font of the family.
	advance = 0.603
	leading = 1.25
)

func (f Font) size() float64 { return cmp.Or(f.Size, defaultSize) }

// Height is the height of a line.
func (f Font) Height() float64 { return f.size() * leading }

// Width is the most that a line of text can measure.
func (f Font) Width(text string) float64 { return float64(Columns(text)) * f.size() * advance }

// Fit shortens text to a width, and ends it in "…" if it had to.
func (f Font) Fit(text string, width float64) string {
	const rounding = 1e-6
	for kept := []rune(text); f.Width(text) > width+rounding && len(kept) > 0; {
		kept = kept[:len(kept)-1]
		text = string(kept) + "…"
	}
	return text
}

// Columns counts the cells that text fills in a monospaced font: two for an East Asian character or
// an emoji, none for a combining mark.
func Columns(text string) int {
	columns := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me):
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

// Clip puts text on one line of at most limit characters, ending in "…" if some were dropped. Unlike
// source.Clip it keeps runs of spaces, which in a string or a word are part of the value.
func Clip(text string, limit int) string {
	var clipped []rune
	for _, r := range text {
		if len(clipped) == limit {
			return string(clipped[:max(limit-1, 0)]) + "…"
		}
		if unicode.IsControl(r) && unicode.IsSpace(r) {
			r = ' '
		}
		clipped = append(clipped, r)
	}
	return string(clipped)
}

// Wrap breaks text at spaces into lines of at most some columns. A longer word has a line to itself.
func Wrap(text string, columns int) []string {
	var lines []string
	for word := range strings.SplitSeq(strings.ReplaceAll(text, "\n", " "), " ") {
		if last := len(lines) - 1; last >= 0 && Columns(lines[last])+1+Columns(word) <= columns {
			lines[last] += " " + word
		} else if word != "" {
			lines = append(lines, word)
		}
	}
	return lines
}
