package diagram

import (
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/examples"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func take(t *testing.T, language *repl.Language, file *source.File, at int) Moment {
	return takeWith(t, &Camera{At: at}, language, "", true, file)
}

func takeWith(t *testing.T, camera *Camera, language *repl.Language, strategy string, keepFrames bool, file *source.File) Moment {
	session := repl.NewSession(repl.Config{Observer: camera.Observe, KeepFrames: keepFrames, Sandbox: true}, language)
	if err := session.SetStrategy(t.Context(), strategy); err != nil {
		t.Fatal(err)
	}
	moment, err := camera.Take(t.Context(), session, file.Span(), nil)
	if moment == nil {
		t.Fatal(err)
	}
	return *moment
}

func TestTheExamplesAreFitToLookAt(t *testing.T) {
	languages := []*repl.Language{
		charme.Charme(charme.Options{}), charme.Lazy(charme.Options{}), charme.Scheme(charme.Options{}),
		logo.Language(logo.Options{SkipWaits: true}),
	}
	paths, _ := fs.Glob(examples.Files(), "*/*")
	for _, path := range paths {
		text, _ := fs.ReadFile(examples.Files(), path)
		file := source.NewFile(path, string(text))
		language, _ := repl.Detect(languages, file)
		if language == nil {
			continue
		}
		for _, at := range []int{20, 300} {
			if err := figuretest.Check(Draw(take(t, language, file, at))); err != nil {
				t.Errorf("%s at step %d: %v", path, at, err)
			}
		}
	}
}

