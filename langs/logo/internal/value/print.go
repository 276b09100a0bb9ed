package value

import (
	"fmt"
	"strconv"

	"example.com/workbench/langs/internal/number"
)

// Unlimited is the Depth or Width of a [Style] that leaves nothing out.
const Unlimited = -1

const ellipsis = "..."

// A Style says how to print.
type Style struct {
	// Depth limits how far in to go, and Width how many members or characters to show.
	Depth, Width int
	// Full shows the bars, backslashes and array origins that reading the text back would need.
	Full bool
	// Bare leaves out the brackets around the outermost list.
	Bare bool
	// Room, unless it is zero, is the number of bytes after which to give up.
	Room int
	Poll Poll
	// Reserve, unless it is nil, is asked before a long text grows, and may refuse.
	Reserve Reserve
}

// String shows v briefly, for messages and traces.
func (v Value) String() string { return Brief(v, 200) }

// Brief shows v as a program would type it, ending in "..." after about room bytes.
func Brief(v Value, room int) string {
	text, _ := Style{Depth: Unlimited, Width: Unlimited, Full: true, Room: room}.Append(nil, v)
	return string(text)
}

// Append prints v at the end of out.
func (s Style) Append(out []byte, v Value) ([]byte, error) {
	if v.IsWord() && s.Depth != 0 {
		longer := s.appendWord(out, v, false)
		return longer, s.grown(cap(out), longer)
	}
	p := printer{Style: s, out: out, start: len(out)}
	p.walker = walker{poll: s.Poll, depthBounded: s.Depth >= 0 || s.Room > 0, widthBounded: s.Width >= 0 || s.Room > 0}
	if p.Bare = s.Bare && v.IsList(); p.Bare && s.Depth >= 0 {
		p.Depth++
	}
	err := p.begin(v)
	for err == nil && len(p.levels) > 0 {
		if s.Room > 0 && len(p.out)-p.start > s.Room {
			return append(p.out, ellipsis...), nil
		}
		room := cap(p.out)
		if err = p.advance(); err == nil {
			err = s.grown(room, p.out)
		}
	}
	return p.out, err
}

// grown asks whether text may go on growing, if it has just outgrown its room.
func (s Style) grown(room int, text []byte) error {
	const copies = 4 // growing leaves earlier ones for the collector
	if cap(text) == room || s.Reserve == nil {
		return nil
	}
	return s.Reserve(int64(cap(text)), copies)
}

type printer struct {
	Style
	walker
	out   []byte
	start int
}

// begin prints a word, or opens a list or an array.
func (p *printer) begin(v Value) error {
	switch {
	case len(p.levels) == p.Depth:
		p.out = append(p.out, ellipsis...)
		return nil
	case v.IsWord():
		p.out = p.appendWord(p.out, v, true)
		return nil
	case !v.Exists():
		p.out = append(p.out, "nothing"...)
		return nil
	case !v.IsList():
		p.out = append(p.out, '{')
	case !p.Bare || len(p.levels) > 0:
		p.out = append(p.out, '[')
	}
	return p.enter(v)
}

// advance prints the next member of the innermost list or array, or closes it.
func (p *printer) advance() error {
	member, err := p.next()
	if err != nil {
		return err
	}
	if member.Exists() {
		printed := p.innermost().taken - 1
		if printed > 0 {
			p.out = append(p.out, ' ')
		}
		if printed != p.Width {
			return p.begin(member)
		}
		p.out = append(p.out, ellipsis...)
	}
	p.close(p.leave())
	return nil
}

func (p *printer) close(v Value) {
	if array, ok := v.Array(); ok {
		p.out = append(p.out, '}')
		if p.Full && array.Origin != 1 {
			p.out = strconv.AppendInt(append(p.out, '@'), array.Origin, 10)
		}
	} else if !p.Bare || len(p.levels) > 0 {
		p.out = append(p.out, ']')
	}
}

func (s Style) appendWord(out []byte, word Value, inList bool) []byte {
	const leastWidth, hugeBits = 10, 1 << 16
	if n, ok := word.ref.(number.Number); ok && s.Room > 0 && n.Bits() > hugeBits {
		return fmt.Appendf(out, "(an integer of %d bits)", n.Bits()) // its digits would take long to work out
	}
	letters, _ := word.Letters()
	length := letters.Len()
	limit := length
	if s.Width >= 0 {
		limit = max(s.Width, leastWidth)
	}
	if s.Room > 0 {
		limit = min(limit, s.Room)
	}
	switch shown := letters.Slice(0, min(limit, length)); {
	case s.Full:
		out = appendReadable(out, shown.Text(), inList)
	case letters.isWide():
		out = append(out, shown.Plain()...)
	default:
		out = Letters(shown).appendTo(out)
	}
	if limit < length {
		out = append(out, ellipsis...)
	}
	return out
}
