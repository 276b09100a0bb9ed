package png

import (
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// flatness is how far, in pixels, the straight pieces of a round end may stray from it.
const flatness = 0.04

// A nib outlines the ink that a round pen leaves along chains of points.
type nib struct {
	canvas *canvas
	radius float64
	// step holds the cosine and sine of the angle that one straight piece of a round end covers.
	step marks.Point
}

func newNib(c *canvas, radius float64) nib {
	cos := min(max(1-4*flatness/radius, 0.5), 0.99999)
	return nib{c, radius, marks.Point{X: cos, Y: math.Sqrt(1 - cos*cos)}}
}

// stroke goes up one side of a chain and down the other. One outline for the whole chain keeps
// soft edges even, where an outline for each piece would overlap the next and darken them.
func (n nib) stroke(chain []marks.Point) {
	at := chain[0]
	var side marks.Point // from the centre line to one edge of the last piece
	for _, next := range chain[1:] {
		along := next.Sub(at)
		length := math.Sqrt(along.Dot(along))
		if length < 1e-6 {
			continue
		}
		previous := side
		side = marks.Point{X: along.Y, Y: -along.X}.Times(n.radius / length)
		if previous == (marks.Point{}) {
			n.round(at, side.Times(-1), side)
		} else {
			n.join(at, previous, side)
		}
		n.canvas.edge(at.Add(side), next.Add(side))
		n.canvas.edge(next.Sub(side), at.Sub(side))
		if at = next; n.canvas.isFull() { // close the outline here, and start another
			if n.round(at, side, side.Times(-1)); !n.canvas.flushIfFull() {
				return
			}
			side = marks.Point{}
		}
	}
	if side == (marks.Point{}) { // a dot
		side.X = n.radius
		n.round(at, side.Times(-1), side)
	}
	n.round(at, side, side.Times(-1))
	n.canvas.flushIfFull()
}

// join rounds the outside of a corner. The inside goes through the corner itself, which is right
// however short the pieces are.
func (n nib) join(at, before, after marks.Point) {
	if before.Cross(after) < 0 {
		before, after = after.Times(-1), before.Times(-1)
	}
	n.round(at, before, after)
	n.canvas.edge(at.Sub(after), at)
	n.canvas.edge(at, at.Sub(before))
}

// round adds an arc of at most half a turn about a point, from one radius to another.
func (n nib) round(center, from, to marks.Point) {
	near := n.step.X * n.radius * n.radius
	for from.Dot(to) < near {
		next := marks.Point{X: from.X*n.step.X - from.Y*n.step.Y, Y: from.X*n.step.Y + from.Y*n.step.X}
		if next.Cross(to) <= 0 {
			break
		}
		n.canvas.edge(center.Add(from), center.Add(next))
		from = next
	}
	n.canvas.edge(center.Add(from), center.Add(to))
}

// dash strokes a chain in pieces of length on, with gaps of length off, starting some way into them.
func (n nib) dash(chain []marks.Point, on, off, into float64) {
	piece, drawn, left := []marks.Point{chain[0]}, true, on-into
	if left < 0 {
		drawn, left = false, left+off
	}
	for i, to := range chain[1:] {
		from := chain[i]
		length, done := to.Sub(from).Length(), 0.0
		for left < length-done && !n.canvas.stopped {
			done += left
			at := marks.Between(from, to, done/length)
			if drawn {
				n.stroke(append(piece, at))
			}
			piece, drawn, left = append(piece[:0], at), !drawn, on
			if !drawn {
				left = off
			}
		}
		piece, left = append(piece, to), left-(length-done)
	}
	if drawn {
		n.stroke(piece)
	}
}
