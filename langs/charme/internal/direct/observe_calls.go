package direct

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
)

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
