package primitive

import (
	"strconv"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) cascades() []entry {
	return []entry{
		{"crossmap", "template lists …", between(2, 2, many, w.crossmap), "Collects a template's value for every way to take one member from each list."},
		{"cascade", "end template start …", between(3, 3, many, w.cascade), "Feeds a template its own value, so many times or until the end template gives true. Further pairs run side by side, and a last template gives the result."},
		{"cascade.2", "end template1 start1 template2 start2 …", between(3, 5, many, w.cascade), "Is cascade with two pairs, and needs no parentheses."},
		{"transfer", "end template list", between(3, 3, 3, w.transfer), "Builds a result from [] by applying a template to each member, until the end template, unless that is [], gives true."},
		{"?in", "", none(w.slotIn), "In a template for transfer, gives the current member."},
		{"?out", "", none(w.firstSlot), "In a template for transfer, gives the result so far."},
	}
}

func (w *Workspace) crossmap(in []Value) (Value, error) {
	sequences, err := in[1:], error(nil)
	if len(in) == 2 {
		sequences, err = w.membersInput(in[1])
	}
	choices := make([][]Value, len(sequences))
	for i := 0; i < len(sequences) && err == nil; i++ {
		if choices[i], err = w.membersInput(sequences[i]); err == nil && choices[i] == nil {
			return emptyList, nil
		}
	}
	if err != nil {
		return nothing, err
	}
	template, err := w.Template(in[0], len(choices))
	if err != nil {
		return nothing, err
	}
	return w.InScope("crossmap", func() (Value, error) { return w.eachCombination(template, choices) })
}

// eachCombination counts through the choices like an odometer, the last one fastest. It also
// binds :1, :2 and so on, which older programs use for ?1 and ?2.
func (w *Workspace) eachCombination(template *machine.Template, choices [][]Value) (Value, error) {
	var results value.Builder
	indexes, members := make([]int, len(choices)), make([]Value, len(choices))
	for changed := 0; ; {
		for i := changed; i < len(choices); i++ {
			members[i] = choices[i][indexes[i]]
			w.Bind(w.Variable(strconv.Itoa(i+1)), members[i])
		}
		v, err := template.Evaluate(members...)
		results.Add(v)
		for changed = len(choices) - 1; changed >= 0 && indexes[changed] == len(choices[changed])-1; changed-- {
			indexes[changed] = 0
		}
		if changed < 0 || err != nil {
			return results.List(), err
		}
		indexes[changed]++
	}
}

func (w *Workspace) templatesFor(count int, forms ...Value) (templates []*machine.Template, err error) {
	templates, err = make([]*machine.Template, len(forms)), w.reserve(int64(len(forms))*int64(count), value.LinkSize)
	for i := 0; i < len(forms) && err == nil; i++ {
		if templates[i], err = w.Template(forms[i], count); err == nil {
			err = w.poll()
		}
	}
	return templates, err
}

func (w *Workspace) cascade(in []Value) (Value, error) {
	var forms, values []Value
	for i := 1; i+1 < len(in); i += 2 {
		forms, values = append(forms, in[i]), append(values, in[i+1])
	}
	// The end test and the final template follow those of the pairs.
	templates, err := w.templatesFor(len(values), append(forms, in[0], in[len(in)-1-len(in)%2])...)
	if err != nil {
		return nothing, err
	}
	end, final := templates[len(values)], templates[len(values)+1]
	rounds, counted := in[0].Float()
	if counted && rounds < 0 {
		return nothing, value.Reject(in[0])
	}
	it := &iteration{round: 1}
	defer w.iterate(it)()
	for next := make([]Value, len(values)); ; it.round++ {
		done := float64(it.round) > rounds
		if !counted {
			done, err = w.verdict(end.Evaluate(values...))
		}
		for i := 0; i < len(values) && !done && err == nil; i++ {
			next[i], err = templates[i].Evaluate(values...)
		}
		switch {
		case err != nil:
			return nothing, err
		case done && len(in)%2 == 0:
			return final.Evaluate(values...)
		case done:
			return values[0], nil
		}
		values, next = next, values
	}
}

// transfer gives its templates two slots: the result so far, and the members still to come.
func (w *Workspace) transfer(in []Value) (Value, error) {
	templates, err := w.templatesFor(2, in[0], in[1])
	if err == nil {
		err = w.sequenceInput(in[2])
	}
	it := &iteration{round: 1}
	defer w.iterate(it)()
	result := emptyList
	for rest := in[2]; err == nil && !rest.IsEmpty(); it.round++ {
		if !in[0].IsEmpty() {
			if done, err := w.verdict(templates[0].Evaluate(result, rest)); done || err != nil {
				return result, err
			}
		}
		result, err = templates[1].Evaluate(result, rest)
		_, rest = split(rest)
	}
	return result, err
}

func (w *Workspace) slotIn() (Value, error) {
	rest, err := w.slot(value.Int(2))
	if err != nil {
		return nothing, err
	}
	return first(rest)
}
