package primitive

import (
	"cmp"
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) procedures() []entry {
	return []entry{
		{"to", "name :input …", command(0, 0, many, misplacedTitle), "Starts a definition, which goes on to a line that says end. [:input default] is optional, and [:input] takes the rest."},
		{".macro", "name :input …", command(0, 0, many, misplacedTitle), "Is to for a macro: a procedure whose output is then run in place of its call."},
		{"define", "name text", command2(w.definer(false)), "Defines a procedure from a list of lists: its inputs, then each of its lines."},
		{".defmacro", "name text", command2(w.definer(true)), "Is define for a macro."},
		{"text", "name", one(w.text), "Gives a procedure in the form that define takes."},
		{"fulltext", "name", one(w.fulltext), "Lists the lines of a definition as they were typed."},
		{"copydef", "new old", command2(w.copydef), "Gives a procedure or primitive a second name, which outlives the first."},
		{"arity", "name", one(w.arity), "Lists the least, usual and greatest number of inputs. -1 means any number."},
		{"macroexpand", "call", one(w.macroexpand), "Gives the list that a call of a macro would run."},
		{"procedurep procedure?", "name", w.asking((*machine.Symbol).IsCallable), "Tells whether a name can be called."},
		{"primitivep primitive?", "name", w.asking(isPrimitive), "Tells whether a name is that of one of Berkeley Logo's primitives."},
		{"definedp defined?", "name", w.asking(isDefined), "Tells whether a name is that of your own procedure, or one from the library."},
		{"macrop macro?", "name", w.asking(isMacro), "Tells whether a name is that of a macro."},
	}
}

func (w *Workspace) asking(is func(*machine.Symbol) bool) *machine.Primitive {
	return one(func(name Value) (Value, error) { return w.askOfName(name, is) })
}

func isPrimitive(s *machine.Symbol) bool { return s.Primitive() != nil && !s.Primitive().Library }

func isDefined(s *machine.Symbol) bool { return s.IsCallable() && !isPrimitive(s) }

func isMacro(s *machine.Symbol) bool {
	if p := s.Primitive(); p != nil {
		// These run code in their caller's place, and are macros in Berkeley Logo's library.
		return slices.Contains([]string{"case", "cond", "for", "foreach", "localmake", "while", "until", "do.while", "do.until"}, p.Names)
	}
	return s.Procedure() != nil && s.Procedure().Macro
}

func misplacedTitle([]Value) error {
	return machine.Errorf(machine.ToInside, "Can't use TO inside a procedure").
		Advise("A definition starts a line of its own, after the end of the one before.")
}

func primitiveError(name *machine.Symbol) error {
	return machine.Errorf(machine.IsPrimitive, "%s is a primitive", name.Name)
}

func (w *Workspace) definer(macro bool) func(name, text Value) error {
	return func(name, text Value) error {
		if !name.IsWord() || isNumber(name) {
			return value.Reject(name)
		}
		list, err := w.listInput(text)
		if err != nil {
			return err
		}
		var lines []*value.Pair
		for member := range list.All() {
			line, err := w.listInput(member)
			if err != nil {
				return cmp.Or(w.poll(), value.Reject(text))
			}
			lines = append(lines, line)
		}
		if lines == nil {
			return value.Reject(text)
		}
		p, err := w.NewProcedure(name.Text(), lines[0], lines[1:])
		if err == nil {
			p.Macro = macro
			w.setProcedure(w.Intern(p.Name), p)
		}
		return err
	}
}

// setProcedure defines a name, or with nil erases its definition.
func (w *Workspace) setProcedure(name *machine.Symbol, p *machine.Procedure) {
	w.Define(name, p)
	w.retrace(item{procedureItem, name})
}

func (w *Workspace) callableInput(name Value) (*machine.Symbol, error) {
	if !name.IsWord() {
		return nil, value.Reject(name)
	}
	symbol := w.Intern(name.Text())
	if !symbol.IsCallable() {
		return nil, w.UnknownProcedure(name.Text())
	}
	return symbol, nil
}

func (w *Workspace) procedureInput(name Value) (*machine.Procedure, error) {
	symbol, err := w.callableInput(name)
	if err != nil {
		return nil, err
	}
	if symbol.Procedure() == nil {
		return nil, primitiveError(symbol)
	}
	return symbol.Procedure(), nil
}

func (w *Workspace) text(name Value) (Value, error) {
	p, err := w.procedureInput(name)
	if err != nil {
		return nothing, err
	}
	return textOf(p), nil
}

