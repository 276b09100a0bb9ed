package direct

import (
	"fmt"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A place is where a value is kept: a variable, or a slot of a pair or vector. A parameter stands
// for one by holding a thunk that has it.
type place struct {
	variable variable
	// container is the zero Value for a variable. In a pair, index is 0 for the car and 1 for the cdr.
	container value.Value
	index     int
}

func (p *place) slot() *value.Value {
	switch container := p.container.Object().(type) {
	case *value.Vector:
		return &container.Items[p.index]
	case *value.Pair:
		return [...]*value.Value{&container.Car, &container.Cdr}[p.index]
	}
	return &p.variable.cell.Value
}

// fetch gives what is now in the place that a thunk stands for.
func (m *machine) fetch(t *thunk) error {
	content := *t.place.slot()
	if content.IsZero() {
		return core.Unassigned(t.place.variable.name())
	}
	return m.force(t.deliver(content))
}

// store puts a value in the place that a thunk stands for.
func (m *machine) store(t *thunk, content value.Value) {
	if t.place.container.IsZero() {
		m.write(t.place.variable, content)
	} else {
		*t.place.slot() = content
	}
}

// placeOf is the form that finds the place that an operand names. Its value is a thunk for the place.
type placeOf struct {
	core.Expr // the operand
	passing   core.Passing
	// target is what the operand stands for, once parameters passed as in Algol are seen through.
	target   core.Expr
	frame    *frame
	isPlace  bool
	accessor *core.Primitive // car, cdr or vector-ref, if the target is a call
}

func (m *machine) placeOf(operand core.Expr, in *frame, how core.Passing) *placeOf {
	form := &placeOf{Expr: operand, passing: how, target: operand, frame: in}
	for isVariable(form.target) {
		t := thunkIn(m.find(form.target, form.frame).content())
		if t == nil || t.passing != core.ByAlgolName {
			form.isPlace = true
			return form
		}
		m.meter.Tick() // the chain is no longer than the run so far
		form.target, form.frame = t.operand, t.frame
	}
	if call, ok := form.target.(*core.Call); ok && isVariable(call.Operator) {
		accessor, ok := value.As[*core.Primitive](m.find(call.Operator, form.frame).content())
		form.accessor = accessor
		form.isPlace = ok && accessor.Data == nil && accessor.Accepts(len(call.Operands)) &&
			slices.Contains([]string{"car", "cdr", "vector-ref"}, accessor.Name)
	}
	return form
}

func isVariable(form core.Expr) bool {
	switch form.(type) {
	case *core.Local, *core.GlobalRef:
		return true
	}
	return false
}

// locate starts to find a place.
func (m *machine) locate(form *placeOf) error {
	m.frame = form.frame
	if form.accessor != nil {
		m.stack.hold(value.Of(form.accessor))
		return m.continueLocating(form, 0)
	}
	v := m.find(form.target, m.frame)
	if v.cell == nil || !v.cell.Bound || v.content().IsZero() && form.passing != core.ByAlgolName {
		return m.evaluate(form.target) // which will say what is wrong with it
	}
	if m.observed {
		m.reportLookup(v)
	}
	if t := thunkIn(v.content()); t != nil && t.place != nil {
		return m.givePlace(form, t.place)
	}
	return m.givePlace(form, &place{variable: v})
}

// continueLocating goes on with a call such as (vector-ref v i), which it applies only to check it.
func (m *machine) continueLocating(form *placeOf, found int) error {
	call := form.target.(*core.Call)
	if done, err := m.gather(callOf(call), found); !done {
		return err
	}
	args := m.stack.release(1 + len(call.Operands))[1:]
	content, err := form.accessor.Fn(m.runtime, args)
	if err != nil {
		m.form = call
		return m.runtime.PrimitiveFailed(form.accessor, args, err)
	}
	if m.observed {
		m.reportPrimitive(form.accessor, args, content)
	}
	slot := &place{container: args[0]}
	if form.accessor.Name == "cdr" {
		slot.index = 1
	} else if index, ok := args[len(args)-1].Int(); ok {
		slot.index = int(index)
	}
	return m.givePlace(form, slot)
}

func (m *machine) givePlace(form *placeOf, found *place) error {
	t := &thunk{operand: form.Expr, passing: form.passing, place: found}
	t.datum.Code = t
	if form.passing == core.ByValueResult {
		return m.give(value.Of(&copied{t, *found.slot()}))
	}
	return m.give(value.Of(&t.datum))
}

// assigning is the form of a task that holds a value for a parameter passed as in Algol, while the
// place is found again.
type assigning struct {
	core.Expr // the set!
	parameter variable
	content   value.Value
}

// assignThrough is set! of a parameter that holds t, which is a place or is passed as in Algol.
func (m *machine) assignThrough(parameter variable, t *thunk, content value.Value) error {
	task := &assigning{m.form, parameter, content}
	if t.place != nil {
		m.value = value.Of(&t.datum)
		return m.finishAssigning(task)
	}
	form := m.placeOf(t.operand, t.frame, core.ByAlgolName)
	if !form.isPlace {
		return &core.Condition{Message: fmt.Sprintf("Cannot assign to %s: it stands for %s, which is not a place",
			parameter.name(), source.Clip(form.target.Place().Text(), 60))}
	}
	m.form = task
	return m.await(form, progress{})
}

func (m *machine) finishAssigning(task *assigning) error {
	t := thunkIn(m.value)
	if m.observed {
		m.reportAssignThrough(task.parameter, t, task.content)
	}
	m.store(t, task.content)
	return m.give(value.Unspecified)
}

// A copied is what a place is passed as by value-result, until its parameter is bound.
type copied struct {
	from    *thunk
	content value.Value
}

// copyingBack is the form of a task that awaits the return of a call by value-result.
type copyingBack struct {
	core.Expr // the call
	frame     *frame
	copies    []parameterCopy
}

type parameterCopy struct {
	*copied
	parameter *core.Var
}

// copyIn replaces each copied in args by its value, and leaves a task to copy them back. So such a
// call is never a tail call. It gives the task, which has yet to be told of the frame, or nil.
func (m *machine) copyIn(lambda *core.Lambda, args []value.Value) (task *copyingBack) {
	for i, arg := range args {
		if c, ok := value.As[*copied](arg); ok {
			if task == nil {
				task = &copyingBack{Expr: m.form}
				m.stack.push(task, m.frame, m.call, progress{})
			}
			task.copies, args[i] = append(task.copies, parameterCopy{c, lambda.Params[i]}), c.from.deliver(c.content)
		}
	}
	return task
}

func (m *machine) copyBack(task *copyingBack) error {
	for _, c := range task.copies {
		parameter := variable{cell: task.frame.Cell(c.parameter), local: c.parameter, holder: task.frame}
		content := parameter.content()
		if value.Eq(unpassed(content), c.content) {
			content = c.content
		}
		if content.IsZero() {
			continue
		}
		if m.observed {
			m.reportAssignThrough(parameter, c.from, content)
		}
		if !value.Eq(content, *c.from.place.slot()) { // or a built-in would become the program's own
			m.store(c.from, content)
		}
	}
	return m.give(m.value)
}
