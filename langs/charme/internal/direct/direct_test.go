package direct_test

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func start(t testing.TB, strategy string, config repl.Config) *repl.Session {
	t.Helper()
	session := repl.NewSession(config, charme.Scheme(charme.Options{}))
	if err := session.SetStrategy(t.Context(), "direct+"+strategy); err != nil {
		t.Fatal(err)
	}
	return session
}

func run(t testing.TB, session *repl.Session, program string) error {
	return session.Run(t.Context(), source.NewFile("program", program).Span(), nil)
}

func mustRun(t testing.TB, session *repl.Session, program string) {
	t.Helper()
	if err := run(t, session, program); err != nil {
		t.Fatal(err)
	}
}

// eventsOf gives a line for each of the program's own events of some kinds.
func eventsOf(t *testing.T, strategy, program string, kinds ...observe.Kind) string {
	names := []string{"evaluate", "call", "return", "primitive", "delay", "force", "forced", "reuse", "lookup", "assign"}
	var lines []string
	mustRun(t, start(t, strategy, repl.Config{Observer: func(e *observe.Event) {
		if e.Library || !slices.Contains(kinds, e.Kind) {
			return
		}
		line := fmt.Sprint(e.Depth, " ", names[e.Kind], " ", e.Span.Text())
		add := func(wanted bool, words ...any) {
			if wanted {
				line += " " + fmt.Sprint(words...)
			}
		}
		add(e.Thunk != 0, "#", e.Thunk)
		add(e.Operand, "operand")
		add(e.Tail, "tail")
		add(e.Defines, "defines")
		add(e.Owner != "", "in ", e.Owner)
		add(len(e.Args) > 0, e.Args)
		add(e.Value != nil, "= ", e.Value)
		lines = append(lines, line)
	}}), program)
	return strings.Join(lines, "\n")
}

func TestEvents(t *testing.T) {
	calls := []observe.Kind{observe.Call, observe.Return, observe.Primitive}
	thunks := []observe.Kind{observe.Call, observe.Return, observe.Delay, observe.Force, observe.Forced, observe.Reuse}
	for _, test := range []struct {
		name, strategy, program string
		kinds                   []observe.Kind
		want                    string
	}{
		{"operands", "right", "(let ((a 1)) (- a 2))", []observe.Kind{observe.Evaluate}, `
0 evaluate (let ((a 1)) (- a 2))
0 evaluate 1 operand
0 evaluate (- a 2)
0 evaluate -
0 evaluate 2 operand
0 evaluate a operand`},
		{"one return ends tail calls", "", "(define (f x) (g x)) (define (g y) (- (h y))) (define (h z) z) (f 1)", calls, `
1 call (f 1) [1]
1 call (g x) tail [1]
2 call (h y) [1]
2 return (h y) = 1
1 primitive (- (h y)) [1] = -1
1 return (g x) = -1`},
		{"a jump gives no return", "", "(define (f k) (- (g k))) (define (g k) (k 1)) (abs (call/cc f))", calls, `
0 primitive (call/cc f) [#[procedure f]]
1 call (call/cc f) [#[continuation]]
2 call (g k) [#[continuation]]
0 primitive (abs (call/cc f)) [1] = 1`},
		{"by need", "need", "(define (f a b) a a) (f 1 2)", thunks, `
0 delay 1 #1
0 delay 2 #2
1 call (f 1 2) [… …]
2 force 1 #1
2 forced 1 #1 = 1
1 reuse 1 #1 = 1
1 return (f 1 2) = 1`},
		{"by name", "name", "(define (f a) a a) (f 1)", thunks, `
0 delay 1 #1
1 call (f 1) […]
2 force 1 #1
2 forced 1 #1 = 1
2 force 1 #1
2 forced 1 #1 = 1
1 return (f 1) = 1`},
		{"a primitive whose arguments the library forces", "need", "(length (list 1))", []observe.Kind{observe.Primitive}, `
0 primitive (list 1) […] = (…)
0 primitive (length (list 1)) [(…)] = 1`},
		{"variables", "dynamic", "(define (g) (set! a b)) (define (f a) (define b 2) (g)) (f 1)",
			[]observe.Kind{observe.Lookup, observe.Assign}, `
0 assign (define (g) (set! a b)) defines = #[procedure g]
0 assign (define (f a) (define b 2) (g)) defines = #[procedure f]
0 lookup f = #[procedure f]
1 assign (define b 2) defines in f = 2
1 lookup g = #[procedure g]
1 lookup b in f = 2
1 assign (set! a b) in f = 2`},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := eventsOf(t, test.strategy, test.program, test.kinds...); got != test.want[1:] {
				t.Errorf("got:\n%s\nwant:%s", got, test.want)
			}
		})
	}
}

