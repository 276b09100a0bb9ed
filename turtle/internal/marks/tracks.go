package marks

import (
	"math"
	"slices"
)

// Tracks finds where strokes retrace each other. A track is a whole straight line or ellipse, and
// knows which stroke of a width was laid last on each piece of it.
type Tracks struct {
	grain  Grain
	tracks map[trackKey]*track
	// work counts the pieces that have been handled.
	work int
}

// NewTracks makes Tracks with no strokes.
func NewTracks(grain Grain) *Tracks { return &Tracks{grain: grain, tracks: map[trackKey]*track{}} }

type trackKey struct {
	width float64
	// For a line, place is its slope and its distance from the middle, and radii is zero.
	place, radii Point
}

// A track keeps its pieces in order, in two stacks that meet where the last stroke was laid. A turtle
// seldom goes far between strokes, so few pieces have to move.
type track struct {
	direction     Point // of a line
	before, after []piece
}

// A piece runs from low to high on a track, along which its owner runs from start to end.
type piece struct {
	low, high, start, end float64
	owner                 int
}

func (p piece) between(low, high float64) piece { return piece{low, high, p.start, p.end, p.owner} }

func (p piece) stretch() Stretch {
	from, to := (p.low-p.start)/(p.end-p.start), (p.high-p.start)/(p.end-p.start)
	return Stretch{min(from, to), max(from, to)}
}

// An Overlap is where a new stroke lies on an older one.
type Overlap struct {
	Owner    int
	Old, New Stretch
}

// Lay puts a line or arc on its track, under the number owner, and calls meet for each overlap. The
// new stroke takes the place of the old one there, unless meet says that they cancel.
func (t *Tracks) Lay(owner int, mark Mark, meet func(Overlap) (cancel bool)) {
	key := trackKey{width: mark.Pen.Width}
	if arc, ok := mark.Shape.(*Arc); ok {
		key.place, key.radii = t.grain.Snap(arc.Center), Point{1 + t.grain.snap(arc.Radii.X), t.grain.snap(arc.Radii.Y)}
		crumb := t.grain.Size / max(arc.Radii.X, arc.Radii.Y) * (180 / math.Pi)
		for _, start := range [...]float64{arc.Start - 360, arc.Start, arc.Start + 360} {
			end := start + arc.Sweep
			t.lay(t.track(key, Point{}), piece{max(min(start, end), 0), min(max(start, end), 360), start, end, owner}, crumb, meet)
		}
		return
	}
	from, to, length := mark.From.Sub(t.grain.center), mark.To.Sub(t.grain.center), mark.Length()
	if length <= t.grain.Size {
		return
	}
	direction := to.Sub(from).Times(1 / length)
	if direction.Dot(Point{1, 0.317}) < 0 { // a line is the same both ways
		direction = direction.Times(-1)
	}
	const slopes = 1e4 // in a radian
	key.place = Point{bucket(math.Atan2(direction.Y, direction.X) * slopes), t.grain.snap(direction.Cross(from))}
	line := t.track(key, direction)
	start, end := from.Dot(line.direction), to.Dot(line.direction)
	t.lay(line, piece{min(start, end), max(start, end), start, end, owner}, t.grain.Size, meet)
}

func (t *Tracks) track(key trackKey, direction Point) *track {
	found := t.tracks[key]
	if found == nil {
		found = &track{direction: direction}
		t.tracks[key] = found
	}
	return found
}

func (t *Tracks) lay(on *track, laid piece, crumb float64, meet func(Overlap) bool) {
	if !(laid.high-laid.low > crumb) {
		return
	}
	push := func(stack *[]piece, p piece) {
		if p.high-p.low > crumb {
			*stack = append(*stack, p)
		}
	}
	pop := func(stack *[]piece) (top piece) {
		t.work++
		top, *stack = (*stack)[len(*stack)-1], (*stack)[:len(*stack)-1]
		return top
	}
	for len(on.before) > 0 && on.before[len(on.before)-1].high > laid.low {
		on.after = append(on.after, pop(&on.before))
	}
	for len(on.after) > 0 && on.after[len(on.after)-1].high <= laid.low {
		on.before = append(on.before, pop(&on.after))
	}
	from := laid.low
	for len(on.after) > 0 && on.after[len(on.after)-1].low < laid.high {
		old := pop(&on.after)
		low, high := max(old.low, laid.low), min(old.high, laid.high)
		push(&on.before, old.between(old.low, low))
		push(&on.after, old.between(high, old.high))
		if high-low > crumb && meet(Overlap{old.owner, old.between(low, high).stretch(), laid.between(low, high).stretch()}) {
			push(&on.before, laid.between(from, low))
			from = high
		}
	}
	push(&on.before, laid.between(from, laid.high))
}

// forget drops the strokes whose number is less than first.
func (t *Tracks) forget(first int) {
	isOld := func(p piece) bool { return p.owner < first }
	for key, on := range t.tracks {
		on.before, on.after = slices.DeleteFunc(on.before, isOld), slices.DeleteFunc(on.after, isOld)
		if len(on.before)+len(on.after) == 0 {
			delete(t.tracks, key)
		}
	}
}
