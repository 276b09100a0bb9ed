package repl_test

import (
	"errors"
	"strings"
	"testing"
	"testing/iotest"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// values runs a program that must succeed, and joins its printed values with commas.
func values(t *testing.T, session *repl.Session, text string) string {
	t.Helper()
	var printed []string
	if err := session.Run(t.Context(), program(text), func(value string) { printed = append(printed, value) }); err != nil {
		t.Fatal(err)
	}
	return strings.Join(printed, ",")
}

func TestRunStopsAtTheFirstError(t *testing.T) {
	for text, want := range map[string]string{
		"say a. fail. say b.":         "program:1:8: failed",
		"#!/bin/w\n#lang x\nsay a. b": "program:3:8: no full stop",
		"say a. c. c. say b.":         "step limit reached: more than 3 steps (--max-steps)",
		"say a. exit. say b.":         "exit with status 3",
	} {
		session, console := newSession(repl.Config{Limits: observe.Limits{MaxSteps: 3}})
		err := session.Run(t.Context(), program(text), nil)
		if err == nil || err.Error() != want || console.screen.String() != "a" {
			t.Errorf("%q: wrote %q, then %v", text, console.screen.String(), err)
		}
	}
}

func TestAPanicKeepsItsStackForBugReports(t *testing.T) {
	session, _ := newSession(repl.Config{})
	for _, text := range []string{"panic.", "."} {
		err := session.Run(t.Context(), program(text), nil)
		if internal, ok := errors.AsType[*repl.InternalError](err); !ok || !strings.Contains(internal.Stack, "toy_test.go") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestOutputShowsWhileAProgramRuns(t *testing.T) {
	var screen strings.Builder
	seen := errors.New("seen")
	session := repl.NewSession(repl.Config{Stdout: &screen, Progress: func() error {
		if screen.String() == "a" {
			return seen
		}
		return nil
	}}, toyLanguage("toy"))
	if err := session.Run(t.Context(), program("say a. spin."), nil); err != seen {
		t.Errorf("got %v", err)
	}
}

func TestSeed(t *testing.T) {
	draw := func(seed *uint64) string {
		return values(t, repl.NewSession(repl.Config{Seed: seed}, toyLanguage("toy")), "random. random.")
	}
	seeded, unseeded := draw(new(uint64(1))), draw(nil)
	if draw(new(uint64(1))) != seeded || draw(new(uint64(2))) == seeded || draw(nil) == unseeded {
		t.Error("the seed does not decide the random numbers")
	}
}

func TestOutlineRunsNothing(t *testing.T) {
	session, console := newSession(repl.Config{})
	trees, err := session.Outline(t.Context(), program("#lang toy\nsay a. fail. what?"), false)
	if len(trees) != 2 || trees[1].Label != "fail" || err == nil || console.screen.Len() != 0 {
		t.Errorf("got %v, %v", trees, err)
	}
}

func TestOptionalInterfaces(t *testing.T) {
	session, _ := newSession(repl.Config{})
	_, documents := repl.Ability[repl.Documenter](session)
	if _, snapshots := repl.Ability[repl.Snapshotter](session); !documents || snapshots {
		t.Errorf("Documenter: %v, Snapshotter: %v", documents, snapshots)
	}
}

func TestEveryInterpreterIsClosedOnce(t *testing.T) {
	session, console := newSession(repl.Config{})
	values(t, session, "set goodbye replaced.")
	if err := session.SetStrategy(t.Context(), "upper"); err != nil {
		t.Fatal(err)
	}
	values(t, session, "set goodbye -last.")
	if err := session.Use("top"); err != nil {
		t.Fatal(err)
	}
	if err := session.Close(); err != nil || console.screen.String() != "replaced-last" {
		t.Errorf("got %q, %v", console.screen.String(), err)
	}
}

func TestDetect(t *testing.T) {
	languages := []*repl.Language{toyLanguage("toy"), toyLanguage("top")}
	for _, test := range []struct {
		name, text string
		want       *repl.Language
		fails      bool
	}{
		{"a.TOY", "", languages[0], false},
		{"a.toy", "#lang top2\n", languages[1], false},
		{"a.toy/b", "", nil, false},
		{"a.toy", "#lang cobol\n", nil, true},
	} {
		if got, err := repl.Detect(languages, source.NewFile(test.name, test.text)); got != test.want || (err != nil) != test.fails {
			t.Errorf("%s with %q: got %v, %v", test.name, test.text, got, err)
		}
	}
}

func TestAFailedReadIsNotTheEndOfInput(t *testing.T) {
	session, _ := newSession(repl.Config{Stdin: iotest.ErrReader(errForeign)})
	if err := session.Run(t.Context(), program("read."), nil); !errors.Is(err, errForeign) {
		t.Errorf("got %v", err)
	}
}
