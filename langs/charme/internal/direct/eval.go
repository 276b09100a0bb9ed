package direct

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// eval classifies the current form and starts on it. Each time it does so is one step.
func (m *machine) eval() error {
	if m.meter.Tick() {
		if err := m.poll(); err != nil {
			return err
		}
	}
	if m.observed {
		m.reportEvaluate()
	}
	switch form := m.form.(type) {
	case *core.Constant:
		return m.give(form.Value)
	case *core.Local, *core.GlobalRef:
		return m.read(m.find(form, m.frame))
	case *core.Lambda:
		return m.give(value.Of(&closure{lambda: form, frame: m.frame, client: m.clientOf(form)}))
	case *core.If:
		test, err := m.awaitQuickly(form.Test, progress{})
		if test.IsZero() {
			return err
		}
		return m.evaluate(selectBranch(form, test))
	case *core.Or:
		return m.await(form.First, progress{})
	case *core.Case:
		return m.await(form.Key, progress{})
	case *core.Sequence:
		return m.evalBody(form.Body, 0)
	case *core.Call:
		return m.evalCall(form)
	case *core.Let:
		return m.continueLet(form, 0)
	case *core.Block:
		return m.enterBlock(form)
	case *core.Define:
		return m.evalDefinition(form)
	case *core.DefineGlobal:
		return m.await(form.Value, progress{})
	case *core.SetLocal:
		if form.Value == nil {
			return m.unbind(m.find(form, m.frame))
		}
		return m.await(form.Value, progress{})
	case *core.SetGlobal:
		if form.Value == nil {
			return m.unbind(m.find(form, m.frame))
		}
		return m.await(form.Value, progress{})
	case *core.TheEnvironment:
		return m.give(m.reifyEnvironment(form))
	case *placeOf:
		return m.locate(form)
	}
	panic(fmt.Sprintf("eval: unknown form %T", m.form))
}

// resume goes back to the form that awaits the value just found.
func (m *machine) resume() error {
	if m.observed {
		m.reportReturn()
		m.reportEvaluated()
	}
	task := m.stack.pop()
	m.form, m.frame, m.call = task.form, task.frame, task.call
	switch form := task.form.(type) {
	case *core.If:
		return m.evaluate(selectBranch(form, m.value))
	case *core.Or:
		if m.value.IsFalse() {
			return m.evaluate(form.Rest)
		}
		return m.give(m.value)
	case *core.Case:
		return m.evaluate(selectClause(form, m.value))
	case *core.Sequence:
		return m.evalBody(form.Body, task.index+1)
	case *core.Call:
		m.stack.hold(m.value)
		return m.continueCall(form, int(task.held))
	case *core.Let:
		m.stack.hold(m.value)
		return m.continueLet(form, int(task.held)+1)
	case *core.Block:
		return m.evalBody(form.Body, task.index+1)
	case *core.Define:
		return m.define(form.Var, m.value)
	case *core.DefineGlobal:
		m.write(globalVariable(form.Global), m.value)
		return m.give(form.Global.Name.Value())
	case *core.SetLocal:
		return m.assign(m.find(form, m.frame), m.value)
	case *core.SetGlobal:
		return m.assign(m.find(form, m.frame), m.value)
	case *thunk:
		return m.finishForcing(form)
	case *placeOf:
		m.stack.hold(m.value)
		return m.continueLocating(form, int(task.held))
	case *assigning:
		return m.finishAssigning(form)
	case *copyingBack:
		return m.copyBack(form)
	case *finish:
		m.finished = true
		return nil
	}
	panic(fmt.Sprintf("resume: unknown form %T", task.form))
}

// evalBody evaluates the expression of a body at index. The last is in tail position.
func (m *machine) evalBody(body []core.Expr, index int32) error {
	if int(index) == len(body)-1 {
		return m.evaluate(body[index])
	}
	return m.await(body[index], progress{index: index})
}

func selectBranch(form *core.If, test value.Value) core.Expr {
	if test.IsFalse() {
		return form.Else
	}
	return form.Then
}

func selectClause(form *core.Case, key value.Value) core.Expr {
	for _, clause := range form.Clauses {
		for _, datum := range clause.Data {
			if value.Eqv(datum, key) {
				return clause.Body
			}
		}
	}
	return form.Else
}
