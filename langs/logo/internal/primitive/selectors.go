package primitive

import (
	"cmp"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) selectors() []entry {
	return []entry{
		{"first", "thing", as(machine.Selector, one(first)), "Gives the first member of a list, the first character of a word, or the origin of an array."},
		{"last", "sequence", as(machine.Selector, one(w.last)), "Gives the last member of a list or character of a word."},
		{"butfirst bf", "sequence", as(machine.Selector, one(butfirst)), "Gives a list or word without its first member."},
		{"butlast bl", "sequence", as(machine.Selector, one(w.butlast)), "Gives a list or word without its last member."},
		{"firsts", "list", one(w.ofEach(first)), "Lists the first of each member of a list."},
		{"butfirsts bfs", "list", one(w.ofEach(butfirst)), "Lists the butfirst of each member of a list."},
		{"item", "index thing", two(w.item), "Gives the member at an index, counting from 1 or from an array's origin."},
		{"pick", "thing", one(w.pick), "Gives one member, at random."},
		{"member", "thing sequence", two(w.member), "Gives a list or word from the first member that equals the thing, or an empty one."},
		{"count", "thing", as(machine.Selector, one(w.count)), "Counts the members of a list or array, or the characters of a word."},
	}
}

// someLetters spells out a word that is not empty.
func someLetters(v Value) (value.Letters, error) {
	letters, ok := v.Letters()
	return letters, rejectUnless(ok && letters.Len() > 0, v)
}

func first(thing Value) (Value, error) {
	if list, _ := thing.Linked(); list != nil {
		return list.First, nil
	}
	if first, _, ok := thing.Split(); ok {
		return first, nil
	}
	if array, ok := thing.Array(); ok {
		return value.Int(array.Origin), nil
	}
	letters, err := someLetters(thing)
	if err != nil {
		return nothing, err
	}
	return letters.Slice(0, 1), nil
}

func butfirst(sequence Value) (Value, error) {
	if list, _ := sequence.Linked(); list != nil {
		return value.List(list.Rest), nil
	}
	if _, rest, ok := sequence.Split(); ok {
		return rest, nil
	}
	letters, err := someLetters(sequence)
	if err != nil {
		return nothing, err
	}
	return letters.Slice(1, letters.Len()), nil
}

func (w *Workspace) last(sequence Value) (Value, error) {
	if letters, ok := sequence.Letters(); ok && letters.Len() > 0 {
		return letters.Slice(letters.Len()-1, letters.Len()), nil
	}
	if members := sequence.Shelved(); members != nil {
		return members[len(members)-1], nil
	}
	list, err := w.listInput(sequence)
	if list == nil {
		return nothing, cmp.Or(err, value.Reject(sequence))
	}
	for list.Rest != nil {
		list = list.Rest
	}
	return list.First, nil
}

func (w *Workspace) butlast(sequence Value) (Value, error) {
	if letters, ok := sequence.Letters(); ok && letters.Len() > 0 {
		return letters.Slice(0, letters.Len()-1), nil
	}
	if err := cmp.Or(w.sequenceInput(sequence), rejectUnless(!sequence.IsEmpty(), sequence)); err != nil {
		return nothing, err
	}
	return value.ButLast(sequence, w.reserve)
}

func (w *Workspace) ofEach(selector func(Value) (Value, error)) func(Value) (Value, error) {
	return func(lists Value) (Value, error) {
		var result value.Builder
		list, err := w.listInput(lists)
		for ; list != nil && err == nil; list = list.Rest {
			var part Value
			if part, err = selector(list.First); err == nil {
				result.Add(part)
				err = w.poll()
			}
		}
		return result.List(), err
	}
}

func (w *Workspace) item(index, thing Value) (Value, error) {
	if thing.IsEmpty() {
		return nothing, value.Reject(thing)
	}
	if array, ok := thing.Array(); ok {
		slot, err := slotOf(array, index)
		if err != nil {
			return nothing, err
		}
		return *slot, nil
	}
	n, err := intInput(index)
	if err != nil {
		return nothing, err
	}
	if members := thing.Shelved(); members != nil {
		if 1 <= n && n <= int64(len(members)) {
			return members[n-1], nil
		}
	} else if list, ok := thing.List(); ok {
		for ; n > 1 && list != nil && err == nil; n, list = n-1, list.Rest {
			if w.mayHaveRings {
				err = w.poll()
			}
		}
		if err != nil || list != nil && n == 1 {
			return list.Head(), err
		}
	} else if letters, _ := thing.Letters(); 1 <= n && n <= int64(letters.Len()) {
		return letters.Slice(int(n-1), int(n)), nil
	}
	return nothing, value.OutOfRange(index)
}

func (w *Workspace) pick(thing Value) (Value, error) {
	count, err := w.count(thing)
	if err != nil {
		return nothing, err
	}
	n, _ := count.SmallInt()
	if n == 0 {
		return nothing, value.Reject(thing)
	}
	if array, ok := thing.Array(); ok {
		return array.Items[w.random.Int64N(n)], nil
	}
	return w.item(value.Int(1+w.random.Int64N(n)), thing)
}

func (w *Workspace) member(thing, sequence Value) (Value, error) {
	return w.memberBy(w.equality(), thing, sequence)
}

func (w *Workspace) memberBy(equality value.Equality, thing, sequence Value) (Value, error) {
	if letters, ok := sequence.Letters(); ok {
		if i := equality.Index(letters, thing); i >= 0 {
			return letters.Slice(i, letters.Len()), w.poll()
		}
		return emptyWord, w.poll()
	}
	if !sequence.IsList() {
		return nothing, value.OutOfRange(sequence)
	}
	list, err := w.listInput(sequence)
	for ; list != nil; list = list.Rest {
		if equal, err := equality.Equal(thing, list.First); equal || err != nil {
			return value.List(list), err
		}
	}
	if err == nil {
		err = w.poll()
	}
	return emptyList, err
}

func (w *Workspace) count(thing Value) (Value, error) {
	if letters, ok := thing.Letters(); ok {
		return value.Int(int64(letters.Len())), nil
	}
	if array, ok := thing.Array(); ok {
		return value.Int(int64(len(array.Items))), nil
	}
	if members := thing.Shelved(); members != nil {
		return value.Int(int64(len(members))), nil
	}
	list, err := w.listInput(thing)
	return value.Int(int64(list.Len())), err
}
