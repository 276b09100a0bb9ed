// Package charme is the Charme family: [Charme], [Lazy] and [Scheme], which share one implementation.
//
// This package only joins the parts. Text goes through them in this order:
//
//	internal/reader   text to data that know their places
//	internal/expand   derived forms and macros to the few forms of internal/core
//	internal/direct   the reference evaluator: eval and apply
//	internal/analyze  the fast evaluator, which analyses each form once
//	internal/printer  values to text
//
// Both evaluators use the data of internal/value and the procedures of internal/library.
// internal/reduce shows a run as a series of substitutions.
package charme

import (
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Options adjust a language. The zero value is the usual one.
type Options struct {
	// FoldCase reads symbols in lower case, as older Schemes do.
	FoldCase bool
}

// Charme is the language of Evans's Introduction to Computing. It accepts all of [Scheme], but prints
// and reports errors as the book does.
func Charme(options Options) *repl.Language {
	return define(options, core.Charme, core.ByValue, repl.Info{
		Name: "charme", Summary: "a small Scheme for teaching",
		Extensions: []string{".charme"}, Prompt: "Charme> ", PrintsValues: true,
	})
}

// Lazy is LazyCharme: [Charme] with operands passed by need.
func Lazy(options Options) *repl.Language {
	return define(options, core.Charme, core.ByNeed, repl.Info{
		Name: "lazycharme", Aliases: []string{"lazy"}, Summary: "Charme with lazy evaluation",
		Extensions: []string{".lazy"}, Prompt: "LazyCharme> ", PrintsValues: true,
	})
}

// Scheme is R7RS-small, with what SICP and its readers take from MIT Scheme.
func Scheme(options Options) *repl.Language {
	return define(options, core.Scheme, core.ByValue, repl.Info{
		Name: "scheme", Summary: "R7RS-small, and what SICP assumes",
		Aliases:    append([]string{"r7rs", "mit-scheme"}, expand.LanguageNames()...),
		Extensions: []string{".scm", ".ss", ".sld", ".rkt"}, Prompt: "scheme> ",
	})
}

// define adds what the three languages have in common to info.
func define(options Options, dialect func() *core.Dialect, passing core.Passing, info repl.Info) *repl.Language {
	info.Axes = core.Axes(passing)
	info.Compared = []string{"value", "need", "name"}
	info.Sharing = core.SharingWords()
	info.Tokens = func(text string) []source.Token { return reader.Tokens(text, expand.IsKeyword) }
	info.Layout = layout()
	info.Binding = func(name, number string) string { return "(define " + name + " " + number + ")" }
	info.Call = func(name string, args []string) string {
		return "(" + strings.Join(append([]string{name}, args...), " ") + ")"
	}
	return repl.Define[*form, result, *source.Error](info, func(host *repl.Host) repl.Interpreter[*form, result] {
		return newInterpreter(host, dialect(), options)
	})
}
