// Package plot turns a drawing into the paths that a pen plotter or a cutter should follow.
//
// A picture can paint over its mistakes, and a plotter cannot. So [Make] takes out of each stroke
// what later erasures and fills hide (cover.go) and what later strokes retrace. Then, pen by pen, it
// joins what is left into as few paths as there can be (join.go), and goes from the end of each path
// to the nearest other (order.go).
package plot

import (
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/turtle/internal/fitting"
	"example.com/workbench/turtle/internal/marks"
)

// A Plan is all that a plotter is to do.
type Plan struct {
	Layers []Layer
	// Bounds encloses the ink.
	Bounds marks.Box
	// Drawn and Travelled are the steps with the pen down, and up between one path and the next.
	Drawn, Travelled float64
	// Labels and Fills count what was left out, and Discs the dots that are only outlined.
	Labels, Fills, Discs int
}

// A Layer is the work of one pen.
type Layer struct {
	Pen   marks.Pen
	Paths []Path
}

// A Path is lines and arcs, each of which starts exactly where the last ended.
type Path []marks.Mark

// Closed reports whether the path ends where it began, having gone somewhere.
func (p Path) Closed() bool { return p[0].From == p[len(p)-1].To && (len(p) > 1 || !p[0].IsDot()) }

// A planner holds the strokes that are still to be plotted, in the order in which they were drawn.
type planner struct {
	Plan
	page    *fitting.Page
	meter   *observe.Meter
	grain   marks.Grain
	strokes []marks.Mark
}

// Make plans the marks of a page. Its only errors are the meter's.
func Make(page *fitting.Page, meter *observe.Meter) (*Plan, error) {
	p := &planner{page: page, meter: meter, grain: marks.GrainOf(page.Bounds())}
	for _, stage := range []func() error{p.gather, p.dropHidden, p.dropRetraced, p.route} {
		if err := stage(); err != nil {
			return nil, err
		}
	}
	return &p.Plan, nil
}

// gather takes the page's marks, with dashes as strokes of their own. Whatever only hides others
// gets an erasing pen: fills, and ink of the paper's colour.
func (p *planner) gather() error {
	const bytesPerStroke = 1000 // over all the stages
	if err := p.meter.Reserve(int64(p.page.Len()), bytesPerStroke); err != nil {
		return err
	}
	p.strokes = make([]marks.Mark, 0, p.page.Len())
	width := 1.0 // of the last line, and so presumably of the pen that makes a dot
	for mark := range p.page.Remaining() {
		ink := p.page.Ink(mark.Pen)
		shows := mark.Pen.Mode != marks.Erase && mark.Pen.Color != p.page.Paper
		mark.Pen = marks.Pen{Color: mark.Pen.Color, Width: mark.Pen.Width}
		if _, isLabel := mark.Shape.(*marks.Label); isLabel {
			if shows {
				p.Labels++
			}
			continue
		}
		switch {
		case !shows:
			mark.Pen.Mode = marks.Erase
		case !mark.IsStroke():
			mark.Pen.Mode = marks.Erase
			p.Fills++
		case mark.IsDot():
			mark = p.dot(mark, width)
		default:
			width = mark.Pen.Width
		}
		if err := p.addDashes(mark, ink); err != nil {
			return err
		}
	}
	return p.meter.Check()
}

// dot gives a dot the pen of some width, and makes it a ring if that pen is too fine to cover it.
func (p *planner) dot(mark marks.Mark, width float64) marks.Mark {
	if radius := (mark.Pen.Width - width) / 2; radius > width/2 {
		p.Discs++
		p.strokes = append(p.strokes, marks.Mark{From: mark.From, To: mark.To, Pen: marks.Pen{Mode: marks.Erase, Width: mark.Pen.Width}})
		ring := &marks.Arc{Center: mark.From, Radii: marks.Point{X: radius, Y: radius}, Sweep: 360}
		mark.From, mark.To, mark.Shape = ring.At(0), ring.At(0), ring
	}
	mark.Pen.Width = width
	return mark
}

func (p *planner) addDashes(mark marks.Mark, ink fitting.Ink) error {
	length := mark.Length()
	if ink.Off == 0 || length == 0 {
		p.strokes = append(p.strokes, mark)
		return nil
	}
	for start := -ink.Into(mark.Phase); start < length; start += ink.On + ink.Off {
		if end := start + ink.On; end > 0 || start == 0 {
			p.strokes = append(p.strokes, mark.Part(max(start, 0)/length, min(end, length)/length))
		}
		if err := p.meter.Check(); err != nil {
			return err
		}
	}
	return nil
}

func (p *planner) dropHidden() error {
	covers := newCovers(p.page.Bounds(), p.grain.Size)
	kept := make([]marks.Mark, 0, len(p.strokes))
	for _, mark := range slices.Backward(p.strokes) {
		if mark.Pen.Mode == marks.Erase {
			covers.add(mark)
		} else {
			first := len(kept)
			kept = slices.AppendSeq(kept, mark.Without(covers.hidden(mark), p.grain.Size))
			slices.Reverse(kept[first:])
		}
		if err := p.meter.Check(); err != nil {
			return err
		}
	}
	slices.Reverse(kept)
	p.strokes = kept
	return nil
}

// dropRetraced leaves each stretch of a line or circle to the last stroke of a width that drew it.
func (p *planner) dropRetraced() error {
	tracks, gone := marks.NewTracks(p.grain), make([][]marks.Stretch, len(p.strokes))
	for i, mark := range p.strokes {
		tracks.Lay(i, mark, func(o marks.Overlap) bool {
			gone[o.Owner] = append(gone[o.Owner], o.Old)
			return false
		})
		if err := p.meter.Check(); err != nil {
			return err
		}
	}
	kept := make([]marks.Mark, 0, len(p.strokes))
	for i, mark := range p.strokes {
		kept = slices.AppendSeq(kept, mark.Without(gone[i], p.grain.Size))
	}
	p.strokes = kept
	return nil
}

// route makes a layer for each pen, in the order of their first use.
func (p *planner) route() error {
	var pens []marks.Pen
	byPen := map[marks.Pen][]*marks.Mark{}
	for i, mark := range p.strokes {
		if byPen[mark.Pen] == nil {
			pens = append(pens, mark.Pen)
		}
		byPen[mark.Pen] = append(byPen[mark.Pen], &p.strokes[i])
		p.Bounds = p.Bounds.Union(mark.Bounds())
	}
	at := marks.Point{X: p.Bounds.Min.X, Y: p.Bounds.Max.Y} // plotters rest at the top left
	for _, pen := range pens {
		paths, err := join(byPen[pen], p.grain, p.meter)
		if err == nil {
			paths, err = order(paths, at, p.meter)
		}
		if err != nil {
			return err
		}
		for i, path := range paths {
			if i > 0 || len(p.Layers) > 0 {
				p.Travelled += path[0].From.Sub(at).Length()
			}
			for _, mark := range path {
				p.Drawn, at = p.Drawn+mark.Length(), mark.To
			}
		}
		p.Layers = append(p.Layers, Layer{pen, paths})
	}
	return nil
}
