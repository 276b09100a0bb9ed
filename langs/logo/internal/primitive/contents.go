package primitive

import (
	"slices"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

// An itemKind is one of the three things that a name can name, in the order of a contents list:
// [[procedures] [variables] [property lists]].
type itemKind int

const (
	procedureItem itemKind = iota
	variableItem
	plistItem
)

var allKinds = []itemKind{procedureItem, variableItem, plistItem}

// An item is one thing in the workspace.
type item struct {
	kind itemKind
	name *machine.Symbol
}

// An itemAction is what a command such as erase or bury does with the things that it is given.
type itemAction func([]item) error

func (w *Workspace) contents() []entry {
	bury, unbury := w.marking(w.buried, true), w.marking(w.buried, false)
	return []entry{
		{"contents", "", query(func() Value { return contentsList(w.unburied(allKinds...), 3) }), "Lists what is not buried, as [[procedures] [variables] [property lists]]. That is a contents list."},
		{"procedures", "", query(func() Value { return namesOf(w.unburied(procedureItem), procedureItem) }), "Lists your procedures that are not buried."},
		{"primitives", "", query(w.primitiveNames), "Lists the primitives."},
		{"names", "", query(func() Value { return contentsList(w.unburied(variableItem), 2) }), "Gives a contents list of the variables that are not buried."},
		{"plists", "", query(func() Value { return contentsList(w.unburied(plistItem), 3) }), "Gives a contents list of the property lists that are not buried."},
		{"namelist", "names", one(contentsOf(variableItem)), "Makes a contents list of some variables."},
		{"pllist", "names", one(contentsOf(plistItem)), "Makes a contents list of some property lists."},
		{"erase er", "contents", w.onContents(w.erase), "Erases a procedure, a list of procedures, or everything in a contents list."},
		{"erall", "", w.onAll(w.erase, allKinds...), "Erases everything that is not buried."},
		{"erps", "", w.onAll(w.erase, procedureItem), "Erases the procedures that are not buried."},
		{"erns", "", w.onAll(w.erase, variableItem), "Erases the variables that are not buried."},
		{"erpls", "", w.onAll(w.erase, plistItem), "Erases the property lists that are not buried."},
		{"ern", "names", w.onNames(w.erase, variableItem), "Erases some variables."},
		{"erpl", "names", w.onNames(w.erase, plistItem), "Erases some property lists."},
		{"bury", "contents", w.onContents(bury), "Hides things from contents, and so from poall, erall and save. They still work."},
		{"buryall", "", w.onAll(bury, allKinds...), "Buries everything."},
		{"buryname", "names", w.onNames(bury, variableItem), "Buries some variables."},
		{"unbury", "contents", w.onContents(unbury), "Undoes bury."},
		{"unburyall", "", action(func() { clear(w.buried) }), "Unburies everything."},
		{"unburyname", "names", w.onNames(unbury, variableItem), "Unburies some variables."},
		{"buried", "", query(func() Value { return contentsList(w.marked(w.buried), 3) }), "Gives a contents list of what is buried."},
		{"buriedp buried?", "contents", one(w.isMarked(w.buried)), "Tells whether the first thing named is buried."},
	}
}

func (w *Workspace) exists(it item) bool {
	switch it.kind {
	case procedureItem:
		return it.name.Procedure() != nil
	case variableItem:
		return w.Value(it.name).Exists()
	}
	return w.plists[it.name] != nil
}

func (w *Workspace) itemsWhere(kinds []itemKind, wanted func(item) bool) (items []item) {
	for _, kind := range kinds {
		for _, name := range w.Symbols(func(s *machine.Symbol) bool { return wanted(item{kind, s}) }) {
			items = append(items, item{kind, name})
		}
	}
	return items
}

func (w *Workspace) unburied(kinds ...itemKind) []item {
	return w.itemsWhere(kinds, func(it item) bool { return w.exists(it) && !w.buried[it] })
}

func (w *Workspace) marked(marks map[item]bool) []item {
	return w.itemsWhere(allKinds, func(it item) bool {
		return marks[it] && (w.exists(it) || it.kind == procedureItem && it.name.IsCallable())
	})
}

func namesOf(items []item, kind itemKind) Value {
	var names value.Builder
	for _, it := range items {
		if it.kind == kind {
			names.Add(value.Datum(it.name.Name))
		}
	}
	return names.List()
}

func contentsList(items []item, parts int) Value {
	var list value.Builder
	for _, kind := range allKinds[:parts] {
		list.Add(namesOf(items, kind))
	}
	return list.List()
}

func (w *Workspace) primitiveNames() Value {
	return namesOf(w.itemsWhere(allKinds[:1], func(it item) bool { return isPrimitive(it.name) }), procedureItem)
}

func contentsOf(kind itemKind) func(Value) (Value, error) {
	return func(names Value) (Value, error) {
		if names.IsWord() {
			names = value.ListOf(names)
		}
		return value.ListOf(append(slices.Repeat([]Value{emptyList}, int(kind)), names)...), nil
	}
}

func (w *Workspace) namedItems(names Value, kind itemKind) (items []item, err error) {
	words, err := w.wordsInput(names)
	for i := 0; i < len(words) && err == nil; i, err = i+1, w.poll() {
		items = append(items, item{kind, w.Variable(words[i])})
	}
	return items, err
}

// contentsInput takes a procedure's name, a list of them, or a contents list.
func (w *Workspace) contentsInput(v Value) (items []item, err error) {
	if list, _ := v.List(); !list.Head().IsList() {
		return w.namedItems(v, procedureItem)
	}
	parts, err := w.membersInput(v)
	if len(parts) > len(allKinds) {
		return nil, value.Reject(v)
	}
	for kind := 0; kind < len(parts) && err == nil; kind++ {
		var some []item
		some, err = w.namedItems(parts[kind], itemKind(kind))
		items = append(items, some...)
	}
	return items, err
}

func (w *Workspace) onContents(do itemAction) *machine.Primitive {
	return command1(func(contents Value) error { return do.on(w.contentsInput(contents)) })
}

func (w *Workspace) onNames(do itemAction, kind itemKind) *machine.Primitive {
	return command1(func(names Value) error { return do.on(w.namedItems(names, kind)) })
}

func (w *Workspace) onAll(do itemAction, kinds ...itemKind) *machine.Primitive {
	return command0(func() error { return do(w.unburied(kinds...)) })
}

func (do itemAction) on(items []item, err error) error {
	if err != nil {
		return err
	}
	return do(items)
}

func (w *Workspace) erase(items []item) error {
	for _, it := range items {
		switch {
		case it.kind == variableItem:
			w.Erase(it.name)
		case it.kind == plistItem:
			delete(w.plists, it.name)
		case w.isProtected(it.name):
			return primitiveError(it.name)
		case it.name.Procedure() != nil:
			w.setProcedure(it.name, nil)
		case isPrimitive(it.name) || w.aliases[it.name] != "":
			// A library procedure stays, as if it were loaded again when it is next needed.
			delete(w.aliases, it.name)
			w.Install(it.name, nil)
			w.setProcedure(it.name, nil)
		}
	}
	return nil
}

func (w *Workspace) marking(marks map[item]bool, on bool) itemAction {
	return func(items []item) error {
		for _, it := range items {
			if marks[it] = on; !on {
				delete(marks, it)
			}
		}
		return nil
	}
}

func (w *Workspace) isMarked(marks map[item]bool) func(Value) (Value, error) {
	return func(contents Value) (Value, error) {
		items, err := w.contentsInput(contents)
		if err != nil {
			return nothing, err
		}
		if len(items) == 0 {
			return nothing, value.OutOfRange(contents)
		}
		return value.Bool(marks[items[0]]), nil
	}
}
