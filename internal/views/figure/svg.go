package figure

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
)

const (
	pageMargin = 16
	headLength = 8
	headWidth  = 7
	// baseline is how far below the middle of a line its letters stand, in ems.
	baseline = 0.35
)

// SVG is [Figure.WriteSVG] to a string.
func (f *Figure) SVG() string {
	var text strings.Builder
	f.WriteSVG(&text) // a Builder does not fail
	return text.String()
}

// WriteSVG writes the figure as an SVG document, and gives up at w's first error. It uses no style
// sheet, script or ID, so several can stand in one page under a strict content security policy.
func (f *Figure) WriteSVG(w io.Writer) error {
	doc := &document{out: bufio.NewWriter(w)}
	page := f.Bounds().Grow(pageMargin)
	page = Rect{math.Floor(page.X), math.Floor(page.Y), math.Ceil(page.W), math.Ceil(page.H)}
	doc.line(`<svg xmlns="http://www.w3.org/2000/svg" width="%[3]s" height="%[4]s" viewBox="%[1]s %[2]s %[3]s %[4]s"`+
		` role="img" font-family="%[5]s" font-size="%[6]d">`,
		number(page.X), number(page.Y), number(page.W), number(page.H), fontFamily, defaultSize)
	if f.Title != "" {
		doc.line("<title>%s</title>", Escape(f.Title))
	}
	doc.box(Box{page, Style{Fill: Paper}})
	writeAll(doc, f.Boxes, doc.box)
	writeAll(doc, f.Lines, doc.polyline)
	writeAll(doc, f.Dots, doc.dot)
	writeAll(doc, f.Texts, doc.text)
	doc.line("</svg>")
	return doc.out.Flush()
}

func writeAll[T any](d *document, items []T, write func(T)) {
	for i := 0; i < len(items) && d.err == nil; i++ {
		write(items[i])
	}
}

// Escape makes any text safe between tags or in an attribute. Characters that XML forbids become U+FFFD.
func Escape(text string) string {
	var escaped strings.Builder
	xml.EscapeText(&escaped, []byte(text))
	return escaped.String()
}

type document struct {
	out *bufio.Writer
	err error
}

func (d *document) line(format string, args ...any) {
	_, d.err = fmt.Fprintf(d.out, format+"\n", args...)
}

func (d *document) dot(dot Dot) {
	d.line(`<circle cx="%s" cy="%s" r="%s" %s/>`,
		number(dot.Center.X), number(dot.Center.Y), number(dot.Radius), Style{Fill: dot.Color}.attributes())
}

func (d *document) box(box Box) {
	d.line(`<rect x="%s" y="%s" width="%s" height="%s" rx="%s" %s/>`,
		number(box.X), number(box.Y), number(box.W), number(box.H), number(box.Radius), box.attributes())
}

func (d *document) text(text Text) {
	font := text.Font
	attributes := Style{Fill: cmp.Or(font.Color, Ink)}.attributes()
	if font.size() != defaultSize {
		attributes += fmt.Sprintf(` font-size="%s"`, number(font.size()))
	}
	if font.Bold {
		attributes += ` font-weight="bold"`
	}
	if font.Italic {
		attributes += ` font-style="italic"`
	}
	if font.Align != Start {
		attributes += fmt.Sprintf(` text-anchor="%s"`, [...]string{Middle: "middle", End: "end"}[font.Align])
	}
	if strings.Contains(text.Text+" ", "  ") {
		attributes += ` xml:space="preserve"`
	}
	x, y := text.X+text.W*float64(font.Align)/2, text.Center().Y+font.size()*baseline
	d.line(`<text x="%s" y="%s" %s>%s</text>`, number(x), number(y), attributes, Escape(text.Text))
}

func (d *document) polyline(line Line) {
	if len(line.Points) < 2 {
		return
	}
	last := len(line.Points) - 1
	tip, before := line.Points[last], line.Points[last-1]
	end := tip
	if line.Arrow {
		end = tip.Toward(before, min(headLength/2, tip.Distance(before)))
	}
	d.line(`<path d="%s L%s" %s/>`, roundedPath(line.Points, line.Radius), end.pair(), line.attributes())
	if line.Arrow && tip != before {
		d.line(`<path d="%s" %s/>`, arrowhead(before, tip), Style{Fill: line.Stroke}.attributes())
	}
}

// roundedPath goes through all the points but the last, rounding each corner.
func roundedPath(points []Point, radius float64) string {
	var path strings.Builder
	path.WriteString("M" + points[0].pair())
	for i := 1; i < len(points)-1; i++ {
		previous, corner, next := points[i-1], points[i], points[i+1]
		cut := min(radius, corner.Distance(previous)/2, corner.Distance(next)/2)
		path.WriteString(" L" + corner.Toward(previous, cut).pair())
		if cut > 0 {
			path.WriteString(" Q" + corner.pair() + " " + corner.Toward(next, cut).pair())
		}
	}
	return path.String()
}

func arrowhead(from, tip Point) string {
	base := tip.Toward(from, headLength)
	const spread = headWidth / 2.0 / headLength
	dx, dy := (tip.Y-base.Y)*spread, (base.X-tip.X)*spread
	return fmt.Sprintf("M%s L%s L%s Z", tip.pair(), Point{base.X + dx, base.Y + dy}.pair(), Point{base.X - dx, base.Y - dy}.pair())
}

func (s Style) attributes() string {
	var classes []string
	attributes := fmt.Sprintf(`fill="%s"`, s.Fill.printed())
	if s.Fill != "" {
		classes = append(classes, "fill-"+string(s.Fill))
	}
	if s.Stroke != "" {
		classes = append(classes, "stroke-"+string(s.Stroke))
		attributes += fmt.Sprintf(` stroke="%s" stroke-width="%s"`, s.Stroke.printed(), number(cmp.Or(s.Width, 1)))
	}
	if s.Dashed {
		attributes += ` stroke-dasharray="4 3"`
	}
	return fmt.Sprintf(`%s class="%s"`, attributes, strings.Join(classes, " "))
}

func (p Point) pair() string { return number(p.X) + "," + number(p.Y) }

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64) }
