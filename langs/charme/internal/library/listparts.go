package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

func listPartSubject() subject {
	return subject{
		title: "More on lists",
		primitives: append(ordinals(), []primitive{
			{"last", "list", lastItem, core.Spines, "Gives the last item."},
			{"except-last-pair", "list", exceptLastPair, core.Spines, "Gives a new list without the last item."},
			{"sublist", "list start end", sublist, core.Spines, "Copies the items from start up to, but not including, end."},
			{"take-right", "list count", takeRight, core.Spines, "Gives the last count items."},
			{"drop-right", "list count", dropRight, core.Spines, "Gives a new list without the last count items."},
			{"iota", "count [start step]", iotaList, core.Surface, "Gives count numbers that go up by step, or else 1, from start, or else 0."},
			{"circular-list", "item ...", circularList, core.Nothing, "Makes a list whose last pair leads back to its first."},
			{"circular-list?", "object", predicate(isCircular), core.Spines, "Tells whether following cdrs never ends."},
			{"dotted-list?", "object", predicate(isDotted), core.Spines, "Tells whether following cdrs ends in something other than the empty list."},
			{"not-pair?", "object", predicate(isAtom), core.Surface, "Tells whether an object is not a pair."},
		}...),
		aliases: []alias{
			{"take", "list-head"}, {"drop", "list-tail"}, {"list*", "cons*"}, {"proper-list?", "list?"},
			{"null-list?", "null?"}, {"reverse!", "reverse"}, {"append-reverse!", "append-reverse"},
		},
		scheme: []string{"lists.scm"},
	}
}

// ordinals gives first to tenth.
func ordinals() []primitive {
	var table []primitive
	for index, name := range []string{
		"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
	} {
		item := func(r *core.Runtime, args []value.Value) (value.Value, error) {
			c := checker{args: args}
			pair, _ := c.tail(r, index, 1).Pair()
			return c.result(pair.Car)
		}
		table = append(table, primitive{name, "list", item, core.Spines, "Gives the " + name + " item of a list."})
	}
	return table
}

func isAtom(v value.Value) bool { return !value.Is[*value.Pair](v) }

func isDotted(v value.Value) bool {
	_, end := spine(v)
	return isAtom(end) && !end.IsNil()
}

func lastItem(r *core.Runtime, args []value.Value) (value.Value, error) {
	last, err := lastPair(r, args)
	if err != nil {
		return fail(err)
	}
	return car(r, []value.Value{last})
}

func exceptLastPair(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	c.tail(r, 0, 1)
	return c.head(r, args[0], c.finite(0)-1)
}

func sublist(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	start, end := c.bounds(1, c.finite(0))
	return c.head(r, c.tail(r, start, 0), end-start)
}

func takeRight(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count := c.finite(0)
	return c.result(c.tail(r, count-c.between(1, 0, count), 0))
}

func dropRight(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count := c.finite(0)
	return c.head(r, args[0], count-c.between(1, 0, count))
}

func iotaList(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count, start, step := c.count(0), number.Int(0), number.Int(1)
	if c.has(1) {
		start = c.number(1)
	}
	if c.has(2) {
		step = c.number(2)
	}
	c.reserve(r, count, pairSize)
	var numbers builder
	for i := 0; i < count && c.poll(r); i++ {
		// Multiplying keeps rounding errors from adding up.
		var item number.Number
		if item, c.err = number.Mul(number.Int(int64(i)), step); c.err == nil {
			item, c.err = number.Add(start, item)
			numbers.add(value.Number(item))
		}
	}
	return c.result(numbers.endWith(value.Nil))
}

func circularList(_ *core.Runtime, args []value.Value) (value.Value, error) {
	if len(args) == 0 {
		return value.Nil, nil
	}
	var ring builder
	for _, item := range args {
		ring.add(item)
	}
	return ring.endWith(ring.first), nil
}
