package turtle

import "example.com/workbench/internal/drawing"

// A Drawing is what a turtle has drawn, to be read. It follows the turtle as it goes on drawing.
type Drawing struct{ marks *drawing.Drawing }

// Drawing gives the turtle's drawing.
func (t *Turtle) Drawing() Drawing { return Drawing{&t.drawing} }

// Len is the number of marks.
func (d Drawing) Len() int { return d.marks.Len() }

// Revision goes up whenever the drawing changes. Moving without drawing leaves it alone.
func (d Drawing) Revision() uint64 { return uint64(d.marks.Revision()) }
