package parting

import (
	"cmp"
	"fmt"
	"iter"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Finding is what there is to say about one place in the program.
type Finding struct {
	Span source.Span
	Text string
	// gist is the text without any counts in it.
	gist string
}

// SaysTheSameAs reports whether two findings differ in nothing but how often something happened.
func (f Finding) SaysTheSameAs(other Finding) bool { return f.gist == other.gist }

func saying(text string) Finding { return Finding{Text: text, gist: text} }

// Explain says what the site of two histories did differently in them. It reports false if all that
// it can say is that the site matters.
func Explain(a, b *History, aLabel, bLabel string) (finding Finding, isSpecific bool) {
	c := newContrast(a, b, aLabel, bLabel)
	switch a.site.Kind {
	case repl.OperandSite:
		finding = c.explainOperand()
	case repl.CallSite:
		finding = c.explainOrder()
	case repl.VariableSite, repl.BodySite:
		finding = c.explainVariable()
	case repl.PromiseSite:
		finding = c.explainPromise()
	case repl.LibrarySite:
		finding = c.explainLibrary()
	}
	if isSpecific = finding.Text != ""; !isSpecific {
		finding = c.withFirstDifference(Matters(a.site))
	}
	finding.Span = a.site.Span
	return finding, isSpecific
}

// Matters says of a site no more than that it matters.
func Matters(site repl.Site) string {
	return fmt.Sprintf(map[repl.SiteKind]string{
		repl.OperandSite:  "It matters how the operand %s is passed.",
		repl.CallSite:     "The order of the operands of %s matters.",
		repl.VariableSite: "It matters where the variable of %s is looked for.",
		repl.BodySite:     "It matters when the definitions in %s take effect.",
		repl.PromiseSite:  "It matters whether the promise of %s remembers its value.",
		repl.LibrarySite:  "It matters how the work for the call %s is done.",
	}[site.Kind], quote(site.Span))
}

// Guess gives the first difference between two histories of whole runs, which may well be harmless.
func Guess(a, b *History, aLabel, bLabel string) (Finding, bool) {
	c := newContrast(a, b, aLabel, bLabel)
	finding := cmp.Or(c.explainVariable(), c.firstDifference())
	return finding, finding.Text != ""
}

// inStep pairs the facts of the runs that pass a test, for as long as the runs take the same way.
func (c contrast) inStep(counts func(*fact) bool) iter.Seq2[*fact, *fact] {
	next := func(facts []fact) []fact {
		for len(facts) > 0 && !counts(&facts[0]) {
			facts = facts[1:]
		}
		return facts
	}
	return func(yield func(*fact, *fact) bool) {
		for as, bs := next(c.a.facts), next(c.b.facts); len(as) > 0 && len(bs) > 0; as, bs = next(as[1:]), next(bs[1:]) {
			if f, g := &as[0], &bs[0]; f.kind != g.kind || f.span != g.span || f.name != g.name || !yield(f, g) {
				return
			}
		}
	}
}

// firstDifference gives a sentence about the first value that differs outside the site.
func (c contrast) firstDifference() Finding {
	isValue := func(f *fact) bool { return !f.isInside && (f.kind == observe.Lookup || f.kind == observe.Primitive) }
	for f, g := range c.inStep(isValue) {
		if f.hasValue && g.hasValue && Differ(f.value, g.value) && !c.isIdle(f) {
			return Finding{Span: f.span, Text: fmt.Sprintf("The runs part where %s gives %s under %s, but %s under %s.",
				quote(f.span), f.value, c.a.label, g.value, c.b.label)}
		}
	}
	for one, other := range c.each {
		if at := one.ending.Span; one.ending.Failed && at.Known() && (!other.ending.Failed || other.ending.Span != at) {
			return Finding{Span: at, Text: fmt.Sprintf("Only under %s does the run fail at %s.", one.label, quote(at))}
		}
	}
	return Finding{}
}

func (c contrast) withFirstDifference(text string) Finding {
	return saying(strings.TrimSpace(text + " " + c.firstDifference().Text))
}

// isIdle picks out the facts that only update a variable whose value never shows.
func (c contrast) isIdle(f *fact) bool {
	for name, updates := range c.a.updates {
		for _, update := range updates {
			if contains(update, f.span) && !c.shows(name) {
				return true
			}
		}
	}
	return false
}
