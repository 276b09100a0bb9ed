package reduce

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A term is an expression on its way to a value.
type term struct {
	expr  core.Expr
	frame *direct.Frame
	// site is the place of expr or, for the library's code, of the call that led there.
	site source.Span
	// folded says that expr is all that a macro made, and is still shown as the use of the macro.
	folded bool

	// parts holds the parts of expr on which work has begun.
	parts map[core.Expr]*term
	// entered says that expr is a Block, and frame its own. The first done items of it have run.
	entered bool
	done    int
	// callsAtStart is the reduction's count of calls when work on expr began.
	callsAtStart int

	// value is zero until expr has been rewritten to one. It may be a thunk.
	value value.Value
	// named says that the value is still shown as the global variable that holds it.
	named bool
}

func newTerm(expr core.Expr, frame *direct.Frame, site source.Span) *term {
	if expr.Place().Known() {
		site = expr.Place()
	}
	return &term{expr: expr, frame: frame, site: site}
}

// part gives the term for a part of t's expression, as far as it has got.
func (t *term) part(expr core.Expr) *term {
	if begun := t.parts[expr]; begun != nil {
		return begun
	}
	return t.partIn(expr, t.frame)
}

// partIn gives a new term for a part of t's expression.
func (t *term) partIn(expr core.Expr, frame *direct.Frame) *term {
	part := newTerm(expr, frame, t.site)
	part.folded = isFolded(expr) && isWholeUse(expr, t.expr)
	return part
}

// begin is [term.part] for a part that is about to be rewritten.
func (t *term) begin(expr core.Expr) *term {
	if t.parts == nil {
		t.parts = map[core.Expr]*term{}
	}
	t.parts[expr] = t.part(expr)
	return t.parts[expr]
}

// become puts a copy of another term in t's place. That one must be new, or a value.
func (t *term) become(other *term) error {
	*t = *other
	return nil
}

// give puts a value in t's place.
func (t *term) give(v value.Value) error {
	t.value, t.parts = v, nil
	return nil
}
