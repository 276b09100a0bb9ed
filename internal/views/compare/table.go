package compare

import (
	"strings"
	"unicode"

	"example.com/workbench/internal/views/figure"
)

// Sizes in characters.
const (
	pageWidth  = 80
	columnGap  = 2
	minColumn  = 13
	cellHeight = 4
)

// A Row is a line of a table: a label, and a cell for each strategy.
type Row struct {
	Label string
	Cells []string
}

// layOut sets rows, the first of which is the heading, to fit the page. Long cells are wrapped and
// then cut short. Columns for which there is no room go into a further table underneath.
func layOut(rows []Row) string {
	labelWidth := 0
	for _, row := range rows {
		labelWidth = max(labelWidth, figure.Columns(row.Label))
	}
	labelWidth = min(labelWidth, pageWidth/2)
	columns := len(rows[0].Cells)
	perBlock := columns
	for blocks := 1; ; blocks++ {
		perBlock = (columns + blocks - 1) / blocks
		if perBlock == 1 || fits(rows, labelWidth, perBlock) {
			break
		}
	}
	var blocks []string
	for first := 0; first < columns; first += perBlock {
		blocks = append(blocks, layOutBlock(rows, labelWidth, first, min(first+perBlock, columns)))
	}
	return strings.Join(blocks, "\n")
}

// fits reports whether so many columns can stand side by side, with no heading broken.
func fits(rows []Row, labelWidth, columns int) bool {
	needed := 0
	for i, heading := range rows[0].Cells {
		needed = max(needed, min(naturalWidth(rows, i), minColumn), figure.Columns(heading))
	}
	return labelWidth+columns*(needed+columnGap) <= pageWidth
}

func naturalWidth(rows []Row, column int) (width int) {
	for _, row := range rows {
		for _, line := range wrapCell(row.Cells[column], pageWidth) {
			width = max(width, figure.Columns(line))
		}
	}
	return width
}

func layOutBlock(rows []Row, labelWidth, first, end int) string {
	widths := []int{labelWidth}
	for column := first; column < end; column++ {
		widths = append(widths, max(naturalWidth(rows, column), 1))
	}
	narrow(widths[1:], pageWidth-labelWidth-(end-first)*columnGap)
	var rule []string
	for _, width := range widths[1:] {
		rule = append(rule, strings.Repeat("-", width))
	}
	var text strings.Builder
	for i, row := range rows {
		writeRow(&text, widths, append([]string{row.Label}, row.Cells[first:end]...))
		if i == 0 {
			writeRow(&text, widths, append([]string{""}, rule...))
		}
	}
	return text.String()
}

// narrow takes from the widest columns until all fit in room.
func narrow(widths []int, room int) {
	for {
		total, widest := 0, 0
		for i, width := range widths {
			if total += width; width > widths[widest] {
				widest = i
			}
		}
		if total <= room {
			return
		}
		widths[widest]--
	}
}

func writeRow(text *strings.Builder, widths []int, cells []string) {
	wrapped, height := make([][]string, len(cells)), 1
	for i, cell := range cells {
		wrapped[i] = wrapCell(cell, widths[i])
		height = max(height, len(wrapped[i]))
	}
	for y := range height {
		line := ""
		for i, lines := range wrapped {
			part := ""
			if y < len(lines) {
				part = lines[y]
			}
			line += part + strings.Repeat(" ", max(widths[i]-figure.Columns(part), 0)+columnGap)
		}
		text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}

// wrapCell breaks text into at most cellHeight lines, the last of which ends in "…" if there was more.
func wrapCell(text string, width int) (lines []string) {
	for text = strings.TrimRight(text, "\n"); text != ""; {
		var line string
		if len(lines) < cellHeight-1 {
			line, text = takeLine(text, width)
		} else if whole, rest := takeLine(text, width); rest == "" {
			line, text = whole, ""
		} else {
			line, _ = takeLine(text, width-1)
			line, text = line+"…", ""
		}
		lines = append(lines, printable(line))
	}
	return lines
}

// takeLine cuts off as much of the first line as fits in width, at a space if it can.
func takeLine(text string, width int) (line, rest string) {
	columns, space := 0, 0
	for i, r := range text {
		if r == '\n' {
			return text[:i], text[i+1:]
		}
		if r == ' ' {
			space = i
		}
		if columns += figure.Columns(string(r)); columns > width && i > 0 {
			if space > 0 {
				return text[:space], text[space+1:]
			}
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// printable keeps a program's control characters from upsetting the layout, or the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// paragraph wraps sentences to fit the page.
func paragraph(text string) string {
	var lines strings.Builder
	for text = printable(text); text != ""; {
		var line string
		line, text = takeLine(text, pageWidth)
		lines.WriteString(line + "\n")
	}
	return lines.String()
}
