package primitive

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// loading is the state of load, save and edit.
type loading struct {
	// atPrompt says that the current form was typed, and depth counts the loads in progress.
	atPrompt bool
	depth    int
	lastFile Value
	lastEdit string
	// started is the last startup list that was run.
	started *value.Pair
}

func (w *Workspace) storage() []entry {
	return []entry{
		{"load", "file", command1(w.load), "Runs a file, and then any list that it put in the variable startup."},
		{"cslsload", "name", command1(w.cslsload), "Loads a program of the book Computer Science Logo Style, if Berkeley Logo is installed."},
		{"save", "file", as(machine.InputOptional, command(0, 1, 1, w.save)), "Writes everything that is not buried to a file that load can read. Alone, it uses the last such file."},
		{"savel", "contents file", command2(w.savel), "Saves only the things in a contents list."},
		{"edit ed", "contents", as(machine.InputOptional, command(0, 1, 1, w.edit)), "At a terminal's prompt, opens things in your editor and loads the result. Alone, it goes back to the last text."},
	}
}

func (w *Workspace) load(name Value) error {
	path, err := w.path(name)
	if err != nil {
		return err
	}
	// A program that is run from another folder still finds the files beside it.
	if span := w.Span(); !fileExists(path) && span.Known() && !filepath.IsAbs(path) {
		if beside := filepath.Join(filepath.Dir(span.File.Name()), path); fileExists(beside) {
			path = beside
		}
	}
	w.loading.lastFile = name
	return w.loadPath(name, path)
}

func fileExists(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func (w *Workspace) cslsload(name Value) error {
	if _, err := w.path(name); err != nil {
		return err
	}
	for _, folder := range []string{"/usr/share/ucblogo/csls", "/usr/local/share/ucblogo/csls", "/usr/local/lib/logo/csls"} {
		if path := filepath.Join(folder, name.Plain()); fileExists(path) {
			return w.loadPath(name, path)
		}
	}
	return cannotOpen(name, "the book's programs come with Berkeley Logo, and this one is not installed")
}

func (w *Workspace) loadPath(name Value, path string) error {
	const deepest = 1000
	if w.loading.depth == deepest {
		return cannotOpen(name, "recursion too deep: files are loading each other without end")
	}
	file, err := w.host.ReadFile(path)
	if err != nil {
		return cannotOpen(name, reason(err))
	}
	return w.loadFile(file)
}

func (w *Workspace) loadFile(file *source.File) error {
	w.loading.depth++
	defer func() { w.loading.depth-- }()
	return w.performAll(file)
}

func (w *Workspace) save(in []Value) error {
	name := optional(in, 0, w.loading.lastFile)
	if !name.Exists() {
		return machine.Errorf(machine.NotEnoughInputs, "not enough inputs to save")
	}
	aliases := w.itemsWhere(allKinds[:1], func(it item) bool {
		return w.aliases[it.name] != "" && !w.exists(it) && !w.buried[it]
	})
	err := w.saveItems(append(aliases, w.unburied(allKinds...)...), name)
	if err == nil {
		w.loading.lastFile = name
	}
	return err
}

func (w *Workspace) savel(contents, name Value) error {
	items, err := w.contentsInput(contents)
	for i := 0; i < len(items) && err == nil; i++ {
		err = w.mustExist(items[i])
	}
	if err != nil {
		return err
	}
	return w.saveItems(items, name)
}

func (w *Workspace) saveItems(items []item, name Value) error {
	path, err := w.pathToChange(name, "write")
	if err != nil {
		return err
	}
	text, err := w.storedText(items)
	if err != nil {
		return err
	}
	if len(text) > source.MaxFileSize {
		return cannotOpen(name, "the workspace is larger than the 16 MiB that load can read")
	}
	if err := atomicfile.WriteBytes(path, text); err != nil {
		return cannotOpen(name, err.Error())
	}
	return nil
}

// storedText is the format of a saved workspace: a program that makes each item again. It is what
// po prints, except where that would not read back the same.
func (w *Workspace) storedText(items []item) ([]byte, error) {
	// The text calls these primitives, so procedures that hide them must come last.
	needed := strings.Fields("make pprop define .defmacro copydef list word char listtoarray")
	hides := func(it item) bool { return it.kind == procedureItem && slices.Contains(needed, it.name.Name) }
	out := writer{w: w, exact: true}
	for _, late := range []bool{false, true} {
		for _, it := range items {
			if hides(it) == late {
				out.stored(it)
			}
		}
	}
	return out.text, out.err
}

func (out *writer) stored(it item) {
	name := value.Word(it.name.Name)
	switch p := it.name.Procedure(); {
	case it.kind == plistItem:
		for _, property := range slices.Backward(out.w.plists[it.name].newestFirst()) {
			out.instruction("Pprop", name, property.name, property.value)
		}
	case it.kind == variableItem && out.w.exists(it):
		out.item(it)
	case it.kind == variableItem:
		out.instruction("Make", name, emptyList) // edit may name things that do not exist yet
	case p == nil && out.w.aliases[it.name] != "":
		out.instruction("Copydef", name, value.Word(out.w.aliases[it.name]))
	case p == nil:
		out.add("to " + value.Brief(name, 0) + "\nend\n\n")
	case out.readsBack(p):
		out.item(it)
	case p.Macro:
		out.instruction(".defmacro", value.Word(p.Name), textOf(p))
	default:
		out.instruction("Define", value.Word(p.Name), textOf(p))
	}
}

// readsBack reports whether a procedure survives being written with to and end. One made by
// define may not: a line of it could be the word end.
func (out *writer) readsBack(p *machine.Procedure) bool {
	if p.Typed != nil {
		return true
	}
	if out.isAwkward(textOf(p)) || out.err != nil {
		return false
	}
	input := source.NewScanner(source.NewFile("", strings.Join(out.definition(p), "\n")).Span())
	form, err := reader.ReadForm(input)
	if err != nil || input.Buffered() != "" {
		return false
	}
	again, err := out.w.ProcedureOf(form)
	return err == nil && value.Unprotect(again.Name) == value.Unprotect(p.Name) && len(again.Lines) == len(p.Lines)
}

func (w *Workspace) edit(in []Value) error {
	if w.host.Edit == nil || !w.loading.atPrompt || w.loading.depth > 0 || w.Depth() > 0 {
		return machine.Errorf(machine.UnknownForGood, "edit works only when it is typed at a terminal's prompt")
	}
	text := w.loading.lastEdit
	if len(in) > 0 {
		items, err := w.contentsInput(in[0])
		if err != nil {
			return err
		}
		stored, err := w.storedText(items)
		if err != nil {
			return err
		}
		text = string(stored)
	}
	edited, err := w.host.Edit(text)
	if err != nil {
		return machine.Errorf(machine.FileSystem, "%v", err)
	}
	w.loading.lastEdit = edited
	return w.loadFile(source.NewFile("<edit>", edited))
}
