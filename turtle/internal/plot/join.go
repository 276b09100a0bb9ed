package plot

import (
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/marks"
)

// A graph has a corner wherever strokes end, and an edge for each stroke.
//
// A path has to end at each corner with an odd number of edges, and need end nowhere else. So those
// corners get one more edge each, to a hub that stands for lifting the pen. Then every corner is even,
// and each connected piece has a round trip through all its edges, which Hierholzer's method finds.
type graph struct {
	grain   marks.Grain
	corners map[marks.Point]*corner
	all     []*corner // in the order that they were made
}

type corner struct {
	at    marks.Point
	edges []*edge
}

type edge struct {
	stroke   *marks.Mark // nil for an edge to the hub
	from, to *corner
	taken    bool
}

// join links strokes into as few paths as take each once.
func join(strokes []*marks.Mark, grain marks.Grain, meter *observe.Meter) (paths []Path, err error) {
	g := graph{grain: grain, corners: make(map[marks.Point]*corner, len(strokes))}
	for _, stroke := range strokes {
		if !stroke.IsDot() {
			link(stroke, g.corner(stroke.From), g.corner(stroke.To))
		}
		if err := meter.Check(); err != nil {
			return nil, err
		}
	}
	for _, stroke := range strokes {
		if stroke.IsDot() && g.corners[grain.Snap(stroke.From)] == nil { // or the pen touches there anyway
			link(stroke, g.corner(stroke.From), g.corner(stroke.From))
		}
	}
	hub := &corner{}
	for _, c := range g.all {
		if len(c.edges)%2 == 1 {
			link(nil, hub, c)
		}
	}
	for _, start := range append([]*corner{hub}, g.all...) {
		paths = appendTrip(paths, start)
	}
	return paths, meter.Check()
}

func (g *graph) corner(at marks.Point) *corner {
	key := g.grain.Snap(at)
	c := g.corners[key]
	if c == nil {
		c = &corner{at: at}
		g.corners[key], g.all = c, append(g.all, c)
	}
	return c
}

func link(stroke *marks.Mark, from, to *corner) {
	e := &edge{stroke: stroke, from: from, to: to}
	from.edges = append(from.edges, e)
	to.edges = append(to.edges, e)
}

// take gives the first edge that is left, and the corner at its other end.
func (c *corner) take() (*edge, *corner) {
	for len(c.edges) > 0 {
		e := c.edges[0]
		if c.edges = c.edges[1:]; e.taken {
			continue
		}
		if e.taken = true; e.from == c {
			return e, e.to
		}
		return e, e.from
	}
	return nil, nil
}

// appendTrip walks on until it is stuck, then backs up, and sets out again from any corner that has
// edges left. The edges that it backs over make the round trip, last first.
func appendTrip(paths []Path, start *corner) []Path {
	type step struct {
		by *edge
		to *corner
	}
	var path Path
	for walk := []step{{nil, start}}; len(walk) > 0; {
		last := walk[len(walk)-1]
		if by, to := last.to.take(); by != nil {
			walk = append(walk, step{by, to})
			continue
		}
		if walk = walk[:len(walk)-1]; last.by != nil && last.by.stroke != nil {
			path = append(path, last.by.arrivingAt(last.to))
		} else if len(path) > 0 {
			slices.Reverse(path)
			paths, path = append(paths, path), nil
		}
	}
	return paths
}

func (e *edge) arrivingAt(end *corner) marks.Mark {
	stroke := *e.stroke
	if stroke.From, stroke.To = e.from.at, e.to.at; end != e.to {
		return stroke.Part(1, 0)
	}
	return stroke
}
