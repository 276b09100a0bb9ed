package parting

import (
	"fmt"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// quote gives a piece of the program and its place, as in "(f x) at 3:14".
func quote(span source.Span) string {
	line, column := span.Position()
	return fmt.Sprintf("%s at %d:%d", excerpt(span), line, column)
}

func excerpt(span source.Span) string { return source.Clip(span.Text(), 40) }

func times(count int64) string {
	switch count {
	case 0:
		return "never"
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return fmt.Sprintf("%d times", count)
}

// countReason is about an operand of one call, which the run more evaluated more often than less did.
func countReason(operand *node, more, less *History, moreIsFirst bool) Reason {
	inMore, inLess := more.tallies.Of(operand.span).Evaluations, less.tallies.Of(operand.span).Evaluations
	if operand.isUnfinished && operand.twin.evaluations == 0 {
		return Reason{Kind: Skipped, Span: operand.span, Text: fmt.Sprintf(
			"Under %s the operand %s is evaluated, and %s. Under %s %s.",
			more.strategy, quote(operand.span), more.fate(), less.strategy, spared(inLess))}
	}
	scope := ""
	if inMore <= inLess {
		inMore, inLess, scope = operand.evaluations, operand.twin.evaluations, "In one call, t"
	}
	reason := tallyReason(operand.span, inLess, inMore, less, more)
	if moreIsFirst || inLess == 0 {
		reason = tallyReason(operand.span, inMore, inLess, more, less)
	}
	if operand.evaluations > 1 {
		reason.Kind = Repeated
	}
	if scope != "" {
		reason.Text = scope + reason.Text[1:]
	}
	reason.Text += consequence(operand)
	return reason
}

// fate says what became of a run that ended inside an operand.
func (h *History) fate() string {
	if h.ending.Exhausted {
		return "the budget runs out inside it"
	}
	return "that fails"
}

func spared(evaluations int64) string {
	if evaluations == 0 {
		return "it is never evaluated"
	}
	return "it is evaluated only as far as it is needed: " + times(evaluations)
}

// consequence says why it matters how often an operand is evaluated.
func consequence(operand *node) string {
	switch effect := operand.effect; {
	case operand.values[1] != "":
		return fmt.Sprintf(" It gives %s the first time, and later %s.", operand.values[0], operand.values[1])
	case operand.changedBy != "" && operand.evaluations > 1:
		return " Each time gives a new object, so what " + operand.changedBy + " does to one is lost."
	case effect.kind == writes:
		return " It makes output."
	case effect.kind == escapes:
		return " It escapes, by an error or a jump."
	case effect.kind == assigns:
		return " It changes " + effect.name + "."
	case effect.kind == mutates:
		return " It calls " + effect.name + "."
	}
	return ""
}

func tallyReason(span source.Span, inA, inB int64, a, b *History) Reason {
	if inA == 0 {
		inA, inB, a, b = inB, inA, b, a
	}
	return Reason{Kind: Skipped, Span: span, Text: fmt.Sprintf(
		"The operand %s is evaluated %s under %s, but %s under %s.",
		quote(span), times(inA), a.strategy, times(inB), b.strategy)}
}

// unreachedReason is about a call whose operand first, with which one run began, the other never reached.
func unreachedReason(first, last *node, one, other *History) Reason {
	fate := "escapes"
	switch {
	case last.isUnfinished && other.ending.Exhausted:
		fate = "uses up the budget"
	case last.isUnfinished:
		fate = "fails"
	}
	return Reason{Kind: Order, Span: first.span, Other: last.span, Text: fmt.Sprintf(
		"The order of the operands %s and %s matters. Under %s, %s comes first; under %s, %s %s before its turn.",
		quote(first.span), quote(last.span), one.strategy, excerpt(first.span), other.strategy, excerpt(last.span), fate)}
}

// orderReason is about two operands of a call that run a evaluated in the order given.
func orderReason(earlier, later *node, why string, a, b *History) Reason {
	return Reason{Kind: Order, Span: earlier.span, Other: later.span, Text: fmt.Sprintf(
		"The order of the operands %s and %s matters: %s. They are evaluated in that order under %s, and the other way round under %s.",
		quote(earlier.span), quote(later.span), why, a.strategy, b.strategy)}
}

// conflict says why the order of two facts matters.
func conflict(f, g *fact) string {
	if g.kind == observe.Assign || g.kind == observe.Primitive && !g.hasValue {
		f, g = g, f
	}
	switch {
	case f.wrote:
		return "both make output"
	case f.kind == observe.Assign:
		return "one changes " + f.name + ", which the other uses"
	case !f.hasValue:
		return "one calls " + f.name + " on data that the other uses"
	}
	return "both call " + f.name
}

// postponedReason is about an operand of run a that only one of the runs delayed, with the fact moved in it.
func postponedReason(operand *node, moved *fact, a, b *History) Reason {
	early, late, eager, lazy := moved, moved.twin, a, b
	if operand.isLazy {
		early, late, eager, lazy = late, early, b, a
	}
	var result string
	switch {
	case moved.kind == observe.Lookup && !early.hasValue:
		result = "and " + moved.name + ", which had no value before, has one by then"
	case moved.wrote:
		result = "so its output comes later"
	case moved.kind == observe.Assign:
		result = "so " + moved.name + " changes later"
	case !moved.hasValue:
		result = "so " + moved.name + " is called later"
	default:
		result = fmt.Sprintf("and by then %s is %s instead of %s", excerpt(moved.span), late.value, early.value)
	}
	return Reason{Kind: Postponed, Span: operand.span, Text: fmt.Sprintf(
		"Under %s the operand %s is evaluated before the call. Under %s it waits until it is needed, %s.",
		eager.strategy, quote(operand.span), lazy.strategy, result)}
}

// variableReason is about one use of a name, as the two runs saw it.
func variableReason(f, g *fact, a, b *History) Reason {
	line, column := f.span.Position()
	subject := fmt.Sprintf("The variable %s at %d:%d", f.name, line, column)
	if f.isUnassigned() || g.isUnassigned() {
		return Reason{Kind: Definition, Span: f.span, Text: fmt.Sprintf(
			"%s is used before its definition has run. Under %s %s; under %s %s.",
			subject, a.strategy, f.meaning(), b.strategy, g.meaning())}
	}
	second := g.meaning()
	if f.owner == g.owner && f.hasValue && g.hasValue {
		second = fmt.Sprintf("it is found in another frame of %s, where it is %s", g.owner, g.value)
	}
	return Reason{Kind: Scope, Span: f.span, Text: fmt.Sprintf(
		"%s is not the same variable in both runs. Under %s %s; under %s %s.",
		subject, a.strategy, f.meaning(), b.strategy, second)}
}

func (f *fact) isUnassigned() bool { return f.kind == observe.Lookup && !f.hasValue && f.owner != "" }

// meaning says what a lookup or an assignment found.
func (f *fact) meaning() string {
	frame := "the global frame"
	if f.owner != "" {
		frame = "the frame of " + f.owner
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

func valueReason(f *fact, a, b *History) Reason {
	return Reason{Kind: Value, Span: f.span, Text: fmt.Sprintf(
		"The runs part where %s gives %s under %s, but %s under %s.",
		quote(f.span), f.value, a.strategy, f.twin.value, b.strategy)}
}
