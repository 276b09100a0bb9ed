package observe

import (
	"fmt"

	"example.com/workbench/source"
)

// An Observer watches a run, on the goroutine that runs it. The event and the values in it are
// valid only until it returns: it must print what it wants to keep. It may take a snapshot of the
// interpreter, and it may end the run through [Meter.Stop].
type Observer func(*Event)

// A Kind says what happened. Each constant lists the fields of [Event] that it sets beside Span,
// Depth and Library.
type Kind uint8

// The kinds of event.
const (
	// Evaluate: the expression at Span is about to be evaluated. It goes with one step on the
	// [Meter]. Operand is set if the expression is an operand of a call or the value in a `let`;
	// a delayed operand is reported each time it really is evaluated.
	Evaluate Kind = iota
	// Call: the call at Span has made a frame for procedure Name, and bound Args. With Tail, the
	// call takes the place of the innermost call in progress, and one Return ends them both.
	Call
	// Return: the innermost call in progress, of Name, has given Value, which is nil if there is
	// none. Calls abandoned by an error or a jump get no Return: Depth shows that they are gone.
	Return
	// Primitive: the built-in Name, applied to Args, has given Value, which may be nil.
	Primitive
	// Delay: the operand at Span has become thunk number Thunk, counted from one.
	Delay
	// Force: evaluation of Thunk, made from the operand at Span, begins. By name, it may begin
	// many times.
	Force
	// Forced: Thunk has given Value.
	Forced
	// Reuse: Thunk was needed again, and its remembered Value served.
	Reuse
	// Lookup: the variable Name at Span was found, holding Value, in the frame of Owner.
	// Value is nil if the variable was missing or had no value yet.
	Lookup
	// Assign: the variable Name, in the frame of Owner, was set to Value. Defines is set
	// if that was its definition rather than a change.
	Assign
	// Reduce: the whole expression being evaluated has been rewritten to Value. Only a language
	// that can show evaluation as rewriting sends it.
	Reduce

	// The kinds from here on reach only the observers that ask for them: see repl.Config.MoreEvents.

	// Evaluated: the operand at Span, which was not delayed, has given Value.
	Evaluated
	// Raise: the form at Span has failed or raised Value, and a handler is about to get it.
	Raise
	// Jump: the call at Span has given Value, which may be nil, to a continuation. Depth is that of
	// the calls in progress there.
	Jump
)

// An Event is one thing that happened in a run.
type Event struct {
	Kind Kind
	// Span is the text concerned. For code built while running, it is the nearest text there is.
	Span source.Span
	// Depth counts the calls in progress and the thunks being forced, library ones included.
	// Call and Return, and Force and Forced, count the one that they are about.
	Depth int
	// Library marks an event inside the language's own library. A call from the program to a
	// library procedure is the first of these, with the Span of the call; calls back to the
	// program's procedures are not marked.
	Library bool
	Operand bool
	Tail    bool
	Defines bool
	// Changes marks a Primitive, or a Call of the library, that changes data in place or moves a port on.
	Changes bool
	// Parameter marks an Assign to a parameter of one of the program's procedures.
	Parameter bool
	Name      string
	// Operator is, in a Call or Primitive, the variable that the program named the procedure by, if any.
	// Alias is, in a Call or Return, a name that says more than Name, if there is one: that of a
	// global variable which holds a procedure made inside another, or else Operator for one that has no name.
	Operator, Alias string
	// Owner is the name of the procedure or form that made a frame, or "" for the global frame.
	Owner string
	// Frame tells frames apart. It counts them as they are made, from one, and is zero for the global
	// frame or in a language that does not count them. A Call has that of its new frame.
	Frame int
	// Via is, in a Lookup or Assign of a parameter that stands for a place, the operand that named it.
	Via   source.Span
	Thunk int
	// Args and Value print in the language's notation, briefly, and without running any code.
	Args  []fmt.Stringer
	Value fmt.Stringer
	// Was is, in an Assign, what the variable held before. It is nil if that was nothing or is not known.
	Was fmt.Stringer
}

// A Delayable is a value in an [Event] that may be a thunk.
type Delayable interface {
	// PendingThunk gives the number of the thunk, or zero unless it is one that has no value yet.
	PendingThunk() int
}
