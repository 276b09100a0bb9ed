package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A primitiveCall is what the action for a call of a known primitive works from.
type primitiveCall struct {
	primitive *core.Primitive
	operands  []operand
	lazy      bool
	// quick may be nil. x and y are its operands.
	quick quick
	x, y  operand
	// then and otherwise are the branches of a test.
	then, otherwise *instruction
}

// applyKnown is the action for a call of a known primitive. Even in a lazy run, a test has had all
// the forcing that it needs.
func (f *frame) applyKnown(i *instruction) (*frame, *instruction) {
	c, result := i.call, none()
	if c.quick != nil {
		result = c.quick(f.read(&c.x), f.read(&c.y))
	}
	if result.IsZero() {
		m := f.machine
		if len(m.args) < len(c.operands) {
			m.args = make([]value.Value, len(c.operands))
		}
		args := m.args[:len(c.operands)]
		if f.readAll(args, c.operands); c.lazy && c.then == nil {
			return f.apply(i, value.Of(c.primitive), args...)
		}
		var err error
		m.primitiveCaller = i.site.blame(f)
		if result, err = c.primitive.Fn(m.runtime, args); err != nil {
			return f.fail(i, m.runtime.PrimitiveFailed(c.primitive, args, err))
		}
	}
	switch {
	case c.then == nil:
		return f.finish(i, result)
	case result.IsFalse():
		return f, c.otherwise
	}
	return f, c.then
}

// cons is the action for the one primitive that is too common for applyKnown, yet allocates.
func (f *frame) cons(i *instruction) (*frame, *instruction) {
	pair := new(value.Pair)
	pair.Car, pair.Cdr = f.read(&i.x), f.read(&i.y)
	return f.finish(i, value.Of(pair))
}
