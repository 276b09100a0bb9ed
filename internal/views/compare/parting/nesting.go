package parting

import (
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// An evaluation is one evaluation of an operand, or of what a promise has put off.
type evaluation struct {
	span  source.Span
	depth int
	// thunk is nil unless this is the forcing of one, and then turn counts the forcings so far.
	thunk *thunk
	turn  int
	// follows says that the operand before it in the same call has just been evaluated.
	follows   bool
	startStep int64
	// begin and end are indexes of facts.
	begin, end int
	fate       fate
	// result is what it gave, unless its thunk had been forced several times already.
	result string
}

// A thunk is what is known of one delayed operand.
type thunk struct {
	forcings int
	ordinal  int // how many were made before it
	madeAt   int // an index of facts
	first    string
}

// A fate is how an evaluation ended.
type fate uint8

const (
	finished   fate = iota
	jumped          // it was left by a jump
	raised          // it was left by a jump, on the way to a handler
	unfinished      // the run ended in it
)

// escape says how an evaluation was left, or gives "" if it was not.
func (f fate) escape() string {
	return map[fate]string{jumped: "escapes by a jump", raised: "escapes by raising an exception"}[f]
}

// resultsWatched is how many forcings of one thunk have their results compared.
const resultsWatched = 8

// A nesting follows the evaluations of the expressions that it watches.
type nesting struct {
	watches func(*observe.Event) bool
	// promises says that those are the expressions of promises, rather than operands.
	promises     bool
	began, ended func(*evaluation)
	delayed      func(*thunk)
	// quiet saves the work of printing results.
	quiet bool

	open   []evaluation // innermost last
	thunks map[int]*thunk
	steps  int64
	// previous is the kind of the last event. A Delay does not count, as it parts no two operands.
	previous observe.Kind
	follows  bool
	// hasJumped holds until the next event of the program's own, and hasRaised until that after a jump.
	hasJumped, hasRaised bool
}

func (n *nesting) observe(event *observe.Event) {
	follows := false
	switch event.Kind {
	case observe.Reduce, observe.Reuse:
		return
	case observe.Raise:
		n.hasRaised = true
		return
	case observe.Delay:
		n.delay(event)
		return
	case observe.Jump:
		n.hasJumped = true
		n.closeDeeperThan(event.Depth)
	case observe.Force:
		if t := n.thunks[event.Thunk]; t != nil {
			t.forcings++
			n.begin(evaluation{span: event.Span, depth: event.Depth, thunk: t, turn: t.forcings})
		}
	case observe.Forced, observe.Return:
		n.closeDeeperThan(event.Depth)
		n.noteResult(event)
		for e := n.innermost(); e != nil && e.depth == event.Depth; e = n.innermost() {
			if e.thunk != nil || n.promises {
				n.close(finished)
			} else {
				n.lapse()
			}
		}
	case observe.Evaluated:
		n.closeOutside(event)
		if e := n.innermost(); e != nil && e.thunk == nil && e.depth == event.Depth && e.span == event.Span {
			n.noteResult(event)
			n.close(finished)
			follows = true
		}
	case observe.Evaluate:
		n.closeOutside(event)
		starts := event.Operand && n.previous != observe.Force
		if n.promises {
			starts = n.previous == observe.Call
		}
		if starts && n.watches(event) {
			n.begin(evaluation{span: event.Span, depth: event.Depth, follows: n.follows})
		}
		n.steps++
	case observe.Lookup, observe.Assign, observe.Primitive:
		n.closeOutside(event)
	}
	n.previous, n.follows = event.Kind, follows
}

func (n *nesting) delay(event *observe.Event) {
	if !n.promises && n.watches(event) {
		if n.thunks == nil {
			n.thunks = map[int]*thunk{}
		}
		t := &thunk{ordinal: len(n.thunks)}
		n.thunks[event.Thunk] = t
		n.delayed(t)
	}
}

func (n *nesting) noteResult(event *observe.Event) {
	e := n.innermost()
	if e == nil || e.depth != event.Depth || n.quiet || e.turn > resultsWatched || event.Value == nil {
		return
	}
	if e.result = event.Value.String(); e.turn == 1 {
		e.thunk.first = e.result
	}
}

func (n *nesting) innermost() *evaluation {
	if len(n.open) == 0 {
		return nil
	}
	return &n.open[len(n.open)-1]
}

func (n *nesting) begin(e evaluation) {
	n.hasRaised = false
	e.startStep = n.steps
	n.open = append(n.open, e)
	n.began(n.innermost())
}

func (n *nesting) close(how fate) {
	e := n.innermost()
	e.fate = how
	n.ended(e)
	n.open = n.open[:len(n.open)-1]
}

// lapse closes an evaluation that no event has closed: it was left by a jump, or else its language
// sends no Evaluated.
func (n *nesting) lapse() {
	switch {
	case n.hasJumped && n.hasRaised:
		n.close(raised)
	case n.hasJumped:
		n.close(jumped)
	default:
		n.close(finished)
	}
}

func (n *nesting) closeDeeperThan(depth int) {
	for e := n.innermost(); e != nil && e.depth > depth; e = n.innermost() {
		n.lapse()
	}
}

// closeOutside closes the evaluations that cannot hold an event, which settles what a jump has left.
func (n *nesting) closeOutside(event *observe.Event) {
	n.closeDeeperThan(event.Depth)
	for e := n.innermost(); e != nil && !event.Library; e = n.innermost() {
		if e.thunk != nil || n.promises || e.depth < event.Depth || contains(e.span, event.Span) {
			break
		}
		n.lapse()
	}
	n.hasRaised = n.hasRaised && (event.Library || !n.hasJumped && len(n.open) > 0) // a handler may be the program's own
	n.hasJumped = n.hasJumped && event.Library
}

func contains(outer, inner source.Span) bool {
	return outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End
}

func (n *nesting) end(ending Ending) {
	for len(n.open) > 0 {
		if ending.Failed || ending.Exhausted {
			n.close(unfinished)
		} else {
			n.lapse()
		}
	}
	n.thunks = nil
}
