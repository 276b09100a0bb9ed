package editing

import (
	"slices"
	"strings"
)

// ToggleComment turns the selected lines into comments, or back into code if they all are comments.
func (d Draft) ToggleComment() (edits []Edit) {
	mark, lines := d.Language.Layout.Comment, d.selectedLines()
	if mark == "" {
		return nil
	}
	if len(lines) > 1 {
		lines = slices.DeleteFunc(lines, line.isBlank)
	}
	isCode := func(l line) bool { return !strings.HasPrefix(d.Text[l.first:l.end], mark) }
	if !slices.ContainsFunc(lines, isCode) {
		for _, l := range lines {
			code := strings.TrimPrefix(strings.TrimLeft(d.Text[l.first:l.end], mark), " ")
			edits = append(edits, Edit{l.first, l.end - len(code), ""})
		}
		return edits
	}
	margin := len(d.Text)
	for _, l := range lines {
		margin = min(margin, l.first-l.start)
	}
	for _, l := range lines {
		edits = append(edits, Edit{l.start + margin, l.start + margin, mark + " "})
	}
	return edits
}
