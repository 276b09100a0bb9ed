package machine

import (
	"slices"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// A frame is a procedure in progress, or a list being run in place of a call. Frames are linked,
// and kept for reuse, so a call allocates nothing and a deep recursion copies nothing.
type frame struct {
	below, above *frame
	// procedure is nil for a list.
	procedure *Procedure
	// site is the call. then has the destination of its value, and differs from site if the call
	// was the last thing in a list.
	site, then *site
	// tailCall is the latest tail call to have insisted on an output, or on none.
	tailCall *site
	// outer is the scope to go back to, if the frame opened one.
	outer  scope
	scoped bool
	// base is the height of the stack below the frame's inputs.
	base int32
	// expansions counts the macros that have taken the place of a list, one after another.
	expansions int
}

func (m *Machine) push(procedure *Procedure, at, then *site, base int) *frame {
	if m.top.above == nil {
		m.addFrames()
	}
	f := m.top.above
	f.procedure, f.site, f.then, f.tailCall = procedure, at, then, nil
	f.scoped, f.base, f.expansions = false, int32(base), 0
	m.top = f
	return f
}

// addFrames makes spare frames in a batch, which the collector scans far faster than a long chain
// of single ones, and makes room for their inputs.
func (m *Machine) addFrames() {
	const fewest, most = 4, 1024
	batch, below := make([]frame, min(max(m.depth+m.lists, fewest), most)), m.top
	for i := range batch {
		f := &batch[i]
		f.below, below.above = below, f
		below = f
	}
	// Left to append, a large stack would grow by a quarter at a time, and be copied far more.
	if height := len(m.stack); cap(m.stack)-height < height/16 {
		m.stack = slices.Grow(m.stack, height)
	}
}

// pop removes the top frame, and the variables that it made.
func (m *Machine) pop() {
	f := m.top
	if f.scoped {
		m.closeScope(f.outer)
	}
	if f.procedure != nil {
		m.depth--
	} else {
		m.lists--
	}
	m.top = f.below
}

// invoke calls whatever a name stands for, with inputs that are on the stack.
func (m *Machine) invoke(at *site, name *Symbol, count int) (*step, error) {
	if name.standIn != nil {
		return m.invokePrimitive(at, name.standIn, count)
	}
	return m.invokePast(at, name, count)
}

func (m *Machine) invokePast(at *site, name *Symbol, count int) (*step, error) {
	switch {
	case name.procedure != nil:
		return m.enter(at, name.procedure, count)
	case name.primitive != nil:
		return m.invokePrimitive(at, name.primitive, count)
	}
	return nil, m.raise(at, m.UnknownProcedure(at.name))
}

func (m *Machine) invokePrimitive(at *site, primitive *Primitive, count int) (*step, error) {
	if !primitive.Accepts(count) {
		return nil, m.raise(at, checkCount(at.name, primitive.Arity, count))
	}
	if primitive.Choose != nil {
		return m.choose(at, primitive, count)
	}
	call := primitiveCall{m: m, at: at, primitive: primitive}
	v, err := call.onStack(count)
	if err != nil {
		return nil, err
	}
	return m.resume(at, at, v)
}

// choose calls a primitive that picks code to run in its place, and starts that code.
func (m *Machine) choose(at *site, primitive *Primitive, count int) (next *step, err error) {
	base := len(m.stack) - count
	m.site = at
	sequel, err := primitive.Choose(m.stack[base:])
	if m.watcher != nil && err == nil {
		m.tellPrimitive(at, m.stack[base:], value.Nothing)
	}
	m.stack = m.stack[:base]
	switch {
	case err != nil:
	case sequel.template.Exists():
		next, err = m.applyInPlace(at, sequel.template, sequel.inputs)
	case sequel.code.Exists():
		next, err = m.runInPlace(at, sequel.code)
	default:
		return m.resume(at, at, value.Nothing)
	}
	if err != nil {
		return nil, m.raise(at, err)
	}
	return next, nil
}

func (m *Machine) runInPlace(at *site, code Value) (*step, error) {
	block, err := m.Block(code)
	if err == nil && at.use != endsList {
		err = m.pushList(at, len(m.stack))
	}
	return block.first, err
}

// maxLists bounds a recursion that goes through lists alone. It leaves a program room for plain
// nesting, however low the limit on calls.
func (m *Machine) maxLists() int { return max(m.maxDepth, source.MaxNesting) }

func (m *Machine) pushList(at *site, base int) error {
	if m.lists >= m.maxLists() {
		return m.meter.TooDeep()
	}
	m.lists++
	m.push(nil, at, at, base)
	return nil
}

// enter starts a procedure, with inputs that are on the stack.
func (m *Machine) enter(at *site, p *Procedure, count int) (*step, error) {
	if !p.Accepts(count) {
		return nil, m.raise(at, checkCount(at.name, p.Arity, count))
	}
	base, then := len(m.stack)-count, at
	if p.Macro {
		if err := m.awaitExpansion(at, base); err != nil {
			return nil, m.raise(at, err)
		}
		then = &site{destination: destination{use: expanded}, name: at.name, span: at.span, line: at.line}
	} else if then.use == endsList {
		then = m.takeOverLists(then)
	}
	f, tail := m.reusableFrame(then), true
	if f != nil {
		m.reuse(f, p, then)
	} else if m.depth >= m.maxDepth {
		return nil, m.raise(at, m.meter.TooDeep())
	} else {
		m.depth++
		f, tail = m.push(p, at, then, base), false
		f.outer, f.scoped = m.scope, true
		m.scope.mark = m.bindings.Mark()
	}
	inputs := m.stack[base:]
	if err := m.bindInputs(at, p, inputs, tail); err != nil {
		return nil, m.raise(at, err)
	}
	if m.watcher != nil {
		m.tellCall(at, p, inputs, tail)
	}
	m.stack = m.stack[:f.base]
	return p.entry, nil
}

// takeOverLists removes the frames of lists that have nothing left to do but pass on the value of
// their last call, and gives the site that the value is really for.
func (m *Machine) takeOverLists(then *site) *site {
	for then.use == endsList && m.top != m.floor && !m.top.scoped {
		then = m.top.then
		m.pop()
	}
	return then
}

// procedureFrame gives the innermost procedure's frame, or nil if a primitive is running between
// here and there.
func (m *Machine) procedureFrame() *frame {
	for f := m.top; f != m.floor; f = f.below {
		if f.procedure != nil {
			return f
		}
	}
	return nil
}

// reusableFrame gives the frame that a call may take over, if it is a tail call.
func (m *Machine) reusableFrame(then *site) *frame {
	if !then.use.isTail() {
		return nil
	}
	f := m.procedureFrame()
	// One frame cannot insist both on an output and on none. Such a pair of calls is an error in
	// the making, and loses nothing by taking two frames.
	if f != nil && f.tailCall != nil && then.use != maybeOutput && then.use != f.tailCall.use {
		return nil
	}
	return f
}

// reuse hands a frame over to a tail call. The variables of the caller, and of any lists that it
// was running, stay for the callee to see.
func (m *Machine) reuse(f *frame, p *Procedure, then *site) {
	for m.top != f {
		if m.top.scoped {
			m.scope.mark, m.top.scoped = m.top.outer.mark, false
		}
		m.pop()
	}
	if f.procedure = p; then.use != maybeOutput {
		f.tailCall = then
	}
}

func (m *Machine) bindInputs(at *site, p *Procedure, inputs []Value, tail bool) error {
	if m.scope.environment == nil {
		for i, name := range p.required {
			m.bindings.Bind(m.scope.mark, name.variable, inputs[i])
		}
	} else {
		m.extendForCall(p, inputs[:len(p.required)], tail)
	}
	if p.Max == len(p.required) {
		return nil
	}
	return m.bindOptionalInputs(at, p, inputs[len(p.required):])
}

func (m *Machine) bindOptionalInputs(at *site, p *Procedure, inputs []Value) error {
	for _, optional := range p.optional {
		if len(inputs) > 0 {
			m.Bind(optional.name, inputs[0])
			inputs = inputs[1:]
			continue
		}
		v, err := m.Run(value.List(optional.expression))
		if err != nil {
			return err
		}
		if !v.Exists() {
			return Errorf(BadDefault, "Bad default expression for optional input: %v", value.List(optional.expression))
		}
		m.Bind(optional.name, v)
	}
	if p.rest != nil {
		m.Bind(p.rest, value.ListOf(inputs...))
	}
	return nil
}

// awaitExpansion makes the frame in which a macro's output will run. A macro that is the last
// thing in a list takes over the frame of that list, so a looping macro needs constant space, but
// an endless one still meets the limit on recursion.
func (m *Machine) awaitExpansion(at *site, base int) error {
	if at.use != endsList || m.top == m.floor {
		return m.pushList(at, base)
	}
	if m.top.expansions++; m.top.expansions >= m.maxLists() {
		return m.meter.TooDeep()
	}
	return nil
}
