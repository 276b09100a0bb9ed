package value

// A packed word has up to seven ASCII characters in its low bytes, the first one lowest, and their
// number in its top byte. Most words that programs compute are this short, and so take no memory.
type packed uint64

const mostPacked = 7

// pack needs letters that are few enough, and not wide.
func (l Letters) pack() packed {
	if _, ok := l.ref.(packedTag); ok {
		return packed(l.n)
	}
	var characters uint64
	for i := l.Len() - 1; i >= 0; i-- {
		characters = characters<<8 | uint64(l.at(i))
	}
	return packedOf(characters, l.Len())
}

// packDigits spells a number, unless it is negative or too long.
func packDigits(n int64) (packed, bool) {
	var characters uint64
	for length := 1; length <= mostPacked && n >= 0; length++ {
		characters = characters<<8 | uint64('0'+n%10)
		if n /= 10; n == 0 {
			return packedOf(characters, length), true
		}
	}
	return 0, false
}

// packedOf keeps the first so many of some characters.
func packedOf(characters uint64, length int) packed {
	return packed(characters&(1<<(8*uint(length))-1) | uint64(length)<<(8*mostPacked))
}

func (p packed) value() Value { return Value{packedTag{}, int64(p)} }

func (p packed) len() int { return int(p >> (8 * mostPacked)) }

func (p packed) at(index int) rune { return rune(byte(p >> (8 * uint(index)))) }

func (p packed) slice(from, to int) packed { return packedOf(uint64(p>>(8*uint(from))), to-from) }

func (p packed) join(more packed) packed {
	return packedOf(uint64(p|more<<(8*uint(p.len()))), p.len()+more.len())
}

func (p packed) appendTo(out []byte) []byte {
	for i := range p.len() {
		out = append(out, byte(p.at(i)))
	}
	return out
}

func (p packed) text() string {
	var space [mostPacked]byte
	return string(p.appendTo(space[:0]))
}
