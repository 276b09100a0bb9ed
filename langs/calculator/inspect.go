package calculator

import (
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Names lists the operators.
func (in *interpreter) Names() []string {
	return slices.Concat(operatorSigns[:], operatorNames[:])
}

// Help explains an operator, in each notation that has it.
func (in *interpreter) Help(name string) (text string, found bool) {
	var texts []string
	for _, n := range []notation{prefixNotation, callNotation} {
		if op, found := in.frames[n].Lookup(name); found {
			texts = append(texts, op.help)
		}
	}
	return strings.Join(slices.Compact(texts), "\n\n"), len(texts) > 0
}

// Snapshot describes the two frames. It shows the built-in operators, which
// other languages leave out, because here they are all there is.
func (in *interpreter) Snapshot() env.Snapshot {
	const globalID = 1
	return env.Snapshot{Current: globalID, Frames: []env.FrameView{
		{Bindings: bindings(in.frames[prefixNotation])},
		{Bindings: bindings(in.frames[callNotation]), Owner: "call notation", Parent: globalID},
	}}
}

func bindings(f *frame) []env.Binding {
	var all []env.Binding
	for name, op := range f.All() {
		all = append(all, env.Binding{Name: name, Value: env.Ref{Text: "<" + op.does + ">"}})
	}
	return all
}

// Outline gives the expression tree of a form. There is nothing to expand.
func (in *interpreter) Outline(f form, _ bool) (source.Tree, error) {
	return outline(f.root), nil
}

// outline labels a combination with its operator, where that is a symbol.
func outline(e expression) source.Tree {
	c, ok := e.(*combination)
	if !ok {
		return source.Tree{Label: e.span().Text(), Span: e.span()}
	}
	tree := source.Tree{Label: "()", Span: c.span()}
	if name, ok := c.operator.(*symbol); ok {
		tree.Label = name.name
	} else if c.operator != nil {
		tree.Children = append(tree.Children, outline(c.operator))
	}
	for _, operand := range c.operands {
		tree.Children = append(tree.Children, outline(operand))
	}
	return tree
}

// classify splits text into tokens for colouring.
func classify(text string) []source.Token {
	var tokens []source.Token
	input := source.NewScanner(source.NewFile("", text).Span())
	for t := scan(input); t.kind != inputEndToken; t = scan(input) {
		if t.kind != lineEndToken {
			tokens = append(tokens, source.Token{Class: t.kind.class(), Start: int(t.span.Start), End: int(t.span.End)})
		}
	}
	return tokens
}

func (k tokenKind) class() source.Class {
	switch k {
	case numberToken:
		return source.Number
	case operatorToken:
		return source.Operator
	case wordToken:
		return source.Name
	case openToken:
		return source.Open
	case closeToken:
		return source.Close
	case commaToken:
		return source.Punctuation
	case commentToken:
		return source.Comment
	}
	return source.Invalid
}

// Sites lists the combinations of a form, each of which may have an order of its own.
func (in *interpreter) Sites(f form) ([]repl.Site, error) { return appendSites(nil, f.root), nil }

func appendSites(sites []repl.Site, e expression) []repl.Site {
	c, ok := e.(*combination)
	if !ok {
		return sites
	}
	site := repl.Site{Axis: orderAxis, Kind: repl.CallSite, Span: c.span()}
	for _, operand := range c.operands {
		site.Parts, sites = append(site.Parts, operand.span()), appendSites(sites, operand)
	}
	return append(sites, site)
}
