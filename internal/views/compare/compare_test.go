package compare_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/workbench/internal/views/compare"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// request takes the language from the file's name. strategies may be "".
func request(t testing.TB, name, strategies, program string) compare.Request {
	t.Helper()
	file := source.NewFile(name, program)
	language, err := repl.Detect([]*repl.Language{
		calculator.Language(), charme.Charme(charme.Options{}), charme.Scheme(charme.Options{}), logo.Language(logo.Options{}),
	}, file)
	if language == nil {
		t.Fatalf("no language for %s: %v", name, err)
	}
	return compare.Request{
		Session: repl.NewSession(repl.Config{}, language), Program: file.Span(),
		Strategies: strings.FieldsFunc(strategies, func(r rune) bool { return r == ',' }),
		Limits:     observe.Limits{MaxSteps: 20_000, Timeout: 5 * time.Minute}, Seed: new(uint64(1)),
	}
}

func mustCompare(t testing.TB, request compare.Request) *compare.Comparison {
	t.Helper()
	comparison, err := compare.Compare(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return comparison
}

func TestCounts(t *testing.T) {
	c := mustCompare(t, request(t, "a.scm", "", "(define (f a b) (+ a a)) (f (- 3) 4)"))
	want := []compare.Counts{
		{Steps: 12, Calls: 1, Primitives: 2, MaxDepth: 1},
		{Steps: 11, Calls: 1, Primitives: 2, ThunksMade: 2, ThunksForced: 1, ThunksReused: 1, ThunksUnneeded: 1, MaxDepth: 2},
		{Steps: 14, Calls: 1, Primitives: 3, ThunksMade: 2, ThunksForced: 2, ThunksUnneeded: 1, MaxDepth: 2},
	}
	for i, run := range c.Runs {
		if run.Counts != want[i] || run.Value != "-6" || run.Time <= 0 {
			t.Errorf("%s gave %s in %v with %+v, want %+v", run.Strategy, run.Value, run.Time, run.Counts, want[i])
		}
	}
	if got := fmt.Sprint(c.Operands[0].Span.Text(), c.Operands[0].Evaluations); got != "(- 3)[1 1 2]" || !c.Agree {
		t.Errorf("the first operand is %s, and Agree is %v", got, c.Agree)
	}
}

func TestOutcomes(t *testing.T) {
	for _, test := range []struct{ name, file, program, want string }{
		{"earlier values are output", "a.charme", `1 (display "a") 2 (begin (display "b") 3)`, `ok "3" "1\na\n2\nb"`},
		{"but not in Scheme", "a.scm", `1 (display "a") 2`, `ok "2" "a"`},
		{"an error keeps the output", "a.charme", "1 (car 2)", `error "" "1\n"`},
		{"so does a limit", "a.scm", `(display "a") (let loop () (loop))`, `limit "" "a"`},
		{"a syntax error", "a.scm", "(", `error "" ""`},
		{"a clean exit", "a.scm", "(exit 0) 1", `ok "" ""`},
		{"a failing exit", "a.scm", "(exit 3)", `error "" ""`},
		{"the sandbox", "a.scm", `(open-input-file "compare_test.go")`, `error "" ""`},
		{"the same input", "a.scm", "(list (read) (read))", `ok "(1 two)" ""`},
	} {
		r := request(t, test.file, "value,direct", test.program)
		r.Stdin = strings.NewReader("1\ntwo\n")
		for _, run := range mustCompare(t, r).Runs {
			if got := fmt.Sprintf("%s %q %q", run.Status, run.Value, run.Output); got != test.want {
				t.Errorf("%s, under %s: got %s, want %s", test.name, run.Strategy, got, test.want)
			}
		}
	}
}

func TestRunsShareARandomSeed(t *testing.T) {
	r := request(t, "a.scm", "", "(random 1000000000)")
	r.Seed = nil
	if c := mustCompare(t, r); !c.Agree {
		t.Error(c.Text())
	}
}

func TestOutputIsBounded(t *testing.T) {
	c := mustCompare(t, request(t, "a.scm", "value", `(let loop () (display (make-string 9999 #\a)) (loop))`))
	if run := c.Runs[0]; run.Status != compare.Limit || len(run.Output) != compare.MaxOutput || !strings.Contains(c.Text(), "too much output") {
		t.Errorf("status %s, with %d bytes", run.Status, len(run.Output))
	}
}

func TestTheSessionGivesDefinitionsAndOtherAxes(t *testing.T) {
	r := request(t, "a.scm", "value,need+left", "(list (say 1) (say 2))")
	if err := errors.Join(r.Session.SetStrategy(t.Context(), "right"),
		r.Session.Run(t.Context(), source.NewFile("earlier", "(define (say x) (display x) x)").Span(), nil)); err != nil {
		t.Fatal(err)
	}
	if runs := mustCompare(t, r).Runs; runs[0].Output != "21" || runs[1].Output != "12" {
		t.Errorf("got %q and %q", runs[0].Output, runs[1].Output)
	}
}

func TestErrorsOfARequest(t *testing.T) {
	_, err := compare.Compare(t.Context(), request(t, "a.calc", "left,need", "1"))
	if _, ok := errors.AsType[compare.UsageError](err); !ok {
		t.Errorf("an unknown strategy gave %v", err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := compare.Compare(cancelled, request(t, "a.scm", "", "1")); !errors.Is(err, observe.ErrInterrupted) {
		t.Errorf("an interruption gave %v", err)
	}
}

func TestTextFitsThePage(t *testing.T) {
	const many = "value,need,name,right,dynamic,ondemand,name+dynamic+right+sequential+direct,need+right"
	for _, strategies := range []string{"value", "", many} {
		for _, program := range []string{
			"(iota 500)",
			`(display (make-string 300 #\亀)) (display "\x1b;[2J\t\r") (error (make-string 500 #\x))`,
			"(define (f a b) a) (f 1" + strings.Repeat(" ", 100) + "(car '(" + strings.Repeat("long ", 50) + ") 2))",
		} {
			text := mustCompare(t, request(t, "a.scm", strategies, program)).Text()
			for line := range strings.Lines(text) {
				if figure.Columns(line) > 81 || strings.ContainsAny(line, "\x1b\r") {
					t.Errorf("bad line %q in:\n%s", line, text)
				}
			}
		}
	}
}

func TestTextShowsADifferenceFarIntoTheOutput(t *testing.T) {
	text := mustCompare(t, request(t, "a.scm", "left,right", "(do ((i 0 (+ i 1))) ((= i 9)) (display i) (newline)) (list (display 'a) (display 'b))")).Text()
	if !strings.Contains(text, "The outputs first differ on their line 10") {
		t.Error(text)
	}
}

func TestAnalysisIsShownOnlyBetweenEvaluators(t *testing.T) {
	for strategies, want := range map[string]bool{"direct,analyze": true, "value,need": false} {
		if text := mustCompare(t, request(t, "a.scm", strategies, "1")).Text(); strings.Contains(text, "analysis") != want {
			t.Error(text)
		}
	}
}

func TestJSONKeys(t *testing.T) {
	var out strings.Builder
	if err := mustCompare(t, request(t, "a.scm", "", "((lambda (a) 1)\n (car 2))")).WriteJSON(&out); err != nil {
		t.Fatal(err)
	}
	var document struct {
		Runs       []map[string]any
		Agree      *bool
		Difference map[string]any
	}
	decoder := json.NewDecoder(strings.NewReader(out.String()))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&document); err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(slices.Sorted(maps.Keys(document.Runs[0])), slices.Sorted(maps.Keys(document.Difference)),
		*document.Agree, document.Difference["line"], document.Difference["column"])
	const want = "[calls error max_depth output primitives seconds status steps strategy thunks_forced thunks_made thunks_reused value] " +
		"[causes column confirmed line text] false 2 2"
	if got != want {
		t.Errorf("got %s", got)
	}
}

func TestCommand(t *testing.T) {
	var out, errs strings.Builder
	config := repl.Config{Stdout: &out, Commands: []repl.Command{compare.Command(observe.Limits{}, nil)}}
	input := "(define x 1)\n(define (peek) x)\n:compare lexical,dynamic (let ((x 2))\n(set! x 3) (peek))\n:compare (set! x 5)\n(list x)\n:compare\n"
	if err := repl.NewSession(config, charme.Charme(charme.Options{})).Interact(t.Context(), repl.NewPipe(strings.NewReader(input), &errs)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"The variable x at 2:16", "The runs agree.", "\n(1)\n", ":compare needs code"} {
		if got := out.String() + errs.String(); !strings.Contains(got, want) {
			t.Errorf("missing %q in:\n%s", want, got)
		}
	}
}
