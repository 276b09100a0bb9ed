package plot

import (
	"iter"
	"math"
	"slices"

	"example.com/workbench/turtle/internal/marks"
)

// side is the number of cells along each side of the grid that finds the covers near a stroke.
const side = 64

// A cover hides what is under it: it is an area, or else a straight line with round ends.
type cover struct {
	area     *marks.Area
	bounds   marks.Box // of the area
	from, to marks.Point
	radius   float64
	// asked is the number of the last query that met the cover.
	asked int
}

// covers holds what lies above the strokes that are yet to be looked at.
type covers struct {
	box   marks.Box // around all the ink
	cell  float64
	grain float64
	cells [side * side][]*cover
	// broad holds those that would be in too many cells.
	broad   []*cover
	empty   bool
	queries int
}

func newCovers(ink marks.Box, grain float64) *covers {
	box := ink.Grown(grain)
	return &covers{box: box, cell: max(box.Size().X, box.Size().Y) / side, grain: grain, empty: true}
}

func (c *covers) add(mark marks.Mark) {
	c.empty = false
	if area, ok := mark.Shape.(*marks.Area); ok {
		bounds := mark.Bounds()
		c.place(&cover{area: area, bounds: bounds}, bounds.Center(), bounds.Center(), max(bounds.Size().X, bounds.Size().Y)/2)
		return
	}
	radius := c.radiusOf(mark)
	spine := mark.Spine(radius / 4)
	for i, to := range spine[1:] {
		c.place(&cover{from: spine[i], to: to, radius: radius}, spine[i], to, radius)
	}
}

// radiusOf gives the thinnest pen some width, or it would miss the very line that it retraces.
func (c *covers) radiusOf(mark marks.Mark) float64 { return max(mark.Pen.Width/2, 100*c.grain) }

func (c *covers) place(added *cover, from, to marks.Point, reach float64) {
	if reach > 4*c.cell {
		c.broad = append(c.broad, added)
		return
	}
	for cell := range c.near(from, to, reach) {
		*cell = append(*cell, added)
	}
}

// near gives the cells that come within reach of a line.
func (c *covers) near(from, to marks.Point, reach float64) iter.Seq[*[]*cover] {
	index := func(offset float64) int { return int(min(max(offset/c.cell, 0), side-1)) }
	from, to, reach = from.Sub(c.box.Min), to.Sub(c.box.Min), reach+c.grain
	return func(yield func(*[]*cover) bool) {
		for row := index(min(from.Y, to.Y) - reach); row <= index(max(from.Y, to.Y)+reach); row++ {
			strip := marks.BoxOf(marks.Point{Y: float64(row) * c.cell}, marks.Point{X: side * c.cell, Y: float64(row+1) * c.cell})
			enter, leave := strip.Grown(reach).Clip(from, to)
			a, b := marks.Between(from, to, enter).X, marks.Between(from, to, leave).X
			if !(enter <= leave) {
				continue
			}
			for column := index(min(a, b) - reach); column <= index(max(a, b)+reach); column++ {
				if !yield(&c.cells[row*side+column]) {
					return
				}
			}
		}
	}
}

// hidden gives the stretches of a stroke whose centre line is under some cover.
func (c *covers) hidden(mark marks.Mark) (gone []marks.Stretch) {
	if c.empty {
		return nil
	}
	spine := mark.Spine(c.radiusOf(mark) / 4)
	pieces := float64(len(spine) - 1)
	for i, to := range spine[1:] {
		for _, s := range c.hiddenOfLine(spine[i], to) {
			gone = append(gone, marks.Stretch{From: (float64(i) + s.From) / pieces, To: (float64(i) + s.To) / pieces})
		}
	}
	return gone
}

