package machine

import "example.com/workbench/langs/logo/internal/value"

// Evaluate is [Machine.RunTopLevel] for a line whose last instruction may give a value.
func (m *Machine) Evaluate(line *value.Pair) (Value, error) {
	defer m.becomeIdle(m.top, m.scope)
	return m.execute(instructionsOf(line))
}

// ApplyTopLevel applies a template, such as the name of a procedure, from outside the machine.
func (m *Machine) ApplyTopLevel(form Value, inputs []Value) (Value, error) {
	defer m.becomeIdle(m.top, m.scope)
	m.site = &site{name: "apply"}
	template, err := m.Template(form, len(inputs))
	if err != nil {
		return value.Nothing, m.explain(m.site.name, err)
	}
	return template.Apply(inputs...)
}

// FailureOutside is the error of a primitive that a Go program supplied.
func FailureOutside(cause error) *Error {
	fault := Errorf(UserError, "%v", cause)
	fault.report.Cause = cause
	return fault
}
