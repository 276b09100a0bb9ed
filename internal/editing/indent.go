package editing

import (
	"slices"
	"strings"

	"example.com/workbench/source"
)

// step is the number of columns by which a body is indented.
const step = 2

// maxMargin keeps the text of a very deep nest from growing with the square of its depth.
const maxMargin = 200

// Reindent gives each selected line the margin that the lines above it call for. Lines that start
// inside a string or a comment stay as they are, and so do blank ones unless the cursor is there.
func (d Draft) Reindent() (edits []Edit) {
	selected := d.selectedLines()
	first, last := selected[0], selected[len(selected)-1]
	d.Text = d.Text[:last.end]
	reading := newNesting(d)
	for _, l := range linesOf(d.Text, 0, last.end) {
		margin := Width(d.Text[l.start:l.first])
		wanted, free := reading.enter(l)
		if free && l.start >= first.start && (!l.isBlank() || len(selected) == 1) {
			margin = min(wanted, maxMargin)
			if blanks := strings.Repeat(" ", margin); blanks != d.Text[l.start:l.first] {
				edits = append(edits, Edit{l.start, l.first, blanks})
			}
		}
		reading.read(l, margin)
	}
	return edits
}

// AlignCloser re-indents the cursor's line if it starts with a closing bracket, or with the word
// that closes a block: the line was given its margin before anyone knew that. So that it can be
// called after each key, it also moves back a line whose first word has grown into another.
func (d Draft) AlignCloser() []Edit {
	l := lineAt(d.Text, d.End)
	d.Text, d.Start = d.Text[:l.end], d.End
	for _, closer := range d.Language.Layout.Blocks {
		if strings.HasPrefix(strings.ToLower(d.Text[l.first:]), closer) {
			return d.Reindent()
		}
	}
	if !l.isBlank() && strings.Contains(")]}", d.Text[l.first:l.first+1]) {
		return d.Reindent()
	}
	return nil
}

// Settle is for a line end that has just been typed before the cursor's line. It aligns a closer
// on the line above, or takes the margin off it if it is blank, and indents the new one.
func (d Draft) Settle() []Edit {
	above, here := d, lineAt(d.Text, d.End)
	if here.start == 0 {
		return nil
	}
	above.End = here.start - 1
	edits := above.AlignCloser()
	l := lineAt(d.Text, above.End)
	covers := func(token source.Token) bool { return token.Start < l.start && l.start < token.End }
	if l.isBlank() && l.start < l.end && !slices.ContainsFunc(d.tokens(), covers) {
		edits = []Edit{{l.start, l.end, ""}}
	}
	d.Start = d.End
	aligned := d.Apply(edits)
	for _, edit := range aligned.Reindent() {
		edits = append(edits, Edit{here.start, here.first, edit.Text})
	}
	return edits
}

// NewLine is the draft after Enter: the line is broken at the selection, and both parts are settled.
func (d Draft) NewLine() Draft {
	d = d.Apply([]Edit{{d.Start, d.End, "\n"}})
	return d.Apply(d.Settle())
}

// Indent moves the selected lines one step to the right.
func (d Draft) Indent() (edits []Edit) {
	selected := d.selectedLines()
	for _, l := range selected {
		if !l.isBlank() || len(selected) == 1 {
			edits = append(edits, Edit{l.first, l.first, strings.Repeat(" ", step)})
		}
	}
	return edits
}

// Outdent moves the selected lines one step to the left, as far as each can go.
func (d Draft) Outdent() (edits []Edit) {
	for _, l := range d.selectedLines() {
		if margin := Width(d.Text[l.start:l.first]); margin > 0 {
			edits = append(edits, Edit{l.start, l.first, strings.Repeat(" ", max(margin-step, 0))})
		}
	}
	return edits
}
