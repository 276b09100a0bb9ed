package diagram

import (
	"math"
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
)

// Sizes in pixels. Every edge of a box, and every dot that an arrow starts from, is on the grid.
const (
	grid      = 12.0
	rowHeight = 2 * grid
	padding   = grid * 2 / 3
	// The gutter parts the frames from the objects. It widens for the arrows that run along it.
	minGutter = 4 * grid
	maxGutter = 14 * grid
	// gap parts two objects, and is just wide enough for an arrow to turn in.
	gap = 3 * grid
	// pageWidth is how far objects reach from the frames before a list goes on in a new row.
	pageWidth = 54 * grid
	dotRadius = 3
	// farAway is the distance beyond which following an arrow is harder than looking for a name.
	farAway        = 100 * grid
	captionColumns = 88
)

// A layout is a diagram in the making. The frames' right edges are at X = 0.
type layout struct {
	*figure.Figure
	moment *Moment
	labels map[int]string
	gutter float64
	// frames and objects hold, by ID, the rectangle at which arrows to each should end.
	frames, objects map[int]figure.Rect
	// places holds the row of each variable, and the cell of each item of a pair or vector.
	places    map[env.Place]figure.Rect
	obstacles []figure.Rect
	pointers  []pointer
}

// A pointer is an arrow that has yet to find its way.
type pointer struct {
	from figure.Point
	// exits are the directions in which it may leave the box that it starts in, best first.
	exits []direction
	// It goes to one of these; the others are zero.
	object, frame int
	place         *env.Place
}

// Draw gives the environment diagram of a moment.
func Draw(moment Moment) *figure.Figure {
	moment.capBindings()
	l := arrange(&moment, arrange(&moment, minGutter).gutterNeeded())
	l.drawPointers()
	l.addCalls()
	l.addCaption(moment.Caption)
	for _, notice := range moment.notices() {
		l.Footnote(notice)
	}
	return l.Figure
}

// capBindings bounds the height of a table, and with it the work of routing.
func (m *Moment) capBindings() {
	capped := func(bindings []env.Binding) []env.Binding {
		m.Truncated = m.Truncated || len(bindings) > env.MaxSnapshotItems
		return bindings[:min(len(bindings), env.MaxSnapshotItems)]
	}
	m.Frames, m.Procedures = slices.Clone(m.Frames), capped(m.Procedures)
	for i := range m.Frames {
		m.Frames[i].Bindings = capped(m.Frames[i].Bindings)
	}
}

// arrange lays out everything but the pointers' arrows.
func arrange(moment *Moment, gutter float64) *layout {
	l := &layout{
		Figure: &figure.Figure{Title: "Environment diagram"}, moment: moment, labels: moment.labels(), gutter: gutter,
		frames: map[int]figure.Rect{}, objects: map[int]figure.Rect{}, places: map[env.Place]figure.Rect{},
	}
	l.placeFrames()
	l.pointers = slices.DeleteFunc(l.pointers, func(p pointer) bool { return l.target(p) == figure.Rect{} })
	return l
}

// gutterNeeded gives a lane to each target that an arrow from beside the gutter must go up or down to.
func (l *layout) gutterNeeded() float64 {
	lanes := map[figure.Rect]bool{}
	for _, p := range l.pointers {
		target := l.target(p)
		if (p.from.Y < target.Y || p.from.Y > target.Bottom()) && (p.from.X < 0 || p.frame != 0) {
			lanes[target] = true
		}
	}
	return min(minGutter+float64(len(lanes))*grid, maxGutter)
}

// target is the zero Rect if what the pointer goes to is not drawn.
func (l *layout) target(p pointer) figure.Rect {
	switch {
	case p.frame != 0:
		return l.frames[p.frame]
	case p.place != nil:
		key := *p.place
		key.Text = ""
		return l.places[key]
	}
	return l.objects[p.object]
}

// drawPointers routes the short arrows first, so that they are straight and the long ones give way.
func (l *layout) drawPointers() {
	router := newRouter(l.Bounds(), l.obstacles, len(l.pointers))
	for _, short := range [...]bool{true, false} {
		for _, p := range l.pointers {
			target, style := l.target(p), figure.Style{Stroke: figure.Ink, Width: 1.2, Radius: grid / 2}
			if p.frame != 0 {
				style.Stroke = figure.Blue
			} else if p.place != nil {
				style.Stroke, style.Dashed = figure.Purple, true
			}
			distance := distanceTo(p.from, target)
			if (distance <= l.gutter+gap*2) != short || p.frame != 0 && distance > farAway {
				continue
			}
			l.Arrow(style, router.route(p.from, p.exits, target)...)
		}
	}
}

func distanceTo(p figure.Point, r figure.Rect) float64 {
	return max(r.X-p.X, p.X-r.Right(), 0) + max(r.Y-p.Y, p.Y-r.Bottom(), 0)
}

// addCalls puts the calls in progress in a box under the frames.
func (l *layout) addCalls() {
	if len(l.moment.Calls) == 0 {
		return
	}
	bounds := l.Bounds()
	top := figure.Point{X: bounds.X + padding, Y: bounds.Bottom() + frameGap + rowHeight/2}
	written := l.Text(top, callsTitle, titleFont())
	for i, line := range callLines(l.moment.Calls) {
		at := figure.Point{X: top.X, Y: top.Y + rowHeight + float64(i)*lineHeight}
		for part, color := range [...]figure.Color{figure.Blue, figure.Ink, figure.Orange} {
			room := l.Text(at, line[part], figure.Font{Size: 12, Color: color})
			written, at.X = figure.Around(written, room), room.Right()
		}
	}
	l.Box(written.Grow(padding), figure.Style{Stroke: figure.Gray, Fill: figure.Paper, Radius: 3})
}

func (l *layout) addCaption(caption string) {
	var font figure.Font
	bounds, lines := l.Bounds(), figure.Wrap(caption, captionColumns)
	for i, line := range lines {
		l.Text(figure.Point{X: bounds.X, Y: bounds.Y - grid/2 - float64(len(lines)-i)*(font.Height()+2)}, line, font)
	}
}

// point starts an arrow from a dot to an object.
func (l *layout) point(from figure.Point, object int, exits ...direction) {
	l.Dot(from, dotRadius, figure.Ink)
	l.pointers = append(l.pointers, pointer{from: from, exits: exits, object: object})
}

// nearby gives value as it should be drawn at a point. An object that is already drawn far away is
// named or written out instead, behind a mark that says where to look. It shortens the text to a limit.
func (l *layout) nearby(value env.Ref, at figure.Point, limit int) env.Ref {
	box, placed := l.objects[value.Object]
	switch isFar := placed && distanceTo(at, box) > farAway; {
	case isFar && l.labels[value.Object] != "":
		return env.Ref{Text: "↑" + l.labels[value.Object]}
	case isFar && value.Text != "":
		value = env.Ref{Text: "↑" + value.Text}
	}
	value.Text = figure.Clip(value.Text, limit)
	return value
}

// snap rounds a length up to the grid.
func snap(length float64) float64 { return math.Ceil(length/grid) * grid }
