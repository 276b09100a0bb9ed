package library

import (
	"cmp"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
)

func outputSubject() subject {
	return subject{
		title: "Output",
		primitives: []primitive{
			{"display", "object [port]", printing(printer.Style{Display: true}), core.Everything, "Prints an object for people to read: strings and characters appear bare."},
			{"write", "object [port]", printing(printer.Style{}), core.Everything, "Prints an object so that read could read it back. Cycles get labels."},
			{"write-shared", "object [port]", printing(printer.Style{Labels: printer.Shared}), core.Everything, "Like write, with a label for every part that appears twice."},
			{"write-simple", "object [port]", printing(printer.Style{Labels: printer.NoLabels}), core.Everything, "Like write, with no labels: a cycle prints without end."},
			{"write-line", "object [port]", printingLine(printer.Style{}), core.Everything, "Writes an object, then ends the line."},
			{"displayln", "object [port]", printingLine(printer.Style{Display: true}), core.Everything, "Displays an object, then ends the line."},
			{"pp", "object [port]", prettyPrint, core.Everything, "Prints a procedure's code, or any object, on as many indented lines as it needs."},
			{"format", "destination argument ...", format, core.Everything, "Fills a template: ~a displays an argument, ~s writes it, ~b ~o ~d ~x give a radix, and ~% ends a line. The destination is a port, true for the current one, or false (or left out) to get a string."},
			{"newline", "[port]", newline, core.Surface, "Ends the line."},
			{"fresh-line", "[port]", freshLine, core.Surface, "Ends the line, unless it is empty."},
			{"write-char", "char [port]", writeChar, core.Surface, "Prints one character."},
			{"write-string", "string [port start end]", writeString, core.Surface, "Prints the characters of a string."},
			{"write-u8", "byte [port]", writeByte, core.Surface, "Writes one byte."},
			{"write-bytevector", "bytevector [port start end]", writeBytevector, core.Surface, "Writes the bytes of a bytevector."},
			{"flush-output-port", "[port]", flushOutput, core.Surface, "Sends on any output that is waiting in a buffer."},
		},
		aliases: []alias{{"flush-output", "flush-output-port"}, {"pretty-print", "pp"}, {"print", "write-line"}},
	}
}

func printing(style printer.Style) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		if out := c.output(r, 1, textual); c.err == nil {
			c.err = out.print(r, style, args[0])
		}
		return c.result(value.Unspecified)
	}
}

func printingLine(style printer.Style) function {
	printObject := printing(style)
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		if _, err := printObject(r, args); err != nil {
			return fail(err)
		}
		return newline(r, args[1:])
	}
}

func prettyPrint(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if out := c.output(r, 1, textual); c.err == nil {
		style := printer.Style{BoolWords: r.Dialect.BoolWords}
		c.err = cmp.Or(style.Pretty(out, codeOf(args[0]), r.Host.Meter.Check), out.writeChar('\n'))
	}
	return c.result(value.Unspecified)
}

// codeOf gives the text of a procedure that the user wrote, as data, and any other object as it is.
func codeOf(v value.Value) value.Value {
	procedure, ok := value.As[core.Compound](v)
	if !ok || procedure.Lambda().Source == nil {
		return v
	}
	code, name := procedure.Lambda().Source(), procedure.ProcedureName()
	parts, ok := value.AppendItems(nil, code)
	if !ok || len(parts) < 2 || name == "" || !value.Eq(parts[0], value.Intern("lambda").Value()) {
		return code
	}
	header := value.Cons(value.Intern(name).Value(), parts[1])
	return value.List(slices.Replace(parts, 0, 2, value.Intern("named-lambda").Value(), header)...)
}

func newline(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if out := c.output(r, 0, textual); c.err == nil {
		c.err = out.writeChar('\n')
	}
	return c.result(value.Unspecified)
}

func freshLine(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if out := c.output(r, 0, textual); c.err == nil && out.isMidLine() {
		c.err = out.writeChar('\n')
	}
	return c.result(value.Unspecified)
}

func writeChar(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if char, out := c.char(0), c.output(r, 1, textual); c.err == nil {
		c.err = out.writeChar(char)
	}
	return c.result(value.Unspecified)
}

func writeString(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	text, out := c.string(0), c.output(r, 1, textual)
	if text = part(&c, text, 2); c.err == nil {
		c.err = out.writeRunes(r, text)
	}
	return c.result(value.Unspecified)
}

func writeByte(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	if item, out := c.byte(0), c.output(r, 1, binary); c.err == nil {
		c.err = out.writeScratch(append(out.scratch[:0], item))
	}
	return c.result(value.Unspecified)
}

func writeBytevector(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	bytes, out := c.bytevector(0), c.output(r, 1, binary)
	if bytes = part(&c, bytes, 2); c.err == nil {
		_, c.err = out.Write(bytes)
	}
	return c.result(value.Unspecified)
}

// flushOutput leaves the console to the session, which flushes it every few milliseconds.
func flushOutput(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	out, ok := value.As[*outputPort](c.optional(0, stateOf(r).output.get(r)))
	if !ok {
		return wrong(0, "an output port")
	}
	return value.Unspecified, out.flush()
}
