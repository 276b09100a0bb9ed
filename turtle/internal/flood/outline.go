package flood

import (
	"image"
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// How far, in cells, an outline may pass from a point of it.
const (
	exactSlack = 0.1 // a point computed from a wall
	roughSlack = 0.6 // a point read off the grid
)

// A crack is one side of a flooded cell with no flood beyond it, directed so that the flood is on
// its left.
type crack struct{ from, along image.Point }

func leftOf(v image.Point) image.Point { return image.Pt(-v.Y, v.X) }

// cells gives the cell on the crack's left, and the one on its right.
func (c crack) cells() (inside, outside image.Point) {
	left := leftOf(c.along)
	inside = c.from.Add(image.Pt(min(c.along.X+left.X, 0), min(c.along.Y+left.Y, 0)))
	return inside, inside.Sub(left)
}

func (g *grid) holds(cell image.Point) bool { return cell.In(image.Rect(0, 0, g.columns, g.rows)) }
func (g *grid) index(cell image.Point) int  { return cell.Y*g.columns + cell.X }
func (g *grid) wet(cell image.Point) bool   { return g.holds(cell) && g.flooded[g.index(cell)] }

// after is the crack that continues from c.
func (g *grid) after(c crack) crack {
	next := crack{c.from.Add(c.along), c.along}
	switch left, right := next.cells(); {
	case !g.wet(left):
		next.along = leftOf(c.along)
	case g.wet(right):
		next.along = leftOf(c.along).Mul(-1)
	}
	return next
}

// outline goes round the flood and each island in it, for a fill with so many marks below it.
// Where the flood reaches the edge of the grid, the outline goes on to the limit.
func (g *grid) outline(below int, limit marks.Box) [][]marks.Point {
	var rings [][]marks.Point
	east := image.Pt(1, 0)
	traced := make([]bool, len(g.flooded)) // whether a ring has gone along the bottom of a cell
	for cell, wet := range g.flooded {
		if !wet || traced[cell] || cell >= g.columns && g.flooded[cell-g.columns] {
			continue
		}
		r := ring{grid: g, below: below, limit: limit}
		first := crack{image.Pt(cell%g.columns, cell/g.columns), east}
		for c := first; ; {
			if c.along == east {
				traced[g.index(c.from)] = true
			}
			r.add(c)
			if c = g.after(c); c == first {
				break
			}
		}
		r.add(first) // for the corner between the last wall and the first
		if points := simplify(r.points); len(points) > 3 {
			rings = append(rings, g.finish(points[:len(points)-1]))
		}
	}
	return rings
}

func (g *grid) finish(points []marks.Point) []marks.Point {
	for i, p := range points {
		points[i] = g.inSteps(p)
	}
	return points
}

// A ring turns a loop of cracks into points, in cells.
type ring struct {
	grid   *grid
	below  int
	limit  marks.Box
	points []loosePoint
	// last is where the previous crack met a wall that lies above the fill, if it did.
	last contact
}

// A contact is the nearest point on the centre line of a line or arc.
type contact struct {
	height      int32 // 0 for no contact
	mark        marks.Mark
	at, tangent marks.Point
}

func (r *ring) add(c crack) {
	g, previous := r.grid, r.last
	r.last.height = 0
	inside, outside := c.cells()
	if !g.holds(outside) {
		r.put(r.pushedToLimit(c.from), exactSlack)
		r.put(r.pushedToLimit(c.from.Add(c.along)), exactSlack)
		return
	}
	middle := pointOf(inside.Add(outside)).Times(0.5).Add(marks.Point{X: 0.5, Y: 0.5})
	height := g.heights[g.index(outside)]
	if height == 0 {
		r.put(middle, roughSlack)
		return
	}
	wall, isAbove := g.drawing.At(int(height-1)), int(height) > r.below
	switch {
	case wall.IsStroke() && isAbove:
		r.last = g.touch(wall, middle)
		r.last.height = height
		if previous.height != 0 && previous.height != height {
			r.putCorner(previous, r.last)
		}
		r.put(r.last.at, exactSlack)
	case wall.IsStroke(): // the fill will cover it, so stop at its edge
		center := g.touch(wall, middle).at
		r.put(center.Add(unit(middle.Sub(center)).Times(wall.Pen.Width/2/g.cell)), exactSlack)
	case isAbove: // tuck the rough edge under the area
		r.put(middle.Add(pointOf(outside.Sub(inside))), roughSlack)
	default:
		r.put(middle, roughSlack)
	}
}

func pointOf(p image.Point) marks.Point { return marks.Point{X: float64(p.X), Y: float64(p.Y)} }

func (r *ring) put(at marks.Point, slack float64) {
	r.points = append(r.points, loosePoint{at, slack})
}

func (r *ring) pushedToLimit(corner image.Point) marks.Point {
	const farthest = 1e15 // cells; keeps squares of distances finite
	p, g := pointOf(corner), r.grid
	low, high := g.inCells(r.limit.Min), g.inCells(r.limit.Max)
	switch corner.X {
	case 0:
		p.X = max(low.X, -farthest)
	case g.columns:
		p.X = min(high.X, farthest)
	}
	switch corner.Y {
	case 0:
		p.Y = max(low.Y, -farthest)
	case g.rows:
		p.Y = min(high.Y, farthest)
	}
	return p
}

// putCorner adds the point where two walls cross, if they do. The tip of a sharp corner is too
// narrow for any cell.
func (r *ring) putCorner(a, b contact) {
	crossing := a.at.Add(a.tangent.Times(b.at.Sub(a.at).Cross(b.tangent) / a.tangent.Cross(b.tangent)))
	isOn := func(wall contact) bool { return r.grid.touch(wall.mark, crossing).at.Sub(crossing).Length() < 0.5 }
	if isOn(a) && isOn(b) { // not if the walls are parallel, and the crossing is NaN
		r.put(crossing, exactSlack)
	}
}

// touch finds the point of a line or arc that is nearest to p.
func (g *grid) touch(wall marks.Mark, p marks.Point) contact {
	from, to := g.inCells(wall.From), g.inCells(wall.To)
	arc, isArc := wall.Shape.(*marks.Arc)
	if !isArc {
		return contact{mark: wall, at: nearestOnLine(from, to, p), tangent: unit(to.Sub(from))}
	}
	offset := g.inSteps(p).Sub(arc.Center)
	heading := math.Atan2(offset.X/arc.Radii.X, offset.Y/arc.Radii.Y) * (180 / math.Pi)
	turned := math.Mod((heading-arc.Start)*math.Copysign(1, arc.Sweep)+720, 360)
	switch {
	case turned <= math.Abs(arc.Sweep):
		at := g.inCells(arc.At(turned / math.Abs(arc.Sweep)))
		return contact{mark: wall, at: at, tangent: unit(marks.Direction(heading + 90).Stretch(arc.Radii))}
	case p.Sub(from).Length() < p.Sub(to).Length():
		return contact{mark: wall, at: from}
	}
	return contact{mark: wall, at: to}
}

func nearestOnLine(from, to, p marks.Point) marks.Point {
	along := to.Sub(from)
	if fraction := p.Sub(from).Dot(along) / along.Dot(along); fraction > 0 {
		return marks.Between(from, to, min(fraction, 1))
	}
	return from
}
