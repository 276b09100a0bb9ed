package value

import "unicode/utf8"

// A strand is a row of characters that many words may share, each being a part of it. The
// characters from start up to end are in use and never change. A word that reaches one of those
// limits can grow into the room beyond it, since no other word can tell.
type strand struct {
	// One of narrow and wide is nil. Narrow characters are all ASCII.
	narrow     []byte
	wide       []rune
	start, end int
	// text is the whole strand, if it was made from a string. There is then no room.
	text string
}

func (s *strand) at(index int) rune {
	if s.wide != nil {
		return s.wide[index]
	}
	return rune(s.narrow[index])
}

func (s *strand) between(from, to int) string {
	switch {
	case s.wide == nil:
		return string(s.narrow[from:to])
	case s.text != "" && to-from == len(s.wide):
		return s.text
	}
	return string(s.wide[from:to])
}

func (s *strand) appendTo(out []byte, from, to int) []byte {
	if s.wide == nil {
		return append(out, s.narrow[from:to]...)
	}
	for _, r := range s.wide[from:to] {
		out = utf8.AppendRune(out, r)
	}
	return out
}

// put copies letters into unused room, if there is enough of the right width, and reports whether
// it did.
func (s *strand) put(index int, l Letters) bool {
	end := index + l.Len()
	switch {
	case index < 0 || end > len(s.narrow)+len(s.wide):
		return false
	case s.wide != nil:
		for i := range l.Len() {
			s.wide[index+i] = l.at(i)
		}
	case l.isWide():
		return false
	default:
		l.appendTo(s.narrow[index:index])
	}
	s.start, s.end = min(s.start, index), max(s.end, end)
	return true
}

func joinLong(front, back Letters, reserve Reserve) (Value, error) {
	if s, ok := front.ref.(*strand); ok {
		if from, to := front.bounds(); to == s.end && s.put(to, back) {
			return Value{s, between(from, s.end)}, nil
		}
	}
	if s, ok := back.ref.(*strand); ok {
		if from, to := back.bounds(); from == s.start && s.put(from-front.Len(), front) {
			return Value{s, between(s.start, to)}, nil
		}
	}
	length := front.Len() + back.Len()
	room := length / 4
	s, size := &strand{start: room, end: room}, room+length+room
	if front.isWide() || back.isWide() {
		if err := reserve(int64(size), utf8.UTFMax); err != nil {
			return Nothing, err
		}
		s.wide = make([]rune, size)
	} else {
		if err := reserve(int64(size), 1); err != nil {
			return Nothing, err
		}
		s.narrow = make([]byte, size)
	}
	s.put(s.end, front)
	s.put(s.end, back)
	return Value{s, between(s.start, s.end)}, nil
}
