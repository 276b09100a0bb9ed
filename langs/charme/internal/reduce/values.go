package reduce

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/direct"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
)

// maxDatum is the most characters that are written of one datum, and so also the most of its parts
// that are worth a look.
const maxDatum = 1000

func datumText(v value.Value) string { return printer.Style{Quotes: true, Limit: maxDatum}.Text(v) }

// isOpaque reports whether a value is an object that no literal or constructor writes.
func isOpaque(v value.Value) bool {
	return value.Is[value.Procedure](v) || value.Is[*value.Record](v) || value.Is[value.Opaque](v) && !value.Is[value.Promise](v)
}

func isStream(v value.Value) bool {
	pair, ok := v.Pair()
	return ok && value.Is[value.Promise](pair.Cdr.Resolved())
}

// isQuotable reports whether a value can be written as a literal.
func isQuotable(v value.Value) bool {
	pending := []value.Value{v}
	for visits := 0; len(pending) > 0 && visits < maxDatum; visits++ {
		next := pending[len(pending)-1].Resolved()
		pending = pending[:len(pending)-1]
		switch object := next.Object().(type) {
		case *value.Pair:
			pending = append(pending, object.Cdr, object.Car)
		case *value.Vector:
			pending = append(pending, object.Items[:min(len(object.Items), maxDatum)]...)
		case *value.Thunk, *value.Multiple, *value.Record, value.Opaque, value.Procedure:
			return false
		default:
			if next.IsUnspecified() {
				return false
			}
		}
	}
	return true
}

// itemsOf gives the items of a list, if its end is in sight.
func itemsOf(list value.Value) (items []value.Value, ends bool) {
	for pair, ok := list.Pair(); ok && len(items) < maxDatum; pair, ok = list.Pair() {
		items, list = append(items, pair.Car), pair.Cdr.Resolved()
	}
	return items, list.IsNil()
}

// value writes an expression that gives v.
func (l *line) value(v value.Value) {
	v = v.Resolved()
	switch object := v.Object().(type) {
	case *value.Thunk:
		l.thunk(object)
	case value.Promise:
		l.form("delay", func() { l.promise(object) })
	case value.Procedure:
		l.procedureValue(v, object.ProcedureName())
	case *value.Multiple:
		l.construction("values", object.Items...)
	case *value.Pair:
		l.pair(object)
	case *value.Record:
		if call := l.names.calls[object]; call != nil {
			l.list(func() { each(l, call, l.value) })
		} else {
			l.atom(v)
		}
	case *value.Vector:
		if isQuotable(v) {
			l.word(datumText(v))
		} else {
			l.construction("vector", object.Items...)
		}
	default:
		l.atom(v)
	}
}

func (l *line) atom(v value.Value) {
	switch {
	case v.IsUnspecified():
		l.global("unspecific")
	case v.IsBool() && l.runtime.Dialect.BoolWords:
		l.global(l.runtime.Brief(v))
	case v.IsNil() || value.Is[value.Symbol](v):
		l.word("'" + datumText(v))
	case !isOpaque(v) || !l.byGlobalName(v):
		l.word(datumText(v))
	}
}

func (l *line) construction(constructor string, items ...value.Value) {
	l.form(constructor, func() { each(l, items, l.value) })
}

// byGlobalName writes the global variable in which an object was found, if it is still there.
func (l *line) byGlobalName(v value.Value) bool {
	global := l.names.globals[v.Object()]
	if global == nil || !value.Eq(global.Cell.Value.Resolved(), v) {
		return false
	}
	l.global(symbolText(global.Name))
	return true
}

// pair writes a pair by a name if it lies inside itself, or is a stream that has a name already.
func (l *line) pair(pair *value.Pair) {
	v := value.Of(pair)
	local := l.names.locals[pair]
	switch isCycle := l.open[pair] || l.isInsideTail(pair); {
	case (isCycle || isStream(v)) && l.byGlobalName(v):
	case isCycle || isStream(v) && l.names.lifted[local.cell] != "":
		if local.cell == nil {
			local = binder{variable: &core.Var{Name: value.Intern("s")}, cell: &core.Cell{Value: v, Bound: true}}
			l.names.locals[pair] = local
		}
		l.global(l.lift(local.variable, local.cell))
	default:
		l.halves(pair)
	}
}

// isInsideTail reports whether a pair is a stream whose delayed tail is being written.
func (l *line) isInsideTail(pair *value.Pair) bool {
	promise, _ := value.As[value.Promise](pair.Cdr)
	tail := l.shared[l.promised[promise]]
	return tail != nil && tail.end == 0
}

func (l *line) halves(pair *value.Pair) {
	v := value.Of(pair)
	if isQuotable(v) {
		l.word("'" + datumText(v))
		return
	}
	l.open[pair] = true
	defer delete(l.open, pair)
	if promise, ok := value.As[value.Promise](pair.Cdr); ok {
		l.form("cons-stream", func() { l.value(pair.Car); l.promise(promise) })
	} else if items, ends := itemsOf(v); ends {
		l.construction("list", items...)
	} else {
		l.construction("cons", pair.Car, pair.Cdr)
	}
}

// promise writes the value of a promise, or the expression that it has yet to evaluate.
func (l *line) promise(promise value.Promise) {
	switch v, forced := promise.Forced(); {
	case l.full():
		l.word(ellipsis)
	case forced:
		l.value(v)
	case l.thunkOf(promise) != nil:
		l.value(value.Of(l.thunkOf(promise)))
	default:
		l.word(ellipsis)
	}
}

// procedureValue writes a procedure by its own name if it has one, and failing that as a lambda.
func (l *line) procedureValue(v value.Value, name string) {
	if name != "" {
		if own := l.runtime.Global(value.Intern(name)); own != nil && value.Eq(own.Cell.Value, v) {
			l.names.globals[v.Object()] = own
		}
	}
	lambda, frame := direct.Enclosed(v)
	cases, hasCases := value.As[*core.CaseLambda](v)
	switch {
	case l.byGlobalName(v):
	case hasCases:
		l.form("case-lambda", func() {
			each(l, cases.Clauses, func(clause core.Compound) {
				lambda, frame := direct.Enclosed(value.Of(clause))
				l.list(func() { l.procedure(newTerm(lambda, frame, lambda.Span), nil) })
			})
		})
	case lambda == nil || lambda.Origin == core.Library && !l.readable[lambda]:
		l.word(datumText(v))
	case ownVariable(v) != nil:
		l.variable(ownVariable(v), frame)
	default:
		l.term(newTerm(lambda, frame, lambda.Span))
	}
}
