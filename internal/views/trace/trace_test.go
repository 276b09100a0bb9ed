package trace_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/internal/views/trace"
	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

type example struct {
	name     string
	language *repl.Language
	only     []string
	program  string
	want     string
}

func (e example) start(limit int) (*trace.Tracer, *repl.Session, source.Span, *strings.Builder) {
	var output strings.Builder
	tracer := trace.New(trace.Options{Only: e.only, Limit: limit})
	session := repl.NewSession(repl.Config{Stdout: &output, Observer: tracer.Observe, MoreEvents: true}, e.language)
	return tracer, session, source.NewFile("test", e.program).Span(), &output
}

func examples() []example {
	scheme := charme.Scheme(charme.Options{})
	return []example{
		{"calls back from the library", scheme, nil, `(define (id x) x) (define (all l) (map id l)) (all '(1))`, `
(all (1))
│ (id 1)
│ ⇒ 1
⇒ (1)`},
		{"a hidden call between tail calls", scheme, []string{"a", "c"}, `(define (a) (b)) (define (b) (c)) (define (c) 1) (a)`, `
(a)
(c)  [tail call]
⇒ 1`},
		{"a hidden caller's tail call", scheme, []string{"c"}, `(define (b) (c)) (define (c) 1) (b)`, `
(c)
⇒ 1`},
		{"a jump", scheme, []string{"f", "g"}, `(define (g k) (+ 1 (k 5))) (define (f) (* 2 (call/cc g))) (f)`, `
(f)
│ (g #[continuation])
│ │ ↯ (k 5) jumps with 5
│ ✗ abandoned by a jump or an error
⇒ 10`},
		{"a jump to the top", scheme, nil, `(define (g k) (+ 1 (k 5))) (call/cc g)`, `
(g #[continuation])
│ ↯ (k 5) jumps with 5
✗ abandoned by a jump or an error`},
		{"a jump through dynamic-wind", scheme, []string{"g"}, `(define (g k) (dynamic-wind list (lambda () (k)) list)) (call/cc g)`, `
(g #[continuation])
│ ↯ (k) jumps
✗ abandoned by a jump or an error`},
		{"a raise, but not the jumps of guard", scheme, nil, `(define (f) (raise 'oops)) (guard (e (#t e)) (f))`, `
(f)
│ ↯ (raise 'oops) raises oops
✗ abandoned by a jump or an error`},
		{"no name from a procedure that hands the work on", scheme, nil, `(apply (lambda (x) x) '(1)) (call/cc (lambda (k) 2))`, `
(lambda 1)
⇒ 1
(lambda #[continuation])
⇒ 2`},
		{"a throw", logo.Language(logo.Options{}), nil, "to f\n(throw \"out 1)\nend\nignore catch \"out [f]", `
f
│ ↯ (throw "out 1) jumps with 1
✗ abandoned by a jump or an error`},
		{"closures by the names that they are given", scheme, []string{"w", "acc", "f"}, `
			(define (make) (lambda (x) x)) (define w (make))
			(define (account) (define (dispatch m) m) dispatch) (define acc (account))
			(map w '(1)) (acc "a   b") ((lambda (f) (f 3)) (make))`, `
(w 1)
⇒ 1
(acc "a   b")
⇒ "a   b"
(f 3)
⇒ 3`},
		{"output in order", scheme, nil, `(define (say) (display "a") 1) (display "b") (say)`, `
b
(say)
a
⇒ 1`},
		{"thunks within thunks", charme.Lazy(charme.Options{}), nil, `(define (id x) x) (id (id (+ 1 2)))`, `
thunk 1 made: (id (+ 1 2))
(id <thunk 1>)
│ thunk 1 forced: (id (+ 1 2))
│ │ thunk 2 made: (+ 1 2)
│ │ (id <thunk 2>)
│ │ │ thunk 2 forced: (+ 1 2)
│ │ │ ⇒ 3
│ │ ⇒ 3
│ ⇒ 3
⇒ 3`},
		{"commands and operations", logo.Language(logo.Options{}), []string{"SIDE", "half", "fd"},
			"to half :n\noutput :n / 2\nend\nto side :n\nfd half :n\nrt 90\nend\nside 8", `
side 8
│ half 8
│ ⇒ 4
│ fd 4`},
		{"two reductions", calculator.Language(), nil, "(* 2 (+ 1 2))\nadd(1, 1)", `
(* 2 (+ 1 2))
→ (* 2 3)
→ 6
add(1, 1)
→ 2`},
	}
}

func TestText(t *testing.T) {
	for _, e := range examples() {
		tracer, session, program, output := e.start(trace.DefaultTextLimit)
		err := tracer.Print(t.Context(), session, program, false)
		if got := "\n" + output.String(); err != nil || got != e.want+"\n" {
			t.Errorf("%s: error %v, trace:%swant:%s", e.name, err, got, e.want)
		}
	}
}

func TestDeepNestingStaysNarrow(t *testing.T) {
	e := example{language: charme.Scheme(charme.Options{}), program: "(define (f n) (+ 1 (f (+ n 1)))) (f 0)"}
	tracer, session, program, output := e.start(400)
	if err := tracer.Print(t.Context(), session, program, false); err != nil || !tracer.CutOff() {
		t.Fatalf("error %v, cut off %v", err, tracer.CutOff())
	}
	lines := strings.Split(strings.TrimSpace(output.String()), "\n")
	if len(lines) != 400 || lines[382] != "[380] │ │ (f 382)" {
		t.Errorf("%d lines, with %q", len(lines), lines[382])
	}
}

func TestTreesAreTidyWhereverTheyAreCutOff(t *testing.T) {
	crowded := example{name: "crowded", language: charme.Lazy(charme.Options{}),
		program: "(define (ack m n) (cond ((= m 0) (+ n 1)) ((= n 0) (ack (- m 1) 1)) (else (ack (- m 1) (ack m (- n 1)))))) (ack 2 2)"}
	for _, e := range append(examples(), crowded) {
		for _, limit := range []int{1, 2, 3, 5, 40, 1000} {
			t.Run(fmt.Sprint(e.name, limit), func(t *testing.T) {
				tracer, session, program, _ := e.start(limit)
				tree, err := tracer.Draw(t.Context(), session, program, nil)
				if err != nil {
					t.Fatal(err)
				}
				if err := figuretest.Check(tree); err != nil {
					t.Error(err)
				}
			})
		}
	}
}
