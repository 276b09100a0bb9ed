package machine

// This file holds short cuts through call.go and return.go, for the commonest calls of a plain run.
// Like special.go it exists only for speed: each takes the long way if anything is out of the ordinary.

// A quickCall evaluates the last inputs of a call and enters a procedure. The very last input never
// goes on the stack.
type quickCall struct {
	m      *Machine
	at     *site
	symbol *Symbol
	count  int
	others []operand
	last   operand
}

func (c *quickCall) run() (*step, error) {
	if len(c.others) > 0 {
		if err := c.m.pushAll(c.others); err != nil {
			return nil, err
		}
	}
	v, err := c.last.get()
	if err != nil {
		return nil, err
	}
	m, at, p := c.m, c.at, c.symbol.procedure
	f, base := m.top, len(m.stack)-(c.count-1)
	switch {
	case p == nil || p.Min != c.count || p.Max != c.count || p.Macro || c.symbol.standIn != nil:
		return c.theLongWay(v)
	case !at.use.isTail():
		if f = f.above; f == nil || m.depth >= m.maxDepth {
			return c.theLongWay(v)
		}
		f.procedure, f.site, f.then, f.tailCall = p, at, at, nil
		f.outer.mark, f.scoped, f.base, f.expansions = m.scope.mark, true, int32(base), 0
		m.top, m.depth, m.scope.mark = f, m.depth+1, m.bindings.Mark()
	case f.procedure == nil || f == m.floor || at.use == maybeOutput || f.tailCall != nil && f.tailCall.use != at.use:
		return c.theLongWay(v)
	default:
		f.procedure, f.tailCall = p, at
	}
	for i := range c.count - 1 {
		m.bindings.Bind(m.scope.mark, p.required[i].variable, m.stack[base+i])
	}
	m.bindings.Bind(m.scope.mark, p.required[c.count-1].variable, v)
	m.stack = m.stack[:f.base]
	return p.entry, nil
}

func (c *quickCall) theLongWay(last Value) (*step, error) {
	c.m.stack = append(c.m.stack, last)
	return c.m.invoke(c.at, c.symbol, c.count)
}

// quickOutput gives the step for the input to output.
//
//go:noinline
func (m *Machine) quickOutput(evaluate evaluator, at *site) *step {
	return newStep(func() (*step, error) {
		v, err := evaluate()
		if err != nil {
			return nil, err
		}
		f := m.top
		if f.procedure == nil || f == m.floor || f.then.use != pushed || !v.Exists() || f.tailCall != nil && f.tailCall.use != output {
			return m.resume(at, at, v)
		}
		m.stack = append(m.stack[:f.base], v)
		m.bindings.Unwind(m.scope.mark)
		m.top, m.depth, m.scope.mark = f.below, m.depth-1, f.outer.mark
		return f.then.next, nil
	})
}

// quickPush gives the step that evaluates an input and goes straight on with the next, which is a
// call of a procedure.
//
//go:noinline
func (m *Machine) quickPush(x operand, next *step) *step {
	return newStep(func() (*step, error) {
		v, err := x.get()
		if err != nil {
			return nil, err
		}
		m.stack = append(m.stack, v)
		return next.run()
	})
}
