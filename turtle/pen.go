package turtle

import (
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"example.com/workbench/turtle/internal/marks"
)

// A Color is opaque, in sRGB.
type Color struct{ R, G, B uint8 }

var black, white = Color{}, Color{255, 255, 255}

// String gives "#rrggbb".
func (c Color) String() string { return marks.Color(c).String() }

// ParseColor reads "#rgb", "#rrggbb" or a CSS colour name, in any case and ignoring spaces.
func ParseColor(text string) (color Color, ok bool) {
	text = strings.ToLower(strings.ReplaceAll(text, " ", ""))
	digits, isHex := strings.CutPrefix(text, "#")
	if !isHex {
		if text == "rebeccapurple" { // the one CSS name that is younger than the table
			return Color{0x66, 0x33, 0x99}, true
		}
		named, ok := colornames.Map[text]
		return Color{named.R, named.G, named.B}, ok
	}
	n, err := strconv.ParseUint(digits, 16, 24)
	switch {
	case err == nil && len(digits) == 3:
		return Color{uint8(n>>8) * 0x11, uint8(n>>4&0xf) * 0x11, uint8(n&0xf) * 0x11}, true
	case err == nil && len(digits) == 6:
		return Color{uint8(n >> 16), uint8(n >> 8), uint8(n)}, true
	}
	return Color{}, false
}

// A Mode is what a pen does to the colours under it.
type Mode uint8

const (
	// Paint covers them with the pen's colour.
	Paint = Mode(marks.Paint)
	// Erase covers them with the background, even one that is set later.
	Erase = Mode(marks.Erase)
	// Reverse swaps the pen's colour and the background, so a line drawn twice is gone. A pen of the
	// background's own colour turns each colour into its opposite.
	Reverse = Mode(marks.Reverse)
)

// A Pen is how a turtle draws. To change one thing, get the pen, change that, and set it.
type Pen struct {
	Color Color
	Mode  Mode
	// Width is in steps. However small it is, the line can be seen.
	Width float64
	// Dash and Gap are the steps drawn and skipped in turn. With no Gap the line is solid, and
	// with no Dash it is dotted.
	Dash, Gap float64
}

// Pen is the turtle's pen.
func (t *Turtle) Pen() Pen { return t.pen }

// SetPen changes the pen, leaving it up or down as it was.
func (t *Turtle) SetPen(pen Pen) error {
	if err := checkSizes(pen.Width, pen.Dash, pen.Gap); err != nil {
		return err
	}
	t.pen = pen
	return nil
}

// SetColor changes only the pen's colour.
func (t *Turtle) SetColor(color Color) { t.pen.Color = color }

// PenDown reports whether the turtle draws as it moves.
func (t *Turtle) PenDown() bool { return t.down }

// SetPenDown lowers or lifts the pen.
func (t *Turtle) SetPenDown(down bool) { t.down = down }

// mark is a line or shape as the pen would draw it now.
func (t *Turtle) mark(from, to marks.Point, shape marks.Shape) marks.Mark {
	pen := marks.Pen{Color: marks.Color(t.pen.Color), Mode: marks.Mode(t.pen.Mode), Width: t.pen.Width}
	if ground := t.Background(); t.pen.Mode == Reverse && t.pen.Color == ground {
		pen.Color = marks.Color{R: ^ground.R, G: ^ground.G, B: ^ground.B}
	}
	if t.pen.Gap > 0 {
		pen.Dash, pen.Gap = t.pen.Dash, t.pen.Gap
	}
	return marks.Mark{From: from, To: to, Shape: shape, Pen: pen, Source: t.source}
}
