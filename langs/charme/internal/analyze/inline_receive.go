package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// receive is call-with-values on two lambda expressions, which is also what let-values stands for.
// It binds the values like a let, and makes neither closure.
type receive struct {
	unchanged *core.Guard
	redefined *code
	producer  operand
	consumer  procedure
	first     slot // of the consumer's parameters
	site      site
}

// inlineReceive gives nil for any other call.
func (s scope) inlineReceive(form *core.Call) node {
	operator, ok := form.Operator.(*core.GlobalRef)
	if !ok || s.lazy() || len(form.Operands) != 2 || !isCallWithValues(operator.Global) {
		return nil
	}
	producer, _ := form.Operands[0].(*core.Lambda)
	consumer, _ := form.Operands[1].(*core.Lambda)
	if producer == nil || consumer == nil || len(producer.Params) > 0 {
		return nil
	}
	n := &receive{
		unchanged: operator.Global.Unchanged(),
		redefined: s.laterCode(func() node { return s.compileRedefined(form) }),
		producer:  s.operand(producer.Body),
		consumer:  newProcedure(consumer),
		first:     s.live,
		site:      s.siteOf(form),
	}
	n.consumer.body = *codeOf(s.compileWithParameters(consumer))
	return &code{statement: n}
}

func isCallWithValues(global *core.Global) bool {
	library, ok := value.As[*closure](global.Cell.Value)
	return ok && !global.Volatile && library.Lambda().Origin == core.Library && library.Lambda().Name == "call-with-values"
}

func (n *receive) run(f *frame) *code {
	if !n.unchanged.Holds {
		return n.redefined
	}
	v := n.producer.eval(f)
	if v.IsZero() {
		return f.yield(f.wait(n))
	}
	return n.bind(f, v)
}

func (n *receive) resume(f *frame, v value.Value, _ []value.Value) value.Value {
	return n.bind(f, v).eval(f)
}

func (n *receive) bind(f *frame, v value.Value) *code {
	m := f.machine
	args := m.hold(v)
	if multiple, ok := v.Object().(*value.Multiple); ok {
		args = multiple.Items
	}
	if !n.consumer.lambda.Accepts(len(args)) {
		return f.yield(f.fail(&n.site, m.runtime.WrongCount(&closure{procedure: &n.consumer}, args)))
	}
	n.consumer.bind(f, n.first, args)
	return &n.consumer.body
}
