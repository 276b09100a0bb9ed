package logo_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/workbench/env"
	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const hideAndPeek = `make "x "global
to peek
output :x
end
to hide :x
output peek
end
print hide 1 + 2`

func describeEvent(e *observe.Event) string {
	switch e.Kind {
	case observe.Call:
		return fmt.Sprintf("call %s %v depth %d tail %v\n", e.Name, e.Args, e.Depth, e.Tail)
	case observe.Return:
		return fmt.Sprintf("return %s %v depth %d\n", e.Name, e.Value, e.Depth)
	case observe.Primitive:
		return fmt.Sprintf("primitive %s %v %v\n", e.Name, e.Args, e.Value)
	case observe.Lookup, observe.Assign:
		return fmt.Sprintf("%s is %v in %q at %s\n", e.Name, e.Value, e.Owner, e.Span.Text())
	}
	if e.Operand {
		return "operand " + e.Span.Text() + "\n"
	}
	return ""
}

func TestEvents(t *testing.T) {
	for strategy, found := range map[string][2]string{"dynamic": {"3", "hide"}, "lexical": {"global", ""}} {
		var events strings.Builder
		newBench(t, repl.Config{Observer: func(e *observe.Event) { events.WriteString(describeEvent(e)) }}, strategy).run(hideAndPeek)
		expect(t, events.String(), fmt.Sprintf(`operand "x
operand "global
x is global in "" at make "x "global
primitive make [x global] <nil>
operand hide 1 + 2
operand 1 + 2
operand 1
operand 2
primitive + [1 2] 3
call hide [3] depth 1 tail false
operand peek
call peek [] depth 1 tail true
operand :x
x is %[1]s in %[2]q at :x
return peek %[1]s depth 1
primitive print [%[1]s] <nil>`, found[0], found[1]))
	}
}

// TestWatchingChangesNothing runs every case with and without an observer, which makes the
// machine take its general paths.
func TestWatchingChangesNothing(t *testing.T) {
	for _, c := range casetest.Load(t, "testdata/*.cases") {
		if strings.Contains(c.Args, "--timeout") {
			continue // only a clock can end it
		}
		for _, strategy := range []string{"dynamic", "lexical"} {
			config := repl.Config{Sandbox: true, KeepFrames: true, Limits: observe.Limits{MaxSteps: 5000, MaxDepth: 100}}
			want, wantErr := newBench(t, config, strategy).try(c.Program)
			var evaluations int64
			config.Observer = func(e *observe.Event) {
				if e.Kind == observe.Evaluate {
					evaluations++
				}
			}
			watched := newBench(t, config, strategy)
			got, err := watched.try(c.Program)
			if steps := watched.Host().Meter.Steps(); steps != evaluations {
				t.Errorf("%s, %s: %d steps, but %d evaluations", c.Name, strategy, steps, evaluations)
			}
			if _, limited := errors.AsType[*observe.LimitError](err); !limited && (got != want || fmt.Sprint(err) != fmt.Sprint(wantErr)) {
				t.Errorf("%s, %s: watched it gives %q, %v; unwatched %q, %v", c.Name, strategy, got, err, want, wantErr)
			}
		}
	}
}

func describeFrames(s env.Snapshot) string {
	var out strings.Builder
	for i, frame := range s.Frames {
		fmt.Fprintf(&out, "%d %s<%d", i+1, frame.Owner, frame.Parent)
		for _, binding := range frame.Bindings {
			fmt.Fprintf(&out, " %s=%s", binding.Name, binding.Value.Text)
		}
		if frame.Dead {
			out.WriteString(" dead")
		}
		out.WriteString("; ")
	}
	return out.String() + fmt.Sprint("in ", s.Current)
}

// snapshotAtPrint runs a program, and describes its frames at the last print.
func snapshotAtPrint(t *testing.T, keep bool, strategy, program string) (snapshot env.Snapshot) {
	var b bench
	b = newBench(t, repl.Config{KeepFrames: keep, Observer: func(e *observe.Event) {
		if e.Kind == observe.Primitive && e.Name == "print" {
			snapshotter, _ := repl.Ability[repl.Snapshotter](b.Session)
			snapshot = snapshotter.Snapshot()
		}
	}}, strategy)
	b.run(program)
	return snapshot
}

func TestSnapshotFrames(t *testing.T) {
	const program = `make "x 1
to spin :n
if :n > 0 [spin :n - 1 stop]
foreach [a] [for [i 7 7] [print :i]]
end
to outer :x
local "y
make "x 3
spin 2
ignore 0
end
outer 2`
	expect(t, describeFrames(snapshotAtPrint(t, false, "dynamic", program)),
		"1 <0 x=1; 2 outer<1 x=3 y=(no value); 3 spin<2 n=0; 4 for<3 i=7; in 4")
	expect(t, describeFrames(snapshotAtPrint(t, false, "lexical", program)),
		"1 <0 x=1; 2 outer<1 x=3 y=(no value); 3 spin<1 n=0; 4 for<3 i=7; in 4")
	expect(t, describeFrames(snapshotAtPrint(t, true, "dynamic", program)),
		"1 <0 x=1; 2 outer<1 x=3 y=(no value); 3 spin<2 n=2 dead; 4 spin<2 n=1 dead; 5 spin<2 n=0; 6 for<5 i=7; in 6")
}

func TestSnapshotObjects(t *testing.T) {
	s := snapshotAtPrint(t, false, "", "to f :a [:b 2]\nop :a\nend\nmake \"l [1 2] make \"m bf :l .setbf :m :l print 0")
	l, m := s.Frames[0].Bindings[0].Value.Object, s.Frames[0].Bindings[1].Value.Object
	if s.Objects[l-1].Items[1].Object != m || s.Objects[m-1].Items[1].Object != l {
		t.Errorf("the ring is not shown as one: %+v", s.Objects)
	}
	expect(t, s.Procedures[0].Value.Text+"\n"+s.Objects[s.Procedures[0].Value.Object-1].Text, "to f :a [:b 2]\nop :a")

	deep := snapshotAtPrint(t, false, "", "to d :n\nifelse :n = 0 [print 0] [d :n - 1]\nignore 0\nend\nmake \"l iseq 1 999 d 999")
	if !deep.Truncated || len(deep.Frames) != env.MaxSnapshotItems || len(deep.Objects) != env.MaxSnapshotItems {
		t.Errorf("%d frames and %d objects", len(deep.Frames), len(deep.Objects))
	}
}

func describeTree(tree source.Tree) string {
	if tree.Children == nil {
		return tree.Label
	}
	text := "(" + tree.Label
	for _, child := range tree.Children {
		text += " " + describeTree(child)
	}
	return text + ")"
}

func TestOutline(t *testing.T) {
	program := source.NewFile("program", "to a :n\nrepeat 2 [later :n 1 + 2 * -:n]\nend\nto later :x :y\nend\na 1 show [a b]")
	trees, err := newBench(t, repl.Config{}, "").Outline(t.Context(), program.Span(), false)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, describeTree(source.Tree{Children: trees}),
		"( (to a :n (repeat 2 ([ ] (later :n (+ 1 (* 2 (- :n))))))) to later :x :y (line (a 1) (show [a b])))")
}
