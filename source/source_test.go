package source_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/source"
)

// spanOf gives the span of the first occurrence of part in a file called "f".
func spanOf(text, part string) source.Span {
	start := int32(strings.Index(text, part))
	return source.Span{File: source.NewFile("f", text), Start: start, End: start + int32(len(part))}
}

func TestPositions(t *testing.T) {
	const text = "ab\n\nλ\tc\nd"
	for part, want := range map[string]string{"a": "f:1:1", "\n": "f:1:3", "λ": "f:3:1", "c": "f:3:3", "d": "f:4:1"} {
		if span := spanOf(text, part); span.String() != want || span.Text() != part {
			t.Errorf("%q is %q at %s, want %s", part, span.Text(), span, want)
		}
	}
	var nowhere source.Span
	if line, column := nowhere.Position(); nowhere.Known() || line+column != 0 || nowhere.String()+nowhere.Text() != "" {
		t.Error("the zero span is somewhere")
	}
}

func TestThrough(t *testing.T) {
	b := spanOf("abcd", "b")
	if got := b.Through(b.File.Span()).Text(); got != "bcd" {
		t.Errorf("to the end: %q", got)
	}
	if b.Through(source.Span{File: b.File, End: 1}) != b || b.Through(spanOf("abcd", "d")) != b {
		t.Error("a span was extended backwards, or into another file")
	}
}

func TestHeader(t *testing.T) {
	for _, test := range []struct{ header, body, language string }{
		{"", "", ""},
		{"", "(+ 1 2)\n#lang logo\n", ""},
		{"", "#!fold-case\n", ""},
		{"", "; only a comment\n", ""},
		{"", "#language\n", ""},
		{"", "#lang\n", ""},
		{"#!/usr/bin/env workbench\n", "; a comment\n1", ""},
		{"#! /bin/workbench", "", ""},
		{"#lang sicp", "", "sicp"},
		{"#| a #| b |#\n#lang no\n|#\n#lang racket\n", "1", "racket"},
		{"", "#| a |# (f)\n#lang racket\n", ""},
		{"#lang\tsicp\n", "1", "sicp"},
		{"#lang\u00a0sicp\n", "1", "sicp"},
		{"#!/bin/w\n\n; about\n  #lang  logo ; why\n", "fd 1\n", "logo"},
	} {
		if language, length := source.Header(test.header + test.body); language != test.language || length != len(test.header) {
			t.Errorf("%q: got %q, %d", test.header+test.body, language, length)
		}
	}
}

func TestClip(t *testing.T) {
	for _, test := range []struct {
		text  string
		limit int
		want  string
	}{
		{" a\n\t b ", 3, "a b"},
		{"λλλλλ", 5, "λλλλλ"},
		{"λλλλλλ", 5, "λλλλ…"},
		{"abc d", 3, "ab…"},
		{"abc", 0, "…"},
		{"", 0, ""},
	} {
		if got := source.Clip(test.text, test.limit); got != test.want {
			t.Errorf("Clip(%q, %d) = %q, want %q", test.text, test.limit, got, test.want)
		}
	}
}

func TestDidYouMean(t *testing.T) {
	known := []string{"car", "cdr", "cons", "display", "forward", "fd", "x", "list", "last"}
	for typed, meant := range map[string]string{
		"dispaly": "display", "foward": "forward", "DISPLAY": "display", "df": "fd", "lsit": "list",
		"cor": "car", "y": "", "fx": "", "banana": "", "cons": "",
	} {
		if meant != "" {
			meant = "Did you mean " + meant + "?"
		}
		for range 2 {
			slices.Reverse(known)
			if got := source.DidYouMean(typed, known); got != meant {
				t.Errorf("%s: got %q, want %q", typed, got, meant)
			}
		}
	}
}

func TestReport(t *testing.T) {
	at := func(text string) *source.Error { return source.Errorf(spanOf(text, "!"), "oops") }
	long := strings.Repeat("x", 60)
	for _, test := range []struct {
		name string
		err  error
		want string
	}{
		{"plain error", errors.New("oops"), "oops\n"},
		{"no place", &source.Error{Message: "oops", Hint: "Try again."}, "oops\n  Try again.\n"},
		{"wrapped", fmt.Errorf("%w", at("a\nb ! c\nd")), "f:2:3: oops\n  b ! c\n    ^\n"},
		{"tab", at("\ta !"), "f:1:4: oops\n  \ta !\n  \t  ^\n"},
		{"wide and combining", at("海e\u0301!"), "f:1:4: oops\n  海e\u0301!\n     ^\n"},
		{"escape", at("\x1b!"), "f:1:2: oops\n  \ufffd!\n   ^\n"},
		{"end of the file", source.Errorf(source.Span{File: source.NewFile("f", "a\n"), Start: 2, End: 2}, "oops"),
			"f:2:1: oops\n  \n  ^\n"},
		{"long line", at(long + long + "!" + long),
			"f:1:121: oops\n  …" + long + "!" + long[1:] + "…\n" + strings.Repeat(" ", 63) + "^\n"},
		{"long message", &source.Error{Message: strings.Repeat("é", 2000)}, strings.Repeat("é", 1000) + "…\n"},
	} {
		if got := source.Report(test.err); got != test.want {
			t.Errorf("%s: got\n%swant\n%s", test.name, got, test.want)
		}
	}
}

func TestBacktrace(t *testing.T) {
	recursive := source.Call{Name: "loop", Site: spanOf("a\n b", "b")}
	err := &source.Error{Message: "oops", Backtrace: []source.Call{recursive, recursive, {Name: "main"}}, Omitted: 5}
	if got, want := source.Report(err), "oops\n  in loop, called at f:2:2 (2 times)\n  in main\n  … and 5 more\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	err = &source.Error{Message: "oops", Backtrace: slices.Repeat([]source.Call{{Name: "even"}, {Name: "odd"}}, 50)}
	if got := source.Report(err); strings.Count(got, "\n") != 10 || !strings.HasSuffix(got, "… and 92 more\n") {
		t.Errorf("a deep backtrace:\n%s", got)
	}
}

func TestErrorKeepsItsCause(t *testing.T) {
	if err := error(&source.Error{Cause: source.ErrIncomplete}); !errors.Is(err, source.ErrIncomplete) {
		t.Error("the cause is lost")
	}
}
