package machine

import "example.com/workbench/langs/logo/internal/value"

// A formula is arithmetic on constants and variables that can be done with one running result, as
// on a pocket calculator. It has no effects, so it can be tried on small integers alone, and
// evaluated again in the usual way if anything else turns up.
// Like special.go, this exists only for speed.
type formula struct {
	start      *cell
	operations []operation
}

// An operation combines the result so far with what is in a cell.
type operation struct {
	role Role
	cell *cell
	// swapped says that the cell is the first input, and the result so far the second.
	swapped bool
}

// withFormula puts an attempt at n as a formula before its evaluator, if n is one.
//
//go:noinline
func (c compiler) withFormula(n *node, usual evaluator) evaluator {
	// One operator is fast already, and each level of a failed attempt is tried again.
	const lowest, highest = 2, 8
	if n.height < lowest || n.height > highest || !c.m.isPlain() {
		return usual
	}
	f := formulaOf(n)
	if f == nil {
		return usual
	}
	return func() (Value, error) {
		if result, ok := f.try(); ok {
			return value.Int(result), nil
		}
		return usual()
	}
}

func (f *formula) try() (result int64, ok bool) {
	if result, ok = f.start.Value.SmallInt(); !ok {
		return 0, false
	}
	for _, op := range f.operations {
		n, ok := op.cell.Value.SmallInt()
		switch {
		case !ok || !fitIn32Bits(result, n):
			return 0, false
		case op.role == Product:
			result *= n
		case op.role == Sum:
			result += n
		case op.role == Difference && op.swapped:
			result = n - result
		case op.role == Difference:
			result -= n
		case result < 0 || n <= 0:
			return 0, false
		default:
			result = int64(uint32(result) % uint32(n))
		}
	}
	return result, true
}

// formulaOf gives nil if an expression is no formula.
func formulaOf(n *node) *formula {
	if start := cellOf(n); start != nil {
		return &formula{start: start}
	}
	role := n.role()
	if len(n.inputs) != 2 || role != Sum && role != Difference && role != Product && role != Remainder {
		return nil
	}
	inner, op := n.inputs[0], operation{role: role, cell: cellOf(n.inputs[1])}
	if op.cell == nil {
		inner, op = n.inputs[1], operation{role: role, cell: cellOf(n.inputs[0]), swapped: true}
	}
	f := formulaOf(inner)
	if f == nil || op.cell == nil || op.swapped && role == Remainder {
		return nil
	}
	f.operations = append(f.operations, op)
	return f
}

// cellOf gives a cell that holds an expression's value, or nil if there is none that may hold a
// small integer.
func cellOf(n *node) *cell {
	switch n.kind {
	case constantNode:
		if _, ok := n.value.SmallInt(); ok {
			return &cell{Value: n.value}
		}
	case variableNode:
		return n.symbol.variable
	case callNode:
		if n.inputs == nil {
			return n.symbol.builtIn().Cell
		}
	}
	return nil
}

// fitIn32Bits reports whether two integers are small enough that no operation on them can overflow.
func fitIn32Bits(x, y int64) bool { return x == int64(int32(x)) && y == int64(int32(y)) }
