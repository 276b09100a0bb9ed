package charme_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func program(text string) source.Span { return source.NewFile("program", text).Span() }

func flatten(tree source.Tree) string {
	if len(tree.Children) == 0 {
		return tree.Label
	}
	parts := []string{tree.Label + ":"}
	for _, child := range tree.Children {
		parts = append(parts, flatten(child))
	}
	return "[" + strings.Join(parts, " ") + "]"
}

func TestOutline(t *testing.T) {
	for _, c := range []struct {
		text   string
		expand bool
		want   string
	}{
		{"(f '() #(1) . x)", false, "[f: [quote: ()] [#( ): 1] . x]"},
		{"(let ((x (f))) ((g 1) 2))", false, "[let: [( ): [x: [( ): f]]] [( ): [g: 1] 2]]"},
		{"(let loop ((i 0)) (when i (loop 'a)))", true, "[call: [block (loop): [define loop: [lambda (i): [if: i [call: loop 'a] unspecified]]] loop] 0]"},
		{"(case x ((1 2) (or a b)) (else (set! x 1)))", true, "[case: x [(1 2): [or: a b]] [set! x: 1]]"},
		{"(display 1) (define (two) 2) (define-macro (m) (two)) (lambda (a . b) (m))", true, "[lambda (a . b): 2]"},
		{"(define-library (l) (import (scheme write)) (begin (display 1))) (import (l)) x", true, "x"},
	} {
		var out strings.Builder
		session := repl.NewSession(repl.Config{Stdout: &out}, charme.Scheme(charme.Options{}))
		trees, err := session.Outline(t.Context(), program(c.text), c.expand)
		if err == nil {
			err = session.Run(t.Context(), program(""), nil) // Shows any output that is pending.
		}
		if err != nil {
			t.Fatalf("%s: %v", c.text, err)
		}
		if got := out.String() + flatten(trees[len(trees)-1]); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestSnapshotLeavesOutUnchangedBuiltins(t *testing.T) {
	snapshot := snapshotAfter(t, "(define x (car '(1))) (define cdr 2) (define-values (y) 3)")
	var got string
	for _, binding := range snapshot.Frames[0].Bindings {
		got += binding.Name + "=" + binding.Value.Text + " "
	}
	if want := "x=1 cdr=2 y=3 "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFastEvaluatorRebuildsFrames(t *testing.T) {
	for text, want := range map[string]string{
		`(define (account sum) (define (take n) (set! sum (- sum n))) (define (ask m) take) ask)
		 (define a (account 9)) (define b (account 8))`: "2 account in 1: take sum; 3 account in 1: take sum; ",
		`(define (pair n) (cons (lambda () n) (lambda () (set! n 1)))) (define p (pair 0))`: "2 pair in 1: n; ",
		`(define (add a) (let ((b 2)) (lambda () (+ a b)))) (define f (add 1))`:             "2 add in 1: a; 3 let in 2: b; ",
		`(define (wrap f) (lambda () (f))) (define g (wrap (wrap car)))`:                    "2 wrap in 1: f; 3 wrap in 1: f; ",
		`(define f (letrec ((g (lambda () (g)))) g))`:                                       "2 letrec in 1: g; ",
	} {
		var got string
		for i, frame := range snapshotAfter(t, text).Frames[1:] {
			got += fmt.Sprintf("%d %s in %d:", i+2, frame.Owner, frame.Parent)
			for _, binding := range frame.Bindings {
				got += " " + binding.Name
			}
			got += "; "
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestSnapshotShowsQuoteMarks(t *testing.T) {
	const body = "(list 'a `(,x ,@x) ''(quote) '(quote a b))"
	if got := snapshotAfter(t, "(define (f x) "+body+")").Objects[0].Text; got != body {
		t.Errorf("got %s, want %s", got, body)
	}
}

func snapshotAfter(t *testing.T, text string) env.Snapshot {
	session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
	if err := session.Run(t.Context(), program(text), nil); err != nil {
		t.Fatal(err)
	}
	snapshotter, _ := repl.Ability[repl.Snapshotter](session)
	return snapshotter.Snapshot()
}

func TestFoldCase(t *testing.T) {
	var got string
	session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{FoldCase: true}))
	err := session.Run(t.Context(), program(`(DEFINE X 'Abc) (list x (read (open-input-string "DEF")))`), func(text string) { got += text })
	if want := "(abc def)"; err != nil || got != want {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}

// FuzzExpand checks that any text expands, or gets an error with a place.
func FuzzExpand(f *testing.F) {
	for _, pattern := range []string{"testdata/expressions.cases", "testdata/macros.cases", "testdata/programs.cases"} {
		for _, c := range casetest.Load(f, pattern) {
			if !strings.Contains(c.Name, "without-end") {
				f.Add(c.Program)
			}
		}
	}
	language := charme.Scheme(charme.Options{})
	f.Fuzz(func(t *testing.T, text string) {
		limits := observe.Limits{MaxSteps: 5000, Timeout: time.Second}
		session := repl.NewSession(repl.Config{Sandbox: true, Limits: limits}, language)
		_, err := session.Outline(t.Context(), program(text), true)
		if internal, ok := errors.AsType[*repl.InternalError](err); ok {
			t.Fatalf("panic: %v\n%s", internal.Panic, internal.Stack)
		}
		_, exited := errors.AsType[*repl.Exit](err)
		if placed, ok := errors.AsType[*source.Error](err); err != nil && !exited && (!ok || !placed.Span.Known()) {
			t.Fatalf("an error without a place: %v", err)
		}
	})
}
