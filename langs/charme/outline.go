package charme

import (
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// Outline implements repl.Outliner. To expand, it runs the definitions of procedures, which a
// later define-macro may call, and nothing else.
func (in *interpreter) Outline(f *form, expanded bool) (source.Tree, error) {
	if !expanded {
		return in.datumTree(f.node), nil
	}
	in.expander.Dry = true
	defer func() { in.expander.Dry = false }()
	expr, err := in.expand(f)
	if err != nil {
		return source.Tree{}, err
	}
	if expand.DefinesProcedure(expr) {
		_, err = in.runtime.Evaluator.Run(expr)
	}
	return (&outliner{in.runtime, describe.TellApart(in.runtime, expr)}).tree(expr), err
}

// datumTree labels a list with the name at its head, as the textbooks draw expressions. A list that
// has no such name, or nothing after it, is labelled with brackets.
func (in *interpreter) datumTree(node *syntax.Node) source.Tree {
	tree, items := source.Tree{Span: node.Span, Label: "( )"}, node.Items
	switch {
	case node.Shape == syntax.Vector:
		tree.Label = "#( )"
	case len(items) == 0:
		tree.Label = in.runtime.Brief(node.Value())
	case value.Is[value.Symbol](items[0].Datum) && len(items) > 1:
		tree.Label, items = in.runtime.Brief(items[0].Datum), items[1:]
	}
	for _, item := range items {
		tree.Children = append(tree.Children, in.datumTree(item))
	}
	if node.Tail != nil {
		tree.Children = append(tree.Children, source.Tree{Label: "."}, in.datumTree(node.Tail))
	}
	return tree
}

// An outliner makes the tree of a core form.
type outliner struct {
	runtime *core.Runtime
	names   describe.Names
}

func (o *outliner) tree(expr core.Expr) source.Tree {
	tree := source.Tree{Label: o.label(expr), Span: expr.Place()}
	for _, part := range core.Inside(expr) {
		tree.Children = append(tree.Children, o.tree(part))
	}
	if selection, ok := expr.(*core.Case); ok {
		for i, clause := range selection.Clauses {
			branch := &tree.Children[1+i]
			*branch = source.Tree{Label: o.runtime.Brief(value.List(clause.Data...)), Span: branch.Span, Children: []source.Tree{*branch}}
		}
	}
	return tree
}

func (o *outliner) label(expr core.Expr) string {
	switch e := expr.(type) {
	case *core.Constant:
		return o.constantLabel(e.Value)
	case *core.Local:
		return o.names.Local(e.Var)
	case *core.GlobalRef:
		return o.names.Global(e.Global)
	case *core.SetLocal:
		return assignmentLabel(o.names.Local(e.Var), e.Value)
	case *core.SetGlobal:
		return assignmentLabel(o.names.Global(e.Global), e.Value)
	case *core.Define:
		return "define " + o.names.Local(e.Var)
	case *core.DefineGlobal:
		return "define " + o.names.Global(e.Global)
	case *core.If:
		return "if"
	case *core.Or:
		return "or"
	case *core.Case:
		return "case"
	case *core.Sequence:
		return "begin"
	case *core.Lambda:
		return "lambda " + listOf(describe.Parameters(e, o.namesOf(e.Params)))
	case *core.Call:
		return "call"
	case *core.Let:
		return "let " + listOf(o.namesOf(e.Vars))
	case *core.Block:
		return "block " + listOf(o.namesOf(e.Vars))
	}
	return "the-environment"
}

func (o *outliner) constantLabel(v value.Value) string {
	switch {
	case v.IsUnspecified():
		return "unspecified"
	case v.IsNil() || value.Is[value.Symbol](v) || value.Is[*value.Pair](v):
		return "'" + o.runtime.Brief(v)
	}
	return o.runtime.Brief(v)
}

func assignmentLabel(name string, newValue core.Expr) string {
	if newValue == nil {
		return "make-unbound! " + name
	}
	return "set! " + name
}

func (o *outliner) namesOf(vars []*core.Var) []string {
	names := make([]string, len(vars))
	for i, v := range vars {
		names[i] = o.names.Local(v)
	}
	return names
}

func listOf(names []string) string { return "(" + strings.Join(names, " ") + ")" }
