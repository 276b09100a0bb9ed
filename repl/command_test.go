package repl_test

import (
	"context"
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func TestEachLanguageKeepsItsState(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> let x first.
		toy> :lang TOP2
		top> let x second.
		top> :lang
		  toy         a toy
		* top         a toy
		top> :lang cobol
		! unknown language "cobol"; the languages are toy, top
		top> :lang toy
		toy> get x.
		first`)
}

func TestOtherColonWordsBelongToTheLanguage(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> :quitter. :quit.
		:quitter
		:quit
		toy> let x
		 ... :quit
		 ... . get x.
		:quit`)
}

func TestARefusedCommandIsNotListed(t *testing.T) {
	session, console := newSession(repl.Config{Sandbox: true, Commands: []repl.Command{{Name: "quit", Refusal: "close the tab"}}})
	if err := session.Interact(t.Context(), repl.NewPipe(strings.NewReader(":quit\n:help\n"), &console.screen)); err != nil {
		t.Fatal(err)
	}
	if got := console.screen.String(); !strings.HasPrefix(got, "close the tab\n:help") || regexp.MustCompile(":quit|:load").MatchString(got) {
		t.Errorf("got\n%s", got)
	}
}

func TestHelp(t *testing.T) {
	session, console := newSession(repl.Config{})
	input := "let colour red.\n:help colour\n:help color\n:help :quit\n:help reset\n:help :nothing\n:help\n"
	if err := session.Interact(t.Context(), repl.NewPipe(strings.NewReader(input), &console.screen)); err != nil {
		t.Fatal(err)
	}
	want := `(?s)^colour holds red\n<stdin>:3:7: there is no help for color\n.*Did you mean colour\?\n` +
		`:quit +leave\n:reset +forget[^\n]*\nthere is no command :nothing\n:help \[NAME\].*:quit`
	if got := console.screen.String(); !regexp.MustCompile(want).MatchString(got) {
		t.Errorf("got\n%s", got)
	}
}

func TestLoad(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"my file.txt": "let x a.\r\nb. fail. c.", "other.TOP": "let y d. hidden."} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	converse(t, repl.Config{}, `
		toy> :load "my file.txt"
		b
		! my file.txt:2:4: failed
		toy> get x.
		a
		toy> :load
		! :load needs the name of a file
		toy> :load missing
		! cannot read missing: no such file
		toy> :load other.TOP
		Now in top, the language of other.TOP.
		top> get y.
		d`)
	converse(t, repl.Config{Sandbox: true}, `
		toy> :load other.TOP
		! :load cannot read files in the sandbox`)
}

func TestTime(t *testing.T) {
	session, console := newSession(repl.Config{})
	console.lines = []string{":time let x", "a. get x.", ":time", ":time what?"}
	if err := session.Interact(t.Context(), console); err != nil {
		t.Fatal(err)
	}
	want := `^toy> :time let x\n \.\.\. a\. get x\.\na\n\S+s, 3 steps\ntoy> :time\n! :time needs code to run\n.*\n! <stdin>:4:7: no full stop\n$`
	if got := console.screen.String(); !regexp.MustCompile(want).MatchString(got) {
		t.Errorf("got\n%s", got)
	}
}

func TestResetForgetsAllButTheStrategy(t *testing.T) {
	session := converse(t, repl.Config{}, `
		toy> :strategy upper
		Now upper+easy. Definitions were replayed; other state starts afresh.
		toy> let x a. draw.
		toy> :reset
		toy> get x. b.
		B`)
	if !session.Host().Turtle.Empty() {
		t.Error("the drawing is still there")
	}
}

func TestAddedCommands(t *testing.T) {
	echo := func(_ context.Context, s *repl.Session, argument source.Span) error {
		s.Show("[" + argument.Text() + "]")
		return nil
	}
	converse(t, repl.Config{Commands: []repl.Command{
		{Name: "echo", Run: echo},
		{Name: "code", Run: echo, TakesCode: true},
		{Name: "break", Run: func(context.Context, *repl.Session, source.Span) error { return errForeign }},
		{Name: "panic", Run: func(context.Context, *repl.Session, source.Span) error { panic("a bug") }},
	}}, `
		toy>   :echo   two  words
		[two  words]
		toy> :echo
		[]
		toy> :code fail
		 ... .
		[fail
		.]
		toy> :break
		! not the language's own error
		toy> :panic
		! internal error in the interpreter; please report the input that caused it`)
}
