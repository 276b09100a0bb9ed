package outline

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

func listingTo(out *strings.Builder) Listing {
	return Listing{Out: out, Meter: observe.NewMeter(observe.Limits{}, nil)}
}

func TestALongTextIsSplitBetweenForms(t *testing.T) {
	const form, count = "a                   long form\n", 2000
	file := source.NewFile("", strings.Repeat(form, count))
	trees := make([]source.Tree, count)
	for i := range trees {
		trees[i].Span = source.Span{File: file, Start: int32(i * len(form))}
	}
	var got strings.Builder
	pieces := 0
	listingTo(&got).Tokens(file.Text(), func(piece string) (tokens []source.Token) {
		pieces++
		for at := 0; at < len(piece); at += len(form) {
			tokens = append(tokens, source.Token{Class: source.Name, Start: at, End: at + 1})
		}
		return tokens
	}, trees)
	if text := got.String(); pieces < 2 || strings.Count(text, ":1 ") != count || !strings.HasSuffix(text, "\n2000:1   name         a\n") {
		t.Errorf("%d pieces gave a listing that ends %q", pieces, text[len(text)-50:])
	}
}

func TestTokensHaveTheirPlaces(t *testing.T) {
	var got strings.Builder
	listingTo(&got).Tokens("é \"a\nb\" c", func(string) []source.Token {
		return []source.Token{{Class: source.Name, End: 2}, {Class: source.String, Start: 3, End: 8}, {Class: source.Name, Start: 9, End: 10}}
	}, nil)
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
	listingTo(&text).Tree(tree)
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
