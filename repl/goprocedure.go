package repl

import (
	"context"
	"fmt"
	"reflect"
	"slices"
)

// A CallError is the failure of a procedure written in Go. An [Embedder] makes an error of its
// language from it, with the same message and cause.
type CallError struct {
	Procedure string
	Cause     error
}

func (e *CallError) Error() string { return e.Procedure + ": " + e.Cause.Error() }

// Unwrap gives the cause.
func (e *CallError) Unwrap() error { return e.Cause }

// A goProcedure is a function from [Session.Define], with its signature taken apart.
type goProcedure struct {
	name         string
	function     reflect.Value
	takesContext bool
	// required are the types of the arguments, and rest that of any further ones, or nil.
	required                 []reflect.Type
	rest                     reflect.Type
	givesValue, givesFailure bool
}

func newGoProcedure(name string, function any) (*goProcedure, error) {
	p := &goProcedure{name: name, function: reflect.ValueOf(function)}
	if p.function.Kind() != reflect.Func || p.function.IsNil() {
		return nil, fmt.Errorf("cannot define %s: it needs a function, and was given %T", name, function)
	}
	signature := p.function.Type()
	p.required = slices.Collect(signature.Ins())
	if p.takesContext = len(p.required) > 0 && p.required[0] == reflect.TypeFor[context.Context](); p.takesContext {
		p.required = p.required[1:]
	}
	results := slices.Collect(signature.Outs())
	if p.givesFailure = len(results) > 0 && results[len(results)-1] == reflect.TypeFor[error](); p.givesFailure {
		results = results[:len(results)-1]
	}
	if p.givesValue = len(results) == 1; len(results) > 1 {
		return nil, fmt.Errorf("cannot define %s: it may return one value and an error, and no more", name)
	}
	for _, t := range slices.Concat(p.required, results) {
		if describe(t) == "" {
			return nil, fmt.Errorf("cannot define %s: a program has no values of the Go type %v", name, t)
		}
	}
	if last := len(p.required) - 1; signature.IsVariadic() {
		p.required, p.rest = p.required[:last], p.required[last].Elem()
	}
	return p, nil
}

func (e *embedding[F, V]) define(p *goProcedure) error {
	return e.SetProcedure(p.name, len(p.required), p.rest != nil, func(args []V) (none V, err error) {
		if err := e.host.MayChange("call " + p.name); err != nil {
			return none, err
		}
		result, err := e.callGo(p, args)
		if stopped := e.stopped(); stopped != nil {
			return none, stopped
		}
		if err != nil && !is[*Exit](err) {
			err = &CallError{Procedure: p.name, Cause: err}
		}
		return result, err
	})
}

// stopped gives the reason why the run must end, which a function that watched its context has
// seen before the meter has.
func (e *embedding[F, V]) stopped() error {
	if e.host.Meter.Context().Err() != nil {
		return e.host.Meter.Poll()
	}
	return e.host.Meter.Check()
}

func (e *embedding[F, V]) callGo(p *goProcedure, args []V) (none V, err error) {
	var in []reflect.Value
	if p.takesContext {
		in = append(in, reflect.ValueOf(e.host.Meter.Context()))
	}
	for i, arg := range args {
		want := p.rest
		if i < len(p.required) {
			want = p.required[i]
		}
		exported, err := e.exportAs(want, arg, map[any]bool{})
		if err == errMismatch {
			return none, fmt.Errorf("argument %d must be %s, but it is %s", i+1, describe(want), e.Brief(arg))
		} else if err != nil {
			return none, err
		}
		in = append(in, exported)
	}
	result, err := p.call(e.host, in)
	if err != nil {
		return none, err
	}
	return e.adopt(result)
}

func (p *goProcedure) call(host *Host, in []reflect.Value) (result any, err error) {
	host.inGo = true
	defer func() {
		host.inGo = false
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	out := p.function.Call(in)
	if p.givesValue {
		result = out[0].Interface()
	}
	if p.givesFailure {
		err, _ = out[len(out)-1].Interface().(error)
	}
	return result, err
}
