package png

import (
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"example.com/workbench/turtle/internal/marks"
)

const (
	// glyphSize is the height at which outlines are loaded, large enough to lose nothing.
	glyphSize = 2048
	// curvePieces is how many straight pieces stand for one curve of a glyph.
	curvePieces = 8
)

type font struct {
	*sfnt.Font
	buffer sfnt.Buffer
}

// glyph gives the outline of a character, or of an empty box if the font lacks it.
func (f *font) glyph(r rune) (sfnt.Segments, error) {
	index, err := f.GlyphIndex(&f.buffer, r)
	if err != nil {
		return nil, err
	}
	return f.LoadGlyph(&f.buffer, index, fixed.I(glyphSize), nil)
}

func (p *painter) label(at marks.Point, label *marks.Label) error {
	if p.font == nil {
		parsed, err := sfnt.Parse(gomono.TTF)
		if err != nil {
			return err
		}
		p.font = &font{Font: parsed}
	}
	right := marks.Direction(label.Turn + 90).Times(label.Height)
	down := marks.Direction(label.Turn + 180).Times(label.Height)
	place := func(q fixed.Point26_6) marks.Point {
		const em = glyphSize << 6
		return p.page.Pixel(at.Add(right.Times(float64(q.X) / em)).Add(down.Times(float64(q.Y) / em)))
	}
	for _, r := range label.Text {
		segments, err := p.font.glyph(r)
		if err != nil {
			return err
		}
		if p.canvas.glyph(segments, place); !p.canvas.flushIfFull() {
			break
		}
		at = at.Add(right.Times(marks.LabelAdvance * float64(marks.Columns(r))))
	}
	return nil
}

// glyph adds a TrueType outline, whose contours are closed and have only quadratic curves.
func (c *canvas) glyph(segments sfnt.Segments, place func(fixed.Point26_6) marks.Point) {
	var at marks.Point
	lineTo := func(next marks.Point) {
		c.edge(at, next)
		at = next
	}
	for _, segment := range segments {
		switch first := place(segment.Args[0]); segment.Op {
		case sfnt.SegmentOpMoveTo:
			at = first
		case sfnt.SegmentOpLineTo:
			lineTo(first)
		case sfnt.SegmentOpQuadTo:
			start, end := at, place(segment.Args[1])
			for piece := 1.0; piece <= curvePieces; piece++ {
				t := piece / curvePieces
				lineTo(marks.Between(marks.Between(start, first, t), marks.Between(first, end, t), t))
			}
		}
	}
}
