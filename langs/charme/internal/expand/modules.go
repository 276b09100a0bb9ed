package expand

import (
	"maps"
	"path/filepath"
	"strings"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// Many readers of SICP use DrRacket, whose files share code with require and provide.

// An origin says where a name came from. A name is replaced only by one of the same origin or a later.
type origin uint8

const (
	fromLanguage origin = iota + 1 // or from a part of Racket, all of which are one library here
	fromLibrary
	fromFile
)

// libraryFor names the built-in library that stands in for one of Racket's modules. That is "" if
// every program sees its names anyway.
func libraryFor(module string) (library string, known bool) {
	switch collection, _, _ := strings.Cut(module, "/"); {
	case module == "racket/trace" || module == "mzlib/trace":
		return "racket-trace", true
	case collection == "racket" || collection == "scheme" || collection == "compatibility":
		return "racket", true
	case collection == "rackunit" || collection == "sicp" || collection == "sicp-pict":
		return collection, true
	default:
		return "", collection == "r5rs" || collection == "rnrs" || collection == "srfi"
	}
}

// partsOf names the files of a library that is too large for one.
func partsOf(library string) []string {
	if library == "racket" {
		return []string{"racket", "racket-lists", "racket-streams", "racket-tables", "racket-loops"}
	}
	return []string{library}
}

func (s *scope) builtinModule(node *syntax.Node, library string) exports {
	all := exports{}
	for _, part := range partsOf(library) {
		maps.Copy(all, s.exportsOf(syntax.NewLeaf(node.Span, value.List(value.Intern(part).Value()))))
	}
	return all
}

func (f form) requireModules(b *body) {
	f.requireTop()
	b.expandPending()
	for _, spec := range f.operands {
		f.top.adopt(f.required(spec), originOf(spec), spec)
	}
}

func originOf(spec *syntax.Node) origin {
	switch library, _ := libraryFor(symbolName(spec)); {
	case library == "racket":
		return fromLanguage
	case library != "":
		return fromLibrary
	}
	return fromFile
}

// adopt differs from an import in that it copies values, unless their module assigns them. As in a
// module, the namespace's own definition of a name then wins, whether it comes earlier or later.
func (n *Namespace) adopt(names exports, from origin, spec *syntax.Node) {
	if n.origins == nil {
		n.origins = map[value.Symbol]origin{}
	}
	for name, meaning := range names {
		id := syntax.Identifier{Name: name}
		own, _ := n.bindings[id].(*variable)
		k, _ := meaning.(*keyword)
		switch v, _ := meaning.(*variable); {
		case own != nil && own.home == n && own.global.Cell.Bound && !own.global.Builtin, from < n.origins[name]:
			continue
		case own != nil && own.awaited && k != nil:
			own.meanwhile = k
		case v != nil && v.defined && v.global.Cell.Bound && (!v.assigned || own != nil && own.used):
			setBuiltin(n.declare(id), v.global.Cell.Value)
		default:
			n.importName(id, meaning, spec)
		}
		n.origins[name] = from
	}
}

// isOwn reports whether the meaning of a name is other than what a module has brought.
func (n *Namespace) isOwn(name value.Symbol, meaning binding) bool {
	v, isVariable := meaning.(*variable)
	return n.origins[name] == 0 || isVariable && v.home == n && v.defined && !v.global.Builtin
}

// required gives the names that an operand of require brings.
func (f form) required(spec *syntax.Node) exports {
	f.descend(spec, 1)
	defer f.ascend(1)
	if path, ok := value.As[*value.String](spec.Datum); ok {
		return f.fileModule(spec, f.Beside(spec.Span, path.String()))
	}
	if name := symbolName(spec); name != "" {
		return f.namedModule(spec, name)
	}
	parts := f.list(spec, 2, many)
	f.node, f.operands = f.open(spec), parts[2:]
	switch kind := symbolName(parts[0]); kind {
	case "file":
		f.require(len(parts) == 2 && value.Is[*value.String](parts[1].Datum))
		return f.required(parts[1])
	case "quote":
		return f.submodule(parts[1])
	case "planet", "lib":
		return f.namedModule(spec, packagedModule(f.brief(spec)))
	case "combine-in":
		all := exports{}
		for _, part := range parts[1:] {
			maps.Copy(all, f.required(part))
		}
		return all
	case "only", "only-in":
		return f.onlyIn(f.withBuiltins(parts[1]))
	case "all-except", "except-in":
		base := maps.Clone(f.required(parts[1]))
		for _, name := range f.operands {
			delete(base, f.identifier(name).Name)
		}
		return base
	case "prefix", "prefix-in":
		f.require(len(parts) == 3)
		f.operands = parts[1:2]
		return f.prefix(f.withBuiltins(parts[2]))
	case "rename":
		f.require(len(parts) == 4)
		base := f.withBuiltins(parts[1])
		return exports{f.identifier(parts[2]).Name: base[f.exported(base, parts[3])]}
	case "rename-in":
		all := f.onlyIn(f.withBuiltins(parts[1]))
		rest := maps.Clone(f.required(parts[1]))
		for _, operand := range f.operands {
			delete(rest, f.identifier(f.list(operand, 2, 2)[0]).Name)
		}
		maps.Copy(rest, all)
		return rest
	case "for-syntax", "for-label", "for-meta", "for-template", "submod", "relative-in":
		refuse(spec, kind)
	}
	f.require(false)
	return nil
}

// onlyIn takes names, and pairs of an old name and a new one.
func (f form) onlyIn(base exports) exports {
	result := exports{}
	for _, operand := range f.operands {
		names := []*syntax.Node{operand, operand}
		if symbolName(operand) == "" {
			names = f.list(operand, 2, 2)
		}
		old := f.identifier(names[0]).Name
		if base[old] == nil && isRackets(old.String()) {
			refuse(names[0], old.String())
		}
		result[f.identifier(names[1]).Name] = base[f.exported(base, names[0])]
	}
	return result
}

// packagedModule gives today's name for a module that older files fetch from a package server.
func packagedModule(spec string) string {
	switch {
	case strings.Contains(spec, "soegaard") && strings.Contains(spec, "sicp"):
		return "sicp-pict"
	case strings.Contains(spec, "neil") && strings.Contains(spec, "sicp"):
		return "sicp"
	case strings.Contains(spec, `"trace.`):
		return "racket/trace"
	}
	return spec
}

// withBuiltins adds to one of Racket's own modules the names that every program sees anyway.
func (f form) withBuiltins(spec *syntax.Node) exports {
	all := exports{}
	if symbolName(spec) != "" {
		all = f.builtinExports(Standard{})
	}
	maps.Copy(all, f.required(spec))
	return all
}

func (f form) namedModule(spec *syntax.Node, module string) exports {
	library, known := libraryFor(module)
	if !known {
		failWithHint(spec, `The modules here are racket, racket/trace, rackunit, sicp, sicp-pict, r5rs and "files".`,
			"Unknown module: %s. If it is Racket's, this Scheme does not have it", module)
	}
	if library == "" {
		return exports{}
	}
	return f.builtinModule(spec, library)
}

// fileModule runs a file in a namespace of its own, the first time that it is required.
func (f form) fileModule(spec *syntax.Node, path string) exports {
	key, err := filepath.Abs(path)
	checkAt(spec, err)
	if f.libraries[key] == nil {
		f.libraries[key] = &library{instantiate: func() exports {
			module := f.newNamespace(public)
			nodes := module.readAll(spec, path, false)
			if len(nodes) > 0 {
				module.speak(languageOf(nodes[0].Span.File), nodes[0].Span.File)
			}
			return module.runAll(nodes)
		}}
	}
	return f.runOnce(f.libraries[key], spec)
}

func (n *Namespace) runAll(nodes []*syntax.Node) exports {
	for _, node := range nodes {
		n.run(node)
	}
	result := exports{}
	for _, spec := range n.provided {
		maps.Copy(result, form{n.scope, spec, n.keywords[value.Intern("#%provide")], nil}.provision(spec))
	}
	return result
}

// module gives its language to a file that has none, as that is what a #lang line is short for.
// Any other module waits until it is required, unless it is the program's main.
func (f form) module(b *body) {
	language := languageNamed(symbolName(f.operands[1]))
	if language.Name == "" {
		refuse(f.operands[1], "The language "+f.brief(f.operands[1]))
	}
	enter := func(n *Namespace) []*syntax.Node {
		n.speak(language, f.node.Span.File)
		n.requireLanguage(language, f.node)
		n.lookAhead(f.operands[2:], language)
		return f.operands[2:]
	}
	name := f.operands[0]
	if f.top.language.Name == "" {
		b.expandPending()
		f.libraries[submoduleKey(name)] = &library{exports: exports{}}
		b.scanAll(enter(f.top))
		return
	}
	f.libraries[submoduleKey(name)] = &library{instantiate: func() exports {
		module := f.newNamespace(public)
		return module.runAll(enter(module))
	}}
	if f.isMain() {
		f.submodule(name)
	}
}

// modulePlus runs the forms of the program's submodule main, and no others.
func (f form) modulePlus(b *body) {
	if f.isMain() {
		b.scanAll(f.operands[1:])
	}
}

func (f form) isMain() bool { return symbolName(f.operands[0]) == "main" && f.top == f.program }

func submoduleKey(name *syntax.Node) string { return "'" + symbolName(name) }

func (f form) submodule(name *syntax.Node) exports {
	module := f.libraries[submoduleKey(name)]
	if module == nil {
		fail(name, "Unknown module: '%s", f.brief(name))
	}
	return f.runOnce(module, name)
}

func (f form) provide(*body) {
	f.requireTop()
	f.top.provided = append(f.top.provided, f.operands...)
}

// provision gives the names that an operand of provide stands for.
func (f form) provision(spec *syntax.Node) exports {
	if id, ok := spec.Identifier(); ok {
		return exports{id.Name: f.resolve(id)}
	}
	f.descend(spec, 1)
	defer f.ascend(1)
	result, parts := exports{}, f.list(spec, 1, many)
	switch kind := symbolName(parts[0]); kind {
	case "rename-out":
		for _, part := range parts[1:] {
			names := f.list(part, 2, 2)
			result[f.identifier(names[1]).Name] = f.resolve(f.identifier(names[0]))
		}
	case "prefix-out":
		f.operands = f.list(spec, 3, 3)[1:2]
		return f.prefix(f.provision(parts[2]))
	case "except-out":
		result = f.provision(f.list(spec, 2, many)[1])
		for _, part := range parts[2:] {
			delete(result, f.identifier(part).Name)
		}
	default: // all-defined-out, all-from-out, and the forms that pick from those
		for id, meaning := range f.bindings {
			v, isVariable := meaning.(*variable)
			if id.Mark == nil && (!isVariable || v.defined) && (f.top.isOwn(id.Name, meaning) || strings.HasPrefix(kind, "all-from")) {
				result[id.Name] = meaning
			}
		}
	}
	return result
}
