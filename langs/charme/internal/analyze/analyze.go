// Package analyze is the fast evaluator. It follows SICP section 4.1.7: a form is analysed once,
// into a tree of nodes that each know how to run, and only then run. Package direct is the plain
// account of what a program means, and is the one to read first.
//
// # Analysis
//
// Each core form becomes a [node], with every local variable resolved to a slot of a [frame] or of
// a flat [closure]. Only variables that may change live in boxes. Local procedures that are only
// ever tail-called become loops. A procedure's body is analysed when it is first called.
//
// # Running
//
// A call that is not in tail position is a Go call, which is what makes it fast. An expression that
// ends by going on to another, such as a conditional or a tail call, is a [statement]: it hands the
// next [code] to a loop instead of calling it.
//
// Deep recursion, call/cc and errors rest on one convention: a node that cannot give a value yet
// returns [none]. That means one of three things.
//
//   - For call/cc, whenever the Go stack gets deep, and now and then for a sweep ([machine.poll]),
//     the machine is unwinding. Each node that was waiting for a value saves a [record] of what it
//     had left to do, and returns none in turn. The records are the continuation: they go onto
//     the machine's [stack], and [machine.run] resumes them one by one.
//   - For an uncaught error or a jump to a continuation, it unwinds without saving anything.
//   - Otherwise it is a tail call that no statement made, such as one through apply. The body is
//     left in the frame, and the nearest non-tail call runs it ([frame.settle]).
//
// # Reading order
//
// These files are a whole evaluator, with none of the short cuts:
//
//  1. node.go and frame.go: what analysis makes, and what that runs in.
//  2. compile.go and scope.go: the dispatch on core forms, and where each variable is.
//  3. variables.go, globals.go, conditionals.go and sequence.go: the simple forms.
//  4. lambda.go and free.go: closures.
//  5. call.go, application.go and apply.go: evaluating operands, and applying a procedure.
//  6. machine.go, unwind.go, stack.go, continuation.go, checkpoint.go and errors.go: all that follows from none.
//  7. survey.go, definitions.go and loop.go, with helpers in forms.go: internal definitions.
//  8. lazy_thunks.go, lazy_force.go and lazy_define.go: call by need and by name.
//
// The short cuts each handle a common case and fall back on the above for the rest. One that
// relies on the value of a global variable tests a [core.Guard], which fails when that is
// redefined. Their eval and run methods repeat each other on purpose, to save Go calls.
//
//   - call_fixed.go and call_tail.go: calls of closures with few operands.
//   - inline.go and inline_*.go: calls of common primitives, and of small procedures.
//   - leaves.go and increment.go: the commonest of those again, on plain local variables.
//   - lazy_shortcuts.go: operands that need no thunk.
//
// snapshot.go stands apart: it works out an environment diagram from the closures.
package analyze

import (
	"time"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// An evaluator implements [core.Evaluator].
type evaluator struct {
	runtime *core.Runtime
	// machines[:running] are in use, innermost last. There is more than one when a primitive runs
	// Scheme code, as eval does to expand a macro.
	machines []*machine
	running  int
	analysis time.Duration
}

// New makes an evaluator for any passing and order, with lexical scope and simultaneous definitions.
func New(runtime *core.Runtime) core.Evaluator { return &evaluator{runtime: runtime} }

func (e *evaluator) Run(form core.Expr) (value.Value, error) {
	return e.Apply(form.Place(), value.Of(e.prepare(form)))
}

func (e *evaluator) Apply(at source.Span, procedure value.Value, args ...value.Value) (value.Value, error) {
	if e.running == core.MaxNestedRuns {
		return value.Value{}, core.NestedTooDeep(at)
	}
	if e.running == len(e.machines) {
		e.machines = append(e.machines, newMachine(e))
	}
	m, outer := e.machines[e.running], e.runtime.Dynamic
	e.running++
	e.runtime.Dynamic = core.TopLevel()
	defer func() {
		m.reset()
		e.running--
		e.runtime.Dynamic = outer
	}()
	return m.run(m.start(&at).apply(&m.entry, procedure, args...))
}

// prepare makes a procedure of no arguments that evaluates a top-level form.
func (e *evaluator) prepare(form core.Expr) *closure {
	defer e.timeAnalysis()()
	whole := &unit{evaluator: e, top: form, usage: survey(form), free: map[core.Expr][]*core.Var{}}
	p := &procedure{size: scratchSlots, unit: whole}
	p.entry = whole.newFrame(p).compile(form)
	return &closure{procedure: p}
}

func (e *evaluator) timeAnalysis() (stop func()) {
	start := time.Now()
	return func() { e.analysis += time.Since(start) }
}

func (e *evaluator) AnalysisTime() time.Duration { return e.analysis }

func (e *evaluator) Site() source.Span {
	for i := e.running - 1; i >= 0; i-- {
		if at := e.machines[i].primitiveCaller; at != nil && at.Known() {
			return *at
		}
	}
	return source.Span{}
}
