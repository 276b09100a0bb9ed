package marks

import "math"

// A Point is a place or a displacement.
type Point struct{ X, Y float64 }

// Add gives p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub gives p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales p.
func (p Point) Times(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Stretch scales each axis of p by the same axis of factors.
func (p Point) Stretch(factors Point) Point { return Point{p.X * factors.X, p.Y * factors.Y} }

// Dot is the dot product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is the cross product: positive if q is anticlockwise from p, with y upwards.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Turned rotates p clockwise about the origin.
func (p Point) Turned(degrees float64) Point {
	up := Direction(degrees)
	return Point{p.X*up.Y + p.Y*up.X, p.Y*up.Y - p.X*up.X}
}

// Direction is one step along a heading. It is exact at right angles, and opposite headings give
// exactly opposite steps, so squares close and a turtle can retrace its path.
func Direction(heading float64) Point {
	if math.Abs(heading) > 360 {
		heading = math.Mod(heading, 360)
	}
	quarters := math.Floor(heading/90 + 0.5)
	sin, cos := math.Sincos((heading - 90*quarters) * (math.Pi / 180))
	switch int(quarters) & 3 {
	case 0:
		return Point{sin, cos}
	case 1:
		return Point{cos, -sin}
	case 2:
		return Point{-sin, -cos}
	}
	return Point{-cos, sin}
}

// A Box is an upright rectangle, edges included. The zero Box is empty: it has not even a point.
type Box struct {
	Min, Max Point
	occupied bool
}

// BoxOf is the smallest box that holds the points.
func BoxOf(points ...Point) Box {
	var box Box
	for _, p := range points {
		box = box.Union(Box{p, p, true})
	}
	return box
}

// Empty reports whether the box holds no point.
func (b Box) Empty() bool { return !b.occupied }

// Size gives the width and height.
func (b Box) Size() Point { return b.Max.Sub(b.Min) }

// Center is the middle of the box.
func (b Box) Center() Point { return b.Min.Add(b.Max).Times(0.5) }

// Union is the smallest box that holds both.
func (b Box) Union(c Box) Box {
	if b.Empty() {
		return c
	}
	if c.Empty() {
		return b
	}
	return Box{
		Point{min(b.Min.X, c.Min.X), min(b.Min.Y, c.Min.Y)},
		Point{max(b.Max.X, c.Max.X), max(b.Max.Y, c.Max.Y)},
		true,
	}
}

// holds reports whether a point is inside the box by at least margin.
func (b *Box) holds(p Point, margin float64) bool {
	return b.occupied && b.Min.X <= p.X-margin && p.X+margin <= b.Max.X && b.Min.Y <= p.Y-margin && p.Y+margin <= b.Max.Y
}

// Grown moves every edge outwards.
func (b Box) Grown(by float64) Box {
	return Box{b.Min.Sub(Point{by, by}), b.Max.Add(Point{by, by}), b.occupied}
}

// Overlaps reports whether the boxes share a point.
func (b Box) Overlaps(c Box) bool {
	return b.occupied && c.occupied &&
		b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}

// misses reports whether two points are both more than reach beyond the same edge.
func (b *Box) misses(p, q Point, reach float64) bool {
	return p.X+reach < b.Min.X && q.X+reach < b.Min.X || p.X-reach > b.Max.X && q.X-reach > b.Max.X ||
		p.Y+reach < b.Min.Y && q.Y+reach < b.Min.Y || p.Y-reach > b.Max.Y && q.Y-reach > b.Max.Y
}

// Intersect is the part that the boxes share.
func (b Box) Intersect(c Box) Box {
	if !b.Overlaps(c) {
		return Box{}
	}
	return BoxOf(b.Nearest(c.Min), b.Nearest(c.Max))
}

// Nearest is the point of the box that is closest to p.
func (b Box) Nearest(p Point) Point {
	return Point{min(max(p.X, b.Min.X), b.Max.X), min(max(p.Y, b.Min.Y), b.Max.Y)}
}

// Holds reports whether c lies wholly in b.
func (b Box) Holds(c Box) bool { return b.Union(c) == b }

// Corners lists the corners anticlockwise.
func (b Box) Corners() []Point {
	return []Point{b.Min, {b.Max.X, b.Min.Y}, b.Max, {b.Min.X, b.Max.Y}}
}

// Clip gives the part of a line that lies in the box, as fractions of the way from one end to the
// other. If there is none, enter is greater than leave.
func (b Box) Clip(from, to Point) (enter, leave float64) {
	enterX, leaveX := clipAxis(from.X, to.X, b.Min.X, b.Max.X)
	enterY, leaveY := clipAxis(from.Y, to.Y, b.Min.Y, b.Max.Y)
	return max(0, enterX, enterY), min(1, leaveX, leaveY)
}

func clipAxis(from, to, low, high float64) (enter, leave float64) {
	switch {
	case low <= min(from, to) && max(from, to) <= high:
		return 0, 1
	case from == to:
		return 1, 0
	}
	atLow, atHigh := (low-from)/(to-from), (high-from)/(to-from)
	return min(atLow, atHigh), max(atLow, atHigh)
}

// Between is the point a fraction of the way from one point to another, exact at both ends.
func Between(from, to Point, fraction float64) Point {
	if fraction == 1 {
		return to
	}
	return from.Add(to.Sub(from).Times(fraction))
}
