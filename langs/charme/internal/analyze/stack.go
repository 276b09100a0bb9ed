package analyze

import (
	"iter"
	"slices"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A stack is the part of a continuation that is on the heap: a segment from some record on, and
// then all that is below that segment. The zero stack is empty.
type stack struct {
	segment               *segment
	record, repeat, value int // where the top is in the segment
	depth                 int // how many frames there are
}

// A segment is what one unwinding saved, innermost first, so a deep recursion is a few large objects.
type segment struct {
	records []repeated
	values  []value.Value
	below   stack
	// shared says that call/cc has seen the segment. It may then be resumed any number of times,
	// and must never change.
	shared bool
	// swept asks for the frames to be cleared at each return, of what the finished call left there.
	swept bool
	// large says that the segment is worth using again, once it is empty.
	large bool
}

// A record is a node that waits for a value. The innermost one of each call brings its frame along.
// The segment's values have first the frame's slots and then what the waiter saved.
type record struct {
	waiter waiter // may be nil, if there is a frame
	slots  int32
	saved  int32

	closure *closure
	caller  *source.Span // nil unless there is a frame
}

// The calls of a simple recursion leave equal records, and differ only in their values.
type repeated struct {
	record
	times int
}

// A waiter can go on from where it was when a subexpression returned none.
type waiter interface {
	// resume gets the subexpression's value and whatever the waiter saved, which it must neither
	// change nor keep. It returns what eval would have.
	resume(f *frame, v value.Value, saved []value.Value) value.Value
}

func (r *record) hasFrame() bool { return r.caller != nil }

// pop removes the top record, and gives it with its values.
func (s *stack) pop() (*record, []value.Value) {
	top := s.segment
	r := &top.records[s.record]
	values := top.values[s.value:][:r.slots+r.saved]
	s.value += len(values)
	if r.hasFrame() {
		s.depth--
	}
	if s.repeat++; s.repeat == r.times {
		if s.record, s.repeat = s.record+1, 0; s.record == len(top.records) {
			*s = top.below
		}
	}
	return &r.record, values
}

// all yields the records, innermost first.
func (s stack) all() iter.Seq[*record] {
	return func(yield func(*record) bool) {
		for s.segment != nil {
			if r, _ := s.pop(); !yield(r) {
				return
			}
		}
	}
}

// share gives the stack for a continuation to keep.
func (s stack) share() stack {
	for top := s.segment; top != nil && !top.shared; top = top.below.segment {
		top.shared = true
	}
	return s
}

// forget clears what has been popped off the top segment. One old cell of a stream there would keep
// all of the stream from the collector.
func (s stack) forget() {
	if top := s.segment; top != nil && !top.shared {
		clear(top.records[:s.record])
		clear(top.values[:s.value])
	}
}

// resume gives a value to the top record of the machine's stack, in the first frame f.
func (m *machine) resume(f *frame, v value.Value) value.Value {
	top := m.rest.segment
	r, values := m.rest.pop()
	if r.hasFrame() {
		if top.swept {
			m.clearFrames()
		}
		f.closure, f.caller = r.closure, r.caller
		for i, saved := range values[:r.slots] {
			*f.place(slot(i)) = saved
		}
		m.checkFence()
	}
	next, saved := r.waiter, values[r.slots:]
	if m.rest.segment != top && top.large && !top.shared {
		saved = slices.Clone(saved)
		stack{segment: top, record: len(top.records), value: len(top.values)}.forget()
		m.spare.Put(top)
	} else if top.swept && !top.large {
		saved = slices.Clone(saved)
		m.rest.forget()
	}
	if next == nil {
		return v
	}
	return next.resume(f, v, saved)
}
