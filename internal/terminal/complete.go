package terminal

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
)

// table sets choices in columns, in no more than a third of the screen.
func table(choices []string, columns, rows int) []string {
	widest := 0
	labels := make([]string, len(choices))
	for i, choice := range choices {
		labels[i] = clip(choice, max(columns/2-1, 1))
		widest = max(widest, editing.Width(labels[i])+2)
	}
	across := max((columns-1)/widest, 1)
	shown := min(len(labels), across*max(rows/3, 1))
	table := make([]string, (shown+across-1)/across)
	for i, label := range labels[:shown] {
		table[i%len(table)] += label + strings.Repeat(" ", widest-editing.Width(label))
	}
	if shown < len(labels) {
		table = append(table, fmt.Sprintf("… and %d more", len(labels)-shown))
	}
	return table
}

// vocabulary is what may be typed in a session.
func (t *Terminal) vocabulary(session *repl.Session) editing.Vocabulary {
	known := editing.Vocabulary{Commands: session.Commands(), Languages: t.languages, Files: completeFile}
	if documenter, ok := repl.Ability[repl.Documenter](session); ok {
		known.Names = documenter.Names()
	}
	return known
}

// completeFile completes the last part of a path. Hidden files are offered only after a dot.
func completeFile(path string) editing.Completion {
	folder, name := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(folder))
	var names []string
	for _, entry := range entries {
		if name == "" && strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		if info, err := os.Stat(folder + entry.Name()); err == nil && info.IsDir() {
			names = append(names, entry.Name()+"/")
		} else {
			names = append(names, entry.Name())
		}
	}
	return editing.Choose(name, names)
}
