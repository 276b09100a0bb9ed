package library

import (
	"fmt"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A sequence describes strings, vectors or bytevectors, so that their common procedures are written
// once. Most of its methods are primitives.
type sequence[T any] struct {
	// name and itemName are for messages, as in "a string" and "a character".
	name, itemName string
	itemSize       int
	// blank fills a new sequence when the program gives nothing.
	blank T

	wrap       func([]T) value.Value
	unwrap     func(value.Value) ([]T, bool)
	wrapItem   func(T) value.Value
	unwrapItem func(value.Value) (T, bool)
}

func (s *sequence[T]) items(c *checker, i int) []T {
	items, ok := s.unwrap(c.args[i])
	c.require(ok, i, s.name)
	return items
}

func (s *sequence[T]) item(c *checker, i int) T {
	item, ok := s.unwrapItem(c.args[i])
	c.require(ok, i, s.itemName)
	return item
}

func (s *sequence[T]) make(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count, item := c.count(0), s.blank
	if c.has(1) {
		item = s.item(&c, 1)
	}
	if !c.reserve(r, count, s.itemSize) {
		return fail(c.err)
	}
	return s.wrap(filled(count, item)), nil
}

func filled[T any](count int, item T) []T {
	items := make([]T, count)
	fill(items, item)
	return items
}

func fill[T any](items []T, item T) {
	// The collector can stop a program at a call but not inside a copy, and spins while it waits.
	if half := len(items) / 2; half > 1024 {
		fill(items[:half], item)
		fill(items[half:], item)
		return
	}
	// Doubling by copy goes at the speed of memory, which a loop that stores pointers does not.
	for done := copy(items, []T{item}); done < len(items); {
		done += copy(items[done:], items[:done])
	}
}

func (s *sequence[T]) fill(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	items, item := s.items(&c, 0), s.item(&c, 1)
	if items = part(&c, items, 2); c.err == nil {
		fill(items, item)
	}
	return c.result(value.Unspecified)
}

func (s *sequence[T]) copy(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return s.copied(r, &c, part(&c, s.items(&c, 0), 1))
}

func (s *sequence[T]) head(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	items := s.items(&c, 0)
	return s.copied(r, &c, items[:c.between(1, 0, len(items))])
}

func (s *sequence[T]) copied(r *core.Runtime, c *checker, items []T) (value.Value, error) {
	if !c.reserve(r, len(items), s.itemSize) {
		return fail(c.err)
	}
	return s.wrap(slices.Clone(items)), nil
}

// copyInto takes a target, a position in it, a source, and the bounds of the source.
func (s *sequence[T]) copyInto(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	target := s.items(&c, 0)
	at, source := c.between(1, 0, len(target)), part(&c, s.items(&c, 2), 3)
	if c.err != nil {
		return fail(c.err)
	}
	if at+len(source) > len(target) {
		return wrong(0, fmt.Sprintf("%s of length %d or more", s.name, at+len(source)))
	}
	copy(target[at:], source)
	return value.Unspecified, nil
}

func (s *sequence[T]) append(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	total := 0
	for i := range args {
		total += len(s.items(&c, i))
	}
	if !c.reserve(r, total, s.itemSize) {
		return fail(c.err)
	}
	joined := make([]T, 0, total)
	for i := range args {
		joined = append(joined, s.items(&c, i)...)
	}
	return s.wrap(joined), nil
}

func (s *sequence[T]) reverse(r *core.Runtime, args []value.Value) (value.Value, error) {
	reversed, err := s.copy(r, args)
	items, _ := s.unwrap(reversed)
	slices.Reverse(items)
	return reversed, err
}

func (s *sequence[T]) toList(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	items := part(&c, s.items(&c, 0), 1)
	if !c.reserve(r, len(items), pairSize) {
		return fail(c.err)
	}
	list := value.Nil
	for _, item := range slices.Backward(items) {
		if err := r.Host.Meter.Check(); err != nil {
			return fail(err)
		}
		list = value.Cons(s.wrapItem(item), list)
	}
	return list, nil
}

func (s *sequence[T]) fromList(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count := c.length(0)
	if !c.reserve(r, count, s.itemSize) {
		return fail(c.err)
	}
	items := make([]T, 0, count)
	for pair, ok := args[0].Pair(); ok; pair, ok = pair.Cdr.Pair() {
		item, ok := s.unwrapItem(pair.Car)
		if !ok {
			return wrong(0, "a list in which each item is "+s.itemName)
		}
		items = append(items, item)
	}
	return s.wrap(items), nil
}

// convert makes a primitive that turns part of one kind of sequence into another kind.
func convert[From, To any](from *sequence[From], to *sequence[To]) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		items := part(&c, from.items(&c, 0), 1)
		if !c.reserve(r, len(items), to.itemSize) {
			return fail(c.err)
		}
		converted := make([]To, len(items))
		for i, item := range items {
			var ok bool
			if converted[i], ok = to.unwrapItem(from.wrapItem(item)); !ok {
				return wrong(0, from.name+" in which each item is "+to.itemName)
			}
		}
		return to.wrap(converted), nil
	}
}
