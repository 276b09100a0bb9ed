package web

import (
	"io/fs"
	"strings"
	"testing"

	"example.com/workbench/examples"
	"example.com/workbench/observe"
)

const fib = "(define (fib n)\n  (if (< n 2)\n      n\n      (+ (fib (- n 1)) (fib (- n 2)))))\n"

func (c *client) record(language, text string) *recording {
	c.t.Helper()
	return last(c.t, c.do("record", language, text), func(m message) *recording { return m.Recording })
}

func (c *client) move(m move) *shownStep {
	c.t.Helper()
	c.send(request{Type: "step", Move: m})
	for {
		if step := c.next().Step; step != nil {
			return step
		}
	}
}

// find goes forward to the first step whose sentence starts with some words.
func (c *client) find(words string) *shownStep {
	c.t.Helper()
	for number := 1; number < 200; number++ {
		if step := c.move(move{From: number}); strings.HasPrefix(step.Sentence, words) {
			return step
		}
	}
	c.t.Fatalf("no step starts with %q", words)
	return nil
}

func TestAFailedRunEndsWithItsLastEnvironment(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	got := c.record("charme", `(define (f x) (display "hi") (car x)) (f 41)`)
	end := c.move(move{From: got.Steps + 1})
	wantText(t, end.Sentence, "The program fails: car")
	wantText(t, end.Diagram, ">41<")
	if call := c.find("Call (f 41)"); call.Output != "" || end.Output != "hi" || got.CutOff {
		t.Errorf("the output is %q at the call and %q at the end of %+v", call.Output, end.Output, got)
	}
}

func TestTheStepperReachesTheEnd(t *testing.T) {
	tree, err := fs.ReadFile(examples.Files(), "logo/tree.logo")
	must(t, err)
	c := connect(t, startServer(t, observe.Limits{}))
	for language, text := range map[string]string{"scheme": fib + "(fib 15)", "logo": string(tree), "charme": ""} {
		got := c.record(language, text)
		wantText(t, c.move(move{From: got.Steps + 1}).Sentence, "The program ends.")
		if step := c.move(move{From: got.Steps}); step.Number != max(got.Steps, 1) || step.Diagram == "" {
			t.Errorf("%s: the last of %d steps is %d: %s", language, got.Steps, step.Number, step.Sentence)
		}
	}
}

func TestAnEndlessRunIsCutOff(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	if got := c.record("charme", endlessLoop); !got.CutOff || got.Steps != maxSteps {
		t.Errorf("got %+v", got)
	}
	wantText(t, c.move(move{From: maxSteps + 1}).Sentence, "Cut off after 500000 steps")
}

func TestAStepIsTheSameHoweverItIsReached(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	got := c.record("logo", "repeat 60 [make \"n random 1000 print :n fd :n rt 100 wait 600]")
	forwards := make([]*shownStep, got.Steps+2)
	for number := 1; number < len(forwards); number++ {
		forwards[number] = c.move(move{From: number})
	}
	for _, number := range []int{got.Steps, 1, got.Steps / 2, got.Steps/2 - 1, got.Steps/2 - maxKept, got.Steps + 1, 2} {
		step, want := c.move(move{From: number}), forwards[number]
		if step.Sentence != want.Sentence || step.Output != want.Output || step.Diagram != want.Diagram || step.Drawing != want.Drawing {
			t.Errorf("step %d was %q, and is now %q or differs in its pictures", number, want.Sentence, step.Sentence)
		}
	}
}

func TestOverOutAndToALine(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	got := c.record("scheme", fib+"(fib 6)\n(fib 1)")
	call := c.find("Call (fib 5)").Number
	for _, test := range []struct {
		move move
		want string
	}{
		{move{From: call - 1, By: stepOver}, "fib returns 5"},
		{move{From: call, By: stepOver}, "fib returns 5"},
		{move{From: call + 1, By: stepOut}, "fib returns 5"},
		{move{From: call - 1, By: stepOut}, "fib returns 8"},
		{move{From: call + 1, By: stepOver}, "(< n 2)"},
		{move{From: call, By: toLine, Line: 3}, "1"},
		{move{From: call, By: toLine, Line: 6}, "(fib 1)"},
		{move{From: 1, By: stepOut}, "The program ends."},
		{move{From: got.Steps + 1, By: stepOver}, "The program ends."},
	} {
		step := c.move(test.move)
		if !strings.Contains(step.Sentence, test.want) || test.move.By == toLine && step.Place.Line != test.move.Line {
			t.Errorf("%+v gives %q at %+v, want %q", test.move, step.Sentence, step.Place, test.want)
		}
	}
	for _, line := range []int{0, 1, 99} {
		if step := c.move(move{From: got.Steps, By: toLine, Line: line}); step.Number != 0 {
			t.Errorf("the run comes to line %d at %+v", line, step)
		}
	}
}

func TestARunThatCannotBeRepeatedSaysSo(t *testing.T) {
	server := startServer(t, observe.Limits{})
	short, err := readProgram(&server.config, request{Language: "scheme", Text: "(+ 1 2)"})
	must(t, err)
	p := newProjector(&tab{config: &server.config, ctx: t.Context()})
	p.tape, p.number, p.kept = &tape{program: short, marks: make([]mark, 100)}, 100, map[int]scene{}
	p.load(p.tape)
	if err := p.replay(); err == nil || !strings.Contains(err.Error(), "does not run the same way") {
		t.Errorf("got %v", err)
	}
}
