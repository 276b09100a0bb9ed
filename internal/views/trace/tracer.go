// Package trace shows the calls, thunks and reductions of a run, as indented text or as a tree.
//
// A [Tracer] observes a session and turns its events into entries, which know how deeply they are
// nested among the entries that are shown. [Tracer.Print] writes each as it comes, between the
// program's own output; [Tracer.Draw] collects them into a figure. It knows no language.
package trace

import (
	"context"
	"errors"
	"slices"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// The limits that suit a terminal and a picture.
const (
	DefaultTextLimit = 1000
	DefaultTreeLimit = 200
)

// maxExpression is the most characters of a whole expression, or of what is raised.
const maxExpression = 400

// Options says what to show.
type Options struct {
	// Only, unless it is empty, names the procedures to show, which may be built-ins.
	// Thunks are then left out.
	Only step.Names
	// Hide names procedures to leave out.
	Hide step.Names
	// Limit is the number of entries after which the run is stopped.
	Limit int
	// Steps starts each line of text with the number of its step.
	Steps bool
}

// A Tracer follows one run. Its Observe method must be the Observer of the session that it is given,
// which needs MoreEvents for jumps and raises to be shown.
type Tracer struct {
	options Options
	session *repl.Session
	emit    func(entry)
	atLimit func() // called for the first entry that is not emitted

	steps   step.Counter
	emitted int
	cutOff  bool
	called  map[string]bool
	// open holds the Depth of each shown call or thunk that is in progress, outermost first.
	open []int
	// unreduced is the whole expression being evaluated, until its first reduction is shown.
	unreduced source.Span
}

// An entry is one line of a trace.
type entry struct {
	kind  kind
	step  int
	level int // how many shown calls and thunks are in progress around it
	thunk int
	text  string // a call or an expression
	value string
}

type kind uint8

const (
	call kind = iota
	tailCall
	builtIn
	result    // of the innermost call or thunk
	abandoned // the calls from this level inwards, by a jump or a caught error
	jumped
	raised
	thunkMade
	thunkForced
	thunkReused
	expression // the start of a reduction
	reduced
)

var errCutOff = errors.New("the trace was cut off")

// New makes a tracer.
func New(options Options) *Tracer {
	return &Tracer{options: options, called: map[string]bool{}}
}

// run runs a program and hands its entries to emit. Reaching the limit is not an error.
func (t *Tracer) run(ctx context.Context, session *repl.Session, program source.Span, show func(string), emit func(entry)) error {
	t.session, t.emit = session, emit
	t.atLimit = func() { session.Host().Meter.Stop(errCutOff) }
	err := session.Run(ctx, program, show)
	if err == nil {
		t.unwind(0)
		session.Flush()
	}
	if errors.Is(err, errCutOff) {
		return nil
	}
	return err
}

// CutOff reports whether the run had more entries than the limit.
func (t *Tracer) CutOff() bool { return t.cutOff }

// Empty reports whether there was nothing to show.
func (t *Tracer) Empty() bool { return t.emitted == 0 }

// NeverCalled lists the names of [Options.Only] that the run did not call.
func (t *Tracer) NeverCalled() []string {
	return slices.DeleteFunc(slices.Clone(t.options.Only), func(name string) bool { return t.called[name] })
}

// Observe is the tracer's [observe.Observer].
func (t *Tracer) Observe(event *observe.Event) {
	t.steps.Next(event)
	switch event.Kind {
	case observe.Evaluate:
		if event.Depth == 0 && !event.Operand {
			t.unwind(0)
			t.unreduced = event.Span
		}
	case observe.Call:
		t.enter(event)
	case observe.Return, observe.Forced:
		t.leave(event)
	case observe.Primitive:
		if len(t.options.Only) > 0 && t.wants(event) {
			t.unwind(event.Depth)
			t.add(entry{kind: builtIn, text: step.Call(t.session.Language(), event), value: step.Value(event.Value)})
		}
	case observe.Delay, observe.Force, observe.Reuse:
		if !event.Library && len(t.options.Only) == 0 {
			t.noteThunk(event)
		}
	case observe.Jump, observe.Raise:
		t.noteEscape(event)
	case observe.Reduce:
		if len(t.options.Only) == 0 {
			t.reduce(event)
		}
	}
}

// wants reports whether to show a call.
func (t *Tracer) wants(event *observe.Event) bool {
	names := []string{event.Name, event.Alias, event.Operator}
	switch {
	case t.options.Hide.Has(names...):
		return false
	case len(t.options.Only) == 0:
		return !event.Library
	case event.Library && !event.Span.Known():
		return false
	}
	wanted := false
	for i, name := range t.options.Only {
		if t.options.Only[i : i+1].Has(names...) {
			wanted, t.called[name] = true, true
		}
	}
	return wanted
}

// noteEscape shows a raise, or a jump that the program made. With Only, it must be from a call that is shown.
func (t *Tracer) noteEscape(event *observe.Event) {
	if len(t.options.Only) > 0 && len(t.open) == 0 {
		return
	}
	switch text := step.Code(t.session.Language(), event.Span); {
	case event.Kind == observe.Raise:
		t.add(entry{kind: raised, text: text, value: figure.Clip(event.Value.String(), maxExpression)})
	case !event.Library:
		t.add(entry{kind: jumped, text: text, value: step.Value(event.Value)})
		t.unwind(event.Depth)
	}
}

// enter shows a call. When a shown call makes a hidden tail call, it stays open at its depth, and
// so gets the result of the call that took its place.
func (t *Tracer) enter(event *observe.Event) {
	kind := call
	if event.Tail {
		t.unwind(event.Depth)
	} else {
		t.unwind(event.Depth - 1)
	}
	if !t.wants(event) {
		return
	}
	if t.close(event.Depth) {
		kind = tailCall
	}
	t.add(entry{kind: kind, text: step.Call(t.session.Language(), event)})
	t.open = append(t.open, event.Depth)
}

func (t *Tracer) leave(event *observe.Event) {
	t.unwind(event.Depth)
	if t.close(event.Depth) && event.Value != nil {
		t.add(entry{kind: result, value: step.Value(event.Value)})
	}
}

func (t *Tracer) noteThunk(event *observe.Event) {
	thunk := entry{thunk: event.Thunk, text: step.Code(t.session.Language(), event.Span), value: step.Value(event.Value)}
	depth := event.Depth
	switch event.Kind {
	case observe.Delay:
		thunk.kind = thunkMade
	case observe.Reuse:
		thunk.kind = thunkReused
	default:
		thunk.kind = thunkForced
		depth--
	}
	t.unwind(depth)
	t.add(thunk)
	if thunk.kind == thunkForced {
		t.open = append(t.open, event.Depth)
	}
}

func (t *Tracer) reduce(event *observe.Event) {
	if t.unreduced.Known() {
		t.add(entry{kind: expression, text: code.OneLine(t.session.Language(), t.unreduced.Text(), maxExpression)})
		t.unreduced = source.Span{}
	}
	t.add(entry{kind: reduced, text: figure.Clip(event.Value.String(), maxExpression)})
}

// close ends the innermost open entry if it is at depth, and reports whether it was.
func (t *Tracer) close(depth int) bool {
	last := len(t.open) - 1
	if last < 0 || t.open[last] != depth {
		return false
	}
	t.open = t.open[:last]
	return true
}

// unwind abandons whatever is open deeper than depth.
func (t *Tracer) unwind(depth int) {
	if kept, _ := slices.BinarySearch(t.open, depth+1); kept < len(t.open) {
		t.open = t.open[:kept]
		t.add(entry{kind: abandoned})
	}
}

func (t *Tracer) add(e entry) {
	if t.emitted == t.options.Limit {
		if !t.cutOff {
			t.cutOff = true
			t.atLimit()
		}
		return
	}
	t.emitted++
	e.step, e.level = t.steps.Count(), len(t.open)
	t.emit(e)
}
