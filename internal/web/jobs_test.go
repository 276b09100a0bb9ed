package web

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/observe"
)

func TestTheMenuHasExamplesForEachLanguage(t *testing.T) {
	for _, language := range connect(t, startServer(t, observe.Limits{})).menu.Languages {
		if len(language.Examples) == 0 || len(language.Axes) == 0 {
			t.Errorf("%s has %d examples and %d axes", language.Name, len(language.Examples), len(language.Axes))
		}
	}
}

func TestTheConsoleGoesOnFromTheProgram(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.do("run", "charme", "(define (pick a b) a)")
	c.start("enter", "", "(pick 1")
	wantText(t, c.until(reading).text(echo), "Charme> (pick 1\n")
	wantText(t, c.enter("2)").text(printed), "1\n")

	wantText(t, c.enter("(pick 3 (car 0))").text(failure), "car")
	c.send(request{Type: "choose", Language: "charme", Strategy: "need"})
	c.until(idle)
	wantText(t, c.enter("(pick 3 (car 0))").text(printed), "3\n")
	wantText(t, c.enter(":env").text(printed), "pick = procedure (a b)")
	wantText(t, c.enter(":trace (pick 1 2)").text(printed), "thunk 1 forced")
	wantText(t, c.enter(":quit").text(failure), "close the tab")
	if help := c.enter(":help").text(printed); !strings.Contains(help, ":trace") || regexp.MustCompile(":(quit|load|save|edit)").MatchString(help) {
		t.Errorf(":help lists what does not work here, or nothing:\n%s", help)
	}

	wantText(t, c.do("run", "charme", "pick").text(failure), "pick")
}

func TestExceptionsAreChecked(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	const text = "(define (first a b) a)\n(first 7 (car 0))"
	c.send(request{Type: "run", Language: "charme", Strategy: "value+2:10=need", Text: text})
	wantText(t, c.until(idle).text(printed), "7\n")
	c.send(request{Type: "run", Language: "charme", Strategy: "value+2:11=need", Text: text})
	wantText(t, c.until(idle).text(failure), "2:10=need")
}

func TestAdviceSuitsThePage(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	compared := last(t, c.do("compare", "scheme", "(define (f x) (set! x 1)) (define y 0) (f y) y"), func(m message) *comparison { return m.Comparison })
	wantText(t, strings.Join(compared.Notes, "\n"), "try the strategies ")
	c.send(request{Type: "reduce", Language: "scheme", Strategy: "1:1=right", Text: "(+ 1 2)"})
	wantText(t, last(t, c.until(idle), func(m message) *reduction { return m.Reduction }).Problem, "takes no exceptions")
}

func TestAProgramReadsFromTheConsole(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.start("run", "logo", "print [Who?]\nprint sentence [Hello] readlist")
	wantText(t, c.until(reading).text(printed), "Who?\n")
	c.send(request{Type: "stop"})
	wantText(t, c.until(idle).text(notice), "Stopped.")

	c.start("run", "logo", "print sentence [Hello] readlist")
	wantText(t, c.enter("Ada").text(printed), "Hello Ada\n")
}

func TestAnErrorHasItsPlace(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	got := last(t, c.do("run", "logo", "#lang scheme\n(list \"é😀\" oops)"), func(m message) *output { return m.Output })
	want := place{Revision: 7, Line: 2, Column: 12, EndLine: 2, EndColumn: 16, Excerpt: `(list "é😀" oops)`}
	if got.Place == nil || *got.Place != want {
		t.Errorf("%s is at %+v, want %+v", got.Text, got.Place, want)
	}
}

func TestTokensCountAsJavaScriptDoes(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.start("tokens", "scheme", `"😀" 1`)
	if got, want := c.next().Tokens.Tokens, []token{{0, 4, "string"}, {5, 6, "number"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOnlyNewStrokesAreSent(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	drawn := func(m message) *drawingUpdate { return m.Drawing }
	c.do("run", "logo", "to side\nfd 10\nend\nside")
	update := last(t, c.enter("rt 90 side"), drawn)
	if update.Keep != 1 || !slices.Equal(update.Marks, []float32{0, 10, 10, 10, 0, 0}) || update.Places[0].Line != 2 {
		t.Errorf("got %+v", update)
	}
	if update := last(t, c.enter("cs"), drawn); update.Keep != 0 || len(update.Marks) != 0 {
		t.Errorf("after clearing, got %+v", update)
	}
}

func TestJobsApartLeaveTheConsoleAlone(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.do("run", "charme", "(define x 1)")
	for _, job := range []string{"record", "trace", "compare", "reduce"} {
		c.do(job, "charme", "(define x 2)")
	}
	wantText(t, c.enter("x").text(printed), "1\n")
}
