package step

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// The most characters that are shown of a value or expression, and of a whole call.
const (
	maxValue = 48
	maxCall  = 100
)

// Describe says in one sentence what happens at an event.
func Describe(language *repl.Language, event *observe.Event) string {
	value := Value(event.Value)
	switch event.Kind {
	case observe.Evaluate:
		return fmt.Sprintf("Evaluate %s.", Code(language, event.Span))
	case observe.Call:
		if event.Tail {
			return fmt.Sprintf("Tail call %s: a new frame is made, and the caller will not wait.", Call(language, event))
		}
		return fmt.Sprintf("Call %s: a new frame is made.", Call(language, event))
	case observe.Return:
		if event.Value == nil {
			return fmt.Sprintf("The call of %s ends.", Name(event))
		}
		return fmt.Sprintf("The call of %s returns %s.", Name(event), value)
	case observe.Primitive:
		if event.Value == nil {
			return fmt.Sprintf("Apply a built-in: %s.", Call(language, event))
		}
		return fmt.Sprintf("Apply a built-in: %s gives %s.", Call(language, event), value)
	case observe.Delay:
		return fmt.Sprintf("The operand %s is delayed: thunk %d is made.", Code(language, event.Span), event.Thunk)
	case observe.Force:
		return fmt.Sprintf("Thunk %d is forced: the value of %s is needed now.", event.Thunk, Code(language, event.Span))
	case observe.Forced:
		return fmt.Sprintf("Thunk %d gives %s.", event.Thunk, value)
	case observe.Reuse:
		return fmt.Sprintf("Thunk %d is reused: it remembers %s.", event.Thunk, value)
	case observe.Lookup:
		if event.Value == nil {
			return fmt.Sprintf("Look up %s: it has no value.", event.Name)
		}
		if event.Via.Known() {
			return fmt.Sprintf("Look up %s: it is the place %s, which holds %s.", event.Name, Code(language, event.Via), value)
		}
		return fmt.Sprintf("Look up %s: it is %s, in %s.", event.Name, value, frameOf(event))
	case observe.Assign:
		if event.Defines {
			return fmt.Sprintf("Define %s as %s, in %s.", event.Name, value, frameOf(event))
		}
		if event.Via.Known() {
			return fmt.Sprintf("Change %s, which is the place %s, to %s.", event.Name, Code(language, event.Via), value)
		}
		return fmt.Sprintf("Change %s to %s, in %s.", event.Name, value, frameOf(event))
	}
	return fmt.Sprintf("The expression is now %s.", value)
}

func frameOf(event *observe.Event) string {
	if event.Owner == "" {
		return "the global frame"
	}
	return "the frame of " + event.Owner
}

// Name gives the name by which a person knows the procedure of an event.
func Name(event *observe.Event) string { return cmp.Or(event.Alias, event.Name) }

// Names lists the procedures that a person has picked out. Some languages ignore the case of names, so it does too.
type Names []string

// Has reports whether a procedure that goes by some names is listed.
func (n Names) Has(others ...string) bool {
	return slices.ContainsFunc(n, func(name string) bool {
		return name != "" && slices.ContainsFunc(others, func(other string) bool { return strings.EqualFold(name, other) })
	})
}

// Call writes the call of a Call or Primitive event in the language's notation, on one short line.
func Call(language *repl.Language, event *observe.Event) string {
	var args []string
	for _, arg := range event.Args[:min(len(event.Args), maxCall)] {
		args = append(args, Value(arg))
	}
	if language.Call != nil {
		return figure.Clip(language.Call(Name(event), args), maxCall)
	}
	return figure.Clip(strings.Join(append([]string{Name(event)}, args...), " "), maxCall)
}

// Value prints a value of an event on one short line. It gives "" for nil.
func Value(value fmt.Stringer) string {
	if value == nil {
		return ""
	}
	if delayable, ok := value.(observe.Delayable); ok && delayable.PendingThunk() != 0 {
		return fmt.Sprintf("<thunk %d>", delayable.PendingThunk())
	}
	return figure.Clip(value.String(), maxValue)
}

// Code gives the text of an expression on one short line.
func Code(language *repl.Language, span source.Span) string {
	if !span.Known() {
		return "an expression built while running"
	}
	return code.OneLine(language, span.Text(), maxValue)
}

// Failure gives the message of an error on one line, without its place.
func Failure(err error) string {
	message := err.Error()
	if placed, ok := errors.AsType[*source.Error](err); ok {
		message = placed.Message
	}
	return figure.Clip(message, 2*maxCall)
}

// Count writes a number of things, as in "1 frame" and "2 frames".
func Count(number int, noun string) string {
	if number == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", number, noun)
}
