package analyze

import (
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// nearSlots is how many slots a frame has in itself. It is a power of two, so that masking an
// index takes the place of a bounds check.
const nearSlots = 32

// A slot is the position of a local variable in its frame.
type slot int

// A frame holds the local variables of one call in progress. Frames are never garbage: the machine
// keeps a chain of them, and each call takes the one after its caller's. That is safe because
// closures and continuations copy what they need.
type frame struct {
	closure *closure
	// caller is the call in the user's text that led here. The library's calls pass it on.
	caller *source.Span
	// pending is what to run next, when a tail call has returned none.
	pending *procedure
	// next is nil if a call from here must first ask the machine for room.
	next    *frame
	meter   *observe.Meter
	machine *machine
	index   int // in machine.frames
	// defining says that the call in the next frame is the expression of a lazy definition.
	defining bool
	// near and far are the slots.
	near [nearSlots]value.Value
	far  []value.Value
}

// depth counts the calls in progress beneath the frame.
func (f *frame) depth() int { return f.machine.rest.depth + f.index }

// place gives the storage of any slot. Far slots move as they grow, so do not keep the pointer.
func (f *frame) place(s slot) *value.Value {
	if uint(s) < nearSlots {
		return &f.near[s]
	}
	return f.farPlace(s)
}

func (f *frame) farPlace(s slot) *value.Value {
	for int(s)-nearSlots >= len(f.far) {
		f.far = append(f.far, value.Value{})
	}
	return &f.far[s-nearSlots]
}

// settle finishes a body that returned none: it runs the frame's tail calls until one
// gives a value. It returns none only if the machine is unwinding.
func (f *frame) settle() value.Value {
	for m := f.machine; !m.unwinding; {
		if v := f.pending.body.eval(f); !v.IsZero() {
			return v
		}
	}
	return none()
}

// await finishes a non-tail call from f whose body, in the frame callee, returned none.
func (f *frame) await(callee *frame, from *site) value.Value {
	if !f.machine.unwinding {
		if v := callee.settle(); !v.IsZero() {
			return v
		}
	}
	f.save(from)
	return none()
}

// A site is a place in the code from which control may leave the frame.
type site struct {
	// span is nil in the library.
	span *source.Span
	// kept counts the slots that are needed afterwards: the ones that a continuation must save.
	kept slot
	// tail says that the frame has nothing left to do afterwards.
	tail bool
	// inlining is nil unless the site is in the copy of a procedure.
	inlining *inlining
}

// returning gives the same site, for a call that must come back to it.
func (s *site) returning() *site { return &site{span: s.span, kept: s.kept} }

// target gives the frame for a call from the site: f itself for a tail call. It is nil if the
// machine must first make room.
func (s *site) target(f *frame) *frame {
	if s.tail {
		return f
	}
	return f.next
}

// blame gives the place in the user's text that answers for the site.
func (s *site) blame(f *frame) *source.Span {
	if s.span != nil {
		return s.span
	}
	return f.caller
}
