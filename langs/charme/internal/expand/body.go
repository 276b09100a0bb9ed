package expand

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A body is a series of definitions and expressions, in a scope of its own or at the top level.
//
// It is expanded in two passes. The first finds out what it defines, which may take rewriting
// macros. The second expands the rest, when all the names are known.
type body struct {
	*scope
	// pending is the work that waits for the second pass.
	pending []func() core.Expr
	exprs   []core.Expr
	// locals are the variables of the block, temporaries included.
	locals  []*core.Var
	defines bool
}

// body expands nodes in a new scope. whole is the form that they belong to.
func (s *scope) body(whole *syntax.Node, nodes []*syntax.Node) core.Expr {
	b := &body{scope: s.extend()}
	b.scanAll(nodes)
	return b.finish(whole)
}

// sequence is like body, but at the top level its definitions are top-level ones.
func (s *scope) sequence(whole *syntax.Node, nodes []*syntax.Node) core.Expr {
	if !s.isTop() {
		return s.body(whole, nodes)
	}
	b := &body{scope: s}
	b.scanAll(nodes)
	return b.finish(whole)
}

func (b *body) scanAll(nodes []*syntax.Node) {
	for _, node := range nodes {
		b.scan(node)
	}
}

func (b *body) scan(node *syntax.Node) {
	b.descend(node, 1)
	defer b.ascend(1)
	f := b.classify(node)
	if f.keyword == nil || f.keyword.scan == nil {
		b.later(func() core.Expr { return b.expression(f.node) })
		return
	}
	f.checkShape()
	b.defines = b.defines || !f.keyword.splices
	f.keyword.scan(f, b)
}

func (b *body) later(expand func() core.Expr) { b.pending = append(b.pending, expand) }

func (b *body) expandPending() {
	for _, expand := range b.pending {
		b.exprs = append(b.exprs, expand())
	}
	b.pending = nil
}

func (b *body) finish(whole *syntax.Node) core.Expr {
	b.expandPending()
	if len(b.exprs) == 0 || isDefine(b.exprs[len(b.exprs)-1]) {
		b.exprs = append(b.exprs, b.constant(whole, value.Unspecified))
	}
	if len(b.locals) > 0 {
		return &core.Block{At: b.at(whole), Vars: b.locals, Body: b.exprs, Internal: b.author == user}
	}
	return sequenceOf(b.at(whole), b.exprs...)
}

func isDefine(expr core.Expr) bool {
	_, ok := expr.(*core.Define)
	return ok
}

func sequenceOf(at core.At, exprs ...core.Expr) core.Expr {
	if len(exprs) == 1 {
		return exprs[0]
	}
	return &core.Sequence{At: at, Body: exprs}
}

// define binds a name now, and expands its value later.
func (b *body) define(f form, name *syntax.Node, expand func() core.Expr) {
	id := b.identifier(f.name(name))
	named := func() core.Expr { return nameProcedure(expand(), id.Name) }
	if b.isTop() {
		b.beforeRebinding(id, false)
		b.top.noteReplaced(id)
		global := b.top.declare(id)
		b.later(func() core.Expr { return &core.DefineGlobal{At: f.here(), Global: global, Value: named()} })
		return
	}
	if _, again := b.bindings[id].(*local); again {
		b.later(func() core.Expr { return f.assign(name, named()) })
		return
	}
	v := b.newLocal(name)
	b.locals = append(b.locals, v)
	if b.runtime.Strategy.MayBeSequential() && b.author == user && b.parent.keywordOf(name) == nil {
		v.Outer = b.parent.reference(name)
	}
	b.later(func() core.Expr { return &core.Define{At: f.here(), Var: v, Value: named()} })
}

// temporary defines a variable without a name, and gives a maker of references to it.
func (b *body) temporary(f form, purpose string, expand func() core.Expr) func() core.Expr {
	v := hidden(purpose)
	if b.isTop() {
		global := &core.Global{Name: v.Name, Cell: &core.Cell{}}
		b.later(func() core.Expr { return &core.DefineGlobal{At: f.here(), Global: global, Value: expand()} })
		return func() core.Expr { return &core.GlobalRef{At: f.here(), Global: global} }
	}
	b.locals = append(b.locals, v)
	b.later(func() core.Expr { return &core.Define{At: f.here(), Var: v, Value: expand()} })
	return func() core.Expr { return f.local(v) }
}

func (b *body) defineKeyword(f form, name *syntax.Node, macro *keyword) {
	id := b.identifier(f.name(name))
	if b.isTop() {
		b.beforeRebinding(id, true)
	} else if _, isVariable := b.bindings[id].(*local); isVariable {
		fail(name, "Duplicate definition: %s is already a variable of this body", id.Name)
	}
	if b.bind(id, macro); b.isTop() {
		delete(b.top.origins, id.Name)
	}
}

// beforeRebinding lets the earlier forms of a top-level begin keep the old meaning of a name that is
// about to become a keyword, or to stop being one.
func (b *body) beforeRebinding(id syntax.Identifier, toKeyword bool) {
	if len(b.pending) == 0 || id.Mark != nil {
		return
	}
	switch meaning := b.resolve(id).(type) {
	case *keyword:
		b.expandPending()
	case *variable:
		if toKeyword && (meaning.defined || meaning.builtin != "") {
			b.expandPending()
		}
	}
}

func (f form) begin(b *body) { b.scanAll(f.operands) }

func (f form) define(b *body) {
	name, expand := f.definitionParts()
	b.define(f, name, expand)
}

// definitionParts takes a definition apart. Each list around the name stands for one lambda, as in
// (define ((adder n) x) …).
func (f form) definitionParts() (name *syntax.Node, expand func() core.Expr) {
	name = f.open(f.operands[0])
	if name.Shape != syntax.List {
		f.require(len(f.operands) <= 2)
		return name, func() core.Expr { return f.optionalExpression(f.operands[1:]) }
	}
	f.require(len(f.operands) > 1)
	for body, levels := f.operands[1:], 0; ; levels++ {
		f.requireOf(name, len(name.Items) > 0 && levels < source.MaxNesting)
		parameters := name.From(1)
		if name = f.open(name.Items[0]); name.Shape != syntax.List {
			return name, func() core.Expr { return f.procedure(parameters, body) }
		}
		body = []*syntax.Node{f.lambdaNode(parameters, body)}
	}
}

// in moves a form to another scope.
func (f form) in(s *scope) form {
	f.scope = s
	return f
}

// optionalExpression expands the only one of nodes, if there is one.
func (f form) optionalExpression(nodes []*syntax.Node) core.Expr {
	if len(nodes) == 0 {
		return f.unspecified()
	}
	return f.expression(nodes[0])
}

// defineValues keeps the values in a vector, from which each definition takes its own.
func (f form) defineValues(b *body) {
	formals := f.formals(f.operands[0])
	results := b.temporary(f, "values", func() core.Expr {
		return f.receive(f.expression(f.operands[1]), f.operands[0], func(s *scope) core.Expr {
			return f.callBuiltin("vector", s.expressions(formals.names)...)
		})
	})
	for i, name := range formals.names {
		b.define(f, name, func() core.Expr { return f.vectorItem(results(), i) })
	}
	b.later(f.unspecified)
}
