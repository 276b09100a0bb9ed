package expand

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// racketForms are those that syntax-rules cannot write. A built-in library knows each by its name
// with a % in front.
func racketForms() []*keyword {
	const fields = "name (field ...) [#:transparent] [#:mutable]"
	return []*keyword{
		definition("struct", fields, 2, many, form.structure, "Defines a type of data, with name, name? and name-field."),
		definition("define-struct", fields, 2, many, form.structure, "Like struct, with make-name for a constructor."),
		definition("define-logger", "name", 1, 1, form.defineLogger, "Defines log-name-debug and its kin, which do nothing, as nobody listens."),
		splice("module+", "name form ...", 1, form.modulePlus, "Stands for its forms if the name is main and the file is the program."),
	}
}

func (f form) structure(b *body) {
	name, fields, options := f.operands[0], f.operands[1], f.operands[2:]
	if symbolName(name) == "" || symbolName(fields) != "" {
		refuse(f.node, "A struct with a supertype")
	}
	has := func(options []*syntax.Node, option string) bool {
		return slices.ContainsFunc(options, func(given *syntax.Node) bool { return symbolName(given) == option })
	}
	for _, option := range options {
		if !slices.Contains([]string{"#:transparent", "#:prefab", "#:mutable"}, symbolName(option)) {
			refuse(option, "The option "+f.brief(option))
		}
	}
	kind, constructor := symbolName(name), name
	if f.keyword.name == "define-struct" {
		constructor = named(name, "make-", kind)
	}
	f.operands = []*syntax.Node{named(name, "<", kind, ">"), constructor, named(name, kind, "?")}
	for _, field := range f.list(fields, 0, many) {
		parts := []*syntax.Node{field}
		if symbolName(field) == "" {
			parts = f.list(field, 1, 2)
		}
		accessor := kind + "-" + symbolName(f.name(parts[0]))
		spec := []*syntax.Node{parts[0], named(name, accessor)}
		if has(options, "#:mutable") || has(parts, "#:mutable") {
			spec = append(spec, named(name, "set-", accessor, "!"))
		}
		f.operands = append(f.operands, syntax.NewList(field.Span, spec, nil))
	}
	typeName := f.operands[0]
	f.defineRecordType(b)
	if has(options, "#:transparent") || has(options, "#:prefab") {
		b.later(func() core.Expr { return f.callBuiltin("%make-transparent!", f.reference(typeName)) })
	}
}

func (f form) defineLogger(b *body) {
	name := f.name(f.operands[0])
	silent := &keyword{rewrite: func(use form) *syntax.Node { return use.writing("void") }}
	for _, level := range []string{"debug", "info", "warning"} {
		b.defineKeyword(f, named(name, "log-", symbolName(name), "-", level), silent)
	}
}

// withDefaults rewrites Racket's optional parameters, as in (lambda (a [b 1]) …), with #!optional.
func (f form) withDefaults(parameters *syntax.Node, body []*syntax.Node) (*syntax.Node, []*syntax.Node) {
	if !f.speaksRacket() {
		return parameters, body
	}
	list := f.open(parameters)
	first := slices.IndexFunc(list.Items, func(item *syntax.Node) bool { return len(f.open(item).Items) == 2 })
	if first < 0 || slices.ContainsFunc(list.Items, isKeywordArgument) {
		return parameters, body
	}
	listOf := func(items ...*syntax.Node) *syntax.Node { return syntax.NewList(list.Span, items, nil) }
	names := append(slices.Clone(list.Items[:first]), syntax.NewLeaf(list.Span, value.Intern("#!optional").Value()))
	var bindings []*syntax.Node
	for _, item := range list.Items[first:] {
		parts := f.list(item, 2, 2)
		name := f.name(parts[0])
		names = append(names, name)
		bindings = append(bindings, listOf(name, f.writing("if", f.writing("default-object?", name), parts[1], name)))
	}
	inner := f.writing("let*", append([]*syntax.Node{listOf(bindings...)}, body...)...)
	return syntax.NewList(list.Span, names, list.Tail), []*syntax.Node{inner}
}

func isKeywordArgument(node *syntax.Node) bool { return strings.HasPrefix(symbolName(node), "#:") }

// keywordArgument passes a keyword as a symbol. These are the ones that sort and paint look for.
func (s *scope) keywordArgument(node *syntax.Node) core.Expr {
	if name := symbolName(node); !slices.Contains([]string{"#:key", "#:width", "#:height"}, name) {
		refuse(node, "A keyword argument such as "+name)
	}
	return s.constant(node, node.Datum)
}
