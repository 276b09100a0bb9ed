package repl_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

func TestFormsAndLinesNeedNotMatch(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> a. b. let
		a
		b
		 ... x
		 ... c. get x.
		c
		toy> say hello. d.
		hello
		d`)
}

func TestPrompts(t *testing.T) {
	language := toyLanguage("toy")
	language.Continuation = func(pending string) string { return strings.Repeat(">", strings.Count(pending, "\n")) }
	console := &terminal{lines: []string{"", "let x", "", "read.", "input"}}
	if err := repl.NewSession(repl.Config{}, language).Interact(t.Context(), console); err != nil {
		t.Fatal(err)
	}
	want := []repl.Prompt{{Text: "toy> "}, {Text: "toy> "}, {Text: ">", Pending: "let x\n"}, {Text: ">>", Pending: "let x\n\n"}, {}}
	if !slices.Equal(console.prompts, want) {
		t.Errorf("got %q", console.prompts)
	}
}

func TestFirstInput(t *testing.T) {
	session := repl.NewSession(repl.Config{}, toyLanguage("toy"))
	for text, want := range map[string]string{
		"a.\nb.\n": "a.\n", "a. let\nx\nc.\nd.\n": "a. let\nx\nc.\n", "\na.\n": "\n", "what?\nb.\n": "what?\n",
		":help let\nx.\n": ":help let\n", ":time let\nx y.\nz.\n": ":time let\nx y.\n", "#lang toy\na.\n": "#lang toy\n",
		"": "", "a.": "", "let\nx\n": "",
	} {
		if length, whole := session.FirstInput(text); whole != (want != "") || whole && text[:length] != want {
			t.Errorf("%q starts with %q, whole: %v", text, text[:length], whole)
		}
	}
}

func TestErrorsThatTheLoopSurvives(t *testing.T) {
	converse(t, repl.Config{Limits: observe.Limits{MaxSteps: 2}}, `
		toy> let x kept.
		toy> a. fail. b.
		a
		! <stdin>:2:4: failed
		b
		toy> a. what? b.
		a
		! <stdin>:3:4: no full stop
		toy> panic.
		! internal error in the interpreter; please report the input that caused it
		toy> spin. a.
		! step limit reached: more than 2 steps (--max-steps)
		a
		toy> unfinished
		 ... ^D
		! <stdin>:6:1: no full stop
		toy> get x.
		kept`)
}

func TestErrorsThatEndTheLoop(t *testing.T) {
	for input, want := range map[string]string{
		"break. b.":   errForeign.Error(),
		"exit. b.":    "exit with status 3",
		":quit":       "exit with status 0",
		":time exit.": "exit with status 3",
	} {
		session, console := newSession(repl.Config{})
		console.lines = []string{input, "c."}
		err := session.Interact(t.Context(), console)
		if screen := console.screen.String(); err == nil || err.Error() != want || len(console.lines) != 1 || strings.Contains(screen, "!") {
			t.Errorf("%s: got %v, and the screen\n%s", input, err, screen)
		}
	}
}

func TestProgramsReadFromTheConsole(t *testing.T) {
	converse(t, repl.Config{Stdin: strings.NewReader("not this\n")}, `
		toy> warn name:. read.
		name:
		<:quit
		:quit
		toy> read. rest of the line
		 rest of the line
		toy> read.
		<^D
		toy> fail.
		! <stdin>:5:1: failed`)
}

func TestCtrlCWhileReading(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> ^C
		toy> a. let x
		a
		 ... ^C
		toy> read.
		<^C
		! interrupted
		toy> :time b
		 ... ^C
		toy> c.
		c`)
}

func TestInterruptStopsOneInput(t *testing.T) {
	var session *repl.Session
	session, console := newSession(repl.Config{Observer: func(e *observe.Event) {
		if text := e.Span.Text(); text == "spin." || text == "sleep." {
			go session.Interrupt()
		}
	}})
	session.Interrupt() // nothing is running, so nothing happens
	err := console.play(t, session, `
		toy> let x kept. spin. skipped.
		! interrupted
		toy> sleep.
		! interrupted
		toy> get x.
		kept`)
	if err != nil {
		t.Error(err)
	}
}

func TestTimeoutIsForRunningNotTyping(t *testing.T) {
	converse(t, repl.Config{Limits: observe.Limits{Timeout: 200 * time.Millisecond}}, `
		toy> sleep. a.
		! time limit reached: more than 200ms (--timeout)
		a`)
}

func TestCancellingTheContextEndsTheLoop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	session, console := newSession(repl.Config{Observer: func(*observe.Event) { cancel() }})
	console.lines = []string{"spin.", "a."}
	if err := session.Interact(ctx, console); !errors.Is(err, observe.ErrInterrupted) || len(console.lines) != 1 {
		t.Errorf("got %v with %q unread", err, console.lines)
	}
}

func TestAWholeFileCanBePasted(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> #!/usr/bin/env workbench
		toy> #lang top
		top> #lang cobol
		! unknown language "cobol"; the languages are toy, top
		top> a.
		a`)
}

var errFull = errors.New("the disk is full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteEndsEverything(t *testing.T) {
	for _, text := range []string{"a.", "say a. fail.", "say a. spin.", "say " + strings.Repeat("a", 1<<16) + ". spin."} {
		console := &terminal{lines: []string{text, "b."}}
		session := repl.NewSession(repl.Config{Stdout: fullDisk{}}, toyLanguage("toy"))
		if err := session.Interact(t.Context(), console); !errors.Is(err, errFull) || len(console.lines) != 1 {
			t.Errorf("%.20s at the prompt: got %v", text, err)
		}
		session = repl.NewSession(repl.Config{Stdout: fullDisk{}}, toyLanguage("toy"))
		if err := session.Run(t.Context(), program(text), session.Show); !errors.Is(err, errFull) {
			t.Errorf("%.20s in a file: got %v", text, err)
		}
	}
}

func TestPipe(t *testing.T) {
	for input, want := range map[string]string{
		"a.\r\nb.":       "a\nb\n",
		"a.\n fail.\nb.": "a\n<stdin>:2:2: failed\n   fail.\n   ^\nb\n",
	} {
		session, console := newSession(repl.Config{})
		pipe := repl.NewPipe(strings.NewReader(input), &console.screen)
		err := session.Interact(t.Context(), pipe)
		if got := console.screen.String(); err != nil || got != want || pipe.Failed() != strings.Contains(input, "fail") {
			t.Errorf("%q: got %q, %v, failed = %v", input, got, err, pipe.Failed())
		}
	}
}
