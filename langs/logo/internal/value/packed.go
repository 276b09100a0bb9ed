package value

// A packed word has up to seven ASCII characters in its low bytes, the first one lowest, and their
// number in its top byte. Most words that programs compute are this short, and so take no memory.
type packed uint64

const mostPacked = 7

// packed gives a word in that form, if it is so already or is a short string or number.
func (v Value) packed() (packed, bool) {
	switch ref := v.ref.(type) {
	case packedTag:
		return packed(v.n), true
	case intTag:
		return packDigits(v.n)
	case string:
		from, to := Letters(v).bounds()
		var characters uint64
		for i := to - 1; i >= from && to-from <= mostPacked; i-- {
			characters = characters<<8 | uint64(ref[i])
		}
		return packedOf(characters, to-from), to-from <= mostPacked
	}
	return 0, false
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
	return packed(characters&(1<<bitsFor(length)-1) | uint64(length)<<(8*mostPacked))
}

func bitsFor(characters int) uint { return uint(characters) * 8 % 64 }

func (p packed) value() Value { return Value{packedTag{}, int64(p)} }

func (p packed) len() int { return int(p >> (8 * mostPacked)) }

func (p packed) at(index int) rune { return rune(byte(p >> bitsFor(index))) }

func (p packed) slice(from, to int) packed { return packedOf(uint64(p>>bitsFor(from)), to-from) }

func (p packed) join(more packed) packed {
	return packedOf(uint64(p|more<<bitsFor(p.len())), p.len()+more.len())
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
