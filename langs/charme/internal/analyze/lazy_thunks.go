package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A delayed is a thunk with what it needs to run. That is a procedure whose parameters are the
// operand's free variables, so forcing copies them into a frame, and they can be let go of afterwards
// even if a continuation is still in the middle of that frame.
type delayed interface {
	parts() (head *thunkHead, variables []value.Value)
}

// A thunkHead starts every [delayed].
type thunkHead struct {
	value.Thunk
	maker *thunkMaker
}

// Lazy programs spend their time allocating thunks, so the common sizes carry no slice.
type (
	thunk1 struct {
		thunkHead
		variables [1]value.Value
	}
	thunk2 struct {
		thunkHead
		variables [2]value.Value
	}
	thunkN struct {
		thunkHead
		variables []value.Value
	}
)

func (t *thunk1) parts() (*thunkHead, []value.Value) { return &t.thunkHead, t.variables[:] }
func (t *thunk2) parts() (*thunkHead, []value.Value) { return &t.thunkHead, t.variables[:] }
func (t *thunkN) parts() (*thunkHead, []value.Value) { return &t.thunkHead, t.variables }

// compileDelayed analyses an operand that is passed by need or by name. No thunk is made where it
// would make no difference.
func (s scope) compileDelayed(form core.Expr) *instruction {
	switch form := form.(type) {
	case *core.Constant:
		return s.compile(form)
	case *core.Lambda:
		if s.runtime.Strategy.Passing == core.ByNeed {
			return s.compile(form)
		}
	case *core.Local:
		if b := s.find(form.Var); !b.boxed {
			return s.to.give(b.operand)
		}
	}
	return s.assuming(func(s scope) *instruction {
		return s.speculate(form, s.compute(instruction{general: s.compileThunk(form).make}))
	})
}

// A thunkMaker is an analysed operand that is delayed.
type thunkMaker struct {
	closure  closure // captures nothing: the thunk has the variables
	captures []operand
	span     source.Span
}

func (s scope) compileThunk(form core.Expr) *thunkMaker {
	free := s.freeIn(form)
	p := &procedure{arity: len(free), free: free}
	p.compileLater(s.unit, len(free), func(inside scope) *instruction {
		for _, b := range free {
			inside = inside.declare(b.variable, b.boxed, b.strict)
		}
		return inside.compile(form)
	})
	return &thunkMaker{closure{procedure: p}, operandsOf(free), form.Place()}
}

func (n *thunkMaker) make(f *frame, i *instruction) (*frame, *instruction) {
	switch len(n.captures) {
	case 1:
		t := new(thunk1)
		t.Code, t.maker, t.variables[0] = t, n, f.read(&n.captures[0])
		return f.finish(i, value.Of(&t.Thunk))
	case 2:
		t := new(thunk2)
		t.Code, t.maker, t.variables[0], t.variables[1] = t, n, f.read(&n.captures[0]), f.read(&n.captures[1])
		return f.finish(i, value.Of(&t.Thunk))
	}
	t, values := value.AllocateWith[thunkN](len(n.captures))
	t.Code, t.maker, t.variables = t, n, values
	f.readAll(values, n.captures)
	return f.finish(i, value.Of(&t.Thunk))
}
