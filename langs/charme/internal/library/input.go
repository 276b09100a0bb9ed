package library

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/reader"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

func inputSubject() subject {
	return subject{
		title: "Input",
		primitives: []primitive{
			{"read", "[port]", read, core.Surface, "Reads one datum. At the end of the input, this and the others give the end-of-file object."},
			{"read-char", "[port]", readingChar((*source.Scanner).Next), core.Surface, "Reads one character."},
			{"peek-char", "[port]", readingChar((*source.Scanner).Peek), core.Surface, "Gives the next character, and leaves it unread."},
			{"read-line", "[port]", readLine, core.Surface, "Reads the rest of the line, and gives it without its line end."},
			{"read-string", "count [port]", readString, core.Surface, "Reads up to count characters."},
			{"char-ready?", "[port]", isReady(textual), core.Surface, "Gives true for an open port. Only the console can still keep a reader waiting."},
			{"read-u8", "[port]", readingByte(1), core.Surface, "Reads one byte."},
			{"peek-u8", "[port]", readingByte(0), core.Surface, "Gives the next byte, and leaves it unread."},
			{"read-bytevector", "count [port]", readBytevector, core.Surface, "Reads up to count bytes."},
			{"read-bytevector!", "bytevector [port start end]", readIntoBytevector, core.Surface, "Reads bytes into a bytevector, and gives their count."},
			{"u8-ready?", "[port]", isReady(binary), core.Surface, "Gives true for an open port, since reading bytes never waits."},
			{"eof-object", "", always(value.EOF), core.Surface, "Gives the end-of-file object."},
			{"eof-object?", "object", predicate(value.Value.IsEOF), core.Surface, "Tells whether an object is the end-of-file object."},
		},
	}
}

// An inputPort has all its input in memory, unless it is the console.
type inputPort struct {
	portStatus
	text   *source.Scanner
	reader reader.Reader
	bytes  []byte // those not yet read
}

func newTextInput(r *core.Runtime, name, text string) *inputPort {
	return &inputPort{
		portStatus: portStatus{medium: textual, name: name},
		text:       source.NewScanner(source.NewFile(name, text).Span()),
		reader:     reader.Reader{FoldCase: r.FoldCase},
	}
}

func newBinaryInput(name string, bytes []byte) *inputPort {
	return &inputPort{portStatus: portStatus{medium: binary, name: name}, bytes: bytes}
}

// Describe implements value.Opaque.
func (p *inputPort) Describe() string { return p.describe("input") }

func (p *inputPort) close(*core.Runtime) error {
	p.closed, p.text, p.bytes = true, nil, nil
	return nil
}

// input gives the optional port that is argument i. Test err before using it.
func (c *checker) input(r *core.Runtime, i int, carries medium) *inputPort {
	in := usablePort[*inputPort](c, r, i, stateOf(r).input, carries, "input")
	if in != nil && in.console {
		in.text = r.Host.Stdin
		in.text.Release()
	}
	return in
}

// atEnd is the result of finding no more input, which may be because the wait was interrupted.
func (p *inputPort) atEnd(r *core.Runtime) (value.Value, error) {
	if !p.console {
		return value.EOF, nil
	}
	return value.EOF, cmp.Or(r.Host.Meter.Poll(), p.text.Err())
}

// take reads up to count bytes. It reports false if some were wanted and none are left.
func (p *inputPort) take(count int) ([]byte, bool) {
	taken := p.bytes[:min(count, len(p.bytes))]
	p.bytes = p.bytes[len(taken):]
	return taken, len(taken) > 0 || count == 0
}

func read(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	in := c.input(r, 0, textual)
	if c.err != nil {
		return fail(c.err)
	}
	if rest := in.text.Buffered(); in.console && strings.TrimLeft(rest, " \t\n") == "" {
		in.text.Skip(len(rest))
		in.text.Release()
	}
	text := in.text
	if !in.console {
		// A limit ends a scanner for good. With one for each datum, a read that is stopped leaves the port as it was.
		rest := text.Here()
		rest.End += int32(len(text.Buffered()))
		text = r.Host.Scan(rest)
	}
	datum, err := in.reader.Read(text)
	if cut := text.Err(); cut != nil {
		return fail(cmp.Or(r.Host.Meter.Poll(), cut))
	}
	in.text.Skip(len(in.text.Buffered()) - len(text.Buffered()))
	if err == nil {
		return datum, nil
	}
	if end, stopped := in.atEnd(r); stopped != nil || err == io.EOF {
		return end, stopped
	}
	return fail(in.readError(err))
}

// readError keeps the place in the input as text, so that the report points at the call of read.
func (p *inputPort) readError(err error) error {
	message := err.Error()
	if placed, ok := errors.AsType[*source.Error](err); ok && p.name == "" {
		message = placed.Message
	}
	return &core.Condition{Kind: core.ReadError, Message: "read: " + message}
}

func readingChar(next func(*source.Scanner) rune) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		in := c.input(r, 0, textual)
		if c.err != nil {
			return fail(c.err)
		}
		if char := next(in.text); char != source.EOF {
			return value.Char(char), nil
		}
		return in.atEnd(r)
	}
}

func readLine(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	in := c.input(r, 0, textual)
	if c.err != nil {
		return fail(c.err)
	}
	if in.text.Peek() == source.EOF {
		return in.atEnd(r)
	}
	line, ending := in.text.Buffered(), 0
	if at := strings.IndexAny(line, "\r\n"); at >= 0 {
		if ending = 1; strings.HasPrefix(line[at:], "\r\n") {
			ending = 2
		}
		line = line[:at]
	}
	in.text.Skip(len(line) + ending)
	return c.newText(r, line)
}

func readString(r *core.Runtime, args []value.Value) (value.Value, error) {
	if len(args) == 2 && value.Is[*inputPort](args[0]) {
		args[0], args[1] = args[1], args[0] // the order of older versions of MIT Scheme
	}
	c := checker{args: args}
	count, in := c.count(0), c.input(r, 1, textual)
	var runes []rune
	for c.poll(r) && len(runes) < count && in.text.Peek() != source.EOF {
		runes = append(runes, in.text.Next())
		in.text.Release()
	}
	if c.err == nil && len(runes) == 0 && count > 0 {
		return in.atEnd(r)
	}
	return c.result(newString(runes))
}

func isReady(carries medium) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		c.input(r, 0, carries)
		return c.result(value.True)
	}
}

func readingByte(advance int) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		in := c.input(r, 0, binary)
		if c.err != nil || len(in.bytes) == 0 {
			return c.result(value.EOF)
		}
		next := in.bytes[0]
		in.take(advance)
		return value.Int(int64(next)), nil
	}
}

func readBytevector(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	count, in := c.count(0), c.input(r, 1, binary)
	if c.err != nil {
		return fail(c.err)
	}
	if taken, ok := in.take(count); ok {
		return newBytevector(slices.Clone(taken)), nil
	}
	return value.EOF, nil
}

func readIntoBytevector(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	target, in := c.bytevector(0), c.input(r, 1, binary)
	if target = part(&c, target, 2); c.err != nil {
		return fail(c.err)
	}
	if taken, ok := in.take(len(target)); ok {
		return integer(copy(target, taken)), nil
	}
	return value.EOF, nil
}
