// Package figuretest checks that a figure is fit to look at.
package figuretest

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"example.com/workbench/internal/views/figure"
)

// slack lets things touch: rounding must not turn a shared edge into an overlap.
const slack = 0.01

// Check returns the first fault of a figure, or nil. Boxes must be apart or nested; a text must be
// wholly inside or outside each box; nothing may run into a text; a line may enter only the boxes
// that it starts in; and the SVG must be well formed.
func Check(f *figure.Figure) error {
	for i, box := range f.Boxes {
		for _, other := range f.Boxes[:i] {
			if straddles(box.Rect, other.Rect) {
				return fmt.Errorf("boxes %v and %v overlap", other.Rect, box.Rect)
			}
		}
	}
	for i := range f.Texts {
		if err := checkText(f, i); err != nil {
			return err
		}
	}
	for _, line := range f.Lines {
		if err := checkLine(f, line); err != nil {
			return err
		}
	}
	return wellFormed(f.SVG())
}

// straddles reports whether later is partly inside earlier, or hides it.
func straddles(later, earlier figure.Rect) bool {
	return earlier.Grow(-slack).Overlaps(later) && !earlier.Grow(slack).Contains(later)
}

func checkText(f *figure.Figure, index int) error {
	text := f.Texts[index]
	for _, other := range f.Texts[:index] {
		if text.Grow(-slack).Overlaps(other.Rect) {
			return fmt.Errorf("texts %q and %q overlap", other.Text, text.Text)
		}
	}
	for _, box := range f.Boxes {
		if straddles(text.Rect, box.Rect) {
			return fmt.Errorf("text %q crosses the edge of box %v", text.Text, box.Rect)
		}
	}
	return nil
}

func checkLine(f *figure.Figure, line figure.Line) error {
	start := figure.Rect{X: line.Points[0].X, Y: line.Points[0].Y}
	for i, to := range line.Points[1:] {
		from := line.Points[i]
		for _, box := range f.Boxes {
			if crosses(from, to, box.Grow(-slack)) && !box.Grow(slack).Contains(start) {
				return fmt.Errorf("line %v runs through box %v", line.Points, box.Rect)
			}
		}
		for _, text := range f.Texts {
			if crosses(from, to, text.Grow(-slack)) {
				return fmt.Errorf("line %v runs through text %q", line.Points, text.Text)
			}
		}
	}
	return nil
}

// crosses reports whether a segment enters a rectangle: their bounds overlap, and the rectangle
// has corners on both sides of it.
func crosses(from, to figure.Point, r figure.Rect) bool {
	if !r.Overlaps(figure.Around(figure.Rect{X: from.X, Y: from.Y}, figure.Rect{X: to.X, Y: to.Y})) {
		return false
	}
	var left, right bool
	for _, x := range [...]float64{r.X, r.Right()} {
		for _, y := range [...]float64{r.Y, r.Bottom()} {
			side := (to.X-from.X)*(y-from.Y) - (to.Y-from.Y)*(x-from.X)
			left, right = left || side < 0, right || side > 0
		}
	}
	return left && right
}

func wellFormed(svg string) error {
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		if _, err := decoder.Token(); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}
