package machine

import (
	"errors"
	"slices"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/repl"
)

// The tags that mean something to Logo itself.
const (
	errorTag    = "error"
	topLevelTag = "toplevel"
	systemTag   = "system"
)

// Catch runs code, and ends early if something throws the tag. The tag error also catches errors,
// apart from those that the meter raises, and keeps them for [Machine.LastError].
func (m *Machine) Catch(tag string, code Value) (Value, error) {
	at := m.site
	if tag = fold(tag); tag == errorTag {
		defer m.suspendErract()()
	}
	m.catches = append(m.catches, tag)
	v, err := m.runFor(at, code)
	m.catches = m.catches[:len(m.catches)-1]
	switch e := err.(type) {
	case *jump:
		if e.kind == throwing && e.tag.Text() == tag {
			m.tellThrown(e.value)
			return e.value, nil
		}
	case *Error:
		if tag == errorTag && !e.fatal {
			e.passes(at)
			m.tellCaught(e)
			m.lastError = e
			return value.Nothing, nil
		}
	}
	return v, err
}

// runFor runs code for the call at a site. If that call is an instruction, a value from the code
// is an error at once, while it can still be caught.
func (m *Machine) runFor(at *site, code Value) (Value, error) {
	block, err := m.Block(code)
	if err != nil {
		return value.Nothing, err
	}
	if !m.outcome(at.destination).forbidsValue() {
		return block.Run()
	}
	instruction := &site{destination: destination{use: ignored, next: m.finish}, span: at.span, line: at.line}
	return m.execute(newStep(func() (*step, error) {
		return block.first, m.pushList(instruction, len(m.stack))
	}))
}

// Throw gives the error that carries a value, or nothing, to the innermost catch of a tag.
func (m *Machine) Throw(tag, v Value) error {
	name := fold(tag.Text())
	switch {
	case name == errorTag && v.Exists():
		text, _ := value.Style{Depth: value.Unlimited, Width: value.Unlimited, Bare: true, Room: 1 << 16}.Append(nil, v)
		fault := Errorf(UserError, "%s", text)
		fault.blamesCaller = true
		return fault
	case name == errorTag:
		return Errorf(ThrownError, `Throw "Error`)
	case name == systemTag:
		return &repl.Exit{}
	case name != topLevelTag && !m.isCatching(name):
		return Errorf(NoCatch, "Can't find catch tag for %s", tag.Plain())
	}
	return &jump{kind: throwing, tag: value.Word(name), value: v}
}

func (m *Machine) isCatching(tag string) bool {
	for _, caught := range slices.Backward(m.catches) {
		if caught == tag {
			return true
		}
	}
	return false
}

// IsThrowToTopLevel reports whether a run ended because the program asked to abandon it.
func IsThrowToTopLevel(err error) bool {
	j, ok := errors.AsType[*jump](err)
	return ok && j.kind == throwing
}

// LastError gives the error that was caught last, once.
func (m *Machine) LastError() *Error {
	last := m.lastError
	m.lastError = nil
	return last
}

// offer runs erract, if it is set, for an error that has just happened. If the error is one that
// can be mended and erract outputs, evaluation goes on with that value.
func (m *Machine) offer(fault *Error) (Value, error) {
	action := m.Value(m.erract)
	if !action.Exists() || action.IsEmpty() || fault.fatal {
		return value.Nothing, fault
	}
	defer m.suspendErract()()
	m.lastError = fault
	v, err := m.Run(action)
	switch {
	case err != nil:
		return value.Nothing, m.raise(&site{span: fault.report.Span}, err)
	case v.Exists() && (fault.Code == BadKindOfInput || fault.Code == NoValue || fault.Code == Unknown):
		return v, nil
	}
	return value.Nothing, fault
}

// suspendErract hides erract until the function that it gives is called.
func (m *Machine) suspendErract() (restore func()) {
	variable := m.cell(m.erract)
	action := variable.Value
	if !action.Exists() {
		return func() {}
	}
	variable.Value = value.Nothing
	return func() { variable.Value = action }
}
