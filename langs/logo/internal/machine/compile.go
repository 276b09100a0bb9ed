package machine

import (
	"math"
	"slices"

	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
)

// A step does a little work and gives the step to take next, or nil when execute is finished.
type step struct {
	run func() (*step, error)
	// The first step of a statement is good only until the generation that it was compiled in
	// has passed. Then it is compiled again from its source, in place.
	expires int
	source  *statement
	// whole is set if the step is nothing but this evaluator, and gives the value of its list.
	whole evaluator
}

func newStep(run func() (*step, error)) *step { return &step{run: run, expires: math.MaxInt} }

// lazily gives the step that starts a statement, which is compiled when it is reached.
func lazily(source *statement) *step { return &step{expires: -1, source: source} }

// A statement is the next instruction in a list, wherever that instruction may turn out to end.
type statement struct {
	list *value.Pair
	// tokens is what is left of the list, or nil at its start.
	tokens []reader.Token
	line   *line
	// end is the destination of the last instruction in the list.
	end destination
}

// from gives the statement that starts further on in the same list.
func (s *statement) from(tokens []reader.Token) *statement {
	return &statement{list: s.list, tokens: tokens, line: s.line, end: s.end}
}

// A compiler compiles one statement.
type compiler struct {
	m *Machine
	*statement
}

func (m *Machine) compile(first *step) {
	fresh := compiler{m, first.source}.instruction()
	first.run, first.whole, first.expires = fresh.run, fresh.whole, min(fresh.expires, m.generation)
}

func (c compiler) instruction() *step {
	if c.list == nil {
		return c.nothing(&site{destination: c.end})
	}
	g := grouper{m: c.m, tokens: c.tokens}
	if c.tokens == nil {
		if c.list.IsRing() {
			return c.failure(Errorf(BadInput, "a circular list cannot be run"))
		}
		if err := c.m.ReserveTokens(c.list); err != nil {
			refusal := c.failure(c.m.explain("", err))
			refusal.expires = -1 // the next run has limits of its own
			return refusal
		}
		g.tokens = c.m.tokenize(c.list)
	}
	n, fault := g.instruction()
	if fault != nil {
		return c.failure(fault)
	}
	to := c.end
	if len(g.tokens) > 0 {
		to = destination{use: ignored, next: lazily(c.from(g.tokens))}
	}
	// A call just before stop is a tail call too.
	if to.use == ignored && !n.direct && c.startsWithStop(to.next.source) {
		to = destination{use: endsProcedure}
	}
	return c.expression(n, to)
}

func (m *Machine) tokenize(list *value.Pair) []reader.Token {
	for link := list; link != nil; link = link.Rest {
		link.Compiled = true
	}
	return m.habits.Syntax.Tokenize(list)
}

// ReserveTokens checks that a list, which must have an end, can be cut into tokens and compiled
// within the limits of the run. A program may have built it of one long word many times over.
func (m *Machine) ReserveTokens(list *value.Pair) error {
	const bytesPerToken = 400
	var tokens int64
	for member := range list.All() {
		if tokens += int64(m.habits.Syntax.MostTokens(member)); m.meter.Check() != nil {
			return m.meter.Poll()
		}
	}
	return m.meter.Reserve(tokens, bytesPerToken)
}

func (c compiler) startsWithStop(s *statement) bool {
	if s == nil {
		return false
	}
	name := s.list.First.Text()
	if s.tokens != nil {
		if s.tokens[0].Kind != reader.Name {
			return false
		}
		name = s.tokens[0].Text
	}
	symbol := c.m.Find(name)
	if symbol == nil || symbol.builtIn() == nil || symbol.builtIn().Role != Stop {
		return false
	}
	symbol.consulted = true
	return true
}

func (c compiler) site(n *node, to destination) *site {
	return &site{destination: to, name: n.name, span: n.span, line: c.line, within: c.statement}
}

// failure gives a step that raises an error found in compiling, afresh each time it is reached.
func (c compiler) failure(fault *Error) *step {
	at := &site{span: fault.report.Span, line: c.line}
	return newStep(func() (*step, error) {
		fresh := *fault
		return nil, c.m.raise(at, &fresh)
	})
}

// nothing gives the step for an empty list.
func (c compiler) nothing(at *site) *step {
	m := c.m
	return c.announced(at, newStep(func() (*step, error) {
		return m.resume(at, at, value.Nothing)
	}))
}

