package calculator

import (
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// A form is a top-level expression.
type form struct {
	root     expression
	notation notation
}

// A notation is one of the two ways to write a call.
type notation uint8

const (
	prefixNotation notation = iota // (+ 1 2), and a number on its own
	callNotation                   // add(1, 2) or +(1, 2)
)

// An expression is a *numeral, a *symbol or a *combination. Both notations are
// read into the same tree, so one evaluator serves them.
type expression interface {
	span() source.Span
}

// A numeral is a number as written.
type numeral struct {
	place
	value number.Number
}

// A symbol is any other word. It has a meaning only as an operator.
type symbol struct {
	place
	name string
}

// A combination applies an operator to operands. Prefix notation allows any
// expression as the operator, or none as in (), and leaves the objecting to
// the evaluator.
type combination struct {
	place
	operator expression
	operands []expression
}

// A place is where in the program an expression is.
type place source.Span

func (p place) span() source.Span { return source.Span(p) }
