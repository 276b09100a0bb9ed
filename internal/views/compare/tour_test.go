package compare_test

import (
	"flag"
	"os"
	"regexp"
	"testing"

	"example.com/workbench/internal/views/compare"
)

var update = flag.Bool("update", false, "rewrite the output shown in the tour")

func TestTourShowsRealOutput(t *testing.T) {
	const path = "../../../docs/strategies.md"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	stop := regexp.MustCompile("(```scheme\n([^`]*)```\n\n```console\n\\$ workbench compare --strategies (\\S+) (\\S+)\n)[^`]*")
	timeRow := regexp.MustCompile(`(?m)^time  .*\n`)
	stops := 0
	current := stop.ReplaceAllStringFunc(string(page), func(text string) string {
		stops++
		parts := stop.FindStringSubmatch(text)
		comparison := mustCompare(t, request(t, parts[4], parts[3], parts[2]))
		return parts[1] + timeRow.ReplaceAllString(withoutTimes(comparison).Text(), "")
	})
	switch {
	case stops < 5:
		t.Fatalf("found only %d examples", stops)
	case *update:
		if err := os.WriteFile(path, []byte(current), 0o666); err != nil {
			t.Fatal(err)
		}
	case current != string(page):
		t.Errorf("%s is out of date: run go test ./internal/views/compare -update", path)
	}
}

// withoutTimes makes the layout the same in every run.
func withoutTimes(comparison *compare.Comparison) *compare.Comparison {
	for i := range comparison.Runs {
		comparison.Runs[i].Time = 0
	}
	return comparison
}
