package library

import (
	"bufio"
	"cmp"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/printer"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
)

// An outputPort writes to the console, to memory or to a file.
type outputPort struct {
	portStatus
	sink io.Writer
	// The sink again, if it is memory or the buffer of a file.
	memory *memory
	buffer *bufio.Writer
	file   *os.File

	midLine bool
	scratch []byte
}

// memory gathers output, within the limit on memory.
type memory struct {
	strings.Builder
	meter *observe.Meter
}

func (m *memory) Write(bytes []byte) (int, error) {
	if needed := m.Len() + len(bytes); needed > m.Cap() {
		if err := m.meter.Reserve(int64(needed), 2); err != nil {
			return 0, err
		}
		m.Grow(len(bytes))
	}
	return m.Builder.Write(bytes)
}

func newMemoryPort(r *core.Runtime, carries medium) *outputPort {
	sink := &memory{meter: r.Host.Meter}
	return &outputPort{portStatus: portStatus{medium: carries}, sink: sink, memory: sink}
}

// Describe implements value.Opaque.
func (p *outputPort) Describe() string { return p.describe("output") }

func (p *outputPort) Write(bytes []byte) (int, error) {
	if len(bytes) > 0 {
		p.midLine = bytes[len(bytes)-1] != '\n'
	}
	count, err := p.sink.Write(bytes)
	return count, p.explain(err)
}

// explain turns a fault of the system into a file error.
func (p *outputPort) explain(err error) error {
	if err == nil || p.file == nil {
		return err
	}
	return fileError("write", p.name, err)
}

// writeScratch writes bytes that were appended to the emptied scratch buffer, and keeps the buffer.
func (p *outputPort) writeScratch(bytes []byte) error {
	p.scratch = bytes
	_, err := p.Write(bytes)
	return err
}

func (p *outputPort) writeChar(char rune) error {
	return p.writeScratch(utf8.AppendRune(p.scratch[:0], char))
}

func (p *outputPort) writeRunes(r *core.Runtime, runes []rune) error {
	const pieceLength = 4096
	for piece := range slices.Chunk(runes, pieceLength) {
		if err := cmp.Or(p.writeScratch(appendUTF8(p.scratch[:0], piece)), r.Host.Meter.Check()); err != nil {
			return err
		}
	}
	return nil
}

// print prints a value in the interpreter's dialect.
func (p *outputPort) print(r *core.Runtime, style printer.Style, v value.Value) error {
	// What programs print most goes straight out, without any allocation.
	if text, ok := value.As[*value.String](v); ok && style.Display {
		return p.writeRunes(r, text.Runes)
	}
	if char, ok := v.Char(); ok && style.Display {
		return p.writeChar(char)
	}
	if n, ok := v.Int(); ok {
		return p.writeScratch(strconv.AppendInt(p.scratch[:0], n, 10))
	}
	style.BoolWords, style.Racket = r.Dialect.BoolWords, followsRacket(r)
	return style.Print(p, v, r.Host.Meter.Check)
}

// isMidLine asks the console itself where it can, since the REPL writes there too.
func (p *outputPort) isMidLine() bool {
	if console, ok := p.sink.(interface{ MidLine() bool }); ok {
		return console.MidLine()
	}
	return p.midLine
}

func (p *outputPort) flush() error {
	if p.buffer == nil {
		return nil
	}
	return p.explain(p.buffer.Flush())
}

func (p *outputPort) close(r *core.Runtime) error {
	p.closed = true
	if p.file == nil {
		return nil
	}
	s := stateOf(r)
	s.files = slices.DeleteFunc(s.files, func(open *outputPort) bool { return open == p })
	return cmp.Or(p.flush(), p.explain(p.file.Close()))
}

// output gives the optional port that is argument i. Test err before using it.
func (c *checker) output(r *core.Runtime, i int, carries medium) *outputPort {
	return usablePort[*outputPort](c, r, i, stateOf(r).output, carries, "output")
}
