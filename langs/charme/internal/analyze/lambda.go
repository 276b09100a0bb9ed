package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A procedure is the analysed code of a lambda expression, a thunk or a top-level form.
type procedure struct {
	// entry analyses the body, until analysed is set. Then it is the start of the body.
	entry    *instruction
	analysed bool
	// size is how many slots a frame needs. It grows as more of the code is analysed.
	size int
	// arity is the number of parameters, or -1 if there are optional or rest ones.
	arity int
	// lambda is nil for a thunk or a top-level form.
	lambda *core.Lambda
	// free says what a closure's captured values are.
	free []*binding
	// unit is the top-level form in which it was written. That has its assumptions, which must last
	// as long as the code does.
	unit *unit
}

func newProcedure(lambda *core.Lambda) procedure {
	if isFixed(lambda) {
		return procedure{lambda: lambda, arity: len(lambda.Params)}
	}
	return procedure{lambda: lambda, arity: -1}
}

func (p *procedure) writtenByUser() bool { return p.lambda != nil && p.lambda.Origin == core.User }

// bind puts arguments, of which there is an acceptable number, at the start of some slots. They may
// be in those slots already, or further on.
func (p *procedure) bind(slots, args []value.Value) {
	named, rest := len(args), value.Value{}
	if p.arity < 0 {
		named = p.lambda.Required + p.lambda.Optional
		rest = value.List(args[min(named, len(args)):]...)
	}
	for k := range named {
		if k < len(args) {
			slots[k] = args[k]
		} else {
			slots[k] = value.Default
		}
	}
	if p.arity < 0 && p.lambda.Rest {
		slots[named] = rest
	}
}

// A closure is a procedure with copies of the variables that it uses from around it. For a
// variable that can change, the copy is of its box.
type closure struct {
	procedure *procedure
	captured  []value.Value
}

func (c *closure) Lambda() *core.Lambda  { return c.procedure.lambda }
func (c *closure) ProcedureName() string { return c.procedure.lambda.Name }
func (c *closure) Describe() string      { return core.DescribeCompound(c.procedure.lambda) }

// Captured gives a new cell for a variable without a box, so assigning to that changes nothing.
func (c *closure) Captured() (variables []*core.Var, cells []*core.Cell) {
	for i, b := range c.procedure.free {
		cell, boxed := value.As[*core.Cell](c.captured[i])
		if !boxed {
			cell = &core.Cell{Value: c.captured[i], Bound: true}
		}
		variables, cells = append(variables, b.variable), append(cells, cell)
	}
	return variables, cells
}

// A closureMaker is an analysed lambda expression.
type closureMaker struct {
	procedure *procedure
	captures  []operand
}

func (s scope) compileLambda(form *core.Lambda) *closureMaker {
	p := new(newProcedure(form))
	p.free = s.freeIn(form)
	p.compileLater(s.unit, len(form.Params), func(inside scope) *instruction {
		for k, outer := range p.free {
			b := *outer
			b.operand = inClosure(k)
			inside = inside.with(b)
		}
		return inside.compileWithParameters(form)
	})
	return &closureMaker{p, operandsOf(p.free)}
}

// compileLater puts off analysing the body until the first call. That saves work, and lets the
// analysis see what the global variables have become.
func (p *procedure) compileLater(u *unit, parameters int, compile func(inside scope) *instruction) {
	p.unit, p.size = u, parameters+scratchSlots
	called := scope{unit: u, procedure: p, live: slot(parameters)}
	p.entry = &instruction{general: called.later(func() *instruction {
		p.entry, p.analysed = compile(u.newFrame(p)), true
		return p.entry
	})}
}

// compileWithParameters analyses a lambda's body, with its parameters in the next slots.
func (s scope) compileWithParameters(lambda *core.Lambda) *instruction {
	for _, variable := range lambda.Params {
		s = s.declare(variable, variable.Assigned, false)
	}
	return s.boxAssigned(lambda.Params, s.compile(lambda.Body))
}

func operandsOf(bindings []*binding) []operand {
	operands := make([]operand, len(bindings))
	for k, b := range bindings {
		operands[k] = b.operand
	}
	return operands
}

func (n *closureMaker) make(f *frame, i *instruction) (*frame, *instruction) {
	c, values := value.AllocateWith[closure](len(n.captures))
	c.procedure, c.captured = n.procedure, values
	f.readAll(values, n.captures)
	return f.finish(i, value.Of(c))
}

// recapture is the action that fills in again the captured values of the closure x.
func (n *closureMaker) recapture(f *frame, i *instruction) (*frame, *instruction) {
	f.readAll(f.read(&i.x).Object().(*closure).captured, n.captures)
	return f, i.next
}
