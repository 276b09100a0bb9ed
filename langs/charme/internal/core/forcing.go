package core

import (
	"slices"

	"example.com/workbench/langs/charme/internal/value"
)

// Preview names the procedure of the library that forces as much of a value as the REPL should show.
const Preview = "%preview"

// Forcing says how much of its arguments a [Primitive] needs, under call by need or by name.
type Forcing uint8

// The degrees of forcing. Each from Surface on includes the one before.
const (
	Surface    Forcing = iota // the arguments themselves
	Spines                    // and every cdr of those that are lists, as for length
	Items                     // and the items of those lists, as for list->string
	Everything                // and all that can be reached through pairs, vectors and records
	Nothing                   // its operands stay delayed, as for cons and list
)

// Ready reports whether args are forced as far as the primitive needs. On the way it replaces
// thunks that have a result by that result, in args and in the pairs that it visits.
func (p *Primitive) Ready(args []value.Value) bool {
	if p.Forces == Nothing {
		return true
	}
	for i := range args {
		if !settle(&args[i]) {
			return false
		}
	}
	if p.Forces == Surface {
		return true
	}
	return NewThunkFinder(p.Forces, args).Next() == nil
}

// settle reports whether a place holds no thunk, once a forced one is replaced by its result.
func settle(place *value.Value) bool {
	*place = place.Resolved()
	_, delayed := place.Thunk()
	return !delayed
}

// A ThunkFinder walks data, left to right, and stops at each thunk that a primitive would need.
// It ends on cycles, and uses no recursion.
type ThunkFinder struct {
	pending []visit
	seen    map[seenKey]bool
	visits  int
	// copies is nil unless the walk works on copies. It maps both an object and its copy to the copy.
	copies map[any]value.Value
}

type visit struct {
	place  *value.Value
	degree Forcing
}

type seenKey struct {
	object any
	degree Forcing
}

// NewThunkFinder starts a walk over places, to the given degree.
func NewThunkFinder(degree Forcing, places []value.Value) *ThunkFinder {
	finder := &ThunkFinder{}
	finder.pushAll(places, degree)
	return finder
}

// WorkOnCopies makes the walk replace each object by a copy before it looks inside, so that values
// stored in the places it gives do not change the original data. Call by name needs that.
func (f *ThunkFinder) WorkOnCopies() { f.copies = map[any]value.Value{} }

func (f *ThunkFinder) copyOf(v value.Value, degree Forcing) value.Value {
	if known, ok := f.copies[v.Object()]; ok {
		return known
	}
	var made value.Value
	switch object := v.Object().(type) {
	case *value.Pair:
		made = value.Cons(object.Car, object.Cdr)
	case *value.Vector:
		if degree == Everything {
			made = value.Of(&value.Vector{Items: slices.Clone(object.Items)})
		}
	case *value.Record:
		if degree == Everything {
			made = value.Of(&value.Record{Type: object.Type, Fields: slices.Clone(object.Fields)})
		}
	}
	if made.IsZero() {
		return v
	}
	f.copies[v.Object()], f.copies[made.Object()] = made, made
	return made
}

func (f *ThunkFinder) pushAll(places []value.Value, degree Forcing) {
	for i := len(places) - 1; i >= 0; i-- {
		f.pending = append(f.pending, visit{&places[i], degree})
	}
}

// Next gives the next place that holds a thunk without a result, or nil when there is none. Before
// calling it again, force the thunk or store its value in the place.
func (f *ThunkFinder) Next() *value.Value {
	for len(f.pending) > 0 {
		next := f.pending[len(f.pending)-1]
		if !settle(next.place) {
			return next.place
		}
		f.pending = f.pending[:len(f.pending)-1]
		if next.degree == Surface {
			continue
		}
		if f.copies != nil {
			*next.place = f.copyOf(*next.place, next.degree)
		}
		f.descend(*next.place, next.degree)
	}
	return nil
}

func (f *ThunkFinder) descend(v value.Value, degree Forcing) {
	switch object := v.Object().(type) {
	case *value.Pair:
		if !f.firstVisit(object, degree) {
			return
		}
		f.pending = append(f.pending, visit{&object.Cdr, degree})
		switch degree {
		case Items:
			f.pending = append(f.pending, visit{&object.Car, Surface})
		case Everything:
			f.pending = append(f.pending, visit{&object.Car, Everything})
		}
	case *value.Vector:
		if degree == Everything && f.firstVisit(object, degree) {
			f.pushAll(object.Items, degree)
		}
	case *value.Record:
		if degree == Everything && f.firstVisit(object, degree) {
			f.pushAll(object.Fields, degree)
		}
	}
}

// firstVisit starts to remember objects only once the walk is long enough to be a cycle.
func (f *ThunkFinder) firstVisit(object any, degree Forcing) bool {
	const shortWalk = 1000
	if f.visits++; f.visits < shortWalk {
		return true
	}
	if f.seen == nil {
		f.seen = map[seenKey]bool{}
	}
	key := seenKey{object, degree}
	first := !f.seen[key]
	f.seen[key] = true
	return first
}
