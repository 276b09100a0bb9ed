package flood

import "example.com/workbench/turtle/internal/marks"

// longestStretch bounds the quadratic worst case of simplify.
const longestStretch = 4096

// A loosePoint is one that an outline need only pass within slack of.
type loosePoint struct {
	marks.Point
	slack float64
}

// simplify keeps the ends of a chain and few of the points between, by the method of Ramer, Douglas
// and Peucker: a straight line stands for a stretch, unless some point is too far from it, in which
// case the stretch is split at the farthest.
func simplify(chain []loosePoint) []marks.Point {
	kept := []marks.Point{chain[0].Point}
	first, ends := 0, []int{len(chain) - 1}
	for len(ends) > 0 {
		last := ends[len(ends)-1]
		if last-first > longestStretch {
			ends = append(ends, first+longestStretch)
		} else if split := farthest(chain[first : last+1]); split > 0 {
			ends = append(ends, first+split)
		} else {
			kept = append(kept, chain[last].Point)
			first, ends = last, ends[:len(ends)-1]
		}
	}
	return kept
}

// farthest is the index of the point that most exceeds its slack from the line between a stretch's
// ends, or 0 if none does.
func farthest(stretch []loosePoint) (index int) {
	from, to, worst := stretch[0].Point, stretch[len(stretch)-1].Point, 0.0
	for i := 1; i < len(stretch)-1; i++ {
		p := stretch[i]
		miss := nearestOnLine(from, to, p.Point).Sub(p.Point)
		if excess := miss.Dot(miss) - p.slack*p.slack; excess > worst {
			index, worst = i, excess
		}
	}
	return index
}
