// Package direct is the reference evaluator: eval and apply, in the manner of section 4.1 of
// Structure and Interpretation of Computer Programs. It classifies a form each time it meets it,
// and finds a variable by searching a chain of frames.
//
// It departs from that model in one way. Go has neither tail calls nor an unbounded stack, so
// eval never calls itself. When a form needs the value of a part, it leaves a task on a stack of
// its own and turns to the part; resume takes the task up again when the value is there. A form
// in tail position leaves no task, so a loop needs no space, and a continuation is just the stack.
//
// Read the files in this order:
//
//	machine.go      the registers and the loop
//	eval.go         eval, and its other half, resume
//	operands.go     when operands are evaluated, and in which order
//	apply.go        apply, for the kinds of procedure in procedures.go
//	scope.go        which frame a call extends, and how a variable is found
//	definitions.go  what internal definitions mean
//	thunk.go        delayed operands
//	places.go       operands that can be assigned through their parameters
//	deep.go         procedures that keep the frames from which they were passed
//	stack.go        the stack, and how call/cc captures it in constant time
//	calls.go        the record of calls in progress, for backtraces
//
// A [core.Strategy] makes each of its decisions in one place: see passing and rightToLeft in
// operands.go, parentsOf in scope.go, and enterBlock in definitions.go. They ask m.at(form) for the
// strategy, since a single site may have its own. On a first reading take that to be m.strategy, and
// leave out mixed.go.
//
// The other files change nothing that a program does. observe*.go and snapshot.go only watch, parts.go
// serves package reduce, and shortcut.go only saves time: take awaitQuickly to be await.
package direct

import (
	"time"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

type evaluator struct {
	runtime  *core.Runtime
	strategy core.Strategy
	meter    *observe.Meter
	// topLevel ends every chain of frames. It is empty, as a form that names a top-level variable
	// already holds its cell.
	topLevel *frame
	// agendaVar is the hidden variable that holds an [agenda].
	agendaVar *core.Var
	mixture   mixture
	// running has a machine for each run in progress, the innermost last.
	running []*machine
	watcher watcher
}

// New makes an evaluator that follows the runtime's strategy.
func New(runtime *core.Runtime) core.Evaluator {
	return &evaluator{
		runtime: runtime, strategy: runtime.Strategy, meter: runtime.Host.Meter,
		topLevel: &frame{}, agendaVar: hidden("agenda"), mixture: newMixture(),
	}
}

func hidden(name string) *core.Var { return &core.Var{Name: value.Intern(name), Hidden: true} }

// Run implements [core.Evaluator].
func (e *evaluator) Run(form core.Expr) (value.Value, error) {
	return e.start(form, func(m *machine) error {
		// A form with no place is a part of the library being loaded, which is none of the program's work.
		m.observed = m.observed && isUsers(form)
		return m.evaluate(form)
	})
}

// Apply implements [core.Evaluator].
func (e *evaluator) Apply(site source.Span, procedure value.Value, args ...value.Value) (value.Value, error) {
	var form core.Expr = &core.Call{At: core.At{Span: site}}
	if callee, ok := value.As[*closure](procedure); ok && callee.lambda.Name == core.Preview && !isUsers(callee.lambda) {
		form = &printing{core.At{Span: site}}
	}
	return e.start(form, func(m *machine) error {
		return m.apply(procedure, append([]value.Value(nil), args...))
	})
}

// start runs a new machine to its end, from a first move made on behalf of form.
func (e *evaluator) start(form core.Expr, firstMove func(*machine) error) (value.Value, error) {
	m := &machine{
		evaluator: e, form: form, frame: e.topLevel, call: e.outermostCall(form),
		observed: e.runtime.Host.Observer != nil,
	}
	if len(e.running) == core.MaxNestedRuns {
		return value.Value{}, core.NestedTooDeep(m.site().Place())
	}
	running, dynamic := e.running, e.runtime.Dynamic
	defer func() {
		clear(e.running[len(running):])
		e.running, e.runtime.Dynamic = running, dynamic
	}()
	e.running, e.runtime.Dynamic = append(running, m), core.TopLevel()
	return m.run(firstMove)
}

// innermost is the machine that is at work, or nil between runs.
func (e *evaluator) innermost() *machine {
	if len(e.running) == 0 {
		return nil
	}
	return e.running[len(e.running)-1]
}

// Site implements [core.Evaluator].
func (e *evaluator) Site() source.Span {
	if m := e.innermost(); m != nil {
		return m.site().Place()
	}
	return source.Span{}
}

// AnalysisTime implements [core.Evaluator]. This one prepares nothing.
func (e *evaluator) AnalysisTime() time.Duration { return 0 }
