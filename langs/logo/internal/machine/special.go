package machine

import "example.com/workbench/langs/logo/internal/value"

// This file holds the evaluators that exist only for speed. Without it programs run the same.

// specialised gives a faster evaluator for a call, or nil if there is none.
func (c compiler) specialised(n *node, call *primitiveCall, inputs []operand) evaluator {
	if len(inputs) == 1 && call.primitive.Role == Selector && inputs[0].cell != &c.m.vacant {
		return selection(call.primitive.One, inputs[0].cell, call.one(inputs[0]))
	}
	if len(inputs) != 2 {
		return nil
	}
	switch role := call.primitive.Role; role {
	case Make, LocalMake:
		name := n.inputs[0].value
		if !name.IsWord() || call.needed || !c.m.isPlain() {
			return nil
		}
		if symbol := c.m.Variable(name.Text()); symbol.onAssign == nil {
			return c.m.assignment(symbol, inputs[1], role == LocalMake)
		}
	case Sum, Difference, Product, Remainder, Less, Greater, Equal:
		usual := call.onSmallInts(inputs[0], inputs[1])
		if x, y := inputs[0].cell, inputs[1].cell; x != &c.m.vacant && y != &c.m.vacant {
			return onCells(role, x, y, usual)
		}
		return c.withFormula(n, usual)
	}
	return nil
}

// selection applies a [Selector] to a variable or a constant. If that fails, the usual way says why.
//
//go:noinline
func selection(do func(Value) (Value, error), x *cell, usual evaluator) evaluator {
	return func() (Value, error) {
		if x.Value.Exists() {
			if v, err := do(x.Value); err == nil {
				return v, nil
			}
		}
		return usual()
	}
}

// onCells is onSmallInts for two variables or constants, which need no evaluating.
//
//go:noinline
func onCells(role Role, x, y *cell, usual evaluator) evaluator {
	return func() (Value, error) {
		if i, j, ok := value.SmallInts(x.Value, y.Value); ok && fitIn32Bits(i, j) {
			switch role {
			case Equal:
				return value.Bool(i == j), nil
			case Less:
				return value.Bool(i < j), nil
			case Greater:
				return value.Bool(i > j), nil
			case Sum:
				return value.Int(i + j), nil
			case Difference:
				return value.Int(i - j), nil
			case Product:
				return value.Int(i * j), nil
			}
		}
		return usual()
	}
}

// twoOnStack is for a call such as fput first :l rest :l, which waits for a procedure.
//
//go:noinline
func (c *primitiveCall) twoOnStack(late []operand) evaluator {
	m, do := c.m, c.primitive.Two
	return func() (Value, error) {
		if len(late) > 0 {
			if err := m.pushAll(late); err != nil {
				return value.Nothing, err
			}
		}
		base := len(m.stack) - 2
		a, b := m.stack[base], m.stack[base+1]
		m.stack, m.site = m.stack[:base], c.at
		v, err := do(a, b)
		if err != nil {
			return c.settle(err, a, b)
		}
		return v, nil
	}
}

// assignment is make or localmake with a quoted name, which need not be looked up each time.
//
//go:noinline
func (m *Machine) assignment(symbol *Symbol, x operand, local bool) evaluator {
	variable := symbol.variable
	return func() (Value, error) {
		v, err := x.get()
		switch {
		case err != nil:
		case local:
			m.Bind(symbol, v)
		default:
			variable.Value, variable.Bound = v, true
		}
		return value.Nothing, err
	}
}

// onSmallInts does the commonest arithmetic without calling the primitive.
//
//go:noinline
func (c *primitiveCall) onSmallInts(x, y operand) evaluator {
	role, do := c.primitive.Role, c.primitive.Two
	return func() (Value, error) {
		a, err := x.get()
		if err != nil {
			return a, err
		}
		b, err := y.get()
		if err != nil {
			return b, err
		}
		if i, j, ok := value.SmallInts(a, b); ok && fitIn32Bits(i, j) {
			switch role {
			case Equal:
				return value.Bool(i == j), nil
			case Less:
				return value.Bool(i < j), nil
			case Greater:
				return value.Bool(i > j), nil
			case Sum:
				return value.Int(i + j), nil
			case Difference:
				return value.Int(i - j), nil
			case Product:
				return value.Int(i * j), nil
			case Remainder:
				if j > 0 {
					return value.Int(int64(int32(i) % int32(j))), nil
				}
			}
		}
		v, err := do(a, b)
		if err != nil {
			return c.settle(err, a, b)
		}
		return v, nil
	}
}

func (b Block) isOneEvaluator() bool {
	return b.first.whole != nil && b.first.expires == b.m.generation && b.m.watcher == nil
}

// spin makes rounds of [Block.Repeat] in a single step, for as long as the block stays one
// evaluator. It gives the number of rounds now done.
func (b Block) spin(done, rounds int64, counter *cell) (int64, error) {
	m := b.m
	_, err := m.execute(newStep(func() (*step, error) {
		for done < rounds && b.isOneEvaluator() {
			done++
			counter.Value = value.Int(done)
			v, err := b.first.whole()
			if v.Exists() && err == nil {
				err = Unused(v)
			} else if err == nil && m.meter.Tick() {
				err = m.poll(b.first)
			}
			if err != nil {
				return nil, err
			}
		}
		return m.finish, nil
	}))
	return done, err
}
