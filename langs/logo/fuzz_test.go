package logo_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func addSeeds(f *testing.F) {
	for _, c := range casetest.Load(f, "testdata/*.cases") {
		f.Add(c.Program)
	}
}

// FuzzReader checks that any text can be coloured, prompted for and outlined.
func FuzzReader(f *testing.F) {
	addSeeds(f)
	language := logo.Language(logo.Options{})
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, token := range language.Tokens(text) {
			if token.Start < end || token.End <= token.Start || token.End > len(text) {
				t.Fatalf("token %+v after offset %d", token, end)
			}
			end = token.End
		}
		language.Continuation(text)
		program := source.NewFile("program", strings.ToValidUTF8(text, "?"))
		_, err := newBench(t, repl.Config{}, "").Outline(t.Context(), program.Span(), false)
		if err != nil && !strings.HasPrefix(source.Report(err), "program:") {
			t.Fatalf("an error without a place: %#v", err)
		}
	})
}

// FuzzEvaluator checks that no program breaks the machine, or leaves it unfit for the next one, and
// that the short cuts of a run that nobody watches change nothing.
func FuzzEvaluator(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, program string) {
		limits := observe.Limits{MaxSteps: 3000, MaxDepth: 200, MaxMemory: 512 << 20, Timeout: 200 * time.Millisecond}
		strategy := []string{"dynamic", "lexical", "dynamic", "dynamic+2:1=lexical"}[len(program)%4]
		dialect := []string{"", "fmslogo", "jslogo"}[len(program)%3]
		var outcomes []string
		for _, observer := range []observe.Observer{nil, func(*observe.Event) {}} {
			b := newBenchIn(t, dialect, repl.Config{Sandbox: true, KeepFrames: true, Limits: limits, Observer: observer}, strategy)
			output, err := b.try(strings.ToValidUTF8(program, "?"))
			snapshotter, _ := repl.Ability[repl.Snapshotter](b.Session)
			if snapshot := snapshotter.Snapshot(); snapshot.Current != 1 {
				t.Errorf("frame %d is still current", snapshot.Current)
			}
			if _, limited := errors.AsType[*observe.LimitError](err); limited || strings.Contains(strings.ToLower(program), "time") {
				return
			}
			outcomes = append(outcomes, fmt.Sprint(output, err != nil))
		}
		expect(t, outcomes[0], outcomes[1])
	})
}
