package charme_test

import (
	"fmt"
	"math/rand/v2"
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

// randomStrategy gives a word for each axis but the evaluator. Most are defaults, so that programs run.
func randomStrategy(random *rand.Rand, axes []repl.Axis) (words []string) {
	for _, axis := range axes {
		word := axis.Words[0]
		if axis.Name == "evaluator" {
			word = "direct"
		} else if axis.Name == "operands" || random.IntN(3) == 0 {
			word = axis.Words[random.IntN(len(axis.Words))]
		}
		words = append(words, word)
	}
	return words
}

// checkMixtures holds a program to what makes a mixed run an experiment: with no sites it is a, and
// with all of them it is b.
func checkMixtures(t *testing.T, program string, random *rand.Rand) (compared int) {
	language := charme.Scheme(charme.Options{})
	limits := observe.Limits{MaxSteps: 20_000, Timeout: 2 * time.Second}
	sites, err := repl.NewSession(repl.Config{Limits: limits, Sandbox: true}, language).Sites(t.Context(), source.NewFile("program", program).Span())
	if err != nil {
		return 0
	}
	a, b := randomStrategy(random, language.Axes), randomStrategy(random, language.Axes)
	var none, some, all []string
	for i, axis := range language.Axes {
		if a[i] == b[i] {
			continue
		}
		none = append(none, "9999:1="+b[i])
		for _, site := range sites {
			if line, column := site.Span.Position(); site.Axis == axis.Name {
				all = append(all, fmt.Sprintf("%d:%d=%s", line, column, b[i]))
			}
		}
	}
	for _, exception := range all {
		if random.IntN(2) == 0 {
			some = append(some, exception)
		}
	}
	join := func(parts ...[]string) string { return strings.Join(slices.Concat(parts...), "+") }
	transcript(t, join(a, some), program, limits, printEverything) // which must not panic
	for _, pair := range [][2]string{{join(a), join(a, none)}, {join(b), join(a, none, all)}} {
		want, ended := transcript(t, pair[0], program, limits, nil)
		got, alsoEnded := transcript(t, pair[1], program, limits, nil)
		if !ended || !alsoEnded {
			continue
		}
		if compared++; got != want {
			t.Errorf("%s\nunder %s:\n%s\nunder %s:\n%s", program, pair[0], want, source.Clip(pair[1], 150), got)
		}
	}
	return compared
}

func TestMixedRunsOfGeneratedPrograms(t *testing.T) {
	t.Parallel()
	compared := 0
	for seed := range *programCount {
		compared += checkMixtures(t, generateProgram(seed, false), rand.New(rand.NewPCG(seed, 1)))
	}
	if compared < int(*programCount) {
		t.Errorf("only %d pairs of runs ended", compared)
	}
}

func TestMixedRunsOfTheCases(t *testing.T) {
	t.Parallel()
	unrepeatable := regexp.MustCompile(`time|jiff|second|clock|expt`) // or slow
	cases, random, compared := casetest.Load(t, "testdata/*.cases"), rand.New(rand.NewPCG(1, 2)), 0
	for range 3 * *programCount {
		if c := cases[random.IntN(len(cases))]; !unrepeatable.MatchString(c.Args + c.Program) {
			compared += checkMixtures(t, c.Program, random)
		}
	}
	if compared < int(*programCount) {
		t.Errorf("only %d pairs of runs ended", compared)
	}
}
