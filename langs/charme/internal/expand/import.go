package expand

import (
	"maps"
	"slices"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// importForm makes a program that begins by picking among the names of a standard library see only
// its imports. One that imports whole libraries goes on seeing everything, as many programs forget one.
func (f form) importForm(b *body) {
	f.requireTop()
	b.expandPending()
	if !f.top.begun && slices.ContainsFunc(f.operands, f.picksFromStandard) {
		f.top.sees = imported
	}
	f.importAll()
}

func (f form) picksFromStandard(set *syntax.Node) bool {
	depth := 0
	for set = f.open(set); f.isModified(set) && depth < maxDepth; depth++ {
		set = f.open(set.Items[1])
	}
	return depth > 0 && len(set.Items) > 0 && symbolName(set.Items[0]) == "scheme"
}

func (f form) importAll() {
	for _, set := range f.operands {
		f.top.importSet(set)
	}
}

func (n *Namespace) importSet(set *syntax.Node) {
	for name, meaning := range n.importedBy(set) {
		n.importName(syntax.Identifier{Name: name}, meaning, set)
	}
}

func (n *Namespace) importName(id syntax.Identifier, meaning binding, set *syntax.Node) {
	switch v, isVariable := meaning.(*variable); {
	case !isVariable:
		n.bind(id, meaning)
	case v.builtin != "" && !v.defined:
		n.importBuiltin(id, v.builtin, set)
	default:
		// Procedures that mentioned the name before the import hold the namespace's own variable.
		if own := n.globals[id.Name]; own != nil && v.global.Cell.Bound && n.begun {
			own.Set(v.global.Cell.Value)
		}
		n.bind(id, v)
	}
}

// importBuiltin gives the namespace a variable of its own for a built-in.
func (n *Namespace) importBuiltin(id syntax.Identifier, builtin string, set *syntax.Node) {
	old, _ := n.bindings[id].(*variable)
	if old != nil && old.builtin == builtin && !old.defined {
		return
	}
	v := n.newVariable(id)
	v.builtin = builtin
	if old != nil && (old.used || old.defined) {
		v.global.Unbind()
		v.use(set)
	}
}

// isModified reports whether an import set is built on another, rather than the name of a library.
func (x *Expander) isModified(set *syntax.Node) bool {
	return set.IsProperList() && len(set.Items) >= 2 && x.open(set.Items[1]).Shape == syntax.List
}

// importedBy gives the names that an import set brings. The caller must not change the result.
func (s *scope) importedBy(set *syntax.Node) exports {
	s.descend(set, 1)
	defer s.ascend(1)
	if set = s.open(set); !s.isModified(set) {
		return s.exportsOf(set)
	}
	f := form{s, set, s.keywords[value.Intern("import")], set.Items[2:]}
	base := s.importedBy(set.Items[1])
	s.spend(set, len(base)*formWork)
	switch symbolName(set.Items[0]) {
	case "only":
		return f.only(base)
	case "except":
		return f.except(base)
	case "prefix":
		return f.prefix(base)
	}
	f.require(symbolName(set.Items[0]) == "rename")
	return f.rename(base)
}

// exported checks that a name is in the import set that the form modifies.
func (f form) exported(base exports, name *syntax.Node) value.Symbol {
	symbol := f.identifier(name).Name
	if base[symbol] == nil {
		failWithHint(name, f.exporterOf(symbol.String()), "%s does not export %s", f.brief(f.node.Items[1]), symbol)
	}
	return symbol
}

func (f form) only(base exports) exports {
	result := exports{}
	for _, operand := range f.operands {
		name := f.exported(base, operand)
		result[name] = base[name]
	}
	return result
}

func (f form) except(base exports) exports {
	result := maps.Clone(base)
	for _, operand := range f.operands {
		delete(result, f.exported(base, operand))
	}
	return result
}

func (f form) prefix(base exports) exports {
	f.require(len(f.operands) == 1)
	prefix, result := f.identifier(f.operands[0]).Name.String(), exports{}
	for name, meaning := range base {
		result[value.Intern(prefix+name.String())] = meaning
	}
	return result
}

func (f form) rename(base exports) exports {
	result, renamed := maps.Clone(base), exports{}
	for _, operand := range f.operands {
		names := f.list(operand, 2, 2)
		old := f.exported(base, names[0])
		delete(result, old)
		renamed[f.identifier(names[1]).Name] = base[old]
	}
	maps.Copy(result, renamed)
	return result
}

// Advice says what to import for a built-in that the scope cannot see. It implements core.Adviser.
func (s *scope) Advice(name string) string {
	if s.outermost().sees != imported {
		return s.moduleWith(name)
	}
	return s.exporterOf(name)
}

func (x *Expander) exporterOf(name string) string {
	for _, standard := range x.builtins.Standard() {
		if slices.Contains(standard.Exports, name) || standard.Exports == nil && slices.Contains(x.publicNames(), name) {
			return name + " is in the library " + standard.Name + ": import that."
		}
	}
	return ""
}