func TestObservedAndUnobservedRunsCountTheSameSteps(t *testing.T) {
	const program = `(define (f n) (if (< n 2) n (+ (f (- n 1)) (let ((m (- n 2))) (car (list (f m))))))) (f 8)`
	for _, strategy := range []string{"value", "need", "name", "right", "dynamic"} {
		var events int64
		observed := start(t, strategy, repl.Config{Observer: func(e *observe.Event) {
			if e.Kind == observe.Evaluate {
				events++
			}
		}})
		plain := start(t, strategy, repl.Config{})
		mustRun(t, observed, program)
		mustRun(t, plain, program)
		if a, b := observed.Host().Meter.Steps(), plain.Host().Meter.Steps(); a != events || b != events {
			t.Errorf("under %s: %d events, %d steps observed and %d unobserved", strategy, events, a, b)
		}
	}
}

func TestBacktraceKeepsTheCallerOfTheLibrary(t *testing.T) {
	err := run(t, start(t, "", repl.Config{}), "(define (inner l) (map car l))\n(define (outer) (- (inner '(1))))\n(outer)")
	placed, ok := errors.AsType[*source.Error](err)
	if !ok {
		t.Fatalf("got %v, want an error with a place", err)
	}
	got := placed.Span.Text()
	for _, call := range placed.Backtrace {
		got += ", " + call.Name + " from " + call.Site.Text()
	}
	if want := "(map car l), inner from (inner '(1)), outer from (outer)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLoopsRunInConstantSpace(t *testing.T) {
	for strategy, program := range map[string]string{
		"value":   "(define (walk s) (walk (stream-cdr s))) (define (from n) (cons-stream n (from (+ n 1)))) (walk (from 0))",
		"need":    "(define (walk s) (if (car s) (walk (cdr s)))) (define (from n) (cons n (from (+ n 1)))) (walk (from 0))",
		"right":   "(define (loop) (apply call/cc (list (lambda (k) (loop))))) (loop)",
		"dynamic": "(define (ping a) (let ((b a)) (pong b))) (define (pong c) (ping c)) (ping 0)",
	} {
		const rounds, allowed = 1_000_000, 3 << 20
		var grown int64
		var session *repl.Session
		before := liveBytes()
		session = start(t, strategy, repl.Config{Progress: func() error {
			if session.Host().Meter.Steps() < rounds {
				return nil
			}
			grown = liveBytes() - before
			return observe.ErrInterrupted
		}})
		if err := run(t, session, program); !errors.Is(err, observe.ErrInterrupted) || grown > allowed {
			t.Errorf("under %s: grew by %d bytes, and ended with %v", strategy, grown, err)
		}
	}
}

func liveBytes() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// frames gives a line for each frame of a snapshot, with a star after the current one.
func frames(s env.Snapshot) string {
	var text strings.Builder
	for i, frame := range s.Frames {
		fmt.Fprintf(&text, "\n%d %s<%d", i+1, frame.Owner, frame.Parent)
		for _, binding := range frame.Bindings {
			text.WriteString(" " + binding.Name + "=")
			if id := binding.Value.Object; id != 0 {
				fmt.Fprintf(&text, "%s@%d", s.Objects[id-1].Kind, s.Objects[id-1].Frame)
			} else {
				text.WriteString(binding.Value.Text)
			}
		}
		if frame.Dead {
			text.WriteString(" dead")
		}
		if i+1 == s.Current {
			text.WriteString(" *")
		}
	}
	return text.String()
}

