package logo_test

import (
	"strings"
	"testing"

	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

func drawn(t *testing.T, dialect, program string) string {
	t.Helper()
	session := repl.NewSession(repl.Config{}, logo.Language(logo.Options{Dialect: dialect}))
	if err := session.Run(t.Context(), source.NewFile("program", program).Span(), nil); err != nil {
		t.Fatal(source.Report(err))
	}
	var picture strings.Builder
	if err := svg.Write(&picture, session.Host().Turtle, svg.Options{}); err != nil {
		t.Fatal(err)
	}
	return picture.String()
}

// TestDialectsDraw holds each program to one in plain logo that spells its habits out.
func TestDialectsDraw(t *testing.T) {
	for _, c := range []struct{ dialect, program, plain string }{
		{"ucblogo", `right 45 label "a`, `setbg 0 setpc 7 label "a`},
		{"ucblogo", `forward 600`, `setbg 0 setpc 7 wrap forward 600`},
		{"mswlogo", `setpc [51 0 0] forward 9`, `setpc [20 0 0] forward 9`},
		{"fmslogo", `forward 1 right 90 setlabelfont [[Arial] -10] label "a`, `forward 1 penup back 9 setlabelheight 10 label "a`},
		{"jslogo", `right 90 (label "a [b])`, `setlabelheight 14 label [a b]`},
		{"jslogo", `setpc [99 0 200] forward 9 setpc 10 forward 9 setpc 99 forward 9`, `setpc "magenta forward 9 setpc "green forward 9 forward 9`},
		{"jslogo", `forward 9 setbg 4 penup arc 90 9`, `penup forward 9 pendown setbg 4 arc 90 9`},
		{"jslogo", `penup filled 4 [forward 9 arc 360 9]`, ``},
	} {
		got := drawn(t, c.dialect, c.program)
		if c.plain == "" {
			if !strings.Contains(got, `fill="#ff0000"`) || strings.Contains(got, `stroke="#000000"`) {
				t.Errorf("%s is not a disc with no outline:\n%s", c.program, got)
			}
		} else if want := drawn(t, "", c.plain); got != want {
			t.Errorf("%s in %s draws\n%s\nand not\n%s", c.program, c.dialect, got, want)
		}
	}
}

func TestOnlyFMSLogoHasAFieldOfItsOwn(t *testing.T) {
	for dialect, want := range map[string]string{"fmslogo": "150", "ucblogo": "-50"} {
		b := newBenchIn(t, dialect, repl.Config{}, "")
		if err := b.Host().Turtle.SetField(200, 200); err != nil {
			t.Fatal(err)
		}
		expect(t, b.run("forward 150 print ycor"), want)
	}
}

func TestADialectLeavesAUsedTurtleAlone(t *testing.T) {
	b := newBench(t, repl.Config{}, "")
	output, errs := b.enter("forward 9\n#lang ucblogo\nshow list background turtlemode\n:reset\nshow list background turtlemode\n")
	expect(t, output+errs, "[7 window]\n[0 wrap]")
}

func TestADialectHoldsBeforeItsFirstInstruction(t *testing.T) {
	b := newBenchIn(t, "ucblogo", repl.Config{}, "")
	if _, ok := repl.Ability[repl.Documenter](b.Session); !ok || b.Host().Turtle.Edge() != turtle.Wrap {
		t.Error("the turtle is not ready when the interpreter has started")
	}
}

func TestAnUnknownDialectRunsNothing(t *testing.T) {
	session := repl.NewSession(repl.Config{}, logo.Language(logo.Options{Dialect: "xlogo"}))
	err := session.Run(t.Context(), source.NewFile("program", "forward 9").Span(), nil)
	if err == nil || !strings.Contains(err.Error(), "xlogo") || !session.Host().Turtle.Empty() {
		t.Errorf("got %v", err)
	}
}
