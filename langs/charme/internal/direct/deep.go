package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A passage is what deep binding adds to a procedure when it is first passed as an operand. The
// callee gets a copy of the procedure, so that the original can be passed again from elsewhere.
type passage struct {
	from     *frame
	original value.Value
}

func (m *machine) mayBeDeep() bool {
	return m.strategy.Scoping == core.DeepScope || m.strategy.MixesScopes
}

// notePassing gives the procedures among the args of the program's call the frames of that call.
func (m *machine) notePassing(call *core.Call, callee value.Value, args []value.Value) {
	if call.Strict || !isUsers(call) || isNamedLet(call) || value.Is[*core.Primitive](callee) || !acceptsThunks(callee) {
		return
	}
	for i, arg := range args {
		t := thunkIn(arg)
		if c, ok := value.As[*copied](arg); ok {
			t = c.from
		}
		if t != nil {
			t.isPassed, t.frame = true, m.frame
		} else {
			args[i] = passedFrom(m.frame, arg)
		}
	}
}

// deliver does for a value that a thunk gives what notePassing could not do at the call.
func (t *thunk) deliver(v value.Value) value.Value {
	if t.isPassed && t.frame != nil {
		return passedFrom(t.frame, v)
	}
	return v
}

// passedFrom leaves v as it is unless it is a procedure of the program's that has yet to be passed.
func passedFrom(from *frame, v value.Value) value.Value {
	first := firstClause(v)
	if first == nil || first.passage != nil || first.lambda.Origin != core.User {
		return v
	}
	passed := func(original *closure) *closure {
		return &closure{lambda: original.lambda, frame: original.frame, passage: &passage{from, v}}
	}
	cases, ok := value.As[*core.CaseLambda](v)
	if !ok {
		return value.Of(passed(first))
	}
	copies := &core.CaseLambda{}
	for _, clause := range cases.Clauses {
		copies.Clauses = append(copies.Clauses, passed(clause.(*closure)))
	}
	return value.Of(copies)
}

// unpassed undoes passedFrom, so that eq? still knows a procedure.
func unpassed(v value.Value) value.Value {
	if first := firstClause(v); first != nil && first.passage != nil {
		return first.passage.original
	}
	return v
}

// firstClause gives the closure that v is or, for a case-lambda, starts with. Otherwise it gives nil.
func firstClause(v value.Value) *closure {
	if cases, ok := value.As[*core.CaseLambda](v); ok && len(cases.Clauses) > 0 {
		v = value.Of(cases.Clauses[0])
	}
	first, _ := value.As[*closure](v)
	return first
}
