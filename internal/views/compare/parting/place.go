package parting

import (
	"fmt"
	"slices"

	"example.com/workbench/observe"
)

// through gives the facts of a kind that went through a parameter to the site's operand.
func (h *History) through(kind observe.Kind) (facts []*fact) {
	for i := range h.facts {
		if f := &h.facts[i]; f.kind == kind && f.via.Known() && sameStart(f.via, h.site.Span) {
			facts = append(facts, f)
		}
	}
	return facts
}

// assignedThrough is about an operand that is a place, and the first assignment to it that differs.
func (c contrast) assignedThrough() Finding {
	as, bs := c.a.through(observe.Assign), c.b.through(observe.Assign)
	if len(as)+len(bs) == 0 {
		return Finding{}
	}
	as, bs = withoutIdle(as), withoutIdle(bs)
	isSame := func(f, g *fact) bool { return f.span == g.span && f.was == g.was && f.value == g.value }
	for len(as) > 1 && len(bs) > 1 && isSame(as[0], bs[0]) {
		as, bs = as[1:], bs[1:]
	}
	return saying(fmt.Sprintf("The operand %s is a place. Under %s %s; under %s %s.",
		quote(c.a.site.Span), c.a.label, c.a.assignment(as), c.b.label, c.b.assignment(bs)))
}

// withoutIdle leaves out the assignments that changed nothing, unless none did.
func withoutIdle(assignments []*fact) []*fact {
	changes := slices.DeleteFunc(slices.Clone(assignments), func(f *fact) bool { return f.was == f.value && !isCut(f.value) })
	if len(changes) == 0 {
		return assignments
	}
	return changes
}

func (h *History) assignment(facts []*fact) string {
	if len(facts) == 0 {
		return "nothing is assigned to it through its parameter"
	}
	f := facts[0]
	change := "sets it to " + f.value
	if f.was != "" && Differ(f.was, f.value) {
		change = fmt.Sprintf("changes it from %s to %s", f.was, f.value)
	}
	switch {
	case contains(f.span, f.via): // the call itself
		return fmt.Sprintf("the parameter %s is copied back on return, which %s", f.name, change)
	case h.Delays > 0:
		return fmt.Sprintf("%s finds the place again and %s", quote(f.span), change)
	}
	return quote(f.span) + " " + change
}

// sharedPlace is about an operand that is a place, and that changed under its parameter.
func (c contrast) sharedPlace() Finding {
	for one, other := range c.each {
		if reads := one.through(observe.Lookup); len(reads) > 0 && len(other.through(observe.Lookup)) == 0 {
			return c.withFirstDifference(fmt.Sprintf("Under %s the parameter %s is the very place that the operand %s names; under %s it is not.",
				one.label, reads[0].name, quote(one.site.Span), other.label))
		}
	}
	return Finding{}
}
