package value

import (
	"iter"
	"maps"
	"math/bits"
	"slices"
	"strconv"
)

// A Table is a hash table. It keeps its keys in the order in which they were added, so that
// programs print the same on every run. The zero Table is empty, and compares keys with [Eqv].
type Table struct {
	// ByContents compares keys with [Equal]. Set it before the first key is added.
	ByContents bool

	// entries are in order. A deleted one stays, with a zero key, until the next rebuild.
	entries []tableEntry
	// slots is an open-addressed index: each holds a position in entries plus one, or zero.
	slots []int32
	live  int
	// crowded holds the hashes that two keys have shared, and whether a closer look told them apart.
	// If it did, later keys with that hash are filed under the hash of the closer look.
	crowded map[uint64]bool
}

type tableEntry struct {
	key, value Value
	hash       uint64
}

// TableEntrySize is about how many bytes a [Table] needs for each key.
const TableEntrySize = 64

// Describe implements [Opaque].
func (t *Table) Describe() string { return "hash-table of " + strconv.Itoa(t.live) }

// Len counts the keys.
func (t *Table) Len() int { return t.live }

// find gives the entry for a key, or else nil and the hash to file it under.
func (t *Table) find(key Value) (*tableEntry, uint64) {
	if !t.ByContents {
		hash := HashEqv(key)
		entry, _ := t.probe(key, hash)
		return entry, hash
	}
	hash := HashEqual(key)
	entry, rival := t.probe(key, hash)
	if entry == nil && t.needsScrutiny(key, hash, rival) {
		hash = hashParts(key, scrutiny)
		entry, _ = t.probe(key, hash)
	}
	return entry, hash
}

// needsScrutiny decides once for each hash, so that cyclic keys, which no look may tell apart, stay cheap.
func (t *Table) needsScrutiny(key Value, hash uint64, rival *tableEntry) bool {
	helps, decided := t.crowded[hash]
	if !decided && rival != nil {
		if t.crowded == nil {
			t.crowded = map[uint64]bool{}
		}
		helps = hashParts(key, scrutiny) != hashParts(rival.key, scrutiny)
		t.crowded[hash] = helps
	}
	return helps
}

// probe gives the entry for a key, or else any rival: an entry for another key with the same hash.
func (t *Table) probe(key Value, hash uint64) (found, rival *tableEntry) {
	if t.live == 0 {
		return nil, nil
	}
	mask := uint64(len(t.slots) - 1)
	for at := hash & mask; t.slots[at] != 0; at = (at + 1) & mask {
		switch entry := &t.entries[t.slots[at]-1]; {
		case entry.hash != hash:
		case Eqv(entry.key, key) || t.ByContents && Equal(entry.key, key):
			return entry, nil
		default:
			rival = entry
		}
	}
	return nil, rival
}

// Get gives the value for a key.
func (t *Table) Get(key Value) (Value, bool) {
	if entry, _ := t.find(key); entry != nil {
		return entry.value, true
	}
	return Value{}, false
}

// Full reports whether adding a key would make the table allocate room for twice its keys.
func (t *Table) Full() bool { return len(t.entries) == cap(t.entries) }

// Set gives a key a value.
func (t *Table) Set(key, v Value) {
	entry, hash := t.find(key)
	if entry != nil {
		entry.value = v
		return
	}
	if t.Full() {
		t.rebuild()
	}
	t.add(tableEntry{key, v, hash})
	t.live++
}

// add takes the first slot that is empty or belongs to a deleted entry.
func (t *Table) add(entry tableEntry) {
	mask := uint64(len(t.slots) - 1)
	at := entry.hash & mask
	anyDeleted := len(t.entries) > t.live // if not, spare the look at each entry
	for t.slots[at] != 0 && !(anyDeleted && t.entries[t.slots[at]-1].key.IsZero()) {
		at = (at + 1) & mask
	}
	t.entries = append(t.entries, entry)
	t.slots[at] = int32(len(t.entries))
}

// rebuild drops deleted entries and makes room. The slots are never more than half full.
func (t *Table) rebuild() {
	old, room := t.entries, max(2*t.live, 4)
	t.entries, t.slots = make([]tableEntry, 0, room), make([]int32, 1<<bits.Len(uint(2*room-1)))
	for _, entry := range old {
		if !entry.key.IsZero() {
			t.add(entry)
		}
	}
}

// Delete removes a key, if it is there.
func (t *Table) Delete(key Value) {
	if entry, _ := t.find(key); entry != nil {
		*entry = tableEntry{}
		t.live--
	}
}

// Clear removes every key.
func (t *Table) Clear() { *t = Table{ByContents: t.ByContents} }

// Copy makes a table with the same keys and values.
func (t *Table) Copy() *Table {
	entries := append(make([]tableEntry, 0, cap(t.entries)), t.entries...)
	return &Table{t.ByContents, entries, slices.Clone(t.slots), t.live, maps.Clone(t.crowded)}
}

// All gives the keys and values, oldest first. Do not change the table meanwhile.
func (t *Table) All() iter.Seq2[Value, Value] {
	return func(yield func(key, v Value) bool) {
		for _, entry := range t.entries {
			if !entry.key.IsZero() && !yield(entry.key, entry.value) {
				return
			}
		}
	}
}
