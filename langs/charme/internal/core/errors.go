package core

import (
	"errors"
	"strings"

	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Condition is an error object. It is a Scheme value, and also the Go error that raises it.
type Condition struct {
	Kind      ConditionKind
	Message   string
	Irritants []value.Value
	// Advise, if it is not nil, gives a hint. It is called only if nothing handles the condition.
	Advise func() string
	// Origin is where the condition was first raised, so that raising it again keeps its place.
	Origin Trace
	// Cause is the error of a procedure written in Go, or nil.
	Cause error
}

// A ConditionKind is what file-error? and read-error? test.
type ConditionKind uint8

// The kinds of condition.
const (
	GeneralError ConditionKind = iota
	FileError
	ReadError
)

func (c *Condition) Error() string { return c.Message }

// Describe implements value.Opaque.
func (c *Condition) Describe() string { return "condition " + source.Clip(c.Message, 60) }

// Report gives the message followed by the irritants.
func (r *Runtime) Report(c *Condition) string {
	style := printer.Style{BoolWords: r.Dialect.BoolWords, Limit: 200}
	parts := []string{c.Message}
	const mostIrritants = 100 // printing them is not metered
	for i, irritant := range c.Irritants {
		if i == mostIrritants {
			parts = append(parts, "…")
			break
		}
		parts = append(parts, style.Text(irritant))
	}
	return strings.Join(parts, " ")
}

// Raised is the Go error with which a primitive raises an arbitrary object.
type Raised struct {
	Payload value.Value
}

func (*Raised) Error() string { return "an object was raised" }

// A Trace says where an evaluator was when something went wrong.
type Trace struct {
	// Span is the innermost place in the user's text.
	Span source.Span
	// Calls are the innermost [TraceLength] calls in progress of the user's own procedures, and
	// Depth counts all calls in progress.
	Calls []source.Call
	Depth int
}

// TraceLength bounds the work of making a [Trace], which is done for handled errors too.
const TraceLength = 20

// Signal decides what becomes of an error in evaluation.
//
// If the program has a handler for it, Signal gives the object to raise, and the evaluator applies
// [Handle] to that. Otherwise it gives the error with which the run ends: a *source.Error, or a
// *repl.Exit. Limits and interruptions are never handled.
func (r *Runtime) Signal(err error, trace Trace) (raised value.Value, fatal error) {
	if is[*repl.Exit](err) {
		return value.Value{}, err
	}
	if r.isFinal(err) {
		if is[*source.Error](err) {
			return value.Value{}, err
		}
		err = observe.AtDepth(err, trace.Depth)
		return value.Value{}, trace.errorAt(err.Error(), err)
	}
	raised = raisedObject(err)
	condition, isCondition := value.As[*Condition](raised)
	if isCondition && !condition.Origin.Span.Known() {
		condition.Origin = trace
	}
	switch {
	case !r.Dynamic.Handlers.IsNil():
		return raised, nil
	case !isCondition:
		return value.Value{}, trace.errorAt("Uncaught exception: "+r.Brief(raised), nil)
	}
	report := condition.Origin.errorAt(r.Report(condition), condition.Cause)
	if condition.Advise != nil {
		report.Hint = condition.Advise()
	}
	return value.Value{}, report
}

// isFinal reports whether an error ends the run whatever handlers there are.
func (r *Runtime) isFinal(err error) bool {
	return is[*repl.Exit](err) || is[*observe.LimitError](err) || r.Host.Meter.Check() != nil &&
		errors.Is(err, r.Host.Meter.Check())
}

func raisedObject(err error) value.Value {
	if raised, ok := errors.AsType[*Raised](err); ok {
		return raised.Payload
	}
	if condition, ok := errors.AsType[*Condition](err); ok {
		return value.Of(condition)
	}
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return value.Of(ConditionFrom(GeneralError, placed))
	}
	return value.Of(&Condition{Message: err.Error()})
}

// ConditionFrom makes a condition of an error that has its own place, such as a syntax error.
func ConditionFrom(kind ConditionKind, placed *source.Error) *Condition {
	return &Condition{
		Kind: kind, Message: placed.Message, Advise: func() string { return placed.Hint },
		Origin: Trace{Span: placed.Span, Calls: placed.Backtrace},
	}
}

func (t Trace) errorAt(message string, cause error) *source.Error {
	report := &source.Error{Span: t.Span, Message: message, Backtrace: t.Calls, Cause: cause}
	if len(t.Calls) == TraceLength {
		report.Omitted = max(t.Depth-TraceLength, 0)
	}
	return report
}

func is[E error](err error) bool {
	_, ok := errors.AsType[E](err)
	return ok
}
