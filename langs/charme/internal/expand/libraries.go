package expand

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A library is something that can be imported. One that a program defines is expanded and run
// when it is first imported.
type library struct {
	instantiate func() exports
	running     bool
	// exports is nil until then.
	exports exports
}

type exports map[value.Symbol]binding

func (f form) defineLibrary(*body) {
	f.requireTop()
	f.register()
}

func (f form) register() {
	f.libraries[libraryKey(f.libraryName(f.operands[0]))] = &library{instantiate: f.instantiate}
}

func (f form) requireTop() {
	if !f.isTop() {
		fail(f.node, "%s is allowed only at the top level", f.keyword.name)
	}
}

func (x *Expander) libraryName(node *syntax.Node) []string {
	list := x.open(node)
	var parts []string
	for _, item := range list.Items {
		if n, ok := item.Datum.Int(); ok && n >= 0 {
			parts = append(parts, strconv.FormatInt(n, 10))
		} else {
			parts = append(parts, symbolName(item))
		}
	}
	if !list.IsProperList() || len(parts) == 0 || slices.Contains(parts, "") {
		failWithHint(node, "The name of a library is a list, such as (scheme base).", "Bad library name: %s", x.brief(node))
	}
	return parts
}

func libraryKey(name []string) string { return "(" + strings.Join(name, " ") + ")" }

// findLibrary looks among the program's libraries, then the standard ones, then in files, and last
// among the other built-in ones. It gives nil if there is none.
func (s *scope) findLibrary(node *syntax.Node) *library {
	name := s.libraryName(node)
	key := libraryKey(name)
	if found := s.libraries[key]; found != nil {
		return found
	}
	for _, standard := range s.builtins.Standard() {
		if standard.Name == key {
			s.libraries[key] = &library{exports: s.builtinExports(standard)}
			return s.libraries[key]
		}
	}
	file := s.newNamespace(imported)
	if path := s.libraryFile(node, filepath.Join(name...)+".sld"); path != "" {
		file.registerAll(file.readAll(node, path, false)...)
	} else if builtin := s.builtins.Definition(name); builtin.Source != "" {
		file.author = authorOf(builtin)
		file.registerAll(readBuiltin(builtin.Source))
	}
	return s.libraries[key]
}

func (n *Namespace) registerAll(definitions ...*syntax.Node) {
	for _, definition := range definitions {
		if f := n.classify(definition); f.keyword != nil && f.keyword.name == "define-library" {
			f.checkShape()
			f.register()
		}
	}
}

// libraryFile looks beside the file that asks, and beside those whose imports led to it.
func (x *Expander) libraryFile(node *syntax.Node, name string) string {
	if x.runtime.Host.Sandbox {
		return ""
	}
	for _, importer := range append(slices.Clip(x.importers), node.Span) {
		path := x.Beside(importer, name)
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return ""
}

func (x *Expander) builtinExports(standard Standard) exports {
	names := standard.Exports
	if names == nil {
		names = x.publicNames()
	}
	result := make(exports, len(names))
	for _, name := range names {
		if symbol := value.Intern(name); x.keywords[symbol] != nil {
			result[symbol] = x.keywords[symbol]
		} else {
			result[symbol] = &variable{builtin: name}
		}
	}
	return result
}

// exportsOf gives the exports of the library that node names, and runs it the first time.
func (s *scope) exportsOf(node *syntax.Node) exports {
	l := s.findLibrary(node)
	if l == nil {
		failWithHint(node, s.adviseOnLibrary(node), "Unknown library: %s", s.brief(node))
	}
	return s.runOnce(l, node)
}

func (s *scope) runOnce(l *library, node *syntax.Node) exports {
	switch {
	case l.running:
		fail(node, "The library %s imports itself", s.brief(node))
	case l.exports == nil:
		importers := s.importers
		l.running, s.importers = true, append(importers, node.Span)
		defer func() { l.running, s.importers = false, importers }()
		l.exports = l.instantiate()
	}
	return l.exports
}

func (s *scope) adviseOnLibrary(node *syntax.Node) string {
	name := s.libraryName(node)
	var known []string
	for _, standard := range s.builtins.Standard() {
		known = append(known, standard.Name)
	}
	if hint := source.DidYouMean(libraryKey(name), known); hint != "" && name[0] != "srfi" {
		return hint
	}
	if s.runtime.Host.Sandbox {
		return "It is not built in, and " + ErrSandbox.Error() + "."
	}
	return "It is not built in, and there is no define-library for it here or in " + filepath.Join(name...) + ".sld."
}

// An instance is a library whose declarations are being carried out.
type instance struct {
	form
	exportSpecs []*syntax.Node
	code        []*syntax.Node
}

func (f form) instantiate() exports {
	in := &instance{form: f.in(f.newNamespace(imported).scope)}
	if in.author = f.author; in.author != user {
		in.top.sees, in.top.begun = public, true // which is quicker than importing every name
	}
	in.declareAll(f.operands[1:])
	for _, node := range in.code {
		in.top.run(node)
	}
	result := exports{}
	for _, spec := range in.exportSpecs {
		in.export(spec, result)
	}
	return result
}

// run expands and runs a form of a library.
func (n *Namespace) run(node *syntax.Node) {
	expr, _, err := n.Expand(node)
	check(err)
	if !n.Dry || DefinesProcedure(expr) {
		v, err := n.runtime.Evaluator.Run(expr)
		check(err)
		if !EndsInDefinition(expr) {
			check(n.Echo(node.Span, v))
		}
	}
}

func (in *instance) declareAll(declarations []*syntax.Node) {
	in.descend(in.node, reentryDepth)
	defer in.ascend(reentryDepth)
	for _, declaration := range declarations {
		parts := in.list(declaration, 1, many)
		name, _ := parts[0].Datum.Symbol()
		f := form{in.scope, declaration, cmp.Or(in.keywords[name], in.keyword), parts[1:]}
		switch symbolName(parts[0]) {
		case "export":
			in.exportSpecs = append(in.exportSpecs, f.operands...)
		case "import":
			f.importAll()
		case "begin":
			in.code = append(in.code, f.operands...)
		case "include", "include-ci":
			in.code = append(in.code, f.included()...)
		case "include-library-declarations":
			in.declareAll(f.included())
		case "cond-expand":
			in.declareAll(f.chosenClause())
		default:
			failWithHint(declaration, "A library's definitions go inside (begin …).",
				"Unknown library declaration: %s", in.brief(declaration))
		}
	}
}

func (in *instance) export(spec *syntax.Node, into exports) {
	inside, outside := spec, spec
	if symbolName(spec) == "" {
		parts := in.list(spec, 3, 3)
		in.requireOf(spec, symbolName(parts[0]) == "rename")
		inside, outside = parts[1], parts[2]
	}
	meaning := in.resolve(syntax.Identifier{Name: in.identifier(inside).Name})
	if v, ok := meaning.(*variable); ok && !v.defined && v.builtin == "" {
		fail(inside, "The library exports %s, but does not define it", symbolName(inside))
	}
	into[in.identifier(outside).Name] = meaning
}
