package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// An increment is (+ x k), (- x k) or (+ x y), where k is a small integer and the variables are not
// boxed. On small integers it can neither fail nor have an effect, so it may be worked out early.
type increment struct {
	unchanged *core.Guard
	variable  *binding
	k         int64
	by        *binding // y, or nil
}

// asIncrement recognises the form for [advance] and [speculation].
func (s scope) asIncrement(form core.Expr) (sum increment, ok bool) {
	call, key, _ := s.asPrimitiveCall(form)
	if key != (signature{"+", 2}) && key != (signature{"-", 2}) {
		return sum, false
	}
	sum = increment{unchanged: guardOf(call), variable: s.unboxed(call.Operands[0])}
	if literal, isLiteral := call.Operands[1].(*core.Constant); isLiteral {
		if sum.k, ok = smallConstant(constantOperand(literal.Value)); key.name == "-" {
			sum.k = -sum.k
		}
	} else {
		sum.by = s.unboxed(call.Operands[1])
		ok = sum.by != nil && key.name == "+"
	}
	return sum, ok && sum.variable != nil
}

// advance is a jump that does nothing but increment one or two parameters, as in most do loops.
type advance struct {
	unchanged *core.Guard
	first     counter
	second    *counter
	loop      *loop
	// general is the same jump, for when a sum is not of small integers or a poll is due.
	general *code
}

// A counter is a parameter in a near slot. It goes up by k or, if that is zero, by the slot by.
type counter struct {
	slot, by slot
	k        int64
}

// compileAdvance gives general itself unless each operand that changes is an increment of its parameter.
func (s scope) compileAdvance(form *core.Call, changed []int, l *loop, general *code) *code {
	if len(changed) == 0 || len(changed) > 2 || s.lazy() || s.live > nearSlots {
		return general
	}
	n := &advance{loop: l, general: general}
	for turn, i := range changed {
		sum, ok := s.asIncrement(form.Operands[i])
		if sum.by != nil && sum.by.variable == l.lambda.Params[i] {
			sum.variable, sum.by = sum.by, sum.variable
		}
		if !ok || sum.variable.variable != l.lambda.Params[i] || sum.by == nil && sum.k == 0 || sum.by != nil && sum.by.captured {
			return general
		}
		c := counter{slot: sum.variable.slot, k: sum.k}
		if sum.by != nil {
			c.by = sum.by.slot
		}
		if turn == 0 {
			n.first, n.unchanged = c, sum.unchanged
		} else {
			n.second, n.unchanged = &c, n.unchanged.And(sum.unchanged)
		}
	}
	return &code{statement: n}
}

func (c *counter) in(f *frame) *value.Value { return &f.near[c.slot&(nearSlots-1)] }

// step gives what is to be added, if that is a small integer.
func (c *counter) step(f *frame) (int64, bool) {
	if c.k != 0 {
		return c.k, true
	}
	return f.near[c.by&(nearSlots-1)].Int()
}

func (n *advance) run(f *frame) *code {
	a, small := n.first.in(f).Int()
	k, smallStep := n.first.step(f)
	if !small || !smallStep || !sumFits(a, k) || !n.unchanged.Holds {
		return n.general
	}
	if n.second != nil {
		b, small := n.second.in(f).Int()
		k, smallStep := n.second.step(f)
		if !small || !smallStep || !sumFits(b, k) || f.meter.Tick() {
			return n.general
		}
		n.second.in(f).SetInt(b + k)
	} else if f.meter.Tick() {
		return n.general
	}
	n.first.in(f).SetInt(a + k)
	return &n.loop.body
}
