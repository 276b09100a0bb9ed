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
	// inlinings has the forms that were copied from inlined procedures.
	inlinings map[core.Expr]*inlining
}

// A scope is what analysis knows at one point in a procedure. It is a value, and extending it
// leaves the original as it was, so a node can keep one to analyse something later.
type scope struct {
	*unit
	bindings *binding
	// live counts the slots in use. The next variable gets the slot with that number.
	live slot
	// kept counts the slots that are still needed once the expression has its value.
	kept slot
	// tail says that the expression is in tail position in the procedure.
	tail bool
	// nesting counts the nodes that wait above this point, back to the last [checkpoint].
	nesting int
}

// A binding says where a variable is.
type binding struct {
	variable *core.Var
	address
	// boxed says that what is at the address is a *core.Cell.
	boxed bool
	// strict says that the variable never holds a thunk.
	strict bool
	// loop is set, in place of an address, for a procedure that became a loop.
	loop  *loop
	outer *binding
}

// An address is a slot of the frame or, if captured, a position in the closure.
type address struct {
	slot     slot
	captured bool
}

func (s scope) with(b binding) scope {
	b.outer = s.bindings
	s.bindings = &b
	return s
}

// declare gives a variable the next slot.
func (s scope) declare(variable *core.Var, boxed, strict bool) scope {
	s = s.with(binding{variable: variable, address: address{slot: s.live}, boxed: boxed, strict: strict})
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

// inner is the scope of a subexpression whose value this node waits for.
func (s scope) inner() scope {
	s.kept = s.live
	return s.lastOperand()
}

// lastOperand is inner for a node that needs no variable afterwards. That makes most recursion
// cheap to move to the heap, as in (cons x (f rest)).
func (s scope) lastOperand() scope {
	s.tail = false
	s.nesting++
	return s
}

// newFrame is the scope at the start of a body that has a frame of its own.
func (s scope) newFrame() scope { return scope{unit: s.unit, tail: true} }

func (s scope) siteOf(form core.Expr) site {
	return site{span: placeOf(form), kept: s.kept, tail: s.tail, inlining: s.inlinings[form]}
}

func placeOf(form core.Expr) *source.Span {
	if span := form.Place(); span.Known() {
		return &span
	}
	return nil
}

func (s scope) lazy() bool { return s.runtime.Strategy.Lazy() }

// unboxed gives the binding of a form that is a variable without a box, or nil.
func (s scope) unboxed(form core.Expr) *binding {
	if local, ok := form.(*core.Local); ok {
		if b := s.find(local.Var); !b.boxed {
			return b
		}
	}
	return nil
}
