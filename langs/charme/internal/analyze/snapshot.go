package analyze

import (
	"iter"
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// Snapshot shows the globals and what they lead to. This evaluator keeps no frames, so it works
// them out from what each closure or thunk has captured and from where that was written.
func (e *evaluator) Snapshot(globals iter.Seq[*core.Global]) env.Snapshot {
	r := &rebuilder{homes: map[*core.Var]home{}, located: map[core.Expr]bool{}, holders: map[any]*rebuiltFrame{}}
	r.builder = describe.New(e.runtime, globals, r)
	return r.builder.Snapshot(describe.GlobalFrame)
}

// A binder is a procedure, a let or a letrec: a form that makes a frame each time it runs.
type binder struct {
	owner string
	outer *binder // nil at the top level
	depth int
}

// A home says how a variable gets its value.
type home struct {
	binder *binder
	// defined says that the value is a procedure that was made in the variable's own frame.
	defined bool
}

// A rebuiltFrame stands for one run of a binder. The global frame is nil.
type rebuiltFrame struct {
	id     int
	binder *binder
	parent *rebuiltFrame
	shown  map[*core.Var]bool
}

// A rebuilder makes the frames of one snapshot. Two closures get the same frame only if they can be
// seen to share it; where they hold mere copies of a value, each has a frame of its own.
type rebuilder struct {
	builder *describe.Builder
	homes   map[*core.Var]home
	located map[core.Expr]bool
	// holders gives the frame of each box and each defined closure that has been met.
	holders map[any]*rebuiltFrame
}

// ProcedureFrame implements [describe.Evaluator].
func (r *rebuilder) ProcedureFrame(procedure core.Compound) int {
	return r.frameOf(procedure.(*closure))
}

// Thunk implements [describe.Evaluator].
func (r *rebuilder) Thunk(thunk *value.Thunk) (operand source.Span, frame int) {
	d, variables := thunk.Code.(delayed).parts()
	if !thunk.Result.IsZero() {
		return d.maker.span, 0
	}
	return d.maker.span, r.frameOf(&closure{procedure: d.maker.closure.procedure, captured: variables})
}

// frameOf shows what a closure has captured, and gives the ID of the innermost frame concerned.
func (r *rebuilder) frameOf(c *closure) int {
	if top := c.procedure.unit.top; !r.located[top] {
		r.located[top] = true
		r.locate(top, nil)
	}
	variables, cells := c.Captured()
	innermost, known := (*binder)(nil), map[*binder]*rebuiltFrame{}
	learn := func(b *binder, f *rebuiltFrame) {
		for ; f != nil; f = f.parent {
			known[f.binder] = f
		}
		if b != nil && (innermost == nil || b.depth > innermost.depth) {
			innermost = b
		}
	}
	if own := r.holders[c]; own != nil {
		learn(own.binder, own)
	}
	for i, variable := range variables {
		learn(r.homes[variable].binder, r.holders[r.identity(variable, cells[i])])
	}
	if innermost == nil {
		return describe.GlobalFrame
	}
	frame := r.complete(innermost, known)
	for i, variable := range variables {
		r.show(known[r.homes[variable].binder], variable, cells[i])
	}
	return frame.id
}

// identity gives what any other closure over the same run of a variable's binder would hold too.
// A copy of a value is in a new cell, which tells nothing.
func (r *rebuilder) identity(variable *core.Var, cell *core.Cell) any {
	if made, ok := value.As[*closure](cell.Value); ok && r.homes[variable].defined {
		return made
	}
	return cell
}

// complete gives the frame of a binder. It adds that and its ancestors to known, where they are missing.
func (r *rebuilder) complete(b *binder, known map[*binder]*rebuiltFrame) *rebuiltFrame {
	if b != nil && known[b] == nil {
		f, parentID := &rebuiltFrame{binder: b, shown: map[*core.Var]bool{}}, describe.GlobalFrame
		if f.parent = r.complete(b.outer, known); f.parent != nil {
			parentID = f.parent.id
		}
		f.id, known[b] = r.builder.AddFrame(b.owner, parentID), f
	}
	return known[b]
}

func (r *rebuilder) show(f *rebuiltFrame, variable *core.Var, cell *core.Cell) {
	if f != nil && !f.shown[variable] {
		f.shown[variable], r.holders[r.identity(variable, cell)] = true, f
		r.builder.Bind(f.id, variable.Name, cell.Value)
	}
}

// locate finds the homes of the user's variables in a form that is written inside b.
func (r *rebuilder) locate(form core.Expr, b *binder) {
	switch form := form.(type) {
	case *core.Lambda:
		r.locateInLambda(form, b)
	case *core.Let:
		for _, operand := range form.Values {
			r.locate(operand, b)
		}
		r.locate(form.Body, r.enter(b, describe.LetOwner, form.Vars))
	case *core.Block:
		r.locateInParts(form, r.enter(b, describe.OwnerOfBlock(form), form.Vars))
	case *core.Define:
		_, isLambda := form.Value.(*core.Lambda)
		r.homes[form.Var] = home{r.homes[form.Var].binder, isLambda && !form.Var.Assigned}
		r.locate(form.Value, b)
	default:
		r.locateInParts(form, b)
	}
}

// locateInLambda puts a procedure's definitions beside its parameters, as the textbooks do.
func (r *rebuilder) locateInLambda(form *core.Lambda, b *binder) {
	owner := describe.OwnerOfCall(form)
	if block, ok := form.Body.(*core.Block); ok && block.Internal {
		r.locateInParts(block, r.enter(b, owner, slices.Concat(form.Params, block.Vars)))
	} else {
		r.locate(form.Body, r.enter(b, owner, form.Params))
	}
}

func (r *rebuilder) locateInParts(form core.Expr, b *binder) {
	eachPart(form, func(part core.Expr, _ bool) { r.locate(part, b) })
}

// enter gives the binder of some variables, which is just outer if the user can see none of them.
func (r *rebuilder) enter(outer *binder, owner string, variables []*core.Var) *binder {
	inner, result := &binder{owner: owner, outer: outer}, outer
	if outer != nil {
		inner.depth = outer.depth + 1
	}
	for _, variable := range variables {
		if !variable.Hidden {
			r.homes[variable], result = home{binder: inner}, inner
		}
	}
	return result
}
