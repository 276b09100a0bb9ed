// Package editing is what the terminal and the page know about editing code: indentation, comments,
// completion, help for a name, and which text defines what.
//
// It draws nothing and reads no keys. A front end describes its text and selection as a [Draft],
// and asks for the [Edit]s that a key stands for. A language is known only by its tokens and its
// [repl.Layout]. All offsets count bytes.
package editing

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Draft is code that is being edited. If nothing is selected, Start and End are both the cursor.
type Draft struct {
	Language   *repl.Language
	Text       string
	Start, End int
}

// An Edit puts Text in the place of a range. The edits in a list are in order, and do not overlap.
type Edit struct {
	Start, End int
	Text       string
}

// Apply makes edits, and keeps the selection on the same text. A cursor in a replaced range ends
// up after the new text.
func (d Draft) Apply(edits []Edit) Draft {
	var text strings.Builder
	after, copied := d, 0
	for _, edit := range edits {
		text.WriteString(d.Text[copied:edit.Start] + edit.Text)
		copied = edit.End
		if d.Start >= edit.Start {
			after.Start = text.Len() + max(d.Start-edit.End, 0)
		}
		if d.End >= edit.Start {
			after.End = text.Len() + max(d.End-edit.End, 0)
		}
	}
	after.Text = text.String() + d.Text[copied:]
	return after
}

func (d Draft) tokens() []source.Token {
	if d.Language == nil || d.Language.Tokens == nil {
		return nil
	}
	return d.Language.Tokens(d.Text)
}

// code gives the tokens without the comments.
func (d Draft) code() []source.Token {
	return slices.DeleteFunc(d.tokens(), func(token source.Token) bool { return token.Class == source.Comment })
}

func (d Draft) textOf(token source.Token) string { return d.Text[token.Start:token.End] }

// A line is a range of a text without the line end. Its margin is the blanks from start to first.
type line struct{ start, first, end int }

func lineAt(text string, offset int) line {
	start := strings.LastIndexByte(text[:offset], '\n') + 1
	content, _, _ := strings.Cut(text[start:], "\n")
	end := start + len(content)
	return line{start, end - len(strings.TrimLeft(content, " \t")), end}
}

func (l line) isBlank() bool { return l.first == l.end }

// linesOf lists the lines that the range from start to end touches.
func linesOf(text string, start, end int) []line {
	lines := []line{lineAt(text, start)}
	for last := lines[0]; last.end < end; lines = append(lines, last) {
		last = lineAt(text, last.end+1)
	}
	return lines
}

// selectedLines leaves out a last line of which nothing is selected.
func (d Draft) selectedLines() []line { return linesOf(d.Text, d.Start, max(d.End-1, d.Start)) }

// TabWidth is the number of columns that a TAB is taken to fill.
const TabWidth = 4

// Width is the number of columns that text fills in a font of fixed width.
func Width(text string) (columns int) {
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			columns++
		case r == '\t':
			columns += TabWidth
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cc, unicode.Cf):
		case isWide(r):
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

func isWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}
