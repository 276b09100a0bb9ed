package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// These take closures and thunks apart and put them together, for package reduce. Since it works on
// this evaluator's own values, it can show what definitions made, and hand its work to the library.

// Frame binds local variables.
type Frame = frame

// Enclose gives the procedure that a lambda makes in a frame.
func Enclose(lambda *core.Lambda, in *Frame) value.Value {
	return value.Of(&closure{lambda: lambda, frame: in})
}

// Enclosed undoes [Enclose]. The lambda is nil for any other value.
func Enclosed(procedure value.Value) (*core.Lambda, *Frame) {
	if c, ok := value.As[*closure](procedure); ok {
		return c.lambda, c.frame
	}
	return nil, nil
}

// Suspend delays an operand in a frame. by must be the result of [New].
func Suspend(by core.Evaluator, operand core.Expr, in *Frame) *value.Thunk {
	e := by.(*evaluator)
	m := &machine{evaluator: e, form: operand, frame: in, call: e.outermostCall(operand)}
	how := core.ByNeed
	if e.strategy.Passing == core.ByName {
		how = core.ByName
	}
	delayed, _ := m.delay(operand, how).Thunk()
	return delayed
}

// Suspended undoes [Suspend], for a thunk that has no result.
func Suspended(delayed *value.Thunk) (core.Expr, *Frame) {
	t := delayed.Code.(*thunk)
	return t.operand, t.frame
}
