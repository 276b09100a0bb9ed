package analyze

import "example.com/workbench/langs/charme/internal/value"

// largeSegment is the number of values from which a segment is worth using again.
const largeSegment = 1024

// spill moves the calls in progress to the heap. f waits at i, or is left out if that is a tail call.
func (m *machine) spill(f *frame, i *instruction) {
	if i.site.tail {
		f, i = f.previous, f.from
	}
	if m.batch = 1; f == &m.floor {
		return
	}
	s, depth := m.newSegment(f.index+1, len(i.site.needed())), f.depth()+1
	records, values := s.records, s.values
	for f != &m.floor {
		run, needed := repeated{record: record{i, f.closure, f.caller}}, i.site.needed()
		for ; i == run.at && f.closure == run.closure && f.caller == run.caller; f, i = f.previous, f.from {
			for _, k := range needed {
				values = append(values, f.slots[k])
			}
			run.times++
		}
		records = append(records, run)
	}
	s.records, s.values, s.below = records, values, m.rest
	m.rest = stack{segment: s, depth: depth}
}

// newSegment gives an empty segment that is likely to hold so many calls.
func (m *machine) newSegment(calls, valuesEach int) *segment {
	if calls*valuesEach >= largeSegment {
		if s, ok := m.spare.Get().(*segment); ok {
			return s
		}
	}
	s, values := value.AllocateWith[segment](calls * valuesEach)
	s.records, s.values = make([]repeated, 0, min(calls, 16)), values[:0]
	return s
}

// refill brings calls back from the heap to the empty stack, and gives the innermost its result.
// It takes twice as many each time until the next spill. So a deep recursion comes back in bulk,
// while a program that keeps calling call/cc moves only the few calls that it returns to.
func (m *machine) refill(result value.Value) (*frame, *instruction) {
	s := m.rest
	if s.segment == nil {
		return m.halt(result, nil)
	}
	count, base, largest := s.measure(min(m.batch, len(m.frames)/2), len(m.slots)/2)
	m.reserve(base + largest)
	m.batch = 2 * count
	clear(m.slots[:base]) // or those that are not needed would keep what they last held
	for k := count - 1; k >= 0; k-- {
		r, f := &s.segment.records[s.record], &m.frames[k]
		base -= int(r.at.site.live)
		f.slots, f.closure, f.caller, m.frames[k+1].from = m.slots[base:], r.closure, r.caller, r.at
		for _, needed := range r.at.site.saved {
			f.slots[needed] = s.segment.values[s.value]
			s.value++
		}
		if s.repeat++; s.repeat == r.times {
			s.record, s.repeat = s.record+1, 0
		}
	}
	s.depth -= count
	m.popTo(s)
	return m.frames[count-1].finish(m.frames[count].from, result)
}

// measure counts calls of the top segment: at least one, but no more than fit in so many frames and
// slots. It gives the slots that they take while they wait, and the size of the largest frame.
func (s stack) measure(frames, slots int) (count, width, largest int) {
	returned := s.repeat
	for _, r := range s.segment.records[s.record:] {
		live, left := int(r.at.site.live), r.times-returned
		calls := min(left, frames-count, max((slots-width)/max(live, 1), 1-count))
		count, width, largest = count+calls, width+calls*live, max(largest, r.closure.procedure.size)
		if returned = 0; calls < left || width >= slots {
			break
		}
	}
	return count, width, largest
}

// popTo drops the calls of the top segment that are above s. It clears them if it may, since one
// old cell of a stream there would keep all of the stream.
func (m *machine) popTo(s stack) {
	top := s.segment
	if !top.shared {
		clear(top.records[m.rest.record:s.record])
		clear(top.values[m.rest.value:s.value])
	}
	if m.rest = s; s.record == len(top.records) {
		if m.rest = top.below; !top.shared && len(top.values) >= largeSegment {
			*top = segment{records: top.records[:0], values: top.values[:0]}
			m.spare.Put(top)
		}
	}
	m.moveFence()
}

// pause takes the calls in progress to the heap and back, and goes on to next. On the way the stack
// is swept, and f is given all the room that its procedure now needs.
func (f *frame) pause(at *site, next *instruction) (*frame, *instruction) {
	m := f.machine
	m.spill(f, &instruction{site: at.returning(), into: at.live, next: next})
	m.sweep()
	return m.refill(value.Unspecified)
}
