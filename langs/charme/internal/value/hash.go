package value

import "hash/maphash"

// hashSeed never changes, so interpreters can share it.
var hashSeed = maphash.MakeSeed()

// HashEqv gives the same hash for values that are [Eqv].
func HashEqv(v Value) uint64 {
	switch object := v.ref.(type) {
	case fixnum:
		return mix(0, uint64(v.bits))
	case flonum, character:
		return mix(1<<32, uint64(v.bits))
	case falsehood:
		return 1
	case emptyList:
		return 2
	case Symbol:
		return hashItems([]byte(object.String()))
	case *boxedNumber:
		return object.Hash(hashSeed)
	}
	return maphash.Comparable(hashSeed, v.ref)
}

// A hash looks at only so many parts of a structure. Stopping is what ends a cycle.
const (
	glance   = 1 << 10
	scrutiny = 1 << 20 // for keys that look alike at a glance
)

// HashEqual gives the same hash for values that are [Equal]. It uses no recursion.
func HashEqual(v Value) uint64 { return hashParts(v, glance) }

func hashParts(v Value, room int) uint64 {
	const pairMark, vectorMark = 1, 2
	var few [16]Value
	var hash uint64
	pending := append(few[:0], v)
	for len(pending) > 0 {
		next := pending[len(pending)-1].Resolved()
		pending = pending[:len(pending)-1]
		switch object := next.ref.(type) {
		case *Pair:
			if hash = mix(hash, pairMark); room > 0 {
				pending, room = append(pending, object.Cdr, object.Car), room-1
			}
		case *Vector, *Record:
			items, _, byContents := itemsOf(next)
			if !byContents {
				hash = mix(hash, HashEqv(next))
				break
			}
			taken := min(len(items), room)
			hash = mix(hash, vectorMark+uint64(len(items)))
			pending, room = append(pending, items[:taken]...), room-taken
		case *String:
			hash = mix(hash, hashItems(object.Runes[:min(len(object.Runes), (room+1)*itemsPerPart)]))
		case *Bytevector:
			hash = mix(hash, hashItems(object.Bytes[:min(len(object.Bytes), (room+1)*itemsPerPart)]))
		default:
			hash = mix(hash, HashEqv(next))
		}
		if size := leafSize(next); size > 0 {
			if room -= size; room < 0 {
				break
			}
		}
	}
	return hash
}

func hashItems[T byte | rune](items []T) uint64 {
	const multiplier = 1099511628211 // the prime of 64-bit FNV
	hash := uint64(len(items))
	for _, item := range items {
		hash = (hash ^ uint64(item)) * multiplier
	}
	return mix(0, hash)
}

// mix adds a word to a hash, so that each of its bits affects both the high and the low bits.
func mix(hash, word uint64) uint64 {
	const golden = 0x9e3779b97f4a7c15 // 2^64 divided by the golden ratio
	hash = (hash + word + 1) * golden
	hash = (hash ^ hash>>32) * golden
	return hash ^ hash>>32
}
