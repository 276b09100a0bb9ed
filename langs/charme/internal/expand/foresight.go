package expand

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A file runs one form at a time, but a few things must be known of the whole of it beforehand.

// Foresee prepares for the forms of the namespace's own file.
func (n *Namespace) Foresee(file *source.File) error {
	n.speak(languageOf(file), file)
	return n.foresee(file)
}

// foresee brings in the names that a file's #lang line stands for, and looks ahead at its forms.
func (n *Namespace) foresee(file *source.File) error {
	if file == n.foreseen {
		return nil
	}
	n.foreseen = file
	header, language := &syntax.Node{Span: source.Span{File: file}}, languageOf(file)
	if language.library != "" {
		if err := n.attempt(header, func() { n.requireLanguage(language, header) }); err != nil {
			return err
		}
	}
	if !n.mayHoldSurprises(file.Text(), language) {
		return nil
	}
	return n.attempt(header, func() {
		// An error in the text is reported when its turn comes.
		var forms []*syntax.Node
		text := n.textOf(file)
		for form, err := text.Next(); err == nil; form, err = text.Next() {
			forms = append(forms, form)
		}
		n.lookAhead(forms, language)
	})
}

// mayHoldSurprises spares most files from being read twice.
func (n *Namespace) mayHoldSurprises(text string, language Language) bool {
	for rest := range strings.SplitSeq(text, "(define ") {
		rest = strings.TrimLeft(rest, "( ")
		if end := strings.IndexAny(rest, " )\t\r\n"); end > 0 && n.displaces(value.Intern(rest[:end]), language) {
			return true
		}
	}
	return strings.Contains(text, parallelExecute) || strings.Contains(text, "(mu ")
}

// lookAhead finds the definitions that displace keywords. Such a name is a variable from the start,
// so that procedures may use it before it is defined. It also finds what needs hooks.
func (n *Namespace) lookAhead(forms []*syntax.Node, language Language) {
	defined := map[string]bool{}
	for _, form := range forms {
		name, ok := definedBy(form)
		if !ok {
			continue
		}
		if defined[name.String()] = true; n.displaces(name, language) {
			id := syntax.Identifier{Name: name}
			v, isVariable := n.bindings[id].(*variable)
			if !isVariable {
				old := n.topKeyword(id)
				v = n.newVariable(id)
				v.meanwhile = old
			}
			v.awaited = true
		}
	}
	for _, form := range forms {
		if !defined[parallelExecute] && mentions(form, parallelExecute) {
			n.needPauses(form)
		}
		if !defined["mu"] && mentions(form, "mu") {
			n.needCallers(form)
		}
	}
}

// displaces reports whether a definition of a name takes the place of a keyword in the whole of its
// file. In Racket any does. Elsewhere it is only so for those that the standard leaves free.
func (n *Namespace) displaces(name value.Symbol, language Language) bool {
	const free = "amb declare make-unbound! provide receive require time trace until while"
	return keywordNamed(n.yielding, name.String()) != nil || isAmong(free, name.String()) ||
		(language.library != "" || n.origins[name] != 0) && n.topKeyword(syntax.Identifier{Name: name}) != nil
}

func definedBy(form *syntax.Node) (value.Symbol, bool) {
	if len(form.Items) < 2 || symbolName(form.Items[0]) != "define" {
		return value.Symbol{}, false
	}
	name := form.Items[1]
	for len(name.Items) > 0 {
		name = name.Items[0]
	}
	return name.Datum.Symbol()
}

func mentions(node *syntax.Node, name string) bool {
	return symbolName(node) == name || slices.ContainsFunc(node.Items, func(item *syntax.Node) bool { return mentions(item, name) })
}
