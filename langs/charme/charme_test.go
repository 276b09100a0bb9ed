package charme_test

import (
	"strings"
	"testing"

	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/repl"
)

func family() []*repl.Language {
	return []*repl.Language{charme.Scheme(charme.Options{}), charme.Charme(charme.Options{}), charme.Lazy(charme.Options{})}
}

func TestCases(t *testing.T) {
	for evaluator, other := range map[string]string{"analyze": "direct", "direct": "analyze"} {
		t.Run(evaluator, func(t *testing.T) {
			t.Parallel()
			for _, c := range casetest.Load(t, "testdata/*.cases") {
				if strings.Contains(c.Args, other) {
					continue
				}
				t.Run(c.Name, func(t *testing.T) {
					t.Parallel()
					c.Check(t, evaluator, family()...)
				})
			}
		})
	}
}
