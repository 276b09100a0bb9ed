package picture

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"

	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

// Sizes in pixels.
const (
	panelSide    = 360
	panelMargin  = 10
	panelGap     = 16
	captionSize  = 15
	captionSpace = 30
	panelsInRow  = 4
)

// A Panel is one drawing among several, with a line of text to go under it.
type Panel struct {
	Caption string
	Turtle  *turtle.Turtle
}

// WritePanels writes drawings side by side as one still SVG. The options apply to each panel,
// except that none is transparent, and all have the same scale.
func WritePanels(w io.Writer, panels []Panel, options Options) error {
	view := options.View
	view.Transparent = false
	if view.Width <= 0 || view.Height <= 0 {
		view.Width, view.Height = panelSide, panelSide
	}
	across, down := view.Width+panelGap, view.Height+captionSpace+panelGap
	width := panelGap + across*min(len(panels), panelsInRow)
	height := panelGap + down*((len(panels)+panelsInRow-1)/panelsInRow)

	out := bufio.NewWriter(w) // it keeps the first error until Flush
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d">
<rect width="%[1]d" height="%[2]d" fill="#ffffff"/>
`, width, height)
	scale := commonScale(panels, view)
	for i, panel := range panels {
		fmt.Fprintf(out, `<g transform="translate(%d %d)">`+"\n", panelGap+i%panelsInRow*across, panelGap+i/panelsInRow*down)
		if err := svg.Write(out, panel.Turtle, svg.Options{View: atScale(view, panel.Turtle, scale)}); err != nil {
			return err
		}
		writeCaption(out, panel.Caption, view)
		out.WriteString("</g>\n")
	}
	out.WriteString("</svg>\n")
	return out.Flush()
}

// commonScale is the greatest at which every drawing fits its panel, short of one at which the
// lines of a small drawing would become bars.
func commonScale(panels []Panel, view turtle.View) float64 {
	const mostEnlarged = 4.0
	margin := float64(panelMargin)
	if view.Margin != nil {
		margin = *view.Margin
	}
	width, height := float64(view.Width), float64(view.Height)
	margin = min(margin, 0.45*min(width, height))
	scale := mostEnlarged
	for _, panel := range panels {
		if !panel.Turtle.Empty() {
			across, up := inkSize(panel.Turtle)
			scale = min(scale, (width-2*margin)/across, (height-2*margin)/up)
		}
	}
	return scale
}

// atScale widens the margin until a drawing is no larger than a scale makes it.
func atScale(view turtle.View, t *turtle.Turtle, scale float64) turtle.View {
	if !t.Empty() {
		across, up := inkSize(t)
		view.Margin = new(min(float64(view.Width)-scale*across, float64(view.Height)-scale*up) / 2)
	}
	return view
}

func inkSize(t *turtle.Turtle) (across, up float64) {
	low, high, _ := t.Drawing().Bounds()
	return high.X - low.X, high.Y - low.Y
}

func writeCaption(out *bufio.Writer, caption string, view turtle.View) {
	fmt.Fprintf(out, `<rect width="%d" height="%d" fill="none" stroke="#d0d4da"/>
<text x="%d" y="%d" text-anchor="middle" font-family="sans-serif" font-size="%d" fill="#24292f">`,
		view.Width, view.Height, view.Width/2, view.Height+captionSpace-captionSize/2, captionSize)
	letters := max(2*view.Width/captionSize, 2)
	_ = xml.EscapeText(out, []byte(source.Clip(caption, letters))) // Flush reports the error
	out.WriteString("</text>\n")
}
