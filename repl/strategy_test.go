package repl_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

func TestParseStrategy(t *testing.T) {
	for text, want := range map[string]string{
		"":            "lower+easy",
		"fussy":       "lower+fussy",
		"Fussy+ loud": "upper+fussy",
		"lazy":        `toy has no strategy "lazy"; it has lower, upper (case); easy, fussy (manner)`,
		"lower+loud":  `"lower" and "loud" both choose the case; give one of them`,
	} {
		strategy, err := toyLanguage("toy").ParseStrategy(text)
		if got := strategy.String(); err == nil && got != want || err != nil && err.Error() != want {
			t.Errorf("%q: got %s, %v", text, got, err)
		}
	}
	if _, err := new(repl.Language).ParseStrategy("lazy"); err == nil || !strings.Contains(err.Error(), "only one way") {
		t.Errorf("a language without axes: got %v", err)
	}
}

func TestDefinitionsSurviveAChangeOfStrategy(t *testing.T) {
	converse(t, repl.Config{}, `
		toy> let x
		 ... a. set x b. let y fussy c. let z fail.
		! <stdin>:2:28: failed
		toy> :strategy upper+fussy
		A definition failed under this strategy: <stdin>:2:13: too fussy
		Now upper+fussy. Definitions were replayed; other state starts afresh.
		toy> get x. get y.
		A
		toy> :strategy easy
		Now lower+easy. Definitions were replayed; other state starts afresh.
		toy> get y.
		c
		toy> :strategy
		lower+easy
		toy: it has lower, upper (case); easy, fussy (manner)`)
}

func TestReplayIsSilent(t *testing.T) {
	events := 0
	session, console := newSession(repl.Config{
		Stdin:    strings.NewReader("first\nsecond\n"),
		Observer: func(*observe.Event) { events++ },
	})
	if err := session.Run(t.Context(), program("let a say x. let b warn y. let c draw. let d read."), nil); err != nil {
		t.Fatal(err)
	}
	events = 0
	console.screen.Reset()
	drawing := session.Host().Turtle.Drawing().Revision()
	if err := session.SetStrategy(t.Context(), "upper"); err != nil {
		t.Fatal(err)
	}
	const notice = "Replayed without the input that it read: let d read.\n"
	if events != 0 || console.screen.String() != notice || session.Host().Turtle.Drawing().Revision() != drawing {
		t.Errorf("the replay drew, or sent %d events, or wrote %q", events, console.screen.String())
	}
	if got := values(t, session, "get d. read."); got != ",SECOND" {
		t.Errorf("the replay read the real input: %q", got)
	}
}

func TestAnInterruptedReplayChangesNothing(t *testing.T) {
	session, _ := newSession(repl.Config{})
	values(t, session, "let x a. set x b.")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := session.SetStrategy(ctx, "upper"); !errors.Is(err, observe.ErrInterrupted) {
		t.Errorf("got %v", err)
	}
	if got := values(t, session, "get x."); got != "b" {
		t.Errorf("x is %q", got)
	}
}

func TestAForkHasTheDefinitionsAndSharesNothing(t *testing.T) {
	session, _ := newSession(repl.Config{})
	values(t, session, "let x a. let y b. set y c.")
	fork, err := session.Fork(t.Context(), repl.Config{}, "upper")
	if err != nil {
		t.Fatal(err)
	}
	if got := values(t, fork, "get y. let x d. get x. draw."); got != "B,,D," {
		t.Errorf("in the fork: %q", got)
	}
	if err := session.SetStrategy(t.Context(), ""); err != nil {
		t.Fatal(err)
	}
	if got := values(t, session, "get x."); got != "a" || !session.Host().Turtle.Empty() {
		t.Errorf("the fork changed its origin, where x is %q", got)
	}
	if _, err := session.Fork(t.Context(), repl.Config{}, "lazy"); err == nil {
		t.Error("forked with an unknown strategy")
	}
}
