package marks

import (
	"iter"
	"slices"
)

// longestChain bounds the pieces that a new stroke is checked against. A circle of 720 steps
// is one chain, and every writer takes a chain of this length in one path.
const longestChain = 750

// widestThin is the widest pen, in steps, that draws a plain line however short its steps.
const widestThin = 4

// Mended prepares reversing strokes for a writer that blends each chain of them in one go, so that
// its joints stay whole. A chain is strokes of one pen, other than dots, that each start exactly
// where the last ended. Where a chain would cross itself, Mended puts in a dot. That parts it in two,
// so that the crossing cancels, and fills the hole where the parts meet.
//
// The short steps of a wide pen lie mostly on each other, and programs make patterns of how they
// cancel. Each is turned round, so that it starts no chain.
func (d *Stack) Mended(all iter.Seq[Mark]) iter.Seq[Mark] {
	if !d.reverses {
		return all
	}
	return func(yield func(Mark) bool) {
		c := chain{grain: GrainOf(d.bounds).Size}
		for mark := range all {
			var more bool
			switch {
			case mark.Pen.Mode != Reverse || !mark.IsStroke() || mark.IsDot() || mark.Pen.Gap > 0:
				more = c.end(yield) && yield(mark)
			case mark.Pen.Width > max(widestThin, mark.Length()):
				more = c.end(yield) && yield(mark.Part(1, 0))
			default:
				more = c.add(mark, yield)
			}
			if !more {
				return
			}
		}
		c.end(yield)
	}
}

type chain struct {
	grain float64
	last  Mark
	// points is the spine of the present part, and start is where the first part began.
	points []Point
	start  Point
	parted bool
}

func (c *chain) add(mark Mark, yield func(Mark) bool) bool {
	spine := mark.Spine(max(mark.Pen.Width/2, 1e3*c.grain))
	switch {
	case len(c.points) == 0 || mark.Pen != c.last.Pen || !c.meet(mark.From, c.last.To):
		if !c.end(yield) {
			return false
		}
		c.start, c.points = mark.From, append(c.points, mark.From)
	case len(c.points) > longestChain || c.isCrossedBy(spine):
		if !yield(c.last.dotAtEnd()) {
			return false
		}
		c.points, c.parted = append(c.points[:0], c.last.To), true
	}
	mark.From = c.points[len(c.points)-1]
	c.last, c.points = mark, append(c.points, spine[1:]...)
	return yield(mark)
}

// end fills the hole where a chain of several parts closes on its start.
func (c *chain) end(yield func(Mark) bool) bool {
	hole := c.parted && c.meet(c.start, c.last.To)
	c.points, c.parted = c.points[:0], false
	return !hole || yield(c.last.dotAtEnd())
}

func (c *chain) meet(a, b Point) bool { return a.Sub(b).Length() <= c.grain }

// isCrossedBy leaves out the joint with the new spine, and the one at which that closes the part.
func (c *chain) isCrossedBy(spine []Point) bool {
	spine = slices.Clone(spine)
	const spared = 1e-3 // of a piece
	last := len(spine) - 1
	if c.meet(spine[last], c.points[0]) {
		spine[last] = Between(spine[last], spine[last-1], spared)
	}
	spine[0] = Between(spine[0], spine[1], spared)
	for i, to := range spine[1:] {
		for j, end := range c.points[1:] {
			if cross(spine[i], to, c.points[j], end) {
				return true
			}
		}
	}
	return false
}

// cross reports whether two lines that are not parallel have a point in common.
func cross(a, b, c, d Point) bool {
	first, second, apart := b.Sub(a), d.Sub(c), c.Sub(a)
	turn := first.Cross(second)
	if turn*turn <= 1e-18*first.Dot(first)*second.Dot(second) {
		return false
	}
	const slack = 1e-9
	s, t := apart.Cross(second)/turn, apart.Cross(first)/turn
	return min(s, t) >= -slack && max(s, t) <= 1+slack
}

func (m Mark) dotAtEnd() Mark {
	m.From, m.Shape = m.To, nil
	return m
}
