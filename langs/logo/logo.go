// Package logo is the Logo language: Berkeley Logo 6.2, with exact integers, Unicode words and a
// turtle that needs no display.
//
// [Language] gives it to a [repl.Session]. The work is done in four internal packages, each
// of which uses only those before it:
//
//	value      words, lists and arrays
//	reader     text to lists, and lists to tokens
//	machine    the evaluator: compiling, calls, variables, errors and observation
//	primitive  the built-in procedures, in tables by subject
package logo

import (
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/primitive"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/repl"
)

// Options adapts Logo to a program or a use. The zero value is Berkeley Logo's behaviour.
type Options struct {
	// RGB255 reads the numbers in a colour such as [255 128 0] as 0 to 255, rather than 0 to 100.
	RGB255 bool
	// SkipWaits makes wait take no time, for runs that only want the finished picture.
	SkipWaits bool
}

// Language gives Logo with some options.
func Language(options Options) *repl.Language {
	info := repl.Info{
		Name:         "logo",
		Aliases:      []string{"ucblogo"},
		Summary:      "Berkeley Logo, with turtle graphics",
		Extensions:   []string{".logo", ".lg", ".lgo"},
		Prompt:       "? ",
		Continuation: reader.Continuation,
		Axes:         []repl.Axis{{Name: "scope", Words: []string{"dynamic", "lexical"}}},
		Compared:     []string{"dynamic", "lexical"},
		Layout:       layout(),
		Tokens:       reader.Highlight,
		Binding:      func(name, number string) string { return `make "` + name + " " + number },
	}
	return repl.Define[form, primitive.Value, *machine.Error](info, func(host *repl.Host) repl.Interpreter[form, primitive.Value] {
		return &interpreter{Workspace: primitive.New(host, primitive.Options(options))}
	})
}
