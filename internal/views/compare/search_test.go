package compare_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/workbench/internal/views/compare"
)

// A family has one-line pieces of program for two strategies, in which # stands for a fresh number.
// Each decoy behaves differently under the two and prints the same. Each cause prints differently.
type family struct {
	file, strategies, prelude string
	decoys, causes            []string
}

func families() []family {
	const lisp = "(define ticks 0) (define (tick! x) (set! ticks (+ ticks 1)) x) (define (say x) (display x) x) (define (keep a b) a)"
	return []family{
		{"a.scm", "value,need", lisp, []string{
			"(say (keep # (tick! 0)))",
			"(define g# 1) (define (late# a) (set! g# 2) (> a 0)) (say (late# (+ g#)))",
			"(say (length (map tick! '(1 2 3))))",
			"(say (guard (e (#t 1)) (keep 1 (raise 'oops))))",
			"(say (call/cc (lambda (k) (keep # (k #)))))",
		}, []string{
			"(keep 1 (say #))",
			"(define g# 1) (define (late# a) (set! g# 2) a) (say (late# (* g# 1)))",
			"(keep 1 (car #))",
			"(keep 1 (let loop () (loop)))",
			"(define (safely# x) (guard (e (else 'in)) (+ x))) (say (guard (e (else 'out)) (safely# (raise 0))))",
			"(define-syntax skip# (syntax-rules () ((_ x) (keep 0 x)))) (skip# (say #))",
			"(for-each (lambda (x) (keep x (say x))) '(1 2))",
		}},
		{"a.scm", "need,name", lisp, []string{
			"(define (twice# x) (+ x x)) (say (twice# (tick! #)))",
			"(let ((p (list 1))) (say (+ (car p) (car p))))",
		}, []string{
			"(let ((x (say #))) (+ x x))",
			"(let ((p (list 1))) (set-car! p 2) (display (car p)))",
		}},
		{"a.scm", "left,right", lisp, []string{
			"(say (+ (tick! 1) (tick! #)))",
			"(list (say 7) (say 7))",
			"(say (call/cc (lambda (k) (list (k 1) (k 1)))))",
		}, []string{
			"(list (say 'a) (say #))",
			"(define c# 0) (define (next#) (set! c# (+ c# 1)) c#) (say (- (next#) (next#)))",
			"(say (call/cc (lambda (k) (list (k 1) (k 2)))))",
		}},
		{"a.scm", "lexical,dynamic", lisp, []string{
			"(define v# 5) (define (peek#) v#) (say (let ((v# 7)) (> (peek#) 0)))",
			"(let ((ticks 0)) (say (tick! #)))",
		}, []string{
			"(define v# 5) (define (peek#) v#) (say (let ((v# 7)) (peek#)))",
			"(define (adder# n) (lambda (x) (+ x n))) (say ((adder# 1) 2))",
		}},
		{"a.scm", "value,reference", lisp, []string{
			"(define v# 5) (define (zero# a) (set! a 0)) (zero# v#)",
			"(define v# 5) (define (same# a) (set! a 5)) (same# v#) (say v#)",
		}, []string{
			"(define p# (list 5)) (define (zero# a) (set! a 0)) (zero# (car p#)) (say p#)",
		}},
		{"a.scm", "memo,nomemo", lisp, []string{
			"(define p# (delay (tick! #))) (say (+ (force p#) (force p#)))",
		}, []string{
			"(define s# (cons-stream 1 (say #))) (stream-cdr s#) (stream-cdr s#)",
			"(define s# (stream-map say (stream 1 2))) (stream-ref s# 1) (stream-ref s# 1)",
		}},
		{"a.logo", "dynamic,lexical", "to within :v\npeek\nend\nto peek\nmake \"seen :v\nend\nmake \"v 1\nmake \"w 1", []string{
			"within # print :seen > 0",
		}, []string{
			"define \"show# [[] [print :w]] define \"call# [[w] [show#]] call# 2",
		}},
		{"a.calc", "left,right", "0", []string{"(+ (* 2 #) (- 3 4))"}, []string{"(+ (/ # 0) (oops))"}},
	}
}

// plant puts one cause among decoys, and gives the line that it is on.
func (f family) plant(random *rand.Rand, cause string, decoys int) (program string, line int) {
	lines := strings.Split(f.prelude, "\n")
	at := random.IntN(decoys + 1)
	for i := range decoys + 1 {
		piece := f.decoys[random.IntN(len(f.decoys))]
		if i == at {
			piece, line = cause, len(lines)+1
		}
		lines = append(lines, strings.NewReplacer("#t", "#t", "#", fmt.Sprint(i+2)).Replace(piece))
	}
	return strings.Join(lines, "\n"), line
}

