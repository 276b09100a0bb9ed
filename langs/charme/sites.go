package charme

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Sites implements repl.Siter. Code that a macro made has the place of the macro's use.
func (in *interpreter) Sites(f *form) ([]repl.Site, error) {
	in.expander.Dry = true
	defer func() { in.expander.Dry = false }()
	expr, err := in.expand(f)
	if err != nil {
		return nil, err
	}
	if expand.DefinesProcedure(expr) { // a later define-macro may call it
		_, err = in.runtime.Evaluator.Run(expr)
	}
	var sites siteList
	sites.walk(expr)
	return sites, err
}

type siteList []repl.Site

func (s *siteList) add(kind repl.SiteKind, at core.Expr, parts []core.Expr, axes ...string) {
	var spans []source.Span
	for _, part := range parts {
		spans = append(spans, part.Place())
	}
	for _, axis := range axes {
		*s = append(*s, repl.Site{Axis: axis, Kind: kind, Span: at.Place(), Parts: spans})
	}
}

func (s *siteList) walk(expr core.Expr) {
	if !expr.Place().Known() {
		return
	}
	switch e := expr.(type) {
	case *core.Local:
		if !e.Var.Hidden {
			s.add(repl.VariableSite, e, nil, core.ScopeAxis)
		}
	case *core.GlobalRef:
		if !core.IsPrivate(e.Global.Name.String()) {
			s.add(repl.VariableSite, e, nil, core.ScopeAxis)
		}
	case *core.SetLocal, *core.SetGlobal, *core.TheEnvironment:
		s.add(repl.VariableSite, e, nil, core.ScopeAxis)
	case *core.Block:
		if e.Internal {
			s.add(repl.BodySite, e, nil, core.DefinitionsAxis)
		}
	case *core.Let:
		s.addOperands(e, e.Values, e.Strict, core.OperandsAxis)
	case *core.Call:
		s.addOperands(e, e.Operands, e.Strict, core.OperandsAxis, core.ListsAxis)
		s.addCallee(e)
	}
	for _, part := range core.Inside(expr) {
		s.walk(part)
	}
}

func (s *siteList) addOperands(combination core.Expr, operands []core.Expr, strict bool, axes ...string) {
	if strict {
		return
	}
	s.add(repl.CallSite, combination, operands, core.OrderAxis)
	for i, operand := range operands {
		s.add(repl.OperandSite, operand, operands[i:i+1], axes...)
	}
}

// addCallee adds the sites that depend on what a call calls, as far as that is known before it runs.
func (s *siteList) addCallee(call *core.Call) {
	var callee value.Value
	switch operator := call.Operator.(type) {
	case *core.Lambda, *core.Block:
		return
	case *core.Local:
		if operator.Var.Hidden {
			return
		}
	case *core.GlobalRef:
		callee = operator.Global.Cell.Value
	}
	switch callee := callee.Object().(type) {
	case core.Compound:
		if callee.Lambda().Origin == core.User {
			return
		}
	case *core.Primitive:
		if callee.Name == "%delay" {
			s.add(repl.PromiseSite, call, core.Inside(call.Operands[0]), core.PromisesAxis)
		}
		if callee.Control == core.Plain {
			return
		}
		if callee.Control == core.Eval { // whose code has the place of this call
			s.add(repl.LibrarySite, call, nil, core.ScopeAxis, core.DefinitionsAxis)
		}
	}
	s.add(repl.LibrarySite, call, nil, core.OperandsAxis, core.ListsAxis)
	s.add(repl.PromiseSite, call, nil, core.PromisesAxis)
}
