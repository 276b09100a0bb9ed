package diagram

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/figure/figuretest"
)

// A generator makes snapshots in which anything may point to anything.
type generator struct {
	*rand.Rand
	frames, objects int
}

func (g generator) word() string {
	words := []string{"x", "42", "()", "make-account", "<b>&\"", "日本語のなまえ", "a\x00b\n", strings.Repeat("long ", 40), strings.Repeat("w", 90)}
	return words[g.IntN(len(words))]
}

func (g generator) refs(count int) []env.Ref {
	refs := make([]env.Ref, count)
	for i := range refs {
		if refs[i].Text = g.word(); g.IntN(3) > 0 {
			refs[i].Object = g.IntN(g.objects + 1)
		}
	}
	return refs
}

func (g generator) bindings() (bindings []env.Binding) {
	for _, ref := range g.refs(g.IntN(5)) {
		binding := env.Binding{Name: g.word(), Value: ref}
		if g.IntN(8) == 0 {
			binding.Place = &env.Place{Text: g.word(), Object: g.IntN(g.objects + 1), Index: g.IntN(3)}
		}
		bindings = append(bindings, binding)
	}
	return bindings
}

func (g generator) object() env.Object {
	switch frame := g.IntN(g.frames + 1); g.IntN(8) {
	case 0:
		return env.Object{Kind: env.Procedure, Name: g.word(), Parameters: []string{g.word()}, Text: g.word(), Frame: frame}
	case 1:
		return env.Object{Kind: env.Thunk, Text: g.word(), Frame: frame}
	case 2:
		return env.Object{Kind: env.Thunk, Text: g.word(), Items: g.refs(1)}
	case 4:
		return env.Object{Kind: env.Promise, Items: g.refs(g.IntN(2))}
	case 3:
		return env.Object{Kind: env.Vector, Items: g.refs(g.IntN(16))}
	}
	return env.Object{Kind: env.Pair, Items: g.refs(2)}
}

func randomMoment(seed uint64, frames, objects int) Moment {
	g := generator{rand.New(rand.NewPCG(seed, 0)), frames, objects}
	moment := Moment{Caption: g.word(), Snapshot: env.Snapshot{Procedures: g.bindings(), Current: 1 + g.IntN(frames), Truncated: g.IntN(2) == 0}}
	moment.Frames = []env.FrameView{{Bindings: g.bindings()}}
	for id := 2; id <= frames; id++ {
		moment.Frames = append(moment.Frames, env.FrameView{Owner: g.word(), Parent: 1 + g.IntN(id-1), Bindings: g.bindings(), Dead: g.IntN(4) == 0})
	}
	for range objects {
		moment.Objects = append(moment.Objects, g.object())
	}
	return moment
}

func TestNothingOverlaps(t *testing.T) {
	for seed := range uint64(60) {
		moment := randomMoment(seed, 1+int(seed%7), int(seed%25))
		drawing := Draw(moment)
		if err := figuretest.Check(drawing); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if err := checkArrows(drawing); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestTheLargestSnapshotFits(t *testing.T) {
	if err := figuretest.Check(Draw(randomMoment(1, env.MaxSnapshotItems, env.MaxSnapshotItems))); err != nil {
		t.Fatal(err)
	}
}

// checkArrows wants every arrow to end on the edge of a box, and to turn only at right angles.
func checkArrows(drawing *figure.Figure) error {
	for _, line := range drawing.Lines {
		if !line.Arrow {
			continue
		}
		for i, to := range line.Points[1:] {
			if from := line.Points[i]; from.X != to.X && from.Y != to.Y {
				return fmt.Errorf("arrow %v slants", line.Points)
			}
		}
		tip, lands := line.Points[len(line.Points)-1], false
		for _, box := range drawing.Boxes {
			lands = lands || distanceTo(tip, box.Rect) == 0 && distanceTo(tip, box.Grow(-1)) > 0
		}
		if !lands {
			return fmt.Errorf("arrow %v ends nowhere", line.Points)
		}
	}
	return nil
}

func BenchmarkDrawLargest(b *testing.B) {
	moment := randomMoment(1, env.MaxSnapshotItems, env.MaxSnapshotItems)
	for b.Loop() {
		Draw(moment)
	}
}
