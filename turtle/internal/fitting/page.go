// Package fitting makes the decisions that all the picture writers share, so that they show the same
// picture: [Fit] places a drawing on a [Page], [Runs] groups its marks into things to paint,
// and [Page.Ink] says how each looks.
package fitting

import (
	"fmt"
	"math"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/marks"
)

// Sizes in pixels.
const (
	defaultMargin = 10
	// A drawing between smallestSide and largestSide steps is shown at one pixel a step.
	smallestSide, largestSide = 16, 2000
	// enlargedSide is for a smaller drawing, or an empty one.
	enlargedSide = 200
	// turtleReach is how far the picture of the turtle extends from its position.
	turtleReach = 14
)

// A Page is a drawing placed in a picture.
type Page struct {
	*marks.Stack
	// Turtles are those that belong in the picture.
	Turtles []turtle.Pose
	// Width and Height are in pixels, and Scale in pixels a step.
	Width, Height int
	Scale         float64
	// Center is the point of the drawing that is in the middle of the picture.
	Center marks.Point
	// Paper is the colour of the background, which is not painted if the page is Transparent.
	Paper       marks.Color
	Transparent bool

	meter *observe.Meter // or nil
	// partial is nil until the meter stops the writer.
	partial error
	chain   []marks.Point // room for Strokes to reuse
}

// Fit places a turtle's drawing as a view asks.
func Fit(t *turtle.Turtle, view turtle.View) *Page {
	page := &Page{Stack: (*marks.Stack)(t.Drawing()), Transparent: view.Transparent, meter: view.Meter}
	if page.Paper = page.Background(); view.Background != nil {
		page.Paper = marks.Color(*view.Background)
	}
	for _, pose := range t.Poses() {
		if pose.Shown && view.ShowTurtle {
			page.Turtles = append(page.Turtles, pose)
		}
	}
	if len(page.Turtles) > 0 {
		view.Margin = new(max(marginOf(view), turtleReach))
	}
	page.Frame(page.Subject(), view)
	return page
}

func marginOf(view turtle.View) float64 {
	if view.Margin != nil && *view.Margin >= 0 {
		return min(*view.Margin, 10*largestSide)
	}
	return defaultMargin
}

// Subject encloses the ink, and the turtles that are in the picture.
func (p *Page) Subject() marks.Box {
	box := p.Bounds()
	for _, pose := range p.Turtles {
		box = box.Union(marks.BoxOf(marks.Point(pose.At)))
	}
	return box
}

// Frame places the page afresh around a box, with the size and margin of a view.
func (p *Page) Frame(box marks.Box, view turtle.View) {
	p.Center = box.Center()
	p.size(box.Size(), view, marginOf(view))
}

// Stopped reports whether the view's meter has stopped the writer. Ask only with work left to do.
func (p *Page) Stopped() bool {
	if p.meter != nil && p.partial == nil {
		if err := p.meter.Check(); err != nil {
			p.partial = fmt.Errorf("%w: %w", turtle.ErrPartial, err)
		}
	}
	return p.partial != nil
}

// Err is the error of a writer that was stopped, or nil.
func (p *Page) Err() error { return p.partial }

func (p *Page) size(size marks.Point, view turtle.View, margin float64) {
	if max(size.X, size.Y) < 1e-290 { // nothing, or too little to divide by
		size = marks.Point{X: enlargedSide, Y: enlargedSide}
	}
	if view.Width > 0 && view.Height > 0 {
		p.Width, p.Height = view.Width, view.Height
		width, height := float64(p.Width), float64(p.Height)
		margin = min(margin, 0.45*min(width, height))
		p.Scale = min((width-2*margin)/size.X, (height-2*margin)/size.Y)
		return
	}
	switch longest := max(size.X, size.Y); {
	case longest < smallestSide:
		p.Scale = enlargedSide / longest
	case longest > largestSide:
		p.Scale = largestSide / longest
	default:
		p.Scale = 1
	}
	// Rounding error must not add a pixel.
	pixels := func(steps float64) int { return max(1, int(math.Ceil(steps*p.Scale+2*margin-1e-6))) }
	p.Width, p.Height = pixels(size.X), pixels(size.Y)
}

// visible is the part of the drawing's plane that the picture shows.
func (p *Page) visible() marks.Box {
	half := marks.Point{X: float64(p.Width), Y: float64(p.Height)}.Times(0.5 / p.Scale)
	return marks.BoxOf(p.Center.Sub(half), p.Center.Add(half))
}

// Pixel gives the place of a point in the picture, from the top left corner with y downwards.
// A point that is very far outside is brought nearer.
func (p *Page) Pixel(at marks.Point) marks.Point {
	const farthest = 1e12
	offset := at.Sub(p.Center).Times(p.Scale)
	return marks.Point{
		X: float64(p.Width)/2 + min(max(offset.X, -farthest), farthest),
		Y: float64(p.Height)/2 - min(max(offset.Y, -farthest), farthest),
	}
}

// Arrowhead is the outline that stands for a turtle.
func (p *Page) Arrowhead(pose turtle.Pose) []marks.Point {
	outline := []marks.Point{{X: 0, Y: 12}, {X: 7, Y: -6}, {X: 0, Y: -2}, {X: -7, Y: -6}}
	for i, corner := range outline {
		outline[i] = marks.Point(pose.At).Add(corner.Turned(pose.Heading).Times(1 / p.Scale))
	}
	return outline
}
