package parting

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/observe"
)

// delayResults says what came of the wait before an evaluation, in the run lazy.
type delayResults func(lazy, eager *History, e *evaluation) []string

// newResult says what an evaluation gave instead of its twin in the run eager, or gives "". Twins come
// from the same call, which is known only as long as the runs make their calls in the same order.
func newResult(lazy, eager *History, e *evaluation) string {
	if lazy.isRecursive || eager.isRecursive || e.thunk.ordinal >= len(eager.evaluations) {
		return ""
	}
	twin := eager.evaluations[e.thunk.ordinal]
	if e.result == "" || twin.result == "" || !Differ(e.result, twin.result) {
		return ""
	}
	return fmt.Sprintf("so it gives %s instead of %s", e.result, twin.result)
}

// withNewResult looks only at evaluations whose result the wait has changed.
func withNewResult(results delayResults) delayResults {
	return func(lazy, eager *History, e *evaluation) []string {
		if newResult(lazy, eager, e) == "" {
			return nil
		}
		return results(lazy, eager, e)
	}
}

// postponed is about an operand that only one run delayed. result says what came of the wait.
func (c contrast) postponed(result delayResults) Finding {
	for lazy, eager := range c.each {
		if lazy.Delays == 0 || eager.Delays > 0 {
			continue
		}
		for i := range lazy.evaluations {
			if e := &lazy.evaluations[i]; e.thunk != nil {
				if results := result(lazy, eager, e); len(results) > 0 {
					return saying(fmt.Sprintf(
						"Under %s the operand %s is evaluated before the call. Under %s it waits until it is needed, %s.",
						eager.label, quote(e.span), lazy.label, strings.Join(results, ", ")))
				}
			}
		}
	}
	return Finding{}
}

// tellingDelay says how an evaluation was overtaken, while its thunk waited, by something that shows.
func (c contrast) tellingDelay(lazy, eager *History, e *evaluation) (results []string) {
	overtaken := func(uses []int) bool { return firstBetween(uses, e.thunk.madeAt, e.begin) >= 0 }
	p := lazy.footprintOf([]*evaluation{e})
	p.changed = slices.DeleteFunc(p.changed, func(v variable) bool { return !overtaken(lazy.reads[v]) && !overtaken(lazy.assigns[v]) })
	if stale := c.staleReads(lazy, e); len(stale) > 0 {
		results = append(results, "and by then "+some(stale))
	}
	if missing := eager.lastFact(); eager.endedInside && missing.kind == observe.Lookup && !missing.hasValue && e.fate == finished {
		results = append(results, "and "+missing.name+", which had no value before, has one by then")
	}
	var later []string
	if p.effects&writes != 0 && overtaken(lazy.withEffect[writes]) && c.printDifferently() {
		later = append(later, "its output comes later")
	}
	if names := c.shownChanges(p); len(names) > 0 {
		later = append(later, "it changes "+some(names)+" later")
	}
	if p.effects&drawsRandom != 0 && overtaken(lazy.withEffect[drawsRandom]) {
		later = append(later, "it gets later random numbers")
	}
	if p.effects&readsInput != 0 && overtaken(lazy.withEffect[readsInput]) {
		later = append(later, "it reads later input")
	}
	switch {
	case e.fate.escape() != "":
		later = append(later, "it "+e.fate.escape()+" from inside what needed it")
	case e.fate == unfinished && lazy.ending.Failed && eager.endedInside && eager.ending.Failed:
		later = append(later, "it fails later")
	case e.fate == unfinished && lazy.ending.Failed:
		results = append(results, "and then its failure ends the run")
	case e.fate == unfinished && !eager.ending.Exhausted:
		results = append(results, "and the budget runs out inside it")
	}
	if len(later) > 0 {
		results = append(results, "so "+List(later, "and"))
	}
	return results
}

func (h *History) lastFact() fact {
	if len(h.facts) == 0 || len(h.facts) == maxFacts {
		return fact{}
	}
	return h.facts[len(h.facts)-1]
}

// staleReads describes the variables that an evaluation read, and that had changed while it waited.
func (c contrast) staleReads(h *History, e *evaluation) (stale []string) {
	var known []variable
	for _, f := range h.inside(e) {
		if f.kind != observe.Lookup || h.isUpdating(&f) && h.onlyUpdates(e, &f) || slices.Contains(known, f.variable) {
			continue
		}
		change := firstBetween(h.assigns[f.variable], e.thunk.madeAt, e.begin)
		if change < 0 {
			continue
		}
		known = addNew(known, f.variable)
		if was := h.facts[change].was; was != "" && was != f.value && !isCut(was+f.value) {
			stale = addNew(stale, fmt.Sprintf("%s is %s instead of %s", f.name, f.value, was))
		} else if was != f.value || isCut(was) {
			stale = addNew(stale, fmt.Sprintf("%s has been set at %s", f.name, position(h.facts[change].span)))
		}
	}
	return stale
}

// onlyUpdates reports whether an evaluation goes on to assign the variable that it has looked up.
func (h *History) onlyUpdates(e *evaluation, lookup *fact) bool {
	return firstBetween(h.assigns[lookup.variable], e.begin, e.end) >= 0
}

// possibleDelay is for a wait in which, as far as can be seen, only data changed.
func (c contrast) possibleDelay(lazy, eager *History, e *evaluation) (results []string) {
	news := newResult(lazy, eager, e)
	if p := lazy.footprintOf([]*evaluation{e}); len(p.changers) > 0 && news == "" {
		return []string{"so it calls " + some(p.changers) + " later"}
	}
	var changes []string
	for i := e.thunk.madeAt; len(changes) < 4; i++ {
		if i = firstBetween(lazy.withEffect[changesData], i, e.begin); i < 0 || !lazy.spend(1) {
			break
		}
		changes = addNew(changes, quote(lazy.facts[i].span))
	}
	if len(changes) > 0 {
		results = append(results, "and by then data has been changed by "+some(changes))
	}
	if news != "" {
		results = append(results, news)
	}
	return results
}
