package expand

import (
	"slices"

	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A Language is one of those that a file for DrRacket names in its #lang line, or in a module form.
// The zero Language is that of any other file.
type Language struct {
	Name string
	// library is the built-in library whose names it brings in, if any.
	library string
	// printsValues says that running a file prints the value of each top-level expression.
	printsValues bool
	// Quotes says that a value prints as an expression that gives it: '(1 2).
	Quotes bool
}

func languages() []Language {
	return []Language{
		{"sicp", "sicp", true, false},
		{"planet neil/sicp", "sicp", true, false},
		{"r5rs", "", false, false},
		{"racket", "racket", true, true},
		{"racket/base", "racket", true, true},
		{"racket/load", "racket", false, true},
		{"scheme", "racket", true, true},
		{"scheme/base", "racket", true, true},
	}
}

// LanguageNames lists what may follow #lang, besides "scheme".
func LanguageNames() []string {
	var names []string
	for _, language := range languages() {
		if language.Name != "scheme" {
			names = append(names, language.Name)
		}
	}
	return names
}

func languageNamed(name string) Language {
	all := languages()
	if at := slices.IndexFunc(all, func(l Language) bool { return l.Name == name }); at >= 0 {
		return all[at]
	}
	return Language{}
}

func languageOf(file *source.File) Language {
	name, _ := source.Header(file.Text())
	return languageNamed(name)
}

// ReaderFor gives a reader that follows a file's #lang line.
func (x *Expander) ReaderFor(file *source.File) reader.Reader {
	r := reader.Reader{FoldCase: x.runtime.FoldCase}
	if languageOf(file).Name != "" {
		r.Racket = &x.literals
	}
	return r
}

// Language gives the language of the file that the namespace belongs to.
func (n *Namespace) Language() Language { return n.language }

// speak makes a language the namespace's own, for the sake of the forms of a file.
func (n *Namespace) speak(language Language, file *source.File) {
	if language.Name != "" {
		n.language = language
	}
	if language.printsValues {
		n.printed = file
	}
}

// requireLanguage brings in the names of a language.
func (n *Namespace) requireLanguage(language Language, node *syntax.Node) {
	if language.library != "" {
		n.adopt(n.builtinModule(node, language.library), fromLanguage, node)
	}
}

// printValues is the procedure of the library that prints what a top-level expression gives.
const printValues = "%print-values"

func (n *Namespace) prints(place source.Span) bool {
	return n.printed != nil && place.File == n.printed
}

// Echo prints the value of a top-level expression as part of the program's output, if the language
// of its file does that.
func (n *Namespace) Echo(place source.Span, v value.Value) (err error) {
	if !v.IsUnspecified() && n.prints(place) {
		_, err = n.runtime.Evaluator.Apply(place, n.Builtin(printValues), v)
	}
	return err
}

// printEarlierValues does for the forms of a top-level begin what [Namespace.Echo] does for the last.
func (b *body) printEarlierValues(whole *syntax.Node) {
	b.expandPending()
	for i, expr := range b.exprs[:max(len(b.exprs)-1, 0)] {
		if b.top.prints(whole.Span) && !EndsInDefinition(expr) {
			b.exprs[i] = form{scope: b.scope, node: whole}.callBuiltin(printValues, expr)
		}
	}
}
