package direct

import (
	"example.com/workbench/langs/charme/internal/core"
)

// A closure is the value of a lambda expression: its text, and the frame in which it was evaluated.
type closure struct {
	lambda *core.Lambda
	frame  *frame
	// client is, for a procedure that the library made while it ran, the call that it made it for.
	client core.Expr
	// passage is nil unless the procedure has been passed under deep binding.
	passage *passage
}

// ProcedureName implements value.Procedure.
func (c *closure) ProcedureName() string { return c.lambda.Name }

// Describe implements value.Opaque.
func (c *closure) Describe() string { return core.DescribeCompound(c.lambda) }

// Lambda implements [core.Compound].
func (c *closure) Lambda() *core.Lambda { return c.lambda }

// Captured implements [core.Compound].
func (c *closure) Captured() (vars []*core.Var, cells []*core.Cell) {
	for holder := c.frame; holder != nil; holder = holder.Parent() {
		for local := range holder.All() {
			if cell, nearest := c.frame.Find(local); nearest == holder {
				vars, cells = append(vars, local), append(cells, cell)
			}
		}
	}
	return vars, cells
}

// A continuation is the rest of a computation, as a procedure.
type continuation struct {
	stack   segment
	dynamic core.Dynamic
}

// ProcedureName implements value.Procedure.
func (*continuation) ProcedureName() string { return "" }

// Describe implements value.Opaque.
func (*continuation) Describe() string { return "continuation" }
