package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A test is a call of a predicate joined with the branches that it chooses between, so that no
// boolean is made. Where the boolean is wanted, the branches are the constants #t and #f.
type test struct {
	primitiveCall
	branches
	// chooses is false where the boolean is wanted. What the primitive gives is then the node's own.
	chooses bool
}

// A testMaker gives the node for one predicate.
type testMaker func(test) statement

// booleans are the branches that give a test's value.
func booleans() branches {
	return branches{then: *constantCode(value.True), otherwise: *constantCode(value.False)}
}

// inlinePredicate analyses a call of a known predicate that chooses between outcomes, or gives nil.
func (s scope) inlinePredicate(form core.Expr, outcomes branches) *code {
	call, key, primitive := s.asPrimitiveCall(form)
	if primitive == nil || testRule(key, primitive) == nil {
		return nil
	}
	n := test{primitiveCall: *s.inner().newPrimitiveCall(call), branches: outcomes, chooses: true}
	n.redefined = s.laterCode(func() node { return s.compileRedefinedTest(call, outcomes) })
	return &code{statement: leafStatementOf(testRule(key, primitive)(n))}
}

func (s scope) compileRedefinedTest(call *core.Call, outcomes branches) node {
	return &code{statement: &conditional{operandOf(s.inner().specialise(call)), outcomes}}
}

// inlineTest is inlinePredicate for the test of a conditional, which may also call a small procedure.
// There, (not x) is just x with the branches swapped.
func (s scope) inlineTest(form core.Expr, then, otherwise *code) node {
	call, ok := form.(*core.Call)
	if !ok {
		return nil
	}
	outcomes := branches{then: *then, otherwise: *otherwise}
	redefined := func() node { return s.compileRedefinedTest(call, outcomes) }
	if _, key, _ := s.asPrimitiveCall(call); key == (signature{"not", 1}) {
		return withGuard(s.compileOwnTest(call.Operands[0], otherwise, then), guardOf(call), s.laterCode(redefined))
	}
	if n := s.inlinePredicate(call, outcomes); n != nil {
		return n
	}
	return s.inlineProcedure(call, false, func(body core.Expr) node { return s.compileOwnTest(body, then, otherwise) }, redefined)
}

// compileOwnTest is compileTest for [withGuard], which must not be given a branch that others share.
func (s scope) compileOwnTest(form core.Expr, then, otherwise *code) *code {
	if n := s.compileTest(form, then, otherwise); n != then && n != otherwise {
		return n
	}
	return &code{statement: &conditional{s.operand(form), branches{then: *then, otherwise: *otherwise}}}
}

// after goes on from a result that the node did not work out itself, which may be none.
func (n *test) after(f *frame, result value.Value) *code {
	if n.chooses {
		return n.decide(f, result)
	}
	return f.yield(result)
}

// testRule gives nil for a primitive that has no test node.
func testRule(key signature, primitive *core.Primitive) testMaker {
	switch key {
	case signature{"null?", 1}:
		return func(t test) statement { return &isNull{t} }
	case signature{"pair?", 1}:
		return func(t test) statement { return &isPair{t} }
	case signature{"eq?", 2}:
		return func(t test) statement { return newSameness(t, false) }
	case signature{"eqv?", 2}:
		return func(t test) statement { return newSameness(t, true) }
	case signature{"not", 1}:
		return property(value.Value.IsFalse)
	case signature{"symbol?", 1}:
		return func(t test) statement { return &isSymbol{t} }
	case signature{"string?", 1}:
		return property(value.Is[*value.String])
	case signature{"vector?", 1}:
		return property(value.Is[*value.Vector])
	case signature{"procedure?", 1}:
		return property(value.Is[value.Procedure])
	case signature{"default-object?", 1}:
		return property(value.Value.IsDefault)
	case signature{"even?", 1}:
		return func(t test) statement { return &parity{t, 0} }
	case signature{"odd?", 1}:
		return func(t test) statement { return &parity{t, 1} }
	case signature{"char=?", 2}:
		return func(t test) statement { return &sameCharacter{t} }
	}
	if about, ok := primitive.Data.(core.RecordProcedure); ok && about.Role == core.Predicate {
		return property(func(x value.Value) bool {
			record, ok := x.Object().(*value.Record)
			return ok && record.Type == about.Type
		})
	}
	return comparisonRule(key)
}
