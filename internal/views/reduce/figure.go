package reduce

import (
	"slices"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/step"
)

const (
	// HandoutWidth is the room, in characters, that the columns of a figure share.
	HandoutWidth = 110
	rowHeight    = 20
)

// Figure draws the reductions as a handout.
func (r *Result) Figure() *figure.Figure {
	drawing := &figure.Figure{Title: "Reductions of " + r.name}
	stopped := slices.ContainsFunc(r.Columns, func(c Column) bool { return step.IsStop(c.Err) })
	table := r.table()
	cutOff := stopped && len(table[0]) > step.MaxDrawnAfterStop
	var x float64
	for i, rows := range table {
		if cutOff {
			rows = rows[:step.MaxDrawnAfterStop]
			table[i] = rows
		}
		width := float64(widest(rows)) * figure.Font{}.Width("x")
		for i, row := range rows {
			drawRow(drawing, figure.Point{X: x, Y: float64(i) * rowHeight}, row, width)
		}
		x += width + gutter*figure.Font{}.Width("x")
	}
	if len(drawing.Texts) == 0 {
		drawing.Footnote("The program has no expression to reduce.")
	}
	if len(drawing.Boxes) > 0 {
		drawing.Footnote("The shaded part is rewritten next.")
	}
	if shares(table) {
		drawing.Footnote("#1= marks a shared operand, and #1# is the same one again.")
	}
	if cutOff {
		drawing.Footnote("The rest is left out.")
	}
	for _, note := range r.notes() {
		drawing.Footnote(note)
	}
	return drawing
}

func drawRow(drawing *figure.Figure, at figure.Point, r row, width float64) {
	var font figure.Font
	switch r.kind {
	case heading:
		font.Bold = true
		under := at.Y + rowHeight/2 - 1
		drawing.Line(figure.Style{Stroke: figure.Rule}, figure.Point{X: at.X, Y: under}, figure.Point{X: at.X + width, Y: under})
	case length, Output:
		font.Color, font.Italic = figure.Gray, true
	case Where:
		font.Color = figure.Gray
	}
	for _, piece := range r.pieces {
		marked := font
		if piece.Shared > 0 {
			marked.Color = figure.Series(piece.Shared - 1)
		}
		room := drawing.Text(at, piece.Text, marked)
		if at.X = room.Right(); piece.Next {
			drawing.Box(room, figure.Style{Fill: figure.OrangeTint})
		}
	}
}

func shares(table [][]row) bool {
	for _, rows := range table {
		for _, row := range rows {
			for _, piece := range row.pieces {
				if piece.Shared > 0 {
					return true
				}
			}
		}
	}
	return false
}
