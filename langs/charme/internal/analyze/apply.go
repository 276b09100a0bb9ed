package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// call is the action of a call, whose arguments are in the slots after the live ones. A call has no
// opcode until it has been linked.
func (f *frame) call(i *instruction) (*frame, *instruction) {
	operator, args := f.read(&i.x), f.slots[i.site.live:][:i.k]
	if primitive, ok := value.As[*core.Primitive](operator); ok && f.machine.isPlain(primitive, len(args)) {
		return f.runPrimitive(i, primitive, args)
	}
	if callee, ok := value.As[*closure](operator); ok {
		i.link(callee)
	}
	return f.apply(i, operator, args...)
}

// link gives a call the opcode that suits its callee, once that has been analysed. A tail call
// gets one only if its arguments are already at the start of the frame.
func (i *instruction) link(callee *closure) {
	p, known := callee.procedure, i.x.literal
	switch {
	case p.arity != int(i.k) || !p.analysed || i.site.tail && i.site.live > 0:
		return
	case i.site.tail && known:
		i.op = opTailCallKnown
	case i.site.tail:
		i.op = opTailCall
	case known:
		i.op = opCallKnown
	default:
		i.op = opCall
	}
	if known {
		i.callee, i.other, i.room = callee, p.entry, int(i.site.live)+p.size
	}
}

// isPlain reports whether applying a primitive takes no more than calling its function.
func (m *machine) isPlain(primitive *core.Primitive, count int) bool {
	return primitive.Control == core.Plain && primitive.Accepts(count) && !m.runtime.Strategy.Lazy()
}

// apply applies any procedure on behalf of an instruction, whose result that gives. The arguments
// may be in slots that the call overwrites.
func (f *frame) apply(i *instruction, operator value.Value, args ...value.Value) (*frame, *instruction) {
	m := f.machine
	for {
		switch procedure := operator.Object().(type) {
		case *closure:
			return f.enter(i, procedure, args)
		case *continuation:
			return f.continueWith(i, procedure, args)
		case *core.CaseLambda:
			if clause, ok := procedure.Select(len(args)).(*closure); ok {
				return f.enter(i, clause, args)
			}
			return f.fail(i, m.runtime.WrongCount(procedure, args))
		case *core.Primitive:
			switch {
			case !procedure.Accepts(len(args)):
				return f.fail(i, m.runtime.WrongCount(procedure, args))
			case m.runtime.Strategy.Lazy() && !procedure.Ready(args):
				operator, args = m.runtime.Builtin(core.ForceAndApply), []value.Value{operator, value.List(args...)}
			case procedure.Control == core.Apply:
				spread, err := m.spread(procedure, args)
				if err != nil {
					return f.fail(i, err)
				}
				operator, args = args[0], spread
			case procedure.Control == core.CallCC:
				m.spill(f, i)
				operator, args[0] = args[0], value.Of(&continuation{m.rest.share(), m.runtime.Dynamic})
				f, i = m.start(i.site.blame(f)), &m.entry
			default:
				return f.runPrimitive(i, procedure, args)
			}
		default:
			return f.fail(i, m.runtime.NotProcedure(operator))
		}
	}
}

// spread gives the arguments that `apply` passes on. Applying apply to itself can go on for ever,
// so that counts as a step.
func (m *machine) spread(apply *core.Primitive, args []value.Value) ([]value.Value, error) {
	if again, ok := value.As[*core.Primitive](args[0]); ok && again.Control == core.Apply {
		if err := m.meter.Step(); err != nil {
			return nil, err
		}
	}
	spread, err := core.Spread(args[len(args):], args)
	if err != nil {
		return nil, m.runtime.PrimitiveFailed(apply, args, err)
	}
	return spread, nil
}

// enter calls a closure.
func (f *frame) enter(i *instruction, callee *closure, args []value.Value) (*frame, *instruction) {
	m, procedure := f.machine, callee.procedure
	if len(args) != procedure.arity && !procedure.lambda.Accepts(len(args)) {
		return f.fail(i, m.runtime.WrongCount(callee, args))
	}
	sweep, err := m.step()
	if err == nil && !i.site.tail && f.depth() >= m.meter.MaxDepth() {
		err = m.meter.TooDeep()
	}
	if err != nil {
		return f.fail(i, err)
	}
	g, slots, from, caller := f.next, f.slots[i.site.live:], i, i.site.blame(f)
	if i.site.tail {
		g, slots, from = f, f.slots, f.from
	}
	if sweep || g == nil || len(slots) < procedure.size {
		args = slices.Clone(args)
		if m.spill(f, i); sweep {
			m.sweep()
		} else {
			m.reserve(min(len(m.slots)+1, mostSlots))
		}
		m.reserve(procedure.size)
		g, slots, from = m.start(caller), m.slots, &m.underflow
	}
	g.slots, g.closure, g.caller, g.from = slots, callee, caller, from
	procedure.bind(slots, args)
	return g, procedure.entry
}

// runPrimitive calls a primitive's function on arguments that are known to be ready for it.
func (f *frame) runPrimitive(i *instruction, primitive *core.Primitive, args []value.Value) (*frame, *instruction) {
	m := f.machine
	m.primitiveCaller = i.site.blame(f)
	result, err := primitive.Fn(m.runtime, args)
	switch {
	case err != nil:
		return f.fail(i, m.runtime.PrimitiveFailed(primitive, args, err))
	case primitive.Control == core.Eval:
		form, _ := value.As[core.Expr](result)
		return f.enter(i, m.evaluator.prepare(form), nil)
	case value.Is[*value.Thunk](result):
		return f, forcing(literal(result), i.site, i.into, i.next)
	}
	return f.finish(i, result)
}
