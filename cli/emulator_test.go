//go:build unix

package cli

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// An emulator is as much of a terminal as the REPL uses, so that tests see what a person would.
type emulator struct {
	columns, height int
	rows            [][]string // the scrollback too; a wide character is followed by a ""
	row, column     int        // column is columns while a wrap is pending
	unread          string
}

var escapeSequence = regexp.MustCompile(`^\x1b\[([?0-9;]*)([a-zA-Z])`)

func (e *emulator) write(output string) {
	for e.unread += output; utf8.FullRuneInString(e.unread); {
		r, size := utf8.DecodeRuneInString(e.unread)
		if r != '\x1b' {
			e.put(r)
		} else if match := escapeSequence.FindStringSubmatch(e.unread); match != nil {
			count, _ := strconv.Atoi(match[1])
			e.obey(match[2], count)
			size = len(match[0])
		} else {
			return
		}
		e.unread = e.unread[size:]
	}
}

func (e *emulator) line() []string {
	for len(e.rows) <= e.row {
		e.rows = append(e.rows, strings.Split(strings.Repeat(" ", e.columns), ""))
	}
	return e.rows[e.row]
}

func (e *emulator) put(r rune) {
	switch {
	case r == '\r':
		e.column = 0
	case r == '\n':
		e.row++
		e.line()
	case r == '\b':
		e.column = max(min(e.column, e.columns-1)-1, 0)
	case unicode.IsControl(r):
	case unicode.Is(unicode.Mn, r):
		e.line()[e.column-1] += string(r)
	default:
		cells := []string{string(r)}
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells = append(cells, "")
		}
		if e.column+len(cells) > e.columns {
			e.row, e.column = e.row+1, 0
		}
		e.column += copy(e.line()[e.column:], cells)
	}
}

func (e *emulator) obey(command string, count int) {
	top := max(len(e.rows)-e.height, 0)
	erase := func(from int) {
		for i := from; i < e.columns; i++ {
			e.line()[i] = " "
		}
	}
	switch command {
	case "A":
		e.row = max(e.row-max(count, 1), top)
	case "C":
		e.column = min(e.column+max(count, 1), e.columns-1)
	case "H":
		e.row, e.column = top, 0
	case "K":
		erase(map[int]int{0: e.column, 2: 0}[count])
	case "J":
		erase(e.column)
		for _, below := range e.rows[min(e.row+1, len(e.rows)):] {
			copy(below, strings.Split(strings.Repeat(" ", e.columns), ""))
		}
	}
}

// text gives the screen, without blanks at the ends of rows, and with ‸ at the cursor.
func (e *emulator) text() string {
	e.line()
	rows := make([]string, len(e.rows))
	for i, cells := range e.rows {
		rows[i] = strings.Join(cells, "")
		if i == e.row {
			rows[i] = strings.Join(cells[:e.column], "") + "‸" + strings.Join(cells[e.column:], "")
		}
		rows[i] = strings.TrimRight(rows[i], " ")
	}
	return strings.TrimRight(strings.Join(rows, "\n"), "\n")
}
