package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A stack is the part of a continuation that is on the heap: a segment from some record on, and
// then all that is below that segment. The zero stack is empty.
type stack struct {
	segment               *segment
	record, repeat, value int // where the top is in the segment
	depth                 int // how many calls there are
}

// A segment is what one spill saved, innermost first. It never changes, so any number of
// continuations can share it.
type segment struct {
	records []repeated
	values  []value.Value
	below   stack
}

// A record is a call that waits at an instruction. The segment has the slots that it still needs.
type record struct {
	at      *instruction
	closure *closure
	caller  *source.Span
}

// The calls of a simple recursion leave equal records, and differ only in their values.
type repeated struct {
	record
	times int
}

func (s *stack) top() *record { return &s.segment.records[s.record].record }

// pop removes the top record, and gives it with its values.
func (s *stack) pop() (*record, []value.Value) {
	top := s.segment
	r := &top.records[s.record]
	values := top.values[s.value:][:len(r.at.site.saved)]
	s.value, s.repeat, s.depth = s.value+len(values), s.repeat+1, s.depth-1
	if s.repeat == r.times {
		if s.record, s.repeat = s.record+1, 0; s.record == len(top.records) {
			*s = top.below
		}
	}
	return &r.record, values
}

// segmentsToTrim bounds the work of a sweep.
const segmentsToTrim = 16

// trimmed gives an equal stack whose first few segments have lost what was popped off them, which
// would otherwise be kept from the collector.
func (s stack) trimmed(segments int) stack {
	if s.segment == nil || segments == 0 {
		return s
	}
	top := *s.segment
	if s.record > 0 || s.value > 0 {
		top.records, top.values = slices.Clone(top.records[s.record:]), slices.Clone(top.values[s.value:])
	} else if top.below.segment == nil {
		return s
	}
	top.below = top.below.trimmed(segments - 1)
	return stack{segment: &top, repeat: s.repeat, depth: s.depth}
}

// spill moves the calls in progress to the heap. f waits at i, or is left out if that is a tail call.
func (m *machine) spill(f *frame, i *instruction) {
	if i.site.tail {
		f, i = f.previous, f.from
	}
	if m.batch = 1; f == &m.floor {
		return
	}
	count := 0
	for g, at := f, i; g != &m.floor; g, at = g.previous, g.from {
		count += len(at.site.needed())
	}
	records, values := make([]repeated, 0, min(f.index+1, 16)), make([]value.Value, 0, count)
	for g, at := f, i; g != &m.floor; g, at = g.previous, g.from {
		r := record{at, g.closure, g.caller}
		if last := len(records) - 1; last >= 0 && records[last].record == r {
			records[last].times++
		} else {
			records = append(records, repeated{r, 1})
		}
		for _, s := range at.site.saved {
			values = append(values, g.slots[s])
		}
	}
	m.rest = stack{segment: &segment{records, values, m.rest}, depth: f.depth() + 1}
}

// refill brings calls back from the heap to the empty stack, and gives the innermost its result.
// It takes twice as many each time until the next spill. So a deep recursion comes back in bulk,
// while a program that keeps calling call/cc moves only the few calls that it returns to.
func (m *machine) refill(result value.Value) (*frame, *instruction) {
	if m.rest.segment == nil {
		return m.halt(result, nil)
	}
	count, base, largest := 0, 0, 0
	for s := m.rest; s.segment != nil && count < min(m.batch, len(m.frames)/4) && base < len(m.slots)/4; count++ {
		r, _ := s.pop()
		base, largest = base+int(r.at.site.live), max(largest, r.closure.procedure.size)
	}
	m.reserve(base + largest)
	m.batch = 2 * count
	for k := count - 1; k >= 0; k-- {
		r, values := m.rest.pop()
		base -= int(r.at.site.live)
		f := &m.frames[k]
		f.slots, f.closure, f.caller, m.frames[k+1].from = m.slots[base:], r.closure, r.caller, r.at
		for n, s := range r.at.site.saved {
			f.slots[s] = values[n]
		}
	}
	m.moveFence()
	return m.frames[count-1].finish(m.frames[count].from, result)
}

// pause takes the calls in progress to the heap and back, and goes on to next. On the way the stack
// is swept, and f is given all the room that its procedure now needs.
func (f *frame) pause(at *site, next *instruction) (*frame, *instruction) {
	m := f.machine
	m.spill(f, &instruction{site: at.returning(), into: at.live, next: next})
	m.sweep()
	return m.refill(value.Unspecified)
}
