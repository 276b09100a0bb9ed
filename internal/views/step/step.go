// Package step numbers the steps of a run and puts them into words.
//
// A step is an event worth a person's attention. Traces, diagrams and the web page all count with a
// [Counter], so "step 12" is the same moment in each of them. These are not the steps of a meter,
// which measure work.
package step

import (
	"errors"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Counter picks the steps out of a run's events. The zero value is at the start of a run.
type Counter struct {
	count int
	// begun is the compound expression that the latest step started to evaluate, if it did.
	begun source.Span
}

// Count is the number of steps so far, and so the number of the latest.
func (c *Counter) Count() int { return c.count }

// Next takes each event in turn and reports whether it is a step. What happens inside a language's
// library is not; nor is reading a literal, or finding the global procedure that a call starts with.
// Nor are the kinds of event that only some observers get, so that all of them count alike.
func (c *Counter) Next(event *observe.Event) bool {
	switch {
	case event.Library, event.Kind > observe.Reduce, event.Kind == observe.Evaluate && !isCompound(event.Span):
		return false
	case event.Kind == observe.Lookup && c.findsOperator(event):
		return false
	}
	c.count++
	c.begun = source.Span{}
	if event.Kind == observe.Evaluate {
		c.begun = event.Span
	}
	return true
}

func isCompound(expression source.Span) bool {
	return strings.ContainsAny(expression.Text(), " \t\n([")
}

func (c *Counter) findsOperator(lookup *observe.Event) bool {
	return lookup.Owner == "" && lookup.Value != nil &&
		c.begun.Known() && lookup.Span.File == c.begun.File && lookup.Span.Start == c.begun.Start+1
}

// MaxDrawnAfterStop is the most lines of a run that are drawn once it has met a limit or been
// interrupted, when there is no time left to draw them all.
const MaxDrawnAfterStop = 2000

// IsStop reports whether an error is a limit or an interruption.
func IsStop(err error) bool {
	_, isLimit := errors.AsType[*observe.LimitError](err)
	return isLimit || errors.Is(err, observe.ErrInterrupted)
}
