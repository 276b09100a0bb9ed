package library

import (
	"math/rand/v2"
	"time"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// racketSubject is what the files in libraries/ and the #lang lines need from Go.
func racketSubject() subject {
	return subject{
		title: "Support for Racket",
		primitives: []primitive{
			{"%print", "object [port]", printValue, core.Everything, ""},
			{"%make-transparent!", "type", makeTransparent, core.Surface, ""},
			{"%tail-call-in?", "procedure", isTailCallIn, core.Surface, ""},
			{"%sleep", "seconds", blaming("sleep", sleep), core.Surface, ""},
			{"%seed!", "seed", blaming("random-seed", reseed), core.Surface, ""},
		},
		scheme: []string{"racket.scm"},
	}
}

// followsRacket reports whether the program has a #lang line of Racket's, and so its habits.
func followsRacket(r *core.Runtime) bool {
	return r.Program != nil && programOf(r).Language().Name != ""
}

// ValueStyle is how the program's language shows the value of an expression.
func ValueStyle(r *core.Runtime) printer.Style {
	return printer.Style{BoolWords: r.Dialect.BoolWords, Racket: followsRacket(r), Expression: followsRacket(r) && programOf(r).Language().Quotes}
}

func printValue(r *core.Runtime, args []value.Value) (value.Value, error) {
	return printing(ValueStyle(r))(r, args)
}

// absorbZero gives Racket's answer for a product or quotient that has an exact zero for a factor.
func absorbZero(r *core.Runtime, factors []value.Value, result value.Value, err error) (value.Value, error) {
	for _, factor := range factors {
		if n, ok := factor.Int(); ok && n == 0 && err == nil && followsRacket(r) {
			return factor, nil
		}
	}
	return result, err
}

// overFractions extends gcd or lcm to fractions in Racket's languages. The denominators go by the other one.
func overFractions(start int64, tops, bottoms binaryOperation) function {
	ofIntegers := onNumbersFrom(start, integers, tops)
	ofFractions := onNumbers(rationals, func(x, y number.Number) (number.Number, error) {
		combine := func(operation binaryOperation, part unaryOperation) (number.Number, error) {
			a, _ := part(x)
			b, _ := part(y)
			return operation(a, b)
		}
		top, err := combine(tops, number.Numerator)
		if err != nil {
			return top, err
		}
		bottom, err := combine(bottoms, number.Denominator)
		if err != nil {
			return bottom, err
		}
		return number.Div(top, bottom)
	})
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		result, err := ofIntegers(r, args)
		if err != nil && followsRacket(r) {
			return ofFractions(r, append([]value.Value{args[0]}, args...))
		}
		return result, err
	}
}

func makeTransparent(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	c.recordType(0).Transparent = true
	return c.result(value.Unspecified)
}

// isTailCallIn tells whether the program's innermost call in progress is the last act of a procedure.
func isTailCallIn(r *core.Runtime, args []value.Value) (value.Value, error) {
	procedure, ok := value.As[core.Compound](args[0])
	return value.Bool(ok && endsAt(procedure.Lambda().Body, r.Evaluator.Site())), nil
}

func endsAt(expr core.Expr, site source.Span) bool {
	switch expr := expr.(type) {
	case *core.Call:
		return expr.Span == site
	case *core.If:
		return endsAt(expr.Then, site) || endsAt(expr.Else, site)
	case *core.Or:
		return endsAt(expr.Rest, site)
	case *core.Case:
		for _, clause := range expr.Clauses {
			if endsAt(clause.Body, site) {
				return true
			}
		}
		return endsAt(expr.Else, site)
	case *core.Sequence:
		return endsAt(expr.Body[len(expr.Body)-1], site)
	case *core.Block:
		return endsAt(expr.Body[len(expr.Body)-1], site)
	case *core.Let:
		return endsAt(expr.Body, site)
	}
	return false
}

func sleep(r *core.Runtime, args []value.Value) (value.Value, error) {
	const year = 365 * 24 * 60 * 60
	c := checker{args: args}
	seconds := c.measure(0)
	if c.require(seconds >= 0, 0, "a number of seconds, 0 or more"); c.err != nil {
		return fail(c.err)
	}
	return value.Unspecified, r.Host.Sleep(time.Duration(min(seconds, year) * float64(time.Second)))
}

func reseed(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if seed := c.count(0); c.err == nil {
		r.Host.Random = rand.New(rand.NewPCG(uint64(seed), 0))
	}
	return c.result(value.Unspecified)
}
