// Package parting puts into words what a site does differently in two runs.
//
// Package compare has proved by experiment that the site matters, so nothing here looks for a cause.
// It records two runs that differ at that site alone, and describes the difference. It reads events
// and nothing else, so it knows neither the language nor what the strategies mean.
//
//	nesting.go   which evaluation of an operand an event belongs to
//	history.go   the record of one run, around one site
//	effects.go   what an evaluation did beside giving a value
//	explain.go   the choice of a sentence
//	variable.go  those about the meaning of a name
//	operand.go   the sentences about operands that were skipped or repeated
//	delay.go     those about operands that waited
//	place.go     those about operands that are places
//	order.go     those about the order of operands
//	tally.go     counts for all operands, which explain a difference in cost
package parting

import (
	"fmt"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxFacts bounds a history, and maxFactsRead the work of going through it for nested evaluations.
const (
	maxFacts     = 300_000
	maxFactsRead = 10 * maxFacts
)

// A History records one run from the time that it first comes to a site. Its facts may stop short
// of the end, but its counts do not.
type History struct {
	// label is what sentences call the run.
	label  string
	site   repl.Site
	ending Ending
	facts  []fact
	// evaluations are those of the site's parts, in the order in which they ended.
	evaluations []evaluation
	Tally
	// endedInside says that the run failed, or used up its budget, in one of them.
	endedInside bool
	// isRecursive says that the run came to the site again while it was in one of them.
	isRecursive bool

	nesting nesting
	reached bool
	gauge   func() Gauge
	reading Gauge
	missed  bool // the last event was a lookup that found no value

	index
}

// A Gauge measures what a run has done to the world. Only changes in it mean anything.
type Gauge struct {
	Written, RandomNumbers int64
	Input                  source.Span
}

// An Ending says how a run ended.
type Ending struct {
	// Failed is set for an error, and Exhausted for a budget that ran out.
	Failed, Exhausted bool
	// Span is the place of the error, if it has one.
	Span source.Span
	// Output and Drawing are equal in two runs that printed and drew the same.
	Output  string
	Drawing uint64
}

// A fact is one thing that happened: a Lookup, an Assign or a Primitive, or else a Call of the
// library that changes data. Around the site of a variable there are Returns too.
type fact struct {
	variable   // only its name, for a primitive
	kind       observe.Kind
	span, via  source.Span
	value, was string
	effects    effectSet
	depth      int

	hasValue      bool
	isUse         bool // it is a use of a variable that the site governs
	isInside      bool // an evaluation of one of the site's parts was in progress
	ranDefinition bool // it found no value, and evaluation went on to get one
}

// A variable is one binding of a name.
type variable struct {
	name, owner string
	frame       int
}

// NewHistory starts the record of a run. For the zero Site it records the whole run.
func NewHistory(site repl.Site, gauge func() Gauge) *History {
	h := &History{site: site, gauge: gauge}
	h.nesting = nesting{
		watches:  h.watches,
		promises: site.Kind == repl.PromiseSite,
		began:    h.noteBeginning,
		delayed:  h.noteDelay,
		ended:    h.noteEnd,
	}
	return h
}

func (h *History) watches(event *observe.Event) bool {
	if h.site.Kind == repl.LibrarySite {
		return event.Library && event.Kind != observe.Evaluate && event.Span == h.site.Span
	}
	return !event.Library && slices.ContainsFunc(h.site.Parts, func(part source.Span) bool { return sameStart(part, event.Span) })
}

func sameStart(a, b source.Span) bool { return a.File == b.File && a.Start == b.Start }

func (h *History) noteDelay(t *thunk) {
	h.Delays++
	t.madeAt, h.isRecursive = len(h.facts), h.isRecursive || len(h.nesting.open) > 0
}

func (h *History) noteBeginning(e *evaluation) {
	h.count(e)
	e.begin, h.isRecursive = len(h.facts), h.isRecursive || e.thunk == nil && len(h.nesting.open) > 1
	h.nesting.quiet = e.begin == maxFacts
}

func (h *History) noteEnd(e *evaluation) {
	h.endedInside = h.endedInside || e.fate == unfinished
	if e.end = len(h.facts); e.begin < maxFacts && len(h.evaluations) < maxFacts {
		h.evaluations = append(h.evaluations, *e)
	}
}

// Observe is an [observe.Observer] that needs all the kinds of event.
func (h *History) Observe(event *observe.Event) {
	if !h.reached && (!h.site.Span.Known() || sameStart(event.Span, h.site.Span)) {
		h.reached, h.reading = true, h.gauge()
	}
	if h.missed {
		h.facts[len(h.facts)-1].ranDefinition, h.missed = event.Kind == observe.Evaluate && !event.Library, false
	}
	h.nesting.observe(event)
	if !h.reached || len(h.facts) == maxFacts {
		return
	}
	if h.isAboutNames() && len(h.facts) >= maxFacts/2 && !h.isUse(event) {
		return // the rest of the room is for those
	}
	switch event.Kind {
	case observe.Lookup, observe.Assign:
		if !event.Library && (!event.Defines || h.isAboutNames()) {
			h.add(event, 0)
			h.missed = event.Kind == observe.Lookup && event.Value == nil
		}
	case observe.Return:
		if h.isAboutNames() && !event.Library {
			h.add(event, 0)
		}
	case observe.Primitive, observe.Call:
		if effects := h.effectsOf(event); effects != 0 || event.Kind == observe.Primitive && !event.Library {
			h.add(event, effects)
		}
	}
}

func (h *History) isAboutNames() bool {
	return h.site.Kind == repl.VariableSite || h.site.Kind == repl.BodySite
}

func (h *History) isUse(event *observe.Event) bool {
	switch {
	case event.Kind != observe.Lookup && event.Kind != observe.Assign || event.Defines:
		return false
	case h.site.Kind == repl.VariableSite:
		return sameStart(event.Span, h.site.Span)
	}
	return !h.site.Span.Known() || contains(h.site.Span, event.Span)
}

func (h *History) effectsOf(event *observe.Event) (effects effectSet) {
	if event.Changes {
		effects |= changesData
	}
	if event.Kind != observe.Primitive {
		return effects
	}
	before := h.reading
	h.reading = h.gauge()
	if h.reading.Written != before.Written {
		effects |= writes
	}
	if h.reading.RandomNumbers != before.RandomNumbers {
		effects |= drawsRandom
	}
	if h.reading.Input != before.Input {
		effects |= readsInput
	}
	if effects&(writes|readsInput) != 0 {
		effects &^= changesData // the port was the console
	}
	return effects
}

func (h *History) add(event *observe.Event, effects effectSet) {
	f := fact{
		variable: variable{event.Name, event.Owner, event.Frame}, kind: event.Kind, span: event.Span, via: event.Via,
		effects: effects, depth: event.Depth, isUse: h.isUse(event), isInside: len(h.nesting.open) > 0,
	}
	if event.Value != nil {
		f.value, f.hasValue = event.Value.String(), true
	}
	if effects != 0 && h.isAboutNames() { // what matters of these is what they were given
		f.value = fmt.Sprint(event.Args, f.value)
	}
	if event.Was != nil {
		f.was = event.Was.String()
	}
	h.facts = append(h.facts, f)
}

// End says that the run is over.
func (h *History) End(ending Ending) {
	h.ending = ending
	h.nesting.end(ending)
	h.index = newIndex(h.facts)
}

// inside gives the facts of an evaluation, or none once too many have been read.
func (h *History) inside(e *evaluation) []fact {
	if !h.spend(e.end - e.begin) {
		return nil
	}
	return h.facts[e.begin:e.end]
}

// spend reports whether count more facts may be read.
func (h *History) spend(count int) bool {
	h.factsRead += count
	return h.factsRead <= maxFactsRead
}
