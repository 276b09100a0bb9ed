package analyze

import (
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A frame is one call in progress. Frames are never garbage: the machine keeps a chain of them, and
// each call takes the one after its caller's. That is safe because closures and continuations copy
// what they need.
type frame struct {
	// slots is the machine's stack from the first argument on. The caller's slots end where these
	// begin, so a call's operands are evaluated straight into its parameters.
	slots   []value.Value
	closure *closure
	// caller is the call in the user's text that led here. The library's calls pass it on.
	caller *source.Span
	// from is the instruction of the previous frame that waits for the result.
	from *instruction
	// next is nil if a call from here must first ask the machine for room.
	next, previous *frame
	machine        *machine
	index          int // in machine.frames
}

// depth counts the calls in progress beneath the frame.
func (f *frame) depth() int { return f.machine.rest.depth + f.index }

// A site is a place in the code from which control may leave the frame.
type site struct {
	// span is nil in the library.
	span *source.Span
	// live counts the slots in use. The frame of a call from here starts after them.
	live slot
	position
	// saved remembers what [site.needed] gave.
	saved []slot
}

// returning gives the same site, for a call that must come back to it.
func (s site) returning() *site {
	s.tail, s.saved = false, nil
	return &s
}

// blame gives the place in the user's text that answers for the site.
func (s *site) blame(f *frame) *source.Span {
	if s.span != nil {
		return s.span
	}
	return f.caller
}

// needed lists the slots that a frame which waits at the site has yet to read: all that are in use,
// but for variables that it is done with. Leaving those out keeps a deep recursion small, and lets
// the collector have the start of a stream.
func (s *site) needed() []slot {
	if s.saved == nil {
		s.saved = s.listNeeded()
	}
	return s.saved
}

func (s *site) listNeeded() []slot {
	done := make([]bool, s.live)
	for b := s.bindings; b != nil; b = b.outer {
		if s.kept <= b.slot && b.slot < s.live {
			done[b.slot] = true
		}
	}
	needed := []slot{}
	for k := range s.live {
		if !done[k] {
			needed = append(needed, k)
		}
	}
	return needed
}
