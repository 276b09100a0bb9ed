package compare_test

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/compare/parting"
)

func TestReasons(t *testing.T) {
	const (
		say   = "(define (say x) (display x) x) (define (first a b) a) (define (twice x) (+ x x))\n"
		fib   = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))\n"
		count = "(define c 0) (define (next!) (set! c (+ c 1)) c)\n"
		peek  = "(define x 1) (define (peek) x)\n"
	)
	for _, test := range []struct {
		file, strategies, program string
		kind                      parting.Kind
		at, says                  string
	}{
		{"a.scm", "", say + fib + "(first (fib 5) (fib 6)) (first 1 (car 2))", parting.Skipped, "(car 2)", "that fails"},
		{"a.scm", "need,value", say + "(first 1 (let loop () (loop)))", parting.Skipped, "(let loop () (loop))", "budget runs out"},
		{"a.scm", "", say + fib + "(first (first 1 (fib 7)) (say 2))", parting.Skipped, "(say 2)", "once under value, but never under need. It makes output."},
		{"a.scm", "", say + "(guard (e (#t 0)) (first 1 (raise 2)))", parting.Skipped, "(raise 2)", "It escapes"},
		{"a.scm", "", say + count + "(first 1 (next!)) c", parting.Skipped, "(next!)", "It changes c."},
		{"a.scm", "", say + "(define p (list 1)) (first 1 (set-car! p 2)) p", parting.Skipped, "(set-car! p 2)", "It calls set-car!."},
		{"a.scm", "", "(define (from n) (cons n (from (+ n 1)))) (list-ref (from 0) 3)", parting.Skipped, "(from (+ n 1))", "as far as it is needed: 3 times"},
		{"a.scm", "", say + fib + "(first (first 1 2) (fib 7))", parting.Skipped, "(fib 7)", "never under need"},
		{"a.scm", "need,name", say + "(twice (twice (say 1)))", parting.Repeated, "(twice (say 1))", "once under need, but twice under name"},
		{"a.scm", "", "(define (f x) (+ x x x x)) (f (* 2 3))", parting.Repeated, "(* 2 3)", "4 times under name."},
		{"a.scm", "", say + "(twice (random 1000000))", parting.Repeated, "(random 1000000)", "the first time, and later"},
		{"a.scm", "", "(define x 1) (define (f a) (set! x 2) a) (f (- x))", parting.Postponed, "(- x)", "by then x is 2 instead of 1"},
		{"a.scm", "", say + "(define (f a) (say 1) a) (f (say 2))", parting.Postponed, "(say 2)", "its output comes later"},
		{"a.scm", "", say + "(define (f a b) (+ b a)) (f (say 1) (say 2))", parting.Order, "(say 1)", "both make output"},
		{"a.scm", "", "(define ones (cons 1 ones)) (car (cdr ones))", parting.Postponed, "ones", "which had no value before"},
		{"a.scm", "", "(define (f p) (set-car! p 2) (car p)) (let ((q (list 1))) (f q))", parting.Repeated, "(list 1)", "what set-car! does to one is lost"},

		{"a.scm", "left,right", fib + count + "(list (fib 5) (fib 3) (- (next!) (next!)))", parting.Order, "(next!)", "one changes c, which the other uses"},
		{"a.scm", "left,right", count + "(list (* 2 c) 0 (next!))", parting.Order, "(* 2 c)", "and (next!) at 2:17"},
		{"a.scm", "left,right", "(define p (list 1)) (list (car p) (set-car! p 5))", parting.Order, "(car p)", "one calls set-car!"},
		{"a.scm", "left,right", "(- (random 1000) (random 1000))", parting.Order, "(random 1000)", "both call random"},
		{"a.scm", "left,right", "(call/cc (lambda (k) (list (k 1) (k 2))))", parting.Order, "(k 1)", "(k 2) escapes"},
		{"a.scm", "left,right", "(list (car 1) (display 2))", parting.Order, "(display 2)", "(car 1) fails"},
		{"a.calc", "", "(+ (* 2 3) (- (/ 1 0) (nonsense)))", parting.Order, "(/ 1 0)", "(nonsense) fails"},

		{"a.scm", "lexical,dynamic", peek + "(let ((x 1)) (peek)) (let ((x 2)) (peek))", parting.Scope, "x", "the frame of let, where it is 2"},
		{"a.scm", "lexical,dynamic", "(define (adder n) (lambda (x) (+ x n))) ((adder 1) 2)", parting.Scope, "n", "under dynamic it is not found"},
		{"a.scm", "lexical,dynamic", "(define (f n g) (if (= n 0) (g) (f (- n 1) (lambda () n)))) (f 2 #f)", parting.Scope, "n", "another frame of f"},
		{"a.scm", "lexical,dynamic", peek + "(define (bump) (set! x 2)) (let ((x 0)) (bump)) x", parting.Scope, "(set! x 2)", "set in the global frame"},
		{"a.scm", "need,need+dynamic", peek + "(define (f x) (peek)) (f 2)", parting.Scope, "x", "the frame of f"},
		{"a.logo", "", "make \"n 9\nto side\nfd :n\nend\nto go :n\nside\nend\ngo 5", parting.Scope, ":n", "the frame of go, where it is 5"},

		{"a.scm", "simultaneous,sequential", peek + "(let () (define y x) (define x 2) y)", parting.Definition, "x", "no value yet; under sequential it is found in the global frame"},
		{"a.scm", "simultaneous,ondemand", "(let () (define y x) (define x 2) y)", parting.Definition, "x", "its definition is run there and then"},
	} {
		c := mustCompare(t, request(t, test.file, test.strategies, test.program))
		if len(c.Reasons) == 0 {
			t.Errorf("no reason for:\n%s", test.program)
		} else if r := c.Reasons[0]; r.Kind != test.kind || r.Span.Text() != test.at || !strings.Contains(r.Text, test.says) {
			t.Errorf("for:\n%s\ngot %s at %s: %s\nwant %s at %s: %s", test.program, r.Kind, r.Span.Text(), r.Text, test.kind, test.at, test.says)
		}
	}
}

func TestHarmlessDifferencesGetNoReason(t *testing.T) {
	const program = "(define (f n) (define m n) (if (< m 2) m (+ (f (- m 1)) (f (- m 2))))) (f 6)"
	if c := mustCompare(t, request(t, "a.scm", "left,right,dynamic,ondemand,need", program)); len(c.Reasons) > 0 || !c.Agree {
		t.Error(c.Text())
	}
}

func TestAReasonIsFoundLateInALongForm(t *testing.T) {
	const spin = "(define x 1) (define (peek) x) (define (spin n) (if (> n 0) (spin (- n 1))))"
	r := request(t, "a.scm", "lexical,dynamic", spin+"(let ((x 2)) (spin 20000) (peek))")
	r.Limits.MaxSteps = 0
	if c := mustCompare(t, r); len(c.Reasons) != 1 || c.Reasons[0].Kind != parting.Scope {
		t.Error(c.Text())
	}
}
