package expand

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
)

// A form is one use of a keyword, in the scope where it stands.
type form struct {
	*scope
	node     *syntax.Node
	keyword  *keyword
	operands []*syntax.Node
}

func (s *scope) expression(node *syntax.Node) core.Expr {
	s.descend(node, 1)
	defer s.ascend(1)
	f := s.classify(node)
	switch node = f.node; {
	case f.keyword != nil:
		return f.special()
	case isKeywordArgument(node):
		return s.keywordArgument(node)
	case value.Is[value.Symbol](node.Datum):
		return s.reference(node)
	case value.Is[*value.Pair](node.Datum):
		fail(node, "A circular list is not an expression")
	case node.Shape == syntax.List && len(node.Items) > 0:
		return s.call(node)
	}
	return s.constant(node, s.datum(node))
}

func (s *scope) expressions(nodes []*syntax.Node) []core.Expr {
	exprs := make([]core.Expr, len(nodes))
	for i, node := range nodes {
		exprs[i] = s.expression(node)
	}
	return exprs
}

// classify rewrites a node until it is no longer the use of a macro. The keyword of the result is
// nil unless it is a special form.
func (s *scope) classify(node *syntax.Node) form {
	for {
		if value.Is[*value.Pair](node.Datum) {
			node = s.open(node)
		}
		f := form{scope: s, node: node}
		if node.Shape == syntax.List && len(node.Items) > 0 {
			f.keyword, f.operands = s.keywordAtHead(node), node.Items[1:]
		}
		if f.keyword == nil || f.keyword.rewrite == nil {
			return f
		}
		node = f.rewritten()
	}
}

func (s *scope) keywordAtHead(list *syntax.Node) *keyword {
	id, ok := list.Items[0].Identifier()
	if !ok {
		return nil
	}
	switch meaning := s.resolve(id).(type) {
	case *keyword:
		return meaning
	case *variable:
		if k := meaning.meanwhile; k != nil && !meaning.defined && !meaning.global.Cell.Bound &&
			(s.isTop() || !meaning.awaited) && (k.fits == nil || k.fits(s, list)) {
			return k
		}
	}
	return nil
}

func (s *scope) keywordOf(node *syntax.Node) *keyword {
	id, ok := node.Identifier()
	if !ok {
		return nil
	}
	meaning, _ := s.resolve(id).(*keyword)
	return meaning
}

// rewritten applies a macro. Checking the size of what it makes keeps every later walk safe.
func (f form) rewritten() *syntax.Node {
	checkAt(f.node, f.runtime.Host.Meter.Step())
	f.spend(f.node, rewriteWork)
	result := f.keyword.rewrite(f)
	if result.Depth() > maxDepth {
		tooDeep(f.node)
	}
	if result.Size() > maxWork/formWork {
		f.spend(f.node, maxWork)
	}
	return result
}

// special expands a special form that stands where an expression should.
func (f form) special() core.Expr {
	f.checkShape()
	switch {
	case f.keyword.expand != nil:
		return f.keyword.expand(f)
	case f.keyword.scan == nil:
		failWithHint(f.node, f.keyword.help, "%s has no meaning here: %s", f.keyword.name, f.brief(f.node))
	case !f.keyword.splices && !f.isTop():
		failWithHint(f.node, "A definition belongs at the top level, or directly in a body.",
			"A definition is not allowed here: %s", f.brief(f.node))
	}
	return f.sequence(f.node, []*syntax.Node{f.node})
}

func (f form) checkShape() {
	count := len(f.operands)
	f.require(f.node.Tail == nil && count >= f.keyword.least && (f.keyword.most == many || count <= f.keyword.most))
}

func (f form) require(wellFormed bool) { f.requireOf(f.node, wellFormed) }

// requireOf reports an ill-formed special form, and points at the part that is wrong.
func (f form) requireOf(part *syntax.Node, wellFormed bool) {
	if wellFormed {
		return
	}
	format := "Ill-formed special form: %s"
	switch dialect := f.runtime.Dialect; f.keyword.name {
	case "if":
		format = dialect.BadIf
	case "define":
		format = dialect.BadDefinition
	case "lambda":
		format = dialect.BadLambda
	}
	failWithHint(part, "The form is "+f.keyword.usage+".", format, f.brief(f.node))
}

