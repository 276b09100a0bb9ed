// Package flood finds the patch of one colour around a point of a drawing, as a vector shape.
//
// It paints the nearby marks onto a grid (grid.go) and spreads from the point, as a paint program
// would. The grid decides only which marks are the patch's walls. The outline is then moved onto the
// centre lines of those walls (outline.go), and the fill goes into the drawing underneath them. So
// its edge is as smooth as they are at any zoom, and no background shows between the two.
//
// Labels are not walls, and dashed lines are solid ones.
package flood

import (
	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/marks"
)

const (
	// coarsestCell, in steps, lets a grid see the gap between two lines that are two steps apart.
	coarsestCell = 0.5
	// mostCells along a side bounds the time and memory of one flood. A patch too large for that
	// many fine cells gets coarser ones.
	mostCells = 1600
	// Most patches are small, so the search starts with a small grid and widens it by a factor.
	firstReach, widening = 48, 4
)

// A Patch is an area, and its place among the marks of a drawing.
type Patch struct {
	// Area is Open if it reaches the limit.
	Area *marks.Area
	// Below counts the marks that belong under the area.
	Below int
	// Labels are those among them that could be seen on the patch, and must be drawn again.
	Labels []marks.Mark
}

// A Search asks for the patch around a point.
type Search struct {
	Drawing *marks.Stack
	From    marks.Point
	// Limit is where a patch ends if nothing holds it in.
	Limit marks.Box
	Ink   marks.Pen
	// Border, unless it is nil, is the only colour that holds the patch in.
	Border *marks.Color
	Meter  *observe.Meter
}

// Find gives the patch, or nil if filling would change nothing or the meter stops the search.
func (s Search) Find() (*Patch, error) {
	// Past the drawing there is nothing to meet, so a little of that space stands for it all.
	inked := s.Drawing.Bounds().Union(marks.BoxOf(s.From))
	extent := max(inked.Size().X, inked.Size().Y, s.From.Length()*1e-9)
	if extent < 1e-290 {
		extent = 1
	}
	whole := s.Limit.Intersect(inked.Grown(extent / 32))
	finest := min(coarsestCell, extent/500)

	for reach := max(firstReach*finest, extent*1e-6); ; reach *= widening {
		window := whole.Intersect(marks.BoxOf(s.From).Grown(reach))
		g, err := newGrid(s.Drawing, s.From, window, max(finest, max(window.Size().X, window.Size().Y)/mostCells), s.Meter)
		if err != nil {
			return nil, err
		}
		start := g.colorAt(g.start)
		yields := func(color marks.Color) bool { return color == start }
		if s.Border != nil {
			yields = func(color marks.Color) bool { return color != *s.Border }
		}
		if !yields(start) || s.Border == nil && start == colorOf(s.Ink, s.Drawing) {
			return nil, nil
		}
		if reachedEdge, below := g.spread(yields); !reachedEdge || window == whole {
			area := &marks.Area{Rings: g.outline(below, s.Limit), Open: reachedEdge}
			if len(area.Rings) == 0 {
				return nil, nil
			}
			return &Patch{area, below, g.labelsUnder(below)}, nil
		}
	}
}

// ColorAt is the colour that a flood from a point would start on.
func ColorAt(d *marks.Stack, at marks.Point, meter *observe.Meter) (marks.Color, error) {
	g, err := newGrid(d, at, marks.BoxOf(at), coarsestCell, meter)
	if err != nil {
		return marks.Color{}, err
	}
	return g.colorAt(g.start), nil
}

func colorOf(pen marks.Pen, d *marks.Stack) marks.Color {
	if pen.Mode == marks.Erase {
		return d.Background()
	}
	return pen.Color
}
