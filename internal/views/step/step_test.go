package step_test

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/step"
	"example.com/workbench/langs/charme"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func TestALazyRunInWords(t *testing.T) {
	language := charme.Lazy(charme.Options{})
	var counter step.Counter
	var got []string
	session := repl.NewSession(repl.Config{Observer: func(event *observe.Event) {
		if counter.Next(event) {
			got = append(got, step.Describe(language, event))
		}
	}}, language)
	if err := session.Run(t.Context(), source.NewFile("", "((lambda (x) (set! x (* x x))) 3)").Span(), nil); err != nil {
		t.Fatal(err)
	}
	want := `Evaluate ((lambda (x) (set! x (* x x))) 3).
Evaluate (lambda (x) (set! x (* x x))).
The operand 3 is delayed: thunk 1 is made.
Call (lambda <thunk 1>): a new frame is made.
Evaluate (set! x (* x x)).
Evaluate (* x x).
Look up x: it is <thunk 1>, in the frame of lambda.
Thunk 1 is forced: the value of 3 is needed now.
Thunk 1 gives 3.
Look up x: it is 3, in the frame of lambda.
Thunk 1 is reused: it remembers 3.
Apply a built-in: (* 3 3) gives 9.
Change x to 9, in the frame of lambda.
The call of lambda ends.`
	if text := strings.Join(got, "\n"); text != want || counter.Count() != len(got) {
		t.Errorf("counted %d steps:\n%s", counter.Count(), text)
	}
}
