package parting

import (
	"fmt"
	"strings"

	"example.com/workbench/source"
)

// quote gives a piece of the program and its place, as in "(f x) at 3:14".
func quote(span source.Span) string { return excerpt(span) + " at " + position(span) }

func excerpt(span source.Span) string { return source.Clip(span.Text(), 40) }

func position(span source.Span) string {
	line, column := span.Position()
	return fmt.Sprintf("%d:%d", line, column)
}

func times(count int64) string {
	switch count {
	case 0:
		return "never"
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return fmt.Sprintf("%d times", count)
}

// times says how often the site's parts were evaluated. A run that was cut off might have gone on.
func (h *History) times() string {
	if h.ending.Exhausted && h.Evaluations > 0 {
		return "at least " + times(h.Evaluations)
	}
	return times(h.Evaluations)
}

// List joins phrases as a sentence would, with a word such as "and" before the last.
func List(phrases []string, conjunction string) string {
	last := len(phrases) - 1
	if last < 1 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:last], ", ") + " " + conjunction + " " + phrases[last]
}

// some lists the first few of some names.
func some(names []string) string {
	const most = 4
	if len(names) > most {
		names = append(names[:most-1:most-1], "others")
	}
	return List(names, "and")
}

// isCut reports whether a printed value leaves something out, or holds a thunk.
func isCut(value string) bool { return strings.Contains(value, "…") }

// Differ reports whether two printed values are surely not the same. Only the text before any
// "…" counts, since that may stand for a thunk.
func Differ(a, b string) bool {
	a, _, aIsCut := strings.Cut(a, "…")
	b, _, bIsCut := strings.Cut(b, "…")
	if !aIsCut && !bIsCut {
		return a != b
	}
	a, b = strings.TrimRight(a, " ."), strings.TrimRight(b, " .")
	return !strings.HasPrefix(a, b) && !strings.HasPrefix(b, a)
}
