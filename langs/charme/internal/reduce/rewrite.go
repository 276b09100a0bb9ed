package reduce

import (
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// reduce rewrites a term until it is a value, and no thunk.
func (r *reduction) reduce(t *term) error {
	for {
		if err := r.reduceUnforced(t); err != nil {
			return err
		}
		thunk, delayed := t.value.Thunk()
		if !delayed {
			return nil
		}
		if err := r.demand(t, thunk); err != nil {
			return err
		}
	}
}

// reduceUnforced rewrites a term until it is a value or a thunk.
func (r *reduction) reduceUnforced(t *term) error {
	for t.value.IsZero() {
		t.callsAtStart = r.calls
		if err := r.runtime.Host.Meter.Check(); err != nil {
			return r.fail(t, err)
		}
		if err := r.rewrite(t); err != nil {
			return err
		}
	}
	return nil
}

// await reduces a part of a term where it stands, and gives its value.
func (r *reduction) await(t *term, part core.Expr) (value.Value, error) {
	return r.awaitWith(r.reduce, t, part)
}

func (r *reduction) awaitWith(reduce func(*term) error, t *term, expr core.Expr) (value.Value, error) {
	part := t.begin(expr)
	r.path = append(r.path, part)
	err := r.deeper(part, reduce)
	r.path = r.path[:len(r.path)-1]
	return part.value, err
}

func (r *reduction) deeper(t *term, reduce func(*term) error) error {
	r.depth++
	defer func() { r.depth-- }()
	switch meter := r.runtime.Host.Meter; {
	case r.depth > meter.MaxDepth():
		return r.fail(t, meter.TooDeep())
	case r.depth > maxDepth:
		return source.Errorf(t.site, "recursion too deep: a reduction allows %d expressions to wait for one another", maxDepth)
	}
	return reduce(t)
}

// rewrite replaces a term by a value or by another expression, after reducing the parts that this needs.
func (r *reduction) rewrite(t *term) error {
	if t.folded {
		return r.unfoldMacro(t)
	}
	switch e := t.expr.(type) {
	case *core.Constant:
		return t.give(e.Value)
	case *core.Lambda:
		return t.give(direct.Enclose(e, t.frame))
	case *core.Local:
		return r.readLocal(t, e.Var)
	case *core.GlobalRef:
		return r.readGlobal(t, e)
	case *core.If:
		return r.choose(t, e.Test, func(test value.Value) core.Expr {
			if test.IsFalse() {
				return e.Else
			}
			return e.Then
		})
	case *core.Or:
		return r.choose(t, e.First, func(first value.Value) core.Expr {
			if first.IsFalse() {
				return e.Rest
			}
			return e.First
		})
	case *core.Case:
		return r.choose(t, e.Key, func(key value.Value) core.Expr { return clauseFor(e, key) })
	case *core.Sequence:
		return r.rewriteSequence(t, e)
	case *core.Block:
		return r.rewriteBlock(t, e)
	case *core.Define:
		return r.define(t, e)
	case *core.Let:
		return r.rewriteLet(t, e)
	case *core.Call:
		return r.rewriteCall(t, e)
	case *core.SetLocal:
		return r.stopAtAssignment(t, e.Value)
	case *core.SetGlobal:
		return r.stopAtAssignment(t, e.Value)
	case *core.DefineGlobal:
		return r.stop(t, "define", "changes the top level from inside an expression")
	}
	return r.stop(t, "the-environment", "needs variables to be places")
}

func (r *reduction) unfoldMacro(t *term) error {
	switch keyword := keywordOf(t.expr); keyword {
	case "fluid-let", "parameterize":
		return r.stop(t, keyword, "changes what a name means for a while")
	case "amb":
		return r.stop(t, keyword, jumps)
	case "guard":
		return r.stop(t, keyword, catches)
	}
	err := r.step(t)
	t.folded = false
	return err
}

// readLocal takes no step, since the variable has been shown as its value all along.
func (r *reduction) readLocal(t *term, variable *core.Var) error {
	if v, _ := t.frame.Lookup(variable); !v.IsZero() {
		return t.give(v)
	}
	if err := r.step(t); err != nil {
		return err
	}
	return r.fail(t, core.Unassigned(variable.Name))
}

func (r *reduction) readGlobal(t *term, reference *core.GlobalRef) error {
	global := reference.Global
	if t.named = staysName(global); !t.named {
		if err := r.step(t); err != nil {
			return err
		}
	}
	if global.Cell.Value.IsZero() {
		return r.fail(t, r.runtime.Unbound(global.Name, reference.Scope))
	}
	r.names.noteGlobal(global)
	return t.give(global.Cell.Value.Resolved())
}

// staysName reports whether a global variable counts as a value: a procedure, a built-in constant
// such as true, an object that cannot be written, or a stream, which is likely to mention itself.
func staysName(global *core.Global) bool {
	v := global.Cell.Value.Resolved()
	return global.Builtin || isOpaque(v) || isStream(v)
}

// choose reduces a test, and then replaces the term by the part that pick gives for it.
func (r *reduction) choose(t *term, test core.Expr, pick func(value.Value) core.Expr) error {
	v, err := r.await(t, test)
	if err == nil {
		err = r.step(t)
	}
	if err != nil {
		return err
	}
	return t.become(t.part(pick(v)))
}

func clauseFor(form *core.Case, key value.Value) core.Expr {
	for _, clause := range form.Clauses {
		if slices.ContainsFunc(clause.Data, func(datum value.Value) bool { return value.Eqv(datum, key) }) {
			return clause.Body
		}
	}
	return form.Else
}

// rewriteSequence drops each expression but the last as soon as it has a value.
func (r *reduction) rewriteSequence(t *term, sequence *core.Sequence) error {
	last := len(sequence.Body) - 1
	for ; t.done < last; t.done++ {
		if _, err := r.await(t, sequence.Body[t.done]); err != nil {
			return err
		}
		if err := r.tidy(t); err != nil {
			return err
		}
	}
	return t.become(t.part(sequence.Body[last]))
}

// rewriteBlock runs a body as far as its last definition, and then drops the definitions. The local
// procedures are known by name from then on: see [line.variable].
func (r *reduction) rewriteBlock(t *term, block *core.Block) error {
	t.frame, t.entered = t.frame.Extend(block.Vars, make([]value.Value, len(block.Vars))), true
	end := len(block.Body)
	for end > 0 && !isDefinition(block.Body[end-1]) {
		end--
	}
	for ; t.done < end; t.done++ {
		if _, err := r.await(t, block.Body[t.done]); err != nil {
			return err
		}
	}
	if loopOf(block) == nil {
		if err := r.tidy(t); err != nil {
			return err
		}
	}
	if rest := block.Body[end:]; len(rest) > 1 {
		return t.become(t.part(&core.Sequence{At: block.At, Body: rest}))
	}
	return t.become(t.part(block.Body[end]))
}

func isDefinition(expr core.Expr) bool {
	_, ok := expr.(*core.Define)
	return ok
}

// define substitutes a value for a name of a body. That is a step, unless the name is a procedure's
// and so stays.
func (r *reduction) define(t *term, definition *core.Define) error {
	v, err := r.awaitWith(r.reduceUnforced, t, definition.Value)
	if _, isProcedure := definition.Value.(*core.Lambda); err == nil && !isProcedure {
		err = r.step(t)
	}
	if err != nil {
		return err
	}
	t.frame.Define(definition.Var, v)
	if pair, ok := v.Pair(); ok {
		r.names.locals[pair] = binder{variable: definition.Var, cell: t.frame.Cell(definition.Var)}
	}
	return t.give(value.Unspecified)
}

func (r *reduction) rewriteLet(t *term, let *core.Let) error {
	values, err := r.pass(t, let.Values, r.runtime.Strategy.Lazy() && !let.Strict, r.rightToLeft(t, let.Strict))
	if err == nil {
		err = r.step(t)
	}
	if err != nil {
		return err
	}
	return t.become(t.partIn(let.Body, t.frame.Extend(let.Vars, values)))
}

func (r *reduction) stopAtAssignment(t *term, newValue core.Expr) error {
	if newValue == nil {
		return r.stop(t, "make-unbound!", "changes a variable")
	}
	if _, err := r.await(t, newValue); err != nil {
		return err
	}
	return r.stop(t, "set!", "changes a variable, so what was put in its place would no longer hold")
}