// list gives the items of a part of the form, which must be a list of a fitting length.
func (f form) list(part *syntax.Node, least, most int) []*syntax.Node {
	list := f.open(part)
	f.requireOf(part, list.IsProperList() && len(list.Items) >= least && (most == many || len(list.Items) <= most))
	return list.Items
}

// name checks that a part of the form is an identifier.
func (f form) name(part *syntax.Node) *syntax.Node {
	f.requireOf(part, value.Is[value.Symbol](part.Datum))
	return part
}

func (f form) here() core.At { return f.at(f.node) }

func (s *scope) constant(node *syntax.Node, v value.Value) core.Expr {
	return &core.Constant{At: s.at(node), Value: v}
}

func (f form) unspecified() core.Expr { return f.constant(f.node, value.Unspecified) }

func (f form) quote() core.Expr { return f.constant(f.node, f.datum(f.operands[0])) }

func (s *scope) call(node *syntax.Node) core.Expr {
	if node.Tail != nil {
		fail(node, "Combination must be a proper list: %s", s.brief(node))
	}
	call := &core.Call{At: s.at(node), Operator: s.expression(node.Items[0]), Strict: s.author == strictLibrary}
	if s.isMissingForm(node.Items[0]) {
		// The operands of one of Racket's forms need not be expressions. It is an error only if it is reached.
		_ = s.attempt(node, func() { call.Operands = s.expressions(node.Items[1:]) })
		return call
	}
	call.Operands = s.expressions(node.Items[1:])
	return form{scope: s, node: node}.revealCaller(call)
}

// strictCall makes a call that the user did not write.
func (f form) strictCall(operator core.Expr, operands ...core.Expr) core.Expr {
	return &core.Call{At: f.here(), Operator: operator, Operands: operands, Strict: true}
}

// callBuiltin calls the library's own procedure, whatever the program has made of its name.
func (f form) callBuiltin(name string, operands ...core.Expr) core.Expr {
	return f.strictCall(&core.GlobalRef{At: f.here(), Global: f.builtin(name, f.node)}, operands...)
}

func (f form) local(v *core.Var) core.Expr { return &core.Local{At: f.here(), Var: v} }

// reference gives a *core.Local or a *core.GlobalRef.
func (s *scope) reference(name *syntax.Node) core.Expr {
	id := s.identifier(name)
	var global *core.Global
	switch meaning := s.resolve(id).(type) {
	case *keyword:
		failWithHint(name, meaning.advice(), "Syntactic keyword is not an expression: %s", id.Name)
	case *local:
		if meaning.home == s.top {
			return &core.Local{At: s.at(name), Var: meaning.Var}
		}
		global = s.top.capturedGlobal(meaning.Var)
	case *variable:
		if meaning.builtin == parallelExecute && !meaning.defined {
			s.needPauses(name)
		}
		global = meaning.use(name)
		if s.top.captured != nil && id.Mark == nil && !meaning.defined && !global.Cell.Bound {
			// In a first-class environment, a name that means nothing yet is likely to be defined there.
			global = s.top.global(id.Name, id.Name)
		}
	}
	return &core.GlobalRef{At: s.at(name), Global: global, Scope: s}
}

func (f form) set() core.Expr {
	return f.assign(f.operands[0], f.withPausesInside(f.expression(f.operands[1])))
}

func (f form) makeUnbound() core.Expr { return f.assign(f.operands[0], nil) }

func (f form) assign(name *syntax.Node, newValue core.Expr) core.Expr {
	target := f.reference(f.name(name))
	if local, ok := target.(*core.Local); ok {
		local.Var.Assigned = true
		return &core.SetLocal{At: f.here(), Var: local.Var, Value: newValue}
	}
	if v, ok := f.resolve(f.identifier(name)).(*variable); ok {
		v.assigned = true
	}
	return &core.SetGlobal{At: f.here(), Global: target.(*core.GlobalRef).Global, Value: newValue, Scope: f.scope}
}
