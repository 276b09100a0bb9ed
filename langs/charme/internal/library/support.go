package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// What derived forms expand into. All these calls must be strict.
//
//	(%delay thunk)                          a promise of the thunk's value
//	(%delay-force thunk)                    a promise of the value of the promise that the thunk gives
//	(cons a (%delay thunk))                 cons-stream
//	(%parameterize parameters values thunk) converts the values, then calls the thunk with them in force
//	(%guard thunk clauses)                  calls the thunk. If that raises, it unwinds, then calls
//	                                        (clauses object reraise); reraise takes no arguments, and
//	                                        is to be called if no clause applies
//	(%fluid-let swap! thunk)                calls swap! on each way into the thunk, and out of it
//	(%case-lambda procedure ...)            a procedure made of the given lambdas
//	(%values->list results)                 the list of the values that an expression gave
//	(%make-record-type 'name '(field ...))  a record type, whose fields the next four count from 0
//	(%record-constructor type 'name '(index ...))
//	(%record-predicate type 'name)
//	(%record-accessor type 'name index)
//	(%record-modifier type 'name index)
//
// default-object? and assert are ordinary procedures. Evaluators call core.Rewind, core.Handle and
// core.ForceAndApply. By need or by name the REPL calls core.Preview, which gives something to print
// in place of a value: a list with an unforced tail is cut to 20 items and "…".

func supportSubject() subject {
	return subject{
		title: "Support",
		primitives: []primitive{
			{"%case-lambda", "clause ...", makeCaseLambda, core.Surface, ""},
			{"%make-record-type", "name fields", makeRecordType, core.Items, ""},
			{"%record-constructor", "type name indexes", recordConstructor, core.Items, ""},
			{"%record-predicate", "type name", recordPredicate, core.Surface, ""},
			{"%record-accessor", "type name index", recordAccessor, core.Surface, ""},
			{"%record-modifier", "type name index", recordModifier, core.Surface, ""},

			{"%start-forcing", "primitive arguments", startForcing, core.Surface, ""},
			{"%next-thunk", "forcing", nextThunk, core.Surface, ""},
			{"%supply!", "forcing value", supplyForced, core.Surface, ""},
			{"%forced-arguments", "forcing", forcedArguments, core.Surface, ""},
			{"%fully-forced?", "object", predicate(isFullyForced), core.Surface, ""},
			{"%ends?", "list", predicate(hasForcedEnd), core.Surface, ""},
			{"%last-pair?", "pair", predicate(isLastPair), core.Surface, ""},

			// Definitions in Scheme check their arguments with these. Positions count from 1.
			{"%wrong", "who position expected object", wrongArgument, core.Surface, ""},
			{"%need-procedure", "who position object", need("a procedure", value.Is[value.Procedure]), core.Surface, ""},
			{"%need-list", "who position object", need("a list", isList), core.Spines, ""},
			{"%need-end", "who position list end", needEnd, core.Surface, ""},
			{"%need-count", "who position object", need("an exact integer, 0 or more", isCount), core.Surface, ""},
			{"%need-string", "who position object", need("a string", value.Is[*value.String]), core.Surface, ""},
			{"%need-vector", "who position object", need("a vector", value.Is[*value.Vector]), core.Surface, ""},
		},
		constants: []constant{{"%ellipsis", value.Intern("…").Value(), ""}},
		scheme:    []string{"support.scm"},
	}
}

func makeCaseLambda(_ *core.Runtime, args []value.Value) (value.Value, error) {
	clauses := make([]core.Compound, len(args))
	for i, arg := range args {
		var ok bool
		if clauses[i], ok = value.As[core.Compound](arg); !ok {
			return wrong(i, "a lambda")
		}
	}
	return value.Of(&core.CaseLambda{Clauses: clauses}), nil
}

// blame is the error of the procedure args[0] for its argument number args[1].
func blame(r *core.Runtime, args []value.Value, expected string, given value.Value) (value.Value, error) {
	c := checker{args: args}
	who, position := c.symbol(0), c.count(1)
	if c.err != nil {
		return fail(c.err)
	}
	return fail(r.BadArgument(who, &core.ArgumentError{Index: position - 1, Expected: expected}, given))
}

func wrongArgument(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return blame(r, args, c.text(2), args[3])
}

// need makes a primitive that gives its third argument, if that passes a test.
func need(expected string, test func(value.Value) bool) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		if !test(args[2]) {
			return blame(r, args, expected, args[2])
		}
		return args[2], nil
	}
}

// needEnd is for a loop that has run out of pairs: what it has come to must be the empty list.
func needEnd(r *core.Runtime, args []value.Value) (value.Value, error) {
	if !args[3].IsNil() {
		return blame(r, args, "a list", args[2])
	}
	return value.Nil, nil
}

func isCount(v value.Value) bool {
	n, ok := v.Int()
	return ok && n >= 0
}
