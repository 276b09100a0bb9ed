package web

import (
	"io/fs"
	"path"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func newMenu(config *Config) *menu {
	m := &menu{First: config.First.Name, Strategy: config.Strategy, MaxRequest: maxRequest}
	for _, language := range config.Languages {
		entry := menuLanguage{Name: language.Name, Summary: language.Summary, Compared: language.Compared}
		for _, axis := range language.Axes {
			entry.Axes = append(entry.Axes, menuAxis{axis.Name, axis.Words})
		}
		entry.Examples = examplesOf(config, language)
		m.Languages = append(m.Languages, entry)
	}
	return m
}

func examplesOf(config *Config, language *repl.Language) (found []menuExample) {
	paths, _ := fs.Glob(config.Examples, "*/*") // fails only for a faulty pattern
	for _, name := range paths {
		text, _ := fs.ReadFile(config.Examples, name) // they are embedded
		file := source.NewFile(name, string(text))
		if its, _ := repl.Detect(config.Languages, file); its == language {
			comment, _, _ := strings.Cut(file.Text(), "\n")
			title := strings.TrimSuffix(path.Base(name), path.Ext(name))
			found = append(found, menuExample{title, strings.Trim(comment, ";# "), file.Text()})
		}
	}
	return found
}
