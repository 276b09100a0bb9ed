package diagram

import (
	"cmp"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
)

const (
	frameIndent   = 3 * grid
	frameGap      = 2 * grid
	minFrameWidth = 11 * grid
	maxValue      = 28 // characters
)

// A table is a frame or the table of procedures, as it stands in the column.
type table struct {
	id           int // zero for the procedures
	title, state string
	bindings     []env.Binding
	indent       float64
}

func (l *layout) placeFrames() {
	tables := l.descendants(0, 0)
	if len(l.moment.Procedures) > 0 {
		tables = append(tables, table{title: tableTitle, bindings: l.moment.Procedures})
	}
	var width, y float64
	for _, t := range tables {
		width = max(width, t.indent+l.widthOf(t))
	}
	for _, t := range tables {
		box := l.drawTable(t, figure.Rect{X: t.indent - width, Y: y, W: width - t.indent})
		l.obstacles = append(l.obstacles, box)
		y = box.Bottom() + frameGap
		if t.id != 0 {
			l.frames[t.id] = box
			l.pointToParent(t.id)
		}
	}
}

// descendants lists the frames under a parent, each before its own children. An only child is not
// indented, so a long chain of frames stays narrow.
func (l *layout) descendants(parent int, indent float64) []table {
	var children []int
	for _, id := range l.moment.frameOrder() {
		if l.moment.shownAncestor(id) == parent {
			children = append(children, id)
		}
	}
	if len(children) > 1 && parent != 0 {
		indent += frameIndent
	}
	var tables []table
	for _, id := range children {
		frame, title := l.moment.Frames[id-1], l.moment.frameTitle(id)
		if l.moment.hidden[frame.Parent] {
			title += ", parent " + l.moment.frameName(frame.Parent)
		}
		tables = append(tables, table{id, title, l.moment.frameState(id), frame.Bindings, indent})
		tables = append(tables, l.descendants(id, indent)...)
	}
	return tables
}

func titleFont() figure.Font { return figure.Font{Bold: true} }

func noteFont(color figure.Color) figure.Font { return figure.Font{Size: 11, Color: color} }

// nameWidth is the width of the column of names.
func (t table) nameWidth() (width float64) {
	for _, binding := range t.bindings {
		width = max(width, figure.Font{}.Width(nameLabel(binding)))
	}
	return width
}

func (l *layout) widthOf(t table) float64 {
	var values float64
	for _, binding := range t.bindings {
		switch {
		case binding.Place != nil:
			values = max(values, figure.Font{}.Width(placeLabel(binding))+2*grid)
		case binding.Value.Object == 0:
			values = max(values, figure.Font{}.Width(figure.Clip(binding.Value.Text, maxValue)))
		case l.labels[binding.Value.Object] != "" && t.id > 1: // it may be too far away for an arrow
			values = max(values, figure.Font{}.Width("↑"+l.labels[binding.Value.Object]))
		}
	}
	heading := titleFont().Width(t.title) + grid + noteFont("").Width(t.state)
	return max(minFrameWidth, snap(2*padding+max(heading, t.nameWidth()+max(values, 2*grid))))
}

func nameLabel(binding env.Binding) string { return figure.Clip(binding.Name, maxName) + ": " }

func placeLabel(binding env.Binding) string {
	return "place " + figure.Clip(cmp.Or(binding.Place.Name, binding.Place.Text), maxValue)
}

