package primitive

import (
	"strings"

	"example.com/workbench/repl"
)

// Subjects lists the primitives by subject, each in its first spelling.
func (w *Workspace) Subjects() (subjects []repl.Subject) {
	for _, chapter := range w.subjects() {
		subject := repl.Subject{Title: chapter.title}
		for _, e := range chapter.entries {
			subject.Names = append(subject.Names, strings.Fields(e.names)[0])
		}
		subjects = append(subjects, subject)
	}
	return subjects
}
