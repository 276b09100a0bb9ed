package parting

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// explainOperand tries each way in which passing an operand can matter. The ways that the runs show
// to have had an effect come before those that merely may have.
func (c contrast) explainOperand() Finding {
	for _, explain := range []func() Finding{
		c.assignedThrough,
		c.skippedFailure,
		func() Finding { return c.counted(c.tellingEffects) },
		func() Finding { return c.postponed(withNewResult(c.tellingDelay)) },
		func() Finding { return c.postponed(c.tellingDelay) },
		c.sharedPlace,
		func() Finding { return c.postponed(withNewResult(c.possibleDelay)) },
		func() Finding { return c.counted(c.possibleEffects) },
		func() Finding { return c.postponed(c.possibleDelay) },
	} {
		if finding := explain(); finding.Text != "" {
			return finding
		}
	}
	return Finding{}
}

// skippedFailure is about an operand in which one run ended, and which the other did not need.
func (c contrast) skippedFailure() Finding {
	for one, other := range c.each {
		if !one.endedInside || !other.skips() || one.unneeded() > 0 || other.endedInside && other.ending.Span == one.ending.Span {
			continue
		}
		fate := "that fails"
		if one.ending.Exhausted {
			fate = "the budget runs out inside it"
		}
		text := fmt.Sprintf("Under %s the operand %s is evaluated, and %s. Under %s it is ",
			one.label, quote(one.site.Span), fate, other.label)
		if other.Evaluations == 0 {
			return saying(text + "never evaluated.")
		}
		return Finding{Text: text + "evaluated only as far as it is needed: " + other.times() + ".", gist: text}
	}
	return Finding{}
}

// counted is about an operand that one run skipped or repeated. consequence says why that matters,
// from the evaluations that the other run may lack.
func (c contrast) counted(consequence func(more *History, extra []*evaluation) string) Finding {
	for more, less := range c.each {
		repeated, skipped := more.repeats > 0 && less.repeats == 0, less.skips() && more.Delays == 0
		if !repeated && !skipped {
			continue
		}
		var extra []*evaluation
		for i := range more.evaluations {
			if e := &more.evaluations[i]; skipped || e.turn > 1 {
				extra = append(extra, e)
			}
		}
		why := consequence(more, extra)
		if why == "" {
			continue
		}
		span := more.site.Span
		switch {
		case more.Evaluations > less.Evaluations && !c.a.ending.Exhausted && !c.b.ending.Exhausted:
			return Finding{
				Text: countSentence("operand", span, c.a.Evaluations, c.b.Evaluations, c.a.label, c.b.label) + why,
				gist: "more under " + more.label + why,
			}
		case repeated:
			return saying(fmt.Sprintf("Under %s the operand %s is evaluated again at each use, and under %s it is not.%s",
				more.label, quote(span), less.label, why))
		default:
			return saying(fmt.Sprintf("Under %s the operand %s is evaluated at every call, but under %s it is not always needed.%s",
				more.label, quote(span), less.label, why))
		}
	}
	return Finding{}
}

func (h *History) footprintOf(evaluations []*evaluation) *footprint {
	p := &footprint{}
	for _, e := range evaluations {
		h.addFootprint(p, e)
	}
	return p
}

// tellingEffects says what some evaluations did that shows in the runs, or gives "".
func (c contrast) tellingEffects(h *History, evaluations []*evaluation) string {
	var text string
	for _, e := range evaluations {
		if e.turn > 1 && e.result != "" && e.thunk.first != "" && Differ(e.result, e.thunk.first) {
			text = fmt.Sprintf(" It gives %s the first time, and later %s.", e.thunk.first, e.result)
			break
		}
	}
	p := h.footprintOf(evaluations)
	if deeds := c.deeds(p); len(deeds) > 0 {
		text += " It " + List(deeds, "and") + "."
	}
	if c.a.ending.Exhausted != c.b.ending.Exhausted && h.ending.Exhausted && text == "" && p.effects == 0 {
		text = " The budget runs out."
	}
	return text
}

