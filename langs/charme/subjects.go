package charme

import (
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/library"
	"example.com/workbench/repl"
)

// Subjects implements repl.Indexer.
func (*interpreter) Subjects() []repl.Subject {
	keywords := repl.Subject{Title: "Special forms"}
	for _, topic := range expand.Topics() {
		keywords.Names = append(keywords.Names, topic.Name)
	}
	return append([]repl.Subject{keywords}, library.Subjects()...)
}
