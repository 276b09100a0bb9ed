package value

import (
	"bytes"
	"slices"
)

// Equal reports whether two values would print alike if they were unfolded for ever: pairs,
// vectors, strings, bytevectors and transparent records are compared by contents, and all else by
// [Eqv]. It ends on cycles, and its recursion is bounded.
func Equal(a, b Value) bool {
	if !mayHaveParts(a) {
		return equalLeaves(a, b.Resolved())
	}
	c := comparison{assumptions: assumptions{work: -firstStretch}}
	for c.equal(a, b, 0) {
		last := len(c.postponed) - 1
		if last < 0 {
			return true
		}
		a, b, c.postponed = c.postponed[last][0], c.postponed[last][1], c.postponed[:last]
	}
	return false
}

func mayHaveParts(v Value) bool {
	return Is[*Pair](v) || Is[*Vector](v) || Is[*Thunk](v) || Is[*Record](v)
}

// A comparison is the state of one call of [Equal].
type comparison struct {
	assumptions
	// postponed holds the parts that lay deeper than maxComparisonDepth.
	postponed [][2]Value
}

const maxComparisonDepth = 200

// equal reports false if it finds a difference. It loops along cdrs, and recurs into other parts.
func (c *comparison) equal(a, b Value, depth int) bool {
	if depth == maxComparisonDepth {
		c.postponed = append(c.postponed, [2]Value{a, b})
		return true
	}
	for {
		x, xIsPair := a.Pair()
		y, yIsPair := b.Pair()
		switch {
		case !xIsPair || !yIsPair:
			return c.equalOthers(a.Resolved(), b.Resolved(), depth)
		case x == y || c.alreadyEqual(x, y, 1):
			return true
		case !identical(x.Car, y.Car) && !c.equal(x.Car, y.Car, depth+1):
			return false
		case identical(x.Cdr, y.Cdr):
			return true
		}
		a, b = x.Cdr, y.Cdr
	}
}

// equalOthers is for all but two pairs, unless those were inside thunks.
func (c *comparison) equalOthers(a, b Value, depth int) bool {
	if Is[*Pair](a) && Is[*Pair](b) {
		return c.equal(a, b, depth+1)
	}
	x, xKind, xHasItems := itemsOf(a)
	y, yKind, yHasItems := itemsOf(b)
	switch {
	case !xHasItems || !yHasItems:
		size := leafSize(a)
		return size > 0 && leafSize(b) == size && c.alreadyEqual(a.ref, b.ref, size) || equalLeaves(a, b)
	case len(x) != len(y) || xKind != yKind:
		return false
	case a.ref == b.ref || c.alreadyEqual(a.ref, b.ref, len(x)):
		return true
	}
	for i, item := range x {
		if !identical(item, y[i]) && !c.equal(item, y[i], depth+1) {
			return false
		}
	}
	return true
}

// itemsOf gives the items of a vector, or the fields and type of a transparent record.
func itemsOf(v Value) (items []Value, kind *RecordType, ok bool) {
	switch object := v.ref.(type) {
	case *Vector:
		return object.Items, nil, true
	case *Record:
		return object.Fields, object.Type, object.Type.Transparent
	}
	return nil, nil, false
}

// identical is [Eq] for the commonest leaves only, and is small enough to be inlined.
func identical(a, b Value) bool {
	switch x := a.ref.(type) {
	case Symbol:
		y, _ := b.ref.(Symbol)
		return x == y
	case emptyList:
		return b.IsNil()
	}
	return false
}

// leafSize is the work of comparing or hashing a value without parts, in units of the work for a
// pair. Counting it matters when a structure holds one long string many times.
func leafSize(v Value) int {
	switch object := v.ref.(type) {
	case *String:
		return len(object.Runes) / itemsPerPart
	case *Bytevector:
		return len(object.Bytes) / itemsPerPart
	case *boxedNumber:
		return object.Bits() / 64 / itemsPerPart
	}
	return 0
}

const itemsPerPart = 16

func equalLeaves(a, b Value) bool {
	switch x := a.ref.(type) {
	case fixnum:
		return a.bits == b.bits && Is[fixnum](b)
	case *String:
		y, ok := b.ref.(*String)
		return ok && (x == y || slices.Equal(x.Runes, y.Runes))
	case *Bytevector:
		y, ok := b.ref.(*Bytevector)
		return ok && bytes.Equal(x.Bytes, y.Bytes)
	}
	return Eqv(a, b)
}

// assumptions records which objects are being compared, as disjoint sets. Meeting two objects of
// one set again proves nothing new, and that is what ends a cycle.
//
// Recording is slow, so it alternates with long stretches of none. A stretch is earned only by a
// run of objects that are all new, so the total work stays in proportion to the size of the data.
type assumptions struct {
	parent map[any]any
	// work counts up to plainStretch without recording, and then to recordedStretch more with it.
	work int
}

const (
	firstStretch    = 50_000 // so that most data is never recorded at all
	plainStretch    = 4000
	recordedStretch = 40
)

// alreadyEqual reports whether x and y, which have size parts each, can be skipped.
func (s *assumptions) alreadyEqual(x, y any, size int) bool {
	s.work += size
	return s.work > plainStretch && s.record(x, y, size)
}

func (s *assumptions) record(x, y any, size int) bool {
	if s.parent == nil {
		s.parent = map[any]any{}
	}
	x, y = s.root(x), s.root(y)
	if x == y {
		s.work = plainStretch
		return true
	}
	s.parent[x] = y
	s.work = max(s.work-size, plainStretch) + 1
	if s.work > plainStretch+recordedStretch {
		s.work = 0
	}
	return false
}

func (s *assumptions) root(object any) any {
	for {
		parent, ok := s.parent[object]
		if !ok {
			return object
		}
		if grandparent, ok := s.parent[parent]; ok {
			s.parent[object] = grandparent
		}
		object = parent
	}
}
