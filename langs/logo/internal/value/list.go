package value

import (
	"iter"

	"example.com/workbench/source"
)

// A Pair is one link of a list. The empty list is a nil *Pair.
type Pair struct {
	First Value
	Rest  *Pair
	Note  *Note
	// Compiled says that code was made from this link, and is stale if the link changes.
	Compiled bool
	stamp    stamp
}

// A Note holds what is known about a link beside its contents.
type Note struct {
	// Span is where the link's member was typed, if it was.
	Span source.Span
	// Code is the evaluator's compiled form of the list that starts at the link.
	Code any
}

// List is the value of the list that starts at p.
func List(p *Pair) Value { return Value{ref: p} }

// ListOf makes a list of the given members.
func ListOf(members ...Value) Value { return List(Link(members)) }

// Link chains members together.
func Link(members []Value) *Pair {
	var list *Pair
	for i := len(members) - 1; i >= 0; i-- {
		list = &Pair{First: members[i], Rest: list}
	}
	return list
}

// List gives the first link of a list, which is nil if it is empty.
func (v Value) List() (*Pair, bool) {
	if p, ok := v.ref.(*Pair); ok {
		return p, true
	}
	return v.linkRow()
}

// Linked is [Value.List] if the list is plainly held as links. It is the test for fast paths.
func (v Value) Linked() (*Pair, bool) {
	p, ok := v.ref.(*Pair)
	return p, ok
}

// IsList reports whether v is a list.
func (v Value) IsList() bool {
	switch v.ref.(type) {
	case *Pair, *row:
		return true
	}
	return false
}

// Head gives the first member, or Nothing for the empty list.
func (p *Pair) Head() Value {
	if p == nil {
		return Nothing
	}
	return p.First
}

// Span is where the first member was typed, or nowhere.
func (p *Pair) Span() source.Span {
	if p == nil || p.Note == nil {
		return source.Span{}
	}
	return p.Note.Span
}

// All yields the members. It does not end on a ring.
func (p *Pair) All() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for link := p; link != nil && yield(link.First); link = link.Rest {
		}
	}
}

// Len counts the members. It does not end on a ring.
func (p *Pair) Len() int {
	count := 0
	for ; p != nil; p = p.Rest {
		count++
	}
	return count
}

// IsRing reports whether following the links never comes to an end.
func (p *Pair) IsRing() bool {
	for slow, fast := p, p; fast != nil && fast.Rest != nil; {
		if slow, fast = slow.Rest, fast.Rest.Rest; slow == fast {
			return true
		}
	}
	return false
}

// A Builder makes a list from front to back. The zero value holds the empty list.
type Builder struct {
	first, last *Pair
	// spare holds links that have been made ahead. Making them in batches is much the quicker, and
	// count keeps a batch small beside the list.
	spare []Pair
	count int
}

// Add puts a member at the end, and gives its link.
func (b *Builder) Add(member Value) *Pair {
	const largestBatch = 32
	if b.count++; len(b.spare) == 0 {
		b.spare = make([]Pair, min(b.count/4+1, largestBatch))
	}
	link := &b.spare[0]
	link.First, b.spare = member, b.spare[1:]
	if b.last == nil {
		b.first = link
	} else {
		b.last.Rest = link
	}
	b.last = link
	return link
}

// AddAll puts the members of a list at the end.
func (b *Builder) AddAll(list *Pair) {
	for ; list != nil; list = list.Rest {
		b.Add(list.First)
	}
}

// Before gives the list so far followed by another, which it shares. Nothing may be added afterwards.
func (b *Builder) Before(rest *Pair) Value {
	if b.last == nil {
		return List(rest)
	}
	b.last.Rest = rest
	return b.List()
}

// Links gives the first link of the list so far.
func (b *Builder) Links() *Pair { return b.first }

// List gives the list so far.
func (b *Builder) List() Value { return List(b.first) }

// An Array is a row of members, numbered from its origin.
type Array struct {
	Items  []Value
	Origin int64
}

// Value is the array as a value.
func (a *Array) Value() Value { return Value{ref: a} }

// Array gives the array that v is.
func (v Value) Array() (*Array, bool) {
	a, ok := v.ref.(*Array)
	return a, ok
}
