package compare_test

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/compare"
	"example.com/workbench/internal/views/figure/figuretest"
)

func mustVary(t *testing.T, request compare.Request, values string) *compare.Series {
	t.Helper()
	variation, err := compare.ParseVariation(values)
	if err != nil {
		t.Fatal(err)
	}
	series, err := compare.Vary(t.Context(), request, variation)
	if err != nil {
		t.Fatal(err)
	}
	return series
}

func TestOrdersOfGrowth(t *testing.T) {
	const down = "(define (down n) (if (> n 0) (down (- n 1))))"
	for _, test := range []struct{ values, program, steps, depth string }{
		{"n=1,5,9", down + "(down n)", "n", "constant"},
		{"n=0,4,8,12", down + "(define (f n) (if (> n 0) (list (down n) (f (- n 1))))) (f n)", "n^2", "n"},
		{"n=10,100,1000,10000", "(define (f n) (if (> n 0) (list (f (quotient n 2))))) (f n)", "log n", "log n"},
		{"n=8,16,32,64,128", down + "(define (f n) (if (> n 1) (list (down n) (f (/ n 2)) (f (/ n 2))))) (f n)", "n log n", "log n"},
		{"n=3,6,9,12", "(define (f n) (if (< n 2) n (+ (f (- n 1)) (f (- n 2))))) (f n)", "1.6^n", "n"},
		{"n=2,4,6,8,40", "(define (f n) (if (> n 0) (list (f (- n 1)) (f (- n 1))))) (f n)", "2^n", "n"},
	} {
		series := mustVary(t, request(t, "a.scm", "value", test.program), test.values)
		var guesses []string
		for line := range strings.Lines(series.Text()) {
			if guess, ok := strings.CutPrefix(line, "grows like"); ok {
				guesses = append(guesses, strings.TrimSpace(guess))
			}
		}
		if strings.Join(guesses, ",") != test.steps+","+test.depth {
			t.Errorf("want %s and %s for %s:\n%s", test.steps, test.depth, test.program, series.Text())
		}
		if err := figuretest.Check(series.Plot()); err != nil {
			t.Errorf("the plot of %s: %v", test.program, err)
		}
	}
}

func TestVaryExplainsItself(t *testing.T) {
	for program, want := range map[string]string{
		"(define n 3) n":           "gives n a value of its own at a.scm:1:1",
		"(lambda (n) n)":           "never uses a global variable n",
		"(car n)":                  "With n = 1, under value: a.scm:1:1: car",
		"((lambda (a) n) (car n))": "With n = 1 the runs disagree.",
	} {
		series := mustVary(t, request(t, "a.scm", "", program), "n=1")
		if notes := strings.Join(series.Notes(), "\n"); !strings.Contains(notes, want) {
			t.Errorf("for %s: missing %q in %q", program, want, notes)
		}
		if err := figuretest.Check(series.Plot()); err != nil {
			t.Errorf("the plot of %s: %v", program, err)
		}
	}
}

func TestVaryInLogo(t *testing.T) {
	series := mustVary(t, request(t, "a.logo", "", "print :n * 2"), "n=2.5,1")
	if got := series.Comparisons[0].Runs[0].Output + series.Comparisons[1].Runs[1].Output + series.Warning; got != "2\n5\n" {
		t.Errorf("got %q", got)
	}
}

func TestBadVariations(t *testing.T) {
	for _, text := range []string{"", "n", "n=", "=1", "n=1,,2", "n=x", "n=NaN", "n=1e99", "(exit)=1", "1n=1"} {
		if variation, err := compare.ParseVariation(text); err == nil {
			t.Errorf("%q gave %v", text, variation)
		}
	}
}
