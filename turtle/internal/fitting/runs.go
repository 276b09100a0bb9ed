package fitting

import (
	"iter"
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// A Run is what a writer paints in one go: a label, an area, or lines and arcs that share a pen.
// It is never empty, and is good only until the next one is yielded.
type Run []marks.Mark

// Runs groups marks into runs of at most longest. If group is not nil, a run's marks also agree in
// what it gives. Dashes go on from the Phase of a run's first mark, and start afresh wherever the
// pen was lifted.
func (p *Page) Runs(all iter.Seq[marks.Mark], longest int, group func(marks.Mark) int) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		var run Run
		for mark := range all {
			if len(run) > 0 && (len(run) == longest || !p.canFollow(run, &mark) ||
				group != nil && group(run[0]) != group(mark)) {
				if !yield(run) {
					return
				}
				run = run[:0]
			}
			run = append(run, mark)
		}
		if len(run) > 0 {
			yield(run)
		}
	}
}

func (p *Page) canFollow(run Run, next *marks.Mark) bool {
	first, last := &run[0], &run[len(run)-1]
	switch {
	case first.Pen != next.Pen || !first.IsStroke() || !next.IsStroke():
		return false
	case next.Pen.Mode == marks.Reverse: // strokes that are painted together do not cancel
		return last.To == next.From && !last.IsDot() && !next.IsDot()
	}
	return first.Phase == 0 && next.Phase == 0 || p.Meet(last.To, next.From)
}

// VisibleMarks gives what a writer is to paint, bottom first, until it is [Page.Stopped].
func (p *Page) VisibleMarks() iter.Seq[marks.Mark] { return p.Mended(p.Remaining()) }

// Remaining gives the marks that were not undone, with the Phase of dashed ones. It cuts erasures
// down to the page, since nothing else keeps them near it.
func (p *Page) Remaining() iter.Seq[marks.Mark] {
	const checkEvery = 256 // marks
	visible := p.visible()
	return func(yield func(marks.Mark) bool) {
		var dashed marks.Mark // the last stroke, with the Phase at its end, if it had dashes
		for mark := range p.Unreversed(func(index int) bool { return index%checkEvery < checkEvery-1 || !p.Stopped() }) {
			if mark.Pen.Gap > 0 && mark.IsStroke() {
				if mark.Pen.Dash == dashed.Pen.Dash && mark.Pen.Gap == dashed.Pen.Gap && p.Meet(dashed.To, mark.From) {
					mark.Phase = dashed.Phase
				}
				dashed = mark
				dashed.Phase += mark.Length()
			} else if mark.IsStroke() {
				dashed.Pen.Gap = 0
			}
			if (mark.Pen.Mode != marks.Erase || cutDown(&mark, visible)) && !yield(mark) {
				return
			}
		}
	}
}

// cutDown shortens a line to the part that touches a box, and reports whether any of a mark does.
func cutDown(mark *marks.Mark, box marks.Box) bool {
	if mark.Shape != nil {
		bounds := mark.Bounds()
		if bounds.Size().Length() > 100*box.Size().Length() {
			mark.Pen.Dash, mark.Pen.Gap = 0, 0 // an arc this long would have endless dashes
		}
		return box.Overlaps(bounds)
	}
	enter, leave := box.Grown(min(mark.Pen.Width, 100*box.Size().Length())).Clip(mark.From, mark.To)
	if mark.Pen.Gap > 0 {
		mark.Phase += enter * mark.Length()
	}
	*mark = mark.Part(enter, leave)
	return enter <= leave
}

// Meet reports whether two points differ by no more than rounding error, as they do when a turtle
// goes away with its pen up and comes back.
func (p *Page) Meet(a, b marks.Point) bool {
	return (math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y))*p.Scale < 1e-9
}

// Strokes joins a run's lines and arcs into chains of points, in pixels, starting a new chain where
// the pen was lifted. A chain is good only until the next is yielded.
func (p *Page) Strokes(run Run) iter.Seq[[]marks.Point] {
	const tolerance = 0.03 // pixels
	return func(yield func([]marks.Point) bool) {
		chain := p.chain[:0]
		for i := range run {
			mark := &run[i]
			if len(chain) == 0 {
				chain = append(chain, p.Pixel(mark.From))
			}
			if arc, ok := mark.Shape.(*marks.Arc); ok {
				for _, point := range arc.Points(tolerance / p.Scale)[1:] {
					chain = append(chain, p.Pixel(point))
				}
			} else {
				chain = append(chain, p.Pixel(mark.To))
			}
			if i+1 == len(run) || !p.Meet(mark.To, run[i+1].From) {
				if p.chain = chain; !yield(chain) {
					return
				}
				chain = chain[:0]
			}
		}
	}
}
