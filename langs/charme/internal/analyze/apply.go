package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// call is [frame.apply] for the few calls that the evaluator makes of its own accord.
func (f *frame) call(from *site, operator value.Value, args ...value.Value) value.Value {
	return f.apply(from, operator, args)
}

// apply applies any procedure from a site in f. This is the general case; call_fixed.go has the
// short cuts. args may be what was just popped off the machine's stack, so each case is done with
// it before running any code.
func (f *frame) apply(from *site, operator value.Value, args []value.Value) value.Value {
	m := f.machine
	switch procedure := operator.Object().(type) {
	case *closure:
		return f.enter(from, procedure, args)
	case *core.Primitive:
		return f.applyPrimitive(from, procedure, args)
	case *continuation:
		return f.continueWith(from, procedure, args)
	case *core.CaseLambda:
		if clause, ok := procedure.Select(len(args)).(*closure); ok {
			return f.enter(from, clause, args)
		}
		return f.fail(from, m.runtime.WrongCount(procedure, args))
	}
	return f.fail(from, m.runtime.NotProcedure(operator))
}

// enter calls a closure.
func (f *frame) enter(from *site, callee *closure, args []value.Value) value.Value {
	m, procedure := f.machine, callee.procedure
	if len(args) != procedure.arity && !procedure.lambda.Accepts(len(args)) {
		return f.fail(from, m.runtime.WrongCount(callee, args))
	}
	g := from.target(f)
	if pollDue := m.meter.Tick(); pollDue || g == nil {
		var err error
		if g, err = f.frameFor(from, pollDue); err != nil {
			return f.fail(from, err)
		}
		if g == nil {
			return f.suspend(from, request{procedure: value.Of(callee), args: slices.Clone(args)})
		}
	}
	g.closure, g.caller = callee, from.blame(f)
	procedure.bind(g, 0, args)
	if from.tail {
		f.pending = procedure
		return none()
	}
	if v := procedure.body.last(g).eval(g); !v.IsZero() {
		return v
	}
	return f.await(g, from)
}

// frameFor gives the frame for a call from f, or nil if the calls in progress must move to the
// heap first.
func (f *frame) frameFor(from *site, pollDue bool) (*frame, error) {
	m := f.machine
	if pollDue {
		sweep, err := m.poll()
		if err != nil {
			return nil, err
		}
		if sweep {
			m.unwind.sweep = true
			return nil, nil
		}
	}
	if from.tail {
		return f, nil
	}
	return m.makeRoom(f)
}

// applyPrimitive applies any primitive to arguments that may be wrong in number, or thunks.
func (f *frame) applyPrimitive(from *site, primitive *core.Primitive, args []value.Value) value.Value {
	runtime := f.machine.runtime
	switch {
	case !primitive.Accepts(len(args)):
		return f.fail(from, runtime.WrongCount(primitive, args))
	case runtime.Strategy.Lazy() && !primitive.Ready(args):
		list := value.List(args...)
		return f.call(from, runtime.Builtin(core.ForceAndApply), value.Of(primitive), list)
	case primitive.Control == core.Apply:
		return f.spread(from, primitive, args)
	case primitive.Control == core.CallCC:
		return f.suspend(from, request{procedure: args[0], capture: true})
	}
	result := f.runPrimitive(from, primitive, args)
	if result.IsZero() {
		return result
	}
	if primitive.Control == core.Eval {
		form, _ := value.As[core.Expr](result)
		return f.call(from, f.machine.evaluator.prepare(form))
	}
	return f.force(from, result)
}

// runPrimitive calls a primitive's function on arguments that are known to be ready for it.
func (f *frame) runPrimitive(from *site, primitive *core.Primitive, args []value.Value) value.Value {
	m := f.machine
	m.primitiveCaller = from.blame(f)
	result, err := primitive.Fn(m.runtime, args)
	if err != nil {
		return f.fail(from, m.runtime.PrimitiveFailed(primitive, args, err))
	}
	return result
}

// spread finishes `apply`. Applying apply to itself would recurse in Go as deep as lists nest, and
// on a circular one for ever, so that case counts as a step and goes by way of the heap.
func (f *frame) spread(from *site, apply *core.Primitive, args []value.Value) value.Value {
	m := f.machine
	operator := args[0]
	spread, err := core.Spread(args[len(args):], args)
	if err != nil {
		return f.fail(from, m.runtime.PrimitiveFailed(apply, args, err))
	}
	if primitive, ok := value.As[*core.Primitive](operator); ok && primitive.Control == core.Apply {
		if err := m.meter.Step(); err != nil {
			return f.fail(from, err)
		}
		return f.suspend(from, request{procedure: operator, args: slices.Clone(spread)})
	}
	return f.apply(from, operator, spread)
}
