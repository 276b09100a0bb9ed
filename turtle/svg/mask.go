package svg

import (
	"bufio"
	"bytes"
	"fmt"

	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

// A mask makes the holes in a transparent picture. It is the drawing over again, with ink in white
// and erasures in black, so one serves however often the turtle draws and erases by turns. The marks
// above the last hole need no mask, and go outside it.
type mask struct {
	picture *document // nil if there is no mask, or no longer
	// The mask's own elements go through inner into contents, while the picture's are written.
	inner    document
	contents bytes.Buffer
	// top is the Order of the highest mark that makes a hole, and passed says that it was taken.
	top    int
	passed bool
	// needed says that ink must go into the mask. Until the first hole, it is all white anyway.
	needed bool
}

// openMask starts the group that the mask applies to, if the picture needs one.
func (d *document) openMask() *mask {
	for i := d.page.Len() - 1; i >= 0 && d.page.Transparent; i-- {
		if mark := d.page.At(i); mark.Pen.Mode != marks.Paint {
			m := &mask{picture: d, inner: *d, top: mark.Order, needed: d.page.Reverses()}
			m.inner.Writer = bufio.NewWriter(&m.contents)
			if !m.needed { // a reversing pen has to see where there is no ink
				fmt.Fprintf(m.inner, `<rect %s fill="#ffffff"/>`+"\n", d.frame)
			}
			d.WriteString(`<g mask="url(#erase1)">` + "\n")
			return m
		}
	}
	return &mask{}
}

// take writes a run into both the picture and the mask, unless it belongs outside.
func (m *mask) take(run fitting.Run, ink fitting.Ink) bool {
	if m.passed && ink.Blend == fitting.Cover {
		m.close()
	}
	if m.picture == nil {
		return false
	}
	m.passed = m.passed || ink.Blend != fitting.Cover && run[len(run)-1].Order == m.top
	shade := ink
	shade.Color = marks.Color{R: 255, G: 255, B: 255}
	switch ink.Blend {
	case fitting.Cut:
		shade.Color, m.needed = marks.Color{}, true
	case fitting.Toggle:
		shade.Blend = fitting.Difference
	}
	if m.needed {
		m.inner.run(run, shade)
	}
	if m.picture.page.Reverses() { // the mask alone gives the soft edge, or it would be twice as faint
		ink.Width += 1 / m.picture.page.Scale
	}
	if ink.Blend != fitting.Cut {
		m.picture.run(run, ink)
	}
	return true
}

func (m *mask) close() {
	if m.picture != nil {
		m.inner.Flush() // a Buffer does not fail
		fmt.Fprintf(m.picture, "</g>\n"+`<mask id="erase1" maskUnits="userSpaceOnUse" %s>`, m.picture.frame)
		m.picture.Write(m.contents.Bytes())
		m.picture.WriteString("</mask>\n")
		m.picture = nil
	}
}
