package parting

import (
	"fmt"
	"slices"
	"strings"
)

// explainOrder looks for two operands of one call that got in each other's way.
func (c contrast) explainOrder() Finding {
	for _, explain := range []func() Finding{
		func() Finding { return c.conflicting(c.tellingConflict) },
		c.unreached,
		func() Finding { return c.conflicting(possibleConflict) },
	} {
		if finding := explain(); finding.Text != "" {
			return finding
		}
	}
	return Finding{}
}

// calls groups the evaluations by the call whose operands they were, in the order in which the calls ended.
func (h *History) calls() (calls [][]*evaluation) {
	// An operand ends after the calls inside it, and before the next operand begins.
	latest := map[int]int{} // by depth
	for i := range h.evaluations {
		e := &h.evaluations[i]
		if e.thunk != nil {
			continue
		}
		if call, ok := latest[e.depth]; ok && e.follows {
			calls[call] = append(calls[call], e)
		} else {
			latest[e.depth], calls = len(calls), append(calls, []*evaluation{e})
		}
	}
	return calls
}

// conflicting finds the first two operands for which conflict has something to say.
func (c contrast) conflicting(conflict func(x, y *footprint) []string) Finding {
	for one, other := range c.each {
		for _, operands := range one.calls() {
			footprints := make([]footprint, len(operands))
			for j, later := range operands {
				one.addFootprint(&footprints[j], later)
				for i := 0; i < j && one.spend(1); i++ {
					if why := conflict(&footprints[i], &footprints[j]); len(why) > 0 {
						return saying(fmt.Sprintf("The order of the operands %s and %s matters: %s. %s",
							quote(operands[i].span), quote(later.span), strings.Join(why, ", and "), turns(one, other)))
					}
				}
			}
		}
	}
	return Finding{}
}

func turns(one, other *History) string {
	return fmt.Sprintf("They are evaluated in that order under %s, and the other way round under %s.", one.label, other.label)
}

// tellingConflict lists what two operands both touch, of the things that show in the runs.
func (c contrast) tellingConflict(x, y *footprint) (why []string) {
	both := x.effects & y.effects
	if both&writes != 0 && c.printDifferently() {
		why = append(why, "both make output")
	}
	var used, changed []string
	for _, v := range slices.Concat(x.changed, y.changed) {
		inX, inY := slices.Contains(x.changed, v), slices.Contains(y.changed, v)
		if inX && slices.Contains(y.read, v) || inY && slices.Contains(x.read, v) {
			used = addNew(used, v.name)
		} else if inX && inY && c.shows(v.name) {
			changed = addNew(changed, v.name)
		}
	}
	if len(used) > 0 {
		why = append(why, "one changes "+some(used)+", which the other uses")
	}
	if len(changed) > 0 {
		why = append(why, "both change "+some(changed))
	}
	if both&drawsRandom != 0 {
		why = append(why, "both use random numbers")
	}
	if both&readsInput != 0 {
		why = append(why, "both read input")
	}
	if len(why) > 0 && len(x.changers) > 0 && len(y.changers) > 0 {
		why = append(why, possibleConflict(x, y)...)
	}
	return why
}

// possibleConflict is for operands that can only have met in data, which events do not follow.
func possibleConflict(x, y *footprint) []string {
	switch {
	case len(x.changers) > 0 && len(y.changers) > 0:
		names := x.changers
		for _, name := range y.changers {
			names = addNew(slices.Clip(names), name)
		}
		if len(names) == 1 {
			return []string{"both call " + names[0]}
		}
		return []string{"both change data, with " + some(names)}
	case len(x.changers)+len(y.changers) > 0:
		return []string{"one calls " + some(slices.Concat(x.changers, y.changers)) + " on data that the other may use"}
	}
	return nil
}

// unreached is about an operand that one run evaluated, and that the other never got to because
// another operand did not come back.
func (c contrast) unreached() Finding {
	cutShort := func(h *History) [][]*evaluation {
		return slices.DeleteFunc(h.calls(), func(call []*evaluation) bool { return call[len(call)-1].fate == finished })
	}
	for one, other := range c.each {
		ones, others := cutShort(one), cutShort(other)
		for i := range min(len(ones), len(others)) {
			last := others[i][len(others[i])-1]
			for _, first := range ones[i] {
				p := one.footprintOf([]*evaluation{first})
				isTelling := first.fate != finished || len(c.deeds(p))+len(p.changers) > 0
				if isTelling && !slices.ContainsFunc(others[i], func(e *evaluation) bool { return e.span == first.span }) {
					return saying(fmt.Sprintf(
						"The order of the operands %s and %s matters. Under %s, %s comes first; under %s, %s %s before its turn.",
						quote(first.span), quote(last.span), one.label, excerpt(first.span), other.label, excerpt(last.span), other.fateOf(last)))
				}
			}
		}
	}
	return Finding{}
}

func (h *History) fateOf(e *evaluation) string {
	switch {
	case e.fate != unfinished:
		return "escapes"
	case h.ending.Exhausted:
		return "uses up the budget"
	}
	return "fails"
}
