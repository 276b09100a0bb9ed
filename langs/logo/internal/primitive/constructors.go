package primitive

import (
	"hash/maphash"
	"slices"
	"strconv"

	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) constructors() []entry {
	return []entry{
		{"word", "word1 word2 …", w.folding(emptyWord, w.join), "Joins words into one."},
		{"list", "thing1 thing2 …", between(0, 2, many, list), "Makes a list with each input as one member."},
		{"sentence se", "thing1 thing2 …", between(0, 2, many, w.sentence), "Joins lists into one. An input that is not a list becomes a member."},
		{"fput", "thing list", two(w.fput), "Puts a member before a list, or a character before a word."},
		{"lput", "thing list", two(w.lput), "Puts a member after a list, or a character after a word."},
		{"combine", "thing sequence", two(w.combine), "Puts a word before a word, or anything before a list."},
		{"reverse", "sequence [tail]", between(1, 1, 2, w.reverse), "Gives a word or list back to front."},
		{"remove", "thing sequence", two(w.remove), "Leaves out every member that equals the thing."},
		{"remdup", "sequence", one(w.remdup), "Keeps only the last of each set of equal members."},
		{"quoted", "thing", one(quoted), "Puts a quotation mark before a word, so that running it gives the word. A list is unchanged."},
		{"gensym", "", query(w.gensym), "Gives a new word each time: g1, g2 and so on."},
		{"iseq", "from to", two(w.iseq), "Counts by ones, up or down, and lists the numbers with both ends."},
		{"rseq", "from to count", between(3, 3, 3, w.rseq), "Lists so many evenly spaced numbers, with both ends."},
		{"`", "list", one(w.backquote), "Copies a list, putting in the value of what follows each , and the members of what follows each ,@."},
	}
}

func (w *Workspace) join(a, b Value) (Value, error) { return value.Join(a, b, w.reserve) }

func (w *Workspace) word(words []Value) (Value, error) { return w.fold(emptyWord, words, w.join) }

func list(members []Value) (Value, error) { return value.ListOf(members...), nil }

// sentence shares its last input, as Berkeley Logo's does, so building from the right is linear.
func (w *Workspace) sentence(things []Value) (Value, error) {
	if len(things) == 2 && things[0].IsList() && !things[1].IsList() {
		return w.lput(things[1], things[0])
	}
	var result value.Builder
	for i, thing := range things {
		if last, ok := thing.List(); ok && i == len(things)-1 {
			return result.Before(last), nil
		}
		if err := w.splice(&result, thing); err != nil {
			return nothing, err
		}
	}
	return result.List(), nil
}

// splice adds the members of a list, or anything else as it is.
func (w *Workspace) splice(result *value.Builder, thing Value) error {
	if !thing.IsList() {
		result.Add(thing)
		return nil
	}
	list, err := w.listInput(thing)
	for ; list != nil && err == nil; list, err = list.Rest, w.poll() {
		result.Add(list.First)
	}
	return err
}

func isCharacter(v Value) bool {
	letters, ok := v.Letters()
	return ok && letters.Len() == 1
}

func (w *Workspace) fput(thing, onto Value) (Value, error) {
	if list, ok := onto.List(); ok {
		return value.List(&value.Pair{First: thing, Rest: list}), nil
	}
	if !isCharacter(thing) {
		return nothing, value.Reject(onto)
	}
	return w.join(thing, onto)
}

func (w *Workspace) lput(thing, onto Value) (Value, error) {
	if onto.IsList() {
		if err := w.sequenceInput(onto); err != nil {
			return nothing, err
		}
		return value.Append(onto, thing, w.reserve)
	}
	if !isCharacter(thing) {
		return nothing, value.Reject(onto)
	}
	return w.join(onto, thing)
}

func (w *Workspace) combine(thing, onto Value) (Value, error) {
	if onto.IsWord() {
		return w.join(thing, onto)
	}
	return w.fput(thing, onto)
}

// like makes a sequence of the same kind as a model: a word for a word, and otherwise a list.
func (w *Workspace) like(model Value, members []Value) (Value, error) {
	if model.IsWord() {
		return w.word(members)
	}
	return w.generate(int64(len(members)), func(i int64) (Value, error) { return members[i], nil })
}

func (w *Workspace) reverse(in []Value) (Value, error) {
	members, err := w.membersInput(in[0])
	if err != nil {
		return nothing, err
	}
	slices.Reverse(members)
	if len(in) == 1 {
		return w.like(in[0], members)
	}
	if in[1].IsWord() {
		return w.word(append(members, in[1]))
	}
	return w.sentence([]Value{value.ListOf(members...), in[1]})
}

func (w *Workspace) remove(thing, sequence Value) (Value, error) {
	members, err := w.membersInput(sequence)
	equality, kept := w.equality(), members[:0]
	for i := 0; i < len(members) && err == nil; i++ {
		var equal bool
		if equal, err = equality.Equal(thing, members[i]); !equal {
			kept = append(kept, members[i])
		}
	}
	if err != nil {
		return nothing, err
	}
	return w.like(sequence, kept)
}

// remdup goes from the back, and compares each member only with those kept under the same key.
func (w *Workspace) remdup(sequence Value) (Value, error) {
	members, err := w.membersInput(sequence)
	if err != nil {
		return nothing, err
	}
	seen, seed, start := map[uint64]*value.Pair{}, maphash.MakeSeed(), len(members)
	for _, member := range slices.Backward(members) {
		key := maphash.String(seed, value.Key(member))
		again, err := w.member(member, value.List(seen[key]))
		if err != nil {
			return nothing, err
		}
		if again.IsEmpty() {
			start--
			members[start], seen[key] = member, &value.Pair{First: member, Rest: seen[key]}
		}
	}
	return w.like(sequence, members[start:])
}

func quoted(thing Value) (Value, error) {
	if thing.IsWord() {
		return value.Word(`"` + thing.Text()), nil
	}
	return thing, nil
}

func (w *Workspace) gensym() Value {
	w.gensyms++
	return value.Word("g" + strconv.Itoa(w.gensyms))
}

func (w *Workspace) iseq(from, to Value) (Value, error) {
	distance, err := value.Subtract(to, from)
	if err != nil {
		return nothing, err
	}
	const beyondAnyMemory = 1 << 50
	length, ok := distance.Float()
	step := value.Int(1)
	if sign, _ := value.Compare(from, to); sign > 0 {
		length, step = -length, value.Int(-1)
	}
	if !ok || length > beyondAnyMemory {
		length = beyondAnyMemory
	}
	n, _ := from.Number()
	return w.generate(int64(length)+1, func(i int64) (next Value, err error) {
		if i > 0 {
			n, err = value.Add(n, step)
		}
		return n, err
	})
}

func (w *Workspace) rseq(in []Value) (Value, error) {
	from, to, err := twoFloats(in[0], in[1])
	if err != nil {
		return nothing, err
	}
	count, err := countInput(in[2])
	if err != nil {
		return nothing, err
	}
	return w.generate(count, func(i int64) (Value, error) {
		return finite(from+float64(i)*(to-from)/float64(max(count-1, 1)), in[1])
	})
}

func (w *Workspace) generate(count int64, member func(index int64) (Value, error)) (Value, error) {
	var result value.Builder
	err := w.reserve(count, value.LinkSize)
	for i := int64(0); i < count && err == nil; i++ {
		var v Value
		if v, err = member(i); err == nil {
			result.Add(v)
			err = w.poll()
		}
	}
	return result.List(), err
}
