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

// continueWith applies a continuation, which abandons the calls in progress. If that means leaving
// or entering a dynamic-wind, the library runs the thunks and then applies the continuation again.
func (f *frame) continueWith(i *instruction, k *continuation, args []value.Value) (*frame, *instruction) {
	m := f.machine
	if err := m.meter.Step(); err != nil {
		return f.fail(i, err)
	}
	if delayed := slices.IndexFunc(args, value.Is[*value.Thunk]); delayed >= 0 {
		return f, forceArgument(i, k, slices.Clone(args), delayed)
	}
	if !value.Eq(k.dynamic.Winds, m.runtime.Dynamic.Winds) {
		return f.apply(i, m.runtime.Builtin(core.Rewind), value.Of(k), k.dynamic.Winds, value.List(args...))
	}
	m.rest, m.runtime.Dynamic, m.batch = k.rest, k.dynamic, 1
	return m.refill(core.Results(args))
}

// forceArgument gives code that forces one argument of a continuation, and then applies that again.
func forceArgument(i *instruction, k *continuation, args []value.Value, position int) *instruction {
	again := &instruction{general: func(f *frame, _ *instruction) (*frame, *instruction) {
		forced := slices.Clone(args)
		forced[position] = f.slots[i.site.live]
		return f.continueWith(i, k, forced)
	}}
	return forcing(literal(args[position]), i.site.returning(), i.site.live, again)
}
