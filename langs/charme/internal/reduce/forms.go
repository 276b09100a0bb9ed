package reduce

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A core form can be written in several ways: an If may be an if, a cond, an and or a when. The
// keyword at its place in the program picks the way, but only if the form has the right shape, so
// what is written always means what the form does.

func (l *line) expression(t *term) {
	switch e := t.expr.(type) {
	case *core.Constant:
		l.value(e.Value)
	case *core.Local:
		l.variable(e.Var, t.frame)
	case *core.GlobalRef:
		l.global(symbolText(e.Global.Name))
	case *core.Lambda:
		l.form("lambda", func() { l.procedure(t, nil) })
	case *core.If:
		l.conditional(t, e)
	case *core.Or:
		l.either(t)
	case *core.Case:
		l.selection(t, e)
	case *core.Sequence:
		l.form("begin", func() { l.body(t) })
	case *core.Block:
		l.block(t, e)
	case *core.Let:
		l.let(t, e)
	case *core.Call:
		l.call(t, e)
	case *core.SetLocal:
		l.assignment(t, e.Value, func() { l.assigned(e.Var) })
	case *core.SetGlobal:
		l.assignment(t, e.Value, func() { l.global(symbolText(e.Global.Name)) })
	case *core.DefineGlobal:
		l.form("define", func() { l.global(symbolText(e.Global.Name)); l.parts(t, e.Value) })
	default:
		l.form("the-environment", func() {})
	}
}

func (l *line) parts(t *term, parts ...core.Expr) {
	each(l, parts, func(part core.Expr) { l.term(t.part(part)) })
}

func isAtom(t *term) bool {
	switch t.expr.(type) {
	case *core.Constant, *core.GlobalRef:
		return true
	}
	return false
}

// isFiller reports whether a part of a form is a constant that the expander supplied.
func isFiller(form, part core.Expr, v value.Value) bool {
	constant, ok := part.(*core.Constant)
	return ok && constant.Span == form.Place() && value.Eq(constant.Value, v)
}

// continues gives a part of a form, if that is of the same kind and more of the same text.
func continues[E core.Expr](form, part core.Expr) (rest E, ok bool) {
	rest, ok = part.(E)
	return rest, ok && part.Place() == form.Place()
}

func (l *line) conditional(t *term, e *core.If) {
	switch keyword := keywordOf(e); {
	case keyword == "cond":
		l.form("cond", func() { l.clauses(t) })
	case keyword == "and" && isFiller(e, e.Else, value.False):
		l.form("and", func() { l.conjuncts(t, e) })
	case keyword == "when" && isFiller(e, e.Else, value.Unspecified):
		l.form("when", func() { l.parts(t, e.Test); l.body(t.part(e.Then)) })
	case keyword == "unless" && isFiller(e, e.Then, value.Unspecified):
		l.form("unless", func() { l.parts(t, e.Test); l.body(t.part(e.Else)) })
	case isFiller(e, e.Else, value.Unspecified):
		l.form("if", func() { l.parts(t, e.Test, e.Then) })
	default:
		l.form("if", func() { l.parts(t, e.Test, e.Then, e.Else) })
	}
}

func (l *line) conjuncts(t *term, e *core.If) {
	l.parts(t, e.Test)
	if rest, ok := continues[*core.If](e, e.Then); ok && isFiller(e, rest.Else, value.False) && !l.full() {
		l.conjuncts(t.part(rest), rest)
	} else {
		l.parts(t, e.Then)
	}
}

func (l *line) either(t *term) {
	if keywordOf(t.expr) == "cond" {
		l.form("cond", func() { l.clauses(t) })
		return
	}
	l.form("or", func() {
		for e, more := t.expr.(*core.Or), true; more; {
			l.parts(t, e.First)
			t = t.part(e.Rest)
			if e, more = continues[*core.Or](e, e.Rest); !more || l.full() {
				l.term(t)
				return
			}
		}
	})
}

// clauses writes the clauses of a cond, which is a chain of forms that all have its place.
func (l *line) clauses(t *term) {
	for whole := t.expr; !isFiller(whole, t.expr, value.Unspecified); {
		var rest core.Expr
		if t.expr.Place() == whole.Place() && !l.full() {
			rest = l.clause(t)
		}
		if rest == nil {
			l.form("else", func() { l.body(t) })
			return
		}
		t = t.part(rest)
	}
}

