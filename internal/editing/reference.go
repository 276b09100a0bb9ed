package editing

import (
	"slices"

	"example.com/workbench/repl"
)

// A Chapter holds the help for the names of one subject.
type Chapter struct {
	Title   string  `json:"title"`
	Entries []Entry `json:"entries"`
}

// An Entry is a name and its help.
type Entry struct {
	Name string `json:"name"`
	Help string `json:"help"`
}

// Reference gives the help for every name that a program can use, by subject if known is a
// [repl.Indexer]. Spellings with the same help get one entry.
func Reference(known repl.Documenter) (chapters []Chapter) {
	names := known.Names()
	slices.Sort(names)
	subjects := []repl.Subject{{Title: "Names", Names: names}}
	if indexer, ok := known.(repl.Indexer); ok {
		subjects = append(indexer.Subjects(), repl.Subject{Title: "Other names", Names: names})
	}
	listed := map[string]bool{}
	for _, subject := range subjects {
		chapter := Chapter{Title: subject.Title}
		for _, name := range subject.Names {
			_, usable := slices.BinarySearch(names, name)
			if help, found := known.Help(name); usable && found && !listed[help] {
				listed[help] = true
				chapter.Entries = append(chapter.Entries, Entry{name, help})
			}
		}
		if len(chapter.Entries) > 0 {
			chapters = append(chapters, chapter)
		}
	}
	return chapters
}