func TestAPlantedCauseIsFoundAndReproduces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, f := range families() {
		for _, cause := range f.causes {
			program, line := f.plant(random, cause, 6)
			strategies := strings.Split(f.strategies, ",")
			if random.IntN(2) == 0 {
				slices.Reverse(strategies)
			}
			r := request(t, f.file, strings.Join(strategies, ","), program)
			c := mustCompare(t, r)
			if len(c.Reasons) != 1 || !c.Reasons[0].Confirmed {
				t.Errorf("no proved reason for:\n%s\n%s", program, c.Text())
				continue
			}
			reproducing := strategies[0]
			for _, finding := range c.Reasons[0].Findings {
				at, column := finding.Span.Position()
				if reproducing += fmt.Sprintf("+%d:%d=%s", at, column, finding.Word); at != line {
					t.Errorf("the cause is on line %d of:\n%s\n%s", line, program, c.Text())
				}
			}
			r.Strategies = []string{reproducing, strategies[1]}
			if again := mustCompare(t, r); !again.Agree {
				t.Errorf("%s does not reproduce %s on:\n%s\n%s", reproducing, strategies[1], program, again.Text())
			}
			if err := r.Session.SetStrategy(t.Context(), reproducing); err != nil {
				t.Fatal(err)
			}
			if err := r.Session.CheckExceptions(t.Context(), r.Program); err != nil {
				t.Errorf("%s is refused: %v", reproducing, err)
			}
		}
	}
}

func TestASearchThatRunsOutMakesAGuess(t *testing.T) {
	// Every line is a cause, and ruling each in takes several runs.
	r := request(t, "a.scm", "left,right", strings.Repeat("(list (display 1) (display 2))\n", 40))
	r.MaxMixedRuns = 30
	reason := mustCompare(t, r).Reasons[0]
	if reason.Confirmed || len(reason.Findings) != 1 || !strings.Contains(reason.Text(), "is a guess: the search used up its budget of 30 mixed runs") {
		t.Error(reason.Text())
	}
}

func TestAProgramThatNeverRepeatsItselfGetsNoReason(t *testing.T) {
	reason := mustCompare(t, request(t, "a.scm", "left,right", "(current-second)")).Reasons[0]
	if reason.Confirmed || len(reason.Findings) > 0 || !strings.Contains(reason.Text(), "Even two runs under") {
		t.Error(reason.Text())
	}
}

func TestAssigningAParameterSuggestsPlaces(t *testing.T) {
	for program, want := range map[string]bool{
		"(define (f a) (set! a 2) a) (f 1)":         true,
		"(define (f) (let ((a 1)) (set! a 2))) (f)": false,
	} {
		text := strings.Join(mustCompare(t, request(t, "a.scm", "", program)).Notes(), "")
		if strings.Contains(text, "--strategies value,reference,value-result,algol") != want {
			t.Errorf("%s: %s", program, text)
		}
	}
}

func TestPrintingIsNotTheProgramsWork(t *testing.T) {
	c := mustCompare(t, request(t, "a.scm", "value,need", "(map display '(a b)) (list 1 2)"))
	if c.Runs[1].Output != "" || c.Runs[1].Value != "(1 2)" {
		t.Errorf("an earlier value was forced:\n%s", c.Text())
	}
	runs := mustCompare(t, request(t, "a.scm", "value,need", "(list 1 2)")).Runs
	if runs[0].Steps != 4 || runs[1].Steps != 4 || runs[1].MaxDepth != 1 {
		t.Errorf("got %+v and %+v", runs[0].Counts, runs[1].Counts)
	}
}

// BenchmarkExplaining compares two strategies on 100 lines that take over 100,000 steps.
func BenchmarkExplaining(b *testing.B) {
	const work = "\n(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (say (fib 18))"
	for _, f := range families()[:6] {
		f.prelude += work
		program, _ := f.plant(rand.New(rand.NewPCG(1, 2)), f.causes[0], 97)
		b.Run(f.strategies, func(b *testing.B) {
			r := request(b, f.file, f.strategies, program)
			r.Limits.MaxSteps, r.Limits.Timeout = compare.DefaultSteps, time.Minute
			for b.Loop() {
				c := mustCompare(b, r)
				if !c.Reasons[0].Confirmed {
					b.Fatal(c.Text())
				}
				b.ReportMetric(float64(c.Runs[0].Steps), "steps")
			}
		})
	}
}
