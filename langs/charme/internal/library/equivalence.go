package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func equivalenceSubject() subject {
	return subject{
		title: "Equivalence and booleans",
		primitives: []primitive{
			{"eq?", "a b", isEq, core.Surface, "Tells whether two values are the very same object."},
			{"eqv?", "a b", isEqv, core.Surface, "Like eq?, but numbers of the same value and exactness always count as the same."},
			{"equal?", "a b", isEqual, core.Everything, "Tells whether two values have the same contents. It ends even on cycles."},
			{"not", "object", predicate(value.Value.IsFalse), core.Surface, "Tells whether an object is false."},
			{"boolean?", "object", predicate(value.Value.IsBool), core.Surface, "Tells whether an object is true or false itself."},
			{"boolean=?", "a b more ...", allSame("a boolean", value.Value.IsBool), core.Surface, "Tells whether booleans are all true or all false."},
			{"atom?", "object", predicate(isAtomic), core.Surface, "Tells whether an object is a boolean, a number, a symbol, a character, a string or the empty list."},
			{"default-object?", "object", predicate(value.Value.IsDefault), core.Surface, "Tells whether an #!optional parameter was left out."},
			{"void", "object ...", always(value.Unspecified), core.Surface, "Gives no value worth printing."},
		},
		constants: []constant{
			{"true", value.True, "The true value, #t."},
			{"false", value.False, "The false value, #f. A test takes every other value as true."},
			{"unspecific", value.Unspecified, "The value of an expression that has none worth printing."},
		},
		aliases: []alias{{"false?", "not"}},
	}
}

func isEq(_ *core.Runtime, args []value.Value) (value.Value, error) {
	return value.Bool(value.Eq(args[0], args[1])), nil
}

func isEqv(_ *core.Runtime, args []value.Value) (value.Value, error) {
	return value.Bool(value.Eqv(args[0], args[1])), nil
}

func isEqual(_ *core.Runtime, args []value.Value) (value.Value, error) {
	return value.Bool(value.Equal(args[0], args[1])), nil
}

func isAtomic(v value.Value) bool {
	_, isNumber := v.Number()
	return isNumber || v.IsBool() || v.IsNil() || isChar(v) || value.Is[value.Symbol](v) || value.Is[*value.String](v)
}

// allSame makes a primitive that compares values of one kind with eq?.
func allSame(expected string, isKind func(value.Value) bool) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		same := true
		for i, arg := range args {
			if !isKind(arg) {
				return wrong(i, expected)
			}
			same = same && value.Eq(arg, args[0])
		}
		return value.Bool(same), nil
	}
}
