package calculator

import (
	"math"
	"strconv"
	"strings"

	"example.com/workbench/langs/internal/number"
)

// format writes a number as Python does, whose calls the second notation
// borrows: 12, 2.5, 4.0, 1e-05, 1e+16, inf.
func format(x number.Number) string {
	f, isFloat := x.AsFloat()
	switch size := math.Abs(f); {
	case !isFloat:
		return x.String()
	case !x.IsFinite():
		return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(f, 'g', -1, 64), "+"))
	case size != 0 && (size < 1e-4 || size >= 1e16):
		return strconv.FormatFloat(f, 'e', -1, 64)
	}
	return x.String()
}

// A printer writes an expression on one line, with values in place of the
// parts that have been evaluated. It gives up soon after maxPrinted bytes, so
// that printing each step of a huge expression stays cheap.
type printer struct {
	strings.Builder
	notation notation
	values   map[*combination]number.Number
	// marked, if it is printed, comes to lie from start up to end.
	marked     *combination
	start, end int
}

const maxPrinted = 500

func (p *printer) print(e expression) {
	switch e := e.(type) {
	case *numeral:
		p.WriteString(e.span().Text())
	case *symbol:
		p.WriteString(e.name)
	case *combination:
		if value, done := p.values[e]; done {
			p.WriteString(format(value))
			return
		}
		start := p.Len()
		if p.printCombination(e); e == p.marked {
			p.start, p.end = start, p.Len()
		}
	}
}

func (p *printer) printCombination(c *combination) {
	if p.Len() > maxPrinted {
		return
	}
	if p.notation == callNotation {
		p.print(c.operator)
		p.WriteString("(")
		p.printOperands(c.operands, "", ", ")
	} else {
		p.WriteString("(")
		p.print(c.operator)
		p.printOperands(c.operands, " ", " ")
	}
	p.WriteString(")")
}

func (p *printer) printOperands(operands []expression, beforeFirst, between string) {
	separator := beforeFirst
	for i := 0; i < len(operands) && p.Len() <= maxPrinted; i++ {
		p.WriteString(separator)
		p.print(operands[i])
		separator = between
	}
}