// snapshotAt takes a snapshot as the program evaluates 'here, or else at its end.
func snapshotAt(t *testing.T, strategy string, keepFrames bool, program string) (snapshot env.Snapshot) {
	var snapshotter repl.Snapshotter
	session := start(t, strategy, repl.Config{KeepFrames: keepFrames, Observer: func(e *observe.Event) {
		if e.Kind == observe.Evaluate && e.Span.Text() == "'here" {
			snapshot = snapshotter.Snapshot()
		}
	}})
	snapshotter, _ = repl.Ability[repl.Snapshotter](session)
	if mustRun(t, session, program); snapshot.Frames == nil {
		return snapshotter.Snapshot()
	}
	return snapshot
}

func TestSnapshots(t *testing.T) {
	const counter = "(define (make n) (define (next) n) next) (define c (make 1)) (make 2)"
	const callback = "(define (g y) 'here) (define (f x) (for-each g '(2)) x) (f 1)"
	for _, test := range []struct {
		name, strategy string
		keepFrames     bool
		program, want  string
	}{
		{"definitions stand beside parameters", "", false, counter, `
1 <0 make=procedure@1 c=procedure@2 *
2 make<1 n=1 next=procedure@2`},
		{"dead frames", "", true, counter, `
1 <0 make=procedure@1 c=procedure@2 *
2 make<1 n=1 next=procedure@2
3 make<1 n=2 next=procedure@3 dead`},
		{"calls in progress", "", false, callback, `
1 <0 g=procedure@1 f=procedure@1
2 f<1 x=1
3 g<1 y=2 *`},
		{"the dynamic chain", "dynamic", false, callback, `
1 <0 g=procedure@0 f=procedure@0
2 f<1 x=1
3 g<2 y=2 *`},
		{"thunks", "need", false, "(define (g a b) a 'here) (define (f x) (g 1 x)) (f 2)", `
1 <0 g=procedure@1 f=procedure@1
2 g<1 a=thunk@0 b=thunk@3 *
3 f<1 x=thunk@1`},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := frames(snapshotAt(t, test.strategy, test.keepFrames, test.program)); got != test.want {
				t.Errorf("got:%s\nwant:%s", got, test.want)
			}
		})
	}
}

func TestSnapshotKeepsSharingAndCycles(t *testing.T) {
	s := snapshotAt(t, "", false, "(define ring (list 1)) (set-cdr! ring ring) (define v (vector ring))")
	ring, vector := s.Frames[0].Bindings[0].Value.Object, s.Frames[0].Bindings[1].Value.Object
	if len(s.Objects) != 2 || s.Objects[ring-1].Items[1].Object != ring || s.Objects[vector-1].Items[0].Object != ring {
		t.Errorf("got %+v", s.Objects)
	}
}

func TestSnapshotIsBounded(t *testing.T) {
	s := snapshotAt(t, "", true, "(define long (iota 5000)) (define (f n) (if (= n 0) 'here (list (f (- n 1))))) (f 5000)")
	if !s.Truncated || len(s.Frames) > env.MaxSnapshotItems || len(s.Objects) > env.MaxSnapshotItems {
		t.Errorf("%d frames and %d objects, truncated = %v", len(s.Frames), len(s.Objects), s.Truncated)
	}
	if got := s.Frames[s.Current-1].Bindings[0].Value.Text; got != "0" {
		t.Errorf("in the current frame n is %s, want 0", got)
	}
}

func BenchmarkCalls(b *testing.B) {
	for _, strategy := range []string{"value", "need", "dynamic"} {
		b.Run(strategy, func(b *testing.B) {
			session := start(b, strategy, repl.Config{})
			mustRun(b, session, "(define (ways n) (if (< n 2) 1 (+ (ways (- n 1)) (ways (- n 2)))))")
			for b.Loop() {
				mustRun(b, session, "(ways 20)")
			}
		})
	}
}
