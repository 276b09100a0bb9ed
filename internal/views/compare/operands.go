package compare

import (
	"cmp"
	"slices"
	"strings"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/source"
)

// An Operand is a place in the program, with how often each run evaluated it.
type Operand struct {
	Span        source.Span
	Evaluations []int64
}

const operandsListed = 5

// mostDifferent picks the operands whose counts differ most between runs. It leaves out the
// parts of an operand that have the same counts as the whole.
func mostDifferent(tallies []parting.Tallies) []Operand {
	var operands []Operand
	seen := map[source.Span]bool{}
	for _, tally := range tallies {
		for span, counted := range tally {
			if !seen[span] && (counted.Delays > 0 || !isAtom(span)) {
				seen[span] = true
				operands = append(operands, operandAt(span, tallies))
			}
		}
	}
	slices.SortFunc(operands, func(a, b Operand) int {
		return cmp.Or(cmp.Compare(b.spread(), a.spread()), cmp.Compare(len(b.Span.Text()), len(a.Span.Text())),
			cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Span.String(), b.Span.String()))
	})
	var picked []Operand
	for _, operand := range operands {
		if len(picked) == operandsListed || operand.spread() == 0 {
			break
		}
		if !slices.ContainsFunc(picked, operand.isPartOf) {
			picked = append(picked, operand)
		}
	}
	return picked
}

// isAtom picks out constants and variables. Unless one is delayed, its count only echoes another's.
func isAtom(span source.Span) bool { return !strings.ContainsAny(span.Text(), " \t\n([") }

func operandAt(span source.Span, tallies []parting.Tallies) Operand {
	operand := Operand{Span: span}
	for _, tally := range tallies {
		operand.Evaluations = append(operand.Evaluations, tally.Of(span).Evaluations)
	}
	return operand
}

func (o Operand) spread() int64 { return slices.Max(o.Evaluations) - slices.Min(o.Evaluations) }

func (o Operand) isPartOf(outer Operand) bool {
	return o.Span.File == outer.Span.File && outer.Span.Start <= o.Span.Start && o.Span.End <= outer.Span.End &&
		slices.Equal(o.Evaluations, outer.Evaluations)
}
