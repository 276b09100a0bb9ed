package terminal

import (
	"fmt"
	"strings"
	"unicode"

	"example.com/workbench/internal/editing"
)

// A view is an input as it is to be shown: a block of lines, each after its prompt.
type view struct {
	editing.Draft
	// prompt gives the prompt of the line that follows some text. All but the first are of one width.
	prompt      func(before string) string
	promptStyle style
	// footer is shown under the block.
	footer []string
}

// A row is the part of a view's text that is on one row of the screen.
type row struct {
	start, end int
	hasPrompt  bool
	// fill is the number of blanks that complete a row that wraps, or -1 if the line ends here.
	fill int
}

// A place is a character cell, counted from the start of the first prompt.
type place struct{ row, column int }

// layOut breaks the text into rows where the terminal will wrap it, and finds the cursor.
func (v view) layOut(columns int) (rows []row, cursor place) {
	firstLine, _, _ := strings.Cut(v.Text, "\n")
	column, margin := editing.Width(v.prompt("")), editing.Width(v.prompt(firstLine+"\n"))
	current := row{hasPrompt: true}
	for offset, r := range v.Text + "\n" {
		size := editing.Width(string(r))
		if r == '\n' {
			size = 1 // the cursor needs a cell at the end of a line
		}
		if column+size > columns && column > 0 {
			current.end, current.fill = offset, max(columns-column, 0)
			rows, current, column = append(rows, current), row{start: offset}, 0
		}
		if offset == v.End {
			cursor = place{len(rows), column}
		}
		if column += size; r == '\n' {
			current.end, current.fill = offset, -1
			rows, current, column = append(rows, current), row{start: offset + 1, hasPrompt: true}, margin
		}
	}
	return rows, cursor
}

// paint gives what to write for some rows.
func (v view) paint(rows []row, styles []style, colours palette) string {
	var out strings.Builder
	for i, r := range rows {
		if r.hasPrompt {
			out.WriteString(colours.paint(v.promptStyle, v.prompt(v.Text[:r.start])))
		} else if r.start == r.end {
			out.WriteString(" ") // a terminal does not wrap until it has a character for the next row
		}
		for start, end := r.start, r.start; start < r.end; start = end {
			for end < r.end && styles[end] == styles[start] {
				end++
			}
			out.WriteString(colours.paint(styles[start], printable(v.Text[start:end])))
		}
		if r.fill >= 0 {
			out.WriteString(strings.Repeat(" ", r.fill))
		} else if i < len(rows)-1 {
			out.WriteString("\n")
		}
	}
	return out.String()
}

// printable gives what to write for text, so that none of it acts on the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "\t", strings.Repeat(" ", editing.TabWidth)))
}

// clip gives as much of a line as fits in some columns.
func clip(line string, columns int) string {
	line = printable(line)
	if editing.Width(line) <= columns {
		return line
	}
	for offset, r := range line {
		if columns -= editing.Width(string(r)); columns < 1 {
			return line[:offset] + "…"
		}
	}
	return line
}

// A window is the part of the screen where an input is being edited. Nothing can be redrawn once
// it has scrolled off the top, so a view that is taller than the screen scrolls inside the window.
type window struct {
	screen  *screen
	palette palette
	shown   *view // nil if nothing is
	top     int   // the first row of shown that is on the screen
}

// show draws a view in the place of the last one.
func (w *window) show(v view) {
	columns, height := w.screen.size()
	out := w.erase()
	rows, cursor := v.layOut(columns)
	footer := v.footer[:min(len(v.footer), height/2)]
	room := min(len(rows), height-len(footer))
	if room < len(rows) && room > 1 {
		room--
	}
	w.shown, w.top = &v, min(max(w.top, cursor.row-room+1), cursor.row, len(rows)-room)
	if room < len(rows) && height > 1 {
		hidden := fmt.Sprintf("… %d more above, %d below", w.top, len(rows)-room-w.top)
		footer = append([]string{hidden}, footer...)
	}
	out += v.paint(rows[w.top:w.top+room], stylesOf(v.Draft, v.End), w.palette)
	for _, line := range footer {
		out += "\n" + w.palette.paint(faintStyle, clip(line, columns-1))
	}
	out += moveUp(w.top + room - 1 + len(footer) - cursor.row)
	if cursor.column > 0 {
		out += fmt.Sprintf("\x1b[%dC", cursor.column)
	}
	w.screen.file.WriteString(out)
}

// leave writes a view as it stays in the scrollback: whole, and with no bracket marked.
func (w *window) leave(v view) {
	var rows []row
	start := 0
	for line := range strings.SplitSeq(v.Text, "\n") {
		rows, start = append(rows, row{start, start + len(line), true, -1}), start+len(line)+1
	}
	w.screen.file.WriteString(w.erase() + v.paint(rows, stylesOf(v.Draft, noCursor), w.palette) + "\n")
	w.top = 0
}

// erase gives what clears the window, and takes the cursor to its start. After a change of width,
// it takes the terminal to have wrapped the lines anew, as most do.
func (w *window) erase() string {
	if w.shown == nil {
		return "\r\x1b[K"
	}
	columns, _ := w.screen.size()
	_, cursor := w.shown.layOut(columns)
	w.shown = nil
	// Some terminals copy the screen to the scrollback when it is cleared from its very first cell.
	return moveUp(cursor.row-w.top) + " \x1b[J\r"
}

func moveUp(rows int) string {
	if rows <= 0 {
		return "\r"
	}
	return fmt.Sprintf("\r\x1b[%dA", rows)
}
