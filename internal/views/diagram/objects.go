package diagram

import (
	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/source"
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
// The pairs of a list follow each other along a row, and so do the forced thunks of a lazy list.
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
	switch object := l.snapshot.Objects[id-1]; object.Kind {
	case env.Pair:
		return l.placePair(id, corner), object.Items[1].Object
	case env.Thunk:
		return l.placeThunk(id, corner)
	case env.Procedure:
		return l.placeProcedure(id, corner), 0
	}
	return l.placeVector(id, corner), 0
}

// placePair draws a pair, and under it what its first half holds.
func (l *layout) placePair(id int, corner figure.Point) figure.Rect {
	halves := l.snapshot.Objects[id-1].Items
	room := figure.Around(l.drawCells(id, corner, halves)...)
	if first := halves[0].Object; l.isUnplaced(first) {
		return figure.Around(room, l.placeObject(first, figure.Point{X: corner.X, Y: room.Bottom() + gap - grid}))
	}
	return room
}

// placeVector lays the elements in a row, and the objects that they hold in rows under it.
func (l *layout) placeVector(id int, corner figure.Point) figure.Rect {
	vector := l.snapshot.Objects[id-1]
	items := append([]env.Ref{{Text: vectorLabel(vector)}}, shortened(vector.Items)...)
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

// shortened puts an ellipsis for the end of a long vector, but never for an object.
func shortened(items []env.Ref) []env.Ref {
	keep := len(items)
	for keep > maxElements && items[keep-1].Object == 0 {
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
	isPair := l.snapshot.Objects[id-1].Kind == env.Pair
	cells := make([]figure.Rect, len(items))
	for i, item := range items {
		cell := figure.Rect{X: corner.X, Y: corner.Y, W: rowHeight, H: rowHeight}
		style, font := figure.Style{Stroke: figure.Ink, Fill: figure.Paper}, figure.Font{Align: figure.Middle}
		item = l.nearby(item, corner)
		isRest := isPair && i == 1
		switch text := source.Clip(item.Text, maxCell); {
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
	}
	l.objects[id] = cells[0]
	l.obstacles = append(l.obstacles, figure.Around(cells...))
	return cells
}
