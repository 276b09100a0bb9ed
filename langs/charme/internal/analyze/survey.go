package analyze

import "example.com/workbench/langs/charme/internal/core"

// A usage is what the survey learns about a variable of a [core.Block].
type usage struct {
	// early says that the variable may be reached before its definition has run.
	early bool
	// loop says that the variable names a procedure whose every call can be a jump: each is in
	// tail position in the block, or in the body of another such procedure.
	loop bool

	// The rest is for the survey's own use.
	defined bool // the walk has passed the definition
	lambda  *core.Lambda
	body    *context   // of the lambda
	calls   []*context // where it is called from
}

// A context stands for one continuation. Expressions in tail position share their parent's.
type context struct {
	// same is the context that this one turned out to be: a loop's body continues as its block does.
	same *context
}

func (c *context) resolve() *context {
	for c.same != nil {
		c = c.same
	}
	return c
}

type usages map[*core.Var]*usage

// survey goes through a top-level form once, in the order in which it is written. A use of a
// variable that comes before its definition in that order is early, even inside a procedure.
func survey(form core.Expr) usages {
	all := usages{}
	all.walk(form, &context{})
	return all
}

func (all usages) walk(form core.Expr, within *context) {
	switch form := form.(type) {
	case *core.Local:
		if u := all[form.Var]; u != nil {
			u.early, u.loop = u.early || !u.defined, false
		}
	case *core.Block:
		all.walkBlock(form, within)
	case *core.Call:
		all.walkCall(form, within)
	default:
		eachPart(form, func(part core.Expr, last bool) {
			if last {
				all.walk(part, within)
			} else {
				all.walk(part, &context{})
			}
		})
	}
}

func (all usages) walkCall(call *core.Call, within *context) {
	if block, ok := namedLet(call); ok {
		all.walkBlock(block, within)
		return
	}
	if u := all.callee(call); u != nil {
		u.early, u.calls = u.early || !u.defined, append(u.calls, within)
	} else {
		all.walk(call.Operator, &context{})
	}
	for _, operand := range call.Operands {
		all.walk(operand, &context{})
	}
}

// callee gives the usage of a call's operator, if that may yet be a loop and the call suits it.
func (all usages) callee(call *core.Call) *usage {
	if operator, ok := call.Operator.(*core.Local); ok {
		if u := all[operator.Var]; u != nil && u.loop && len(u.lambda.Params) == len(call.Operands) {
			return u
		}
	}
	return nil
}

func (all usages) walkBlock(block *core.Block, within *context) {
	for _, variable := range block.Vars {
		all[variable] = &usage{}
	}
	for _, form := range block.Body {
		if lambda := definedLambda(form); lambda != nil {
			*all[form.(*core.Define).Var] = usage{lambda: lambda, loop: isFixed(lambda), body: &context{}}
		}
	}
	last := len(block.Body) - 1
	for i, form := range block.Body[:last] {
		definition, ok := form.(*core.Define)
		switch {
		case !ok:
			all.walk(form, &context{})
		case definedLambda(form) == nil:
			all.defineProcedures(block.Body[i:])
			all.walk(definition.Value, &context{})
			all[definition.Var].defined = true
		default:
			all.defineProcedures(block.Body[i:])
			all.walk(all[definition.Var].lambda.Body, all[definition.Var].body)
		}
	}
	all.walk(block.Body[last], within)
	all.chooseLoops(block, within)
}

// defineProcedures treats a run of inert definitions as one, since nothing runs between them.
func (all usages) defineProcedures(forms []core.Expr) {
	for _, form := range forms {
		if !isInert(form) || all[form.(*core.Define).Var].defined {
			return
		}
		all[form.(*core.Define).Var].defined = true
	}
}

// chooseLoops starts with every candidate, and drops those that are called from anywhere but the
// block's own context and the bodies of the remaining candidates.
func (all usages) chooseLoops(block *core.Block, within *context) {
	for _, variable := range block.Vars {
		if u := all[variable]; u.loop {
			u.body.same = within
		}
	}
	for changed := true; changed; {
		changed = false
		for _, variable := range block.Vars {
			if u := all[variable]; u.loop && !u.calledOnlyFrom(within) {
				u.loop, u.body.same, changed = false, nil, true
			}
		}
	}
}

func (u *usage) calledOnlyFrom(within *context) bool {
	for _, caller := range u.calls {
		if caller.resolve() != within {
			return false
		}
	}
	return true
}
