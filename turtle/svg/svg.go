// Package svg writes a turtle's drawing as SVG.
//
// The same drawing always gives the same bytes. Connected strokes become one path of absolute
// coordinates, in the order that they were drawn, so a plotter follows the turtle. The file holds no
// script and refers to nothing outside itself.
package svg

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"iter"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

// Options say how the picture looks. The zero Options give a still picture fitted to the drawing.
type Options struct {
	turtle.View
	// Animate replays the drawing once, in at most ten seconds. A viewer that does not animate
	// shows the finished picture.
	Animate bool
}

const (
	// longestPath keeps attributes short. The XML parser of librsvg refuses a file in which long
	// ones follow each other, and renderers slow down on a path that crosses itself often.
	longestPath = 1000
	// mostMasks stays within the 50 layers that librsvg will nest.
	mostMasks = 32
)

// Write writes the drawing to w. Its only errors are those of w.
func Write(w io.Writer, t *turtle.Turtle, options Options) error {
	page := fitting.Fit(t, options.View)
	d := &document{Writer: bufio.NewWriterSize(w, 64<<10), page: page, units: unitsFor(page)}
	if options.Animate && page.Len() > 0 {
		d.replay = newReplay(page.Len())
	}
	d.open()
	d.marks()
	for _, pose := range page.Turtles {
		d.turtle(pose)
	}
	d.WriteString("</svg>\n")
	return d.Flush()
}

// A document is an SVG file being written. Its Writer keeps the first error until Flush.
type document struct {
	*bufio.Writer
	page   *fitting.Page
	units  units
	replay *replay // nil for a still picture
	frame  string  // the attributes of a rectangle that covers the picture
}

func (d *document) open() {
	size := marks.Point{X: float64(d.page.Width), Y: float64(d.page.Height)}.Times(1 / d.page.Scale)
	width, height := d.units.length(size.X), d.units.length(size.Y)
	center := d.units.place(d.page.Center)
	left, top := d.units.text(center.X-size.X*d.units.scale/2), d.units.text(center.Y-size.Y*d.units.scale/2)

	fmt.Fprintf(d, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%s %s %s %s">`+"\n",
		d.page.Width, d.page.Height, left, top, width, height)
	d.frame = fmt.Sprintf(`x="%s" y="%s" width="%s" height="%s"`, left, top, width, height)
	if d.replay != nil {
		d.WriteString(d.replay.styleSheet())
	}
	if !d.page.Transparent {
		fmt.Fprintf(d, `<rect %s fill="%s"/>`+"\n", d.frame, d.page.Paper)
	}
}

// marks writes the runs. On a transparent page each erasure is a mask over all that came before it,
// so its group has to be opened at the start; erasures beyond mostMasks are painted instead.
func (d *document) marks() {
	runs, masks := d.runs(), 0
	if d.page.Transparent {
		for run := range runs {
			if d.page.Ink(run[0].Pen).Blend == fitting.Cut && masks < mostMasks {
				masks++
			}
		}
	}
	d.WriteString(`<g fill="none" stroke-linecap="round" stroke-linejoin="round">` + "\n")
	for mask := 1; mask <= masks; mask++ {
		fmt.Fprintf(d, `<g mask="url(#erase%d)">`+"\n", mask)
	}
	for run := range runs {
		if ink := d.page.Ink(run[0].Pen); ink.Blend == fitting.Cut && masks > 0 {
			d.mask(masks, run, ink)
			masks--
		} else {
			d.run(run, ink)
		}
	}
	d.WriteString("</g>\n")
}

// runs gives what becomes one element each.
func (d *document) runs() iter.Seq[fitting.Run] {
	var group func(marks.Mark) int
	if d.replay != nil {
		group = d.replay.group
	}
	all := d.page.VisibleMarks()
	if isCrowded(all, d.page.Len()) {
		all = sortedByPen(all, 1+d.page.Len()/mostElements)
	}
	return fitting.Runs(all, longestPath, group)
}

func (d *document) mask(id int, run fitting.Run, ink fitting.Ink) {
	fmt.Fprintf(d, "</g>\n"+`<mask id="erase%d" maskUnits="userSpaceOnUse" %s><rect %[2]s fill="#ffffff"/>`+"\n", id, d.frame)
	ink.Color = marks.Color{}
	d.run(run, ink)
	d.WriteString("</mask>\n")
}

func (d *document) run(run fitting.Run, ink fitting.Ink) {
	switch shape := run[0].Shape.(type) {
	case *marks.Label:
		d.label(run, shape, ink)
	case *marks.Area:
		d.WriteString(`<path fill="` + ink.Color.String() + `" fill-rule="evenodd"`)
		d.effects(run, ink)
		d.rings(shape.Rings)
	default:
		d.strokes(run, ink)
	}
}

func (d *document) strokes(run fitting.Run, ink fitting.Ink) {
	d.WriteString(`<path stroke="` + ink.Color.String() + `" stroke-width="`)
	d.number(ink.Width * d.units.scale)
	if ink.Off > 0 {
		fmt.Fprintf(d, `" stroke-dasharray="%s %s`, d.units.length(ink.On), d.units.length(ink.Off))
	}
	d.WriteByte('"')
	d.effects(run, ink)
	d.path(run)
}

func (d *document) label(run fitting.Run, label *marks.Label, ink fitting.Ink) {
	// Browsers round small font sizes, so the text is set at a fixed size and scaled.
	const usualSize = 16
	at := d.units.place(run[0].From)
	x, y := d.units.text(at.X), d.units.text(at.Y)
	if size := label.Height * d.units.scale; size >= usualSize/2 && size <= 64*usualSize {
		fmt.Fprintf(d, `<text x="%s" y="%s" font-size="%s"`, x, y, d.units.text(size))
		if label.Turn != 0 {
			fmt.Fprintf(d, ` transform="rotate(%.6g %s %s)"`, label.Turn, x, y)
		}
	} else {
		fmt.Fprintf(d, `<text font-size="%d" transform="translate(%s %s) rotate(%.6g) scale(%.5g)"`,
			usualSize, x, y, label.Turn, min(max(size/usualSize, 1e-9), farthest))
	}
	fmt.Fprintf(d, ` font-family="'Go Mono', 'DejaVu Sans Mono', Menlo, 'Courier New', monospace" fill="%s" xml:space="preserve"`, ink.Color)
	d.effects(run, ink)
	d.WriteByte('>')
	_ = xml.EscapeText(d, []byte(label.Text)) // Flush reports the error
	d.WriteString("</text>\n")
}

// effects writes the attributes for blending and animation, if there are any.
func (d *document) effects(run fitting.Run, ink fitting.Ink) {
	if d.replay != nil {
		d.WriteString(d.replay.attributes(run, ink))
	}
	if ink.Blend == fitting.Difference {
		d.WriteString(` style="mix-blend-mode:difference"`)
	}
}

func (d *document) turtle(pose turtle.Pose) {
	class := "turtle"
	if d.replay != nil {
		class += " " + d.replay.finale()
	}
	fmt.Fprintf(d, `<path class="%s" fill="%s" stroke="%s" stroke-width="%s" stroke-linejoin="round"`,
		class, pose.Color, d.page.Paper, d.units.length(1/d.page.Scale))
	d.rings([][]marks.Point{d.page.Arrowhead(pose)})
}
