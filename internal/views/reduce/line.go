package reduce

import (
	"strings"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/repl"
)

// A Line is one expression, or some output. Its pieces hold its prefix and any line breaks.
type Line struct {
	Kind   Kind    `json:"kind"`
	Pieces []Piece `json:"pieces"`
}

// A Kind says what a [Line] shows.
type Kind string

// The kinds of line.
const (
	Start  Kind = "start"  // an expression as it was written
	Step   Kind = "step"   // what it is after a further step
	Where  Kind = "where"  // a local definition that the line above mentions
	Output Kind = "output" // what the program printed
)

// A Piece is a stretch of a line that is marked in one way.
type Piece struct {
	Text string `json:"text"`
	// Next marks the part that the next step rewrites.
	Next bool `json:"next,omitempty"`
	// Shared, unless it is zero, is the number of the shared operand that the text belongs to.
	Shared int `json:"shared,omitempty"`
}

func (k Kind) prefix() string {
	switch k {
	case Step:
		return "→ "
	case Where:
		return "  where "
	}
	return ""
}

func layOut(language *repl.Language, kind Kind, phrase repl.Phrase, width int) Line {
	line, margin := Line{Kind: kind}, figure.Columns(kind.prefix())
	if margin > 0 {
		line.Pieces = []Piece{{Text: kind.prefix()}}
	}
	if width > 0 {
		width = max(width-margin, 1)
	}
	styles := make([]Piece, len(phrase.Text))
	for _, mark := range phrase.Marks {
		for i := mark.Start; i < mark.End; i++ {
			if mark.Shared == 0 {
				styles[i].Next = true
			} else {
				styles[i].Shared = mark.Shared
			}
		}
	}
	start := 0
	addUpTo := func(end int) {
		for at := start + 1; start < end; at++ {
			if at == end || styles[at] != styles[start] {
				piece := styles[start]
				piece.Text, start = phrase.Text[start:at], at
				line.Pieces = append(line.Pieces, piece)
			}
		}
	}
	for _, at := range code.Breaks(language, phrase.Text, width) {
		addUpTo(at.Offset)
		line.Pieces = append(line.Pieces, Piece{Text: "\n" + strings.Repeat(" ", margin+at.Indent)})
		start++
	}
	addUpTo(len(phrase.Text))
	return line
}

// A row is the pieces of a line that stand side by side.
type row struct {
	kind   Kind
	pieces []Piece
}

func (r row) columns() (columns int) {
	for _, piece := range r.pieces {
		columns += figure.Columns(piece.Text)
	}
	return columns
}

func (r Reduction) rows() (rows []row) {
	for _, line := range r.Lines {
		rows = append(rows, row{kind: line.Kind})
		for _, piece := range line.Pieces {
			for i, text := range strings.Split(piece.Text, "\n") {
				if i > 0 {
					rows = append(rows, row{kind: line.Kind})
				}
				last := &rows[len(rows)-1]
				last.pieces = append(last.pieces, Piece{Text: text, Next: piece.Next, Shared: piece.Shared})
			}
		}
	}
	return rows
}

// These kinds of row belong to no line.
const (
	heading Kind = "heading"
	length  Kind = "length"
)

func plainRow(kind Kind, text string) row { return row{kind, []Piece{{Text: text}}} }

// table gives the rows of each column, with blank ones added so that the reductions of one
// expression start level. A single column has no heading or lengths.
func (r *Result) table() [][]row {
	table, sideBySide := make([][]row, len(r.Columns)), len(r.Columns) > 1
	level := func(gap int) {
		height := 0
		for _, rows := range table {
			height = max(height, len(rows))
		}
		for i, rows := range table {
			table[i] = append(rows, make([]row, height+gap-len(rows))...)
		}
	}
	expressions := 0
	for i, column := range r.Columns {
		if expressions = max(expressions, len(column.Reductions)); sideBySide {
			table[i] = []row{plainRow(heading, column.Strategy)}
		}
	}
	for index := range expressions {
		level(min(index, 1))
		for i, column := range r.Columns {
			if index < len(column.Reductions) {
				reduction := column.Reductions[index]
				if table[i] = append(table[i], reduction.rows()...); sideBySide && reduction.Length != "" {
					table[i] = append(table[i], plainRow(length, reduction.Length))
				}
			}
		}
	}
	level(0)
	return table
}

func widest(rows []row) (columns int) {
	for _, row := range rows {
		columns = max(columns, row.columns())
	}
	return columns
}
