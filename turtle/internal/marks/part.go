package marks

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

// A Stretch is part of a line or arc, as fractions of the way along it. From is the smaller.
type Stretch struct{ From, To float64 }

// IsDot reports whether the mark is a line with both ends in one place.
func (m Mark) IsDot() bool { return m.Shape == nil && m.From == m.To }

// Length is how far the pen goes along a line or arc.
func (m Mark) Length() float64 {
	arc, ok := m.Shape.(*Arc)
	switch {
	case !ok:
		return m.To.Sub(m.From).Length()
	case arc.Radii.X == arc.Radii.Y:
		return math.Abs(arc.Sweep) * (math.Pi / 180) * arc.Radii.X
	}
	length, points := 0.0, arc.Points(1e-4*max(arc.Radii.X, arc.Radii.Y))
	for i, to := range points[1:] {
		length += to.Sub(points[i]).Length()
	}
	return length
}

// Spine gives the points of a line, or of straight pieces that stray from an arc by no more than
// tolerance. They are equal fractions of the way apart.
func (m Mark) Spine(tolerance float64) []Point {
	if arc, ok := m.Shape.(*Arc); ok {
		return arc.Points(tolerance)
	}
	return []Point{m.From, m.To}
}

// Part is a line or arc from one fraction of the way along it to another, which may be smaller.
func (m Mark) Part(from, to float64) Mark {
	at := func(fraction float64) Point {
		if arc, ok := m.Shape.(*Arc); ok && fraction != 0 && fraction != 1 {
			return arc.At(fraction)
		}
		return Between(m.From, m.To, fraction)
	}
	part := m
	part.From, part.To = at(from), at(to)
	if arc, ok := m.Shape.(*Arc); ok {
		part.Shape = &Arc{Center: arc.Center, Radii: arc.Radii, Start: math.Mod(arc.Start+from*arc.Sweep+360, 360), Sweep: (to - from) * arc.Sweep}
	}
	return part
}

// Without gives what is left of a mark when some stretches are gone, but for crumbs no longer than
// grain. It sorts the stretches.
func (m Mark) Without(gone []Stretch, grain float64) iter.Seq[Mark] {
	return func(yield func(Mark) bool) {
		if len(gone) == 0 {
			yield(m)
			return
		}
		slices.SortFunc(gone, func(a, b Stretch) int { return cmp.Compare(a.From, b.From) })
		length, from := m.Length(), 0.0
		for _, gap := range append(gone, Stretch{1, 1}) {
			if (gap.From-from)*length > grain && !yield(m.Part(from, gap.From)) {
				return
			}
			from = max(from, gap.To)
		}
	}
}

// A Grain is a length too small to matter in some drawing, and the place to measure from. It lets
// points that differ by rounding error count as one.
type Grain struct {
	Size   float64
	center Point
}

// GrainOf suits a drawing within a box. It is far below a pixel, and far above the error of a
// position that a program has kept to six decimal places.
func GrainOf(box Box) Grain { return Grain{max(box.Size().Length()*1e-6, 1e-300), box.Center()} }

// Snap gives a key that is almost always equal for points that differ by rounding error.
func (g Grain) Snap(p Point) Point {
	p = p.Sub(g.center)
	return Point{g.snap(p.X), g.snap(p.Y)}
}

func (g Grain) snap(length float64) float64 { return bucket(length / (10 * g.Size)) }

// bucket rounds at an odd place, so that round numbers are not on the brink.
func bucket(x float64) float64 { return math.Floor(x + 0.317) }
