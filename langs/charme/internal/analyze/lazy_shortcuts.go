package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// speculate may give the instruction that makes a thunk a short cut, for an operand such as (- n 1).
// If n is already a small integer, the sum can neither fail nor have an effect, and working it out
// at once is cheaper. Only a program that redefines + or - while such an operand is waiting can tell.
func (s scope) speculate(form core.Expr, i *instruction) *instruction {
	call, key := asPrimitiveCall(form)
	if key != (signature{"+", 2}) && key != (signature{"-", 2}) {
		return i
	}
	a := arguments{forms: call.Operands, delayed: true}
	x, isAtom := s.atom(a, 0)
	y, _ := s.atom(a, 1)
	k, isConstant := y.smallConstant()
	if !isAtom || !isConstant {
		return i
	}
	s.relyOnOperator(call)
	if i.op, i.x, i.k = opAddConstant, x, k; key.name == "-" {
		i.k = -k
	}
	makeThunk := i.general
	i.general = func(f *frame, i *instruction) (*frame, *instruction) {
		if n, ok := f.read(&i.x).Resolved().Int(); ok && hasHeadroom(n) {
			return f.finish(i, value.Int(n+i.k))
		}
		return makeThunk(f, i)
	}
	return i
}

// hasten makes a call evaluate (car x) or (cdr x) at once, if the first thing that its known callee
// does is to force it. Those are most of what a lazy program delays.
func (s scope) hasten(a arguments, operator value.Value) arguments {
	callee, ok := value.As[*closure](operator)
	if !ok || callee.procedure.arity != len(a.forms) || s.runtime.Strategy.Passing != core.ByNeed || a.reversed {
		return a
	}
	variable, reliedOn := firstForced(callee.Lambda().Body)
	position := slices.Index(callee.Lambda().Params, variable)
	if position < 0 || variable.Assigned {
		return a
	}
	call, key := asPrimitiveCall(a.forms[position])
	if key != (signature{"car", 1}) && key != (signature{"cdr", 1}) {
		return a
	}
	if x, isAtom := s.atom(arguments{forms: call.Operands, delayed: true}, 0); isAtom && !x.literal {
		a.hastened = call
		s.relyOnOperator(call)
		for _, global := range reliedOn {
			s.rely(global.Unchanged())
		}
	}
	return a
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