func textOf(p *machine.Procedure) Value {
	var text value.Builder
	text.Add(value.List(spellInputs(p, "")))
	for _, line := range p.Lines {
		text.Add(value.List(line))
	}
	return text.List()
}

// spellInputs gives the inputs of a procedure with a prefix, a colon or none, before each name.
func spellInputs(p *machine.Procedure, prefix string) *value.Pair {
	spell := func(name Value) Value { return value.Word(prefix + machine.InputName(name)) }
	var inputs value.Builder
	for _, input := range p.Inputs {
		if list, _ := input.List(); list != nil {
			input = value.List(&value.Pair{First: spell(list.First), Rest: runparsed(list.Rest)})
		} else if !isNumber(input) {
			input = spell(input)
		}
		inputs.Add(input)
	}
	return inputs.Links()
}

// linesOf gives a definition as lists, from its title to its end. Berkeley Logo shows them spaced
// as by runparse.
func linesOf(p *machine.Procedure, spaced bool) []Value {
	keyword := "to"
	if p.Macro {
		keyword = ".macro"
	}
	name := &value.Pair{First: value.Word(p.Name), Rest: spellInputs(p, ":")}
	lines := []Value{value.List(&value.Pair{First: value.Word(keyword), Rest: name})}
	for _, line := range p.Lines {
		if spaced {
			line = runparsed(line)
		}
		lines = append(lines, value.List(line))
	}
	return append(lines, value.ListOf(value.Word("end")))
}

func (w *Workspace) fulltext(name Value) (Value, error) {
	p, err := w.procedureInput(name)
	if err != nil {
		return nothing, err
	}
	if p.Typed == nil {
		return value.ListOf(linesOf(p, true)...), nil
	}
	var lines value.Builder
	for _, line := range p.Typed {
		lines.Add(textWord(line))
	}
	return lines.List(), nil
}

func (w *Workspace) copydef(newName, oldName Value) error {
	if !newName.IsWord() {
		return value.Reject(newName)
	}
	old, err := w.callableInput(oldName)
	if fault, ok := err.(*machine.Error); ok {
		fault.Code = machine.Unknown
	}
	if err != nil {
		return err
	}
	name := w.Intern(newName.Text())
	if old.Primitive() != nil && name.Primitive() == old.Primitive() {
		return nil // the program supplies a spelling, such as setcolor, that is built in here
	}
	if w.isProtected(name) {
		return primitiveError(name)
	}
	if primitive := old.Primitive(); primitive != nil {
		w.Install(name, primitive)
		w.setProcedure(name, nil)
		w.aliases[name] = firstName(primitive)
		return nil
	}
	return w.copyProcedure(newName, old.Procedure())
}

// isProtected reports whether a name is that of a primitive that must not be lost.
func (w *Workspace) isProtected(name *machine.Symbol) bool {
	return isPrimitive(name) && w.aliases[name] == "" && !w.Flag(w.special.redefine)
}

func firstName(p *machine.Primitive) string {
	name, _, _ := strings.Cut(p.Names, " ")
	return name
}

func (w *Workspace) copyProcedure(name Value, old *machine.Procedure) error {
	p, err := w.NewProcedure(name.Text(), value.Link(old.Inputs), old.Lines)
	if err != nil {
		return err
	}
	if p.Macro = old.Macro; old.Typed != nil {
		keyword := strings.Fields(old.Typed[0])[0]
		before, after, _ := strings.Cut(old.Typed[0], keyword)
		if gap, rest, ok := strings.Cut(after, old.Name); ok && strings.TrimSpace(gap) == "" {
			p.Typed = slices.Clone(old.Typed)
			p.Typed[0] = before + keyword + gap + value.Brief(name, 0) + rest
		}
	}
	w.setProcedure(w.Intern(p.Name), p)
	return nil
}

func (w *Workspace) arity(name Value) (Value, error) {
	symbol, err := w.callableInput(name)
	if err != nil {
		return nothing, err
	}
	a := symbol.Arity()
	return value.ListOf(value.Int(int64(a.Min)), value.Int(int64(a.Default)), value.Int(int64(a.Max))), nil
}

func (w *Workspace) macroexpand(call Value) (Value, error) {
	list, _ := call.List()
	if list == nil || !list.First.IsWord() {
		return nothing, value.Reject(call)
	}
	return w.Expand(list)
}