// drawTable draws a table, and the objects that its names are the first to reach. Each binding's
// row is as high as those objects. It gives box with its height filled in.
func (l *layout) drawTable(t table, box figure.Rect) figure.Rect {
	style := t.style()
	title := figure.Point{X: box.X + padding, Y: box.Y + rowHeight/2}
	l.Text(title, t.title, titleFont())
	stateFont := noteFont(style.Stroke)
	stateFont.Align = figure.End
	l.Text(figure.Point{X: -padding, Y: title.Y}, t.state, stateFont)

	y := box.Y + rowHeight
	if len(t.bindings) > 0 {
		l.Line(figure.Style{Stroke: style.Stroke, Width: 0.5}, figure.Point{X: box.X, Y: y}, figure.Point{Y: y})
	}
	valueX, spacing := title.X+t.nameWidth(), 0.0
	for _, binding := range t.bindings {
		if l.isUnplaced(binding.Value.Object) || binding.Place != nil && l.isUnplaced(binding.Place.Object) {
			y += spacing
		}
		l.places[env.Place{Frame: t.id, Name: binding.Name}] = figure.Rect{X: box.X, Y: y, W: box.W, H: rowHeight}
		l.Text(figure.Point{X: title.X, Y: y + rowHeight/2}, nameLabel(binding), figure.Font{})
		if binding.Place != nil {
			y, spacing = l.drawPlace(binding, valueX, y)
		} else {
			y, spacing = l.drawValue(binding.Value, valueX, y)
		}
	}
	box.H = y - box.Y
	l.Box(box, style)
	return box
}

// drawValue draws the value of the binding whose row starts at top. It gives the bottom of the row,
// and the space to leave if the next row has objects too.
func (l *layout) drawValue(value env.Ref, x, top float64) (bottom, spacing float64) {
	middle := top + rowHeight/2
	if value = l.nearby(value, figure.Point{X: x, Y: middle}, maxValue); value.Object == 0 {
		var font figure.Font
		l.Text(figure.Point{X: x, Y: middle}, font.Fit(value.Text, -x-padding), font)
		return top + rowHeight, 0
	}
	l.point(figure.Point{X: snap(x + dotRadius), Y: middle}, value.Object, east)
	return l.placeBeside(value.Object, top)
}

// drawPlace is drawValue for a name that stands for a place.
func (l *layout) drawPlace(binding env.Binding, x, top float64) (bottom, spacing float64) {
	middle := top + rowHeight/2
	written := l.Text(figure.Point{X: x, Y: middle}, placeLabel(binding), figure.Font{Color: figure.Purple})
	from := figure.Point{X: snap(written.Right() + 2*dotRadius), Y: middle}
	l.Dot(from, dotRadius, figure.Purple)
	l.pointers = append(l.pointers, pointer{from: from, exits: []direction{east}, place: binding.Place})
	return l.placeBeside(binding.Place.Object, top)
}

// placeBeside draws an object, unless there is none or it is drawn already, beside the row that starts at top.
func (l *layout) placeBeside(id int, top float64) (bottom, spacing float64) {
	if !l.isUnplaced(id) {
		return top + rowHeight, 0
	}
	return l.placeObject(id, figure.Point{X: l.gutter, Y: top}).Bottom(), 2 * grid
}

func (t table) style() figure.Style {
	switch {
	case t.id == 0:
		return figure.Style{Stroke: figure.Gray, Fill: figure.GrayTint, Radius: 3}
	case t.state == "dead":
		return figure.Style{Stroke: figure.Gray, Fill: figure.Paper, Radius: 3, Dashed: true}
	case t.state == "current":
		return figure.Style{Stroke: figure.Blue, Fill: figure.BlueTint, Radius: 3, Width: 2.5}
	}
	return figure.Style{Stroke: figure.Blue, Fill: figure.BlueTint, Radius: 3}
}

// pointToParent draws the arrow from a frame to its parent: straight up for an only child, and
// otherwise up the margin that indentation leaves.
func (l *layout) pointToParent(id int) {
	child := l.frames[id]
	parent, ok := l.frames[l.moment.Frames[id-1].Parent]
	if !ok {
		return
	}
	style := figure.Style{Stroke: figure.Blue, Width: 1.2, Radius: grid / 2}
	tip := figure.Point{X: parent.X + frameIndent/2, Y: parent.Bottom()}
	if child.X == parent.X {
		l.Arrow(style, figure.Point{X: tip.X, Y: child.Y}, tip)
		return
	}
	y := child.Y + rowHeight/2
	l.Arrow(style, figure.Point{X: child.X, Y: y}, figure.Point{X: tip.X, Y: y}, tip)
}
