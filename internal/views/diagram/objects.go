package diagram

import (
	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
)

const (
	maxCell     = 16 // characters in half a pair, or in an element of a vector
	maxElements = 12 // of a vector, unless later ones are objects
)

func (l *layout) isUnplaced(id int) bool {
	_, placed := l.objects[id]
	return id != 0 && !placed
}

// placeObject draws an object with its top left corner at a point, and to its right and below it
// the objects that it is the first to reach. It gives the room that they all take.
// The pairs of a list follow each other along a row, and so do the forced thunks or promises between them.
func (l *layout) placeObject(id int, corner figure.Point) figure.Rect {
	room := figure.Rect{X: corner.X, Y: corner.Y}
	for at := corner; l.isUnplaced(id); {
		if at.X > corner.X && at.X > pageWidth {
			at = figure.Point{X: corner.X, Y: room.Bottom() + gap + grid}
		}
		var taken figure.Rect
		taken, id = l.placeLink(id, at)
		room, at.X = figure.Around(room, taken), taken.Right()+gap-grid
	}
	return room
}

// placeLink draws one object of a row, with whatever goes under it, and gives the next, or zero.
func (l *layout) placeLink(id int, corner figure.Point) (room figure.Rect, next int) {
	switch object := l.moment.Objects[id-1]; object.Kind {
	case env.Pair:
		return l.placePair(id, corner), object.Items[1].Object
	case env.Thunk, env.Promise:
		return l.placeThunk(id, corner)
	case env.Procedure:
		return l.placeProcedure(id, corner), 0
	}
	return l.placeVector(id, corner), 0
}

// placePair draws a pair, and under it what its first half holds.
func (l *layout) placePair(id int, corner figure.Point) figure.Rect {
	halves := l.moment.Objects[id-1].Items
	room := figure.Around(l.drawCells(id, corner, halves)...)
	if first := halves[0].Object; l.isUnplaced(first) {
		return figure.Around(room, l.placeObject(first, figure.Point{X: corner.X, Y: room.Bottom() + gap - grid}))
	}
	return room
}

// placeVector lays the elements in a row, and the objects that they hold in rows under it.
func (l *layout) placeVector(id int, corner figure.Point) figure.Rect {
	vector := l.moment.Objects[id-1]
	items := append([]env.Ref{{Text: vectorLabel(vector)}}, shortened(vector.Items, l.lastPlaceIn(id))...)
	cells := l.drawCells(id, corner, items)
	room := figure.Around(cells...)
	at := figure.Point{X: corner.X, Y: room.Bottom() + gap}
	for i, item := range items {
		if !l.isUnplaced(item.Object) {
			continue
		}
		if at.X = max(at.X, cells[i].X); at.X > corner.X && at.X > pageWidth {
			at = figure.Point{X: corner.X, Y: room.Bottom() + gap}
		}
		below := l.placeObject(item.Object, at)
		room, at.X = figure.Around(room, below), below.Right()+gap
	}
	return room
}

func vectorLabel(vector env.Object) string {
	if vector.Name == "" {
		return "#"
	}
	return vector.Name
}

// lastPlaceIn gives the highest index of an object that a variable stands for.
func (l *layout) lastPlaceIn(id int) (index int) {
	for _, frame := range l.moment.Frames {
		for _, binding := range frame.Bindings {
			if binding.Place != nil && binding.Place.Object == id {
				index = max(index, binding.Place.Index)
			}
		}
	}
	return index
}

// shortened puts an ellipsis for the end of a long vector, but never for an object or for the item at an index.
func shortened(items []env.Ref, index int) []env.Ref {
	keep := len(items)
	for keep > max(maxElements, index+1) && items[keep-1].Object == 0 {
		keep--
	}
	if keep >= len(items)-1 {
		return items
	}
	return append(items[:keep:keep], env.Ref{Text: "…"})
}

// drawCells draws the halves of a pair, or the label and elements of a vector, side by side.
// Arrows to the object end at the first cell.
func (l *layout) drawCells(id int, corner figure.Point, items []env.Ref) []figure.Rect {
	isPair := l.moment.Objects[id-1].Kind == env.Pair
	cells := make([]figure.Rect, len(items))
	for i, item := range items {
		cell := figure.Rect{X: corner.X, Y: corner.Y, W: rowHeight, H: rowHeight}
		style, font := figure.Style{Stroke: figure.Ink, Fill: figure.Paper}, figure.Font{Align: figure.Middle}
		item = l.nearby(item, corner, maxCell)
		isRest := isPair && i == 1
		switch text := item.Text; {
		case item.Object != 0 && isRest:
			l.point(cell.Center(), item.Object, east, south, north)
		case item.Object != 0:
			l.point(cell.Center(), item.Object, south, north)
		case isRest && (text == "()" || text == "[]"):
			l.Line(figure.Style{Stroke: figure.Ink}, figure.Point{X: cell.X, Y: cell.Bottom()}, figure.Point{X: cell.Right(), Y: cell.Y})
		default:
			if !isPair && i == 0 {
				style.Fill, font.Color = figure.PurpleTint, figure.Purple
			}
			cell.W = max(cell.W, snap(font.Width(text)+padding))
			l.Text(cell.Center(), text, font)
		}
		l.Box(cell, style)
		cells[i], corner.X = cell, cell.Right()
		if isPair {
			l.places[env.Place{Object: id, Index: i}] = cell
		} else if item.Text != "…" {
			l.places[env.Place{Object: id, Index: i - 1}] = cell
		}
	}
	l.objects[id] = cells[0]
	l.obstacles = append(l.obstacles, figure.Around(cells...))
	return cells
}
