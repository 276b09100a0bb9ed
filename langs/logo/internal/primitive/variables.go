package primitive

import (
	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) variables() []entry {
	return []entry{
		{"make", "name thing", as(machine.Make, command2(w.make)), "Changes the nearest variable of that name, or else makes a global one."},
		{"name", "thing name", command2(func(thing, name Value) error { return w.make(name, thing) }), "Is make with its inputs swapped."},
		{"thing", "name", one(w.thing), `Gives the value of a variable. :size is short for thing "size.`},
		{"local", "names …", command(1, 1, many, w.eachName(w.local)), "Makes variables, as yet without values, that last until this procedure ends."},
		{"localmake", "name thing", as(machine.LocalMake, command2(w.localmake)), "Is local and then make."},
		{"global", "names …", command(1, 1, many, w.eachName(w.Declare)), "Makes global variables without values, so that setters such as setsize work."},
		{"namep name?", "name", one(w.namep), "Tells whether a variable has a value."},
	}
}

func (w *Workspace) make(name, thing Value) error {
	if !name.IsWord() {
		return value.Reject(name)
	}
	return w.Assign(w.Variable(name.Text()), thing)
}

func (w *Workspace) thing(name Value) (Value, error) {
	if !name.IsWord() {
		return nothing, value.Reject(name)
	}
	return w.Thing(name.Text())
}

func (w *Workspace) eachName(do func(*machine.Symbol)) func([]Value) error {
	return func(inputs []Value) error {
		for _, input := range inputs {
			names, err := w.wordsInput(input)
			if err != nil {
				return err
			}
			for _, name := range names {
				do(w.Variable(name))
				if err := w.poll(); err != nil {
					return err
				}
			}
		}
		return nil
	}
}

func (w *Workspace) local(name *machine.Symbol) { w.Bind(name, nothing) }

func (w *Workspace) localmake(name, thing Value) error {
	if !name.IsWord() {
		return value.Reject(name)
	}
	symbol := w.Variable(name.Text())
	w.local(symbol)
	return w.Assign(symbol, thing)
}

func (w *Workspace) namep(name Value) (Value, error) {
	return w.askOfName(name, func(s *machine.Symbol) bool { return w.Value(s).Exists() })
}

// askOfName answers a predicate, which is false of any name that has never been used.
func (w *Workspace) askOfName(name Value, is func(*machine.Symbol) bool) (Value, error) {
	symbol := w.Find(name.Text())
	return value.Bool(symbol != nil && is(symbol)), rejectUnless(name.IsWord(), name)
}
