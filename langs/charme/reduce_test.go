package charme_test

import (
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"

	"example.com/workbench/langs/charme"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

var errEnough = errors.New("enough stages")

func observedSession(t *testing.T, strategy string) *repl.Session {
	t.Helper()
	config := repl.Config{Stdout: io.Discard, Sandbox: true, Observer: func(*observe.Event) {}, Limits: observe.Limits{MaxSteps: 50_000}}
	session := repl.NewSession(config, charme.Scheme(charme.Options{}))
	if err := session.SetStrategy(t.Context(), strategy); err != nil {
		t.Fatal(err)
	}
	return session
}

// A stage is the text of an expression, and of the definitions that it brings in.
type stage struct {
	phrase      repl.Phrase
	definitions string
}

// stagesOf reduces a program, for at most limit stages.
func stagesOf(t *testing.T, strategy, program string, limit int) (stages []stage, err error) {
	t.Helper()
	err = observedSession(t, strategy).Reduce(t.Context(), source.NewFile("program", program).Span(), func(s repl.Stage) error {
		if len(stages) == limit {
			return errEnough
		}
		expression, definitions := s.Write()
		stages = append(stages, stage{phrase: expression})
		for _, definition := range definitions {
			stages[len(stages)-1].definitions += definition.Text
		}
		return nil
	})
	if internal, ok := errors.AsType[*repl.InternalError](err); ok {
		t.Fatalf("under %s: panic: %v\n%s\nin:\n%s", strategy, internal.Panic, internal.Stack, program)
	}
	return stages, err
}

func valueIn(t *testing.T, session *repl.Session, text string) (printed string, err error) {
	err = session.Run(t.Context(), source.NewFile("line", text).Span(), func(value string) { printed = value })
	return printed, err
}

// checkEveryStage holds each stage of a program's one expression to the value that the evaluator
// gives. It reports false if there is no such value, or the reduction is long.
func checkEveryStage(t *testing.T, strategy, program string) bool {
	t.Helper()
	session := observedSession(t, strategy)
	want, err := valueIn(t, session, program)
	if err != nil {
		return false
	}
	stages, err := stagesOf(t, strategy, program, 120)
	if err != nil && err != errEnough {
		t.Fatalf("under %s: %v in:\n%s", strategy, err, program)
	}
	for _, s := range stages {
		if text := s.definitions + s.phrase.Text; strings.Contains(text, "…") || strings.Contains(text, "#[box") {
			return false // a part is left out, or has no written form
		}
		if got, err := valueIn(t, session, s.definitions+s.phrase.Text); got != want || err != nil {
			t.Fatalf("under %s, want %s but got %s (%v) from\n%s\n%s\nin:\n%s", strategy, want, got, err, s.definitions, s.phrase.Text, program)
		}
	}
	if last := stages[len(stages)-1].phrase.Text; err == nil && strings.TrimPrefix(last, "'") != want {
		t.Fatalf("under %s, want %s but the last line is %s, in:\n%s", strategy, want, last, program)
	}
	return err == nil
}

func TestEveryStageOfAGeneratedProgramHasItsValue(t *testing.T) {
	t.Parallel()
	displayed := regexp.MustCompile(`(?m)^\(display (.*)\)\n\(newline\)\n`)
	finished := 0
	for seed := range *programCount {
		program := generateProgram(seed, true)
		program = displayed.ReplaceAllString(program, "") + displayed.FindStringSubmatch(program)[1]
		if seed%2 == 1 && !strings.Contains(program, "(define a") {
			// Local variables take the names of the global ones, so that substitution has to avoid capture.
			program = regexp.MustCompile(`\ba\d+`).ReplaceAllString(program, "g1")
			program = regexp.MustCompile(`\bb\d+`).ReplaceAllString(program, "g2")
		}
		for _, strategy := range []string{"value", "need", "name"} {
			if checkEveryStage(t, strategy+[]string{"+left", "+right"}[seed/2%2], program) {
				finished++
			}
		}
	}
	if finished < int(*programCount) {
		t.Errorf("only %d reductions of %d came to an end", finished, 3**programCount)
	}
}

func TestEveryStageHasTheValue(t *testing.T) {
	t.Parallel()
	for _, program := range []string{
		`(filter odd? (append (list 1 2) (map + '(1 2) '(2 2))))`,
		`(list (fold cons '() '(1 2)) (fold-left list 0 '(1 2)) (fold-right list 0 '(1 2)) (reduce - 0 '(1 2 3)) (reduce-left - 0 '(1 2 3)))`,
		`(list-map (lambda (x) (- x)) (intsto 2))`,
		`(sort (list 2 (+ 1 2) 1) (lambda (a b) (> a b)))`,
		`(define (from n) (cons-stream n (from (+ n 1)))) (define all (from 1)) (stream-ref (stream-filter even? (stream-map square all)) 1)`,
		`(define ones (cons-stream 1 ones)) (define all (cons-stream 1 (stream-map + ones all))) (stream-ref all 3)`,
		`(let () (define s (cons-stream 1 s)) (stream-car (stream-cdr (stream-cdr s))))`,
		`(let () (define (wrap f) (lambda (n) (f n))) (define down (wrap (lambda (n) (if (= n 0) 'end (down (- n 1)))))) (down 2))`,
		`(define (compose f g) (lambda (x) (f (g x)))) (define twice (compose - -)) ((compose twice (compose abs -)) 1)`,
		`(define (account n) (define (ask) n) (define (dispatch m) ask) dispatch) (define a (account 1)) (+ ((a 0)) (((account 2) 0)))`,
		`(define (f g) (lambda (if) (g if))) ((f (lambda (x) (if x 1 2))) #f)`,
		`(define-syntax either (syntax-rules () ((_ a b) (let ((t a)) (if t t b))))) ((lambda (u) (let ((t 5)) (either u t))) #f)`,
		`(define-syntax both (syntax-rules () ((_ a b) (begin (- a) (- b))))) ((lambda (x) (both x 2)) 1)`,
		"((lambda (x . more) `(a ,x ,@more . z)) 1 2 3)",
		`(define (count from) (do ((i 0 (+ i 1)) (n 1 from)) ((= i 1) n))) (count (count 2))`,
		`(let loop ((k 0) (a 1)) (if (= k 2) a (loop (+ k 1) (do ((i 0 (+ i 1)) (b 1 (force (delay a)))) ((= i 2) b)))))`,
		`(letrec ((a (+ 1 2)) (b (- 1)) (f (lambda () (* a b)))) (f))`,
		`((lambda (a #!optional b) (if (default-object? b) a b)) "a   b")`,
		`(define xs (list (+ 1 2) (* 2 2))) (+ (cadr xs) (length xs) (apply + xs))`,
	} {
		for _, strategy := range []string{"value", "need", "name", "right"} {
			if !checkEveryStage(t, strategy, program) {
				t.Errorf("under %s, this was not reduced to its end: %s", strategy, program)
			}
		}
	}
}

func TestStagesAreWrittenAsTheProgramIs(t *testing.T) {
	t.Parallel()
	// ‹ and › stand around the part that is rewritten next.
	for _, c := range []struct{ strategy, program, want string }{
		{"value", `(cond ((= 1 2) 'a) (#t 'b) (else 'c))`,
			`(cond (‹(= 1 2)› 'a) (#t 'b) (else 'c)) → ‹(cond (#f 'a) (#t 'b) (else 'c))› → ‹(cond (#t 'b) (else 'c))› → 'b`},
		{"value", `(and 1 (or #f 2) nil)`, `‹(and 1 (or #f 2) nil)› → (and ‹(or #f 2)› nil) → ‹(and 2 nil)› → nil`},
		{"right", `(let* ((a 1) (b a)) (- (- a) (- b)))`,
			`‹(let* ((a 1) (b a)) (- (- a) (- b)))› → ‹(let* ((b 1)) (- (- 1) (- b)))› → (- (- 1) ‹(- 1)›) → (- ‹(- 1)› -1) → ‹(- -1 -1)› → 0`},
		{"need", `(define (twice x) (+ x x)) (twice (* 2 3))`, `‹(twice (* 2 3))› → (+ #1=‹(* 2 3)› #1#) → ‹(+ 6 6)› → 12`},
		{"need", `(car (cons 1 (/ 1 0)))`, `‹(car (cons 1 (/ 1 0)))› → 1`},
		{"name", `(define y 1) ((lambda (x) (lambda (y) (+ x y))) y)`, `‹((lambda (x) (lambda (y) (+ x y))) y)› → (lambda (y₁) (+ y y₁))`},
		{"value", `(define (f n) (define (g) n) (g)) (+ (f 1) (f 2))`,
			`(+ ‹(f 1)› (f 2)) → (define (g) 1)(+ ‹(g)› (f 2)) → (+ 1 ‹(f 2)›) → (define (g₁) 2)(+ 1 ‹(g₁)›) → ‹(+ 1 2)› → 3`},
		{"value", `(define pi 3) (map - (list pi))`,
			`(map - (list ‹pi›)) → (map - ‹(list 3)›) → ‹(map - '(3))› → (cons ‹(- 3)› (map - '())) → (cons -3 ‹(map - '())›) → ‹(cons -3 '())› → '(-3)`},
		{"value", `(cons car cdr)`, `(cons car cdr)`},
	} {
		stages, err := stagesOf(t, c.strategy, c.program, 20)
		var lines []string
		for _, s := range stages {
			text := s.phrase.Text
			for _, mark := range s.phrase.Marks {
				if mark.Shared == 0 {
					text = text[:mark.Start] + "‹" + text[mark.Start:mark.End] + "›" + text[mark.End:]
				}
			}
			lines = append(lines, s.definitions+text)
		}
		if got := strings.Join(lines, " → "); got != c.want || err != nil {
			t.Errorf("%s under %s:\n got %s (%v)\nwant %s", c.program, c.strategy, got, err, c.want)
		}
	}
}

func TestReductionStopsOutsideTheModel(t *testing.T) {
	t.Parallel()
	for program, what := range map[string]string{
		`(let ((x 1)) (set! x (+ x 1)))`:                          "set!",
		`(for-each set-car! '((1)) '(2))`:                         "set-car!",
		`(+ 1 (call/cc (lambda (k) (k 1))))`:                      "call/cc",
		`(define k (call/cc values)) (k 1)`:                       "a continuation",
		`(guard (e (#t e)) (raise 1))`:                            "guard",
		`(define-record-type b (b x) b? (x x put)) (put (b 1) 2)`: "put",
	} {
		_, err := stagesOf(t, "value", program, 20)
		if outside, ok := errors.AsType[*repl.Irreducible](err); !ok || outside.What != what || !outside.Span.Known() {
			t.Errorf("%s: got %v, want a stop at %s", program, err, what)
		}
	}
}

func TestReductionFailsAsEvaluationDoes(t *testing.T) {
	t.Parallel()
	for _, program := range []string{
		`(+ 1 (car '()))`, `(+ 1 lenght)`, `((lambda (x) x))`, `(1 2)`, `(error "no" 1)`, `(raise 'x)`, `(cons 1)`,
		`(let () (define a b) (define b 1) a)`, `(map car '(1))`, `(map car 1)`, `((case-lambda ((x) x)))`,
	} {
		_, want := valueIn(t, observedSession(t, "value"), program)
		_, got := stagesOf(t, "value", program, 20)
		if got == nil || strings.TrimPrefix(got.Error(), "program") != strings.TrimPrefix(want.Error(), "line") {
			t.Errorf("%s: got %v, want %v", program, got, want)
		}
	}
}