// deeds lists the effects of a footprint that show in the runs. Changes to data cannot be followed,
// so they are listed only beside others.
func (c contrast) deeds(p *footprint) (deeds []string) {
	if p.effects&writes != 0 && c.printDifferently() {
		deeds = append(deeds, "makes output")
	}
	if names := c.shownChanges(p); len(names) > 0 {
		deeds = append(deeds, "changes "+some(names))
	}
	if p.effects&drawsRandom != 0 {
		deeds = append(deeds, "uses up random numbers")
	}
	if p.effects&readsInput != 0 {
		deeds = append(deeds, "reads input")
	}
	if len(p.changers) > 0 && (len(deeds) > 0 || p.escape != "") {
		deeds = append(deeds, "calls "+some(p.changers))
	}
	if p.escape != "" && p.finishes {
		deeds = append(deeds, "sometimes "+p.escape)
	} else if p.escape != "" {
		deeds = append(deeds, p.escape)
	}
	return deeds
}

// possibleEffects is for evaluations that did nothing that is known to show.
func (c contrast) possibleEffects(h *History, evaluations []*evaluation) string {
	if p := h.footprintOf(evaluations); len(p.changers) > 0 {
		return " It calls " + some(p.changers) + "."
	}
	if h.repeats == 0 || len(evaluations) == 0 || len(h.facts) == maxFacts {
		return ""
	}
	// Equal values from an operand without effects can be told apart only by their identity.
	var changers []string
	for _, i := range h.withEffect[changesData] {
		changers = addNew(changers, h.facts[i].name)
	}
	if !slices.ContainsFunc(evaluations, func(e *evaluation) bool { return strings.ContainsAny(e.result, `([{"`) }) {
		return ""
	} else if len(changers) == 0 || len(changers) > 2 {
		return " Each time may give a new object."
	}
	return " Each time may give a new object, so what " + List(changers, "or") + " does to one is lost."
}

// explainPromise is about the expression that a promise puts off.
func (c contrast) explainPromise() Finding {
	if len(c.a.site.Parts) == 0 {
		return c.explainLibraryPromises()
	}
	more := c.a
	if c.b.Evaluations > more.Evaluations {
		more = c.b
	}
	if c.a.Evaluations == c.b.Evaluations || len(more.evaluations) == 0 {
		return Finding{}
	}
	var all []*evaluation
	for i := range more.evaluations {
		all = append(all, &more.evaluations[i])
	}
	why := c.tellingEffects(more, all)
	if why == "" {
		why = c.possibleEffects(more, all)
	}
	return Finding{gist: "more under " + more.label + why, Text: fmt.Sprintf(
		"The promised expression %s is evaluated %s under %s, but %s under %s.%s",
		quote(all[0].span), c.a.times(), c.a.label, c.b.times(), c.b.label, why)}
}

// explainLibraryPromises is about a call such as one of stream-map. The library's promises have no
// text, so it is the program's effects that are counted.
func (c contrast) explainLibraryPromises() Finding {
	more := c.a
	if c.b.nesting.steps > more.nesting.steps || c.b.ending.Exhausted {
		more = c.b
	}
	text := fmt.Sprintf("Under %s the promises that the library makes for the call %s are evaluated again when they are forced again.",
		more.label, quote(more.site.Span))
	inA, inB := c.effectCounts(c.a), c.effectCounts(c.b)
	for _, f := range more.facts {
		if inA[f.span] != inB[f.span] && !more.ending.Exhausted && len(more.facts) < maxFacts {
			return Finding{gist: text, Text: fmt.Sprintf("%s So %s runs %s under %s, but %s under %s.",
				text, quote(f.span), times(inA[f.span]), c.a.label, times(inB[f.span]), c.b.label)}
		}
	}
	return saying(text)
}

// effectCounts says how often a run did each thing that shows.
func (c contrast) effectCounts(h *History) map[source.Span]int64 {
	counts := map[source.Span]int64{}
	for _, f := range h.facts {
		if f.effects != 0 && (f.effects != writes || c.printDifferently()) || f.kind == observe.Assign && c.shows(f.name) {
			counts[f.span]++
		}
	}
	return counts
}

// explainLibrary is about a call, such as one of map, for which the library made thunks.
func (c contrast) explainLibrary() Finding {
	for lazy, other := range c.each {
		subject := fmt.Sprintf("the library's work for the call %s", quote(lazy.site.Span))
		switch {
		case lazy.Delays > 0 && other.Delays == 0:
			return saying(fmt.Sprintf("Under %s %s is all done at once. Under %s each part of it waits until it is needed.",
				other.label, subject, lazy.label))
		case lazy.repeats > 0 && other.repeats == 0:
			return saying(fmt.Sprintf("Under %s parts of %s are done again at each use, and under %s they are not.",
				lazy.label, subject, other.label))
		}
	}
	return Finding{}
}
