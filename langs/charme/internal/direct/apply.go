package direct

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/value"
)

// apply applies a procedure, in tail position. args may lie just above the top of the stack, so
// they must be used before anything else is held there.
func (m *machine) apply(operator value.Value, args []value.Value) error {
	switch procedure := operator.Object().(type) {
	case *core.Primitive:
		return m.applyPrimitive(procedure, args)
	case *closure:
		return m.applyClosure(procedure, args)
	case *core.CaseLambda:
		if clause, ok := procedure.Select(len(args)).(*closure); ok {
			return m.applyClosure(clause, args)
		}
		return m.runtime.WrongCount(procedure, args)
	case *continuation:
		return m.applyContinuation(procedure, args)
	}
	return m.runtime.NotProcedure(operator)
}

// applyBuiltin hands work to a procedure of the library that is written in Scheme.
func (m *machine) applyBuiltin(name string, args ...value.Value) error {
	return m.apply(m.runtime.Builtin(name), args)
}

// applyClosure binds the parameters in a new frame, and evaluates the body there.
func (m *machine) applyClosure(procedure *closure, args []value.Value) error {
	lambda := procedure.lambda
	if !lambda.Accepts(len(args)) {
		return m.runtime.WrongCount(procedure, args)
	}
	from, fromFrame, caller := m.call, m.frame, m.callersFrame()
	copyingBack := m.copyIn(lambda, args)
	if err := m.beginCall(procedure, caller); err != nil {
		return err
	}
	m.enter(m.parentsOf(procedure, caller), describe.OwnerOfCall(lambda), lambda.Params, parameterValues(lambda, args))
	if copyingBack != nil {
		copyingBack.frame = m.frame
	}
	if m.observed {
		m.reportCall(from, fromFrame, procedure, args)
	}
	return m.evaluate(lambda.Body)
}

// parameterValues gives one value for each parameter, optional and rest parameters included.
func parameterValues(lambda *core.Lambda, args []value.Value) []value.Value {
	named := lambda.Required + lambda.Optional
	if len(args) == named && !lambda.Rest {
		return args
	}
	given := min(len(args), named)
	values := append(make([]value.Value, 0, len(lambda.Params)), args[:given]...)
	for len(values) < named {
		values = append(values, value.Default)
	}
	if lambda.Rest {
		values = append(values, value.List(args[given:]...))
	}
	return values
}

func (m *machine) applyPrimitive(primitive *core.Primitive, args []value.Value) error {
	switch {
	case !primitive.Accepts(len(args)):
		return m.runtime.WrongCount(primitive, args)
	case !m.ready(primitive, args):
		return m.applyBuiltin(core.ForceAndApply, value.Of(primitive), value.List(args...))
	case primitive.Control != core.Plain:
		return m.applyControl(primitive, args)
	}
	if m.mayBeDeep() && primitive.Forces != core.Nothing {
		for i := range args {
			args[i] = unpassed(args[i])
		}
	}
	given := args
	if m.observed {
		given = slices.Clone(args)
	}
	result, err := primitive.Fn(m.runtime, args)
	if err != nil {
		return m.runtime.PrimitiveFailed(primitive, args, err)
	}
	if m.observed {
		m.reportPrimitive(primitive, given, result)
	}
	return m.force(result)
}

// ready reports whether args are free of the thunks that a primitive cannot work with.
func (m *machine) ready(primitive *core.Primitive, args []value.Value) bool {
	return !m.strategy.Lazy() || primitive.Ready(args)
}

// applyControl applies one of the primitives that need the machine: call/cc, apply and eval.
func (m *machine) applyControl(primitive *core.Primitive, args []value.Value) error {
	if m.observed {
		m.reportPrimitive(primitive, args, value.Value{})
	}
	switch primitive.Control {
	case core.CallCC:
		here := &continuation{m.stack.capture(), m.runtime.Dynamic}
		return m.apply(args[0], []value.Value{value.Of(here)})
	case core.Apply:
		return m.applyToList(primitive, args)
	}
	expanded, err := primitive.Fn(m.runtime, args)
	if err != nil {
		return m.runtime.PrimitiveFailed(primitive, args, err)
	}
	m.frame = m.topLevel
	return m.evaluate(expanded.Object().(core.Expr))
}

// applyToList is the primitive apply. It loops because (apply apply …) can go on without end.
func (m *machine) applyToList(apply *core.Primitive, args []value.Value) error {
	for {
		spread, err := core.Spread(nil, args)
		if err != nil {
			return m.runtime.PrimitiveFailed(apply, args, err)
		}
		if !value.Eq(args[0], value.Of(apply)) || !apply.Accepts(len(spread)) || !m.ready(apply, spread) {
			return m.apply(args[0], spread)
		}
		if err := m.meter.Step(); err != nil {
			return err
		}
		args = spread
	}
}

// applyContinuation abandons the stack for one that was captured. If dynamic-winds lie between
// the two, the library runs their thunks first and then applies the continuation again.
func (m *machine) applyContinuation(target *continuation, args []value.Value) error {
	if winds := target.dynamic.Winds; !value.Eq(winds, m.runtime.Dynamic.Winds) {
		if m.observed && isUsers(m.form) {
			m.watcher.rewinding = target
		}
		return m.applyBuiltin(core.Rewind, value.Of(target), winds, value.List(args...))
	}
	result := core.Results(args)
	m.stack.restore(target.stack)
	if m.observed {
		m.reportJump(target, result)
	}
	m.runtime.Dynamic, m.call = target.dynamic, m.stack.top().call
	return m.force(result)
}