func (c *covers) hiddenOfLine(from, to marks.Point) (gone []marks.Stretch) {
	c.queries++
	// The cover that was added last was drawn soonest after the line, and is the likeliest to hide it all.
	hideAll := func(list []*cover) bool {
		for _, above := range slices.Backward(list) {
			if above.asked == c.queries {
				continue
			}
			if above.asked = c.queries; above.area != nil {
				gone = above.appendInside(gone, from, to, c.grain)
			} else if s := above.under(from, to); s.From < s.To {
				gone = append(gone, s)
			}
			if len(gone) > 0 && gone[len(gone)-1] == (marks.Stretch{To: 1}) {
				gone = gone[len(gone)-1:]
				return true
			}
		}
		return false
	}
	for cell := range c.near(from, to, 0) {
		if hideAll(*cell) {
			return gone
		}
	}
	hideAll(c.broad)
	return gone
}

// under gives the stretch of a line that is under a round-ended cover. That shape is convex, so the
// stretch spans those under its two ends and its body. From is not less than To if there is none.
func (c *cover) under(from, to marks.Point) marks.Stretch {
	s := marks.Stretch{From: 1}
	span := func(enter, leave float64) {
		if enter, leave = max(enter, 0), min(leave, 1); enter < leave {
			s = marks.Stretch{From: min(s.From, enter), To: max(s.To, leave)}
		}
	}
	along := to.Sub(from)
	square := along.Dot(along)
	for _, end := range [...]marks.Point{c.from, c.to} {
		apart := end.Sub(from)
		if square == 0 && apart.Length() <= c.radius {
			return marks.Stretch{To: 1}
		}
		across := along.Cross(apart)
		if room := c.radius*c.radius*square - across*across; room > 0 {
			middle, half := along.Dot(apart), math.Sqrt(room)
			span((middle-half)/square, (middle+half)/square)
		}
	}
	if length := c.to.Sub(c.from).Length(); length > 0 {
		axis := c.to.Sub(c.from).Times(1 / length)
		local := func(p marks.Point) marks.Point {
			return marks.Point{X: axis.Dot(p.Sub(c.from)), Y: axis.Cross(p.Sub(c.from))}
		}
		span(marks.BoxOf(marks.Point{Y: -c.radius}, marks.Point{X: length, Y: c.radius}).Clip(local(from), local(to)))
	}
	return s
}

// appendInside appends the stretches of a line that have the area on both sides. So a line along its
// edge stays.
func (c *cover) appendInside(gone []marks.Stretch, from, to marks.Point, grain float64) []marks.Stretch {
	if !c.bounds.Overlaps(marks.BoxOf(from, to)) {
		return gone
	}
	length, axis := grain, marks.Point{X: 1} // a dot is the shortest of lines
	if from != to {
		length = to.Sub(from).Length()
		axis = to.Sub(from).Times(1 / length)
	}
	left, right := c.crossings(from, axis, 10*grain), c.crossings(from, axis, -10*grain)
	for len(left) > 1 && len(right) > 1 {
		if enter, leave := max(left[0], right[0], 0), min(left[1], right[1], length); enter < leave {
			gone = append(gone, marks.Stretch{From: enter / length, To: leave / length})
		}
		if left[1] < right[1] {
			left = left[2:]
		} else {
			right = right[2:]
		}
	}
	return gone
}

// crossings gives the sorted distances at which an endless line goes in and out of the area. The
// line runs along an axis, some way to the left of a point.
func (c *cover) crossings(from, axis marks.Point, aside float64) []float64 {
	var crossings []marks.Crossing
	for _, ring := range c.area.Rings {
		previous := ring[len(ring)-1].Sub(from)
		for _, corner := range ring {
			corner = corner.Sub(from)
			if before, after := axis.Cross(previous)-aside, axis.Cross(corner)-aside; before < 0 != (after < 0) {
				at := axis.Dot(marks.Between(previous, corner, before/(before-after)))
				crossings = append(crossings, marks.Crossing{At: at, Leftward: before < 0})
			}
			previous = corner
		}
	}
	return c.area.AppendLimits(nil, crossings)
}
