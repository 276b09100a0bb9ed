package terminal

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

const (
	maxEntries = 1000
	// A longer entry is kept for the session only.
	maxEntryBytes = 64 << 10
)

// A history keeps the inputs of each language, in a file too (historyfile.go).
type history struct {
	language string // "" until the history is opened
	broken   bool
	entries  map[string][]string // by language
}

// open switches to a language, and gives its entries, oldest first.
func (h *history) open(language string) []string {
	if h.entries == nil {
		h.entries = map[string][]string{}
	}
	if _, loaded := h.entries[language]; !loaded {
		h.entries[language] = nil
		if path, err := historyPath(language); err == nil {
			h.entries[language] = readHistory(path)
		}
	}
	h.language = language
	entries := h.entries[language]
	return entries[max(len(entries)-maxEntries, 0):]
}

// add stores an entry. It gives an error only for the first entry that it cannot write.
func (h *history) add(entry string) error {
	entries := h.entries[h.language]
	if strings.TrimSpace(entry) == "" || len(entries) > 0 && entries[len(entries)-1] == entry {
		return nil
	}
	h.entries[h.language] = append(entries, entry)
	if h.broken || len(entry) > maxEntryBytes {
		return nil
	}
	path, err := historyPath(h.language)
	if err == nil {
		err = appendHistory(path, entry)
	}
	h.broken = err != nil
	return err
}

func historyPath(language string) (string, error) {
	folder, err := stateFolder(runtime.GOOS)
	return filepath.Join(folder, "workbench", language+".history"), err
}

func stateFolder(system string) (string, error) {
	if folder := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(folder) {
		return folder, nil
	}
	home, err := os.UserHomeDir()
	switch system {
	case "windows":
		return cmp.Or(os.Getenv("LocalAppData"), filepath.Join(home, "AppData", "Local")), err
	case "darwin":
		return filepath.Join(home, "Library", "Application Support"), err
	}
	return filepath.Join(home, ".local", "state"), err
}
