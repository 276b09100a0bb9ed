package value

import "slices"

// A row is a long list that was made by working at its back, as lput, queue and butlast do. With
// links each such step would copy the whole list. A row instead shares a shelf with the rows that
// it came from, and its Value's n is the index there of its first member. It is never empty.
//
// A program cannot tell a row from any other list. The functions in this file take either. For any
// other use [Value.List] gives the row links, once, and from then on those are the list.
type row struct {
	shelf *shelf
	end   int
	// links holds the links that have been made, from the last member backwards.
	links []*Pair
}

// A shelf holds members that never change. Only a row that ends where the shelf does may add to it.
type shelf struct {
	members []Value
	// The first checked members hold no array, for as long as the stamp is good: see [Containment].
	checked int
	stamp   stamp
}

const (
	// shortList is the length up to which copying links is as quick as making a row.
	shortList = 32
	// LinkSize is about what one link of a list takes in memory, and Size one member of an array.
	LinkSize, Size = 48, 24
)

// Shelved gives the members of a list that has no links as yet, or else nil. They must not be changed.
func (v Value) Shelved() []Value {
	if r, ok := v.ref.(*row); ok && r.links == nil {
		return r.shelf.members[v.n:r.end]
	}
	return nil
}

// linkRow is the rest of [Value.List].
func (v Value) linkRow() (*Pair, bool) {
	r, ok := v.ref.(*row)
	if !ok {
		return nil, false
	}
	length := r.end - int(v.n)
	var rest *Pair
	if len(r.links) > 0 {
		rest = r.links[len(r.links)-1]
	}
	for r.links = slices.Grow(r.links, max(length-len(r.links), 0)); len(r.links) < length; {
		rest = &Pair{First: r.shelf.members[r.end-1-len(r.links)], Rest: rest}
		r.links = append(r.links, rest)
	}
	return r.links[length-1], true
}

// Split gives the first and the butfirst of a list. It reports false for anything else, or if the
// list is empty.
func (v Value) Split() (first, rest Value, ok bool) {
	if members := v.Shelved(); len(members) > 1 {
		return members[0], Value{v.ref, v.n + 1}, true
	}
	if list, _ := v.List(); list != nil {
		return list.First, List(list.Rest), true
	}
	return Nothing, Nothing, false
}

// Append gives a list, which must have an end, with one more member at the back.
func Append(list, member Value, reserve Reserve) (Value, error) {
	r, isRow := list.ref.(*row)
	if !isRow || r.links != nil || r.end < len(r.shelf.members) || r.end == cap(r.shelf.members) {
		return reshelve(list, 0, member, reserve)
	}
	r.shelf.members = append(r.shelf.members, member)
	return Value{&row{shelf: r.shelf, end: r.end + 1}, list.n}, nil
}

// ButLast gives a list, which must have an end and a member, without its last member.
func ButLast(list Value, reserve Reserve) (Value, error) {
	if len(list.Shelved()) > shortList {
		r := list.ref.(*row)
		return Value{&row{shelf: r.shelf, end: r.end - 1}, list.n}, nil
	}
	return reshelve(list, 1, Nothing, reserve)
}

// reshelve copies a list, less so many members at its back, and adds another if that exists.
func reshelve(list Value, less int, another Value, reserve Reserve) (Value, error) {
	var links *Pair
	shelved := list.Shelved()
	if shelved == nil {
		links, _ = list.List()
	}
	kept := len(shelved) + links.Len() - less
	var space [shortList + 1]Value
	if kept <= shortList {
		return ListOf(gather(space[:0], shelved, links, kept, another)...), nil
	}
	size := kept + 1
	if shelved != nil && another.Exists() {
		size += kept / 2 // it has grown before
	}
	if err := reserve(int64(size), Size); err != nil {
		return Nothing, err
	}
	members := gather(make([]Value, 0, size+1), shelved, links, kept, another)
	return Value{ref: &row{shelf: &shelf{members: members}, end: len(members)}}, nil
}

// gather adds so many members from a shelf or from links, and then another if that exists.
func gather(members, shelved []Value, links *Pair, count int, another Value) []Value {
	members = append(members, shelved[:min(count, len(shelved))]...)
	for ; len(members) < count; links = links.Rest {
		members = append(members, links.First)
	}
	if another.Exists() {
		members = append(members, another)
	}
	return members
}
