package repl

import (
	"cmp"
	"fmt"
	"io"
	"math/rand/v2"
	"time"

	"golang.org/x/text/encoding"

	"example.com/workbench/observe"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

// A Host is all that an interpreter may use of the world outside it.
//
// While a session silently replays definitions it swaps Stdin and Turtle for stand-ins, so read
// those two from the Host each time rather than keeping them. Ask [Host.MayChange] before any
// other effect, such as writing a file.
type Host struct {
	// Stdout and Stderr need no flushing or checking: a failed write stops the Meter.
	Stdout, Stderr io.Writer
	// Stdin is the program's input. At the prompt it is also where the forms come from. When it
	// gives source.EOF, check the Meter: the wait may have been interrupted.
	Stdin  *source.Scanner
	Turtle *turtle.Turtle
	Meter  *observe.Meter
	// Observer is nil unless someone is watching, and stays that way for the interpreter's life.
	Observer observe.Observer
	// KeepFrames asks an observed interpreter to put dead frames in its snapshots too.
	KeepFrames bool
	Strategy   Strategy
	Random     *rand.Rand
	// Sandbox denies the program files and environment variables.
	Sandbox bool
	// Args is the program's name and arguments.
	Args []string
	// Edit lets a person change text in an editor. It is nil unless there is a terminal, and is
	// only for commands typed at the prompt. The text that it gives is replayed as definitions are.
	Edit func(text string) (string, error)
	// Typing says that a person has just typed the last line that Parse was given, and nothing more.
	// So Parse may refuse a form at once: its further lines are not on their way.
	Typing bool

	replaying bool
	changed   string // the last action that the form in hand asked [Host.MayChange] about
	inGo      bool   // whether a function from [Session.Define] is running
	skipWaits bool
	encoding  encoding.Encoding
	// lastWarning keeps a loop that opens one file from repeating the notice about its encoding.
	lastWarning string
}

// Notice tells the user something that is not the program's output.
func (h *Host) Notice(format string, args ...any) {
	fmt.Fprintf(h.Stderr, format+"\n", args...)
}

// Scan reads text within the limits of the run, as for a file that a program loads. When a form
// has been read, see whether the scanner's Err says that it was cut short.
func (h *Host) Scan(text source.Span) *source.Scanner {
	input := source.NewScanner(text)
	input.Limit(h.allowReading)
	return input
}

// ScanLines is [Host.Scan] for text that arrives in lines: see [source.NewLineScanner].
func (h *Host) ScanLines(name string, nextLine func() (string, error)) *source.Scanner {
	input := source.NewLineScanner(name, nextLine)
	input.Limit(h.allowReading)
	return input
}

func (h *Host) allowReading(bytes int64) error {
	return cmp.Or(h.Meter.Reserve(bytes, 1), h.Meter.Poll())
}

// Sleep shows the output so far and then waits, unless the run is stopped first. A replay does not wait.
func (h *Host) Sleep(duration time.Duration) error {
	if err := h.Meter.Poll(); err != nil || h.replaying || h.skipWaits {
		return err
	}
	select {
	case <-time.After(duration):
	case <-h.Meter.Context().Done():
	}
	return h.Meter.Poll()
}
