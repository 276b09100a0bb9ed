package figure_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/figure/figuretest"
)

func randomTree(random *rand.Rand, size int) *figure.Node {
	nodes := make([]*figure.Node, size)
	for i := range nodes {
		nodes[i] = &figure.Node{}
		for range 1 + random.IntN(3) {
			nodes[i].Labels = append(nodes[i].Labels, figure.Label{Text: strings.Repeat("x", 1+random.IntN(30))})
		}
		if i > 0 {
			parent := nodes[random.IntN(i)]
			parent.Children = append(parent.Children, nodes[i])
		}
	}
	return nodes[0]
}

func TestForestsAreTidy(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		var f figure.Figure
		f.DrawForest([]*figure.Node{randomTree(random, 1+random.IntN(40)), randomTree(random, 2), randomTree(random, 4)})
		f.Footnote("a note")
		if err := figuretest.Check(&f); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const text = "</text><script>\"&\x00\xff"
	f := figure.Figure{Title: text}
	f.Text(figure.Point{}, text, figure.Font{})
	if err := figuretest.Check(&f); err != nil || strings.Contains(f.SVG(), "<script") {
		t.Errorf("error %v in %s", err, f.SVG())
	}
}

func TestMeasuring(t *testing.T) {
	var font figure.Font
	if got := figure.Columns("ae\u0301日本"); got != 6 {
		t.Errorf("got %d columns, want 6", got)
	}
	if got := font.Fit("abcdef", font.Width("abcd")); got != "abc…" {
		t.Errorf("fitted to %q", got)
	}
	if got, want := figure.Wrap("a bb ccccccc d", 4), []string{"a bb", "ccccccc", "d"}; !slices.Equal(got, want) {
		t.Errorf("wrapped to %q, want %q", got, want)
	}
}

func TestCheckFindsEachFault(t *testing.T) {
	box, middle := figure.Rect{W: 40, H: 40}, figure.Point{X: 20, Y: 20}
	for name, spoil := range map[string]func(*figure.Figure){
		"box on box":   func(f *figure.Figure) { f.Box(figure.Rect{X: 30, W: 40, H: 40}, figure.Style{}) },
		"text on edge": func(f *figure.Figure) { f.Text(figure.Point{X: 35, Y: 20}, "long", figure.Font{}) },
		"text on text": func(f *figure.Figure) { f.Text(middle, "b", figure.Font{}) },
		"line in box":  func(f *figure.Figure) { f.Line(figure.Style{}, figure.Point{X: -5, Y: 5}, figure.Point{X: 50, Y: 5}) },
		"line on text": func(f *figure.Figure) { f.Line(figure.Style{}, figure.Point{X: 5, Y: 20}, figure.Point{X: 50, Y: 20}) },
	} {
		var f figure.Figure
		f.Box(box, figure.Style{})
		f.Text(middle, "a", figure.Font{})
		if spoil(&f); figuretest.Check(&f) == nil {
			t.Errorf("%s was not found", name)
		}
	}
}
