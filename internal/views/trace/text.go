package trace

import (
	"context"
	"fmt"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxBars is how many levels are drawn before the indentation starts again behind a count.
const maxBars = 20

// Print runs a program, and writes its trace to the session's standard output, in order with what
// the program prints. A top-level value is written too if showValues is set, unless the trace has
// just ended with it.
func (t *Tracer) Print(ctx context.Context, session *repl.Session, program source.Span, showValues bool) error {
	p := &printer{session: session, steps: t.options.Steps}
	var show func(string)
	if showValues {
		show = func(value string) { session.Show(p.unlessShown(value)) }
	}
	return t.run(ctx, session, program, show, p.print)
}

// A printer writes entries as lines.
type printer struct {
	session *repl.Session
	steps   bool
	last    entry
}

func (p *printer) print(e entry) {
	p.last = e
	line := indent(e.level) + e.String()
	if p.steps {
		line = fmt.Sprintf("%5d  %s", e.step, line)
	}
	p.session.Show(line)
}

// unlessShown gives the value of a form, or "" if the form's trace has just ended with it.
func (p *printer) unlessShown(value string) string {
	if p.last.concludesWith(value) {
		value = ""
	}
	p.last = entry{}
	return value
}

// indent gives the start of a line that is nested some levels deep. It is never much wider than
// half a terminal.
func indent(level int) string {
	bars := strings.Repeat("│ ", level%maxBars)
	if level < maxBars {
		return bars
	}
	return fmt.Sprintf("[%d] %s", level-level%maxBars, bars)
}

func (e entry) concludesWith(value string) bool {
	return e.kind == result && e.value == value || e.kind == reduced && e.text == value
}

func (e entry) String() string {
	switch e.kind {
	case tailCall:
		return e.text + "  [tail call]"
	case builtIn:
		if e.value != "" {
			return e.text + " ⇒ " + e.value
		}
	case result:
		return "⇒ " + e.value
	case abandoned:
		return "✗ abandoned by a jump or an error"
	case jumped, raised:
		return "↯ " + e.text + " " + e.escape()
	case thunkMade:
		return fmt.Sprintf("thunk %d made: %s", e.thunk, e.text)
	case thunkForced:
		return fmt.Sprintf("thunk %d forced: %s", e.thunk, e.text)
	case thunkReused:
		return fmt.Sprintf("thunk %d reused: %s ⇒ %s", e.thunk, e.text, e.value)
	case reduced:
		return "→ " + e.text
	}
	return e.text
}

// escape says what the expression of a jump or a raise does.
func (e entry) escape() string {
	switch {
	case e.kind == raised:
		return "raises " + e.value
	case e.value == "":
		return "jumps"
	}
	return "jumps with " + e.value
}
