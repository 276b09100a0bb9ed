package calculator

import (
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// An evaluation works out the value of one top-level expression.
type evaluation struct {
	notation  notation
	operators *frame
	strategy  repl.Strategy
	meter     *observe.Meter
	watcher   *watcher
}

// eval gives the value of an expression that lies inside depth combinations.
// It may recurse freely, because the reader has limited the nesting.
func (ev *evaluation) eval(e expression, depth int) (number.Number, error) {
	if err := ev.meter.Step(); err != nil {
		return number.Number{}, stopped(e, err)
	}
	ev.watcher.evaluating(e, depth)
	switch e := e.(type) {
	case *numeral:
		return ev.simplify(e.value), nil
	case *combination:
		if e.operator != nil {
			return ev.evalCombination(e, depth+1)
		}
	}
	return number.Number{}, notEvaluable(e)
}

// evalCombination evaluates the operands and then applies the operator to them.
func (ev *evaluation) evalCombination(c *combination, depth int) (number.Number, error) {
	if depth > ev.meter.MaxDepth() {
		return number.Number{}, stopped(c, ev.meter.TooDeep())
	}
	args, err := ev.evalOperands(c, depth)
	if err != nil {
		return number.Number{}, err
	}
	return ev.apply(c, args, depth)
}

// evalOperands is the one place where the strategy matters. Calculator has no
// side effects, so the order decides only which of two errors is met.
func (ev *evaluation) evalOperands(c *combination, depth int) ([]number.Number, error) {
	operands, rightToLeft := c.operands, ev.strategy.At(c.span()).Has("right")
	args := make([]number.Number, len(operands))
	for i := range operands {
		if rightToLeft {
			i = len(operands) - 1 - i
		}
		value, err := ev.eval(operands[i], depth)
		if err != nil {
			return nil, err
		}
		ev.watcher.evaluated(operands[i], value, depth)
		args[i] = value
	}
	return args, nil
}

// apply looks up the operator of a combination and applies it to values.
func (ev *evaluation) apply(c *combination, args []number.Number, depth int) (number.Number, error) {
	name, ok := c.operator.(*symbol)
	if !ok {
		return number.Number{}, notASymbol(c.operator)
	}
	op, found := ev.operators.Lookup(name.name)
	if !found {
		return number.Number{}, unknownOperator(name)
	}
	value, err := op.apply(ev.meter, args)
	if err != nil {
		return number.Number{}, operatorFailed(c, name.name, err)
	}
	value = ev.simplify(value)
	ev.watcher.applied(c, name.name, args, value, depth)
	return value, nil
}

// simplify turns a whole float into an integer, in prefix notation only: there
// (* 4 2.5) is 10, while mul(4, 2.5) is 10.0.
func (ev *evaluation) simplify(x number.Number) number.Number {
	if ev.notation == prefixNotation && x.IsInteger() {
		x, _ = number.Exact(x) // only infinities and NaNs fail
	}
	return x
}
