package editing

import (
	"slices"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Form is the lines of a top-level form, with the comments above it.
type Form struct {
	Text string
	// Name is what the form defines, or "".
	Name        string
	IsProcedure bool
	words       []string
}

// Forms cuts text at each line end that is outside all brackets and blocks, and follows some code.
func Forms(language *repl.Language, text string) (forms []Form) {
	reading, start := newNesting(Draft{Language: language, Text: text}), 0
	for _, l := range linesOf(text, 0, len(text)) {
		reading.read(l, 0)
		if reading.previous.End > start && reading.atTopLevel(line{start: l.end + 1}) || l.end == len(text) {
			forms = appendForms(forms, language, text[start:l.end])
			start = l.end + 1
		}
	}
	return forms
}

func appendForms(forms []Form, language *repl.Language, text string) []Form {
	if strings.TrimSpace(text) == "" {
		return forms
	}
	d := Draft{Language: language, Text: strings.TrimSpace(text)}
	form := Form{Text: d.Text}
	for _, token := range d.code() {
		form.words = append(form.words, d.textOf(token))
	}
	if language.Layout.Defines != nil {
		form.Name, form.IsProcedure = language.Layout.Defines(form.words)
	}
	return append(forms, form)
}

// mentions errs towards yes: it ignores case, and the marks with which a name may be quoted.
func (f Form) mentions(name string) bool {
	return slices.ContainsFunc(f.words, func(word string) bool { return strings.EqualFold(bare(word), name) })
}

func bare(word string) string { return strings.TrimLeft(word, `:"`) }

// Definitions gives the forms of a session's definitions, in an order that rebuilds its state.
// One that was replaced is left out, unless it may have been used in the meantime.
func Definitions(language *repl.Language, entered []source.Span) []Form {
	var forms []Form
	for _, span := range entered {
		forms = append(forms, Forms(language, span.Text())...)
	}
	procedures, seen := map[string]bool{}, map[string]bool{}
	for _, form := range forms {
		procedures[strings.ToLower(form.Name)] = procedures[strings.ToLower(form.Name)] || form.IsProcedure
	}
	for i, form := range slices.Backward(forms) {
		if form.Name != "" && seen[form.Name] && isReplacedUnused(form, forms[i+1:], procedures) {
			forms = slices.Delete(forms, i, i+1)
		}
		seen[form.Name] = true
	}
	return forms
}

func isReplacedUnused(old Form, later []Form, procedures map[string]bool) bool {
	isProcedure := func(word string) bool { return procedures[strings.ToLower(bare(word))] }
	for _, form := range later {
		replaces := form.Name == old.Name && form.IsProcedure == old.IsProcedure
		if replaces {
			form.words = form.afterName()
		}
		switch {
		case form.IsProcedure && !old.IsProcedure && form.mentions(old.Name): // old may be a macro
			return false
		case !form.IsProcedure && (form.mentions(old.Name) || slices.ContainsFunc(form.words, isProcedure)):
			return false
		case replaces:
			return true
		}
	}
	return false
}

func (f Form) afterName() []string {
	return f.words[slices.IndexFunc(f.words, func(word string) bool { return strings.EqualFold(bare(word), f.Name) })+1:]
}

// Find gives the last definition of a name, in its own case if there is one and otherwise in any.
func Find(forms []Form, name string) (Form, bool) {
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for _, form := range slices.Backward(forms) {
			if form.Name != "" && same(form.Name, bare(name)) {
				return form, true
			}
		}
	}
	return Form{}, false
}

// Program joins forms into the text of a file, with a blank line around each that has several lines.
func Program(forms []Form) string {
	var text strings.Builder
	for i, form := range forms {
		if i > 0 && strings.Contains(forms[i-1].Text+form.Text, "\n") {
			text.WriteString("\n")
		}
		text.WriteString(form.Text + "\n")
	}
	return text.String()
}
