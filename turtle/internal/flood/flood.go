// Package flood finds the patch of one colour around a point of a drawing, as a vector shape.
//
// It paints the nearby marks onto a grid (grid.go) and spreads from the point, as a paint program
// would. The grid decides only which marks are the patch's walls. The outline is then moved onto the
// centre lines of those walls (outline.go), and the fill goes into the drawing underneath them. So
// its edge is as smooth as they are at any zoom, and no background shows between the two.
//
// Labels are not walls, and dashed lines are solid ones.
package flood

import "example.com/workbench/turtle/internal/marks"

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

// Find gives the patch around a point, within limit. There is none if it already has ink's colour.
func Find(d *marks.Stack, at marks.Point, limit marks.Box, ink marks.Pen) (patch Patch, found bool) {
	// Past the drawing there is nothing to meet, so a little of that space stands for it all.
	inked := d.Bounds().Union(marks.BoxOf(at))
	extent := max(inked.Size().X, inked.Size().Y, at.Length()*1e-9)
	if extent < 1e-290 {
		extent = 1
	}
	whole := limit.Intersect(inked.Grown(extent / 32))
	finest := min(coarsestCell, extent/500)

	for reach := max(firstReach*finest, extent*1e-6); ; reach *= widening {
		window := whole.Intersect(marks.BoxOf(at).Grown(reach))
		g := newGrid(d, at, window, max(finest, max(window.Size().X, window.Size().Y)/mostCells))
		if g.colorAt(g.start) == colorOf(ink, d) {
			return Patch{}, false
		}
		if reachedEdge, below := g.spread(); !reachedEdge || window == whole {
			area := &marks.Area{Rings: g.outline(below, limit), Open: reachedEdge}
			return Patch{area, below, g.labelsUnder(below)}, len(area.Rings) > 0
		}
	}
}

func colorOf(pen marks.Pen, d *marks.Stack) marks.Color {
	if pen.Mode == marks.Erase {
		return d.Background()
	}
	return pen.Color
}
