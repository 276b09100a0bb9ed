package calculator_test

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func TestCases(t *testing.T) {
	casetest.Run(t, "testdata/*.cases", "", calculator.Language())
}

// run gives the printed values of a program.
func run(t *testing.T, config repl.Config, strategy, program string) (values []string, err error) {
	t.Helper()
	session := repl.NewSession(config, calculator.Language())
	if err := session.SetStrategy(t.Context(), strategy); err != nil {
		t.Fatal(err)
	}
	err = session.Run(t.Context(), source.NewFile("program", program).Span(), func(text string) {
		values = append(values, text)
	})
	return values, err
}

func nested(open string, depth int) string {
	return strings.Repeat(open, depth) + "1" + strings.Repeat(")", depth)
}

// TestUnwieldyText holds the cases that are too long or too invisible for testdata.
func TestUnwieldyText(t *testing.T) {
	tests := []struct{ name, program, want string }{
		{"deepest prefix", nested("(- ", source.MaxNesting), "1"},
		{"deepest call", nested("sub(", source.MaxNesting), "1"},
		{"too deep prefix", nested("(- ", 1_000_000), "1:30001: SyntaxError: nesting is deeper than the limit"},
		{"too deep call", nested("sub(", source.MaxNesting+1), "nesting is deeper than the limit"},
		{"deep and unclosed", strings.Repeat("(", source.MaxNesting), "1:10000: SyntaxError: unexpected end"},
		{"many operands", "(+" + strings.Repeat(" 1", 20_000) + ")", "20000"},
		{"too many operands", "(+" + strings.Repeat(" 1", 1_000_000) + ")", "limit of 1,000,000 tokens"},
		{"too many digits", strings.Repeat("9", 3_000_000), "OverflowError: number too large"},
		{"too many digits in a call", "add(" + strings.Repeat("9", 3_000_000) + ")", "OverflowError: number too large"},
		{"long word", "(" + strings.Repeat("x", 5000) + ")", "xxx… is an unknown operator"},
		{"odd spaces", "\ufeff(+\u00a01\u20092\u200b\t3)\r", "6"},
		{"control character", "(+ 1 \x1b)", "unexpected token: U+001B"},
		{"no last line end", "add(1, 2)", "3"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			values, err := run(t, repl.Config{}, "", test.program)
			if err != nil && !strings.Contains(err.Error(), test.want) || err == nil && !slices.Equal(values, []string{test.want}) {
				t.Errorf("got %q and error %v, want %q", values, err, test.want)
			}
		})
	}
}

func TestUnfinishedInputIsIncomplete(t *testing.T) {
	for program, want := range map[string]bool{"(+ 1": true, "add(1,": true, "add": false, "(+ 1 ,": false} {
		if _, err := run(t, repl.Config{}, "", program); errors.Is(err, source.ErrIncomplete) != want {
			t.Errorf("%s: got %v, want incomplete = %v", program, err, want)
		}
	}
}

// events gives a line for each event of one kind in a run.
func events(t *testing.T, kind observe.Kind, strategy, program string, describe func(*observe.Event) string) []string {
	t.Helper()
	var lines []string
	observer := func(e *observe.Event) {
		if e.Kind == kind {
			lines = append(lines, describe(e))
		}
	}
	if _, err := run(t, repl.Config{Observer: observer}, strategy, program); err != nil {
		t.Fatal(err)
	}
	return lines
}

func valueText(e *observe.Event) string { return e.Value.String() }

func TestReduction(t *testing.T) {
	tests := []struct {
		strategy, program string
		want              []string
	}{
		{"left", "(+ (* 2 3)\n (/ 8 2) (*))", []string{"(+ 6 (/ 8 2) (*))", "(+ 6 4 (*))", "(+ 6 4 1)", "11"}},
		{"right", "add(mul(2,3), /(8,2))", []string{"add(mul(2, 3), 4.0)", "add(6, 4.0)", "10.0"}},
		{"left", "5", nil},
	}
	for _, test := range tests {
		if got := events(t, observe.Reduce, test.strategy, test.program, valueText); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", test.program, got, test.want)
		}
	}
}

func TestLongReductionsAreClipped(t *testing.T) {
	for _, program := range []string{nested("(- ", 400), "(+" + strings.Repeat(" (- 1)", 400) + ")"} {
		first := events(t, observe.Reduce, "", program, valueText)[0]
		if !strings.HasSuffix(first, "…") || !strings.HasPrefix(strings.Replace(program, "(- 1)", "-1", 1), first[:400]) {
			t.Errorf("first step is %q", first)
		}
	}
}

