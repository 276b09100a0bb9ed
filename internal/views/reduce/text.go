package reduce

import (
	"errors"
	"fmt"
	"strings"

	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
)

// gutter is the number of blanks between columns.
const gutter = 4

// A Screen says how text will be seen. The zero Screen is a file.
type Screen struct {
	// Width is in characters, or zero if a line may be of any length.
	Width int
	// Marks allows escape sequences, and Colours those that set a colour.
	Marks, Colours bool
}

// ColumnWidth gives the Width of a [Request] with some number of strategies.
func (s Screen) ColumnWidth(strategies int) int {
	const unbounded, narrowest = 72, 24
	switch {
	case strategies <= 1:
		return s.Width
	case s.Width == 0:
		return unbounded
	}
	return max((s.Width+gutter)/strategies-gutter, narrowest)
}

// Text writes the columns, and under them the notes, except for what [Result.Conclude] reports.
func (r *Result) Text(screen Screen) string {
	var text strings.Builder
	table := r.table()
	widths := make([]int, len(table))
	for i, rows := range table {
		widths[i] = widest(rows)
	}
	for index := range table[0] {
		owed := 0
		for i, rows := range table {
			if rows[index].columns() > 0 {
				text.WriteString(strings.Repeat(" ", owed) + screen.paint(rows[index]))
				owed = 0
			}
			owed += widths[i] - rows[index].columns() + gutter
		}
		if text.WriteByte('\n'); table[0][index].kind == heading {
			text.WriteString(rules(widths))
		}
	}
	if notes := r.notes(); len(notes) > 0 && (len(r.Columns) > 1 || !r.Columns[0].CutOff && r.Columns[0].Err == nil) {
		text.WriteString("\n" + strings.Join(notes, "\n") + "\n")
	}
	return text.String()
}

// Conclude reports how a single column ended: it passes on the news of a cut-off, and gives the
// program's error. Side by side, those are results like any other, and only an interruption is an error.
func (r *Result) Conclude(notice func(string)) error {
	last := r.Columns[len(r.Columns)-1]
	switch {
	case len(r.Columns) > 1 && !errors.Is(last.Err, observe.ErrInterrupted):
		return nil
	case last.CutOff:
		notice(last.Note)
	}
	return last.Err
}

func rules(widths []int) string {
	rules := make([]string, len(widths))
	for i, width := range widths {
		rules[i] = strings.Repeat("-", width)
	}
	return strings.Join(rules, strings.Repeat(" ", gutter)) + "\n"
}

// notes says why each column that ended early did so.
func (r *Result) notes() (notes []string) {
	for _, column := range r.Columns {
		note := column.Note
		if column.Err != nil {
			note = "Error: " + step.Failure(column.Err)
		}
		if note != "" && len(r.Columns) > 1 {
			note = "Under " + column.Strategy + ": " + note
		}
		if note != "" {
			notes = append(notes, note)
		}
	}
	return notes
}

func (s Screen) paint(r row) string {
	var text strings.Builder
	for _, piece := range r.pieces {
		var styles []string
		if piece.Next {
			styles = append(styles, "1;4")
		}
		if piece.Shared > 0 && s.Colours {
			colours := [...]string{"36", "35", "32", "33", "34"}
			styles = append(styles, colours[(piece.Shared-1)%len(colours)])
		}
		if s.Marks && styles != nil {
			fmt.Fprintf(&text, "\x1b[%sm%s\x1b[0m", strings.Join(styles, ";"), piece.Text)
		} else {
			text.WriteString(piece.Text)
		}
	}
	return text.String()
}
