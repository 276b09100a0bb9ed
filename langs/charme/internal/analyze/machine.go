package analyze

import (
	"sync"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

const (
	// A nested run is on the Go stack above the others, so it gets a share of maxFrames.
	maxNestedFrames = maxFrames / 10
	// pollsPerSweep spaces out the sweeps of [machine.poll], which come about every 0.2 s.
	pollsPerSweep = 20
	initialArgs   = 16
)

// A machine runs one evaluation. The calls in progress are frames[0] up to the current frame,
// which are on the Go stack, and then those in rest, which are on the heap.
type machine struct {
	evaluator *evaluator
	runtime   *core.Runtime
	meter     *observe.Meter

	frames []*frame
	fence  *frame // the frame whose next was cut to enforce the depth limit
	rest   stack
	// saved collects the next segment of rest, and spare has segments to use again.
	saved draft
	spare sync.Pool

	// args is a stack of operands for the calls that do not pass them straight into a frame.
	args []value.Value
	// fewArgs holds a short list of arguments, but only until the next node runs.
	fewArgs         [maxFixed]value.Value
	entry           site         // of the calls that start makes
	primitiveCaller *source.Span // for [evaluator.Site]
	polls           int

	// yielding is the code that gives yielded: see [frame.yield].
	yielding code
	yielded  value.Value

	unwinding bool
	unwind    unwind
}

// A request is a call for the machine to make once the Go stack is empty.
type request struct {
	procedure value.Value
	args      []value.Value
	caller    *source.Span
	// capture asks for the continuation as the one argument.
	capture bool
	// depth counts the calls in progress beneath this one.
	depth int
}

func newMachine(e *evaluator) *machine {
	m := &machine{evaluator: e, runtime: e.runtime, meter: e.runtime.Host.Meter, entry: site{tail: true}}
	m.yielding.node = yielded{}
	m.addFrame()
	return m
}

func (m *machine) addFrame() {
	m.frames = append(m.frames, &frame{meter: m.meter, machine: m, index: len(m.frames)})
}

// run makes a call, and then feeds each value to the next record until none is left.
func (m *machine) run(call request) (value.Value, error) {
	f := m.frames[0]
	v := m.start(call)
	for {
		if v.IsZero() {
			v = f.settle()
		}
		switch {
		case m.unwinding && m.unwind.failure != nil:
			return none(), m.unwind.failure
		case m.unwinding:
			v = m.land()
		case m.rest.segment == nil:
			return v, nil
		default:
			v = m.resume(f, v)
		}
	}
}

// start makes a call in the first frame.
func (m *machine) start(call request) value.Value {
	if call.capture {
		call.args = append(m.args, value.Of(&continuation{m.rest.share(), m.runtime.Dynamic}))
	}
	m.checkFence()
	f := m.frames[0]
	f.closure, f.caller = nil, call.caller
	return f.apply(&m.entry, call.procedure, call.args)
}

// checkFence must follow any change in the depth of rest.
func (m *machine) checkFence() {
	if m.fence != nil || m.rest.depth+maxFrames > m.meter.MaxDepth() {
		m.moveFence()
	}
}

// moveFence cuts the chain of frames where the depth limit now falls. So an ordinary call checks
// the limit by finding a next frame.
func (m *machine) moveFence() {
	if m.fence != nil {
		m.fence.next, m.fence = m.frames[m.fence.index+1], nil
	}
	if last := max(m.meter.MaxDepth()-m.rest.depth, 0); last < len(m.frames)-1 {
		m.fence = m.frames[last]
		m.fence.next = nil
	}
}

// makeRoom gives the frame for a non-tail call from f, or nil if the Go stack is full.
func (m *machine) makeRoom(f *frame) (*frame, error) {
	switch {
	case f.next != nil:
	case f.depth() >= m.meter.MaxDepth():
		return nil, m.meter.TooDeep()
	case len(m.frames) < maxNestedFrames, len(m.frames) < maxFrames && m.evaluator.running == 1:
		m.addFrame()
		f.next = m.frames[f.index+1]
	}
	return f.next, nil
}

// poll makes the meter's checks, and says whether it is time to sweep: to move the calls in
// progress to the heap and clear the frames. Slots that are no longer in use keep their last
// values, and one that held the head of a stream would keep all of the stream.
func (m *machine) poll() (sweep bool, err error) {
	m.polls++
	return m.polls%pollsPerSweep == 0, m.meter.Poll()
}

// clearFrames empties the frames that have been used since it last ran. They are the first ones,
// and all of them but the very first have a closure.
func (m *machine) clearFrames() {
	for _, f := range m.frames {
		if f.closure == nil && f.index > 0 {
			break
		}
		f.closure, f.near, f.far = nil, [nearSlots]value.Value{}, nil
	}
	m.args, m.fewArgs = make([]value.Value, 0, initialArgs), [maxFixed]value.Value{}
}

// reset lets go of all that a run left behind.
func (m *machine) reset() {
	m.clearFrames()
	m.rest, m.saved, m.primitiveCaller, m.unwinding, m.unwind = stack{}, draft{}, nil, false, unwind{}
}
