package primitive

import (
	"math"
	"slices"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

func (w *Workspace) mutators() []entry {
	return []entry{
		{"array", "size [origin]", between(1, 1, 2, w.array), "Makes an array of empty lists, numbered from 1 or from the origin."},
		{"mdarray", "sizes [origin]", between(1, 1, 2, w.mdarray), "Makes an array of arrays, with one level for each size in a list."},
		{"listtoarray", "list [origin]", between(1, 1, 2, w.listToArray), "Makes an array of the members of a list."},
		{"arraytolist", "array", one(w.arrayToList), "Makes a list of the members of an array."},
		{"mditem", "indexes array", two(w.mditem), "Follows a list of indexes into an array of arrays."},
		{"setitem", "index array thing", command3(w.setitem), "Replaces a member of an array. The thing must not contain the array."},
		{"mdsetitem", "indexes array thing", command3(w.mdsetitem), "Replaces the member that mditem would give."},
		{".setitem", "index array thing", command3(setItemUnchecked), "Is setitem without the check that keeps an array out of itself."},
		{".setfirst", "list thing", command2(w.setFirst), "Replaces the first member of a list in place, for every list that shares it."},
		{".setbf", "list rest", command2(w.setButFirst), "Replaces the butfirst of a list in place, for every list that shares it."},
		{"push", "name thing", command2(w.adding(w.fput)), "Puts a thing at the front of the list in a variable."},
		{"queue", "name thing", command2(w.adding(w.lput)), "Puts a thing at the back of the list in a variable."},
		{"pop", "name", one(w.pop), "Takes the first member off the list in a variable, and gives it."},
		{"dequeue", "name", one(w.pop), "Takes the oldest member off a queue, and gives it."},
	}
}

// originInput keeps an origin far enough from the ends of int64 for indexes not to overflow.
func originInput(in []Value) (int64, error) {
	origin := optional(in, 1, value.Int(1))
	n, ok := origin.Int()
	return n, rejectUnless(ok && math.MinInt64/2 < n && n < math.MaxInt64/2, origin)
}

func (w *Workspace) array(in []Value) (Value, error) { return w.nestedArrays(in[:1], in) }

func (w *Workspace) mdarray(in []Value) (Value, error) {
	if isNumber(in[0]) {
		return w.array(in)
	}
	list, err := w.listInput(in[0])
	if err != nil {
		return nothing, err
	}
	if list == nil || list.Len() > source.MaxNesting {
		return nothing, value.Reject(in[0])
	}
	return w.nestedArrays(slices.Collect(list.All()), in)
}

func (w *Workspace) nestedArrays(sizeInputs, in []Value) (Value, error) {
	sizes, total := make([]int, len(sizeInputs)), 1.0
	for i, input := range sizeInputs {
		size, err := countInput(input)
		if err != nil {
			return nothing, err
		}
		sizes[i], total = int(size), total*float64(size)
		if err := w.reserve(int64(min(total, math.MaxInt64/2)), value.Size); err != nil {
			return nothing, err
		}
	}
	origin, err := originInput(in)
	if err != nil {
		return nothing, err
	}
	return w.newArray(sizes, origin)
}

func (w *Workspace) newArray(sizes []int, origin int64) (Value, error) {
	array := &value.Array{Items: slices.Repeat([]Value{emptyList}, sizes[0]), Origin: origin}
	err := w.poll()
	for i := 0; len(sizes) > 1 && i < sizes[0] && err == nil; i++ {
		array.Items[i], err = w.newArray(sizes[1:], origin)
	}
	return array.Value(), err
}

func (w *Workspace) listToArray(in []Value) (Value, error) {
	if !in[0].IsList() {
		return nothing, value.Reject(in[0])
	}
	members, err := w.membersInput(in[0])
	if err != nil {
		return nothing, err
	}
	origin, err := originInput(in)
	return (&value.Array{Items: members, Origin: origin}).Value(), err
}

func (w *Workspace) arrayToList(v Value) (Value, error) {
	array, ok := v.Array()
	if !ok {
		return nothing, value.Reject(v)
	}
	return w.generate(int64(len(array.Items)), func(i int64) (Value, error) { return array.Items[i], nil })
}

func slotOf(array *value.Array, index Value) (*Value, error) {
	n, err := intInput(index)
	if err != nil {
		return nil, err
	}
	if offset := uint64(n - array.Origin); offset < uint64(len(array.Items)) {
		return &array.Items[offset], nil
	}
	return nil, value.OutOfRange(index)
}

func (w *Workspace) mditem(indexes, thing Value) (Value, error) {
	list, err := w.listInput(indexes)
	for ; list != nil && err == nil; list = list.Rest {
		thing, err = w.item(list.First, thing)
	}
	return thing, err
}

func setItemUnchecked(index, target, thing Value) error {
	array, ok := target.Array()
	if !ok {
		return value.Reject(target)
	}
	slot, err := slotOf(array, index)
	if err == nil {
		*slot = thing
	}
	return err
}

func (w *Workspace) setitem(index, target, thing Value) error {
	if array, isArray := target.Array(); isArray && !thing.IsWord() {
		contains, err := w.containment.Holds(thing, array, w.poll)
		if err != nil {
			return err
		}
		if contains {
			return value.Reject(thing)
		}
	}
	return setItemUnchecked(index, target, thing)
}

func (w *Workspace) mdsetitem(indexes, target, thing Value) error {
	list, err := w.listInput(indexes)
	if list == nil && err == nil {
		return value.Reject(indexes)
	}
	for ; err == nil && list.Rest != nil; list = list.Rest {
		target, err = w.item(list.First, target)
	}
	if err != nil {
		return err
	}
	return w.setitem(list.First, target, thing)
}

// linkToChange gives the first link of a list, which is about to get a new part, and forgets what
// was known of it.
func (w *Workspace) linkToChange(list, part Value) (*value.Pair, error) {
	link, _ := list.List()
	if link == nil {
		return nil, value.Reject(list)
	}
	w.containment.Changing(link, part)
	if link.Compiled {
		link.Compiled = false
		w.Invalidate()
	}
	return link, nil
}

func (w *Workspace) setFirst(list, thing Value) error {
	link, err := w.linkToChange(list, thing)
	if err != nil {
		return err
	}
	if link.First = thing; link.Note != nil {
		link.Note.Span = source.Span{}
	}
	return nil
}

func (w *Workspace) setButFirst(list, rest Value) error {
	link, err := w.linkToChange(list, rest)
	if err != nil {
		return err
	}
	tail, ok := rest.List()
	if !ok {
		return value.Reject(rest)
	}
	link.Rest = tail
	w.mayHaveRings = w.mayHaveRings || !endsSoon(tail)
	return nil
}

// endsSoon spares most programs that use .setbf the checks for rings.
func endsSoon(list *value.Pair) bool {
	const soon = 64
	for i := 0; i < soon && list != nil; i++ {
		list = list.Rest
	}
	return list == nil
}

func (w *Workspace) adding(put func(thing, onto Value) (Value, error)) func(name, thing Value) error {
	return func(name, thing Value) error {
		old, err := w.thing(name)
		if err != nil {
			return err
		}
		grown, err := put(thing, old)
		if err != nil {
			return err
		}
		return w.make(name, grown)
	}
}

func (w *Workspace) pop(name Value) (Value, error) {
	old, err := w.thing(name)
	if err != nil {
		return nothing, err
	}
	if _, isArray := old.Array(); isArray || old.IsEmpty() {
		return nothing, value.Reject(old)
	}
	top, rest := split(old)
	return top, w.make(name, rest)
}
