// Package calculator is the smallest of the languages: numbers, four operators
// and nesting. It is the place to start reading, since it has every part of an
// interpreter and little else.
//
// Each top-level expression is written in one of two notations:
//
//	(+ 1 (* 2 3))       prefix, as in Scheme
//	add(1, mul(2, 3))   call, as in Python
//
// An expression passes through the files in this order:
//
//	lexer.go       characters become tokens
//	reader.go      the tokens of one expression are gathered
//	grammar.go     tokens become a tree, the type in expression.go
//	eval.go        the tree becomes a number, by way of operators.go
//	print.go       the number becomes text
//
// This file plugs those steps into the loop of package repl. The rest serve
// the tools: errors.go words the errors, watch.go reports to an observer,
// inspect.go answers :help, :env, parse and --except, and reduce.go answers reduce.
package calculator

import (
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const orderAxis = "order of operands"

// Language returns Calculator, for use in a [repl.Session].
func Language() *repl.Language {
	info := repl.Info{
		Name:         "calc",
		Aliases:      []string{"calculator"},
		Summary:      "arithmetic in two notations, (+ 1 2) and add(1, 2)",
		Extensions:   []string{".calc"},
		Prompt:       "calc> ",
		Farewell:     "Calculation completed.",
		PrintsValues: true,
		Axes: []repl.Axis{{Name: orderAxis, Words: []string{"left", "right"}, Manners: map[string]string{
			"left": "evaluated left to right", "right": "evaluated right to left",
		}}},
		Compared: []string{"left", "right"},
		Tokens:   classify,
		Layout:   repl.Layout{Comment: ";"},
	}
	return repl.Define[form, number.Number, *fault](info, newInterpreter)
}

// An interpreter is Calculator's part of a session. Nothing in it changes as
// expressions are evaluated: the language has no way to define a name.
type interpreter struct {
	host   *repl.Host
	reader reader
	frames map[notation]*frame // where each notation looks up its operators
}

func newInterpreter(host *repl.Host) repl.Interpreter[form, number.Number] {
	return &interpreter{host: host, reader: newReader(), frames: operatorFrames()}
}

// Parse reads one top-level expression.
func (in *interpreter) Parse(input *source.Scanner) (form, error) {
	return in.reader.read(input)
}

// Eval gives the value of a top-level expression.
func (in *interpreter) Eval(f form) (number.Number, error) {
	ev := evaluation{
		notation:  f.notation,
		operators: in.frames[f.notation],
		strategy:  in.host.Strategy,
		meter:     in.host.Meter,
		watcher:   watch(f, in.host.Observer),
	}
	return ev.eval(f.root, 0)
}

// Print gives the text of a value.
func (in *interpreter) Print(value number.Number) (string, error) {
	return format(value), nil
}
