package analyze

import "example.com/workbench/langs/charme/internal/core"

// A loop is a local procedure that needs no closure and no frame of its own: its parameters are
// slots of the enclosing frame, and a call of it is a jump. Changing the slots in place is safe
// because closures and continuations hold copies.
type loop struct {
	lambda *core.Lambda
	first  slot // of the parameters
	live   slot // in the body
	// entry is nil until the body is analysed. Meanwhile early has the jumps that wait for it.
	entry *instruction
	early []*instruction
}

func (l *loop) compileBody(s scope) {
	for k, variable := range l.lambda.Params {
		s = s.with(binding{variable: variable, operand: inSlot(l.first + slot(k)), boxed: variable.Assigned})
	}
	l.entry = s.boxAssigned(l.lambda.Params, s.compile(l.lambda.Body))
	for _, jump := range l.early {
		jump.next = l.entry
	}
	l.early = nil
}

func (s scope) compileJump(form *core.Call, l *loop) *instruction {
	at := s.siteOf(form)
	at.live, at.kept, at.tail = l.live, l.live, false
	jump := s.emit(instruction{op: opJump, next: l.entry, site: at, general: (*frame).jump})
	if l.entry == nil {
		l.early = append(l.early, jump)
	}
	return s.replace(l.first, s.argumentsOf(form.Operands, form.Strict), nil, l.live, jump)
}

// jump is the action of a jump when the meter is due to be polled.
func (f *frame) jump(i *instruction) (*frame, *instruction) {
	switch sweep, err := f.machine.step(); {
	case err != nil:
		return f.fail(i, err)
	case sweep:
		return f.pause(i.site, i.next)
	}
	return f, i.next
}
