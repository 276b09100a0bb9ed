package outline

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/source"
)

func TestTokensHaveTheirPlaces(t *testing.T) {
	var got strings.Builder
	WriteTokens(&got, source.NewFile("", "é \"a\nb\" c"), []source.Token{
		{Class: source.Name, End: 2}, {Class: source.String, Start: 3, End: 8}, {Class: source.Name, Start: 9, End: 10},
	})
	if want := "1:1      name         é\n1:3      string       \"a b\"\n2:4      name         c\n"; got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}

func TestTheDeepestTree(t *testing.T) {
	tree := source.Tree{Label: "leaf"}
	for range source.MaxNesting {
		tree = source.Tree{Label: "list", Children: []source.Tree{tree, {Label: "x"}}}
	}
	var text strings.Builder
	WriteTree(&text, tree)
	for line := range strings.Lines(text.String()) {
		if figure.Columns(line) > 80 {
			t.Fatalf("%q is too wide", line)
		}
	}
	drawing, whole := Draw("", []source.Tree{tree})
	if err := figuretest.Check(drawing); err != nil || whole {
		t.Errorf("error %v, whole %v", err, whole)
	}
}
