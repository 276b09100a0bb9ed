package machine

import (
	"cmp"
	"slices"

	"example.com/workbench/langs/logo/internal/value"
)

// An evaluator gives the value of an expression that calls none of the user's procedures.
type evaluator func() (Value, error)

// An operand is an input to a call. Most are constants or variables, and for those a look in a
// cell saves calling the evaluator. For the others the cell is always empty.
type operand struct {
	cell     *cell
	evaluate evaluator
}

func (o operand) get() (v Value, err error) {
	if v = o.cell.Value; !v.Exists() {
		v, err = o.evaluate()
	}
	return
}

func (m *Machine) pushAll(operands []operand) error {
	for _, o := range operands {
		v, err := o.get()
		if err != nil {
			return err
		}
		m.stack = append(m.stack, v)
	}
	return nil
}

func (c compiler) operands(call *node, inputs []*node) []operand {
	operands := make([]operand, len(inputs))
	for i, input := range inputs {
		operands[i] = c.operand(call, input)
	}
	return operands
}

func (c compiler) operand(call, input *node) operand {
	if _, isArray := input.value.Array(); input.kind == constantNode && !isArray && c.m.watcher == nil {
		return operand{cell: &cell{Value: input.value}}
	}
	o := operand{&c.m.vacant, c.direct(input, c.site(input, destination{use: pushed, consumer: call.name}), true)}
	if input.kind == variableNode && c.m.isPlain() {
		o.cell = input.symbol.variable
	} else if input.kind == callNode && input.inputs == nil && c.m.watcher == nil {
		o.cell = cmp.Or(input.symbol.builtIn().Cell, o.cell)
	}
	return o
}

// popped gives the operand for a value that an earlier step has pushed.
func (c compiler) popped() operand {
	m := c.m
	return operand{&m.vacant, func() (Value, error) {
		top := len(m.stack) - 1
		v := m.stack[top]
		m.stack = m.stack[:top]
		return v, nil
	}}
}

// isPlain reports whether a variable is always in its symbol's cell, and nobody need hear of its use.
func (m *Machine) isPlain() bool { return m.outermost == nil }

// direct compiles an expression to an evaluator. If a value is needed, giving none is an error.
func (c compiler) direct(n *node, at *site, needed bool) evaluator {
	var evaluate evaluator
	switch n.kind {
	case constantNode:
		evaluate = c.constant(n)
	case variableNode:
		evaluate = c.variable(n, at)
	case getterNode:
		evaluate = c.getter(n, at)
	case setterNode:
		evaluate = c.setter(n, at, c.operand(n, n.inputs[0]))
	default:
		evaluate = c.primitiveCall(n, at, needed)
	}
	if c.m.watcher != nil {
		return c.announcedDirect(at, evaluate)
	}
	return evaluate
}

func (c compiler) constant(n *node) evaluator {
	v := n.value
	// An array typed in an instruction is new each time. One that the program put there is itself.
	if array, ok := v.Array(); ok && n.span.Known() {
		return func() (Value, error) { return copyArrays(array).Value(), nil }
	}
	return func() (Value, error) { return v, nil }
}

// copyArrays copies an array and the arrays in it, however deep or circular they have been made.
func copyArrays(original *value.Array) *value.Array {
	copies := map[*value.Array]*value.Array{}
	var unfinished []*value.Array
	copyOf := func(array *value.Array) *value.Array {
		if copies[array] == nil {
			copies[array] = &value.Array{Items: slices.Clone(array.Items), Origin: array.Origin}
			unfinished = append(unfinished, copies[array])
		}
		return copies[array]
	}
	result := copyOf(original)
	for i := 0; i < len(unfinished); i++ {
		for j, item := range unfinished[i].Items {
			if inner, ok := item.Array(); ok {
				unfinished[i].Items[j] = copyOf(inner).Value()
			}
		}
	}
	return result
}

func (c compiler) variable(n *node, at *site) evaluator {
	m, symbol := c.m, n.symbol
	return func() (Value, error) {
		if v := m.lookUpAt(at, symbol); v.Exists() {
			return v, nil
		}
		return m.fail(at, m.noValue(at.name))
	}
}

func (c compiler) getter(n *node, at *site) evaluator {
	m, symbol := c.m, n.symbol
	variable := c.variable(n, at)
	return func() (Value, error) {
		if m.visit(at); m.Flag(m.allowGetSet) && m.Declared(symbol) {
			return variable()
		}
		return m.fail(at, m.unknownProcedure(at.name))
	}
}

func (c compiler) setter(n *node, at *site, input operand) evaluator {
	m, symbol := c.m, n.symbol
	return func() (Value, error) {
		if m.visit(at); !m.Flag(m.allowGetSet) || !m.Declared(symbol) {
			return value.Nothing, m.raise(at, m.unknownProcedure(at.name))
		}
		v, err := input.get()
		if err == nil {
			m.site = at
			err = m.Assign(symbol, v)
		}
		if err == nil && at.use == pushed {
			err = m.misuse(at, at, value.Nothing)
		}
		return value.Nothing, err
	}
}

// primitiveCall picks the cheapest way to call a primitive.
func (c compiler) primitiveCall(n *node, at *site, needed bool) evaluator {
	call := &primitiveCall{m: c.m, at: at, primitive: n.symbol.builtIn(), needed: needed}
	inputs := c.operands(n, n.inputs)
	if c.m.watcher != nil {
		return call.general(inputs)
	}
	if special := c.specialised(n, call, inputs); special != nil {
		return special
	}
	switch p := call.primitive; {
	case len(inputs) == 0 && p.None != nil:
		return call.none()
	case len(inputs) == 1 && p.One != nil:
		return call.one(inputs[0])
	case len(inputs) == 2 && p.Two != nil:
		return call.two(inputs[0], inputs[1])
	}
	return call.general(inputs)
}
