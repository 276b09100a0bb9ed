package library

import (
	"strconv"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func symbolSubject() subject {
	return subject{
		title: "Symbols",
		primitives: []primitive{
			{"symbol?", "object", predicate(value.Is[value.Symbol]), core.Surface, "Tells whether an object is a symbol."},
			{"symbol=?", "a b more ...", allSame("a symbol", value.Is[value.Symbol]), core.Surface, "Tells whether symbols are all the same."},
			{"symbol<?", "a more ...", chain(compareSymbols, [3]bool{true, false, false}), core.Surface, "Tells whether the names of symbols are in rising order."},
			{"symbol->string", "symbol", symbolToString, core.Surface, "Gives the name of a symbol."},
			{"string->symbol", "string", symbolMaker(value.Intern), core.Surface, "Gives the symbol with a name."},
			{"string->uninterned-symbol", "string", symbolMaker(value.Uninterned), core.Surface, "Makes a symbol with a name, which yet differs from every other."},
			{"symbol-append", "symbol ...", symbolAppend, core.Surface, "Gives the symbol whose name is several names joined."},
			{"gensym", "[prefix]", gensym, core.Surface, "Makes a symbol that differs from every other."},
		},
		aliases: []alias{{"intern", "string->symbol"}, {"generate-uninterned-symbol", "gensym"}},
	}
}

func compareSymbols(args []value.Value, i int) (int, error) {
	c := checker{args: args}
	sign := strings.Compare(c.symbol(i), c.symbol(i+1))
	return sign, c.err
}

func symbolToString(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return c.newText(r, c.symbol(0))
}

func symbolMaker(named func(string) value.Symbol) function {
	return func(_ *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		return c.result(named(c.text(0)).Value())
	}
}

func symbolAppend(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	names, total := make([]string, len(args)), 0
	for i := range args {
		names[i] = c.symbol(i)
		total += len(names[i])
	}
	if !c.reserve(r, total, 2*byteSize) {
		return fail(c.err)
	}
	return value.Intern(strings.Join(names, "")).Value(), nil
}

func gensym(r *core.Runtime, args []value.Value) (value.Value, error) {
	s, prefix := stateOf(r), "g"
	if len(args) > 0 {
		prefix = messageText(r, args[0])
	}
	s.symbolsMade++
	return value.Uninterned(prefix + strconv.Itoa(s.symbolsMade)).Value(), nil
}