func TestTextNotesSharing(t *testing.T) {
	got := Text(take(t, charme.Scheme(charme.Options{}), source.NewFile("", `
		(define a (list 1 2))
		(define b a)
		(define c (cdr a))
		(define d (cons 0 c))
		(define e (make-vector 2 (list 3)))
		(define f (list 4))
		(set-cdr! f f)
		(define g (list 1 2))`), 0))
	want := `global
		  a = (1 2)
		  b = (1 2)  [the same object as a]
		  c = (2)  [part of a]
		  d = (0 2)  [shares with a]
		  e = #((3) (3))  [holds one object twice]
		  f = #0=(4 . #0#)  [has a cycle]
		  g = (1 2)`
	if want = strings.ReplaceAll(want, "\t", ""); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// eachStep gives the text of a program's diagram at every step, after checking its picture.
func eachStep(t *testing.T, language *repl.Language, strategy, program string) (texts []string) {
	for at := 1; ; at++ {
		camera := &Camera{At: at}
		moment := takeWith(t, camera, language, strategy, false, source.NewFile("", program))
		if !camera.Reached() {
			return texts
		}
		if err := figuretest.Check(Draw(moment)); err != nil {
			t.Errorf("step %d: %v", at, err)
		}
		texts = append(texts, Text(moment)+"\n")
	}
}

func TestAFrameKeepsItsNumber(t *testing.T) {
	texts := eachStep(t, charme.Scheme(charme.Options{}), "", `
		(define (account name) (lambda () name))
		(define a #f)
		(define b (account 'first))
		(set! a (account 'second))
		(set! b (a))`)
	names := map[string]bool{}
	for _, match := range regexp.MustCompile(`(E\d+): account.*\n +name = (\w+)`).FindAllStringSubmatch(strings.Join(texts, ""), -1) {
		names[match[1]+" "+match[2]] = true
	}
	if want := map[string]bool{"E1 first": true, "E2 second": true}; !maps.Equal(names, want) {
		t.Errorf("the frames were %v", names)
	}
}

func TestWhatStepsShow(t *testing.T) {
	scheme := charme.Scheme(charme.Options{})
	for _, c := range []struct {
		language                *repl.Language
		strategy, program, want string
	}{
		{scheme, "", `(define (fact n) (if (= n 0) 1 (* n (fact (- n 1))))) (display (fact 1))`, `
calls in progress
      top level  waits in (display □)
  E1  (fact 1)   waits in (* 1 □)
  E2  (fact 0)   returns 1
`},
		{scheme, "", `(define (id x) x) (define (all l) (map id l)) (if (all '(1)) 2)`, `
      top level  waits in (if □ 2)
  E1  (all (1))  waits for (map id l)
  E2  (id 1)     returns 1
`},
		{scheme, "need", `(define (f x) (+ 1 x)) (f (* 2 3))`, `
  E1  (f <thunk 1>)     waits in (+ 1 □)
      thunk 1: (* 2 3)  returns 6
`},
		{scheme, "", `(define (f n) (if (= n 0) 0 (- (f (- n 1))))) (f 13)`, `
  E2   (f 12)     waits in (- □)
       … 3 more
  E6   (f 8)      waits in (- □)
`},
		{logo.Language(logo.Options{}), "", "to f :n\nif :n = 0 [output 1]\noutput :n * f :n - 1\nend\nprint f 1", `
  E1  f 1        waits in output 1 * □
  E2  f 0        returns 1
`},
		{scheme, "reference", `(define v (vector 1 2)) (define x 3) (define (f a b) (set! a b)) (f x (vector-ref v 1))`, `
  a = 2  [the place x in global]
  b = 2  [the place (vector-ref v 1)]
`},
		{scheme, "", `(define (from n) (cons-stream n (from (+ n 1)))) (define s (from 1)) (stream-cdr s) (list)`, `
  s    = {1 2 ...}  [then a promise in E2: (from (+ n 1))]
`},
		{scheme, "need", `(define (f x) (list)) (f (string-append ; both
			"a   b"))`, `
  x = thunk in global: (string-append "a   b")
`},
	} {
		if all := strings.Join(eachStep(t, c.language, c.strategy, c.program), ""); !strings.Contains(all, c.want) {
			t.Errorf("no step of %s has%s\nThe last are:\n%s", c.program, c.want, all[max(len(all)-1500, 0):])
		}
	}
}

func textsOf(drawing *figure.Figure) (texts []string) {
	for _, text := range drawing.Texts {
		texts = append(texts, text.Text)
	}
	return texts
}

func TestWhatPicturesShow(t *testing.T) {
	var farApart strings.Builder
	for i := range 20 {
		fmt.Fprintf(&farApart, "(define (f%d) 0)", i)
	}
	for program, want := range map[string][]string{
		`(define (from n) (cons-stream n (from (+ n 1)))) (define s (from 7)) (stream-cdr s)`: {"7", "forced promise", "8", "promise", "(from (+ n 1))", "env: E2"},
		`(define (new) (define (dispatch) 0) dispatch) (define a (new)) (define b (new))` + farApart.String() + `(define both (cons b a))`: {
			"procedure dispatch₁", "procedure dispatch₂", "↑dispatch₂", "↑dispatch₁",
		},
		`(define (take amount) (if (>= balance amount) (begin (set! balance (- balance amount)) balance) "no   funds"))`: {
			"(begin (set! balance (- balance amount))", `"no   funds")`,
		},
	} {
		texts := textsOf(Draw(take(t, charme.Scheme(charme.Options{}), source.NewFile("", program), 0)))
		for _, text := range want {
			if !slices.Contains(texts, text) {
				t.Errorf("%q is not among %q", text, texts)
			}
		}
	}
}

func TestAPlaceHasAnArrow(t *testing.T) {
	file := source.NewFile("", `(define v (make-vector 18 0)) (define x 3) (define (f a b) (lambda () a)) (define g (f x (vector-ref v 15)))`)
	drawing := Draw(takeWith(t, &Camera{}, charme.Scheme(charme.Options{}), "reference", false, file))
	arrows := 0
	for _, line := range drawing.Lines {
		if line.Arrow && line.Dashed {
			arrows++
		}
	}
	if err := figuretest.Check(drawing); err != nil || arrows != 2 {
		t.Errorf("%d arrows to places, and the fault %v", arrows, err)
	}
}

func TestChoosingProcedures(t *testing.T) {
	file := source.NewFile("", `
		(define (helper x) (let ((y x)) y))
		(define (make f) (lambda (n) (f n)))
		(define w (make helper))
		(w 1)`)
	frames := regexp.MustCompile(`(?m)^E\d+|^  (helper|make|w) `)
	for want, camera := range map[string]*Camera{
		"make w E1 E2":      {Hide: step.Names{"helper"}},
		"w E1 E2":           {Only: step.Names{"w"}},
		"helper E3 E4":      {Only: step.Names{"helper"}},
		"helper w E2 E3 E4": {Hide: step.Names{"make"}},
	} {
		moment := takeWith(t, camera, charme.Scheme(charme.Options{}), "", true, file)
		text := Text(moment)
		if got := strings.Join(strings.Fields(strings.Join(frames.FindAllString(text, -1), " ")), " "); got != want || !strings.Contains(text, "Left out") {
			t.Errorf("want %s in\n%s", want, text)
		}
		if err := figuretest.Check(Draw(moment)); err != nil {
			t.Errorf("%s: %v", want, err)
		}
	}
}

func TestADeepStackIsCountedInBoundedSpace(t *testing.T) {
	var stack Stack
	language := charme.Scheme(charme.Options{})
	const deepest, backTo = maxLevels + 10, maxLevels / 2
	for depth := 1; depth <= deepest; depth++ {
		stack.Observe(language, &observe.Event{Kind: observe.Call, Name: "f", Depth: depth})
	}
	if got, want := stack.Calls(language)[outerCalls].Text, fmt.Sprintf("… %d more", 1+deepest-outerCalls-innerCalls); got != want || len(stack.levels) > maxLevels {
		t.Errorf("got %s, want %s, with %d levels", got, want, len(stack.levels))
	}
	stack.Observe(language, &observe.Event{Kind: observe.Return, Depth: backTo})
	calls := stack.Calls(language)[outerCalls:]
	if len(calls) != 2 || calls[0].Text != fmt.Sprintf("… %d more", backTo-outerCalls) || calls[1].Text != "an earlier call" {
		t.Errorf("got %v", calls)
	}
}