func TestEvaluateAndPrimitiveEvents(t *testing.T) {
	got := events(t, observe.Evaluate, "right", "(+ 1 (- 2))", func(e *observe.Event) string {
		return fmt.Sprint(e.Span.Text(), " ", e.Depth, e.Operand)
	})
	if want := []string{"(+ 1 (- 2)) 0 false", "(- 2) 1 true", "2 2 true", "1 1 true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	got = events(t, observe.Primitive, "", "add(1, div(1, 2))", func(e *observe.Event) string {
		return fmt.Sprintf("%s%v = %v", e.Name, e.Args, e.Value)
	})
	if want := []string{"div[1 2] = 0.5", "add[1 0.5] = 1.5"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOutline(t *testing.T) {
	var flatten func(source.Tree) string
	flatten = func(tree source.Tree) string {
		text := tree.Label
		for _, child := range tree.Children {
			text += "<" + flatten(child) + ">"
		}
		return text
	}
	session := repl.NewSession(repl.Config{}, calculator.Language())
	trees, err := session.Outline(t.Context(), source.NewFile("", "(/ 1 (- 0))\nmul(2, 3)\n(4 ())").Span(), false)
	var got []string
	for _, tree := range trees {
		got = append(got, tree.Span.Text()+" is "+flatten(tree))
	}
	want := []string{"(/ 1 (- 0)) is /<1><-<0>>", "mul(2, 3) is mul<2><3>", "(4 ()) is ()<4><()>"}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestSnapshot(t *testing.T) {
	snapshotter, _ := repl.Ability[repl.Snapshotter](repl.NewSession(repl.Config{}, calculator.Language()))
	var got [][]string
	for _, frame := range snapshotter.Snapshot().Frames {
		names := []string{fmt.Sprint(frame.Parent)}
		for _, binding := range frame.Bindings {
			names = append(names, binding.Name)
		}
		got = append(got, names)
	}
	if want := [][]string{{"0", "+", "-", "*", "/"}, {"1", "add", "sub", "mul", "div", "/"}}; !reflect.DeepEqual(got, want) {
		t.Errorf("parents and names are %q, want %q", got, want)
	}
}

func TestTokens(t *testing.T) {
	const text = "add(−1.5,\nx) 1.2.3 ] ; (note"
	var got []string
	for _, token := range calculator.Language().Tokens(text) {
		got = append(got, string(token.Class)+" "+text[token.Start:token.End])
	}
	want := []string{"operator add", "open (", "number −1.5", "punctuation ,", "name x", "close )",
		"invalid 1.2.3", "invalid ]", "comment ; (note"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// FuzzCalculator checks that any text gives values or a placed error, that the
// order of operands changes no value, and that tokens never overlap.
func FuzzCalculator(f *testing.F) {
	for _, c := range casetest.Load(f, "testdata/*.cases") {
		f.Add(c.Program)
	}
	f.Fuzz(func(t *testing.T, program string) {
		left, err := run(t, repl.Config{}, "left", program)
		if placed, ok := errors.AsType[*source.Error](err); err != nil && (!ok || !placed.Span.Known()) {
			t.Fatalf("an error without a place: %#v", err)
		}
		printing := repl.Config{Observer: func(e *observe.Event) { _ = fmt.Sprint(e.Args, e.Value) }}
		if right, _ := run(t, printing, "right", program); !slices.Equal(left, right) {
			t.Errorf("left gives %q, right gives %q", left, right)
		}
		end := 0
		for _, token := range calculator.Language().Tokens(program) {
			if token.Start < end || token.End <= token.Start || token.End > len(program) {
				t.Fatalf("token %v follows offset %d", token, end)
			}
			end = token.End
		}
	})
}

// TestManual runs each row of the table of errors in the manual.
func TestManual(t *testing.T) {
	manual, err := os.ReadFile("../../docs/calculator.md")
	if err != nil {
		t.Fatal(err)
	}
	rows := regexp.MustCompile("(?m)^\\| `(.+)` \\| `(\\w+Error: .+)` \\|$").FindAllStringSubmatch(string(manual), -1)
	if len(rows) == 0 {
		t.Fatal("the manual has no table of errors")
	}
	for _, row := range rows {
		if _, err := run(t, repl.Config{}, "", row[1]); err == nil || !strings.HasSuffix(err.Error(), row[2]) {
			t.Errorf("%s: got %v, want %s", row[1], err, row[2])
		}
	}
}
