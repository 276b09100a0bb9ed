package printer

import (
	"cmp"
	"io"
	"math"
	"strconv"
	"strings"

	"example.com/workbench/langs/charme/internal/value"
)

// printAsRacket prints or opens v if Racket has a notation of its own for it, and reports whether it has.
func (p *printer) printAsRacket(v value.Value) bool {
	switch object := v.Object().(type) {
	case value.Procedure:
		p.add(strings.TrimSuffix("#<procedure:"+object.ProcedureName(), ":") + ">")
	case value.Promise:
		p.add("#<promise>")
	case *value.Table:
		var entries []value.Value
		for key, content := range object.All() {
			entries = append(entries, value.Cons(key, content))
		}
		p.add("#hash")
		p.print(value.List(entries...))
	case *value.Record:
		p.printStruct(object)
	default:
		if x, ok := v.Float(); ok && !math.IsInf(x, 0) && !math.IsNaN(x) {
			p.add(racketFloat(x))
		} else if v.IsUnspecified() {
			p.add("#<void>")
		} else if v.IsEOF() {
			p.add("#<eof>")
		} else {
			return false
		}
	}
	return true
}

func (p *printer) printStruct(record *value.Record) {
	switch name := typeName(record.Type); {
	case !record.Type.Transparent:
		p.add("#<" + name + ">")
	case isBox(record):
		p.add("#&")
		p.open = append(p.open, progress{object: value.Of(&value.Multiple{Items: record.Fields})})
	default:
		items := append([]value.Value{value.Intern("struct:" + name).Value()}, record.Fields...)
		p.print(value.Of(&value.Vector{Items: items}))
	}
}

func isBox(record *value.Record) bool {
	return typeName(record.Type) == "box" && len(record.Fields) == 1
}

// racketFloat uses an exponent below 1e-4 and from 1e21, and from 1e14 if that is shorter.
func racketFloat(x float64) string {
	plain, scientific := strconv.FormatFloat(x, 'f', -1, 64), strconv.FormatFloat(x, 'e', -1, 64)
	switch size := math.Abs(x); {
	case size != 0 && size < 1e-4:
		return strings.Replace(scientific, "e-0", "e-", 1)
	case size >= 1e21, size >= 1e14 && len(scientific) < len(plain)+len(".0") && !strings.Contains(plain, "."):
		return scientific
	case !strings.Contains(plain, "."):
		return plain + ".0"
	}
	return plain
}

// printExpression quotes a value. A struct cannot be quoted, so what holds one is built by a call.
func (s Style) printExpression(out io.Writer, v value.Value, check func() error, depth int) error {
	const deepest = 100
	s.Expression, s.Quotes, v = false, true, v.Resolved()
	budget := 10_000
	if depth == deepest || !holdsStruct(v, &budget) || budget < 0 {
		if isQuoted(v) {
			if _, err := io.WriteString(out, "'"); err != nil {
				return err
			}
		}
		return s.Print(out, v, check)
	}
	maker, items := "vector", itemsOf(v)
	if record, ok := value.As[*value.Record](v); ok {
		maker = typeName(record.Type)
	} else if pair, ok := v.Pair(); ok {
		maker, items = "cons", []value.Value{pair.Car, pair.Cdr}
		if all, isList := value.AppendItems(nil, v); isList {
			maker, items = "list", all
		}
	}
	_, err := io.WriteString(out, "("+maker)
	for i := 0; i < len(items) && err == nil; i++ {
		_, err = io.WriteString(out, " ")
		err = cmp.Or(err, check(), s.printExpression(out, items[i], check, depth+1))
	}
	if err == nil {
		_, err = io.WriteString(out, ")")
	}
	return err
}

func isQuoted(v value.Value) bool {
	switch object := v.Object().(type) {
	case value.Symbol, *value.Pair, *value.Vector, *value.Table:
		return true
	case *value.Record:
		return object.Type.Transparent
	}
	return v.IsNil()
}

// holdsStruct looks at all of a value, unless that takes more than a budget of parts, as a cycle does.
func holdsStruct(v value.Value, budget *int) bool {
	record, isRecord := value.As[*value.Record](v)
	if isRecord && !record.Type.Transparent {
		return false
	}
	found := isRecord && !isBox(record)
	for i := 0; i < partsOf(v) && *budget >= 0; i++ {
		*budget--
		found = holdsStruct(partOf(v, i), budget) || found
	}
	return found
}
