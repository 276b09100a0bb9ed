// Package code puts a piece of a program on one line, or lays it out over several by its brackets. It
// knows a language only by its tokens and its [repl.Layout]; with a nil language it does what it can.
package code

import (
	"strings"
	"unicode/utf8"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// OneLine gives code without its comments and with single blanks between its tokens, in at most
// limit characters. What is inside a token, such as a string, stays as it is.
func OneLine(language *repl.Language, text string, limit int) string {
	if language == nil || language.Tokens == nil {
		return source.Clip(text, limit)
	}
	const bytesPerCharacter = 40 // which leaves room for indentation and comments
	start := strings.ToValidUTF8(text[:min(len(text), limit*bytesPerCharacter)], "")
	var line strings.Builder
	end := 0
	for _, token := range language.Tokens(start) {
		if token.Class == source.Comment {
			continue
		}
		if line.Len() > 0 && token.Start > end {
			line.WriteByte(' ')
		}
		line.WriteString(start[token.Start:token.End])
		end = token.End
	}
	if len(start) < len(text) {
		line.WriteString("…")
	}
	return figure.Clip(line.String(), limit)
}

// A Break replaces the blank at an offset in a text by a new line with some indentation.
type Break struct {
	Offset, Indent int
}

// Breaks says where to break a text that is on one line, so that it fits a width if it can. Items
// outside all brackets get a line each, or as many as fit if they are words.
func Breaks(language *repl.Language, text string, width int) []Break {
	if language == nil || language.Tokens == nil || width <= 0 || figure.Columns(text) <= width {
		return nil
	}
	l := &layout{text: text, width: width, rules: language.Layout, columns: make([]int, len(text)+1)}
	for offset := 0; offset < len(text); {
		_, size := utf8.DecodeRuneInString(text[offset:])
		l.columns[offset+size] = l.columns[offset] + figure.Columns(text[offset:offset+size])
		offset += size
	}
	l.series(parse(language.Tokens(text)), 0, 0, 0, true)
	return l.breaks
}

// Lines applies [Breaks].
func Lines(language *repl.Language, text string, width int) []string {
	var lines []string
	start, indent := 0, 0
	for _, at := range Breaks(language, text, width) {
		lines = append(lines, strings.Repeat(" ", indent)+text[start:at.Offset])
		start, indent = at.Offset+1, at.Indent
	}
	return append(lines, strings.Repeat(" ", indent)+text[start:])
}

// An item is a stretch of text with no blanks outside its brackets, such as x, '(1 2) or add(1, 2).
type item struct {
	start, end int
	class      source.Class // of its first token
	// parts are the items inside its last pair of brackets.
	parts []*item
}

func parse(tokens []source.Token) []*item {
	open := []*item{{}}
	for _, token := range tokens {
		inner := open[len(open)-1]
		if token.Class == source.Close && len(open) > 1 {
			inner.end, open = token.End, open[:len(open)-1]
			continue
		}
		if count := len(inner.parts); count == 0 || inner.parts[count-1].end < token.Start {
			inner.parts = append(inner.parts, &item{start: token.Start, class: token.Class})
		}
		latest := inner.parts[len(inner.parts)-1]
		if latest.end = token.End; token.Class == source.Open {
			latest.parts, open = nil, append(open, latest)
		}
	}
	for _, unclosed := range open[1:] {
		unclosed.end = tokens[len(tokens)-1].End
	}
	return open[0].parts
}

type layout struct {
	text  string
	width int
	rules repl.Layout
	// columns has the width of the text before each offset.
	columns []int
	breaks  []Break
}

func (l *layout) span(start, end int) int { return l.columns[end] - l.columns[start] }

// narrowest is the room below which indenting any further would not help.
func (l *layout) narrowest() int { return min(l.width/2, 24) }

// place lays an item out from a column, and gives the column at its end. after is the width of the
// closing brackets that follow it.
func (l *layout) place(it *item, column, after int) int {
	if len(it.parts) == 0 || column+l.span(it.start, it.end)+after <= l.width {
		return column + l.span(it.start, it.end)
	}
	head, closing := it.parts[0], l.span(it.parts[len(it.parts)-1].end, it.end)
	inside := column + l.span(it.start, head.start)
	after += closing
	if inside > l.width-l.narrowest() {
		return l.fill(it.start, it.parts, column, min(column, l.width-l.narrowest())) + closing
	}
	if len(it.parts) == 1 || it.class != source.Open || len(head.parts) > 0 || l.headings(it) < 0 {
		return l.series(it.parts, inside, inside, after, true) + closing
	}
	operands := inside + l.span(head.start, it.parts[1].start)
	switch headings := l.headings(it); {
	case headings > 0:
		end := operands
		for i, heading := range it.parts[1 : 1+headings] {
			end = l.place(heading, end+min(i, 1), 0)
		}
		if body := it.parts[1+headings:]; len(body) > 0 {
			end = l.series(body, l.breakBefore(body[0], inside+1), inside+1, after, false)
		}
		return end + closing
	case operands > inside+len("(cond") && operands+l.widest(it.parts[1:]) > l.width && operands > l.width/3:
		operands = l.breakBefore(it.parts[1], inside+1)
	}
	return l.series(it.parts[1:], operands, operands, after, head.class != source.Keyword) + closing
}

// headings counts the operands before the body of a form. It gives 0 for a call, and -1 for data.
func (l *layout) headings(it *item) int {
	head := it.parts[0]
	count, listed := l.rules.Headings[l.text[head.start:head.end]]
	switch {
	case listed:
	case head.class == source.Keyword && len(it.parts) > 3 && it.parts[1].class == source.Name && len(it.parts[2].parts) > 0 &&
		len(it.parts[2].parts[0].parts) > 0:
		count = 2 // a name and then bindings
	case head.class == source.Keyword:
		count = 1
	case head.class != source.Name && head.class != source.Operator:
		return -1
	}
	return min(count, len(it.parts)-1)
}

func (l *layout) widest(items []*item) (width int) {
	for _, it := range items {
		width = max(width, l.span(it.start, it.end))
	}
	return width
}

// series puts items under one another at an indentation, the first of them at column. With packs,
// words that follow one another share lines.
func (l *layout) series(items []*item, column, indent, after int, packs bool) int {
	for i, it := range items {
		closing := 0
		if i == len(items)-1 {
			closing = after
		}
		switch {
		case i == 0:
		case packs && len(it.parts)+len(items[i-1].parts) == 0 && column+l.span(items[i-1].end, it.end)+closing <= l.width:
			column += l.span(items[i-1].end, it.start)
		default:
			column = l.breakBefore(it, indent)
		}
		column = l.place(it, column, closing)
	}
	return column
}

// fill gives up on structure: it goes from an offset to the end of some items, as prose does.
func (l *layout) fill(from int, items []*item, column, indent int) int {
	for i, it := range items {
		word := it
		for len(word.parts) > 0 {
			word = word.parts[0]
		}
		if column += l.span(from, it.start); i > 0 && column+l.span(it.start, word.end) > l.width {
			column = l.breakBefore(it, indent)
		}
		if from = it.start; len(it.parts) > 0 {
			column, from = l.fill(from, it.parts, column, indent), it.parts[len(it.parts)-1].end
		}
		column, from = column+l.span(from, it.end), it.end
	}
	return column
}

func (l *layout) breakBefore(it *item, indent int) (column int) {
	l.breaks = append(l.breaks, Break{Offset: it.start - 1, Indent: indent})
	return indent
}
