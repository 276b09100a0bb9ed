// Package marks stores what a turtle has drawn.
//
// A [Stack] holds the marks, bottom first. A [Mark] is a straight line or, less often, a
// [Shape]: an [Arc], a [Label] or an [Area]. Coordinates are turtle steps with y upwards, and
// angles are degrees clockwise from up. Each mark remembers the source text that drew it.
//
// Most marks go on top, but a fill slides in under the lines around it. So a reader that follows a
// drawing as it grows asks [Stack.Unchanged] how many of the marks that it holds are still good,
// and reads the rest with [Stack.Marks].
package marks

import (
	"iter"
	"sort"

	"example.com/workbench/source"
)

// A Stack belongs to one goroutine while it changes. The zero Stack is empty, on black.
type Stack struct {
	background Color
	records    chunked[record]
	pens       chunked[Pen]
	shapes     chunked[Shape]
	sources    []source.Span
	sourceIDs  map[source.Span]int32
	bounds     Box
	reverses   bool

	revision Revision
	// history lists the changes that no later one has undercut, so both fields rise along it.
	history []change
}

// A record is a Mark as it is stored: 48 bytes, and no pointer for the collector to follow.
type record struct {
	from, to           Point
	pen, source, shape int32 // indexes into the Stack's tables; shape is noShape for a line
	order              int32
}

const noShape = -1

// A Revision counts the changes to a Stack. It never goes down, and zero is before them all.
type Revision uint64

// A change disturbed the marks from an index up. Adding a mark on top disturbs none.
type change struct {
	revision Revision
	index    int
}

// Revision is the drawing's present revision.
func (d *Stack) Revision() Revision { return d.revision }

// Len is the number of marks.
func (d *Stack) Len() int { return d.records.len }

// Bounds encloses the ink, with the width of pens and the extent of labels. It leaves out erasures
// and open areas, which should not widen a picture.
func (d *Stack) Bounds() Box { return d.bounds }

// Background is the colour under the marks.
func (d *Stack) Background() Color { return d.background }

// SetBackground changes the colour under the marks, and with it the colour of every erasure.
func (d *Stack) SetBackground(color Color) {
	if color != d.background {
		d.background = color
		d.revision++
	}
}

// Clear removes every mark.
func (d *Stack) Clear() {
	if d.Len() > 0 {
		*d = Stack{background: d.background, revision: d.revision + 1}
		d.history = []change{{d.revision, 0}}
	}
}

// Add puts a mark on top.
func (d *Stack) Add(mark Mark) { d.Insert(d.Len(), mark) }

// Insert puts marks above the first index marks and below the rest. It sets their Order.
func (d *Stack) Insert(index int, added ...Mark) {
	d.revision++
	if index < d.Len() {
		lower := sort.Search(len(d.history), func(i int) bool { return d.history[i].index >= index })
		d.history = append(d.history[:lower], change{d.revision, index})
	}
	for _, mark := range added {
		d.records.add(record{
			from: mark.From, to: mark.To, order: int32(d.Len()),
			pen: d.penID(mark.Pen), source: d.sourceID(mark.Source), shape: d.shapeID(mark.Shape),
		})
		d.enclose(mark)
		d.reverses = d.reverses || mark.Pen.Mode == Reverse
	}
	d.records.sink(len(added), index)
}

func (d *Stack) enclose(mark Mark) {
	if mark.Shape == nil && d.bounds.holds(mark.From, mark.Pen.Width/2) && d.bounds.holds(mark.To, mark.Pen.Width/2) {
		return // as most strokes of a large drawing do
	}
	if area, ok := mark.Shape.(*Area); mark.Pen.Mode != Erase && (!ok || !area.Open) {
		d.bounds = d.bounds.Union(mark.Bounds())
	}
}

func (d *Stack) penID(pen Pen) int32 {
	if d.pens.len == 0 || *d.pens.at(d.pens.len - 1) != pen {
		d.pens.add(pen)
	}
	return int32(d.pens.len - 1)
}

func (d *Stack) shapeID(shape Shape) int32 {
	if shape == nil {
		return noShape
	}
	d.shapes.add(shape)
	return int32(d.shapes.len - 1)
}

func (d *Stack) sourceID(span source.Span) int32 {
	id, ok := d.sourceIDs[span]
	if !ok {
		if d.sourceIDs == nil {
			d.sourceIDs = map[source.Span]int32{}
		}
		id = int32(len(d.sources))
		d.sources = append(d.sources, span)
		d.sourceIDs[span] = id
	}
	return id
}

// At gives the mark with index marks below it.
func (d *Stack) At(index int) Mark {
	r := d.records.at(index)
	mark := Mark{
		From: r.from, To: r.to, Order: int(r.order),
		Pen: *d.pens.at(int(r.pen)), Source: d.sources[r.source],
	}
	if r.shape != noShape {
		mark.Shape = *d.shapes.at(int(r.shape))
	}
	return mark
}

// Marks gives the marks above the first skip, bottom first.
func (d *Stack) Marks(skip int) iter.Seq[Mark] {
	return func(yield func(Mark) bool) {
		for i := skip; i < d.Len() && yield(d.At(i)); i++ {
		}
	}
}

// Pens gives the pens of the marks, some of them many times.
func (d *Stack) Pens() iter.Seq[Pen] {
	return func(yield func(Pen) bool) {
		for i := 0; i < d.pens.len && yield(*d.pens.at(i)); i++ {
		}
	}
}

// Labels gives the marks' labels, without the cost of reading every stroke.
func (d *Stack) Labels() iter.Seq[*Label] {
	return func(yield func(*Label) bool) {
		for i := range d.shapes.len {
			if label, ok := (*d.shapes.at(i)).(*Label); ok && !yield(label) {
				return
			}
		}
	}
}

// Touching gives the marks whose bounds overlap a box, bottom first, with their indexes.
func (d *Stack) Touching(box Box) iter.Seq2[int, Mark] {
	return func(yield func(int, Mark) bool) {
		for i := range d.Len() {
			r := d.records.at(i)
			if r.shape == noShape && box.misses(r.from, r.to, d.pens.at(int(r.pen)).Width/2) {
				continue
			}
			if mark := d.At(i); box.Overlaps(mark.Bounds()) && !yield(i, mark) {
				return
			}
		}
	}
}

// Unchanged takes the Revision and Len that a reader last saw, and says how many of those marks are
// still at the bottom of the drawing: all of them if marks were only added, none after a Clear.
func (d *Stack) Unchanged(since Revision, held int) int {
	next := sort.Search(len(d.history), func(i int) bool { return d.history[i].revision > since })
	if next == len(d.history) {
		return held
	}
	return min(held, d.history[next].index)
}
