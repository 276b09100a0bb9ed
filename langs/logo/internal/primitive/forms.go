package primitive

import (
	"io"
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// Perform carries out a form from the session, typed at the prompt or read from a file.
func (w *Workspace) Perform(form reader.Form, typed bool) error {
	w.prepareTurtle() // the first one may have been the stand-in of a replay
	if w.loading.atPrompt = typed; typed {
		w.dribble("? " + form.Text() + "\n")
	}
	if !form.IsDefinition() {
		return w.RunTopLevel(form.Members)
	}
	return w.define(form, typed)
}

// Start runs the list that a file has put in the variable startup, unless it has been run before.
func (w *Workspace) Start() error {
	if list := w.pendingStartup(); list != nil {
		return w.RunTopLevel(list)
	}
	return nil
}

func (w *Workspace) pendingStartup() *value.Pair {
	list, _ := w.Value(w.special.startup).List()
	if list == w.loading.started {
		return nil
	}
	w.loading.started = list
	return list
}

// performAll carries out the forms of a file, from inside a primitive.
func (w *Workspace) performAll(file *source.File) error {
	input := w.host.Scan(file.Span())
	language, header := source.Header(file.Text())
	w.noticeOtherDialect(file.Name(), language)
	input.Skip(header)
	w.pendingStartup() // one from before is not this file's
	for {
		form, err := reader.ReadForm(input)
		switch {
		case input.Err() != nil:
			err = input.Err()
		case err == io.EOF:
			return w.RunLine(w.pendingStartup())
		case err == nil && !form.IsDefinition():
			err = w.RunLine(form.Members)
		case err == nil:
			err = w.define(form, false)
		}
		if err != nil {
			return err
		}
	}
}

func (w *Workspace) define(form reader.Form, typed bool) error {
	p, err := w.ProcedureOf(form)
	if err != nil {
		return err
	}
	if typed {
		if err := w.CheckTitle(form.Members); err != nil {
			return err
		}
	}
	name := w.Intern(p.Name)
	w.setProcedure(name, p)
	if !typed && w.Flag(w.special.unburyOnEdit) {
		delete(w.buried, item{procedureItem, name})
	}
	if !typed && w.Flag(w.special.loadNoisily) {
		return w.printf("%s defined\n", value.Unprotect(p.Name))
	}
	return nil
}

// CheckTitle refuses a definition, typed at the prompt, of a name that has one already.
func (w *Workspace) CheckTitle(title *value.Pair) error {
	word := title.Rest.Head()
	if name := w.Find(word.Text()); name == nil || name.Procedure() == nil || w.dialect.redefines {
		return nil
	}
	advice := `To change it, use erase "` + word.String() + " and type it again."
	if w.host.Edit != nil {
		advice = `To change it, use edit "` + word.String() + `, or erase "` + word.String() + " and type it again."
	}
	return w.Explain("to", title.Rest.Span(), machine.Errorf(machine.AlreadyDefined, "%v is already defined", word).Advise(advice))
}

// ProcedureOf makes the procedure that a definition describes.
func (w *Workspace) ProcedureOf(form reader.Form) (*machine.Procedure, error) {
	keyword, title := form.Members.First.Text(), form.Members.Rest
	if title == nil {
		return nil, w.Explain(keyword, form.Span, machine.Errorf(machine.NotEnoughInputs, "not enough inputs to %s", keyword))
	}
	if name := title.First; !name.IsWord() || isNumber(name) || machine.InputName(name) != name.Text() {
		return nil, w.Explain(keyword, title.Span(), value.Reject(name))
	}
	var lines []*value.Pair
	for _, line := range form.Body {
		if line.Members != nil {
			lines = append(lines, line.Members)
		}
	}
	inputs := title.Rest
	if w.dialect.freeLines {
		inputs, lines = freely(inputs, lines)
	}
	p, err := w.NewProcedure(title.First.Text(), inputs, lines)
	if err != nil {
		return nil, w.Explain(keyword, form.Span, err)
	}
	p.Macro, p.Typed = strings.EqualFold(keyword, ".macro"), form.Typed
	return p, nil
}

// freely reads a definition with no regard for lines: the inputs are the names with colons and any
// number after them, and all the rest is the body's one line.
func freely(title *value.Pair, lines []*value.Pair) (inputs *value.Pair, body []*value.Pair) {
	var names, whole value.Builder
	for ; title != nil; title = title.Rest {
		name := title.First
		if list, _ := name.List(); list != nil {
			name = list.First
		}
		if !strings.HasPrefix(name.Text(), ":") && !isNumber(title.First) {
			break
		}
		names.Add(title.First)
	}
	for _, line := range append([]*value.Pair{title}, lines...) {
		for ; line != nil; line = line.Rest {
			whole.Add(line.First).Note = &value.Note{Span: line.Span()}
		}
	}
	return names.Links(), []*value.Pair{whole.Links()}
}

// IsDefinition reports whether a form only adds to the workspace or takes from it.
func (w *Workspace) IsDefinition(form reader.Form) bool {
	defining := strings.Fields("make name localmake global define .defmacro copydef pprop remprop load cslsload " +
		"erase erall erps erns erpls ern erpl bury unbury")
	return form.IsDefinition() ||
		w.OnlyCalls(form.Members, func(p *machine.Primitive) bool { return slices.Contains(defining, firstName(p)) })
}
