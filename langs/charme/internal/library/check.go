package library

import (
	"fmt"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
)

// A checker takes a primitive's arguments apart. It remembers the first one that is wrong, and
// gives a harmless stand-in for it, so a primitive reads them all and tests err once:
//
//	c := checker{args: args}
//	text, char := c.string(0), c.char(1)
//	if c.err != nil {
//		return fail(c.err)
//	}
//
// A primitive without effects can skip the test and end with [checker.result].
type checker struct {
	args []value.Value
	err  error
}

// fail is the result of a primitive that has none.
func fail(err error) (value.Value, error) { return value.Value{}, err }

// wrong is the result of a primitive whose argument i is not what was expected, as in "a pair".
func wrong(i int, expected string) (value.Value, error) {
	return fail(core.WrongArgument(i, expected))
}

// result gives v, unless an argument was wrong.
func (c *checker) result(v value.Value) (value.Value, error) {
	if c.err != nil {
		return fail(c.err)
	}
	return v, nil
}

// require notes that argument i is wrong unless ok holds.
func (c *checker) require(ok bool, i int, expected string) {
	if !ok && c.err == nil {
		c.err = core.WrongArgument(i, expected)
	}
}

// has reports whether the optional argument i was given.
func (c *checker) has(i int) bool { return i < len(c.args) && !c.args[i].IsDefault() }

// optional gives argument i, or otherwise if it was left out.
func (c *checker) optional(i int, otherwise value.Value) value.Value {
	if c.has(i) {
		return c.args[i]
	}
	return otherwise
}

// object gives argument i if it is a *T, and otherwise an empty T.
func object[T any](c *checker, i int, expected string) *T {
	if found, ok := value.As[*T](c.args[i]); ok {
		return found
	}
	c.require(false, i, expected)
	return new(T)
}

func (c *checker) pair(i int) *value.Pair { return object[value.Pair](c, i, "a pair") }

func (c *checker) string(i int) []rune { return object[value.String](c, i, "a string").Runes }

// text is [checker.string] as a Go string.
func (c *checker) text(i int) string { return string(c.string(i)) }

func (c *checker) vector(i int) []value.Value { return object[value.Vector](c, i, "a vector").Items }

func (c *checker) bytevector(i int) []byte {
	return object[value.Bytevector](c, i, "a bytevector").Bytes
}

func (c *checker) char(i int) rune {
	char, ok := c.args[i].Char()
	c.require(ok, i, "a character")
	return char
}

// symbol gives the name of a symbol.
func (c *checker) symbol(i int) string {
	if symbol, ok := c.args[i].Symbol(); ok {
		return symbol.String()
	}
	c.require(false, i, "a symbol")
	return ""
}

func (c *checker) number(i int) number.Number {
	if n, ok := c.args[i].Number(); ok {
		return n
	}
	c.require(false, i, "a number")
	return number.Int(0)
}

// length gives the length of a proper list.
func (c *checker) length(i int) int {
	if length, ok := value.Length(c.args[i]); ok {
		return length
	}
	c.require(false, i, "a list")
	return 0
}

// list gives the items of a proper list.
func (c *checker) list(i int) []value.Value {
	items := make([]value.Value, c.length(i))
	rest := c.args[i]
	for at := range items {
		pair, _ := rest.Pair()
		items[at], rest = pair.Car, pair.Cdr
	}
	return items
}

// count gives an exact integer that is not negative.
func (c *checker) count(i int) int {
	if n, ok := c.args[i].Int(); ok && n >= 0 {
		return int(n)
	}
	c.require(false, i, "an exact integer, 0 or more")
	return 0
}

// between gives an exact integer from least to most.
func (c *checker) between(i, least, most int) int {
	if n, ok := c.args[i].Int(); ok && int64(least) <= n && n <= int64(most) {
		return int(n)
	}
	c.require(false, i, fmt.Sprintf("an exact integer from %d to %d", least, most))
	return least
}

// index gives a position in a sequence of the given length. Test err before using it.
func (c *checker) index(i, length int) int {
	if n, ok := c.args[i].Int(); ok && 0 <= n && n < int64(length) {
		return int(n)
	}
	c.require(false, i, describeIndex(c.args[i], length))
	return 0
}

func describeIndex(given value.Value, length int) string {
	switch _, isInteger := given.Int(); {
	case length == 0:
		return "an index, and an empty sequence has none"
	case isInteger:
		return fmt.Sprintf("an index from 0 to %d", length-1)
	}
	return fmt.Sprintf("an exact integer from 0 to %d", length-1)
}

// bounds reads the optional start and end that are arguments i and i+1.
func (c *checker) bounds(i, length int) (start, end int) {
	end = length
	if c.has(i) {
		start = c.between(i, 0, length)
	}
	if c.has(i + 1) {
		end = c.between(i+1, start, length)
	}
	return start, end
}

// part gives the items between the optional start and end that are arguments i and i+1.
func part[T any](c *checker, items []T, i int) []T {
	start, end := c.bounds(i, len(items))
	return items[start:end]
}

// place gives the item whose index is argument i, or a scratch place once anything is wrong.
func place[T any](c *checker, items []T, i int) *T {
	if at := c.index(i, len(items)); c.err == nil {
		return &items[at]
	}
	return new(T)
}

// The sizes of things in bytes, for [checker.reserve].
const (
	byteSize  = 1
	runeSize  = 4
	valueSize = 24
	pairSize  = 2 * valueSize
)

// reserve reports whether all is well so far, and there is memory for count items of a size.
// Call it before any allocation whose size the program chooses.
func (c *checker) reserve(r *core.Runtime, count, size int) bool {
	if c.err == nil {
		c.err = r.Host.Meter.Reserve(int64(count), int64(size))
	}
	return c.err == nil
}

// poll reports whether all is well so far, and the run has not been stopped. Call it in any loop
// whose work is not in proportion to memory already in use.
func (c *checker) poll(r *core.Runtime) bool {
	if c.err == nil {
		c.err = r.Host.Meter.Check()
	}
	return c.err == nil
}

// integer makes a value of a length or a position.
func integer(n int) value.Value { return value.Int(int64(n)) }
