package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/workbench/source"
)

// An Embedder is an [Interpreter] that a Go program can exchange values with, through
// [Session.Eval], [Session.Call], [Session.Set] and [Session.Define]. V must be comparable, and
// equal for one and the same list.
//
// A plain value is nil, a bool, an int64, a float64, a *big.Int, a *big.Rat, a string or a []V.
// The session converts between those and the types that the Go program uses.
type Embedder[F, V any] interface {
	// Compute is Eval for a caller who wants the value of the last form of a text.
	Compute(F) (V, error)
	// Invoke calls a procedure, or the one that a string names.
	Invoke(procedure V, args []V) (V, error)
	SetGlobal(name string, value V) error
	// SetProcedure defines a procedure that takes so many arguments, or if it is variadic any
	// number more. An error from call is a [*CallError], or else one that ends the run.
	SetProcedure(name string, args int, variadic bool, call func(args []V) (V, error)) error

	FromPlain(plain any) (V, error)
	// ToPlain gives the zero [Handle] for a value that has no plain form.
	ToPlain(V) (any, error)
	// Text spells a value that can stand for a string, though its plain form may be another.
	Text(V) (string, bool)
	// Brief prints a value in a few words, without running any code.
	Brief(V) string
}

// A Handle stands for a value that has no form in Go, such as a procedure, a symbol or a circular
// list. It can be passed back to the interpreter that gave it, and to no other.
type Handle struct {
	owner, value any
	brief        string
}

// String prints the value as it was when the handle was made, shortened if it is long.
func (h Handle) String() string { return h.brief }

// ErrReentered is the error for using a session from inside one of its own Go procedures.
var ErrReentered = errors.New("a procedure written in Go cannot call back into its session")

// Eval runs text on one budget, as [Session.Run] does, and gives the value of its last form.
//
// An integer becomes an int64, or a *big.Int if it is too large for that; a fraction a *big.Rat;
// any other real a float64; a boolean a bool; a string a string; a list or a vector a []any; no
// value nil; and anything else a [Handle].
func (s *Session) Eval(ctx context.Context, text string) (result any, err error) {
	file, err := source.Decode("<eval>", strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	err = s.embed(ctx, func(b bridge) (err error) {
		result, err = b.eval(s.scanProgram(file.Span()), s.current.remember)
		return err
	})
	return result, err
}

// Call calls a procedure, which is a name or a [Handle], on a budget of its own. The arguments are
// as for [Session.Set], and the result as for [Session.Eval].
func (s *Session) Call(ctx context.Context, procedure any, args ...any) (result any, err error) {
	err = s.embed(ctx, func(b bridge) (err error) {
		result, err = b.call(procedure, args)
		return err
	})
	return result, err
}

// Set gives a global variable a copy of a Go value: a boolean, a number, a string, a [Handle], or
// a slice or array of those, which becomes a list.
func (s *Session) Set(name string, value any) error {
	return s.bind(binding{name: name, make: func(b bridge) error { return b.set(name, value) }})
}

// Define makes a Go function a procedure of the language.
//
// Its parameters may have the types that [Session.Set] takes, or any, after an optional
// [context.Context] that ends when the run is stopped. Nothing else can stop the function. It may be
// variadic, and returns a value, an error, both or neither. An error, a panic or an argument that
// does not fit becomes an error of the language, which a program can catch.
//
// The function cannot call back into the session: see [ErrReentered]. A replay does not call it.
func (s *Session) Define(name string, function any) error {
	procedure, err := newGoProcedure(name, function)
	if err != nil {
		return err
	}
	return s.bind(binding{name: name, isProcedure: true, make: func(b bridge) error { return b.define(procedure) }})
}

// A binding is a call of Set or Define, kept to be replayed among the definitions.
type binding struct {
	name        string
	isProcedure bool
	// after counts the definitions that came before it.
	after int
	make  func(bridge) error
}

func (s *Session) bind(next binding) error {
	if err := s.embed(context.Background(), next.make); err != nil {
		return fmt.Errorf("cannot bind %s: %w", next.name, err)
	}
	// Forgetting what no definition has seen lets a program set a variable any number of times.
	in := s.current
	next.after = len(in.definitions)
	in.bindings = append(slices.DeleteFunc(in.bindings, func(old binding) bool {
		return old.name == next.name && old.isProcedure == next.isProcedure && old.after == next.after
	}), next)
	return nil
}

// embed does some work with the interpreter in use, as one run.
func (s *Session) embed(ctx context.Context, work func(bridge) error) error {
	end, err := s.begin(ctx)
	if err != nil {
		return err
	}
	defer end()
	err = s.current.withBridge(work)
	return cmp.Or(s.stdout.flush(), err)
}

func (in *instance) withBridge(work func(bridge) error) (err error) {
	defer contain(&err)
	b := in.engine().bridge(in.host)
	if b == nil {
		return fmt.Errorf("%s cannot exchange values with Go", in.language.Name)
	}
	if err := in.host.Meter.Check(); err != nil {
		return err
	}
	return work(b)
}

// A bridge is an [embedding] with its type parameters hidden.
type bridge interface {
	eval(input *source.Scanner, defined func(source.Span)) (any, error)
	call(procedure any, args []any) (any, error)
	set(name string, value any) error
	define(*goProcedure) error
}

// An embedding joins one interpreter to Go. Its conversions are in convert.go.
type embedding[F, V any] struct {
	Embedder[F, V]
	host  *Host
	parse func(*source.Scanner) (F, error)
}

func (l *loop[F, V, E]) bridge(host *Host) bridge {
	if embedder, ok := l.interpreter.(Embedder[F, V]); ok {
		return &embedding[F, V]{Embedder: embedder, host: host, parse: l.parse}
	}
	return nil
}

func (e *embedding[F, V]) eval(input *source.Scanner, defined func(source.Span)) (any, error) {
	last, err := e.FromPlain(nil)
	for err == nil {
		start := input.Here()
		var form F
		if form, err = e.parse(input); err == io.EOF {
			return e.export(last)
		} else if err != nil {
			break
		}
		text := input.Since(start)
		e.host.changed = ""
		last, err = e.Compute(form)
		if definer, ok := e.Embedder.(Definer[F]); ok && err == nil && definer.IsDefinition(form) {
			defined(text)
		}
	}
	return nil, err
}

func (e *embedding[F, V]) call(procedure any, args []any) (any, error) {
	values := make([]V, 1+len(args))
	for i, arg := range append([]any{procedure}, args...) {
		var err error
		if values[i], err = e.adopt(arg); err != nil {
			return nil, err
		}
	}
	result, err := e.Invoke(values[0], values[1:])
	if err != nil {
		return nil, err
	}
	return e.export(result)
}

func (e *embedding[F, V]) set(name string, value any) error {
	adopted, err := e.adopt(value)
	if err != nil {
		return err
	}
	return e.SetGlobal(name, adopted)
}
