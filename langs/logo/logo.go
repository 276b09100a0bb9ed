// Package logo is the Logo language: Berkeley Logo 6.2, with exact integers, Unicode words and a
// turtle that needs no display.
//
// [Language] gives it to a [repl.Session]. The work is done in four internal packages, each
// of which uses only those before it:
//
//	value      words, lists and arrays
//	reader     text to lists, and lists to tokens
//	machine    the evaluator: compiling, calls, variables, errors and observation
//	primitive  the built-in procedures, in tables by subject, and the table of dialects
package logo

import (
	"fmt"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/primitive"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/repl"
)

// Options adapts Logo to a program or a use. The zero value is plain logo, which computes as
// Berkeley Logo does, and draws in black on an endless white page.
type Options struct {
	// RGB255 reads the numbers in a colour such as [255 128 0] as 0 to 255, rather than 0 to 100.
	RGB255 bool
	// SkipWaits makes wait take no time, for runs that only want the finished picture.
	SkipWaits bool
	// Dialect, unless it is empty, names the system whose habits to follow: "ucblogo", "fmslogo" or
	// "mswlogo", or "jslogo". With any other name, every program is an error.
	Dialect string
}

// Language gives Logo with some options. Plain logo lists the others as its [repl.Info.Dialects],
// so that a "#lang" line can choose one.
func Language(options Options) *repl.Language {
	if options.Dialect != "" {
		dialect, found := primitive.FindDialect(options.Dialect)
		if !found {
			return refusing(options.Dialect)
		}
		language := define(options, dialect)
		language.Aliases = append(language.Aliases, "logo")
		return language
	}
	plain := define(options, primitive.Dialect{})
	for _, dialect := range primitive.Dialects() {
		plain.Dialects = append(plain.Dialects, define(options, dialect))
	}
	return plain
}

func define(options Options, dialect primitive.Dialect) *repl.Language {
	settings := primitive.Options{RGB255: options.RGB255, SkipWaits: options.SkipWaits, Dialect: dialect}
	return repl.Define[form, primitive.Value, *machine.Error](describe(dialect), func(host *repl.Host) repl.Interpreter[form, primitive.Value] {
		return &interpreter{Workspace: primitive.New(host, settings), host: host}
	})
}

func refusing(name string) *repl.Language {
	return repl.Define[form, primitive.Value, *machine.Error](describe(primitive.Dialect{}), func(host *repl.Host) repl.Interpreter[form, primitive.Value] {
		return &interpreter{Workspace: primitive.New(host, primitive.Options{}), host: host, refusal: fmt.Errorf("logo has no dialect %q", name)}
	})
}

func describe(dialect primitive.Dialect) repl.Info {
	info := repl.Info{
		Name:         "logo",
		Summary:      "Berkeley Logo, with turtle graphics",
		Extensions:   []string{".logo", ".lg", ".lgo"},
		Prompt:       "? ",
		Continuation: reader.Continuation,
		Axes:         []repl.Axis{scopeAxis()},
		Compared:     []string{"dynamic", "lexical"},
		Layout:       layout(),
		Tokens:       dialect.Syntax.Highlight,
		Binding:      func(name, number string) string { return `make "` + name + " " + number },
	}
	if dialect.Names != nil {
		info.Name, info.Aliases, info.Summary = dialect.Names[0], dialect.Names[1:], dialect.Summary
	}
	return info
}
