package analyze

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
)

// compile analyses a core form, and gives its first instruction.
func (s scope) compile(form core.Expr) *instruction {
	switch form := form.(type) {
	case *core.Constant:
		return s.to.give(literal(form.Value))
	case *core.Local:
		return s.compileLocal(form)
	case *core.GlobalRef:
		return s.compileGlobal(form)
	case *core.SetLocal:
		return s.compileSetLocal(form)
	case *core.SetGlobal:
		return s.compileSetGlobal(form)
	case *core.DefineGlobal:
		return s.compileDefineGlobal(form)
	case *core.TheEnvironment:
		return s.compileTheEnvironment(form)
	case *core.If:
		return s.choose(s.compile(form.Then), s.compile(form.Else)).compile(form.Test)
	case *core.Or:
		return s.test(s.to.give, s.compile(form.Rest)).compile(form.First)
	case *core.Case:
		return s.compileCase(form)
	case *core.Sequence:
		return s.compileSequence(form.Body)
	case *core.Let:
		return s.compileLet(form)
	case *core.Block:
		return s.compileBlock(form)
	case *core.Lambda:
		return s.compute(instruction{general: s.compileLambda(form).make})
	case *core.Call:
		return s.assuming(func(s scope) *instruction { return s.compileCall(form) })
	}
	panic(fmt.Sprintf("analyze: no rule for %T", form))
}

// later gives an action that analyses code when it first runs, and goes on to that.
func (s scope) later(compile func() *instruction) action {
	var code *instruction
	return func(f *frame, _ *instruction) (*frame, *instruction) {
		if code == nil {
			stop := s.timeAnalysis()
			code = compile()
			stop()
		}
		if len(f.slots) < s.procedure.size { // which the new code may have added to
			return f.pause(&site{live: s.live}, code)
		}
		return f, code
	}
}
