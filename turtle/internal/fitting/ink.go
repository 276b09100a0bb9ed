package fitting

import (
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// A Blend is how ink combines with what is under it.
type Blend uint8

// The blends. The last two are for a transparent page.
const (
	Cover      Blend = iota
	Difference       // each channel becomes its distance from the ink's
	Cut              // the picture becomes transparent
	Toggle           // the picture becomes transparent where it had ink, and has ink where it was transparent
)

// Ink is a pen as it shows on one page. Lengths are in steps.
type Ink struct {
	Color marks.Color
	Blend Blend
	Width float64
	// On and Off are the dashes before they get their round ends. Off is 0 for a solid line.
	On, Off float64
}

// Into is how far into a dash and its gap a mark with some Phase starts.
func (ink Ink) Into(phase float64) float64 {
	if into := math.Mod(phase, ink.On+ink.Off); into > 0 {
		return into
	}
	return 0 // also for a solid line, and a phase too large for a number
}

// Ink says how a pen shows.
func (p *Page) Ink(pen marks.Pen) Ink {
	// However far the drawing is scaled down, a line keeps a quarter to a half of a pixel.
	thinnest := min(max(pen.Width, 0.25), 0.5) / p.Scale
	widest := 1e4 * float64(p.Width+p.Height) / p.Scale
	ink := Ink{Color: pen.Color, Width: min(max(pen.Width, thinnest), widest)}

	// Dashes finer than a pixel cannot be seen, and there could be billions of them.
	if pen.Gap > 0 && (pen.Dash+pen.Gap)*p.Scale >= 1 {
		ink.On, ink.Off = min(max(pen.Dash-ink.Width, 0), widest), min(pen.Gap, widest)+ink.Width
	}

	switch {
	case pen.Mode == marks.Erase && p.Transparent:
		ink.Blend = Cut
	case pen.Mode == marks.Erase:
		ink.Color = p.Paper
	case pen.Mode == marks.Reverse && p.Transparent:
		ink.Blend = Toggle
	case pen.Mode == marks.Reverse:
		ink.Blend = Difference
		ink.Color = marks.Color{
			R: reverser(p.Paper.R, pen.Color.R), G: reverser(p.Paper.G, pen.Color.G), B: reverser(p.Paper.B, pen.Color.B),
		}
	}
	return ink
}

// reverser is the channel whose difference from the paper's is nearest to the pen's.
func reverser(paper, pen uint8) uint8 {
	switch {
	case pen <= paper:
		return paper - pen
	case paper >= 128:
		return 0
	}
	return uint8(min(int(paper)+int(pen), 255))
}
