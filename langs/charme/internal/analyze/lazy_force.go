package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// compileForce gives the value of x, which may be a thunk, as that of a form.
func (s scope) compileForce(form core.Expr, x operand) *instruction {
	return s.compute(*forcing(x, s.siteOf(form), 0, nil))
}

// forcing makes an instruction that forces x. Actions make one too, when they meet a thunk.
func forcing(x operand, at *site, into slot, next *instruction) *instruction {
	return &instruction{op: opForce, x: x, site: at, into: into, next: next, general: (*frame).runThunk}
}

// runThunk calls the procedure of a thunk that has no value yet. The thunk waits in the slot beneath
// that call, for [frame.remember].
func (f *frame) runThunk(i *instruction) (*frame, *instruction) {
	x := f.read(&i.x)
	if i.site.tail && f.returnsToDefinition() {
		return f.finish(i, x)
	}
	if i.other == nil {
		at := i.site.returning()
		at.live++
		remember := &instruction{x: inSlot(at.live - 1), y: inSlot(at.live), into: i.into, next: i.next, general: (*frame).remember}
		i.other = &instruction{site: at, into: at.live, next: remember}
	}
	f.slots[i.site.live] = x
	head, variables := partsOf(x)
	return f.enter(i.other, &head.maker.closure, variables)
}

// remember keeps y as the value of the thunk x, if that is passed by need and has none yet.
func (f *frame) remember(i *instruction) (*frame, *instruction) {
	result := f.slots[i.y.slot]
	if f.machine.runtime.Strategy.Passing == core.ByName {
		return f.finish(i, result)
	}
	head, variables := partsOf(f.slots[i.x.slot])
	if head.Result.IsZero() {
		head.Result = result
		for k := range variables {
			variables[k] = value.Value{}
		}
	}
	return f.finish(i, head.Result)
}

func partsOf(thunk value.Value) (*thunkHead, []value.Value) {
	return thunk.Object().(*value.Thunk).Code.(delayed).parts()
}
