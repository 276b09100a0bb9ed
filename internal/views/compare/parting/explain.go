package parting

import (
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Reason says where two runs part.
type Reason struct {
	Kind Kind
	// Span is the operand or variable concerned. For [Order], Other is the second operand.
	Span, Other source.Span
	// Text is a sentence that names the strategies and the place.
	Text string
}

// A Kind is a way in which runs part.
type Kind string

// The kinds of reason.
const (
	Skipped    Kind = "skipped"    // one run evaluated an operand that the other did not
	Repeated   Kind = "repeated"   // one run evaluated an operand several times
	Postponed  Kind = "postponed"  // one run evaluated an operand later, and that mattered
	Order      Kind = "order"      // the order of two operands mattered
	Scope      Kind = "scope"      // a variable was found in another frame
	Definition Kind = "definition" // a variable was used before its definition had run
	Value      Kind = "value"      // something gave another value, for no reason that events show
)

// A certainty says how surely a difference accounts for different outcomes.
type certainty uint8

const (
	none     certainty = iota
	costOnly           // it changed the amount of work, at least
	possible
	likely
	sure
	fatal // only one of the runs ended there
)

// A finding is a difference between the runs. It is put into words only if it is chosen.
type finding struct {
	certainty certainty
	// rank decides between findings that are equally certain: the least wins. It is the time in
	// the first run, so that a cause wins over what follows from it.
	rank   int64
	reason func() Reason
}

// An inquiry compares two matched histories.
type inquiry struct {
	a, b *History
	best finding
	// sameOutcome makes it look for the greatest difference in cost instead of for a cause.
	sameOutcome bool
}

// Explain gives the reason why two runs came out differently or, with sameOutcome, why they did
// different amounts of work. It reports false if it finds none.
func Explain(a, b *History, sameOutcome bool) (Reason, bool) {
	if sameOutcome && a.ending.Exhausted {
		return Reason{}, false // both were cut off, so their costs say nothing
	}
	match(a, b)
	q := &inquiry{a: a, b: b, sameOutcome: sameOutcome}
	for _, f := range a.facts {
		if f.twin != nil && f.kind == observe.Call {
			q.compareOperands(f)
		}
	}
	if !sameOutcome {
		q.compareVariables()
		q.compareValues()
		q.compareWrites()
		q.compareSightings()
	}
	if q.best.certainty == none {
		q.compareTallies()
	}
	if q.best.certainty == none {
		return Reason{}, false
	}
	return q.best.reason(), true
}

func (q *inquiry) consider(certainty certainty, rank int64, reason func() Reason) {
	if certainty > q.best.certainty || certainty == q.best.certainty && rank < q.best.rank {
		q.best = finding{certainty, rank, reason}
	}
}

// compareOperands looks at one call for operands that the runs did not evaluate equally often.
func (q *inquiry) compareOperands(call *fact) {
	for _, operand := range call.operands {
		switch twin := operand.twin; {
		case twin == nil:
		case operand.evaluations > twin.evaluations:
			q.considerCounts(operand, q.a, q.b, call.time)
		case operand.evaluations < twin.evaluations:
			q.considerCounts(twin, q.b, q.a, call.time)
		}
	}
	if !q.sameOutcome {
		q.considerUnreached(call, q.a, q.b, call.time)
		q.considerUnreached(call.twin, q.b, q.a, call.time)
	}
}

// considerCounts weighs an operand that the run more evaluated more often than the run less did.
func (q *inquiry) considerCounts(operand *node, more, less *History, time int64) {
	reason := func() Reason { return countReason(operand, more, less, q.a == more) }
	switch {
	case operand.isUnfinished && operand.twin.evaluations == 0 && (!less.ending.Exhausted || !q.sameOutcome):
		q.consider(fatal, time, reason)
	case less.ending.Exhausted && !more.ending.Exhausted: // it might have got to the operand yet
	case !q.sameOutcome && operand.changedBy != "" && operand.evaluations > 1:
		q.consider(likely, time, reason)
	case q.sameOutcome || operand.effect.kind == pure && operand.values[1] == "":
		q.consider(costOnly, operand.twin.steps-operand.steps, reason)
	case operand.effect.kind == writes || operand.values[1] != "":
		q.consider(sure, time, reason)
	case operand.effect.kind == mutates:
		q.consider(possible, time, reason)
	default:
		q.consider(likely, time, reason)
	}
}

// considerUnreached looks for an operand that one run began with, and that the other never got to
// because another operand did not come back.
func (q *inquiry) considerUnreached(call *fact, one, other *History, time int64) {
	first := call.operands[0]
	last := call.twin.operands[len(call.twin.operands)-1]
	if first.twin != nil || first.isLazy || last.isLazy {
		return
	}
	reason := func() Reason { return unreachedReason(first, last, one, other) }
	switch isTelling := first.isUnfinished || first.effect.kind != pure; {
	case last.isUnfinished && isTelling:
		q.consider(fatal, time, reason)
	case !last.isUnfinished && !other.hasCutForm(): // so it was left by a jump
		q.consider(likely, time, reason)
	}
}

func (h *History) hasCutForm() bool {
	for _, form := range h.forms {
		if form.isCut {
			return true
		}
	}
	return false
}

// compareVariables looks for a name that did not mean the same variable in both runs.
func (q *inquiry) compareVariables() {
	for _, f := range q.a.facts {
		g := f.twin
		if g == nil || f.kind != observe.Lookup && f.kind != observe.Assign {
			continue
		}
		reason := func() Reason { return variableReason(f, g, q.a, q.b) }
		switch isElsewhere := f.owner != g.owner; {
		case f.hasValue != g.hasValue && !isElsewhere && q.considerPostponed(f, nil, f.time):
			return
		case f.hasValue != g.hasValue, f.ranDefinition != g.ranDefinition,
			isElsewhere && (f.kind == observe.Assign || differ(f.value, g.value)):
			q.consider(sure, f.time, reason)
			return
		case isElsewhere: // the values look alike, as two procedures may
			q.consider(possible, f.time, reason)
		}
	}
}

// compareValues looks at the first value that differs, and for a change that came before it in one
// run and after it in the other.
func (q *inquiry) compareValues() {
	for _, read := range q.a.facts {
		if read.twin == nil || !read.hasValue || !read.twin.hasValue || !differ(read.value, read.twin.value) {
			continue
		}
		change := q.swappedChange(read)
		switch {
		case read.owner != read.twin.owner:
		case change != nil && q.considerSwap(read, change):
		case read.kind == observe.Lookup && read.owner != "" && q.a.isLazy() == q.b.isLazy():
			q.consider(possible, read.time, func() Reason { return variableReason(read, read.twin, q.a, q.b) })
		default:
			q.consider(possible, read.time, func() Reason { return valueReason(read, q.a, q.b) })
		}
		return
	}
}

// swappedChange finds what most likely changed the value that read saw, or nil.
func (q *inquiry) swappedChange(read *fact) *fact {
	suspects := []func(*fact) bool{
		func(f *fact) bool { return f.kind == observe.Assign && f.name == read.name },
		func(f *fact) bool { return f.kind == observe.Primitive && !f.hasValue && !f.wrote },
		// A primitive such as random changes what it will give next.
		func(f *fact) bool { return f.kind == observe.Primitive && f.name == read.name },
	}
	for _, isSuspect := range suspects {
		for _, f := range q.a.facts {
			if isSuspect(f) && swapped(f, read) {
				return f
			}
		}
	}
	return nil
}

// compareWrites looks for output that the runs wrote in a different order.
func (q *inquiry) compareWrites() {
	var previous *fact
	for _, f := range q.a.facts {
		if !f.wrote || f.twin == nil {
			continue
		}
		if previous != nil && swapped(previous, f) && q.considerSwap(previous, f) {
			return
		}
		previous = f
	}
}

// considerSwap blames the operands that hold two facts whose order differs, and reports whether it could.
func (q *inquiry) considerSwap(f, g *fact) bool {
	if g.time < f.time {
		f, g = g, f
	}
	earlier, later := branches(f, g)
	why := conflict(f, g)
	if earlier != nil && later != nil && earlier.call == later.call {
		q.consider(sure, f.time, func() Reason { return orderReason(earlier, later, why, q.a, q.b) })
		return true
	}
	// Otherwise a thunk has carried one of them past the other.
	return earlier != nil && q.considerPostponed(f, earlier, f.time) ||
		later != nil && q.considerPostponed(g, later, f.time)
}

// considerPostponed blames the innermost operand around a fact that only one of the runs delayed,
// and reports whether there is one. It looks no further out than outermost, unless that is nil.
func (q *inquiry) considerPostponed(moved *fact, outermost *node, time int64) bool {
	for n := moved.in; n != nil; n = n.parent() {
		if n.isLazy != n.twin.isLazy {
			q.consider(sure, time, func() Reason { return postponedReason(n, moved, q.a, q.b) })
			return true
		}
		if n == outermost {
			break
		}
	}
	return false
}

// compareSightings is for what lies beyond the trees: a variable that one run found in a frame
// where the other never did.
func (q *inquiry) compareSightings() {
	if q.best.certainty > costOnly {
		return
	}
	inB := map[source.Span][]*fact{}
	for _, g := range q.b.firstLookups {
		inB[g.span] = append(inB[g.span], g)
	}
	for _, f := range q.a.firstLookups {
		for _, g := range inB[f.span] {
			if f.owner != g.owner && (!q.a.hasSeen(g) || !q.b.hasSeen(f)) {
				q.consider(possible, f.time+g.time, func() Reason { return variableReason(f, g, q.a, q.b) })
			}
		}
	}
}

// hasSeen reports whether this run, too, found a variable in a frame of the same owner.
func (h *History) hasSeen(lookup *fact) bool {
	return h.firstLookups[sighting{lookup.span, lookup.owner}] != nil
}

// compareTallies is the last resort: the delayed operand whose counts differ most.
func (q *inquiry) compareTallies() {
	if q.a.ending.Exhausted && q.b.ending.Exhausted {
		return
	}
	for span := range q.a.tallies {
		a, b := q.a.tallies.Of(span), q.b.tallies.Of(span)
		if inA, inB := a.Evaluations, b.Evaluations; inA != inB && (a.WasDelayed || b.WasDelayed) {
			rank := -max(inA-inB, inB-inA)<<32 + int64(span.Start)
			q.consider(costOnly, rank, func() Reason { return tallyReason(span, inA, inB, q.a, q.b) })
		}
	}
}
