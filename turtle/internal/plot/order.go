package plot

import (
	"math"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/marks"
)

// An entry is where the pen may come down on a path: either end of an open one, or any corner of a
// closed one.
type entry struct {
	at marks.Point
	// before counts the strokes of the path that come before it.
	path, before int
}

// order takes the path that is nearest to the pen, again and again, turning it to start there.
func order(paths []Path, at marks.Point, meter *observe.Meter) ([]Path, error) {
	var entries []entry
	for i, path := range paths {
		if !path.Closed() {
			entries = append(entries, entry{path[0].From, i, 0}, entry{path[len(path)-1].To, i, len(path)})
			continue
		}
		for before, stroke := range path {
			entries = append(entries, entry{stroke.From, i, before})
		}
	}
	tree, ordered := newTree(entries), make([]Path, len(paths))
	for i := range ordered {
		s := search{paths: paths, from: at, distance: math.Inf(1)}
		s.visit(tree)
		ordered[i] = paths[s.best.path].startingAt(s.best.before)
		paths[s.best.path], at = nil, ordered[i][len(ordered[i])-1].To
		if err := meter.Check(); err != nil {
			return nil, err
		}
	}
	return ordered, nil
}

func (p Path) startingAt(before int) Path {
	switch {
	case before == 0:
		return p
	case before < len(p):
		return slices.Concat(p[before:], p[:before])
	}
	slices.Reverse(p)
	for i, stroke := range p {
		p[i] = stroke.Part(1, 0)
	}
	return p
}

// A tree halves the box around some entries until there are few in each part.
type tree struct {
	box     marks.Box
	entries []entry  // in a leaf
	halves  [2]*tree // otherwise
	spent   bool     // every path in it has been taken
}

func newTree(entries []entry) *tree {
	const few = 8
	t := &tree{}
	for _, e := range entries {
		t.box = t.box.Union(marks.BoxOf(e.at))
	}
	middle, wide := t.box.Center(), t.box.Size().X > t.box.Size().Y
	lower := 0
	for i, e := range entries {
		if wide && e.at.X < middle.X || !wide && e.at.Y < middle.Y {
			entries[i], entries[lower] = entries[lower], e
			lower++
		}
	}
	if len(entries) <= few || lower == 0 || lower == len(entries) {
		t.entries = entries
	} else {
		t.halves = [2]*tree{newTree(entries[:lower]), newTree(entries[lower:])}
	}
	return t
}

// A search looks for the nearest entry to a path that is not nil, and clears out others as it goes.
type search struct {
	paths    []Path
	from     marks.Point
	best     entry
	distance float64
}

func (s *search) distanceTo(t *tree) float64 { return t.box.Nearest(s.from).Sub(s.from).Length() }

func (s *search) visit(t *tree) {
	if t.spent || s.distanceTo(t) >= s.distance {
		return
	}
	if near, far := t.halves[0], t.halves[1]; near != nil {
		if s.distanceTo(far) < s.distanceTo(near) {
			near, far = far, near
		}
		s.visit(near)
		s.visit(far)
		t.spent = near.spent && far.spent
		return
	}
	t.entries = slices.DeleteFunc(t.entries, func(e entry) bool { return s.paths[e.path] == nil })
	t.spent = len(t.entries) == 0
	for _, e := range t.entries {
		if distance := e.at.Sub(s.from).Length(); distance < s.distance {
			s.best, s.distance = e, distance
		}
	}
}
