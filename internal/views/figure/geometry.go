package figure

import "math"

// A Point is a place, in pixels. Y grows downwards.
type Point struct{ X, Y float64 }

// Distance is how far it is to another point.
func (p Point) Distance(to Point) float64 { return math.Hypot(to.X-p.X, to.Y-p.Y) }

// Toward gives the point that lies some distance from p on the way to another.
func (p Point) Toward(to Point, distance float64) Point {
	if p == to {
		return p
	}
	share := distance / p.Distance(to)
	return Point{p.X + (to.X-p.X)*share, p.Y + (to.Y-p.Y)*share}
}

// A Rect is a rectangle, by its top left corner and its size.
type Rect struct{ X, Y, W, H float64 }

// Right is the X of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom is the Y of the bottom edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Center is the middle of the rectangle.
func (r Rect) Center() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Grow moves every edge outwards by margin, which may be negative.
func (r Rect) Grow(margin float64) Rect {
	return Rect{r.X - margin, r.Y - margin, r.W + 2*margin, r.H + 2*margin}
}

// Overlaps reports whether two rectangles share more than an edge.
func (r Rect) Overlaps(other Rect) bool {
	return r.X < other.Right() && other.X < r.Right() && r.Y < other.Bottom() && other.Y < r.Bottom()
}

// Contains reports whether other lies wholly within r.
func (r Rect) Contains(other Rect) bool {
	return r.X <= other.X && other.Right() <= r.Right() && r.Y <= other.Y && other.Bottom() <= r.Bottom()
}

// Around gives the smallest rectangle that holds all of rects.
func Around(rects ...Rect) Rect {
	if len(rects) == 0 {
		return Rect{}
	}
	left, top, right, bottom := rects[0].X, rects[0].Y, rects[0].Right(), rects[0].Bottom()
	for _, r := range rects[1:] {
		left, top = min(left, r.X), min(top, r.Y)
		right, bottom = max(right, r.Right()), max(bottom, r.Bottom())
	}
	return Rect{left, top, right - left, bottom - top}
}
