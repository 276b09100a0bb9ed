package core

import (
	"iter"
	"slices"
)

// Walk yields a form and all those inside it, each before its parts.
func Walk(expr Expr) iter.Seq[Expr] {
	return func(yield func(Expr) bool) {
		for pending := []Expr{expr}; len(pending) > 0; {
			last := len(pending) - 1
			next := pending[last]
			if !yield(next) {
				return
			}
			pending = append(pending[:last], Inside(next)...)
			slices.Reverse(pending[last:])
		}
	}
}
