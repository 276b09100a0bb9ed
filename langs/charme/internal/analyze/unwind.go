package analyze

import (
	"example.com/workbench/langs/charme/internal/value"
)

// unwind is the state of the machine while the Go stack unwinds.
type unwind struct {
	// saving says that waiting nodes add their records to [machine.saved]. Otherwise their work is
	// being abandoned.
	saving bool
	// sweep asks for the frames to be cleared once they are saved.
	sweep bool

	// What happens afterwards is one of these.
	failure error
	result  value.Value
	request request
}

// A draft is a [segment] in the making.
type draft struct {
	records []record
	values  []value.Value
}

// largeSegment is the number of records from which a segment is worth using again.
const largeSegment = maxFrames / 2

// wait is what a node returns when a subexpression has returned none. Inlined, it would
// enlarge the Go frame of every node.
//
//go:noinline
func (f *frame) wait(w waiter, saved ...value.Value) value.Value {
	m := f.machine
	if !m.unwind.saving {
		return none()
	}
	s := &m.saved
	if len(s.records) == 0 || s.records[len(s.records)-1].waiter != nil {
		s.records = append(s.records, record{})
	}
	r := &s.records[len(s.records)-1]
	r.waiter, r.saved = w, int32(len(saved))
	//lint:ignore S1011 for so few values, appending a slice costs more
	for _, v := range saved {
		s.values = append(s.values, v)
	}
	return none()
}

// save adds the record of a frame whose call from a site has returned none.
func (f *frame) save(from *site) {
	m := f.machine
	if !m.unwind.saving {
		return
	}
	s := &m.saved
	s.records = append(s.records, record{})
	r := &s.records[len(s.records)-1]
	r.closure, r.caller, r.slots = f.closure, f.caller, int32(from.kept)
	for i := range from.kept {
		s.values = append(s.values, *f.place(i))
	}
}

// suspend moves the calls in progress to the heap, and then makes a call as if from a site in f.
func (f *frame) suspend(from *site, call request) value.Value {
	m := f.machine
	call.caller, call.depth = from.blame(f), f.depth()
	m.unwinding, m.unwind.saving = true, true
	if !from.tail {
		call.depth++
		f.save(from)
	}
	m.unwind.request = call
	return none()
}

// land does what the Go stack was unwound for.
func (m *machine) land() value.Value {
	u := m.unwind
	m.unwinding, m.unwind, m.args = false, unwind{}, m.args[:0]
	if !u.saving {
		m.checkFence()
		return u.result
	}
	if u.sweep {
		m.renewTop()
	}
	if len(m.saved.records) > 0 {
		m.rest = stack{segment: m.seal(u.sweep), depth: u.request.depth}
	}
	if u.sweep {
		m.clearFrames()
	}
	return m.start(u.request)
}

// renewTop saves the top of the stack over again. The segments that had it may also have calls
// that are long finished, and would keep their variables from the collector.
func (m *machine) renewTop() {
	for s := &m.saved; m.rest.segment != nil && len(s.records) < largeSegment/2; {
		r, values := m.rest.pop()
		s.records, s.values = append(s.records, *r), append(s.values, values...)
	}
}

// seal turns what has been saved into a segment on top of the machine's stack.
func (m *machine) seal(swept bool) *segment {
	var s *segment
	large := len(m.saved.records) >= largeSegment
	if large {
		s, _ = m.spare.Get().(*segment)
	}
	if s == nil {
		made, values := value.AllocateWith[segment](len(m.saved.values))
		*made = segment{records: make([]repeated, min(len(m.saved.records), 8)), values: values, large: large}
		s = made
	}
	s.records, s.values = s.records[:0], append(s.values[:0], m.saved.values...)
	for _, r := range m.saved.records {
		if last := len(s.records) - 1; last >= 0 && s.records[last].record == r {
			s.records[last].times++
		} else {
			s.records = append(s.records, repeated{r, 1})
		}
	}
	m.rest.forget()
	s.below, s.swept = m.rest, swept
	clear(m.saved.records)
	clear(m.saved.values)
	m.saved.records, m.saved.values = m.saved.records[:0], m.saved.values[:0]
	return s
}

// doNothing is the procedure to ask for when the unwinding itself is all that is wanted.
func doNothing() value.Value {
	return value.Of(&closure{procedure: &procedure{body: *constantCode(value.Unspecified)}})
}
