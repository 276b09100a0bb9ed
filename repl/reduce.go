package repl

import (
	"context"
	"errors"
	"io"

	"example.com/workbench/source"
)

// A Reducer can show evaluation as rewriting, in which each step turns one expression into another.
// It is used only in a session that has an observer.
type Reducer[F any] interface {
	// Reduce takes the place of Eval. It hands each stage of an expression to show, from the form
	// as written to its value, and stops at show's first error. A definition just runs.
	Reduce(form F, show func(Stage) error) error
	// CanReduce gives nil, or the reason why rewriting cannot follow the strategy.
	CanReduce() error
}

// A Stage is an expression on the way to its value. It is valid only until show returns.
type Stage struct {
	// Steps counts those taken so far, so it is zero at the start of a form.
	Steps int
	// Final marks the value.
	Final bool
	// Shapes says that the next step applies one of the program's procedures, or finishes work
	// that waited for one. Such stages show the shape of a process.
	Shapes bool
	// Write gives the expression, and the local definitions that it is the first to mention.
	Write func() (expression Phrase, definitions []Phrase)
}

// A Phrase is code on one line, with some of its parts marked.
type Phrase struct {
	Text string
	// Marks are in order of their starts, and one may lie inside an earlier one.
	Marks []Mark
}

// A Mark picks out the bytes of a [Phrase] from Start up to End.
type Mark struct {
	Start, End int
	// Shared numbers an operand that stands in several places and is reduced once. It is zero for
	// the part that the next step rewrites.
	Shared int
}

// Irreducible is the error with which a [Reducer] stops at something that rewriting cannot show.
// It is no fault in the program.
type Irreducible struct {
	Span source.Span
	// What names the form or procedure, and Does finishes a sentence about it.
	What, Does string
}

func (e *Irreducible) Error() string { return e.What + " " + e.Does }

// ErrNoReducer says that a language is no [Reducer].
var ErrNoReducer = errors.New("this language cannot show its reductions")

// CanReduce gives nil if the language in use is a [Reducer] that can follow its strategy.
func (s *Session) CanReduce() error {
	if reducer, ok := Ability[interface{ CanReduce() error }](s); ok {
		return reducer.CanReduce()
	}
	return ErrNoReducer
}

// Reduce shows the stages of each form of a program, on one budget, as far as the first error.
func (s *Session) Reduce(ctx context.Context, program source.Span, show func(Stage) error) error {
	if err := s.CanReduce(); err != nil {
		return err
	}
	defer s.meter.Begin(ctx)()
	defer s.stdout.flush()
	return s.current.engine().(reducingEngine).reduce(s.scanProgram(program), show)
}

type reducingEngine interface {
	reduce(input *source.Scanner, show func(Stage) error) error
}

func (l *loop[F, V, E]) reduce(input *source.Scanner, show func(Stage) error) (err error) {
	defer contain(&err)
	reducer, ok := l.interpreter.(Reducer[F])
	if !ok {
		return ErrNoReducer
	}
	for {
		form, err := l.parse(input)
		if err == io.EOF {
			return nil
		}
		if err == nil {
			err = reducer.Reduce(form, show)
		}
		if err != nil {
			return err
		}
	}
}
