package direct

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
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

// callEvent starts an event about the current call.
func (m *machine) callEvent(kind observe.Kind) *observe.Event {
	event := m.event(kind, m.call.site)
	event.Name, event.Library = nameOf(m.call.lambda), m.call.lambda.Origin != core.User
	return event
}

// reportCall tells of the call just begun. It is a tail call if no task is left of the one it was made from.
func (m *machine) reportCall(from *activation, callers *frame, procedure *closure, args []value.Value) {
	event := m.callEvent(observe.Call)
	event.Tail, event.Args = from != m.stack.top().call, m.showAll(args)
	event.Frame, event.Changes = m.frame.Number, event.Library && isUsers(m.form) && namesChange(event.Name)
	event.Operator = m.operatorName(value.Of(procedure), callers)
	if !event.Library {
		event.Alias = m.aliasOf(procedure, event.Operator)
	}
	m.send(event)
	if event.Library && isUsers(m.form) && event.Name == "raise-continuable" {
		m.reportRaise(args[0])
	}
}

// operatorName gives "" unless the current form is one of the user's calls, whose operator is a
// variable that holds procedure. It may hold another, such as apply, that has handed the work on.
func (m *machine) operatorName(procedure value.Value, in *frame) string {
	call, ok := m.form.(*core.Call)
	if !ok || !isUsers(call) || call.Strict || !isVariable(call.Operator) {
		return ""
	}
	operator := m.find(call.Operator, in)
	held := (&shown{value: operator.content()}).resolved()
	if cases, ok := value.As[*core.CaseLambda](held); ok {
		held = value.Of(cases.Select(len(call.Operands)))
	}
	if !value.Eq(held, procedure) {
		return ""
	}
	return operator.name().String()
}

// globalOperator gives the global variable that is the operator of a form, if it holds a procedure made from lambda.
func globalOperator(form core.Expr, lambda *core.Lambda) *core.Global {
	if call, ok := form.(*core.Call); ok {
		if operator, ok := call.Operator.(*core.GlobalRef); ok {
			if held, ok := value.As[*closure](operator.Global.Cell.Value.Resolved()); ok && held.lambda == lambda {
				return operator.Global
			}
		}
	}
	return nil
}

// aliasOf gives the [observe.Event.Alias] of the procedure that the current form applies.
func (m *machine) aliasOf(procedure *closure, operator string) string {
	holder := globalOperator(m.form, procedure.lambda)
	if known := m.watcher.holders[procedure]; holder == nil && known != nil && value.Eq(known.Cell.Value, value.Of(procedure)) {
		holder = known
	}
	switch {
	case holder != nil && holder.Name.String() != procedure.lambda.Name:
		return holder.Name.String()
	case procedure.lambda.Name == "":
		return operator
	}
	return ""
}

// namesChange goes by Scheme's custom of ending the name of a procedure that changes data with "!".
// Reading and writing change a port.
func namesChange(name string) bool {
	verb, _, _ := strings.Cut(name, "-")
	return strings.HasSuffix(name, "!") && !core.IsPrivate(name) ||
		slices.Contains([]string{"read", "write", "display", "newline"}, verb) && !strings.HasSuffix(name, "?")
}

// reportReturn tells of a return, if the value just found is leaving the current call.
func (m *machine) reportReturn() {
	if m.call.lambda == nil || m.call == m.stack.top().call {
		return
	}
	event := m.callEvent(observe.Return)
	if holder := globalOperator(m.call.site, m.call.lambda); holder != nil && holder.Name.String() != event.Name {
		event.Alias = holder.Name.String()
	}
	event.Value = m.showResult(m.value)
	m.send(event)
}

func (m *machine) showResult(v value.Value) fmt.Stringer {
	if v.IsUnspecified() {
		return nil
	}
	return m.show(v)
}

