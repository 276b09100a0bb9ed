package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A machine is one run of the evaluator. Its methods make one move each, and every move ends by
// saying what comes next: evaluate, await or give. They return an error to raise it in the program.
type machine struct {
	*evaluator

	form  core.Expr   // the form being worked on
	frame *frame      // its environment
	call  *activation // the call in progress that it belongs to
	stack stack       // what remains to be done with its value

	value    value.Value // the value just found, which is never a thunk unless a define awaits it
	hasValue bool        // whether the next move is to resume a task with it, or to evaluate form
	finished bool
	observed bool
	// takesShortcuts is false where every step must be seen, or a variable be searched for by name.
	takesShortcuts bool
}

// finish is the form of the task at the bottom of the stack.
type finish struct{ core.At }

// run is the whole of the control flow: evaluate a form, or hand a value to the task that awaits it.
func (m *machine) run(firstMove func(*machine) error) (value.Value, error) {
	m.takesShortcuts = !m.observed && m.strategy.Scoping == core.LexicalScope && !m.strategy.MixesScopes
	m.stack.push(&finish{}, m.frame, m.call, progress{})
	for err := firstMove(m); !m.finished; {
		switch {
		case err != nil:
			raised, fatal := m.runtime.Signal(err, m.trace())
			if fatal != nil {
				return value.Value{}, fatal
			}
			if m.observed {
				m.reportRaise(raised)
			}
			err = m.applyBuiltin(core.Handle, raised)
		case m.hasValue:
			err = m.resume()
		default:
			err = m.eval()
		}
	}
	return m.value, nil
}

// evaluate goes on to a form in tail position: its value will be the value of the current form.
func (m *machine) evaluate(form core.Expr) error {
	m.form, m.hasValue = form, false
	return nil
}

// await goes on to a part of the current form, and leaves a task to come back with its value.
func (m *machine) await(part core.Expr, at progress) error {
	m.stack.push(m.form, m.frame, m.call, at)
	return m.evaluate(part)
}

// give makes v the value of the current form.
func (m *machine) give(v value.Value) error {
	m.value, m.hasValue = v, true
	return nil
}

// poll lets the meter end the run. It happens every few milliseconds, which is also often enough
// to let go of what the stack no longer needs.
func (m *machine) poll() error {
	m.stack.sweep()
	return m.meter.Poll()
}
