package machine

import (
	"strings"

	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// A grouper takes expressions off the front of a list of tokens.
type grouper struct {
	m      *Machine
	tokens []reader.Token
	depth  int
	// unknown is the first name met that means nothing, which is the likely cause of any fault.
	unknown *node
}

// The precedences of the infix operators. A prefix call takes whole expressions as its inputs.
const (
	comparing = iota + 1
	adding
	multiplying
	raising
	negating
)

func precedence(operator string) int {
	switch operator {
	case "+", "-":
		return adding
	case "*", "/", "%":
		return multiplying
	case "^":
		return raising
	case reader.TightMinus:
		return negating
	}
	return comparing
}

// instruction takes one whole expression.
func (g *grouper) instruction() (*node, *Error) {
	n, fault := g.expression(comparing)
	if fault == nil && g.at(reader.Close) {
		n, fault = g.operand()
	}
	if fault != nil && g.unknown != nil {
		if g.unknown.kind == callNode {
			return g.unknown, nil
		}
		return nil, g.m.unknownProcedure(g.unknown.name).at(g.unknown.span)
	}
	return n, fault
}

func (g *grouper) at(kind reader.TokenKind) bool {
	return len(g.tokens) > 0 && g.tokens[0].Kind == kind
}

func (g *grouper) atEnd() bool { return len(g.tokens) == 0 || g.at(reader.Close) }

func (g *grouper) take() reader.Token {
	token := g.tokens[0]
	g.tokens = g.tokens[1:]
	return token
}

// expression takes an operand, and the operators after it that have at least some precedence.
func (g *grouper) expression(least int) (*node, *Error) {
	if g.depth++; g.depth > source.MaxNesting {
		return nil, tooNested(g.tokens[0].Span)
	}
	left, fault := g.operand()
	for fault == nil && g.at(reader.Infix) && precedence(g.tokens[0].Text) >= least {
		operator := g.named(g.take())
		operator.span = left.span.Through(operator.span)
		operator.add(left)
		left, fault = operator, g.input(operator, precedence(operator.name)+1)
	}
	g.depth--
	return left, fault
}

// input takes one more input for a call.
func (g *grouper) input(call *node, least int) *Error {
	if g.atEnd() {
		return notEnoughInputs(call.name).at(call.span)
	}
	start := g.tokens
	input, fault := g.expression(least)
	if fault != nil {
		return fault
	}
	// Other Logos allow while :n < 3 [...], which is taken as while [:n < 3] [...].
	if call.takesAsCondition(input) {
		input = constant(value.List(reader.Words(start[:len(start)-len(g.tokens)])), input.span)
	}
	if call.add(input); call.height > source.MaxNesting {
		return tooNested(input.span)
	}
	return nil
}

func (g *grouper) operand() (*node, *Error) {
	switch token := g.take(); token.Kind {
	case reader.Literal, reader.Quoted:
		return constant(token.Value, token.Span), nil
	case reader.Variable:
		return &node{kind: variableNode, span: token.Span, name: token.Text, symbol: g.m.Variable(token.Text), direct: true}, nil
	case reader.Slot:
		token.Text = "?"
		call := g.named(token)
		call.add(constant(token.Value, token.Span))
		return call, nil
	case reader.Name:
		return g.prefixCall(g.named(token))
	case reader.Open:
		return g.parenthesised(token)
	case reader.Close:
		return nil, Errorf(UnexpectedParen, "unexpected ')'").at(token.Span)
	default:
		if token.Text != "-" && token.Text != "+" {
			return nil, notEnoughInputs(token.Text).at(token.Span)
		}
		sign := g.named(token)
		return sign, g.input(sign, negating+1)
	}
}

// named makes the node for a name, as yet without inputs.
func (g *grouper) named(token reader.Token) *node {
	symbol := g.m.Intern(token.Text)
	symbol.consulted = true
	n := &node{kind: callNode, span: token.Span, name: token.Text, symbol: symbol, direct: true}
	if symbol.IsCallable() {
		primitive := symbol.builtIn()
		n.direct = primitive != nil && primitive.Choose == nil && !endsTheProcedure(primitive.Role)
		if g.unknown == nil && n.role() == Unavailable {
			g.unknown = n
		}
		return n
	}
	if symbol.Name == "true" || symbol.Name == "false" {
		return constant(value.Datum(token.Text), token.Span)
	}
	n.kind, n.symbol = getterNode, g.m.Variable(token.Text)
	if rest, ok := strings.CutPrefix(symbol.Name, "set"); ok && rest != "" && !g.atEnd() {
		if target := g.m.Variable(rest); g.m.Declared(target) || !g.m.Declared(n.symbol) {
			n.kind, n.symbol = setterNode, target
		}
	}
	if g.unknown == nil && !g.m.Declared(n.symbol) {
		g.unknown = n
	}
	return n
}

func endsTheProcedure(role Role) bool { return role == Output || role == MaybeOutput || role == Stop }

// prefixCall takes the default number of inputs.
func (g *grouper) prefixCall(call *node) (*node, *Error) {
	if call.role() == InputOptional && g.atEnd() {
		return call, nil
	}
	for range call.arity().Default {
		if fault := g.input(call, comparing); fault != nil {
			return nil, fault
		}
	}
	if call.role() == If && g.at(reader.Literal) && g.tokens[0].Value.IsList() {
		g.m.warnOfIf(call.span)
		return call, g.input(call, comparing)
	}
	return call, nil
}

// parenthesised takes either a call with any number of inputs, or an expression to be grouped.
func (g *grouper) parenthesised(open reader.Token) (n *node, fault *Error) {
	if len(g.tokens) == 0 {
		return nil, Errorf(MissingParen, "too many ('s").at(open.Span)
	}
	if g.startsCall() {
		n, fault = g.callWithAllInputs()
	} else {
		n, fault = g.expression(comparing)
	}
	switch {
	case fault != nil:
		return nil, fault
	case len(g.tokens) == 0:
		return nil, Errorf(MissingParen, "too many ('s").at(open.Span)
	case g.at(reader.Close):
		if closing := g.take(); len(n.inputs) > 0 {
			n.span = open.Span.Through(closing.Span)
		}
		return n, nil
	case n.kind == callNode:
		return nil, tooManyInputs(n.name).at(g.tokens[0].Span)
	}
	return nil, Errorf(TooManyInputs, "too much inside ()'s").at(g.tokens[0].Span)
}

// startsCall tells (sum 1 2 3) and (print - 3) from (xcor + 1).
func (g *grouper) startsCall() bool {
	if !g.at(reader.Name) {
		return false
	}
	beforeOperator := len(g.tokens) > 1 && g.tokens[1].Kind == reader.Infix
	return !beforeOperator || g.m.Intern(g.tokens[0].Text).Arity().Default > 0
}

func (g *grouper) callWithAllInputs() (*node, *Error) {
	call := g.named(g.take())
	for !g.atEnd() {
		if fault := g.input(call, comparing); fault != nil {
			return nil, fault
		}
	}
	if fault := checkCount(call.name, call.arity(), len(call.inputs)); fault != nil {
		if call.symbol.Primitive() != nil {
			fault.Advise(g.m.habits.Elsewhere(call.symbol.Name, len(call.inputs)))
		}
		return nil, fault.at(call.span)
	}
	return call, nil
}

func (m *Machine) warnOfIf(span source.Span) {
	if !m.warnedOfIf {
		m.warnedOfIf = true
		m.host.Notice("%v", source.Errorf(span, "Assuming you mean IFELSE, not IF"))
	}
}
