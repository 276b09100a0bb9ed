package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// speculation is a delayed operand such as (- n 1). If n is already a small integer, the sum can
// neither fail nor have an effect, and working it out at once is cheaper than making the thunk.
// Only a program that redefines + or - while such an operand is waiting can tell.
type speculation struct {
	unchanged *core.Guard
	variable  address
	k         int64
	thunk     *makeThunk
}

// speculate gives nil for an operand of any other shape.
func (s scope) speculate(form core.Expr, thunk *makeThunk) node {
	sum, ok := s.asIncrement(form)
	if !ok || sum.by != nil {
		return nil
	}
	return &speculation{sum.unchanged, sum.variable.address, sum.k, thunk}
}

func (n *speculation) eval(f *frame) value.Value {
	if a, ok := n.variable.place(f).Resolved().Int(); ok && hasHeadroom(a) && n.unchanged.Holds {
		return value.Int(a + n.k)
	}
	return n.thunk.eval(f)
}

// A halfOfPair is the delayed operand (car x) or (cdr x), which is most of what a lazy program delays.
// It cannot be worked out early, as the pair may yet change, but it can often be forced without a
// frame, or need no thunk.
type halfOfPair struct {
	unchanged *core.Guard
	cdr       bool
}

// asHalfOfPair gives nil for an operand of any other shape.
func (s scope) asHalfOfPair(form core.Expr) *halfOfPair {
	call, key, _ := s.asPrimitiveCall(form)
	if key != (signature{"car", 1}) && key != (signature{"cdr", 1}) || s.unboxed(call.Operands[0]) == nil {
		return nil
	}
	return &halfOfPair{guardOf(call), key.name == "cdr"}
}

// of gives the half of x, or none if that takes any forcing.
func (h *halfOfPair) of(x value.Value) value.Value {
	pair, ok := x.Resolved().Pair()
	if !ok || !h.unchanged.Holds {
		return none()
	}
	half := pair.Car
	if h.cdr {
		half = pair.Cdr
	}
	if half = half.Resolved(); value.Is[*value.Thunk](half) {
		return none()
	}
	return half
}

// hasten makes a call evaluate a [halfOfPair] at once, if the first thing that its known callee
// does is to force it. The guard of the call then covers the primitives that this relies on.
func (n *fixedCall) hasten(strategy core.Strategy) {
	lambda := n.known.Lambda()
	if n.strict == nil || strategy.Passing != core.ByNeed || strategy.RightToLeft {
		return
	}
	variable, reliedOn := firstForced(lambda.Body)
	position := slices.Index(lambda.Params, variable)
	if position < 0 || variable.Assigned {
		return
	}
	if thunk, ok := n.args[position].node.(*makeThunk); !ok || thunk.half == nil {
		return
	}
	n.args[position] = n.strict.force().(*call).operands[1+position]
	for _, global := range reliedOn {
		n.unchanged = n.unchanged.And(global.Unchanged())
	}
}

// firstForced gives the variable that an expression forces before it does anything else, or nil.
// The answer holds for as long as the primitives in reliedOn are not redefined.
func firstForced(form core.Expr) (variable *core.Var, reliedOn []*core.Global) {
	for {
		switch part := form.(type) {
		case *core.Local:
			return part.Var, reliedOn
		case *core.If:
			form = part.Test
		case *core.Or:
			form = part.First
		case *core.Call:
			global, primitive := knownPrimitive(part)
			first := slices.IndexFunc(part.Operands, func(operand core.Expr) bool {
				_, literal := operand.(*core.Constant)
				return !literal
			})
			if primitive == nil || primitive.Forces == core.Nothing || first < 0 {
				return nil, nil
			}
			form, reliedOn = part.Operands[first], append(reliedOn, global)
		default:
			return nil, nil
		}
	}
}
