package machine

import (
	"fmt"

	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A watcher holds what is needed only to report a run.
type watcher struct {
	observer observe.Observer
	event    observe.Event
	// nearest is the latest known text, which stands for code that the program built.
	nearest source.Span

	keepsDead bool
	dead      []*environment
}

// bury notes that the environments from newest back to, but not including, survivor are gone.
func (w *watcher) bury(newest, survivor *environment) {
	for e := newest; w.keepsDead && e != survivor && len(w.dead) <= env.MaxSnapshotItems; e = e.previous {
		w.dead = append(w.dead, e)
	}
}

func (m *Machine) tell(event observe.Event, args []Value, v Value) {
	w := m.watcher
	if event.Span.Known() {
		w.nearest = event.Span
	}
	event.Span, event.Depth, event.Args = w.nearest, m.depth, w.event.Args[:0]
	for _, arg := range args {
		event.Args = append(event.Args, fmt.Stringer(arg))
	}
	if v.Exists() {
		event.Value = v
	}
	w.event = event
	w.observer(&w.event)
}

// tellEvaluate counts a step, and reports it.
func (m *Machine) tellEvaluate(at *site) error {
	if err := m.meter.Step(); err != nil {
		return m.raise(at, err)
	}
	m.tell(observe.Event{Kind: observe.Evaluate, Span: at.span, Operand: at.consumer != ""}, nil, value.Nothing)
	return nil
}

// announced puts a step before the first one of an expression to report it, if anyone is watching.
func (c compiler) announced(at *site, first *step) *step {
	if c.m.watcher == nil {
		return first
	}
	return newStep(func() (*step, error) { return first, c.m.tellEvaluate(at) })
}

func (c compiler) announcedDirect(at *site, evaluate evaluator) evaluator {
	return func() (Value, error) {
		if err := c.m.tellEvaluate(at); err != nil {
			return value.Nothing, err
		}
		return evaluate()
	}
}

func (m *Machine) tellCall(at *site, p *Procedure, inputs []Value, tail bool) {
	call := observe.Event{Kind: observe.Call, Span: at.span, Name: value.Unprotect(p.Name), Tail: tail, Frame: m.scope.environment.serial}
	m.tell(call, inputs, value.Nothing)
}

// tellThrown reports, if anyone is watching, that a catch has got what was thrown to it.
func (m *Machine) tellThrown(v Value) {
	if m.watcher != nil {
		m.tell(observe.Event{Kind: observe.Jump, Span: m.site.span}, nil, v)
	}
}

// tellCaught is tellThrown for an error.
func (m *Machine) tellCaught(fault *Error) {
	if m.watcher != nil {
		m.tell(observe.Event{Kind: observe.Raise, Span: fault.report.Span}, nil, value.Word(fault.report.Message))
	}
}

func (m *Machine) tellReturn(f *frame, v Value) {
	m.tell(observe.Event{Kind: observe.Return, Span: f.site.span, Name: value.Unprotect(f.procedure.Name)}, nil, v)
}

func (m *Machine) tellPrimitive(at *site, inputs []Value, v Value) {
	m.tell(observe.Event{Kind: observe.Primitive, Span: at.span, Name: fold(at.name)}, inputs, v)
}

func (m *Machine) tellLookup(at *site, name *Symbol, v Value) {
	m.tellVariable(observe.Lookup, at, name, v)
}

func (m *Machine) tellAssign(name *Symbol, v Value) { m.tellVariable(observe.Assign, m.site, name, v) }

func (m *Machine) tellVariable(kind observe.Kind, at *site, name *Symbol, v Value) {
	holder := m.owner(name)
	m.tell(observe.Event{Kind: kind, Span: at.span, Name: name.Name, Owner: holder.owner, Frame: holder.serial}, nil, v)
}
