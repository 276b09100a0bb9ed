package core

import "slices"

// Inside gives the forms that are directly inside a form, in the order of the text.
func Inside(form Expr) (parts []Expr) {
	switch e := form.(type) {
	case *SetLocal:
		parts = []Expr{e.Value}
	case *SetGlobal:
		parts = []Expr{e.Value}
	case *Define:
		parts = []Expr{e.Value}
	case *DefineGlobal:
		parts = []Expr{e.Value}
	case *If:
		parts = []Expr{e.Test, e.Then, e.Else}
	case *Or:
		parts = []Expr{e.First, e.Rest}
	case *Case:
		parts = []Expr{e.Key}
		for _, clause := range e.Clauses {
			parts = append(parts, clause.Body)
		}
		parts = append(parts, e.Else)
	case *Sequence:
		return e.Body
	case *Block:
		return e.Body
	case *Lambda:
		parts = []Expr{e.Body}
	case *Call:
		parts = append([]Expr{e.Operator}, e.Operands...)
	case *Let:
		parts = append(slices.Clone(e.Values), e.Body)
	}
	return slices.DeleteFunc(parts, func(part Expr) bool { return part == nil })
}
