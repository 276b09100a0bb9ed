package diagram

import (
	"cmp"
	"strings"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
)

const (
	lineHeight   = grid * 3 / 2
	codeColumns  = 56
	maxCodeLines = 6
)

// A card is the box of a procedure, a thunk or a promise.
type card struct {
	heading      string
	lines        []string
	stroke, fill figure.Color
	// spare is room to leave after the heading.
	spare float64
}

// field lays code out after a label, keeping its own line ends. It gives no lines if there is no code.
func (l *layout) field(label, text string) (lines []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSuffix(line, "\n"); len(lines) <= maxCodeLines {
			lines = append(lines, code.Lines(l.moment.Language, line, codeColumns-len(label))...)
		}
	}
	if len(lines) > maxCodeLines {
		lines = lines[:maxCodeLines]
		lines[maxCodeLines-1] += " …"
	}
	for i, line := range lines {
		lines[i] = label + figure.Clip(line, codeColumns+len(label))
		label = strings.Repeat(" ", len(label))
	}
	return lines
}

// placeCard draws a card. If its object has a frame, the last line names it and points to it.
func (l *layout) placeCard(id int, corner figure.Point, c card) figure.Rect {
	headingFont, font := figure.Font{Size: 12, Bold: true, Color: c.stroke}, figure.Font{Size: 12}
	at := figure.Point{X: corner.X + padding, Y: corner.Y + rowHeight/2}
	written := l.Text(at, c.heading, headingFont)
	written.W += c.spare
	for _, line := range c.lines {
		at.Y += lineHeight
		written = figure.Around(written, l.Text(at, line, font))
	}
	if frame := l.moment.Objects[id-1].Frame; frame != 0 {
		at = figure.Point{X: corner.X + grid, Y: snap(at.Y + lineHeight)}
		l.Dot(at, dotRadius, figure.Blue)
		l.pointers = append(l.pointers, pointer{from: at, exits: []direction{west, south}, frame: frame})
		font.Color = figure.Blue
		written = figure.Around(written, l.Text(figure.Point{X: at.X + padding, Y: at.Y}, "env: "+l.moment.frameName(frame), font))
	}
	box := figure.Rect{X: corner.X, Y: corner.Y, W: snap(written.W + 2*padding), H: snap(at.Y + grid - corner.Y)}
	l.Box(box, figure.Style{Stroke: c.stroke, Fill: c.fill, Radius: 6})
	l.objects[id] = box
	l.obstacles = append(l.obstacles, box)
	return box
}

func (l *layout) placeProcedure(id int, corner figure.Point) figure.Rect {
	procedure := l.moment.Objects[id-1]
	parameters := cmp.Or(strings.Join(procedure.Parameters, " "), "(none)")
	return l.placeCard(id, corner, card{
		heading: "procedure " + l.labels[id],
		lines:   append(l.field("parameters: ", parameters), l.field("body: ", procedure.Text)...),
		stroke:  figure.Green, fill: figure.GreenTint,
	})
}

// placeThunk draws a thunk or a promise, and gives the object that is its value, if it has one.
func (l *layout) placeThunk(id int, corner figure.Point) (box figure.Rect, object int) {
	thunk := l.moment.Objects[id-1]
	c := card{
		heading: cmp.Or(l.labels[id], string(thunk.Kind)), lines: l.field("", thunk.Text),
		stroke: figure.Orange, fill: figure.OrangeTint,
	}
	if !isForced(thunk) {
		return l.placeCard(id, corner, c), 0
	}
	c.heading, c.fill = "forced "+c.heading, figure.Paper
	value := l.nearby(thunk.Items[0], corner, maxValue)
	if value.Object == 0 {
		c.lines = append(c.lines, "⇒ "+value.Text)
		return l.placeCard(id, corner, c), 0
	}
	c.spare = grid * 3 / 2 // for the dot
	box = l.placeCard(id, corner, c)
	l.point(figure.Point{X: box.Right() - grid, Y: box.Y + rowHeight/2}, value.Object, east, north)
	return box, value.Object
}
