package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// inlineReceive analyses call-with-values on two lambda expressions, which is also what let-values
// stands for. It binds the values like a let, and makes neither closure. It gives nil for any other call.
func (s scope) inlineReceive(form *core.Call) *instruction {
	_, operator := knownValue[*closure](form.Operator)
	if operator == nil || operator.Lambda().Origin != core.Library || operator.Lambda().Name != "call-with-values" ||
		s.lazy() || len(form.Operands) != 2 {
		return nil
	}
	producer, _ := form.Operands[0].(*core.Lambda)
	consumer, _ := form.Operands[1].(*core.Lambda)
	if producer == nil || consumer == nil || len(producer.Params) > 0 {
		return nil
	}
	s.relyOnOperator(form)
	parameters := newProcedure(consumer)
	receive := func(f *frame, i *instruction) (*frame, *instruction) {
		slots := f.slots[i.site.live:]
		args := slots[:1]
		if multiple, ok := value.As[*value.Multiple](args[0]); ok {
			args = multiple.Items
		}
		if !consumer.Accepts(len(args)) {
			return f.fail(i, f.machine.runtime.WrongCount(&closure{procedure: &parameters}, args))
		}
		parameters.bind(slots, args)
		return f, i.next
	}
	last := s.live + slot(len(consumer.Params))
	bind := s.emit(instruction{into: last, next: s.compileWithParameters(consumer), site: s.siteOf(form), general: receive})
	return s.into(s.live, bind).compile(producer.Body)
}
