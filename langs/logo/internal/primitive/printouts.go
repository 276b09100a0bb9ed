package primitive

import (
	"cmp"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) printouts() []entry {
	po, pot := w.printingWith((*writer).item), w.printingWith((*writer).title)
	return []entry{
		{"printout po", "contents", w.onContents(po), "Prints procedures, variables and property lists as the instructions that would make them."},
		{"poall", "", w.onAll(po, allKinds...), "Prints everything that is not buried."},
		{"pops", "", w.onAll(po, procedureItem), "Prints the procedures that are not buried."},
		{"pons", "", w.onAll(po, variableItem), "Prints the variables that are not buried."},
		{"popls", "", w.onAll(po, plistItem), "Prints the property lists that are not buried."},
		{"pon", "names", w.onNames(po, variableItem), "Prints some variables."},
		{"popl", "names", w.onNames(po, plistItem), "Prints some property lists."},
		{"pot", "contents", w.onContents(pot), "Is po with one line for each thing: for a procedure, its title."},
		{"pots", "", w.onAll(pot, procedureItem), "Prints the titles of the procedures that are not buried."},
	}
}

func (w *Workspace) printingWith(describe func(*writer, item)) itemAction {
	return func(items []item) error {
		for _, it := range items {
			if err := cmp.Or(w.poll(), w.mustExist(it)); err != nil {
				return err
			}
			out := writer{w: w}
			if describe(&out, it); out.err != nil {
				return out.err
			}
			if err := w.write(out.text); err != nil {
				return err
			}
		}
		return nil
	}
}

func (w *Workspace) mustExist(it item) (err error) {
	switch it.kind {
	case procedureItem:
		_, err = w.procedureInput(value.Word(it.name.Name))
	case variableItem:
		_, err = w.Thing(it.name.Name)
	}
	return err
}

func (out *writer) item(it item) {
	name := value.Word(it.name.Name)
	switch it.kind {
	case procedureItem:
		out.add(strings.Join(out.definition(it.name.Procedure()), "\n") + "\n\n")
	case variableItem:
		out.instruction("Make", name, out.w.Value(it.name))
	case plistItem:
		for _, p := range out.w.plists[it.name].newestFirst() {
			out.instruction("Pprop", name, p.name, p.value)
		}
	}
}

func (out *writer) title(it item) {
	name := value.Word(it.name.Name)
	switch {
	case it.kind == procedureItem:
		out.add(out.definition(it.name.Procedure())[0] + "\n")
	case it.kind == variableItem:
		out.item(it)
	case out.w.exists(it):
		properties, _ := out.w.plist(name)
		out.add("Plist ")
		out.expression(name)
		out.add(" = ")
		out.literal(properties, false)
		out.add("\n")
	}
}

// definition gives the lines of a procedure, as they were typed if they were.
func (out *writer) definition(p *machine.Procedure) []string {
	if p.Typed != nil {
		return p.Typed
	}
	var lines []string
	for _, line := range linesOf(p, !out.exact) {
		one := writer{w: out.w}
		one.literal(line, true)
		lines = append(lines, string(one.text))
		out.fail(one.err)
	}
	return lines
}
