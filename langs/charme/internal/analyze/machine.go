package analyze

import (
	"sync"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

const (
	// The stack grows by a factor at each overflow, from leastSlots to mostSlots. It stops there
	// because the collector scans all of it, and the calls beneath are smaller on the heap.
	leastSlots    = 1 << 8
	mostSlots     = 1 << 16
	stackGrowth   = 4
	slotsPerFrame = 2
	// pollsPerSweep spaces out the sweeps of [machine.step], which come about every 30 ms.
	pollsPerSweep = 3
	// The stack shrinks after so many sweeps in a row have found it mostly unused, since clearing it is
	// far cheaper than making it again.
	sweepsToShrink = 32
)

// A machine runs one evaluation. The calls in progress are frames[0] up to the current frame, and
// beneath them those in rest, which are on the heap.
type machine struct {
	evaluator *evaluator
	runtime   *core.Runtime
	meter     *observe.Meter

	slots  []value.Value
	frames []frame
	fence  *frame // the frame whose next was cut to enforce the depth limit
	rest   stack
	// batch is how many frames the next refill may take from rest.
	batch int
	// spare has segments to use again.
	spare sync.Pool
	// floor is what frames[0] returns to, by way of underflow.
	floor     frame
	underflow instruction
	// entry is a tail call from frames[0], and idle is that frame's closure until it is made.
	entry instruction
	idle  closure

	args            []value.Value // of the primitive that is running
	primitiveCaller *source.Span  // for [evaluator.Site]
	polls           int
	idleSweeps      int
	failure         error
}

func newMachine(e *evaluator) *machine {
	m := &machine{evaluator: e, runtime: e.runtime, meter: e.runtime.Host.Meter}
	m.floor = frame{slots: make([]value.Value, 1), machine: m, index: -1}
	m.underflow = instruction{site: &site{}, next: &instruction{general: func(f *frame, _ *instruction) (*frame, *instruction) {
		result := f.slots[0]
		f.slots[0] = value.Value{}
		return m.refill(result)
	}}}
	m.entry = instruction{site: &site{position: position{tail: true}}, next: &instruction{op: opReturn}}
	m.idle.procedure = &procedure{size: scratchSlots}
	m.resize(leastSlots)
	return m
}

// start empties frames[0], for [machine.entry] to make a call from.
func (m *machine) start(caller *source.Span) *frame {
	m.moveFence()
	f := &m.frames[0]
	f.closure, f.caller = &m.idle, caller
	return f
}

// halt ends the run.
func (m *machine) halt(result value.Value, failure error) (*frame, *instruction) {
	m.floor.slots[0], m.failure = result, failure
	return &m.floor, &instruction{op: opHalt}
}

// resize replaces the stack, which must be empty.
func (m *machine) resize(size int) {
	m.slots, m.frames = make([]value.Value, size), make([]frame, min(size, mostSlots)/slotsPerFrame)
	m.fence, m.idleSweeps = nil, 0
	previous := &m.floor
	for k := range m.frames {
		f := &m.frames[k]
		f.machine, f.index, f.previous = m, k, previous
		previous.next, previous = f, f
	}
	m.frames[0].slots, m.frames[0].from = m.slots, &m.underflow
}

// reserve makes the stack, which must be empty, at least so large.
func (m *machine) reserve(size int) {
	if size > len(m.slots) {
		m.resize(max(size+leastSlots, min(stackGrowth*len(m.slots), mostSlots)))
	}
}

// moveFence cuts the chain of frames where the depth limit now falls, so an ordinary call checks
// the limit by finding a next frame. It must follow any change in the depth of rest.
func (m *machine) moveFence() {
	if m.fence != nil {
		m.fence.next, m.fence = &m.frames[m.fence.index+1], nil
	}
	if last := max(m.meter.MaxDepth()-m.rest.depth, 0); last < len(m.frames)-1 {
		m.fence = &m.frames[last]
		m.fence.next = nil
	}
}

// step counts a step, and says whether it is time to move the calls in progress to the heap and sweep.
func (m *machine) step() (sweep bool, err error) {
	if !m.meter.Tick() {
		return false, nil
	}
	m.polls++
	return m.polls%pollsPerSweep == 0, m.meter.Poll()
}

// sweep clears the stack, which must be empty, or shrinks it if little is used. Slots that are no
// longer in use keep their last values, and one old cell of a stream there would keep all of the stream.
func (m *machine) sweep() {
	m.rest, m.args, m.floor.slots[0] = m.rest.trimmed(segmentsToTrim), nil, value.Value{}
	const little = 2 * stackGrowth
	if m.idleSweeps++; !m.slots[len(m.slots)/little].IsZero() || m.frames[len(m.frames)/little].closure != nil {
		m.idleSweeps = 0
	}
	if smaller := len(m.slots) / stackGrowth; smaller >= leastSlots && m.idleSweeps >= sweepsToShrink {
		m.resize(smaller)
		return
	}
	clear(m.slots)
	for k := 0; k < len(m.frames) && m.frames[k].closure != nil; k++ {
		m.frames[k].closure = nil
	}
}

// reset lets go of all that a run left behind.
func (m *machine) reset() {
	m.rest, m.batch, m.primitiveCaller, m.failure = stack{}, 1, nil, nil
	m.sweep()
}
