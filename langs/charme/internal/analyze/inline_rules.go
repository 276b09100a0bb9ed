package analyze

import (
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A rule says how an instruction does the common cases of a primitive. The zero rule does none.
type rule struct {
	op    opcode
	quick quick
	k     int64
	kind  ruleKind
	// implied is a second operand that the name stands for, such as the 0 of zero?. It may be zero.
	implied value.Value
	// swapped and negated make the other comparisons out of [opLess].
	swapped, negated bool
	record           *value.RecordType
}

type ruleKind uint8

const (
	computes ruleKind = iota
	tests             // it chooses a branch, and makes no boolean
	changes           // its opcode has an effect and no result
)

// ruleFor gives the rule for a call. In a lazy run, data holds thunks that most opcodes know nothing of.
func ruleFor(key signature, primitive *core.Primitive, lazy bool) rule {
	r := libraryRule(key)
	if about, ok := primitive.Data.(core.RecordProcedure); ok {
		r = recordRule(about)
	}
	switch {
	case !lazy || r.op < opCar:
		return r
	case r.op == opCar:
		return rule{op: opHalf}
	case r.op == opCdr:
		return rule{op: opHalf, k: 1}
	}
	return rule{}
}

func libraryRule(key signature) rule {
	switch key.count {
	case 1:
		return unaryRule(key.name)
	case 2:
		return binaryRule(key.name)
	}
	switch {
	case key == signature{"vector-set!", 3}:
		return rule{op: opVectorSet, kind: changes}
	case key.count > 2 && (key.name == "+" || key.name == "-" || key.name == "*"):
		return rule{op: binaryRule(key.name).op}
	}
	return rule{}
}

func unaryRule(name string) rule {
	with := func(name string, implied int64) rule {
		r := binaryRule(name)
		r.implied = value.Int(implied)
		return r
	}
	switch name {
	case "null?":
		return rule{op: opIsNull, kind: tests}
	case "pair?":
		return rule{op: opIsPair, kind: tests}
	case "symbol?":
		return rule{op: opIsSymbol, kind: tests}
	case "odd?", "even?":
		return rule{op: opIsOdd, kind: tests, negated: name == "even?"}
	case "string?":
		return rule{quick: is[*value.String], kind: tests}
	case "vector?":
		return rule{quick: is[*value.Vector], kind: tests}
	case "char?":
		return rule{quick: isCharacter, kind: tests}
	case "number?", "exact-integer?", "integer?":
		return rule{quick: ifSmallInteger, kind: tests}
	case "procedure?":
		return rule{quick: is[value.Procedure], kind: tests}
	case "default-object?":
		return rule{quick: isDefault, kind: tests}
	case "zero?":
		return with("=", 0)
	case "negative?":
		return with("<", 0)
	case "positive?":
		return with(">", 0)
	case "1+", "inc":
		return with("+", 1)
	case "-1+", "dec":
		return with("-", 1)
	case "square":
		return rule{op: opMultiply}
	case "-":
		return rule{quick: negation}
	case "abs":
		return rule{quick: absolute}
	case "vector-length":
		return rule{quick: vectorLength}
	case "string-length":
		return rule{quick: stringLength}
	case "car":
		return rule{op: opCar}
	case "cdr":
		return rule{op: opCdr}
	}
	if p, ok := pathOf(name); ok {
		return rule{op: opSelect, k: int64(p)}
	}
	return rule{}
}

func binaryRule(name string) rule {
	switch name {
	case "eq?":
		return rule{op: opSame, quick: eq, kind: tests}
	case "eqv?":
		return rule{op: opSame, quick: eqv, kind: tests}
	case "char=?":
		return rule{op: opSameCharacter, kind: tests}
	case "=":
		return rule{op: opEqual, quick: ordered(func(a, b float64) bool { return a == b }), kind: tests}
	case "<":
		return rule{op: opLess, quick: ordered(func(a, b float64) bool { return a < b }), kind: tests}
	case ">":
		return rule{op: opLess, quick: ordered(func(a, b float64) bool { return a > b }), kind: tests, swapped: true}
	case "<=":
		return rule{op: opLess, quick: ordered(func(a, b float64) bool { return a <= b }), kind: tests, swapped: true, negated: true}
	case ">=":
		return rule{op: opLess, quick: ordered(func(a, b float64) bool { return a >= b }), kind: tests, negated: true}
	case "+":
		return rule{op: opAdd, quick: sum}
	case "-":
		return rule{op: opSubtract, quick: difference}
	case "*":
		return rule{op: opMultiply, quick: product}
	case "/":
		return rule{quick: ratio}
	case "quotient":
		return rule{op: opQuotient}
	case "remainder":
		return rule{op: opRemainder}
	case "modulo":
		return rule{op: opRemainder, quick: modulo}
	case "max":
		return rule{quick: larger}
	case "min":
		return rule{quick: smaller}
	case "set-car!":
		return rule{op: opSetCar, kind: changes}
	case "set-cdr!":
		return rule{op: opSetCdr, kind: changes}
	case "vector-ref":
		return rule{op: opVectorRef}
	case "string-ref":
		return rule{quick: stringRef}
	}
	return rule{}
}

func recordRule(about core.RecordProcedure) rule {
	r := rule{record: about.Type, k: int64(about.Field)}
	switch about.Role {
	case core.Predicate:
		r.op, r.kind = opIsRecord, tests
	case core.Accessor:
		r.op = opField
	case core.Modifier:
		r.op, r.kind = opSetField, changes
	}
	return r
}

// A path has a bit for each letter of a name such as cadr, from the last: 1 for d and 0 for a. One
// more 1 marks the end.
type path int64

func pathOf(name string) (path, bool) {
	letters := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r")
	p := path(1)
	for _, letter := range letters {
		if p <<= 1; letter == 'd' {
			p++
		}
	}
	return p, len(letters) == len(name)-2 && letters != "" && strings.Trim(letters, "ad") == ""
}

// from gives the place at the end of the path, or nil if it runs out of pairs.
func (p path) from(part *value.Value) *value.Value {
	for ; p > 1; p >>= 1 {
		pair, ok := part.Pair()
		if !ok {
			return nil
		}
		if part = &pair.Car; p&1 == 1 {
			part = &pair.Cdr
		}
	}
	return part
}