// clause writes the first clause of a cond, if t has the shape of one, and gives the other clauses.
func (l *line) clause(t *term) (rest core.Expr) {
	switch e := t.expr.(type) {
	case *core.If:
		l.list(func() { l.parts(t, e.Test); l.body(t.part(e.Then)) })
		return e.Else
	case *core.Or:
		l.list(func() { l.parts(t, e.First) })
		return e.Rest
	case *core.Let:
		if branch, call := arrowClause(e); call != nil {
			l.list(func() { l.parts(t, e.Values[0]); l.global("=>"); l.term(t.part(branch).part(call).part(call.Operator)) })
			return branch.Else
		}
	}
	return nil
}

// arrowClause takes apart what a cond makes of (test => receiver). The call is nil for any other let.
func arrowClause(let *core.Let) (branch *core.If, call *core.Call) {
	if branch, ok := continues[*core.If](let, let.Body); ok && let.Strict && keywordOf(let) == "cond" {
		call, _ = branch.Then.(*core.Call)
		return branch, call
	}
	return nil, nil
}

func (l *line) selection(t *term, e *core.Case) {
	l.form("case", func() {
		l.parts(t, e.Key)
		each(l, e.Clauses, func(clause core.Clause) {
			l.list(func() { l.word(datumText(value.List(clause.Data...))); l.body(t.part(clause.Body)) })
		})
		if !isFiller(e, e.Else, value.Unspecified) {
			l.form("else", func() { l.body(t.part(e.Else)) })
		}
	})
}

// body writes a term where several expressions and definitions may stand.
func (l *line) body(t *term) {
	switch e := t.expr.(type) {
	case *core.Sequence:
		l.parts(t, e.Body[t.done:]...)
	case *core.Block:
		if e.Internal && !t.folded {
			l.definitions(t, e)
		} else {
			l.term(t)
		}
	default:
		l.term(t)
	}
}

// remaining gives the items of a block that are still to be seen, and the variables that they
// define. Procedures stay in sight until all the definitions have run.
func remaining(t *term, block *core.Block) (items []core.Expr, binders []*binder) {
	for i, item := range block.Body {
		definition, defines := item.(*core.Define)
		if i < t.done && !(defines && isLambda(definition.Value)) {
			continue
		}
		if items = append(items, item); defines {
			b := newBinders(definition.Var)[0]
			if t.entered {
				b.cell, _ = t.frame.Find(definition.Var)
			}
			binders = append(binders, b)
		}
	}
	return items, binders
}

func isLambda(expr core.Expr) bool {
	_, ok := expr.(*core.Lambda)
	return ok
}

func (l *line) block(t *term, e *core.Block) {
	if e.Internal || slices.ContainsFunc(e.Body[len(e.Vars):], isDefinition) {
		l.form("let", func() { l.word("()"); l.definitions(t, e) })
		return
	}
	keyword := "letrec*"
	if keywordOf(e) == "letrec" && !slices.ContainsFunc(e.Vars, func(v *core.Var) bool { return v.Hidden }) {
		keyword = "letrec"
	}
	items, binders := remaining(t, e)
	l.form(keyword, func() {
		l.binding(binders, func() {
			l.list(func() {
				for i, b := range binders {
					definition := t.part(items[i])
					l.ifNext(definition, func() {
						l.list(func() { l.binder(b); l.definedValue(definition, items[i].(*core.Define).Value) })
					})
				}
			})
			each(l, items[len(binders):], func(item core.Expr) { l.body(t.part(item)) })
		})
	})
}

func (l *line) definitions(t *term, e *core.Block) {
	items, binders := remaining(t, e)
	l.binding(binders, func() {
		each(l, items, func(item core.Expr) {
			definition, defines := item.(*core.Define)
			if !defines {
				l.parts(t, item)
				return
			}
			b, part := binders[0], t.part(item)
			binders = binders[1:]
			l.ifNext(part, func() {
				if isLambda(definition.Value) && definition.Value.Place() == definition.Span {
					l.procedureDefinition(func() { l.binder(b) }, part.partIn(definition.Value, t.frame))
				} else {
					l.form("define", func() { l.binder(b); l.definedValue(part, definition.Value) })
				}
			})
		})
	})
}

// definedValue writes a lambda as such even after it has been evaluated, when its value would be
// written as the very name that is being defined.
func (l *line) definedValue(definition *term, expr core.Expr) {
	if isLambda(expr) {
		l.term(definition.partIn(expr, definition.frame))
	} else {
		l.parts(definition, expr)
	}
}

func (l *line) procedureDefinition(name func(), lambda *term) {
	l.form("define", func() { l.procedure(lambda, name) })
}

