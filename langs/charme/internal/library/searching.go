package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func searchingSubject() subject {
	return subject{
		title: "Searching lists",
		primitives: []primitive{
			{"memq", "object list", memq, core.Items, "Gives the tail of a list that starts with an object, by eq?, or false."},
			{"memv", "object list", membership(value.Eqv), core.Items, "Like memq, by eqv?."},
			{"assq", "key pairs", assq, core.Everything, "Gives the first pair in a list whose car is the key, by eq?, or false."},
			{"assv", "key pairs", association(value.Eqv), core.Everything, "Like assq, by eqv?."},
			{"%member", "object list", blaming("member", membership(value.Equal)), core.Everything, ""},
			{"%assoc", "key pairs", blaming("assoc", association(value.Equal)), core.Everything, ""},
			{"del-assq", "key pairs", dissociation(value.Eq), core.Everything, "Gives a list of pairs without those whose car is the key, by eq?."},
			{"del-assv", "key pairs", dissociation(value.Eqv), core.Everything, "Like del-assq, by eqv?."},
			{"del-assoc", "key pairs", dissociation(value.Equal), core.Everything, "Like del-assq, by equal?."},
			{"alist-copy", "pairs", alistCopy, core.Items, "Copies a list of pairs, and each pair in it."},
		},
		scheme: []string{"searching.scm", "unlinking.scm"},
	}
}

// blaming gives the errors of a private primitive the name of the procedure that passes its
// arguments on to it.
func blaming(name string, fn function) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		result, err := fn(r, args)
		if err != nil {
			return fail(r.PrimitiveFailed(&core.Primitive{Name: name}, args, err))
		}
		return result, nil
	}
}

// notFound is the result of a search that has walked all of argument 1.
func notFound(w *walk, expected string) (value.Value, error) {
	if !w.rest.IsNil() {
		return wrong(1, expected)
	}
	return value.False, nil
}

// memq and assq are the inner loops of many programs, so they compare without an indirect call.
func memq(_ *core.Runtime, args []value.Value) (value.Value, error) {
	w := walk{rest: args[1]}
	for pair := w.next(); pair != nil; pair = w.next() {
		if value.Eq(args[0], pair.Car) {
			return value.Of(pair), nil
		}
	}
	return notFound(&w, "a list")
}

func assq(_ *core.Runtime, args []value.Value) (value.Value, error) {
	w := walk{rest: args[1]}
	for pair := w.next(); pair != nil; pair = w.next() {
		entry, ok := pair.Car.Pair()
		if !ok {
			return wrong(1, "a list of pairs")
		}
		if value.Eq(args[0], entry.Car) {
			return pair.Car, nil
		}
	}
	return notFound(&w, "a list of pairs")
}

func membership(same func(a, b value.Value) bool) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		w := walk{rest: args[1]}
		for pair := w.next(); pair != nil; pair = w.next() {
			if err := r.Host.Meter.Check(); err != nil || same(args[0], pair.Car) {
				return value.Of(pair), err
			}
		}
		return notFound(&w, "a list")
	}
}

func association(same func(a, b value.Value) bool) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		w := walk{rest: args[1]}
		for pair := w.next(); pair != nil; pair = w.next() {
			entry, ok := pair.Car.Pair()
			if !ok {
				return wrong(1, "a list of pairs")
			}
			if err := r.Host.Meter.Check(); err != nil || same(args[0], entry.Car) {
				return pair.Car, err
			}
		}
		return notFound(&w, "a list of pairs")
	}
}

func dissociation(same func(a, b value.Value) bool) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		var kept builder
		for _, item := range c.list(1) {
			entry, ok := item.Pair()
			if c.require(ok, 1, "a list of pairs"); c.poll(r) && !same(args[0], entry.Car) {
				kept.add(item)
			}
		}
		return c.result(kept.endWith(value.Nil))
	}
}

func alistCopy(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if !c.reserve(r, c.length(0), valueSize+2*pairSize) {
		return fail(c.err)
	}
	var copied builder
	for _, item := range c.list(0) {
		if entry, ok := item.Pair(); ok {
			item = value.Cons(entry.Car, entry.Cdr)
		}
		copied.add(item)
	}
	return c.result(copied.endWith(value.Nil))
}
