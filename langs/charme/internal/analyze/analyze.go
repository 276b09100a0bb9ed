// Package analyze is the fast evaluator. As in SICP section 4.1.7, a form is analysed once and only
// then run; as in section 5.5, what analysis makes is code for a register machine. Package direct is
// the plain account of what a program means, and is the one to read first.
//
// # Analysis
//
// Each core form becomes a few of [instruction], with every local variable resolved to a slot of a
// [frame] or of a flat [closure]. Only variables that may change live in boxes. Local procedures
// that are only ever tail-called become loops. A procedure's body is analysed when it is first called.
//
// A form is analysed for a [target], which says what becomes of its value: it goes to a slot, chooses
// a branch, is returned or is dropped. So (if (null? x) a b) is one test that leads to a or to b.
//
// # Running
//
// [machine.run] is one loop, and a Scheme call is never a Go call. The slots of the calls in
// progress lie one after another on the machine's stack. When that is full, or call/cc asks, they
// are spilled to a [stack] on the heap, and they come back as they are returned to.
//
// An instruction has an [action], a Go function that does all of its work, or an opcode with which
// the loop does the common case by itself, or both.
//
// # Reading order
//
// These files are a whole evaluator:
//
//  1. instruction.go, frame.go and run.go: what analysis makes, and how that runs.
//  2. compile.go, scope.go and target.go: the dispatch on core forms, and what it knows.
//  3. variables.go, globals.go, sequence.go and case.go: the simple forms.
//  4. lambda.go and free.go: closures.
//  5. operands.go, call.go, call_tail.go and apply.go: evaluating operands, and applying a procedure.
//  6. machine.go, stack.go, spill.go, continuation.go and errors.go: the calls in progress.
//  7. survey.go, definitions.go and loop.go, with helpers in forms.go: internal definitions.
//  8. lazy_thunks.go, lazy_force.go and lazy_define.go: call by need and by name.
//
// The rest make it faster, by assuming that global variables keep their values:
//
//   - assumptions.go: how code is taken back when one does not.
//   - inline.go, inline_*.go and quick.go: calls of common primitives, and of small procedures.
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
