package machine

import (
	"slices"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/value"
)

// templateName is what backtraces and traces call a template that has inputs of its own.
const templateName = "template"

// A Template is something to apply to inputs. It has one of four forms:
//
//	[? * ?]               question marks stand for the inputs
//	[[x] :x * :x]         the inputs have names
//	[[x] [output :x * 2]] the text of a procedure
//	"sum                  the name of a procedure
type Template struct {
	m *Machine
	// user names the primitive that uses the template, at is its call, and count the number of inputs.
	user  string
	at    *site
	count int

	// The first two forms are a list to run.
	body  *step
	named bool
	names []*Symbol
	slots *value.Pair

	// The other two are a call.
	procedure *Procedure
	symbol    *Symbol
	start     *step
}

// Template prepares the current primitive's template for a number of inputs.
func (m *Machine) Template(form Value, count int) (*Template, error) {
	t := &Template{m: m, user: m.site.name, at: m.site, count: count}
	if err := t.read(form); err != nil {
		return nil, err
	}
	if t.body != nil {
		t.slots = value.Link(make([]Value, count))
		return t, nil
	}
	t.at = t.at.calling(t.callee(form))
	t.at.destination = destination{use: endsList}
	t.start = newStep(t.call)
	return t, nil
}

func (t *Template) read(form Value) error {
	list, isList := form.List()
	switch {
	case form.IsWord():
		t.symbol = t.m.Intern(form.Text())
		return nil
	case !isList:
		return value.Reject(form)
	case list == nil || list.Rest == nil || !list.First.IsList():
		block, err := t.m.Block(form)
		t.body = block.first
		return err
	}
	t.m.preparing(list)
	p, err := t.m.templateProcedure(list)
	if err != nil {
		return err
	}
	if len(p.Lines) > 0 {
		t.procedure = p
		return nil
	}
	if fault := checkCount(templateName, Arity{p.Min, p.Min, p.Min}, t.count); fault != nil {
		return fault
	}
	t.body, t.named, t.names = compiledFor(list.Rest).instructions, true, p.required
	return nil
}

// templateProcedure reads a template that starts with a list of names. The procedure has no
// lines unless the template is the text of one.
func (m *Machine) templateProcedure(template *value.Pair) (*Procedure, error) {
	code := compiledFor(template)
	if code.procedure != nil && code.generation == m.generation {
		return code.procedure, nil
	}
	if template.IsRing() {
		return nil, value.ErrCircular
	}
	var lines []*value.Pair
	for link := template; link != nil; link = link.Rest {
		line, isList := link.First.List()
		if link.Compiled = true; !isList {
			lines = lines[:1]
			break
		}
		lines = append(lines, line)
	}
	p, err := m.NewProcedure(templateName, lines[0], lines[1:])
	if err != nil {
		return nil, err
	}
	p.anonymous, code.procedure, code.generation = true, p, m.generation
	return p, nil
}

func (t *Template) callee(form Value) string {
	if t.symbol != nil {
		return form.Text()
	}
	return templateName
}

func (t *Template) call() (*step, error) {
	if t.procedure != nil {
		return t.m.enter(t.at, t.procedure, t.count)
	}
	return t.m.invoke(t.at, t.symbol, t.count)
}

// Apply gives the template's value, or nothing, for as many inputs as it was prepared for.
func (t *Template) Apply(inputs ...Value) (Value, error) {
	m := t.m
	if t.body == nil {
		height := len(m.stack)
		m.stack = append(m.stack, inputs...)
		v, err := m.execute(t.start)
		m.stack = m.stack[:height]
		return v, err
	}
	slot := t.slots
	for _, input := range inputs {
		slot.First, slot = input, slot.Rest
	}
	outer := m.openScope(templateName)
	// Go's stack can keep the outer slots, since no call of this template is a tail call.
	slots, first := m.slots.Value, m.firstSlot.Value
	if t.named {
		t.bind(t.slots)
	} else {
		m.slots.Value, m.firstSlot.Value = value.List(t.slots), t.slots.Head()
	}
	v, err := m.execute(t.body)
	m.closeScope(outer)
	m.slots.Value, m.firstSlot.Value = slots, first
	return v, err
}

// Evaluate is [Template.Apply] where a value is needed.
func (t *Template) Evaluate(inputs ...Value) (Value, error) {
	v, err := t.Apply(inputs...)
	if err == nil && !v.Exists() {
		producer := templateName
		if t.symbol != nil {
			producer = t.at.name
		}
		err = DidNotOutput(producer, t.user)
	}
	return v, err
}

func (t *Template) bind(inputs *value.Pair) {
	if !t.named {
		t.m.BindPrivate(&t.m.slots, value.List(inputs))
		t.m.BindPrivate(&t.m.firstSlot, inputs.Head())
	}
	for _, name := range t.names {
		t.m.Bind(name, inputs.First)
		inputs = inputs.Rest
	}
}

// Slots gives the inputs of the innermost template that uses question marks. They are only lent.
func (m *Machine) Slots() *value.Pair {
	slots, _ := m.slots.Value.List()
	return slots
}

// FirstSlot always holds the first of [Machine.Slots], or nothing.
func (m *Machine) FirstSlot() *env.Cell[Value] { return &m.firstSlot }

// applyInPlace starts a template in place of the call at a site, which keeps it in tail position.
func (m *Machine) applyInPlace(at *site, form Value, inputs *value.Pair) (*step, error) {
	t := Template{m: m, at: at, count: inputs.Len()}
	if err := t.read(form); err != nil {
		return nil, err
	}
	if t.body == nil {
		m.stack = slices.AppendSeq(m.stack, inputs.All())
		t.at = at.calling(t.callee(form))
		// A step of its own keeps apply "apply [...] from recursing in Go.
		return newStep(t.call), nil
	}
	then := m.takeOverLists(at)
	if err := m.pushList(at, len(m.stack)); err != nil {
		return nil, err
	}
	// In tail position the procedure's own scope will do, since it is about to end.
	if m.top.then = then; !then.use.isTail() || m.procedureFrame() == nil {
		m.top.outer, m.top.scoped = m.openScope(templateName), true
	}
	t.bind(inputs)
	return t.body, nil
}

// CallPast calls a name's procedure or primitive, passing over any stand-in. A macro gives its
// expansion, which is not run.
func (m *Machine) CallPast(name *Symbol, inputs []Value) (Value, error) {
	at := m.site.calling(name.Name)
	at.destination = destination{use: endsList}
	height := len(m.stack)
	m.stack = append(m.stack, inputs...)
	v, err := m.execute(newStep(func() (*step, error) {
		if p := name.procedure; p != nil && p.Macro {
			plain := *p
			plain.Macro = false
			return m.enter(at, &plain, len(inputs))
		}
		return m.invokePast(at, name, len(inputs))
	}))
	m.stack = m.stack[:height]
	return v, err
}

// Expand evaluates the inputs in a call of a macro, and gives the macro's output.
func (m *Machine) Expand(call *value.Pair) (Value, error) {
	macro := m.Intern(call.First.Text())
	if macro.procedure == nil || !macro.procedure.Macro {
		return value.Nothing, Errorf(UserError, "%v is not a macro.", call.First)
	}
	// The space keeps this name from any that a program is likely to use.
	expander := m.Intern(macro.Name + " ")
	m.Install(expander, &Primitive{Arity: macro.Arity(), Many: func(inputs []Value) (Value, error) {
		return m.CallPast(macro, inputs)
	}})
	defer m.Install(expander, nil)
	return m.Run(value.List(&value.Pair{First: value.Word(strings.Map(value.Barred, expander.Name)), Rest: call.Rest}))
}
