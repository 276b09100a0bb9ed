package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/source"
)

// A unit is what all the code of one top-level form shares.
type unit struct {
	*evaluator
	top   core.Expr
	usage usages
	free  map[core.Expr][]*core.Var
	// emitted counts its instructions.
	emitted int
	assumptions
}

// A scope is what analysis knows at one point in a procedure. It is a value, and extending it
// leaves the original as it was, so code can keep one to analyse something later.
type scope struct {
	*unit
	procedure *procedure
	position
	// live counts the slots in use. The next variable or temporary gets the slot with that number.
	live slot
	to   target
	// guards collects what the call that is being analysed assumes.
	guards *[]*core.Guard
}

// A position is the part of a scope that a [site] keeps.
type position struct {
	bindings *binding
	// inlining is nil unless the expression is in the body of an inlined procedure.
	inlining *inlining
	// kept counts the slots whose variables are still needed once the expression has its value.
	kept slot
	// tail says that the expression is in tail position in the procedure, and last that it is so
	// in the innermost inlined one.
	tail, last bool
	// defining says that a lazy definition waits for the value: see [scope.compileDefined].
	defining bool
}

// A binding says where a variable is.
type binding struct {
	variable *core.Var
	operand
	// boxed says that what the operand gives is a *core.Cell.
	boxed bool
	// strict says that the variable never holds a thunk.
	strict bool
	// loop is set, in place of an operand, for a procedure that became a loop.
	loop  *loop
	outer *binding
}

// newFrame is the scope at the start of a body that has a frame of its own.
func (u *unit) newFrame(p *procedure) scope {
	s := scope{unit: u, procedure: p, position: position{tail: true}}
	s.to = target{noSlot, func(result operand) *instruction { return u.number(instruction{op: opReturn, x: result}) }}
	return s
}

func (s scope) with(b binding) scope {
	b.outer = s.bindings
	s.bindings = &b
	return s
}

// declare gives a variable the next slot.
func (s scope) declare(variable *core.Var, boxed, strict bool) scope {
	s = s.with(binding{variable: variable, operand: inSlot(s.live), boxed: boxed, strict: strict})
	s.live++
	return s
}

// find gives nil for a variable that the procedure has no way to reach.
func (s scope) find(variable *core.Var) *binding {
	b := s.bindings
	for b != nil && b.variable != variable {
		b = b.outer
	}
	return b
}

// freeIn gives the bindings in scope that a form needs.
func (s scope) freeIn(form core.Expr) []*binding {
	var free []*binding
	for _, variable := range s.freeVariables(form) {
		free = append(free, s.find(variable))
	}
	return free
}

func (s scope) siteOf(form core.Expr) *site {
	return &site{span: placeOf(form), live: s.live, position: s.position}
}

func placeOf(form core.Expr) *source.Span {
	if span := form.Place(); span.Known() {
		return &span
	}
	return nil
}

func (s scope) lazy() bool { return s.runtime.Strategy.Lazy() }
