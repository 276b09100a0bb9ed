package library

import "example.com/workbench/repl"

// Subjects lists the library's names by section.
func Subjects() (subjects []repl.Subject) {
	for _, section := range theIndex().sections {
		subject := repl.Subject{Title: section.title}
		for _, entry := range section.entries {
			subject.Names = append(subject.Names, entry.key())
		}
		subjects = append(subjects, subject)
	}
	return subjects
}
