package reduce

import (
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/expand"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/source"
)

// Every form that a macro makes has the place of the macro's use. So the outermost of them can be
// written as that text, with values in place of its variables, until a step unfolds it. That serves
// for the program's macros, and for built-in forms such as do and quasiquote.

// keywordOf gives the word after the bracket with which the text of a form starts, or "".
func keywordOf(expr core.Expr) string {
	text := expr.Place().Text()
	if !strings.HasPrefix(text, "(") && !strings.HasPrefix(text, "[") {
		return ""
	}
	text = strings.TrimSpace(text[1:])
	return text[:max(strings.IndexAny(text, " \t\r\n()[];'\""), 0)]
}

// isFolded reports whether the text of a form is not one that forms.go can write.
func isFolded(expr core.Expr) bool {
	switch e := expr.(type) {
	case *core.Call:
		if e.Operator.Place() != e.Span {
			return false
		}
	case *core.If, *core.Or, *core.Case, *core.Let:
	default:
		return false
	}
	written := strings.Fields("if cond and or when unless case let let* delay delay-force cons-stream case-lambda")
	return expr.Place().Known() && !slices.Contains(written, keywordOf(expr))
}

// isWholeUse reports whether a part of a form is all that its text stands for. It is not if the
// form comes from the same text, nor if that text was spliced into a body as several items.
func isWholeUse(part, form core.Expr) bool {
	if contains(part.Place(), form.Place()) {
		return false
	}
	var items []core.Expr
	switch e := form.(type) {
	case *core.Sequence:
		items = e.Body
	case *core.Block:
		items = e.Body
	case *core.Define, *core.DefineGlobal:
		return contains(form.Place(), part.Place())
	}
	return !slices.ContainsFunc(items, func(item core.Expr) bool { return item != part && contains(part.Place(), item.Place()) })
}

func contains(outer, inner source.Span) bool {
	return outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End
}

// freeReferences finds where a form mentions the local variables that it does not bind itself.
func freeReferences(form core.Expr) map[source.Span]*core.Var {
	references := map[source.Span]*core.Var{}
	var bound []*core.Var
	for expr := range core.Walk(form) {
		switch e := expr.(type) {
		case *core.Lambda:
			bound = append(bound, e.Params...)
		case *core.Let:
			bound = append(bound, e.Vars...)
		case *core.Block:
			bound = append(bound, e.Vars...)
		case *core.Local:
			if !slices.Contains(bound, e.Var) {
				references[e.Span] = e.Var
			}
		}
	}
	return references
}

// use writes a folded term.
func (l *line) use(t *term) {
	whole := t.expr.Place()
	references := freeReferences(t.expr)
	text, end := whole.Text(), 0
	tokens := slices.DeleteFunc(reader.Tokens(text, expand.IsKeyword), func(token source.Token) bool { return token.Class == source.Comment })
	each(l, tokens, func(token source.Token) {
		word := text[token.Start:token.End]
		l.spaced = l.spaced || end > 0 && end == token.Start || token.Class == source.Close
		switch variable := references[source.Span{File: whole.File, Start: whole.Start + int32(token.Start), End: whole.Start + int32(token.End)}]; {
		case variable != nil:
			l.variable(variable, t.frame)
		case token.Class == source.Open:
			l.prefix(word)
		case token.Class == source.Name || token.Class == source.Keyword:
			l.global(word)
		default:
			l.word(word)
		}
		end = token.End
	})
}
