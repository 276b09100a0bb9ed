package charme_test

import (
	"errors"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

var programCount = flag.Uint64("programs", 30, "how many programs each property test generates")

// argumentsInMessage matches the one thing that evaluators may show differently: a delayed constant
// is "…" to one, while the other makes no thunk for it.
var argumentsInMessage = regexp.MustCompile(`given \d+: \(.*?\)`)

// transcript runs a program in a sandbox, and gives its output followed by its error, if any.
// ended is false if it met a limit.
func transcript(t *testing.T, strategy, program string, limits observe.Limits, observer observe.Observer) (text string, ended bool) {
	t.Helper()
	var out strings.Builder
	config := repl.Config{Stdout: &out, Limits: limits, Sandbox: true, Seed: new(uint64(1)), Observer: observer}
	session := repl.NewSession(config, charme.Scheme(charme.Options{}))
	defer session.Close()
	if err := session.SetStrategy(t.Context(), strategy); err != nil {
		t.Fatal(err)
	}
	err := session.Run(t.Context(), source.NewFile("program", program).Span(), session.Show)
	if internal, ok := errors.AsType[*repl.InternalError](err); ok {
		t.Fatalf("under %s: panic: %v\n%s\nin:\n%s", strategy, internal.Panic, internal.Stack, program)
	}
	if _, limited := errors.AsType[*observe.LimitError](err); limited {
		return "", false
	}
	if err != nil {
		out.WriteString(err.Error())
	}
	// Elsewhere backtraces may differ, in the calls that the library replaces and that are loops.
	if placed, ok := errors.AsType[*source.Error](err); ok && strings.HasPrefix(program, smallProceduresPrelude) {
		fmt.Fprint(&out, placed.Backtrace)
	}
	return argumentsInMessage.ReplaceAllString(out.String(), ""), true
}

// checkAgreement runs generated programs under each group of strategies.
func checkAgreement(t *testing.T, pure bool, groups ...[]string) {
	t.Parallel()
	var compared, skipped int
	for seed := range *programCount {
		program := generateProgram(seed, pure)
		for _, group := range groups {
			limits := observe.Limits{MaxSteps: 100_000}
			want, ended := transcript(t, group[0], program, limits, nil)
			for _, strategy := range group[1:] {
				got, alsoEnded := transcript(t, strategy, program, limits, nil)
				if !ended || !alsoEnded {
					skipped++
				} else if compared++; got != want {
					t.Fatalf("program %d:\n%s\nunder %s:\n%s\nunder %s:\n%s", seed, program, group[0], want, strategy, got)
				}
			}
		}
	}
	if skipped > compared/4 {
		t.Errorf("only %d pairs of runs ended, and %d did not", compared, skipped)
	}
}

func TestEvaluatorsAgree(t *testing.T) {
	var groups [][]string
	for _, passing := range []string{"value", "need", "name"} {
		for _, order := range []string{"left", "right"} {
			groups = append(groups, []string{passing + "+" + order + "+direct", passing + "+" + order + "+analyze"})
		}
	}
	checkAgreement(t, false, groups...)
}

// TestInliningKeepsOrderAndBacktraces relies on direct, which makes every call.
func TestInliningKeepsOrderAndBacktraces(t *testing.T) {
	t.Parallel()
	for seed := range 8 * *programCount {
		program := generateSmallProcedures(seed)
		want, _ := transcript(t, "direct", program, observe.Limits{}, nil)
		if got, _ := transcript(t, "analyze", program, observe.Limits{}, nil); got != want {
			t.Fatalf("program %d:\n%s\nunder direct:\n%s\nunder analyze:\n%s", seed, program, want, got)
		}
	}
}

func TestStrategiesAgreeOnPurePrograms(t *testing.T) {
	checkAgreement(t, true, []string{"value+direct", "need+direct", "name+direct", "need", "name", "right", "sequential", "ondemand"})
}

// printEverything is an observer that uses all that events carry.
func printEverything(event *observe.Event) {
	for _, arg := range append(event.Args, event.Value) {
		if arg != nil {
			_ = arg.String()
		}
	}
}

func TestObservingChangesNothing(t *testing.T) {
	t.Parallel()
	for seed := range *programCount / 3 {
		program, limits := generateProgram(seed, false), observe.Limits{MaxSteps: 20_000}
		for _, strategy := range []string{"direct", "need+dynamic", "name+right+ondemand"} {
			want, _ := transcript(t, strategy, program, limits, nil)
			if got, _ := transcript(t, strategy, program, limits, printEverything); got != want {
				t.Fatalf("program %d:\n%s\nunder %s:\n%s\nobserved:\n%s", seed, program, strategy, want, got)
			}
		}
	}
}

// FuzzEvaluators looks for any text that makes an evaluator panic or outrun its limits.
func FuzzEvaluators(f *testing.F) {
	for i, c := range casetest.Load(f, "testdata/strategies*.cases") {
		f.Add(c.Program, uint16(i*641))
	}
	for seed := range uint64(6) {
		f.Add(generateProgram(seed, false), uint16(seed))
	}
	axes := charme.Scheme(charme.Options{}).Axes
	f.Fuzz(func(t *testing.T, program string, choices uint16) {
		var words []string
		for _, axis := range axes {
			if axis.Name == "evaluator" {
				continue
			}
			count := uint16(len(axis.Words))
			words, choices = append(words, axis.Words[choices%count]), choices/count
		}
		limits := observe.Limits{MaxSteps: 5000, MaxDepth: 500, Timeout: time.Second}
		transcript(t, strings.Join(words, "+"), program, limits, printEverything)
		passing := []string{"value", "need", "name"}[slices.Index(axes[0].Words, words[0])%3]
		transcript(t, passing+"+"+words[2]+"+analyze", program, limits, nil)
	})
}
