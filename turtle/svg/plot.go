package svg

import (
	"fmt"
	"io"
	"math"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
	"example.com/workbench/turtle/internal/plot"
)

// A Summary says what [Plot] wrote.
type Summary struct {
	// Drawn is how far the pen goes on the paper, and Travelled how far between one path and the next.
	// They are in millimetres if the options have Paper, and otherwise in steps.
	Drawn, Travelled float64
	Pens, Paths      int
	// Labels and Fills count those that were left out. Discs counts the dots that became rings.
	Labels, Fills, Discs int
}

// Plot writes the drawing for a pen plotter or a cutter: nothing but strokes, in one Inkscape layer
// for each colour and width of pen. What was erased, retraced or filled over is left out, and the rest
// is joined and ordered to keep the pen's travel short. White ink takes the colour of the drawing's
// background, since paper is white.
//
// Of the options, only the size, margin, paper and meter count. If the meter stops it, Plot writes
// nothing: part of a plot would only spoil a sheet.
func Plot(w io.Writer, t *turtle.Turtle, options Options) (Summary, error) {
	view := options.view()
	view = turtle.View{Width: view.Width, Height: view.Height, Margin: view.Margin, Meter: view.Meter}
	if view.Meter == nil {
		view.Meter = observe.NewMeter(observe.Limits{MaxMemory: math.MaxInt64}, nil)
	}
	page := fitting.Fit(t, view)
	plan, err := plot.Make(page, view.Meter)
	if err != nil {
		return Summary{}, err
	}
	page.Frame(plan.Bounds, view)
	d := newDocument(w, page, options)
	d.open(` xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"`)
	summary := Summary{plan.Drawn, plan.Travelled, len(plan.Layers), 0, plan.Labels, plan.Fills, plan.Discs}
	for i, layer := range plan.Layers {
		summary.Paths += d.layer(i+1, layer)
	}
	if d.units.real {
		summary.Drawn, summary.Travelled = summary.Drawn*d.units.scale, summary.Travelled*d.units.scale
	}
	d.WriteString("</svg>\n")
	return summary, d.Flush()
}

// layer starts its name with its number, which is how plotters' programs pick a layer.
func (d *document) layer(number int, layer plot.Layer) (paths int) {
	ink := d.page.Ink(layer.Pen)
	if ink.Color == (marks.Color{R: 255, G: 255, B: 255}) {
		ink.Color = d.page.Paper
	}
	fmt.Fprintf(d, `<g id="layer%d" inkscape:groupmode="layer" inkscape:label="%[1]d %s width %.4g" %s stroke="%[2]s" stroke-width="%[5]s">`+"\n",
		number, ink.Color, layer.Pen.Width, roundPen, d.units.length(ink.Width))
	for _, whole := range layer.Paths {
		for path := range slices.Chunk(whole, mostCorners/2) {
			d.WriteString("<path")
			if d.pathData(fitting.Run(path)); path.Closed() {
				d.WriteByte('Z')
			}
			d.endPath()
			paths++
		}
	}
	d.WriteString("</g>\n")
	return paths
}
