package fitting

import (
	"hash/maphash"
	"iter"
	"math"

	"example.com/workbench/turtle/internal/marks"
)

// A Run is what a writer paints in one go: a label, an area, or lines and arcs that share a pen.
// It is never empty, and is good only until the next one is yielded.
type Run []marks.Mark

// Runs groups marks into runs of at most longest. If group is not nil, a run's marks also agree in
// what it gives.
func Runs(all iter.Seq[marks.Mark], longest int, group func(marks.Mark) int) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		var run Run
		for mark := range all {
			if len(run) > 0 && (len(run) == longest || !canFollow(&run[0], &mark) ||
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

func canFollow(first, next *marks.Mark) bool {
	return first.Pen == next.Pen && first.IsStroke() && next.IsStroke()
}

// VisibleMarks gives what there is to see, bottom first. It leaves out what was undone, and cuts
// erasures down to the page, since nothing else keeps them near it.
func (p *Page) VisibleMarks() iter.Seq[marks.Mark] {
	undone, visible := p.undone(), p.visible()
	return func(yield func(marks.Mark) bool) {
		for i := range p.Len() {
			mark := p.At(i)
			switch {
			case mark.Pen.Mode == marks.Reverse && undone[i]:
				continue
			case mark.Pen.Mode == marks.Erase && !cutDown(&mark, visible):
				continue
			}
			if !yield(mark) {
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
	mark.From, mark.To = marks.Between(mark.From, mark.To, enter), marks.Between(mark.From, mark.To, leave)
	return enter <= leave
}

// undone finds the reversing marks that cancel in pairs. Blending them twice would leave a ghost
// along their soft edges. It gives nil if there are no reversing marks.
func (p *Page) undone() []bool {
	var undone []bool
	unpaired, seed := map[uint64]int32{}, maphash.MakeSeed()
	for i := range p.Len() {
		mark := p.At(i)
		if mark.Pen.Mode != marks.Reverse {
			continue
		}
		if undone == nil {
			undone = make([]bool, p.Len())
		}
		key := maphash.Comparable(seed, p.footprintOf(mark))
		if first, ok := unpaired[key]; ok {
			undone[first], undone[i] = true, true
			delete(unpaired, key)
		} else {
			unpaired[key] = int32(i)
		}
	}
	return undone
}

// A footprint is equal for marks that cover the same pixels, whichever way they were drawn.
type footprint struct {
	pen                 marks.Pen
	first, middle, last marks.Point
	label               marks.Label
}

func (p *Page) footprintOf(mark marks.Mark) footprint {
	rounded := func(at marks.Point) marks.Point {
		const parts = 101 // of a pixel; odd, and offset, so that round numbers are not on the brink
		at = p.Pixel(at).Times(parts)
		return marks.Point{X: math.Floor(at.X + 0.317), Y: math.Floor(at.Y + 0.317)}
	}
	f := footprint{pen: mark.Pen, first: rounded(mark.From), last: rounded(mark.To)}
	if f.last.X < f.first.X || f.last.X == f.first.X && f.last.Y < f.first.Y {
		f.first, f.last = f.last, f.first
	}
	switch shape := mark.Shape.(type) {
	case *marks.Arc:
		f.middle = rounded(shape.At(0.5))
	case *marks.Label:
		f.label = *shape
	}
	return f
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
