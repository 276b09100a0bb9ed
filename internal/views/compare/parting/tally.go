package parting

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Tally sums up what became of one operand, over all the times that its call was made.
type Tally struct {
	Evaluations, Delays int64
	// forced counts the thunks that were needed, and repeats their forcings after the first.
	forced, repeats int64
	// steps are those taken in its evaluations, and open counts the evaluations in progress.
	steps int64
	open  int
}

func (t *Tally) count(e *evaluation) {
	t.Evaluations++
	if e.turn == 1 {
		t.forced++
	} else if e.turn > 1 {
		t.repeats++
	}
}

func (t Tally) unneeded() int64 { return t.Delays - t.forced }

func (t Tally) skips() bool { return t.unneeded() > 0 || t.Evaluations == 0 }

// Tallies has an entry for each operand in the text that a run evaluated or delayed.
type Tallies map[source.Span]*Tally

// Of gives the tally of an operand, which is zero if the run never came to it.
func (t Tallies) Of(operand source.Span) Tally {
	if tally := t[operand]; tally != nil {
		return *tally
	}
	return Tally{}
}

// Observer gives the observer that fills the tallies in.
func (t Tallies) Observer() observe.Observer {
	var latest *Tally
	n := &nesting{quiet: true}
	n.watches = func(event *observe.Event) bool {
		if event.Library {
			return false
		}
		if latest = t[event.Span]; latest == nil {
			latest = &Tally{}
			t[event.Span] = latest
		}
		return true
	}
	n.delayed = func(*thunk) { latest.Delays++ }
	n.began = func(e *evaluation) {
		tally := t[e.span]
		tally.count(e)
		tally.open++
	}
	n.ended = func(e *evaluation) {
		tally := t[e.span]
		if tally.open--; tally.open == 0 {
			tally.steps += n.steps - e.startStep
		}
	}
	return n.observe
}

// ExplainCost names the operand whose being skipped or repeated changed the most work, if any.
func ExplainCost(a, b Tallies, aLabel, bLabel string) (Finding, bool) {
	saving := func(span source.Span) int64 {
		inA, inB := a.Of(span), b.Of(span)
		if inA.Evaluations == inB.Evaluations || inA.unneeded()+inA.repeats == inB.unneeded()+inB.repeats {
			return 0
		}
		return 1 + max(inA.steps-inB.steps, inB.steps-inA.steps)
	}
	spans := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	if len(spans) == 0 {
		return Finding{}, false
	}
	span := slices.MaxFunc(spans, func(x, y source.Span) int {
		return cmp.Or(cmp.Compare(saving(x), saving(y)), cmp.Compare(y.Start, x.Start), cmp.Compare(y.String(), x.String()))
	})
	text := countSentence("operand", span, a.Of(span).Evaluations, b.Of(span).Evaluations, aLabel, bLabel)
	return Finding{Span: span, Text: text}, saving(span) > 0
}

func countSentence(noun string, span source.Span, inA, inB int64, aLabel, bLabel string) string {
	if inA == 0 {
		inA, inB, aLabel, bLabel = inB, inA, bLabel, aLabel
	}
	return fmt.Sprintf("The %s %s is evaluated %s under %s, but %s under %s.",
		noun, quote(span), times(inA), aLabel, times(inB), bLabel)
}