// expression compiles n so that its value goes to a destination, and gives the first step.
func (c compiler) expression(n *node, to destination) *step {
	at := c.site(n, to)
	if n.direct {
		return c.evaluation(c.direct(n, at, false), at)
	}
	var first *step
	switch role := n.role(); {
	case role == Output:
		first = c.expression(n.inputs[0], destination{use: output, consumer: n.name})
	case role == MaybeOutput:
		first = c.expression(n.inputs[0], destination{use: maybeOutput, consumer: n.name})
	case role == Stop:
		end := c.site(n, destination{use: endsProcedure})
		first = newStep(func() (*step, error) { return c.m.resume(end, end, value.Nothing) })
	case (role == If || role == IfElse) && c.m.watcher == nil && allLiteralLists(n.inputs[1:]):
		first = c.branch(n, at)
	default:
		first = c.call(n, at)
	}
	return c.announced(at, first)
}

// evaluation gives the step for an expression that needs no other.
//
//go:noinline
func (c compiler) evaluation(evaluate evaluator, at *site) *step {
	m := c.m
	if at.use == output && m.isPlain() {
		return m.quickOutput(evaluate, at)
	}
	s := newStep(func() (*step, error) {
		v, err := evaluate()
		// These are the commonest cases of resume.
		switch {
		case err != nil:
			return nil, err
		case at.use == ignored && !v.Exists():
			return at.next, nil
		case at.use == pushed && v.Exists():
			m.stack = append(m.stack, v)
			return at.next, nil
		case at.use == endsList && m.top == m.floor:
			m.result = v
			return nil, nil
		}
		return m.resume(at, at, v)
	})
	if at.use == endsList {
		s.whole = evaluate
	}
	return s
}

// call compiles a call that needs the loop, for itself or for one of its inputs. The inputs up to
// the last such one get steps of their own, and the step that makes the call evaluates the rest.
func (c compiler) call(n *node, at *site) *step {
	early := len(n.inputs)
	for early > 0 && n.inputs[early-1].direct {
		early--
	}
	m, symbol, count, late := c.m, n.symbol, len(n.inputs), c.operands(n, n.inputs[early:])
	first := newStep(func() (*step, error) {
		if err := m.pushAll(late); err != nil {
			return nil, err
		}
		return m.invoke(at, symbol, count)
	})
	if symbol.procedure != nil && m.isPlain() && at.use != endsList && count > 0 {
		quick := &quickCall{m: m, at: at, symbol: symbol, count: count, last: c.popped()}
		if last := len(late) - 1; last >= 0 {
			quick.others, quick.last = late[:last], late[last]
		}
		first = newStep(quick.run)
	}
	if p := symbol.builtIn(); n.kind == callNode && p != nil && p.Two != nil && count == 2 && m.watcher == nil {
		first = c.evaluation((&primitiveCall{m: m, at: at, primitive: p}).twoOnStack(late), at)
	}
	if n.kind == setterNode {
		first = c.evaluation(c.setter(n, at, c.popped()), at)
	}
	for i, input := range slices.Backward(n.inputs[:early]) {
		if input.direct && !n.inputs[i+1].direct && m.isPlain() {
			first = m.quickPush(c.operand(n, input), first)
		} else {
			first = c.expression(input, destination{use: pushed, next: first, consumer: n.name})
		}
	}
	return first
}

func allLiteralLists(nodes []*node) bool {
	return !slices.ContainsFunc(nodes, func(n *node) bool { return n.kind != constantNode || !n.value.IsList() })
}

// branch compiles if or ifelse with literal lists to a jump. The lists share the call's destination.
func (c compiler) branch(n *node, at *site) *step {
	m, condition := c.m, c.popped()
	if n.inputs[0].direct {
		condition = c.operand(n, n.inputs[0])
	}
	yes, no := c.arm(n.inputs[1].value, at), c.arm(value.List(nil), at)
	if len(n.inputs) == 3 {
		no = c.arm(n.inputs[2].value, at)
	}
	test := newStep(func() (*step, error) {
		v, err := condition.get()
		if err != nil {
			return nil, err
		}
		truth, ok := v.HeldTruth()
		if !ok {
			if truth, err = m.Condition(v); err != nil {
				return nil, m.raise(at, err)
			}
		}
		if truth {
			return yes, nil
		}
		return no, nil
	})
	if n.inputs[0].direct {
		return test
	}
	return c.expression(n.inputs[0], destination{use: pushed, next: test, consumer: n.name})
}

func (c compiler) arm(code Value, at *site) *step {
	list, _ := code.List()
	switch {
	case list != nil:
		return lazily(&statement{list: list, line: c.line, end: at.destination})
	case at.use == ignored:
		return at.next
	}
	return c.nothing(at)
}
