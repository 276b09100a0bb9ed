// Package svg writes a turtle's drawing as SVG.
//
// The same drawing always gives the same bytes. Connected strokes become one path of absolute
// coordinates, in the order that they were drawn. The file holds no script and refers to nothing
// outside itself. [Write] makes a picture to look at, and [Plot] one for a pen plotter or a cutter.
package svg

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"math"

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
	// Paper, if both its sides are positive, gives the picture a real size in place of the view's
	// Width and Height. The view's Margin is then in millimetres too.
	Paper Paper
}

// Paper is the size of a sheet in millimetres.
type Paper struct{ Width, Height float64 }

const (
	// longestPath keeps attributes short. The XML parser of librsvg refuses a file in which long
	// ones follow each other, and renderers slow down on a path that crosses itself often.
	longestPath = 1000
	// A sheet of paper is fitted as a picture of so many pixels a millimetre.
	paperResolution = 10
	paperMargin     = 10.0 // millimetres
)

func (o Options) onPaper() bool { return o.Paper.Width > 0 && o.Paper.Height > 0 }

// view gives the options' View with the paper in it.
func (o Options) view() turtle.View {
	view, margin := o.View, paperMargin
	if !o.onPaper() {
		return view
	}
	if view.Margin != nil && *view.Margin >= 0 {
		margin = *view.Margin
	}
	pixels := func(millimetres float64) int { return int(min(max(math.Round(millimetres*paperResolution), 1), 1e7)) }
	view.Width, view.Height, view.Margin = pixels(o.Paper.Width), pixels(o.Paper.Height), new(margin*paperResolution)
	return view
}

// Write writes the drawing to w. Its only errors are those of w, and of the view's Meter.
func Write(w io.Writer, t *turtle.Turtle, options Options) error {
	page := fitting.Fit(t, options.view())
	d := newDocument(w, page, options)
	if options.Animate && page.Len() > 0 {
		d.replay = newReplay(page.Len())
	}
	d.open("")
	if d.replay != nil {
		d.WriteString(d.replay.styleSheet())
	}
	if !page.Transparent {
		fmt.Fprintf(d, `<rect %s fill="%s"/>`+"\n", d.frame, page.Paper)
	}
	d.marks()
	for _, pose := range page.Turtles {
		d.turtle(pose)
	}
	d.WriteString("</svg>\n")
	return cmp.Or(d.Flush(), page.Err())
}

// A document is an SVG file being written. Its Writer keeps the first error until Flush.
type document struct {
	*bufio.Writer
	page   *fitting.Page
	units  units
	replay *replay // nil for a still picture
	frame  string  // the attributes of a rectangle that covers the picture
}

func newDocument(w io.Writer, page *fitting.Page, options Options) *document {
	d := &document{Writer: bufio.NewWriterSize(w, 64<<10), page: page, units: unitsFor(page)}
	if options.onPaper() {
		d.units = millimetresOf(page)
	}
	return d
}

// open starts the file. Each of the extra attributes has a space before it.
func (d *document) open(attributes string) {
	size := marks.Point{X: float64(d.page.Width), Y: float64(d.page.Height)}.Times(1 / d.page.Scale)
	width, height := d.units.length(size.X), d.units.length(size.Y)
	center := d.units.place(d.page.Center)
	left, top := d.units.text(center.X-size.X*d.units.scale/2), d.units.text(center.Y-size.Y*d.units.scale/2)

	outer := fmt.Sprintf(`width="%d" height="%d"`, d.page.Width, d.page.Height)
	if d.units.real {
		outer = fmt.Sprintf(`width="%smm" height="%smm"`, width, height)
	}
	fmt.Fprintf(d, `<svg xmlns="http://www.w3.org/2000/svg"%s %s viewBox="%s %s %s %s">`+"\n", attributes, outer, left, top, width, height)
	d.frame = fmt.Sprintf(`x="%s" y="%s" width="%s" height="%s"`, left, top, width, height)
}

const roundPen = `fill="none" stroke-linecap="round" stroke-linejoin="round"`

func (d *document) marks() {
	d.WriteString("<g " + roundPen + ">\n")
	mask := d.openMask()
	for run := range d.runs() {
		if ink := d.page.Ink(run[0].Pen); !mask.take(run, ink) {
			d.run(run, ink)
		}
	}
	mask.close()
	d.WriteString("</g>\n")
}

// runs gives what becomes one element each.
func (d *document) runs() iter.Seq[fitting.Run] {
	var group func(marks.Mark) int
	if d.replay != nil {
		group = d.replay.group
	}
	all := d.page.VisibleMarks()
	if isCrowded(d.page) {
		all = sortedByPen(all, 1+d.page.Len()/mostElements)
	}
	return d.page.Runs(all, longestPath, group)
}

func (d *document) run(run fitting.Run, ink fitting.Ink) {
	switch shape := run[0].Shape.(type) {
	case *marks.Label:
		d.label(run, shape, ink)
	case *marks.Area:
		if d.WriteString(`<path fill="` + ink.Color.String() + `"`); !shape.Solid {
			d.WriteString(` fill-rule="evenodd"`)
		}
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
		if into := ink.Into(run[0].Phase); into > 0 {
			d.WriteString(`" stroke-dashoffset="` + d.units.length(into))
		}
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
