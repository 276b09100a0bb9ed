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
	jump := l.entered(s.emit(instruction{op: opJump, site: at, general: (*frame).jump}))
	entry := s.replace(l.first, s.argumentsOf(form.Operands, form.Strict), nil, l.live, jump)
	if advance, ok := s.asAdvance(form, l); ok {
		advance.other = entry
		return l.entered(s.emit(advance))
	}
	return entry
}

// entered makes an instruction go on to the start of the loop.
func (l *loop) entered(jump *instruction) *instruction {
	if jump.next = l.entry; l.entry == nil {
		l.early = append(l.early, jump)
	}
	return jump
}

// asAdvance recognises the jump of a counted loop, which one instruction can make while the numbers
// are small: it adds a constant to one parameter, may add an atom to another, and changes no more.
func (s scope) asAdvance(form *core.Call, l *loop) (advance instruction, ok bool) {
	advance = instruction{op: opAdvance, x: inSlot(noSlot), y: inSlot(noSlot), general: divert}
	var sums []*core.Call
	for k := range form.Operands {
		own := l.first + slot(k)
		if same, ok := s.atom(inOrder(form.Operands...), k); ok && same.slot == own {
			continue
		}
		call, by, sign := s.asIncrement(form.Operands[k], own)
		step, small := by.smallConstant()
		switch {
		case call != nil && small && advance.x.slot == noSlot:
			advance.x, advance.k = inSlot(own), sign*step
		case call != nil && sign > 0 && advance.y.slot == noSlot:
			advance.y, advance.z = inSlot(own), by
		default:
			return advance, false
		}
		sums = append(sums, call)
	}
	for _, call := range sums {
		s.relyOnOperator(call)
	}
	return advance, advance.x.slot != noSlot
}

// asIncrement gives a nil call unless the form adds an atom to the variable in a slot, or takes one from it.
func (s scope) asIncrement(form core.Expr, variable slot) (call *core.Call, by operand, sign int64) {
	call, key := asPrimitiveCall(form)
	if key != (signature{"+", 2}) && key != (signature{"-", 2}) {
		return nil, by, 0
	}
	x, xIsAtom := s.atom(inOrder(call.Operands...), 0)
	y, yIsAtom := s.atom(inOrder(call.Operands...), 1)
	switch {
	case !xIsAtom || !yIsAtom:
	case key.name == "-" && x.slot == variable:
		return call, y, -1
	case key.name == "+" && x.slot == variable:
		return call, y, 1
	case key.name == "+" && y.slot == variable:
		return call, x, 1
	}
	return nil, by, 0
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
