package expand

import (
	"iter"
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A Namespace is a top level. It is also the Scheme value that eval takes as an environment.
type Namespace struct {
	*scope
	frame   env.Frame[value.Symbol, value.Value]
	globals map[value.Symbol]*core.Global
	sees    visibility
	// begun says that a variable has been used, so that it is too late for an import to hide any.
	begun bool
	// replaced holds the keywords that the latest form defines as variables.
	replaced map[syntax.Identifier]*keyword
	// provided holds the operands of each #%provide, and origins the names that modules have brought.
	provided []*syntax.Node
	origins  map[value.Symbol]origin
	language Language
	// printed is the file whose top-level values are printed, and foreseen the latest one to be started.
	printed, foreseen *source.File

	// A namespace made inside a procedure has the scope around it, and the cells of its variables.
	outer    *scope
	captured map[*core.Var]*core.Global
}

// A visibility says which built-ins a namespace sees without importing them.
type visibility uint8

const (
	imported   visibility = iota // none, but for the keywords that import
	public                       // all but the library's own, whose names start with %
	everything                   // this is the library's own namespace
)

// A variable is a top-level variable.
type variable struct {
	global *core.Global
	home   *Namespace
	// builtin names the built-in whose value it starts with, if any. The value is copied when the
	// variable is first used, so the program may change its own copy and leave the library alone.
	builtin string
	used    bool
	// defined says that a definition of it has been expanded, and assigned that a set! has.
	defined, assigned bool
	// awaited says that the file defines it further on.
	awaited bool
	// meanwhile is the keyword that it stands for at the head of a list, until it is defined. If it is
	// awaited, that holds at the top level only: a procedure may well run after the definition.
	meanwhile *keyword
}

func (x *Expander) newNamespace(sees visibility) *Namespace {
	n := &Namespace{sees: sees, globals: map[value.Symbol]*core.Global{}}
	n.scope = &scope{Expander: x, top: n}
	return n
}

// Describe implements value.Opaque.
func (n *Namespace) Describe() string { return "environment" }

// firstMention gives the meaning of a name that has been neither defined nor imported.
func (n *Namespace) firstMention(name value.Symbol) binding {
	if keyword := n.keywords[name]; keyword != nil && (n.sees != imported || keyword.isEverywhere()) {
		return keyword
	}
	if n.author != user && core.IsPrivate(name.String()) {
		if keyword := keywordNamed(racketForms(), name.String()[1:]); keyword != nil {
			return keyword
		}
	}
	v := n.newVariable(syntax.Identifier{Name: name})
	if n.seesBuiltin(name.String()) {
		v.builtin = name.String()
	} else if n.sees == public {
		v.meanwhile = keywordNamed(n.yielding, name.String())
	}
	return v
}

func (n *Namespace) seesBuiltin(name string) bool {
	_, exists := n.builtins.Lookup(name, false)
	if core.IsPrivate(name) {
		return exists && (n.sees == everything || n.author != user)
	}
	return exists && n.sees != imported
}

// newVariable binds an identifier to a variable of this namespace.
func (n *Namespace) newVariable(id syntax.Identifier) *variable {
	key := id.Name
	if id.Mark != nil {
		key = value.Uninterned(key.String())
	}
	v := &variable{global: n.global(key, id.Name), home: n}
	n.bind(id, v)
	return v
}

// global gives the Global for a key of the frame. A key keeps its Global for good.
func (n *Namespace) global(key, name value.Symbol) *core.Global {
	if n.globals[key] == nil {
		n.globals[key] = &core.Global{Name: name, Cell: n.frame.Cell(key)}
	}
	return n.globals[key]
}

// declare gives the variable that a top-level definition of an identifier sets.
// A name that a macro introduces gets a variable of its own, as it would in a body.
func (n *Namespace) declare(id syntax.Identifier) *core.Global {
	v, ok := n.bindings[id].(*variable)
	if !ok || v.home != n {
		v = n.newVariable(id)
		if id.Mark == nil && n.outer == nil && n.seesBuiltin(id.Name.String()) {
			v.builtin = id.Name.String()
		}
	}
	v.defined, n.begun = true, true
	return v.global
}

// use gives the Global of a variable, with its built-in value if it has one.
func (v *variable) use(node *syntax.Node) *core.Global {
	if v.builtin != "" && !v.used && !v.global.Cell.Bound {
		v.home.supply(v, node)
	}
	v.used, v.home.begun = true, true
	return v.global
}

// SeeAll lets the namespace see every built-in, whatever it has imported or will import.
// That is what a person at the prompt expects.
func (n *Namespace) SeeAll() {
	wasRestricted := n.sees == imported
	n.sees, n.begun = public, true
	if !wasRestricted {
		return
	}
	for id, meaning := range n.bindings {
		if v, ok := meaning.(*variable); ok && v.home == n && v.builtin == "" && !v.defined {
			delete(n.bindings, id)
		}
	}
}

// Globals yields the variables that the program has defined or changed, oldest first.
func (n *Namespace) Globals() iter.Seq[*core.Global] {
	return func(yield func(*core.Global) bool) {
		for key := range n.frame.All() {
			if global := n.globals[key]; !global.Builtin && !yield(global) {
				return
			}
		}
	}
}

// Names lists the names that mean something in the namespace, in order.
func (n *Namespace) Names() []string {
	var names []string
	for id, meaning := range n.bindings {
		if v, ok := meaning.(*variable); id.Mark == nil && (!ok || v.global.Cell.Bound || v.builtin != "") {
			names = append(names, id.Name.String())
		}
	}
	switch {
	case n.outer != nil:
		names = append(names, n.outer.Names()...)
	case n.sees != imported:
		names = append(names, n.publicNames()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// publicNames lists the built-in keywords and variables that a program can use.
func (x *Expander) publicNames() []string {
	names := x.builtins.Names()
	for _, keyword := range x.keywords {
		names = append(names, keyword.name)
	}
	return names
}

func (n *Namespace) noteReplaced(id syntax.Identifier) {
	if old := n.topKeyword(id); old != nil {
		if n.replaced == nil {
			n.replaced = map[syntax.Identifier]*keyword{}
		}
		n.replaced[id] = old
	}
}

// topKeyword gives the keyword that an identifier means in the namespace itself, or nil.
func (n *Namespace) topKeyword(id syntax.Identifier) *keyword {
	meaning, bound := n.bindings[id]
	if !bound && id.Mark == nil && n.sees != imported {
		return n.keywords[id.Name]
	}
	found, _ := meaning.(*keyword)
	return found
}

// RestoreKeywords is for after a form has run. If it failed, the keywords that it set out to define
// as variables, and did not, get their meanings back.
func (n *Namespace) RestoreKeywords() {
	for id, old := range n.replaced {
		if v, ok := n.bindings[id].(*variable); ok && !v.global.Cell.Bound {
			n.bind(id, old)
		}
	}
}
