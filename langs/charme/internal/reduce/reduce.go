// Package reduce shows evaluation as substitution, in the manner of section 1.1.5 of Structure and
// Interpretation of Computer Programs.
//
// No text is ever substituted. A [term] is a core form with the frame that gives its variables their
// values, and the substitution happens as it is written out. So applying a procedure is making a
// frame, and the values are those of package direct, which runs the definitions and the built-ins.
//
// The first half rewrites terms in place, and announces each step just before it takes it:
//
//	term.go     terms
//	rewrite.go  the rule for each core form
//	apply.go    the rules for calls, and what lies outside the model
//	unfold.go   the rules for map and its kin
//	delayed.go  operands that are passed by name or need, and promises
//
// The second half writes the whole term as the program's author would:
//
//	line.go     text and marks
//	names.go    variables: substitution, renaming, and local procedures that have left their body
//	forms.go    core forms, as the cond, let* and so on that they came from
//	folded.go   uses of macros, from their own text
//	values.go   values, as expressions that give them
package reduce

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxDepth bounds the terms that wait for one another, each of which is a few Go calls.
const maxDepth = 100_000

// A reduction is the state of one top-level expression.
type reduction struct {
	runtime *core.Runtime
	show    func(repl.Stage) error
	// lazyLists says that cons and list delay their operands.
	lazyLists bool

	// path holds the whole expression, then the part of it that it waits for, and so on.
	path  []*term
	depth int
	steps int
	// calls counts the applications of the program's procedures.
	calls int

	// operands has the term of each thunk, and promised the thunk that stands for each promise.
	operands map[*value.Thunk]*term
	promised map[value.Promise]*value.Thunk
	// readable holds those of the library's lambdas that are shown as if the program had written them.
	readable map[*core.Lambda]bool
	names    names
}

// Check gives nil if substitution can follow a strategy.
func Check(strategy repl.Strategy) error {
	followed := strings.Fields("value name need left right lazycons strictcons lexical simultaneous memo analyze direct")
	for word := range strings.SplitSeq(strategy.String(), "+") {
		if !slices.Contains(followed, word) {
			return fmt.Errorf("substitution cannot show %s; it follows value, name or need, and left or right. Try trace or diagram", word)
		}
	}
	return nil
}

// Reduce shows the stages of an expression. The runtime's evaluator must be that of package direct.
func Reduce(runtime *core.Runtime, expr core.Expr, show func(repl.Stage) error) error {
	whole := newTerm(expr, &direct.Frame{}, source.Span{})
	whole.folded = isFolded(expr)
	r := &reduction{
		runtime: runtime, show: show, path: []*term{whole}, names: newNames(),
		lazyLists: runtime.Strategy.Lazy() && !runtime.Strategy.StrictCons,
		operands:  map[*value.Thunk]*term{}, promised: map[value.Promise]*value.Thunk{},
		readable: map[*core.Lambda]bool{},
	}
	if err := r.reduce(whole); err != nil {
		return err
	}
	if err := r.forceData(whole, core.Everything); err != nil {
		return err
	}
	return show(repl.Stage{Steps: r.steps, Final: true, Write: r.writer(nil)})
}

// step announces that a term is about to be rewritten.
func (r *reduction) step(next *term) error {
	if err := r.runtime.Host.Meter.Step(); err != nil {
		return r.fail(next, err)
	}
	err := r.show(repl.Stage{Steps: r.steps, Shapes: r.calls > next.callsAtStart, Write: r.writer(next)})
	r.steps++
	return err
}

// tidy announces a change that is too slight to be a step, unless the expression would otherwise
// never be seen as it was written.
func (r *reduction) tidy(next *term) error {
	if r.steps > 0 {
		return nil
	}
	return r.step(next)
}

// fail gives an error the place of a term, as an evaluator would.
func (r *reduction) fail(at *term, err error) error {
	_, fatal := r.runtime.Signal(err, core.Trace{Span: at.site})
	return fatal
}

// stop shows a term that is outside the model, and ends the reduction.
func (r *reduction) stop(at *term, what, does string) error {
	if err := r.step(at); err != nil {
		return err
	}
	return &repl.Irreducible{Span: at.site, What: what, Does: does}
}
