package marks

import (
	"iter"
	"maps"
)

// A writer shows a reversing pen by blending, which is right where strokes cross. It is wrong in two
// places, which are put right here for every writer. Where a stroke retraces another, their soft
// edges do not cancel and leave a ghost: [Stack.Unreversed] takes such stretches out. And where one
// stroke joins the next, their round ends cancel and leave a hole: [Stack.Mended] sees to those.

const (
	// lookAhead is how many marks apart two may be and still cancel exactly. It bounds the memory.
	lookAhead = 1 << 15
	// mostWork bounds the pieces of track that are handled for a mark, on average.
	mostWork = 64
)

// Reverses reports whether any mark has a reversing pen.
func (d *Stack) Reverses() bool { return d.reverses }

// Unreversed gives the marks, bottom first, without what a reversing pen undid by retracing it.
// It ends before the first index for which more is false.
func (d *Stack) Unreversed(more func(index int) bool) iter.Seq[Mark] {
	return func(yield func(Mark) bool) {
		if !d.reverses {
			for i := 0; i < d.Len() && more(i) && yield(d.At(i)); i++ {
			}
			return
		}
		r := reversal{stack: d, tracks: NewTracks(GrainOf(d.bounds)), unpaired: map[footprint]int{}, fates: map[int]fate{}}
		for read := 0; r.next < d.Len() && more(r.next); r.next++ {
			for ; read < min(r.next+lookAhead, d.Len()); read++ {
				r.read(read)
			}
			if !r.give(yield) {
				return
			}
		}
	}
}

// A reversal reads ahead of the mark that it is to give next, to learn what becomes of it.
type reversal struct {
	stack *Stack
	next  int
	// Solid strokes go on tracks. Other marks are undone only by their like, and wait in unpaired.
	tracks   *Tracks
	unpaired map[footprint]int
	fates    map[int]fate
	// width is that of the last reversing pen.
	width float64
}

// A fate lists the stretches of a mark that are gone, and those of them that rubbed out paint.
type fate struct{ gone, erasing []Stretch }

func (r *reversal) read(index int) {
	mark := r.stack.At(index)
	if mark.Pen.Mode == Reverse {
		r.width = mark.Pen.Width
	}
	switch _, isArea := mark.Shape.(*Area); {
	case isArea || r.width > 0 && mark.Pen.Width > 2*r.width: // it may hide what would be undone
		r.forget(index)
	case r.tracks.work > mostWork*lookAhead:
		r.forget(index)
		r.tracks.work = 0
	case index%lookAhead == 0:
		r.forget(r.next)
		r.tracks.work = 0
	}
	switch {
	case mark.IsStroke() && !mark.IsDot() && mark.Pen.Gap == 0:
		r.tracks.Lay(index, mark, func(o Overlap) bool { return r.cancel(index, mark.Pen, o) })
	case mark.Pen.Mode == Reverse:
		r.pair(index, footprintOf(mark, r.tracks.grain))
	}
}

func (r *reversal) forget(first int) {
	if first > r.next { // all, and a new map is quicker than emptying a large one
		r.tracks.tracks, r.unpaired = map[trackKey]*track{}, map[footprint]int{}
		return
	}
	r.tracks.forget(first)
	maps.DeleteFunc(r.unpaired, func(_ footprint, index int) bool { return index < first })
}

func (r *reversal) cancel(index int, pen Pen, o Overlap) bool {
	under := r.stack.At(o.Owner).Pen
	if pen.Mode != Reverse || under.Mode == Erase || under.Color != pen.Color || o.Owner < r.next {
		return false
	}
	old, mine := r.fates[o.Owner], r.fates[index]
	old.gone, mine.gone = append(old.gone, o.Old), append(mine.gone, o.New)
	if under.Mode == Paint {
		mine.erasing = append(mine.erasing, o.New)
	}
	r.fates[o.Owner], r.fates[index] = old, mine
	return true
}

func (r *reversal) pair(index int, f footprint) {
	first, ok := r.unpaired[f]
	if !ok || first < r.next {
		r.unpaired[f] = index
		return
	}
	r.fates[first], r.fates[index] = fate{gone: []Stretch{{0, 1}}}, fate{gone: []Stretch{{0, 1}}}
	delete(r.unpaired, f)
}

// give yields what is left of the next mark, and reports whether more is wanted.
func (r *reversal) give(yield func(Mark) bool) bool {
	mark, its := r.stack.At(r.next), r.fates[r.next]
	delete(r.fates, r.next)
	for _, stretch := range its.erasing {
		eraser := mark.Part(stretch.From, stretch.To)
		if eraser.Pen.Mode = Erase; !yield(eraser) {
			return false
		}
	}
	for part := range mark.Without(its.gone, r.tracks.grain.Size) {
		if !yield(part) {
			return false
		}
	}
	return true
}

// A footprint is equal for marks that cover the same ground, whichever way they were drawn.
type footprint struct {
	pen                 Pen
	first, middle, last Point
	label               Label
}

func footprintOf(mark Mark, grain Grain) footprint {
	f := footprint{pen: mark.Pen, first: grain.Snap(mark.From), last: grain.Snap(mark.To)}
	if f.last.X < f.first.X || f.last.X == f.first.X && f.last.Y < f.first.Y {
		f.first, f.last = f.last, f.first
	}
	switch shape := mark.Shape.(type) {
	case *Arc:
		f.middle = grain.Snap(shape.At(0.5))
	case *Label:
		f.label = *shape
	}
	return f
}
