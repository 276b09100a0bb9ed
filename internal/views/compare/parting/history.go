// Package parting finds where two runs of one program part, and says why in a sentence.
//
// It reads events and nothing else, so it knows neither the language nor what the strategies mean.
// The idea is to give each thing that happens an identity that does not depend on when it happens.
// A [History] is therefore a tree. Each operand of each call is a node, which holds what happened
// while it was evaluated, whether that was at once, later or never. Two histories of one program
// have the same shape up to the point where the runs part, whatever their order of evaluation.
//
//	history.go  the tree
//	record.go   events become the tree
//	nesting.go  which operand an event belongs to
//	match.go    two trees are laid over each other
//	explain.go  the difference that best accounts for the outcome is chosen
//	words.go    and put into words
package parting

import (
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A History records one run. Its tree is bounded: in a long top-level form it covers the start.
// The tallies cover everything.
type History struct {
	strategy string
	ending   Ending
	forms    []*node // one for each top-level form
	facts    []*fact // of the whole tree, in order of time

	tallies Tallies
	// firstLookups has the first time that each variable was found in each owner's frame.
	firstLookups map[sighting]*fact

	recorder
}

// An Ending says how a run ended.
type Ending struct {
	// Failed is set for an error, and Exhausted for a budget that ran out.
	Failed, Exhausted bool
	// Span is the place of the error, if it has one.
	Span source.Span
}

type sighting struct {
	span  source.Span
	owner string
}

// A node is one operand of one call, or a top-level form.
type node struct {
	span   source.Span
	call   *fact   // the one whose operand it is; nil for a top-level form
	facts  []*fact // what happened in its first evaluation
	twin   *node   // the same operand in the other run
	isLazy bool    // it became a thunk
	isCut  bool    // for a top-level form: its tree is incomplete

	evaluations int64
	steps       int64 // in all its evaluations
	effect      effect
	// values has what a thunk gave the first time, and then the first thing different.
	values [2]string
	// forced is the last thunk that it forced itself.
	forced *node
	// changedBy names a primitive that changed the object that it gave.
	changedBy string
	// isUnfinished says that the run ended inside it.
	isUnfinished bool
}

// A fact is one thing that happened: a Lookup, an Assign or a Primitive. A fact of kind Call is
// the operands of a call, and has only those.
type fact struct {
	kind observe.Kind
	span source.Span
	time int64
	in   *node
	twin *fact // the same fact in the other run

	operands []*node

	name, owner, value string
	hasValue           bool
	wrote              bool // it printed or drew something
	ranDefinition      bool // it found no value, and evaluation went on to get one
}

// An effect is the most telling thing that an evaluation did beside giving a value.
type effect struct {
	kind effectKind
	name string // of the variable or primitive
}

// The kinds of effect, from the least to the most sure to show in the outcome.
type effectKind uint8

const (
	pure    effectKind = iota
	mutates            // it applied a primitive that gives no value
	assigns
	escapes // it was left by a jump, or an error that was handled
	writes
)

func (e *effect) include(other effect) {
	if other.kind > e.kind {
		*e = other
	}
}

func (n *node) isVariable() bool { return len(n.facts) == 1 && n.facts[0].kind == observe.Lookup }

// parent is the node in whose evaluation n was an operand, or nil.
func (n *node) parent() *node {
	if n.call == nil {
		return nil
	}
	return n.call.in
}

// Tallies has an entry for each operand in the text that a run evaluated or delayed.
type Tallies map[source.Span]*Tally

// A Tally sums up what became of one operand, over all the times that its call was made.
type Tally struct {
	Evaluations int64
	WasDelayed  bool
}

// Of gives the tally of an operand, which is zero if the run never came to it.
func (t Tallies) Of(operand source.Span) Tally {
	if tally := t[operand]; tally != nil {
		return *tally
	}
	return Tally{}
}

// Tallies gives the run's tallies.
func (h *History) Tallies() Tallies { return h.tallies }

func (h *History) isLazy() bool { return h.sawThunk }
