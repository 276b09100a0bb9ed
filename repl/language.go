// Package repl is the read-eval-print loop, and the contract between it and a language.
//
// To add a language, write an [Interpreter] and wrap it with [Define]. To run programs, make a
// [Session]: [Session.Run] takes a file, and [Session.Interact] takes lines from a [Console].
// Both drive the same loop (loop.go), which knows no language.
//
// A Go program exchanges values with Scheme or Logo through [Session.Eval], [Session.Call],
// [Session.Set] and [Session.Define].
package repl

import (
	"errors"
	"fmt"
	"time"

	"example.com/workbench/env"
	"example.com/workbench/source"
)

// An Interpreter holds the state of one language in one session. F is its type of form and V its
// type of value.
//
// It may also be a [Definer], [Documenter], [Snapshotter], [Outliner], [Siter] or [Analyzer], and
// an [io.Closer] if it has files to close when its session ends.
type Interpreter[F, V any] interface {
	// Parse reads one form, and asks for more lines simply by reading on. If the text that is
	// already buffered holds nothing but blanks and comments, it consumes them and returns io.EOF.
	Parse(*source.Scanner) (F, error)
	// Eval runs a form. After an error the interpreter must still be usable.
	Eval(F) (V, error)
	// Print gives the text to show for a value, or "" to show nothing. It is called only if the
	// value is wanted, and may run code, as in a lazy language.
	Print(V) (string, error)
}

// A Definer knows which forms are definitions. A session replays those in a fresh interpreter to
// change or compare strategies.
type Definer[F any] interface {
	IsDefinition(F) bool
}

// A Documenter knows the names that a program can use.
type Documenter interface {
	// Names lists the built-ins and the user's own names, as they would be typed.
	Names() []string
	// Help explains a name.
	Help(name string) (text string, found bool)
}

// A Snapshotter can describe its environment, between forms or from inside an observer.
type Snapshotter interface {
	Snapshot() env.Snapshot
}

// An Outliner can show the structure of a form, as written or with expand in its core forms.
// It sees the forms of a file in order, and runs no more of them than it must to read the later
// ones, such as definitions of macros.
type Outliner[F any] interface {
	Outline(form F, expand bool) (source.Tree, error)
}

// An Analyzer prepares forms before it runs them, and knows how long that has taken in all.
type Analyzer interface {
	AnalysisTime() time.Duration
}

// Info describes a language. Only Name and Prompt are required.
type Info struct {
	Name       string   // as in --lang
	Aliases    []string // other names for --lang and #lang
	Summary    string   // one line for menus
	Extensions []string // in lower case, with the dot
	Prompt     string
	// Dialects are other systems' versions of the language. Each is a language in its own right,
	// which [Find] knows by its name, but menus show it under this one.
	Dialects []*Language
	// Continuation gives the prompt for a further line of the unfinished form pending.
	Continuation func(pending string) string
	// Farewell is shown when a person leaves.
	Farewell string
	// PrintsValues says that running a file shows its top-level values.
	PrintsValues bool
	// Axes are the choices that make up a strategy, and Compared the strategies to compare when
	// the user names none.
	Axes     []Axis
	Compared []string
	// Sharing are the strategies under which assigning a parameter can reach the caller. compare
	// points to them when a program assigns one.
	Sharing []string
	// Tokens splits any text, however faulty or unfinished, into tokens.
	Tokens func(text string) []source.Token
	// Layout tells editors how the language's code is set out.
	Layout Layout
	// Binding gives a form that binds a global variable to a number.
	Binding func(name, number string) string
	// Call writes a call of a procedure on printed arguments, for traces. If it is nil, they follow
	// the name with spaces between.
	Call func(name string, args []string) string
}

// A Language is an [Interpreter]'s constructor with its types hidden, so that one session can hold
// several. It has no state, and any number of sessions may share it.
type Language struct {
	Info
	start func(*Host) engine
}

// Define makes a language whose errors have type E. At the prompt the loop reports an error that
// wraps an E, or that comes from the [Host]'s meter, and goes on; any other error ends it.
func Define[F, V any, E error](info Info, start func(*Host) Interpreter[F, V]) *Language {
	return &Language{Info: info, start: func(host *Host) engine {
		return &loop[F, V, E]{interpreter: start(host)}
	}}
}

// Exit is the error with which a program asks to end the session.
type Exit struct {
	Status int
}

func (e *Exit) Error() string { return fmt.Sprintf("exit with status %d", e.Status) }

func is[E error](err error) bool {
	_, ok := errors.AsType[E](err)
	return ok
}
