package primitive

import (
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) tracing() []entry {
	return []entry{
		{"trace", "contents", w.onContents(w.tracer(true)), "Prints each call and result of some procedures, and each change to some variables and property lists."},
		{"untrace", "contents", w.onContents(w.tracer(false)), "Undoes trace."},
		{"traced", "", query(func() Value { return contentsList(w.marked(w.traced), 3) }), "Gives a contents list of what is traced."},
		{"tracedp traced?", "contents", one(w.isMarked(w.traced)), "Tells whether the first thing named is traced."},
	}
}

func (w *Workspace) tracer(on bool) itemAction {
	return func(items []item) error {
		for _, it := range items {
			if w.traced[it] != on {
				w.traced[it] = on
				w.retrace(it)
			}
		}
		return nil
	}
}

// retrace brings the machine's hooks for an item up to date, if it has ever been traced.
func (w *Workspace) retrace(it item) {
	on, ever := w.traced[it]
	switch {
	case !ever:
	case it.kind == variableItem && on:
		w.OnAssign(it.name, func(v Value) error { return w.traceChange("Make", value.Word(it.name.Name), v) })
	case it.kind == variableItem:
		w.OnAssign(it.name, nil)
	case it.kind == procedureItem && on && it.name.IsCallable():
		w.Intercept(it.name, w.standIn(it.name))
	case it.kind == procedureItem:
		w.Intercept(it.name, nil)
	}
}

// standIn makes the primitive that reports the calls of a traced name.
func (w *Workspace) standIn(name *machine.Symbol) *machine.Primitive {
	if p := name.Procedure(); p == nil || !p.Macro {
		return &machine.Primitive{Arity: name.Arity(), Many: func(in []Value) (Value, error) { return w.traceCall(name, in) }}
	}
	return &machine.Primitive{Arity: name.Arity(), Choose: func(in []Value) (sequel, error) {
		expansion, err := w.traceCall(name, in)
		return machine.Running(expansion), err
	}}
}

func (w *Workspace) traceCall(name *machine.Symbol, inputs []Value) (Value, error) {
	if err := w.traceLine("( " + name.Name + w.traceText(inputs...) + " )"); err != nil {
		return nothing, err
	}
	w.traceDepth++
	v, err := w.CallPast(name, inputs)
	w.traceDepth--
	switch {
	case err != nil:
		return nothing, err
	case v.Exists():
		return v, w.traceLine(name.Name + " outputs" + w.traceText(v))
	}
	return v, w.traceLine(name.Name + " stops")
}

func (w *Workspace) traceLine(text string) error {
	return w.printf("%s%s\n", strings.Repeat(" ", w.traceDepth), text)
}

// traceText shows values as they would be typed, each after a space.
func (w *Workspace) traceText(values ...Value) string {
	style := w.style()
	style.Room = 1 << 16
	var text []byte
	for _, v := range values {
		if len(text) > style.Room {
			return string(text) + " ..."
		}
		if text = append(text, ' '); v.IsWord() && !isNumber(v) {
			text = append(text, '"')
		}
		text, _ = style.Append(text, v)
	}
	return string(text)
}

func (w *Workspace) traceChange(command string, inputs ...Value) error {
	place := ""
	if procedure, line := w.Line(); line != nil {
		place = "  in " + value.Unprotect(procedure) + "\n" + value.List(line).String()
	}
	return w.printf("%s%s%s\n", command, w.traceText(inputs...), place)
}
