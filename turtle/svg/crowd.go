package svg

import (
	"iter"
	"math"

	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

// Each change of pen starts a path, and librsvg refuses a file of a million elements. So a drawing
// that changes pen more often than mostElements gives up a little: strokes that were drawn at about
// the same time are sorted by pen, and if few of them share one, similar pens become the same.
const (
	mostElements = 500_000
	largestBatch = 1 << 15
)

func isCrowded(page *fitting.Page) bool {
	if page.Len() <= mostElements {
		return false
	}
	elements := 0
	for range page.Runs(page.Marks(0), longestPath, nil) {
		if elements++; elements > mostElements {
			return true
		}
	}
	return false
}

// sortedByPen sorts painted strokes in batches, each just long enough to have perPen for every pen.
func sortedByPen(all iter.Seq[marks.Mark], perPen int) iter.Seq[marks.Mark] {
	return func(yield func(marks.Mark) bool) {
		b := batch{pens: map[marks.Pen]int{}}
		for mark := range all {
			if !mark.IsStroke() || mark.Pen.Mode != marks.Paint {
				if !b.flush(yield) || !yield(mark) {
					return
				}
				continue
			}
			if b.add(mark); len(b.marks) == largestBatch {
				b.coarsen()
			} else if len(b.marks) < perPen*len(b.pens) {
				continue
			}
			if !b.flush(yield) {
				return
			}
		}
		b.flush(yield)
	}
}

type batch struct {
	marks []marks.Mark
	// pens gives each pen's place in byPen, which lists the indexes of its marks.
	pens  map[marks.Pen]int
	byPen [][]int
}

func (b *batch) add(mark marks.Mark) {
	place, ok := b.pens[mark.Pen]
	if !ok {
		place = len(b.byPen)
		b.pens[mark.Pen], b.byPen = place, append(b.byPen, nil)
	}
	b.byPen[place] = append(b.byPen[place], len(b.marks))
	b.marks = append(b.marks, mark)
}

func (b *batch) reset() {
	if len(b.marks) > 0 {
		*b = batch{marks: b.marks[:0], pens: map[marks.Pen]int{}}
	}
}

// coarsen rounds colours to sixteen levels a channel, and widths to within a fifth.
func (b *batch) coarsen() {
	level := func(channel uint8) uint8 { return uint8((int(channel) + 8) / 17 * 17) }
	all := b.marks
	b.reset()
	for _, mark := range all {
		color := mark.Pen.Color
		mark.Pen.Color = marks.Color{R: level(color.R), G: level(color.G), B: level(color.B)}
		mark.Pen.Width = math.Exp2(math.Round(2*math.Log2(mark.Pen.Width)) / 2)
		b.add(mark)
	}
}

// flush reports whether yield wants more.
func (b *batch) flush(yield func(marks.Mark) bool) bool {
	defer b.reset()
	for _, indexes := range b.byPen {
		for _, index := range indexes {
			mark := b.marks[index]
			mark.Order = b.marks[0].Order // or a replay would split the paths again
			if !yield(mark) {
				return false
			}
		}
	}
	return true
}
