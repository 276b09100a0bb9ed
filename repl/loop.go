package repl

import (
	"errors"
	"io"
	"runtime/debug"

	"example.com/workbench/source"
)

// An engine is a [loop] with its type parameters hidden.
type engine interface {
	run(input *source.Scanner, turn turn) error
	skipForms(input *source.Scanner) error
	outline(input *source.Scanner, expand bool) ([]source.Tree, error)
	sites(input *source.Scanner) ([]Site, error)
	// bridge gives nil unless the interpreter is an [Embedder].
	bridge(*Host) bridge
	owns(err error) bool
	// abilities gives the interpreter, to be asked for its optional interfaces.
	abilities() any
}

// A turn is what one caller of the loop wants done around each form.
type turn struct {
	// parsed runs between reading a form and evaluating it.
	parsed func()
	// defined gets the text of each definition that succeeds.
	defined func(source.Span)
	// show gets each printed value. If it is nil, values are not printed at all.
	show func(text string)
	// lastOnly keeps all values from show but that of the last form.
	lastOnly bool
	// failed decides what an error in evaluation means: the loop goes on if it returns nil.
	failed func(error) error
}

type loop[F, V any, E error] struct {
	interpreter Interpreter[F, V]
}

// run reads, evaluates and prints until the text at hand is used up. That is the whole of a file,
// or at the prompt one line and whatever further lines its last form needs.
func (l *loop[F, V, E]) run(input *source.Scanner, turn turn) error {
	var last *V // unless it has been shown
	for {
		start := input.Here()
		form, err := l.parse(input)
		if err == io.EOF && last != nil {
			return l.print(*last, turn)
		}
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return err
		}
		if last != nil {
			if err := l.echo(*last); err != nil {
				return err
			}
			last = nil
		}
		text := input.Since(start)
		turn.parsed()
		value, err := l.eval(form, text, turn)
		if err == nil && turn.lastOnly {
			last = &value
		} else if err == nil {
			err = l.print(value, turn)
		}
		if err != nil {
			if err = turn.failed(err); err != nil {
				return err
			}
		}
	}
}

func (l *loop[F, V, E]) parse(input *source.Scanner) (form F, err error) {
	defer contain(&err)
	if input.Buffered() == "" {
		return form, io.EOF
	}
	form, err = l.interpreter.Parse(input)
	if cut := input.Err(); cut != nil {
		return form, cut
	}
	return form, err
}

func (l *loop[F, V, E]) eval(form F, text source.Span, turn turn) (value V, err error) {
	defer contain(&err)
	value, err = l.interpreter.Eval(form)
	if definer, ok := l.interpreter.(Definer[F]); ok && err == nil && definer.IsDefinition(form) {
		turn.defined(text)
	}
	return value, err
}

func (l *loop[F, V, E]) print(value V, turn turn) (err error) {
	defer contain(&err)
	if turn.show == nil {
		return l.echo(value)
	}
	printed, err := l.interpreter.Print(value)
	if err == nil {
		turn.show(printed)
	}
	return err
}

// An Echoer has programs that print their own top-level values, as part of their output.
type Echoer[V any] interface {
	// Echo is called, before the next form runs, for each value that the caller does not want shown.
	Echo(V) error
}

func (l *loop[F, V, E]) echo(value V) (err error) {
	defer contain(&err)
	if echoer, ok := l.interpreter.(Echoer[V]); ok {
		return echoer.Echo(value)
	}
	return nil
}

// skipForms reads as far as run would, and evaluates nothing.
func (l *loop[F, V, E]) skipForms(input *source.Scanner) error {
	for {
		if _, err := l.parse(input); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (l *loop[F, V, E]) outline(input *source.Scanner, expand bool) (trees []source.Tree, err error) {
	defer contain(&err)
	outliner, ok := l.interpreter.(Outliner[F])
	if !ok {
		return nil, errors.New("this language cannot show its trees")
	}
	for {
		form, err := l.parse(input)
		if err == io.EOF {
			return trees, input.Err() // an outliner that reads ahead may have met a limit
		}
		if err != nil {
			return trees, err
		}
		tree, err := outliner.Outline(form, expand)
		if err != nil {
			return trees, err
		}
		trees = append(trees, tree)
	}
}

func (l *loop[F, V, E]) owns(err error) bool { return is[E](err) }

func (l *loop[F, V, E]) abilities() any { return l.interpreter }

// An InternalError is a panic in an interpreter: a fault of the language's code, not the program's.
// Its text is fit for users; Panic and Stack are for tests and bug reports.
type InternalError struct {
	Panic any
	Stack string
}

func (*InternalError) Error() string {
	return "internal error in the interpreter; please report the input that caused it"
}

// contain, when deferred, turns a panic into an error, so that a session outlives it.
func contain(err *error) {
	if cause := recover(); cause != nil {
		*err = &InternalError{Panic: cause, Stack: string(debug.Stack())}
	}
}
