package diagram

import (
	"cmp"
	"math"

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
	snapshot *env.Snapshot
	gutter   float64
	// frames and objects hold, by ID, the rectangle at which arrows to each should end.
	frames, objects map[int]figure.Rect
	obstacles       []figure.Rect
	pointers        []pointer
}

// A pointer is an arrow that has yet to find its way.
type pointer struct {
	from figure.Point
	// exits are the directions in which it may leave the box that it starts in, best first.
	exits []direction
	// It goes to one of these IDs; the other is zero.
	object, frame int
}

// Draw gives the environment diagram of a moment.
func Draw(moment Moment) *figure.Figure {
	l := place(&moment.Snapshot, place(&moment.Snapshot, minGutter).gutterNeeded())
	l.drawPointers()
	l.addCaption(moment.Caption)
	if moment.Truncated {
		l.Footnote(truncatedNotice)
	}
	return l.Figure
}

// place lays out everything but the pointers' arrows.
func place(snapshot *env.Snapshot, gutter float64) *layout {
	l := &layout{
		Figure: &figure.Figure{Title: "Environment diagram"}, snapshot: snapshot, gutter: gutter,
		frames: map[int]figure.Rect{}, objects: map[int]figure.Rect{},
	}
	l.placeFrames()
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

func (l *layout) target(p pointer) figure.Rect {
	if p.frame != 0 {
		return l.frames[p.frame]
	}
	return l.objects[p.object]
}

// drawPointers routes the short arrows first, so that they are straight and the long ones give way.
func (l *layout) drawPointers() {
	router := newRouter(l.Bounds(), l.obstacles, len(l.pointers))
	for _, short := range [...]bool{true, false} {
		for _, p := range l.pointers {
			target, color := l.target(p), figure.Ink
			if p.frame != 0 {
				color = figure.Blue
			}
			distance := distanceTo(p.from, target)
			if (distance <= l.gutter+gap*2) != short || p.frame != 0 && distance > farAway {
				continue
			}
			l.Arrow(figure.Style{Stroke: color, Width: 1.2, Radius: grid / 2}, router.route(p.from, p.exits, target)...)
		}
	}
}

func distanceTo(p figure.Point, r figure.Rect) float64 {
	return max(r.X-p.X, p.X-r.Right(), 0) + max(r.Y-p.Y, p.Y-r.Bottom(), 0)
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
// written out instead, behind a mark that says where to look.
func (l *layout) nearby(value env.Ref, at figure.Point) env.Ref {
	if box, placed := l.objects[value.Object]; placed && distanceTo(at, box) > farAway {
		return env.Ref{Text: "↑" + cmp.Or(value.Text, "above")}
	}
	return value
}

// snap rounds a length up to the grid.
func snap(length float64) float64 { return math.Ceil(length/grid) * grid }
