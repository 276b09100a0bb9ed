package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/value"
)

// A combination is a call or a let, as far as its operands go.
type combination struct {
	form     core.Expr
	operands []core.Expr
	// strict marks a form that the user did not write, and no strategy changes.
	strict bool
	// operators counts the values that the stack holds below the operands: one, or none for a let.
	operators int
}

func callOf(call *core.Call) combination { return combination{call, call.Operands, call.Strict, 1} }
func letOf(let *core.Let) combination    { return combination{let, let.Values, let.Strict, 0} }

// passing decides how the operand at index is passed. callee is the zero Value for a let.
func (m *machine) passing(c *combination, index int, callee value.Value) core.Passing {
	chosen := m.at(c.operands[index])
	switch {
	case chosen.Passing == core.ByValue || c.strict || !acceptsThunks(callee):
		return core.ByValue
	case chosen.StrictCons && value.Is[*core.Primitive](callee): // the one kind left is that of cons and list
		return core.ByValue
	case !chosen.Passing.Lazy() && !hasOwnParameter(c, index, callee):
		return core.ByValue
	}
	return chosen.Passing
}

// rightToLeft decides the order in which operands are evaluated.
func (m *machine) rightToLeft(c *combination) bool {
	return m.at(c.form).RightToLeft && !c.strict && isUsers(c.form)
}

// evalCall starts on a call. Whatever the order of the operands, the operator comes first.
func (m *machine) evalCall(call *core.Call) error {
	operator, err := m.awaitQuickly(call.Operator, progress{})
	if operator.IsZero() {
		return err
	}
	m.stack.hold(operator)
	return m.continueCall(call, 0)
}

// continueCall goes on with a call. The stack holds its operator, and the operands found so far.
func (m *machine) continueCall(call *core.Call, found int) error {
	if done, err := m.gather(callOf(call), found); !done {
		return err
	}
	values := m.stack.release(1 + len(call.Operands))
	if m.mayBeDeep() {
		m.notePassing(call, values[0], values[1:])
	}
	return m.apply(values[0], values[1:])
}

// continueLet goes on with a let, in just the way of the call that it stands for.
func (m *machine) continueLet(let *core.Let, found int) error {
	if done, err := m.gather(letOf(let), found); !done {
		return err
	}
	m.enter(always(m.frame), describe.LetOwner, let.Vars, m.stack.release(len(let.Values)))
	return m.evaluate(let.Body)
}

// gather deals with the operands not yet found, until it has to await one. When it is done, the
// stack holds what is passed for each, in the order of the text.
func (m *machine) gather(c combination, found int) (done bool, err error) {
	var callee value.Value
	if c.operators > 0 {
		callee = m.stack.heldUnder(found)
	}
	backwards := m.rightToLeft(&c)
	for ; found < len(c.operands); found++ {
		index := c.indexOf(found, backwards)
		v, err := m.pass(c.operands[index], m.passing(&c, index, callee), progress{held: int32(c.operators + found)})
		if v.IsZero() {
			return false, err
		}
		m.stack.hold(v)
	}
	if backwards {
		m.stack.reverseHeld(found)
	}
	return true, nil
}

// indexOf gives the index of the operand that comes after turn others.
func (c *combination) indexOf(turn int, backwards bool) int {
	if backwards {
		return len(c.operands) - 1 - turn
	}
	return turn
}

// pass gives what is passed for an operand, or else the zero Value, and awaits it.
func (m *machine) pass(operand core.Expr, how core.Passing, at progress) (value.Value, error) {
	switch how {
	case core.ByNeed, core.ByName, core.ByAlgolName:
		return m.delay(operand, how), nil
	case core.ByReference, core.ByValueResult:
		if form := m.placeOf(operand, m.frame, how); form.isPlace {
			return value.Value{}, m.await(form, at)
		}
	}
	return m.awaitQuickly(operand, at)
}

// acceptsThunks is false of a procedure that would force all its operands at once anyway.
func acceptsThunks(procedure value.Value) bool {
	if primitive, ok := value.As[*core.Primitive](procedure); ok {
		return primitive.Forces == core.Nothing
	}
	return !value.Is[*continuation](procedure)
}

// hasOwnParameter reports whether the program passes an operand to one of its own procedures, which
// has a parameter just for that operand.
func hasOwnParameter(c *combination, index int, callee value.Value) bool {
	procedure, _ := value.As[*closure](callee)
	if cases, ok := value.As[*core.CaseLambda](callee); ok {
		procedure, _ = cases.Select(len(c.operands)).(*closure)
	}
	if procedure == nil || !isUsers(c.form) || isNamedLet(c.form) {
		return false
	}
	lambda := procedure.lambda
	return lambda.Origin == core.User && lambda.Accepts(len(c.operands)) && index < lambda.Required+lambda.Optional
}
