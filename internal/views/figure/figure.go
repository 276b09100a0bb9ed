// Package figure draws the diagrams, trees and plots of the workbench as SVG, with no outside program.
//
// A [Figure] is a list of boxes, lines, dots and texts. Callers work out where each goes, helped by
// [Font.Width]: all text is monospaced, so its size is known without reading a font. The page is
// fitted around whatever was drawn, so coordinates may be negative. [DrawTree] lays out a tree.
//
// Package figuretest checks that nothing in a figure runs into anything else.
package figure

import "strings"

// A Figure is a drawing, as data. Lines are painted over boxes, and dots and texts over both.
// The zero Figure is empty and ready to use.
type Figure struct {
	// Title names the figure for screen readers. It is not drawn.
	Title string
	Boxes []Box
	Lines []Line
	Dots  []Dot
	Texts []Text
}

// A Style says how to paint a box or a line. A zero colour paints nothing.
type Style struct {
	Fill, Stroke Color
	Width        float64 // of the stroke; zero means 1
	Radius       float64 // of corners
	Dashed       bool
}

// A Box is a rectangle.
type Box struct {
	Rect
	Style
}

// A Line joins two or more points. If it is an Arrow, the tip of its head is the last of them.
type Line struct {
	Points []Point
	Arrow  bool
	Style
}

// A Dot is a filled circle.
type Dot struct {
	Center Point
	Radius float64
	Color  Color
}

// A Text is one line of text, and the room that it takes.
type Text struct {
	Rect
	Text string
	Font Font
}

// Box adds a rectangle.
func (f *Figure) Box(rect Rect, style Style) {
	f.Boxes = append(f.Boxes, Box{rect, style})
}

// Line adds a line through some points.
func (f *Figure) Line(style Style, points ...Point) {
	f.Lines = append(f.Lines, Line{Points: points, Style: style})
}

// Arrow adds a line that ends in an arrowhead.
func (f *Figure) Arrow(style Style, points ...Point) {
	f.Lines = append(f.Lines, Line{Points: points, Arrow: true, Style: style})
}

// Dot adds a filled circle.
func (f *Figure) Dot(center Point, radius float64, color Color) {
	f.Dots = append(f.Dots, Dot{center, radius, color})
}

// Text adds one line of text, centred vertically on at and aligned to it as the font says.
// It gives the room that the text takes.
func (f *Figure) Text(at Point, text string, font Font) Rect {
	width, height := font.Width(text), font.Height()
	room := Rect{X: at.X - width*float64(font.Align)/2, Y: at.Y - height/2, W: width, H: height}
	// SVG drops leading spaces, so they become a shift.
	if visible := strings.TrimLeft(text, " "); visible != "" {
		shift := width - font.Width(visible)
		f.Texts = append(f.Texts, Text{Rect{room.X + shift, room.Y, width - shift, height}, visible, font})
	}
	return room
}

// Footnote adds a line of small print under everything else.
func (f *Figure) Footnote(text string) {
	font := Font{Size: 12, Color: Gray, Italic: true}
	bounds := f.Bounds()
	f.Text(Point{bounds.X, bounds.Bottom() + font.Height()}, text, font)
}

// Bounds is the smallest rectangle around everything in the figure.
func (f *Figure) Bounds() Rect {
	var rects []Rect
	for _, box := range f.Boxes {
		rects = append(rects, box.Rect)
	}
	for _, line := range f.Lines {
		for _, point := range line.Points {
			rects = append(rects, Rect{X: point.X, Y: point.Y})
		}
	}
	for _, dot := range f.Dots {
		rects = append(rects, Rect{X: dot.Center.X, Y: dot.Center.Y}.Grow(dot.Radius))
	}
	for _, text := range f.Texts {
		rects = append(rects, text.Rect)
	}
	return Around(rects...)
}
