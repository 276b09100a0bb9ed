package direct

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
)

// A watcher is what the evaluator keeps for an observer. The one event and its values are used
// again and again, so that reporting allocates nothing.
type watcher struct {
	event                  observe.Event
	value, was             shown
	args                   []shown
	argViews               []fmt.Stringer
	thunksMade, framesMade int
	keptFrames             []*frame
	// holders has the first global variable that was defined as each procedure of another name.
	holders map[*closure]*core.Global
	// rewinding is the continuation that the program has called, while the library runs dynamic-winds for it.
	rewinding *continuation
}

// shown is a value that an observer may print.
type shown struct {
	runtime *core.Runtime
	value   value.Value
}

func (s *shown) String() string { return s.runtime.Brief(s.resolved()) }

// resolved sees through a place, and a thunk that has its value.
func (s *shown) resolved() value.Value {
	if c, ok := value.As[*copied](s.value); ok {
		return c.content.Resolved()
	}
	if t := thunkIn(s.value); t != nil && t.place != nil && !t.place.slot().IsZero() {
		return t.place.slot().Resolved()
	}
	return s.value.Resolved()
}

// PendingThunk makes shown an [observe.Delayable].
func (s *shown) PendingThunk() int {
	if t := thunkIn(s.resolved()); t != nil {
		return t.number
	}
	return 0
}

// event starts an event about a form, in the current call.
func (m *machine) event(kind observe.Kind, form core.Expr) *observe.Event {
	event := &m.watcher.event
	*event = observe.Event{Kind: kind, Span: form.Place(), Depth: m.call.depth}
	if !event.Span.Known() {
		event.Span, event.Library = m.call.site.Place(), true
	}
	return event
}

func (m *machine) send(event *observe.Event) {
	if !m.call.isPrinting() {
		m.runtime.Host.Observer(event)
	}
}

func (m *machine) show(v value.Value) fmt.Stringer {
	if v.IsZero() {
		return nil
	}
	m.watcher.value = shown{m.runtime, v}
	return &m.watcher.value
}

func (m *machine) showAll(args []value.Value) []fmt.Stringer {
	w := &m.watcher
	w.args, w.argViews = w.args[:0], w.argViews[:0]
	for _, arg := range args {
		w.args = append(w.args, shown{m.runtime, arg})
	}
	for i := range w.args {
		w.argViews = append(w.argViews, &w.args[i])
	}
	return w.argViews
}

func (m *machine) reportEvaluate() {
	event := m.event(observe.Evaluate, m.form)
	event.Operand = m.isOperand()
	m.send(event)
}

// isOperand reports whether the current form is the operand that the innermost task awaits.
func (m *machine) isOperand() bool {
	if t, ok := m.stack.top().form.(*thunk); ok {
		return t.operand == m.form
	}
	if form, ok := m.form.(*placeOf); ok {
		return form.Expr == m.awaitedOperand()
	}
	return m.form == m.awaitedOperand()
}

// awaitedOperand gives the operand that the innermost task awaits without a thunk, or nil.
func (m *machine) awaitedOperand() core.Expr {
	var c combination
	awaiting := m.stack.top()
	switch form := awaiting.form.(type) {
	case *core.Call:
		c = callOf(form)
	case *core.Let:
		c = letOf(form)
	case *placeOf:
		c = callOf(form.target.(*core.Call))
	}
	turn := int(awaiting.held) - c.operators
	if c.form == nil || c.strict || turn < 0 {
		return nil
	}
	return c.operands[c.indexOf(turn, m.rightToLeft(&c))]
}

func (m *machine) reportEvaluated() {
	if operand := m.awaitedOperand(); operand != nil && isUsers(operand) {
		event := m.event(observe.Evaluated, operand)
		event.Depth, event.Value = m.stack.top().call.depth, m.showResult(m.value)
		m.send(event)
	}
}

func (m *machine) reportRaise(raised value.Value) {
	event := m.event(observe.Raise, m.form)
	event.Value = m.show(raised)
	m.send(event)
}

// reportJump tells of a jump, once the stack has been replaced.
func (m *machine) reportJump(target *continuation, result value.Value) {
	event := m.event(observe.Jump, m.form)
	event.Depth, event.Value = m.stack.top().call.depth, m.showResult(result)
	if target == m.watcher.rewinding {
		event.Library, m.watcher.rewinding = false, nil
	}
	m.send(event)
}

func (m *machine) reportDelay(t *thunk) {
	m.watcher.thunksMade++
	t.number = m.watcher.thunksMade
	m.reportThunk(observe.Delay, t, value.Value{})
}

func (m *machine) reportForce(t *thunk)  { m.reportThunk(observe.Force, t, value.Value{}) }
func (m *machine) reportForced(t *thunk) { m.reportThunk(observe.Forced, t, m.value) }
func (m *machine) reportReuse(t *thunk)  { m.reportThunk(observe.Reuse, t, t.datum.Result) }

func (m *machine) reportThunk(kind observe.Kind, t *thunk, result value.Value) {
	event := m.event(kind, t.operand)
	event.Thunk, event.Value = t.number, m.show(result)
	m.send(event)
}
