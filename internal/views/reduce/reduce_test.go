package reduce_test

import (
	"errors"
	"strings"
	"testing"

	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/langs/charme"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func run(t *testing.T, request reduce.Request, program string) *reduce.Result {
	t.Helper()
	request.Session = repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
	request.Program = source.NewFile("program", program).Span()
	result, err := reduce.Run(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestATerminalGetsMarks(t *testing.T) {
	result := run(t, reduce.Request{Strategies: []string{"need"}}, `((lambda (x) (+ x x)) (- 1))`)
	want := "→ (+ \x1b[36m#1=\x1b[0m\x1b[1;4;36m(- 1)\x1b[0m \x1b[36m#1#\x1b[0m)\n"
	if got := result.Text(reduce.Screen{Marks: true, Colours: true}); !strings.Contains(got, want) {
		t.Errorf("got %q, want it to hold %q", got, want)
	}
	if got := result.Text(reduce.Screen{}); strings.Contains(got, "\x1b") {
		t.Errorf("a file got %q", got)
	}
}

func TestAHandoutIsFitToLookAt(t *testing.T) {
	request := reduce.Request{Strategies: []string{"value", "need", "name"}, Width: 34}
	drawing := run(t, request, `(define (gcd a b) (if (= b 0) a (gcd b (remainder a b)))) (display "<a>   b") (gcd 20 8) (car 1)`).Figure()
	if err := figuretest.Check(drawing); err != nil {
		t.Error(err)
	}
	if svg := drawing.SVG(); !strings.Contains(svg, `xml:space="preserve">&lt;a&gt;   b<`) || !strings.Contains(svg, "Under name: Error: car") {
		t.Errorf("the output or the error is missing from\n%s", svg)
	}
}

func TestEveryColumnReadsTheSameInput(t *testing.T) {
	request := reduce.Request{Strategies: []string{"value", "name"}, Config: repl.Config{Stdin: strings.NewReader("41 7")}}
	if got := run(t, request, `(+ (read) 1)`).Text(reduce.Screen{}); strings.Count(got, "→ 42") != 2 {
		t.Errorf("got\n%s", got)
	}
}

func TestEndlessReductionsStayBounded(t *testing.T) {
	for program, request := range map[string]reduce.Request{
		`(define (deeper) (+ 1 (deeper))) (deeper)`:          {Limit: 200, Width: 80},
		`(define (wider x) (wider (+ x x))) (wider 1)`:       {Limit: 50, Strategies: []string{"name"}},
		`(define s (cons-stream 1 s)) (stream-for-each - s)`: {Limit: 2, Brief: true},
	} {
		result := run(t, request, program)
		if size := len(result.Text(reduce.Screen{})); !result.Columns[0].CutOff || size > 5000*request.Limit {
			t.Errorf("%s: %d bytes, note %q, error %v", program, size, result.Columns[0].Note, result.Columns[0].Err)
		}
	}
	request := reduce.Request{Limit: 1 << 30, Config: repl.Config{Limits: observe.Limits{MaxSteps: 100}}}
	err := run(t, request, `(define (spin) (spin)) (spin)`).Columns[0].Err
	if _, ok := errors.AsType[*observe.LimitError](err); !ok {
		t.Errorf("got %v, want the step limit", err)
	}
}
