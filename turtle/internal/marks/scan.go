package marks

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

// Crossings scans the area through the rows 0 to rows-1 of a grid, in which place says where each
// point is. For each row that meets the area it gives the sorted x at which the row's centre line
// goes in and out of it. The slice is good only until the next is yielded.
func (a *Area) Crossings(rows int, place func(Point) Point) iter.Seq2[int, []float64] {
	return func(yield func(int, []float64) bool) {
		waiting := a.edges(rows, place)
		var active []edge
		var crossings []Crossing
		var xs []float64
		for row := 0; len(waiting)+len(active) > 0; row++ {
			if len(active) == 0 {
				row = waiting[0].firstRow
			}
			for len(waiting) > 0 && waiting[0].firstRow == row {
				active, waiting = append(active, waiting[0]), waiting[1:]
			}
			crossings = crossings[:0]
			for _, e := range active {
				crossings = append(crossings, Crossing{e.start.X + (float64(row)+0.5-e.start.Y)*e.slope, e.rising})
			}
			if xs = a.AppendLimits(xs[:0], crossings); !yield(row, xs) {
				return
			}
			active = slices.DeleteFunc(active, func(e edge) bool { return e.lastRow == row })
		}
	}
}

// A Crossing is where a ring passes over a line, one way or the other.
type Crossing struct {
	At       float64
	Leftward bool
}

// AppendLimits appends the places, in order, at which a line with some crossings goes in and out of
// the area. It sorts the crossings.
func (a *Area) AppendLimits(limits []float64, crossings []Crossing) []float64 {
	slices.SortFunc(crossings, func(c, d Crossing) int { return cmp.Compare(c.At, d.At) })
	winding := 0
	for _, c := range crossings {
		before := winding
		if winding--; c.Leftward {
			winding += 2
		}
		if !a.Solid || before == 0 || winding == 0 {
			limits = append(limits, c.At)
		}
	}
	return limits
}

// An edge is a side of a ring, with the rows whose centres it passes.
type edge struct {
	start             Point
	slope             float64
	rising            bool
	firstRow, lastRow int
}

// edges lists the sides that pass any row, by their first.
func (a *Area) edges(rows int, place func(Point) Point) []edge {
	var edges []edge
	for _, ring := range a.Rings {
		previous := place(ring[len(ring)-1])
		for _, point := range ring {
			start, end := previous, place(point)
			rising := start.Y <= end.Y
			if previous = end; !rising {
				start, end = end, start
			}
			if first, past := CellAfter(start.Y, rows), CellAfter(end.Y, rows); first < past {
				edges = append(edges, edge{start, (end.X - start.X) / (end.Y - start.Y), rising, first, past - 1})
			}
		}
	}
	slices.SortFunc(edges, func(e, f edge) int { return e.firstRow - f.firstRow })
	return edges
}

// CellAfter is the first of a line of unit cells whose centre is at x or beyond, or cells if none is.
func CellAfter(x float64, cells int) int {
	if !(x > 0) {
		return 0
	}
	return int(math.Ceil(min(x, float64(cells)) - 0.5))
}
