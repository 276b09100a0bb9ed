package primitive

import (
	"slices"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

// An iteration is what # and ?rest can ask of the innermost tool that is applying a template.
type iteration struct {
	round int64
	// rests holds what comes after the current member of each sequence.
	rests []Value
}

func (w *Workspace) templates() []entry {
	return []entry{
		{"apply", "template inputs", choosing(2, 2, 2, w.apply), "Applies a template to the members of a list."},
		{"invoke", "template input …", choosing(1, 2, many, invoke), "Applies a template to the other inputs."},
		{"foreach", "sequence … template", command(2, 2, many, w.foreach), "Runs a template for each member of a list or word, or of several side by side."},
		{"map", "template sequence …", between(2, 2, many, w.mapEach), "Collects a template's value for each member, in a list or word like the first."},
		{"map.se", "template sequence …", between(2, 2, many, w.mapSentence), "Is map, but joins the values as sentence does."},
		{"filter", "template sequence", two(w.filter), "Keeps the members for which a template gives true."},
		{"find", "template sequence", two(w.find), "Gives the first member for which a template gives true, or []."},
		{"reduce", "template sequence", two(w.reduce), "Combines the members two at a time with a template, starting from the right."},
		{"?", "[which]", &machine.Primitive{Arity: machine.Arity{Max: 1}, None: w.firstSlot, One: w.slot, Cell: w.FirstSlot()}, "Stands for the input of a template. ?1, ?2 and so on stand for each of several."},
		{"?rest", "[which]", between(0, 0, 1, w.slotRest), "In a template, gives the members after the current one."},
		{"#", "", none(w.round), "In a template, gives the position of the current member. Elsewhere it is repcount."},
	}
}

func (w *Workspace) apply(in []Value) (sequel, error) {
	inputs, err := w.listInput(in[1])
	return machine.Applying(in[0], inputs), err
}

func invoke(in []Value) (sequel, error) { return machine.Applying(in[0], value.Link(in[1:])), nil }

// iterate makes # and ?rest refer to a new tool, until the function that it gives is called.
func (w *Workspace) iterate(it *iteration) (restore func()) {
	outer := w.iteration
	w.iteration = it
	return func() { w.iteration = outer }
}

// inStep calls visit with the first member of each sequence, then the second, and so on, until the
// first sequence ends or visit says that it is done.
func (w *Workspace) inStep(form Value, sequences []Value, visit func(*machine.Template, []Value) (done bool, err error)) error {
	for _, sequence := range sequences {
		if err := w.sequenceInput(sequence); err != nil {
			return err
		}
	}
	template, err := w.Template(form, len(sequences))
	if err != nil {
		return err
	}
	it := &iteration{rests: slices.Clone(sequences)}
	defer w.iterate(it)()
	members := make([]Value, len(sequences))
	for done := false; !done && err == nil && !it.rests[0].IsEmpty(); {
		for i, rest := range it.rests {
			if rest.IsEmpty() {
				return &value.Rejection{Input: sequences[i], Reason: "it is shorter than the first"}
			}
			members[i], it.rests[i] = split(rest)
		}
		it.round++
		done, err = visit(template, members)
	}
	return err
}

func (w *Workspace) foreach(in []Value) error {
	last := len(in) - 1
	return w.inStep(in[last], in[:last], func(template *machine.Template, members []Value) (bool, error) {
		v, err := template.Apply(members...)
		if v.Exists() {
			return true, machine.Unused(v)
		}
		return false, err
	})
}

func (w *Workspace) mapEach(in []Value) (Value, error) {
	var results value.Builder
	err := w.inStep(in[0], in[1:], func(template *machine.Template, members []Value) (bool, error) {
		v, err := template.Evaluate(members...)
		results.Add(v)
		return false, err
	})
	if err == nil && in[1].IsWord() {
		return w.word(slices.Collect(results.Links().All()))
	}
	return results.List(), err
}

func (w *Workspace) mapSentence(in []Value) (Value, error) {
	var results value.Builder
	err := w.inStep(in[0], in[1:], func(template *machine.Template, members []Value) (bool, error) {
		v, err := template.Evaluate(members...)
		if err != nil {
			return true, err
		}
		return false, w.splice(&results, v)
	})
	return results.List(), err
}

func (w *Workspace) filter(form, sequence Value) (Value, error) {
	var kept value.Builder
	err := w.inStep(form, []Value{sequence}, func(template *machine.Template, members []Value) (bool, error) {
		passed, err := w.verdict(template.Evaluate(members...))
		if passed {
			kept.Add(members[0])
		}
		return false, err
	})
	if err == nil && sequence.IsWord() {
		return w.word(slices.Collect(kept.Links().All()))
	}
	return kept.List(), err
}

func (w *Workspace) find(form, sequence Value) (Value, error) {
	found := emptyList
	err := w.inStep(form, []Value{sequence}, func(template *machine.Template, members []Value) (bool, error) {
		passed, err := w.verdict(template.Evaluate(members...))
		if passed {
			found = members[0]
		}
		return passed, err
	})
	return found, err
}

func (w *Workspace) reduce(form, sequence Value) (Value, error) {
	members, err := w.membersInput(sequence)
	if err != nil {
		return nothing, err
	}
	if len(members) == 0 {
		return nothing, value.Reject(sequence)
	}
	template, err := w.Template(form, 2)
	result := members[len(members)-1]
	for i := len(members) - 2; i >= 0 && err == nil; i-- {
		result, err = template.Evaluate(members[i], result)
	}
	return result, err
}

func (w *Workspace) firstSlot() (Value, error) {
	if slots := w.Slots(); slots != nil {
		return slots.First, nil
	}
	return nothing, value.OutOfRange(value.Int(1))
}

func (w *Workspace) slot(which Value) (Value, error) {
	slots := w.Slots()
	n, err := intInput(which)
	for ; n > 1 && slots != nil && err == nil; n, err = n-1, w.poll() {
		slots = slots.Rest
	}
	if err == nil && (n < 1 || slots == nil) {
		err = value.OutOfRange(which)
	}
	return slots.Head(), err
}

func (w *Workspace) slotRest(in []Value) (Value, error) {
	which := optional(in, 0, value.Int(1))
	n, ok := which.Int()
	if !ok || w.iteration == nil || n < 1 || n > int64(len(w.iteration.rests)) {
		return nothing, value.OutOfRange(which)
	}
	return w.iteration.rests[n-1], nil
}

func (w *Workspace) round() (Value, error) {
	if w.iteration == nil {
		return w.repcount()
	}
	return value.Int(w.iteration.round), nil
}
