package analyze

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// compileBlock analyses a body with definitions. Each defined variable is a loop, a plain slot if
// nothing can tell that from a location, or else a box that starts empty.
func (s scope) compileBlock(form *core.Block) *instruction {
	s, steps, loops := s.declareBlock(form)
	for _, l := range loops {
		l.live = s.live
	}
	for _, l := range loops {
		l.compileBody(s)
	}
	last := len(form.Body) - 1
	for forms := form.Body[:last]; len(forms) > 0; {
		run := slices.IndexFunc(forms, func(part core.Expr) bool { return !isInert(part) })
		switch run {
		case 0:
			steps, forms = append(steps, s.compileStep(forms[0])), forms[1:]
		case -1:
			steps, forms = append(steps, s.compileProcedures(forms)...), nil
		default:
			steps, forms = append(steps, s.compileProcedures(forms[:run])...), forms[run:]
		}
	}
	return chain(steps, s.compile(form.Body[last]))
}

// declareBlock brings a block's variables into scope, and gives the steps that make their boxes.
// From the first part that may return twice, every definition may run again, and must then store
// into the same location.
func (s scope) declareBlock(form *core.Block) (inside scope, steps []step, loops []*loop) {
	repeatable := false
	for _, part := range form.Body[:len(form.Body)-1] {
		repeatable = repeatable || s.mayReturnTwice(part)
		definition, ok := part.(*core.Define)
		if !ok {
			continue
		}
		variable := definition.Var
		switch u := s.usage[variable]; {
		case u.loop:
			l := &loop{lambda: u.lambda, first: s.live}
			loops = append(loops, l)
			s = s.with(binding{variable: variable, operand: inSlot(noSlot), loop: l})
			s.live += slot(len(u.lambda.Params))
		case variable.Assigned || u.early || repeatable && mayDiffer(definition.Value):
			steps = append(steps, s.action(instruction{x: literal(value.Value{}), into: s.live, general: (*frame).box}))
			s = s.declare(variable, true, true)
		default:
			s = s.declare(variable, false, !s.leavesUnforced(definition, definition.Value))
		}
	}
	return s, steps, loops
}

// mayReturnTwice reports whether an expression could call call/cc.
func (s scope) mayReturnTwice(form core.Expr) bool {
	switch form := form.(type) {
	case *core.Constant, *core.Lambda, *core.GlobalRef:
		return false
	case *core.Local:
		return s.lazy()
	case *core.Call:
		if _, primitive := knownPrimitive(form); primitive == nil {
			return true
		}
	case *core.If, *core.Or, *core.Define:
	default:
		return true
	}
	twice := false
	eachPart(form, func(part core.Expr, _ bool) { twice = twice || s.mayReturnTwice(part) })
	return twice
}

// mayDiffer reports whether evaluating an expression again could give a value that acts differently.
func mayDiffer(form core.Expr) bool {
	switch form.(type) {
	case *core.Constant, *core.Lambda:
		return false
	}
	return true
}

// action gives the step that is one instruction.
func (s scope) action(i instruction) step {
	return func(next *instruction) *instruction {
		i.next = next
		return s.emit(i)
	}
}

// compileStep analyses a definition, or an expression whose value is not wanted.
func (s scope) compileStep(form core.Expr) step {
	return func(next *instruction) *instruction {
		definition, ok := form.(*core.Define)
		if !ok {
			return s.effect(next).compile(form)
		}
		b := s.find(definition.Var)
		into := b.slot
		if b.boxed {
			into, next = s.live, s.emit(instruction{op: opSetBox, x: b.operand, y: inSlot(s.live), next: next})
		}
		return s.into(into, next).compileDefined(definition, definition.Value)
	}
}

// compileProcedures analyses a run of inert definitions, which may refer to each other. A
// closure that captured itself or a later one, before that existed, captures again afterwards.
func (s scope) compileProcedures(definitions []core.Expr) []step {
	var plain, again, boxed []step
	for _, form := range definitions {
		switch b := s.find(form.(*core.Define).Var); {
		case b.loop != nil:
		case b.boxed:
			boxed = append(boxed, s.compileStep(form))
		case definedLambda(form) == nil:
			plain = append(plain, s.compileStep(form))
		default:
			maker := s.compileLambda(definedLambda(form))
			plain = append(plain, s.action(instruction{into: b.slot, general: maker.make}))
			if slices.ContainsFunc(maker.captures, func(o operand) bool { return o.slot >= b.slot }) {
				again = append(again, s.action(instruction{x: b.operand, general: maker.recapture}))
			}
		}
	}
	return slices.Concat(plain, again, boxed)
}
