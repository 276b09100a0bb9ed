package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A continuation is what call/cc hands to the program.
type continuation struct {
	rest    stack
	dynamic core.Dynamic
}

func (*continuation) ProcedureName() string { return "" }
func (*continuation) Describe() string      { return "continuation" }

// throw abandons the calls in progress, and gives a value to a continuation in their place.
func (m *machine) throw(k *continuation, v value.Value) value.Value {
	m.rest, m.runtime.Dynamic = k.rest, k.dynamic
	m.unwinding, m.unwind.result = true, v
	return none()
}

// continueWith applies a continuation. If that means leaving or entering a dynamic-wind, the
// library runs the thunks and then applies the continuation again.
func (f *frame) continueWith(from *site, k *continuation, args []value.Value) value.Value {
	m := f.machine
	if err := m.meter.Step(); err != nil {
		return f.fail(from, err)
	}
	if slices.ContainsFunc(args, value.Is[*value.Thunk]) {
		return f.forceArguments(from, value.Of(k), args)
	}
	if !value.Eq(k.dynamic.Winds, m.runtime.Dynamic.Winds) {
		list := value.List(args...)
		return f.call(from, m.runtime.Builtin(core.Rewind), value.Of(k), k.dynamic.Winds, list)
	}
	return m.throw(k, core.Results(args))
}

// forceArguments applies a continuation once its arguments, some of them thunks, are forced.
func (f *frame) forceArguments(from *site, operator value.Value, args []value.Value) value.Value {
	n := &call{}
	n.application = application{operands: []operand{constantOperand(operator)}, site: *from, finisher: n}
	for _, arg := range args {
		inner := &forced{inner: &constant{arg}, site: *from.returning()}
		n.operands = append(n.operands, operand{node: inner})
	}
	return n.eval(f)
}
