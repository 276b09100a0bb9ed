package parting

import (
	"cmp"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// treeSize bounds the facts and nodes of a history. A top-level form may use half of what is left,
// so that a long one does not hide those after it.
const treeSize = 400_000

// A recorder is the part of a [History] that is needed only while the run goes on.
type recorder struct {
	written     func() int64
	lastWritten int64

	open     []evaluation // innermost last
	thunks   map[int]*node
	sawThunk bool
	sawCall  bool  // a language without calls may use Depth for nesting, and then has no jumps
	missed   *fact // the last event, if it was a lookup that found no value

	time, steps    int64
	depth          int
	room, formRoom int
}

// NewHistory starts the record of a run. written gives a measure of all that the program has
// printed and drawn so far.
func NewHistory(strategy string, written func() int64) *History {
	h := &History{
		strategy: strategy, tallies: Tallies{}, firstLookups: map[sighting]*fact{},
		recorder: recorder{written: written, lastWritten: written(), thunks: map[int]*node{}, room: treeSize},
	}
	h.NextForm()
	return h
}

// NextForm says that a top-level form is finished.
func (h *History) NextForm() {
	h.noteJump(0)
	for len(h.open) > 0 {
		h.finishInnermost()
	}
	form := &node{}
	h.forms = append(h.forms, form)
	h.open = append(h.open, evaluation{node: form, isFirst: true, hasBegun: true})
	h.depth, h.formRoom = 0, h.room/2
}

// End says that the run is over.
func (h *History) End(ending Ending) {
	h.ending = ending
	if ending.Failed && ending.Span.Known() {
		h.finishOutside(ending.Span, h.depth)
	}
	for len(h.open) > 0 {
		if n := h.innermost().node; n != nil {
			n.isUnfinished = ending.Failed || ending.Exhausted
		}
		h.finishInnermost()
	}
	h.recorder = recorder{sawThunk: h.sawThunk}
}

// Observe is an [observe.Observer].
func (h *History) Observe(event *observe.Event) {
	h.time++
	if h.missed != nil {
		h.missed.ranDefinition, h.missed = event.Kind == observe.Evaluate && !event.Library, nil
	}
	h.follow(event)
	switch event.Kind {
	case observe.Evaluate:
		h.evaluate(event)
	case observe.Delay:
		h.delay(event)
	case observe.Force:
		h.force(event)
	case observe.Forced:
		h.forced(event)
	case observe.Lookup:
		h.lookup(event)
	case observe.Assign:
		h.assign(event)
	case observe.Primitive:
		h.primitive(event)
	}
}

func (h *History) tally(operand source.Span) *Tally {
	tally := h.tallies[operand]
	if tally == nil {
		tally = &Tally{}
		h.tallies[operand] = tally
	}
	return tally
}

func (h *History) evaluate(event *observe.Event) {
	isOperand := event.Operand && !event.Library
	if isOperand {
		h.tally(event.Span).Evaluations++
	}
	if e := h.innermost(); !e.hasBegun {
		e.hasBegun = true // this is the operand of the thunk being forced
	} else if isOperand && h.takeRoom() {
		h.begin(evaluation{node: h.addOperand(event.Span), depth: event.Depth, hasBegun: true})
	}
	h.steps++
}

func (h *History) delay(event *observe.Event) {
	if event.Library {
		return
	}
	h.sawThunk = true
	h.tally(event.Span).WasDelayed = true
	if h.takeRoom() {
		operand := h.addOperand(event.Span)
		operand.isLazy, h.thunks[event.Thunk] = true, operand
	}
}

func (h *History) force(event *observe.Event) {
	if forcer := h.innermost(); forcer.isFirst {
		forcer.node.forced = h.thunks[event.Thunk]
	}
	h.begin(evaluation{node: h.thunks[event.Thunk], depth: event.Depth, thunk: event.Thunk})
}

func (h *History) forced(event *observe.Event) {
	for len(h.open) > 1 && h.innermost().depth >= event.Depth {
		if e := h.innermost(); e.thunk == event.Thunk && e.node != nil && event.Value != nil {
			e.node.noteValue(event)
		}
		h.finishInnermost()
	}
}

// valuesWatched is how many evaluations of one thunk have their values compared.
const valuesWatched = 8

func (n *node) noteValue(event *observe.Event) {
	switch {
	case n.values[0] == "":
		n.values[0] = event.Value.String()
	case n.values[1] == "" && n.evaluations <= valuesWatched:
		if value := event.Value.String(); differ(value, n.values[0]) {
			n.values[1] = value
		}
	}
}

func (h *History) lookup(event *observe.Event) {
	if event.Library {
		return
	}
	f := h.addFact(event)
	if key := (sighting{event.Span, event.Owner}); h.firstLookups[key] == nil {
		h.firstLookups[key] = h.newFact(event)
	}
	if event.Value == nil {
		h.missed = f
	}
}

func (h *History) assign(event *observe.Event) {
	if !event.Library && !event.Defines {
		h.innermost().effect.include(effect{assigns, event.Name})
		h.addFact(event)
	}
}

func (h *History) primitive(event *observe.Event) {
	wrote := event.Value == nil && h.hasWritten()
	switch {
	case wrote:
		h.innermost().effect.include(effect{kind: writes})
	case event.Library:
		return
	case event.Value == nil:
		h.innermost().effect.include(effect{mutates, event.Name})
		h.noteChange(event.Name)
	}
	if f := h.addFact(event); f != nil {
		f.wrote = wrote
	}
}

// maxHops bounds the walk along thunks of variables, which may be long or even circular.
const maxHops = 100

// noteChange follows the first operand of a primitive that changes data, through any variables, to
// the thunk that gave it.
func (h *History) noteChange(primitive string) {
	e := h.innermost()
	if !e.isFirst || len(e.node.facts) == 0 {
		return
	}
	operands := e.node.facts[len(e.node.facts)-1].operands
	if len(operands) == 0 {
		return
	}
	origin := slices.MinFunc(operands, func(a, b *node) int { return cmp.Compare(a.span.Start, b.span.Start) })
	for hops := 0; origin != nil && origin.isVariable() && hops < maxHops; hops++ {
		origin = origin.forced
	}
	if origin != nil && !origin.isVariable() {
		origin.changedBy = primitive
	}
}

func (h *History) hasWritten() bool {
	before := h.lastWritten
	h.lastWritten = h.written()
	return h.lastWritten != before
}

// takeRoom reports whether one more thing may be added to the innermost evaluation's node.
func (h *History) takeRoom() bool {
	if !h.innermost().isFirst {
		return false
	}
	if h.formRoom == 0 {
		h.forms[len(h.forms)-1].isCut = true
		return false
	}
	h.room, h.formRoom = h.room-1, h.formRoom-1
	return true
}

func (h *History) newFact(event *observe.Event) *fact {
	f := &fact{kind: event.Kind, span: event.Span, time: h.time, name: event.Name, owner: event.Owner}
	if event.Value != nil {
		f.value, f.hasValue = event.Value.String(), true
	}
	return f
}

// addFact gives nil if there is no room.
func (h *History) addFact(event *observe.Event) *fact {
	if !h.takeRoom() {
		return nil
	}
	return h.attach(h.newFact(event))
}

func (h *History) attach(f *fact) *fact {
	f.in = h.innermost().node
	f.in.facts, h.facts = append(f.in.facts, f), append(h.facts, f)
	return f
}

func (h *History) addOperand(span source.Span) *node {
	e := h.innermost()
	if e.gathering == nil {
		e.gathering = h.attach(&fact{kind: observe.Call, time: h.time})
	}
	operand := &node{span: span, call: e.gathering}
	e.gathering.operands = append(e.gathering.operands, operand)
	return operand
}
