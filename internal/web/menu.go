package web

import (
	"embed"
	"io/fs"
	"path"
	"strings"

	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

//go:embed welcome
var welcomes embed.FS

func newMenu(config *Config) *menu {
	m := &menu{First: config.First.Name, Strategy: config.Strategy, MaxRequest: maxRequest, TimeLimit: config.Limits.Timeout.Seconds()}
	for _, language := range config.Languages {
		entry := menuLanguage{
			Name: language.Name, Aliases: language.Aliases, Summary: language.Summary, Extensions: language.Extensions,
			Compared: language.Compared, Examples: programsIn(config.Examples, config, language),
		}
		entry.Reduces = reduce.Offered(repl.NewSession(repl.Config{Sandbox: true}, language))
		for _, axis := range language.Axes {
			entry.Axes = append(entry.Axes, menuAxis{axis.Name, axis.Words})
		}
		for _, dialect := range language.Dialects {
			entry.Dialects = append(entry.Dialects, menuDialect{dialect.Name, dialect.Aliases, dialect.Summary})
		}
		if found := programsIn(welcomes, config, language); found != nil {
			entry.Welcome = found[0].Text
		}
		m.Languages = append(m.Languages, entry)
	}
	if config.File != "" {
		m.File = openServedFile(config)
	}
	return m
}

// programsIn gives the programs in one language, from some embedded folders.
func programsIn(folders fs.FS, config *Config, language *repl.Language) (found []menuExample) {
	paths, _ := fs.Glob(folders, "*/*") // fails only for a faulty pattern
	for _, name := range paths {
		text, _ := fs.ReadFile(folders, name)
		file := source.NewFile(name, string(text))
		if its, _ := repl.Detect(config.Languages, file); its == language {
			comment, _, _ := strings.Cut(file.Text(), "\n")
			title := strings.TrimSuffix(path.Base(name), path.Ext(name))
			found = append(found, menuExample{title, strings.Trim(comment, ";# "), file.Text()})
		}
	}
	return found
}
