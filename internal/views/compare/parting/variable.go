package parting

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// explainVariable looks for a use of a name that did not mean the same in both runs. Many such uses
// come to nothing, so it follows each difference in value until it is stored, printed or lost, or sends
// the runs different ways. Another frame is the weakest sign, as it may hold the same value.
func (c contrast) explainVariable() Finding {
	var first, elsewhere Finding
	var live []difference
	uses := 0
	for f, g := range c.inStep(func(*fact) bool { return true }) {
		if f.isUse {
			uses++
			switch isElsewhere := f.variable != g.variable; {
			case f.hasValue != g.hasValue, f.ranDefinition != g.ranDefinition, isElsewhere && f.kind == observe.Assign:
				return c.variableSentence(f, g)
			case Differ(f.value, g.value) && (isElsewhere || f.frame == 0 && f.owner != "" && c.a.site.Span.Known()):
				live = append(live, difference{f, g, f.span, f.depth})
				if first.Text == "" {
					first = c.variableSentence(f, g)
				}
				continue
			case isElsewhere && elsewhere.Text == "":
				elsewhere = c.variableSentence(f, g)
			}
		}
		if len(live) > 0 && (f.kind == observe.Assign || f.effects != 0) && Differ(f.value, g.value) && !c.isIdle(f) {
			break
		}
		live = follow(live, f, g)
	}
	if len(live) > 0 {
		return c.variableSentence(live[len(live)-1].f, live[len(live)-1].g)
	}
	return cmp.Or(c.failedAssignment(uses), first, elsewhere)
}

// A difference is a use of a variable that gave the runs different values, and the expression that
// has the difference now.
type difference struct {
	f, g  *fact
	span  source.Span
	depth int
}

// follow hands the differences inside a call on to its result, or drops them if that is the same.
func follow(live []difference, f, g *fact) []difference {
	if len(live) == 0 || f.kind != observe.Return && f.kind != observe.Primitive {
		return live
	}
	isInside := func(d difference) bool {
		return f.kind == observe.Return && d.depth >= f.depth || f.kind == observe.Primitive && d.depth == f.depth && contains(f.span, d.span)
	}
	var latest []difference
	for len(live) > 0 && isInside(live[len(live)-1]) {
		if latest == nil {
			latest = []difference{live[len(live)-1]}
		}
		live = live[:len(live)-1]
	}
	if latest == nil || f.value == g.value && !isCut(f.value) && f.effects == 0 {
		return live
	}
	if latest[0].span, latest[0].depth = f.span, f.depth; f.kind == observe.Return {
		latest[0].depth--
	}
	return append(live, latest[0])
}

// failedAssignment is for one that finds no variable, and so sends no event, after some uses that agree.
func (c contrast) failedAssignment(uses int) Finding {
	usesIn := func(h *History) []fact {
		return slices.DeleteFunc(slices.Clone(h.facts), func(f fact) bool { return !f.isUse })
	}
	for one, other := range c.each {
		if found := usesIn(other); len(usesIn(one)) == uses && len(found) > uses && one.ending.Span == found[uses].span {
			missing := &fact{kind: observe.Lookup, span: found[uses].span, variable: variable{name: found[uses].name}}
			return contrast{other, one}.variableSentence(&found[uses], missing)
		}
	}
	return Finding{}
}

func (c contrast) variableSentence(f, g *fact) Finding {
	claim := "is not the same variable in both runs"
	if f.isUnassigned() || g.isUnassigned() || c.a.site.Kind == repl.BodySite {
		claim = "is used before its definition has run"
	}
	if f.hasValue && f.value == g.value { // two procedures may print alike
		f, g = new(*f), new(*g)
		f.value, g.value = "…", "…"
	}
	second := g.meaning("the")
	if f.owner == g.owner && f.hasValue && g.hasValue {
		second = g.meaning("another")
	}
	finding := saying(fmt.Sprintf("The variable %s at %s %s. Under %s %s; under %s %s.",
		f.name, position(f.span), claim, c.a.label, f.meaning("the"), c.b.label, second))
	finding.Span = f.span
	return finding
}

func (f *fact) isUnassigned() bool { return f.kind == observe.Lookup && !f.hasValue && f.owner != "" }

// meaning says what a lookup or an assignment found.
func (f *fact) meaning(article string) string {
	frame := "the global frame"
	if f.owner != "" {
		frame = article + " frame of " + f.owner
	}
	switch {
	case f.kind == observe.Assign:
		return "it is set in " + frame
	case f.ranDefinition:
		return "its definition is run there and then"
	case f.isUnassigned():
		return "it has no value yet"
	case !f.hasValue:
		return "it is not found"
	case f.value == "…":
		return "it is found in " + frame
	}
	return fmt.Sprintf("it is found in %s, where it is %s", frame, f.value)
}