// procedure writes the parameters and the body of a lambda. name, unless it is nil, goes before the parameters.
func (l *line) procedure(t *term, name func()) {
	lambda := t.expr.(*core.Lambda)
	binders := newBinders(lambda.Params...)
	if name == nil && lambda.Rest && len(binders) == 1 {
		l.binder(binders[0])
	} else {
		l.list(func() {
			if name != nil {
				name()
			}
			for i, b := range binders {
				if lambda.Rest && i == len(binders)-1 {
					l.word(".")
				} else if i == lambda.Required {
					l.word("#!optional")
				}
				l.binder(b)
			}
		})
	}
	l.binding(binders, func() { l.body(t.part(lambda.Body)) })
}

func (l *line) let(t *term, e *core.Let) {
	if _, call := arrowClause(e); call != nil {
		l.form("cond", func() { l.clauses(t) })
		return
	}
	keyword := "let"
	if keywordOf(e) == "let*" && len(e.Vars) == 1 {
		keyword = "let*"
	}
	l.form(keyword, func() {
		l.prefix("(")
		l.bindings(t, e, keyword == "let*")
	})
}

// bindings writes a let from inside the bracket of its bindings on. A let* goes on to the lets inside it.
func (l *line) bindings(t *term, e *core.Let, nested bool) {
	binders := newBinders(e.Vars...)
	l.pairs(t, binders, e.Values)
	l.binding(binders, func() {
		if inner, ok := continues[*core.Let](e, e.Body); ok && nested && len(inner.Vars) == 1 && !l.full() {
			l.bindings(t.part(inner), inner, nested)
			return
		}
		l.suffix(")")
		l.body(t.part(e.Body))
	})
}

func (l *line) pairs(t *term, binders []*binder, values []core.Expr) {
	for i, b := range binders {
		l.list(func() { l.binder(b); l.parts(t, values[i]) })
	}
}

// loopOf gives the procedure of a named let, if expr is the operator of one, and otherwise nil.
func loopOf(expr core.Expr) *core.Lambda {
	block, ok := expr.(*core.Block)
	if !ok || block.Internal || len(block.Vars) != 1 || len(block.Body) != 2 {
		return nil
	}
	lambda, _ := block.Body[0].(*core.Define).Value.(*core.Lambda)
	if self, ok := continues[*core.Local](block, block.Body[1]); !ok || self.Var != block.Vars[0] {
		return nil
	}
	return lambda
}

// madeWith gives the operands of a call of one of the library's own names, which a derived form made.
func madeWith(maker string, expr core.Expr) []core.Expr {
	if call, ok := expr.(*core.Call); ok && call.Strict {
		if operator, ok := call.Operator.(*core.GlobalRef); ok && operator.Global.Name.String() == maker {
			return call.Operands
		}
	}
	return nil
}

func (l *line) call(t *term, e *core.Call) {
	delayed := func(promise core.Expr) {
		thunk := core.Inside(promise)[1]
		l.term(newTerm(thunk, t.frame, t.site).part(thunk.(*core.Lambda).Body))
	}
	switch loop := loopOf(e.Operator); {
	case loop != nil && len(loop.Params) == len(e.Operands) && loop.Required == len(e.Operands):
		l.namedLet(t, e, loop)
	case madeWith("%delay", e) != nil:
		l.form("delay", func() { delayed(e) })
	case madeWith("%delay-force", e) != nil:
		l.form("delay-force", func() { delayed(e) })
	case madeWith("%case-lambda", e) != nil:
		l.form("case-lambda", func() {
			each(l, e.Operands, func(clause core.Expr) { l.list(func() { l.procedure(t.partIn(clause, t.frame), nil) }) })
		})
	case e.Strict && len(e.Operands) == 2 && madeWith("%delay", e.Operands[1]) != nil && e.Operands[1].Place() == e.Span:
		l.form("cons-stream", func() { l.parts(t, e.Operands[0]); delayed(e.Operands[1]) })
	default:
		l.list(func() { l.parts(t, e.Operator); l.parts(t, e.Operands...) })
	}
}

func (l *line) namedLet(t *term, e *core.Call, loop *core.Lambda) {
	self, parameters := newBinders(e.Operator.(*core.Block).Vars...), newBinders(loop.Params...)
	l.form("let", func() {
		l.binder(self[0])
		l.list(func() { l.pairs(t, parameters, e.Operands) })
		l.binding(slices.Concat(self, parameters), func() { l.body(newTerm(loop, t.frame, t.site).part(loop.Body)) })
	})
}

func (l *line) assignment(t *term, newValue core.Expr, name func()) {
	if newValue == nil {
		l.form("make-unbound!", name)
	} else {
		l.form("set!", func() { name(); l.parts(t, newValue) })
	}
}

// assigned writes the variable of a set!, for which no value can be substituted.
func (l *line) assigned(variable *core.Var) {
	if b := l.find(variable, nil); b != nil {
		l.binder(b)
	} else {
		l.word(nameOf(variable))
	}
}
