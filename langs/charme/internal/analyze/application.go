package analyze

import "example.com/workbench/langs/charme/internal/value"

// An application evaluates operands onto the machine's stack and then does something with them.
// Every kind of call has one. The specialised nodes fall back on it for whatever is unusual, and
// it is their record when they must wait, so none of them needs a way to resume of its own.
type application struct {
	// operands are in the order of evaluation.
	operands []operand
	site     site
	finisher finisher
}

// A finisher is what an [application] does with the values of its operands.
type finisher interface {
	// finish may change the values, which last only until the next node runs.
	finish(f *frame, values []value.Value) value.Value
}

// goOn evaluates the operands after those whose values are given, and finishes.
//
//go:noinline
func (a *application) goOn(f *frame, done ...value.Value) value.Value {
	base := len(f.machine.args)
	f.machine.args = append(f.machine.args, done...)
	return a.proceed(f, base)
}

// proceed is goOn for values that are already on the machine's stack, from base up.
func (a *application) proceed(f *frame, base int) value.Value {
	m := f.machine
	for i := len(m.args) - base; i < len(a.operands); i++ {
		v := a.operands[i].eval(f)
		if v.IsZero() {
			return a.wait(f, m.args[base:base+i]...)
		}
		m.args = append(m.args, v)
	}
	values := m.args[base:]
	m.args = m.args[:base]
	return a.finisher.finish(f, values)
}

// few evaluates up to maxFixed operands without the machine's stack. done has the values of
// any operands before them. It gives a part of [machine.fewArgs], or nil if an operand returned none.
func (a *application) few(f *frame, operands []operand, done ...value.Value) []value.Value {
	var values [maxFixed]value.Value
	for i := range operands {
		if values[i] = operands[i].eval(f); values[i].IsZero() {
			a.wait(f, append(done, values[:i]...)...)
			return nil
		}
	}
	return f.machine.hold(values[:len(operands)]...)
}

// hold puts up to maxFixed values in fewArgs.
func (m *machine) hold(values ...value.Value) []value.Value {
	//lint:ignore S1001 for so few values, calling copy costs more
	for i, v := range values {
		m.fewArgs[i] = v
	}
	return m.fewArgs[:len(values)]
}

// wait is for when the operand after those whose values are given has returned none.
func (a *application) wait(f *frame, done ...value.Value) value.Value { return f.wait(a, done...) }

func (a *application) resume(f *frame, v value.Value, done []value.Value) value.Value {
	m := f.machine
	if last := len(done); last == len(a.operands)-1 && last < len(m.fewArgs) {
		return a.finisher.finish(f, append(m.hold(done...), v))
	}
	base := len(m.args)
	m.args = append(append(m.args, done...), v)
	return a.proceed(f, base)
}
