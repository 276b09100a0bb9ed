// Package library holds the built-in procedures of the Charme family.
//
// The library is a list of subjects, in subjects.go. A subject is a table of primitives in a Go
// file, and often a file of definitions in scheme/. The division follows one rule: a primitive never
// calls a procedure, so whatever calls back is written in Scheme, where continuations can pass
// through it. vectors.go and scheme/vectors.scm show both halves, and check.go how arguments are checked.
//
// Nothing is loaded until a program mentions it. [Lookup] gives the [core.Definition] of one name, and
// the expander binds it. Names that start with % are the library's own, and programs cannot see
// them: support.go lists those that derived forms and evaluators use.
//
// The files in libraries/ are R7RS libraries, which a program has to ask for. They see every built-in
// without importing it, the private ones too.
package library

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// Lookup finds a name, private or not. With lazy set it prefers the variant for call by need or
// by name, where there is one.
func Lookup(name string, lazy bool) (core.Definition, bool) {
	index := theIndex()
	if variant, ok := index.lazyVariants[name]; ok && lazy {
		return variant.definition(), true
	}
	found, ok := index.entries[name]
	if !ok {
		return core.Definition{}, false
	}
	if alias, ok := found.(*alias); ok {
		return alias.resolve(lazy), true
	}
	return found.(definer).definition(), true
}

// resolve gives a primitive the alias's own name, so that messages name what the user wrote.
func (a *alias) resolve(lazy bool) core.Definition {
	target, _ := Lookup(a.target, lazy)
	if primitive, ok := value.As[*core.Primitive](target.Value); ok {
		primitive.Name = a.name
	} else if target.Source != "" {
		return core.Definition{Source: fmt.Sprintf("(define %s %s)", a.name, a.target)}
	}
	return target
}

// Names lists the names that programs can see.
func Names() []string {
	var names []string
	for _, section := range theIndex().sections {
		for _, entry := range section.entries {
			if name := entry.key(); !core.IsPrivate(name) {
				names = append(names, name)
			}
		}
	}
	return names
}
