// Package terminal is the REPL's console for a person at a terminal. It is the one package that
// imports readline.
//
// Start at [Terminal.Converse], and its console in conversation.go. Bytes come in through the
// keyboard (keyboard.go), which tells keys from pasted text. The editor (editor.go) gathers a whole
// input, however many lines it has, before the loop gets any of it. It hands most keys to readline
// (driver.go), takes the rest to package editing (keys.go), and shows the text as view.go lays it out.
// All other output passes through the screen (screen.go), which knows whether the cursor is at the
// start of a line. A terminal that cannot move its cursor gets prompts and nothing more.
package terminal

import (
	"context"
	"errors"
	"os"
	"strings"
	"sync/atomic"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Terminal is the process's terminal. Only [Terminal.Interrupt] and [Terminal.Restore] may be
// called from another goroutine.
type Terminal struct {
	input     *process.Input
	screen    *screen
	palette   palette
	languages []*repl.Language

	// A terminal has either an editor, or plain lines as the system edits them.
	editor    *editor
	plainLine func() (string, error)

	session     atomic.Pointer[repl.Session]
	interrupted atomic.Bool
	history     history
	lastEdit    string // for a terminal that keeps no history

	// queued holds the lines of the last input that the loop has not asked for yet.
	queued []string
}

// Open takes the terminal over until [Terminal.Restore]. input must read standard input.
// It returns nil if there is no person to talk to.
func Open(input *process.Input, languages []*repl.Language) *Terminal {
	display := os.Stdout
	if !process.IsTerminal(display) {
		display = os.Stderr
	}
	if !process.IsTerminal(os.Stdin) || !process.IsTerminal(display) {
		return nil
	}
	t := &Terminal{input: input, screen: &screen{file: display}, languages: languages}
	if display == os.Stdout && CanRedraw(display) {
		if modes, err := takeModes(); err == nil {
			t.palette.enabled = colourWanted()
			t.editor = newEditor(&keyboard{input: input}, t.screen, t.palette, modes)
			return t
		}
	}
	t.plainLine = source.Lines(input)
	return t
}

// Restore puts the terminal back as it was found.
func (t *Terminal) Restore() {
	if t.editor != nil {
		t.editor.release()
	}
}

// Configure points a session's output and its editor at the terminal.
func (t *Terminal) Configure(config *repl.Config) {
	config.Stdout, config.Stderr = t.screen.stream(os.Stdout), t.screen.stream(os.Stderr)
	config.Edit = t.edit
}

// PictureSize is the room for a small picture, in characters. It is zero if the terminal is too
// simple to show one.
func (t *Terminal) PictureSize() (columns, rows int) {
	if t.editor == nil {
		return 0, 0
	}
	columns, rows = t.screen.size()
	return min(columns-1, 60), min(max(rows/2, 4), 15)
}

// Interrupt does what Ctrl-C should: it stops the running program, or abandons the input.
func (t *Terminal) Interrupt() {
	t.interrupted.Store(true)
	if session := t.session.Load(); session != nil {
		session.Interrupt()
	}
	t.input.Interrupt()
}

// Converse runs the session's loop until the person leaves, and gives its result. It calls
// afterInput before each wait for a new input, so just once for a whole paste.
func (t *Terminal) Converse(ctx context.Context, afterInput func()) error {
	session := t.session.Load()
	err := session.Interact(ctx, conversation{t, ctx, session, afterInput})
	t.screen.freshLine()
	if _, asked := errors.AsType[*repl.Exit](err); (err == nil || asked) && session.Language().Farewell != "" {
		t.screen.println(session.Language().Farewell)
	}
	return err
}

// ask gives what the person enters, with its last line end.
func (t *Terminal) ask(q question) (string, error) {
	if t.editor != nil {
		return t.editor.read(q)
	}
	t.screen.print("\r" + q.prompt)
	line, err := t.plainLine()
	if strings.HasSuffix(line, "\n") {
		t.screen.partial = nil // the system has echoed the line
	}
	t.screen.freshLine()
	t.interrupted.Store(false)
	return line, err
}

// settleInterrupt tidies up after a Ctrl-C that came while a program ran.
func (t *Terminal) settleInterrupt() {
	switch {
	case !t.interrupted.Swap(false):
	case t.editor != nil:
		t.editor.keyboard.discard()
		t.queued = nil
	default:
		t.screen.println("") // after the system's "^C"
	}
}

// Report shows an error on a fresh line.
func (t *Terminal) Report(err error) {
	t.settleInterrupt()
	t.screen.freshLine()
	Report(err)
}

// Report writes an error on standard error, in colour if that is a terminal and colour is wanted.
func Report(err error) {
	colours := palette{enabled: CanRedraw(os.Stderr) && colourWanted()}
	os.Stderr.WriteString(colours.paintReport(source.Report(err), errors.Is(err, observe.ErrInterrupted)))
}

// CanRedraw reports whether file is a terminal that understands escape sequences.
func CanRedraw(file *os.File) bool {
	return process.IsTerminal(file) && os.Getenv("TERM") != "dumb" && enableEscapes(file)
}

func colourWanted() bool { return os.Getenv("NO_COLOR") == "" }
