package compare_test

import (
	"strings"
	"testing"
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
		at, says                  string
	}{
		{"a.scm", "", say + fib + "(first (fib 5) (fib 6)) (first 1 (car 2))", "(car 2)", "that fails"},
		{"a.scm", "need,value", say + "(first 1 (let loop () (loop)))", "(let loop () (loop))", "budget runs out"},
		{"a.scm", "", say + fib + "(first (first 1 (fib 7)) (say 2))", "(say 2)", "once under value, but never under need. It makes output."},
		{"a.scm", "", say + "(guard (e (#t 0)) (first 1 (raise 2)))", "(raise 2)", "It escapes by raising an exception."},
		{"a.scm", "", say + count + "(first 1 (next!)) c", "(next!)", "It changes c."},
		{"a.scm", "", say + "(define p (list 1)) (first 1 (set-car! p 2)) p", "(set-car! p 2)", "It calls set-car!."},
		{"a.scm", "", "(define (from n) (cons n (from (+ n 1)))) (list-ref (from 0) 3)", "(from (+ n 1))", "as far as it is needed: 3 times"},
		{"a.scm", "", say + fib + "(first (first 1 2) (fib 7))", "(fib 7)", "never under need"},
		{"a.scm", "need,name", say + "(twice (twice (say 1)))", "(twice (say 1))", "once under need, but twice under name"},
		{"a.scm", "", "(define (f x) (+ x x x x)) (f (* 2 3))", "(* 2 3)", "4 times under name."},
		{"a.scm", "", say + "(twice (random 1000000))", "(random 1000000)", "the first time, and later"},
		{"a.scm", "", "(define x 1) (define (f a) (set! x 2) a) (f (- x))", "(- x)", "by then x is 2 instead of 1"},
		{"a.scm", "", say + "(define (f a) (say 1) a) (f (say 2))", "(say 2)", "its output comes later"},
		{"a.scm", "", say + "(define (f a b) (+ b a)) (f (say 1) (say 2))", "(say 1)", "its output comes later"},
		{"a.scm", "", "(define ones (cons 1 ones)) (car (cdr ones))", "ones", "which had no value before"},
		{"a.scm", "", "(define (f p) (set-car! p 2) (car p)) (let ((q (list 1))) (f q))", "(list 1)", "what set-car! does to one is lost"},

		{"a.scm", "left,right", fib + count + "(list (fib 5) (fib 3) (- (next!) (next!)))", "(- (next!) (next!))", "one changes c, which the other uses"},
		{"a.scm", "left,right", count + "(list (* 2 c) 0 (next!))", "(list (* 2 c) 0 (next!))", "and (next!) at 2:17"},
		{"a.scm", "left,right", "(define p (list 1)) (list (car p) (set-car! p 5))", "(list (car p) (set-car! p 5))", "one calls set-car!"},
		{"a.scm", "left,right", "(- (random 1000) (random 1000))", "(- (random 1000) (random 1000))", "both use random numbers"},
		{"a.scm", "left,right", "(call/cc (lambda (k) (list (k 1) (k 2))))", "(list (k 1) (k 2))", "(k 2) escapes"},
		{"a.scm", "left,right", "(list (car 1) (display 2))", "(list (car 1) (display 2))", "(car 1) fails"},
		{"a.calc", "", "(+ (* 2 3) (- (/ 1 0) (nonsense)))", "(- (/ 1 0) (nonsense))", "(nonsense) fails"},

		{"a.scm", "lexical,dynamic", peek + "(let ((x 1)) (peek)) (let ((x 2)) (peek))", "x", "the frame of let, where it is 2"},
		{"a.scm", "lexical,dynamic", "(define (adder n) (lambda (x) (+ x n))) ((adder 1) 2)", "n", "under dynamic it is not found"},
		{"a.scm", "lexical,dynamic", "(define (f n g) (if (= n 0) (g) (f (- n 1) (lambda () n)))) (f 2 #f)", "n", "another frame of f"},
		{"a.scm", "lexical,dynamic", peek + "(define (bump) (set! x 2)) (let ((x 0)) (bump)) x", "(set! x 2)", "set in the global frame"},
		{"a.scm", "need,need+dynamic", peek + "(define (f x) (peek)) (f 2)", "x", "the frame of f"},
		{"a.logo", "", "make \"n 9\nto side\nfd :n\nend\nto go :n\nside\nend\ngo 5", ":n", "the frame of go, where it is 5"},

		{"a.scm", "simultaneous,sequential", peek + "(let () (define y x) (define x 2) y)", "(let () (define y x) (define x 2) y)", "no value yet; under sequential it is found in the global frame"},
		{"a.scm", "simultaneous,ondemand", "(let () (define y x) (define x 2) y)", "(let () (define y x) (define x 2) y)", "its definition is run there and then"},

		// Harmless differences come first in these.
		{"a.scm", "", say + count + "(first 1 (next!)) (first 1 (say 2))", "(say 2)", "With only this operand passed by need, there is no output, as under need."},
		{"a.scm", "left,right", say + count + "(+ (next!) (next!)) (+ (say 2) (say 1))", "(+ (say 2) (say 1))", "With only this call evaluated right to left, the output is 12"},
		{"a.scm", "lexical,dynamic", peek + "(define (far) y) (define y 1) (let ((x 5) (y 2)) (if (> (peek) 0) (far)))", "y", "To see it: --strategy lexical --except 2:15=dynamic"},
		{"a.scm", "", "(define n 0) (define x 1) (define (f a) (set! n 7) (set! x 2) a) (f (begin (set! n (+ n 1)) x))", "(begin (set! n (+ n 1)) x)", "needed, and by then x is 2 instead of 1."},
		{"a.scm", "", "(define s '()) (set! s (cons 1 s)) (list? s)", "s", "by then s has been set at 1:16"},
		{"a.scm", "", "(define (late k x) (display 0) x) (call/cc (lambda (k) (late k (k 1))))", "(k 1)", "it escapes by a jump"},
		{"a.scm", "", "(define (safely x) (guard (e (#t 'in)) (+ x 0))) (guard (e (#t 'out)) (safely (raise 1)))", "(raise 1)", "it escapes"},
		{"a.scm", "", "(define (f p x) (set-car! p 5) x) (define p (list 1)) (f p (+ (car p)))", "(+ (car p))", "changed by (set-car! p 5) at 1:17, so it gives 5 instead of 1."},
		{"a.scm", "", "(define p (make-parameter 1)) (define (g x) (parameterize ((p 2)) x)) (g (p))", "(p)", "needed, so it gives 2 instead of 1."},
		{"a.scm", "", "(define x 1) (define (f n a) (set! x n) (display a)) (for-each (lambda (n) (f n (> x 0))) '(2 0))", "(> x 0)", "x is 0 instead of 2"},

		{"a.scm", "", say + "(define (pass a) (first 1 a)) (pass (car 0))", "(car 0)", "Both are needed together."},
		{"a.scm", "", say + "(first 1 (first 2 (car 0)))", "(car 0)", "Either would do: the same change to (first 2 (car 0)) at 2:10"},
		{"a.scm", "", say + "(define-syntax skip (syntax-rules () ((_ x) (first 0 (list x))))) (skip (say 1))", "(say 1)", "the same change to (skip (say 1)) at 2:67"},
		{"a.scm", "", say + "(define all (map say '(1 2))) 0", "(map say '(1 2))", "each part of it waits until it is needed"},
		{"a.scm", "", say + "(eval '(first 1 (car 0)) (interaction-environment))", "(eval '(first 1 (car 0)) (interaction-environment))", "the result is 1"},
		{"a.scm", "need,name", "(define (double x) (+ x x)) (define (grow n) (if (= n 0) 1 (double (grow (- n 1))))) (grow 30)", "(grow (- n 1))", "again at each use"},

		{"a.scm", "value,reference", "(define (f a) (set! a 2)) (define x 1) (f x) x", "x", "under reference (set! a 2) at 1:15 changes it from 1 to 2"},
		{"a.scm", "value,reference", "(define x 1) (define (f a) (set! x 2) a) (f x)", "x", "a at 1:39 gives 1 under value, but 2 under reference"},
		{"a.scm", "reference,value-result", "(define x 1) (define (f a) (set! a 2) (set! x 3)) (f x) x", "x", "copied back on return, which changes it from 3 to 2"},
		{"a.scm", "reference,algol", "(define i 0) (define v (vector 1 2)) (define (f a) (set! i 1) (set! a 0)) (f (vector-ref v i)) v", "(vector-ref v i)", "finds the place again and changes it from 2 to 0"},
		{"a.scm", "name,algol", "(define (f a) (set! a 0)) (f 1)", "1", "Only under algol does the run fail at (set! a 0)"},
		{"a.scm", "dynamic,deep", peek + "(define (call f x) (f)) (define (start x) (call peek 3)) (start 2)", "x", "the frame of start, where it is 2"},
		{"a.scm", "need,need+strictcons", "(car (cons 1 (car 0)))", "(car 0)", "Under need+strictcons the operand (car 0) at 1:14 is evaluated, and that fails"},
		{"a.scm", "reference,value-result", "(define i 1) (define (p x) (set! x (+ x 1)) (set! i (+ i 1))) (p i) i", "i", "x is copied back on return, which sets it to 2"},
		{"a.scm", "value,reference", "(define i -5) (define (p n) (set! n (+ n 0)) (set! n (abs n))) (p i) i", "i", "(set! n (abs n)) at 1:46 changes it from -5 to 5"},
		{"a.scm", "value,need", "(define s '()) (set! s (cons 1 s)) (length s)", "s", "s has been set"},
		{"a.scm", "lexical,dynamic", "(define b 10) (define (digit n) (modulo n b)) (define (in b n) (digit n)) (in 7 1) (in 3 8) (in 16 27)", "b", "where it is 16"},
		{"a.scm", "lexical,dynamic", "(define b 10) (define (digit n) (modulo n b)) (define (in b n) (digit n)) (list (in 7 1) (in 16 27) (in 5 1))", "b", "where it is 16"},
		{"a.scm", "lexical,dynamic", "(define b 10) (define (digit n) (modulo n b)) (define (in b n) (digit n)) (display (in 16 27)) (in 3 8) 0", "b", "where it is 16"},
		{"a.scm", "left,right", "(define in (open-input-string \"5 2\")) (- (read in) (read in))", "(- (read in) (read in))", "both call read"},
		{"a.scm", "value,need", count + "(define (id x) (set! c (+ c 1)) x) (define w (id (id 10))) (display c) w", "(id 10)", "needed, so it changes c later."},
		{"a.scm", "memo,nomemo", say + "(define s (stream-map say (stream 1 2))) (stream-ref s 1) (stream-ref s 1)", "(stream-map say (stream 1 2))", "(display x) at 1:17 runs twice under memo, but 3 times under nomemo"},
		{"a.scm", "memo,nomemo", say + "(define p (delay (say 1))) (force p) (force p)", "(delay (say 1))", "once under memo, but twice under nomemo. It makes output."},
	} {
		c := mustCompare(t, request(t, test.file, test.strategies, test.program))
		if len(c.Reasons) == 0 || len(c.Reasons[0].Findings) == 0 {
			t.Errorf("no reason for:\n%s\n%s", test.program, c.Text())
			continue
		}
		r := c.Reasons[0]
		if at := r.Findings[0].Span.Text(); at != test.at || !strings.Contains(r.Text(), test.says) || r.Confirmed != (r.Evidence != "") {
			t.Errorf("for:\n%s\ngot at %s: %s\nwant at %s: %s", test.program, at, r.Text(), test.at, test.says)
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
	if c := mustCompare(t, r); len(c.Reasons) != 1 || !strings.Contains(c.Reasons[0].Text(), "the frame of let, where it is 2") {
		t.Error(c.Text())
	}
}
