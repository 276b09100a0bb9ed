// Package png writes a turtle's drawing as an antialiased PNG image: the same picture as package svg
// gives, with labels in Go Mono.
//
// Every mark becomes a closed outline in pixels (stroke.go, label.go), and a canvas (canvas.go)
// passes outlines through golang.org/x/image/vector and blends the result into the image.
package png

import (
	"cmp"
	"fmt"
	"image/png"
	"io"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

const (
	// mostPixels keeps the image within 256 MiB.
	mostPixels    = 8192 * 8192
	bytesPerPixel = 4
	// manyPixels take about a second to compress well.
	manyPixels = 4096 * 4096
	// longestRun bounds the outline that is held at once.
	longestRun = 8000
	// subRows is how many times an area is scanned in each row of pixels.
	subRows = 16
)

// Write writes the drawing to w. It refuses an image of more than 8192×8192 pixels in all, or one
// for which the view's Meter has no room.
func Write(w io.Writer, t *turtle.Turtle, view turtle.View) error {
	page := fitting.Fit(t, view)
	if float64(page.Width)*float64(page.Height) > mostPixels {
		return fmt.Errorf("a PNG of %dx%d is too large: the limit is as many pixels as 8192x8192", page.Width, page.Height)
	}
	if view.Meter != nil {
		if err := view.Meter.Reserve(int64(page.Width*page.Height), bytesPerPixel); err != nil {
			return fmt.Errorf("no room for a PNG of %dx%d: %w", page.Width, page.Height, err)
		}
	}
	p := painter{page: page, canvas: newCanvas(page)}
	begun := false
	for run := range page.Runs(page.VisibleMarks(), longestRun, nil) {
		if begun && page.Stopped() {
			break
		}
		if err := p.paint(run); err != nil {
			return err
		}
		begun = true
	}
	p.canvas.stopped = false
	for _, pose := range page.Turtles {
		p.turtle(pose)
	}
	var encoder png.Encoder
	if page.Err() != nil || page.Width*page.Height > manyPixels {
		encoder.CompressionLevel = png.BestSpeed // since nothing can stop it
	}
	return cmp.Or(encoder.Encode(w, p.canvas.image), page.Err())
}

// A painter puts a page's marks on a canvas.
type painter struct {
	page   *fitting.Page
	canvas *canvas
	font   *font // nil until the first label
}

func (p *painter) paint(run fitting.Run) (err error) {
	ink := p.page.Ink(run[0].Pen)
	p.canvas.ink = ink
	switch shape := run[0].Shape.(type) {
	case *marks.Label:
		err = p.label(run[0].From, shape)
	case *marks.Area:
		p.area(shape)
	default:
		p.strokes(run, ink)
	}
	p.canvas.flush()
	return err
}

func (p *painter) strokes(run fitting.Run, ink fitting.Ink) {
	pen := newNib(p.canvas, ink.Width*p.page.Scale/2)
	into := ink.Into(run[0].Phase)
	for chain := range p.page.Strokes(run) {
		if ink.Off > 0 {
			pen.dash(chain, ink.On*p.page.Scale, ink.Off*p.page.Scale, into*p.page.Scale)
		} else {
			pen.stroke(chain)
		}
		if into = 0; p.canvas.stopped {
			return
		}
	}
}

// area outlines thin slices of an area, because the rasteriser itself has no even-odd rule.
func (p *painter) area(area *marks.Area) {
	place := func(at marks.Point) marks.Point { return p.page.Pixel(at).Stretch(marks.Point{X: 1, Y: subRows}) }
	for row, crossings := range area.Crossings(p.page.Height*subRows, place) {
		from, to := float64(row)/subRows, float64(row+1)/subRows
		for _, x := range crossings {
			p.canvas.edge(marks.Point{X: x, Y: from}, marks.Point{X: x, Y: to})
			from, to = to, from
		}
		if (row+1)%subRows == 0 && !p.canvas.flushIfFull() {
			return
		}
	}
}

func (p *painter) turtle(pose turtle.Pose) {
	outline := p.page.Arrowhead(pose)
	p.canvas.ink = fitting.Ink{Color: marks.Color(pose.Color)}
	p.area(&marks.Area{Rings: [][]marks.Point{outline}})
	p.canvas.flush()

	p.canvas.ink.Color = p.page.Paper
	for i, corner := range outline {
		outline[i] = p.page.Pixel(corner)
	}
	newNib(p.canvas, 0.5).stroke(append(outline, outline[0]))
	p.canvas.flush()
}
