package analyze

import "example.com/workbench/langs/charme/internal/value"

// tailCall is the short cut for a tail call of a closure with up to four operands. The callee takes
// the frame over, once every operand has its value.
type tailCall fixedCall

func (c *tailCall) run(f *frame) *code {
	n := (*fixedCall)(c)
	callee := n.callee(f)
	if callee == nil {
		var result value.Value
		if callee, result = n.lookUp(f); callee == nil {
			return f.yield(result)
		}
	}
	if f.meter.Tick() {
		return f.yield(n.callAny(f, value.Of(callee)))
	}
	if n.count > 0 {
		w := n.args[0].eval(f)
		if w.IsZero() {
			return f.yield(n.wait(f, value.Of(callee)))
		}
		if n.count > 1 {
			x := n.args[1].eval(f)
			if x.IsZero() {
				return f.yield(n.wait(f, value.Of(callee), w))
			}
			if n.count > 2 {
				y := n.args[2].eval(f)
				if y.IsZero() {
					return f.yield(n.wait(f, value.Of(callee), w, x))
				}
				if n.count > 3 {
					z := n.args[3].eval(f)
					if z.IsZero() {
						return f.yield(n.wait(f, value.Of(callee), w, x, y))
					}
					f.near[3] = z
				}
				f.near[2] = y
			}
			f.near[1] = x
		}
		f.near[0] = w
	}
	f.closure, f.caller = callee, n.site.blame(f)
	return &callee.procedure.body
}
