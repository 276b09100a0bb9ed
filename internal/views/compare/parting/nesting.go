package parting

import (
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// An evaluation is one that is in progress. No event says that an operand passed by value is
// finished: it is when something happens outside its text that is not in a call that it made.
type evaluation struct {
	node      *node // nil for a thunk that is not in the tree
	depth     int
	thunk     int  // zero unless this is the forcing of one
	isFirst   bool // only a node's first evaluation is recorded in detail
	hasBegun  bool
	gathering *fact // the call whose operands are being evaluated or delayed just now
	effect    effect
	startStep int64
}

// follow finishes the evaluations that an event shows to be over.
func (h *History) follow(event *observe.Event) {
	switch event.Kind {
	case observe.Reduce, observe.Reuse:
		return
	case observe.Return, observe.Forced:
		h.noteJump(event.Depth)
		h.depth = event.Depth - 1
		return
	case observe.Force:
		h.depth = event.Depth
		return
	}
	depth := event.Depth
	if event.Kind == observe.Call {
		if h.sawCall = true; !event.Tail {
			depth--
		}
	}
	h.noteJump(depth)
	h.finishOutside(event.Span, depth)
	h.depth = event.Depth
	if !event.Operand && event.Kind != observe.Delay {
		h.innermost().gathering = nil
	}
}

// noteJump looks for calls that have gone without returning.
func (h *History) noteJump(depth int) {
	if depth >= h.depth || !h.sawCall {
		return
	}
	h.innermost().effect.include(effect{kind: escapes})
	for len(h.open) > 1 && h.innermost().depth > depth {
		h.finishInnermost()
	}
}

// finishOutside finishes the operands that cannot hold something at a place and depth.
func (h *History) finishOutside(span source.Span, depth int) {
	for len(h.open) > 1 {
		e := h.innermost()
		if e.thunk != 0 || depth > e.depth || contains(e.node.span, span) {
			return
		}
		h.finishInnermost()
	}
}

func contains(outer, inner source.Span) bool {
	return outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End
}

func (h *History) innermost() *evaluation { return &h.open[len(h.open)-1] }

func (h *History) begin(e evaluation) {
	e.startStep = h.steps
	if e.node != nil {
		e.node.evaluations++
		e.isFirst = e.node.evaluations == 1
	}
	h.open = append(h.open, e)
}

func (h *History) finishInnermost() {
	e := *h.innermost()
	h.open = h.open[:len(h.open)-1]
	if e.node != nil {
		e.node.steps += h.steps - e.startStep
		e.node.effect.include(e.effect)
	}
	if len(h.open) > 0 {
		h.innermost().effect.include(e.effect)
	}
}