func (m *machine) reportPrimitive(primitive *core.Primitive, args []value.Value, result value.Value) {
	event := m.event(observe.Primitive, m.form)
	if call, ok := m.form.(*core.Call); ok && call.Strict {
		event.Library = true
	}
	if !isUsers(m.form) && namesPrimitive(m.call.site, primitive) {
		event.Library = false // the library only forced the arguments of the user's own call
	}
	event.Name, event.Args, event.Value = primitive.Name, m.showAll(args), m.showResult(result)
	record, isRecords := primitive.Data.(core.RecordProcedure)
	event.Changes = !event.Library && (namesChange(primitive.Name) || isRecords && record.Role == core.Modifier)
	event.Operator = m.operatorName(value.Of(primitive), m.frame)
	m.send(event)
}

// namesPrimitive reports whether a form is a call whose operator is a name for the primitive.
func namesPrimitive(form core.Expr, primitive *core.Primitive) bool {
	call, ok := form.(*core.Call)
	if !ok {
		return false
	}
	operator, ok := call.Operator.(*core.GlobalRef)
	return ok && value.Eq(operator.Global.Cell.Value, value.Of(primitive))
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

func (m *machine) reportLookup(v variable) {
	event := m.variableEvent(observe.Lookup, v, v.content())
	if t := thunkIn(v.content()); t != nil && t.place != nil {
		event.Via = t.Place()
	}
	m.send(event)
}

func (m *machine) reportAssign(v variable, was value.Value) {
	event := m.assignEvent(v, was, v.content())
	switch m.form.(type) {
	case *core.Define, *core.DefineGlobal:
		event.Defines = true
		m.watcher.noteHolder(v)
	}
	m.send(event)
}

// noteHolder remembers a global name for a procedure, unless that is known by its own.
func (w *watcher) noteHolder(v variable) {
	procedure, ok := value.As[*closure](v.content())
	if !ok || v.global == nil || w.holders[procedure] != nil || procedure.lambda.Name != "" && procedure.frame.Parent() == nil {
		return
	}
	if w.holders == nil {
		w.holders = map[*closure]*core.Global{}
	}
	w.holders[procedure] = v.global
}

// reportAssignThrough tells that a parameter is about to put content in the place that t stands for.
func (m *machine) reportAssignThrough(parameter variable, t *thunk, content value.Value) {
	event := m.assignEvent(parameter, *t.place.slot(), content)
	event.Via = t.Place()
	m.send(event)
}

func (m *machine) assignEvent(v variable, was, content value.Value) *observe.Event {
	event := m.variableEvent(observe.Assign, v, content)
	if !was.IsZero() {
		m.watcher.was = shown{m.runtime, was}
		event.Was = &m.watcher.was
	}
	if v.holder != nil {
		event.Parameter = !slices.Contains([]string{bodyOwner, describe.LetOwner, describe.LetrecOwner}, v.holder.Owner)
	}
	return event
}

func (m *machine) variableEvent(kind observe.Kind, v variable, content value.Value) *observe.Event {
	event := m.event(kind, m.form)
	event.Name, event.Owner, event.Value = v.name().String(), shownOwner(v.holder), m.show(content)
	event.Library = event.Library || v.local != nil && v.local.Hidden
	if v.holder != nil {
		event.Frame = v.holder.Number
	}
	return event
}

// noteFrame numbers a frame just made, and remembers it if snapshots are to show it after it has
// died. One more is kept than a snapshot can hold, so that it knows it is cut short.
func (m *machine) noteFrame(made *frame, vars []*core.Var) {
	w := &m.watcher
	made.Number = made.Parent().Number
	if !isShown(made) && !slices.ContainsFunc(vars, func(v *core.Var) bool { return !v.Hidden }) {
		return
	}
	if made.Owner != bodyOwner {
		w.framesMade++
		made.Number = w.framesMade
	}
	if m.runtime.Host.KeepFrames && len(w.keptFrames) <= env.MaxSnapshotItems {
		w.keptFrames = append(w.keptFrames, made)
	}
}
