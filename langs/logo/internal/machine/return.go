package machine

import "example.com/workbench/langs/logo/internal/value"

// resume sends the value of the expression at one site to the destination of another, which is
// the same unless frames have come between. It gives the step to take next.
func (m *Machine) resume(from, to *site, v Value) (*step, error) {
	for {
		if !to.use.allows(v) {
			return nil, m.misuse(from, to, v)
		}
		switch to.use {
		case ignored:
			return to.next, nil
		case pushed:
			m.stack = append(m.stack, v)
			return to.next, nil
		case expanded:
			m.visit(to)
			block, err := m.Block(v)
			return block.first, err
		case endsList:
			if m.top == m.floor {
				m.result = v
				return nil, nil
			}
			to = m.top.then
			m.pop()
		default:
			f := m.procedureFrame()
			if f == nil {
				m.site = to
				return nil, m.raise(to, m.Return(to.ender(), v))
			}
			if err := m.leave(f, to, v); err != nil {
				return nil, err
			}
			from, to = f.site, f.then
		}
	}
}

// ender names the command by which a site ends its procedure.
func (s *site) ender() string {
	if s.use == endsProcedure {
		return "stop"
	}
	return s.consumer
}

// leave ends the procedure in a frame, from a site in it, with an output or nothing.
func (m *Machine) leave(f *frame, at *site, v Value) error {
	m.popTo(f)
	if f.tailCall != nil && !f.tailCall.use.allows(v) {
		return m.misuse(f.tailCall.calling(f.procedure.Name), f.tailCall, v)
	}
	if f.then.use == expanded && !v.IsList() {
		return m.raise(at, Errorf(BadExpansion, "Macro returned %v instead of a list", v))
	}
	if m.watcher != nil {
		m.tellReturn(f, v)
	}
	m.pop()
	return nil
}

// popTo abandons whatever a procedure was in the middle of.
func (m *Machine) popTo(f *frame) {
	for m.top != f {
		m.pop()
	}
	m.stack = m.stack[:f.base]
}

// misuse is the error for a value where none is wanted, or for none where one is needed.
func (m *Machine) misuse(from, to *site, v Value) error {
	if !v.Exists() {
		name := from.name
		if name == "" {
			name = to.name
		}
		return m.raise(to, DidNotOutput(name, to.consumer))
	}
	fault := Unused(v).at(from.span)
	if callee := m.Find(from.name); callee != nil && callee.procedure != nil {
		fault.Code = UnusedOutput
	}
	if from.name == "#" {
		fault.Advise(m.habits.Elsewhere(from.name, Any))
	}
	if s := to.within; s != nil && to.destination != s.end && m.outcome(s.end).needsValue() {
		fault = Errorf(TooManyExpressions, "Runlist %v has more than one expression", value.List(s.list))
	}
	return m.raise(to, fault)
}

// outcome looks through the list now running, if need be, for the use that a value will meet.
func (m *Machine) outcome(to destination) use {
	if to.use == endsList && m.top != m.floor {
		return m.top.then.use
	}
	return to.use
}

// A jump is a transfer of control on its way out through the primitives that are running.
type jump struct {
	kind  jumpKind
	tag   Value
	value Value
	from  *site
}

type jumpKind uint8

const (
	returning jumpKind = iota
	going
	throwing
)

func (*jump) Error() string { return "a jump has nowhere to land" }

// Return gives the error that ends the innermost procedure, for the named command to return.
func (m *Machine) Return(command string, v Value) error {
	return m.jumpInProcedure(command, &jump{kind: returning, value: v, from: m.site})
}

// Goto gives the error that takes the innermost procedure to a tag.
func (m *Machine) Goto(tag Value) error {
	for f := m.top; f != nil; f = f.below {
		if f.procedure != nil {
			if f.procedure.tagged(tag.Text(), m.habits.Syntax) == nil {
				return value.OutOfRange(tag)
			}
			break
		}
	}
	return m.jumpInProcedure("goto", &jump{kind: going, tag: tag})
}

func (m *Machine) jumpInProcedure(command string, j *jump) error {
	if m.depth == 0 {
		return Errorf(OutsideProcedure, "Can only use %s inside a procedure", command)
	}
	return j
}

// IsReturn reports whether an error is an output or a stop on its way to its procedure.
func IsReturn(err error) bool {
	j, ok := err.(*jump)
	return ok && j.kind == returning
}

// unwind deals with an error from a step. A jump within a procedure that this execute is running
// lands, and gives a step. Anything else removes the frames of this execute, and is passed on.
func (m *Machine) unwind(err error) (*step, error) {
	if j, ok := err.(*jump); ok && j.kind != throwing {
		if f := m.procedureFrame(); f != nil {
			next, err := m.land(j, f)
			if err != nil {
				return m.unwind(err)
			}
			return next, nil
		}
	}
	fault, _ := err.(*Error)
	for ; m.top != m.floor; m.pop() {
		if fault != nil {
			fault.leaves(m.top)
		}
	}
	return nil, err
}

func (m *Machine) land(j *jump, f *frame) (*step, error) {
	if j.kind == going {
		m.popTo(f)
		return f.procedure.tagged(j.tag.Text(), m.habits.Syntax), nil
	}
	if err := m.leave(f, j.from, j.value); err != nil {
		return nil, err
	}
	return m.resume(f.site, f.then, j.value)
}
