// Package casetest runs language tests that are written as scripts.
//
// A .cases file holds programs and what they should print:
//
//	args: run --lang logo        settings for the cases below
//	=== name                     or "=== name | other settings"
//	the program
//	--- out                      exactly its standard output
//	--- has                      or: lines that must each occur in standard output
//	--- err                      it must fail, and these lines must each occur in standard error
//	--- note                     it must not fail, and these lines must each occur in standard error
//
// The settings are "run" or "repl", then any of --lang, --strategy, --print, --sandbox, --stdin,
// --max-steps, --max-depth and --timeout. Each case gets a fresh session; under "run" its file
// is called "program".
package casetest

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Case is one program and what is expected of it.
type Case struct {
	Name, Args, Program string
	expected            map[string]string
}

// Load reads the cases of all files that match a pattern.
func Load(t testing.TB, pattern string) []Case {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s", pattern)
	}
	var cases []Case
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		cases = append(cases, parse(strings.TrimSuffix(filepath.Base(path), ".cases"), string(text))...)
	}
	return cases
}

func parse(file, text string) []Case {
	var cases []Case
	var defaults, part string
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		switch {
		case strings.HasPrefix(line, "=== "):
			name, args, own := strings.Cut(trimmed[len("=== "):], " | ")
			if !own {
				args = defaults
			}
			cases, part = append(cases, Case{Name: file + "/" + name, Args: args, expected: map[string]string{}}), ""
		case len(cases) == 0:
			if args, ok := strings.CutPrefix(trimmed, "args:"); ok {
				defaults = args
			}
		case line == "--- out\n" || line == "--- has\n" || line == "--- err\n" || line == "--- note\n":
			part = trimmed[len("--- "):]
			cases[len(cases)-1].expected[part] = ""
		case part == "":
			cases[len(cases)-1].Program += line
		default:
			cases[len(cases)-1].expected[part] += line
		}
	}
	return cases
}

// Run checks, in parallel, every case of the files that match a pattern. The words of
// extraStrategy, if any, are added to each case's own strategy.
func Run(t *testing.T, pattern, extraStrategy string, languages ...*repl.Language) {
	for _, c := range Load(t, pattern) {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			c.Check(t, extraStrategy, languages...)
		})
	}
}

// Check runs one case.
func (c Case) Check(t *testing.T, extraStrategy string, languages ...*repl.Language) {
	if len(c.expected) == 0 {
		t.Fatal("the case expects nothing")
	}
	stdout, stderr, failed := c.execute(t, extraStrategy, languages)
	if want, ok := c.expected["out"]; ok && strings.TrimRight(stdout, "\n") != strings.TrimRight(want, "\n") {
		t.Errorf("output:\n%s\nwant:\n%s", stdout, want)
	}
	for part, got := range map[string]string{"has": stdout, "err": stderr, "note": stderr} {
		for want := range strings.Lines(c.expected[part]) {
			if want = strings.TrimSuffix(want, "\n"); !strings.Contains(got, want) {
				t.Errorf("missing %q in:\n%s", want, got)
			}
		}
	}
	if _, wantFailure := c.expected["err"]; failed != wantFailure {
		t.Errorf("failed = %v, want %v; standard error:\n%s", failed, wantFailure, stderr)
	}
}

func (c Case) execute(t *testing.T, extraStrategy string, languages []*repl.Language) (out, errs string, failed bool) {
	var stdout, stderr strings.Builder
	config := repl.Config{Stdout: &stdout, Stderr: &stderr, Seed: new(uint64(1)), Args: []string{"program"}}
	flags := pflag.NewFlagSet(c.Name, pflag.ContinueOnError)
	name := flags.String("lang", languages[0].Name, "")
	strategy := flags.String("strategy", "", "")
	print := flags.Bool("print", false, "")
	stdin := flags.String("stdin", "", `with \n for a line end and \s for a space`)
	flags.BoolVar(&config.Sandbox, "sandbox", false, "")
	flags.Int64Var(&config.Limits.MaxSteps, "max-steps", 0, "")
	flags.IntVar(&config.Limits.MaxDepth, "max-depth", 0, "")
	flags.DurationVar(&config.Limits.Timeout, "timeout", 5*time.Minute, "")
	must(t, flags.Parse(strings.Fields(c.Args)))
	config.Stdin = strings.NewReader(strings.NewReplacer(`\n`, "\n", `\s`, " ").Replace(*stdin))

	language, err := repl.Find(languages, *name)
	must(t, err)
	session := repl.NewSession(config, language, languages...)
	if !strings.Contains(*strategy, extraStrategy) {
		*strategy += "+" + extraStrategy
	}
	must(t, session.SetStrategy(t.Context(), *strategy))

	pipe := checkedPipe{repl.NewPipe(strings.NewReader(c.Program), &stderr), t}
	switch program := source.NewFile("program", c.Program).Span(); {
	case flags.Arg(0) == "repl":
		err = session.Interact(t.Context(), pipe)
	case *print || language.PrintsValues:
		err = session.Run(t.Context(), program, session.Show)
	default:
		err = session.Run(t.Context(), program, nil)
	}
	if exit, ok := errors.AsType[*repl.Exit](err); err != nil && (!ok || exit.Status != 0) {
		pipe.Report(err)
	}
	must(t, session.Close())
	return stdout.String(), stderr.String(), pipe.Failed()
}

// checkedPipe fails the test on a panic in the interpreter, even where an error is expected.
type checkedPipe struct {
	*repl.Pipe
	t *testing.T
}

func (p checkedPipe) Report(err error) {
	if internal, ok := errors.AsType[*repl.InternalError](err); ok {
		p.t.Errorf("panic: %v\n%s", internal.Panic, internal.Stack)
	}
	p.Pipe.Report(err)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
