// Package env is the environment model that the languages share.
//
// An environment is a chain of frames. A [Frame] binds names to cells, and a [Cell] holds a value.
// Compiled code may keep a cell and skip the search. [Scope] is the one choice that separates
// lexical from dynamic scope, and [Shallow] gives dynamic scope without a search. A [Snapshot]
// describes an environment, in any language, for showing.
package env

import "iter"

// A Cell is the place that a name stands for. A cell that is not Bound has been asked for by
// compiled code, or has lost its binding, and lookups pass over it.
type Cell[V any] struct {
	Value V
	Bound bool
	// level places the binding in a [Shallow]. It fits in the padding after Bound.
	level int32
}

// A Frame binds names of type N to values of type V. The zero Frame is an empty global frame.
type Frame[N comparable, V any] struct {
	// Owner names the procedure or form that made the frame. It is only for showing.
	Owner string
	// Number is for showing too: a language may count its frames as they are made.
	Number int
	parent *Frame[N, V]
	// A call's parameters are few and known at once, so they are searched in order.
	names []N
	cells []Cell[V]
	added *table[N, V]
}

// A table holds the definitions made after a frame was created, in order.
type table[N comparable, V any] struct {
	order []N
	cells map[N]*Cell[V]
}

// Extend makes a frame whose parent is f and which binds each name to the value beside it; names
// beyond the last value start unbound. It keeps names, which the caller must not change afterwards.
func (f *Frame[N, V]) Extend(names []N, values []V) *Frame[N, V] {
	cells := make([]Cell[V], len(names))
	for i := range min(len(names), len(values)) {
		cells[i].Value, cells[i].Bound = values[i], true
	}
	return &Frame[N, V]{parent: f, names: names, cells: cells}
}

// Over gives a frame with the very cells that f has now, but with another parent.
func (f *Frame[N, V]) Over(parent *Frame[N, V]) *Frame[N, V] {
	// The cells must not be allocated with f, or the copy would keep f's own chain alive.
	relinked := *f
	relinked.parent = parent
	return &relinked
}

// Parent is the frame that f extends, or nil.
func (f *Frame[N, V]) Parent() *Frame[N, V] { return f.parent }

func (f *Frame[N, V]) own(name N) *Cell[V] {
	for i, candidate := range f.names {
		if candidate == name {
			return &f.cells[i]
		}
	}
	if f.added != nil {
		return f.added.cells[name]
	}
	return nil
}

// Cell gives this frame's cell for a name, and makes an unbound one if there is none.
// The cell stays the same for as long as the frame lives.
func (f *Frame[N, V]) Cell(name N) *Cell[V] {
	if cell := f.own(name); cell != nil {
		return cell
	}
	if f.added == nil {
		f.added = &table[N, V]{cells: map[N]*Cell[V]{}}
	}
	cell := new(Cell[V])
	f.added.cells[name] = cell
	f.added.order = append(f.added.order, name)
	return cell
}

// Define binds a name in this frame, replacing any binding that it has here.
func (f *Frame[N, V]) Define(name N, value V) {
	*f.Cell(name) = Cell[V]{Value: value, Bound: true}
}

// Find gives the nearest binding of a name and the frame that holds it, or two nils.
func (f *Frame[N, V]) Find(name N) (*Cell[V], *Frame[N, V]) {
	for ; f != nil; f = f.parent {
		if cell := f.own(name); cell != nil && cell.Bound {
			return cell, f
		}
	}
	return nil, nil
}

// FindFunc is [Frame.Find] for any name given to [Frame.Extend] that matches. It gives that name too.
func (f *Frame[N, V]) FindFunc(matches func(N) bool) (name N, cell *Cell[V], holder *Frame[N, V]) {
	for ; f != nil; f = f.parent {
		for i, candidate := range f.names {
			if matches(candidate) && f.cells[i].Bound {
				return candidate, &f.cells[i], f
			}
		}
	}
	return name, nil, nil
}

// Lookup gives the value of the nearest binding of a name.
func (f *Frame[N, V]) Lookup(name N) (value V, found bool) {
	if cell, _ := f.Find(name); cell != nil {
		return cell.Value, true
	}
	return value, false
}

// Set changes the nearest binding of a name, and reports whether there was one.
func (f *Frame[N, V]) Set(name N, value V) bool {
	cell, _ := f.Find(name)
	if cell != nil {
		cell.Value = value
	}
	return cell != nil
}

// All yields the bindings of this frame alone, oldest first.
func (f *Frame[N, V]) All() iter.Seq2[N, V] {
	return func(yield func(N, V) bool) {
		for i, name := range f.names {
			if f.cells[i].Bound && !yield(name, f.cells[i].Value) {
				return
			}
		}
		if f.added == nil {
			return
		}
		for _, name := range f.added.order {
			if cell := f.added.cells[name]; cell.Bound && !yield(name, cell.Value) {
				return
			}
		}
	}
}

// A Scope says which frame a call extends.
type Scope uint8

// The two scopes.
const (
	Lexical Scope = iota // the frame in which the procedure was made
	Dynamic              // the frame from which it is called
)

// CallFrame makes the frame for a call, from caller, of a procedure that was made in definer.
func CallFrame[N comparable, V any](scope Scope, definer, caller *Frame[N, V], names []N, values []V) *Frame[N, V] {
	if scope == Dynamic {
		return caller.Extend(names, values)
	}
	return definer.Extend(names, values)
}
