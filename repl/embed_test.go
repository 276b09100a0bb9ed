package repl_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// A guest is a session of Scheme or Logo inside a Go program.
type guest struct {
	*testing.T
	*repl.Session
	notices *strings.Builder
}

// eachGuest runs a test for Logo and for each of Scheme's evaluators, eager and lazy.
func eachGuest(t *testing.T, limits observe.Limits, test func(guest)) {
	for _, strategy := range []string{"value", "direct", "need", "direct+need", "name", "dynamic"} {
		t.Run(strategy, func(t *testing.T) {
			language, notices := charme.Scheme(charme.Options{}), &strings.Builder{}
			if strategy == "dynamic" {
				language = logo.Language(logo.Options{})
			}
			g := guest{t, repl.NewSession(repl.Config{Limits: limits, Stderr: notices}, language), notices}
			g.must(g.SetStrategy(t.Context(), strategy))
			test(g)
		})
	}
}

func (g guest) must(steps ...error) {
	g.Helper()
	if err := errors.Join(steps...); err != nil {
		g.Fatal(err)
	}
}

// eval runs whichever text is in the guest's language.
func (g guest) eval(scheme, logo string) (any, error) {
	if g.Language().Name == "logo" {
		return g.Eval(g.Context(), logo)
	}
	return g.Eval(g.Context(), scheme)
}

func (g guest) gives(want any, scheme, logo string) {
	g.Helper()
	if got, err := g.eval(scheme, logo); err != nil || !reflect.DeepEqual(got, want) {
		g.Errorf("%s, %s: got %#v, %v; want %#v", scheme, logo, got, err, want)
	}
}

func (g guest) fails(want, scheme, logo string) error {
	g.Helper()
	_, err := g.eval(scheme, logo)
	g.says(err, want)
	return err
}

func (g guest) says(err error, want string) {
	g.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		g.Errorf("got the error %v, want %q", err, want)
	}
}

func TestValuesReachGo(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		g.gives(nil, "", "")
		g.gives(nil, "(define x 1) ; a comment", "make \"x 1\n; a comment")
		g.gives(int64(3), "(define y 2) (+ x y)", "make \"y 2\r\n:x + :y")
		g.gives(new(big.Int).Lsh(big.NewInt(1), 70), "(expt 2 70)", "power 2 70")
		g.gives("a b", `"a b"`, `"|a b|`)
		g.gives([]any{}, "'()", "[]")
		g.gives([]any{2.5, false, []any{int64(2), "é"}}, `(list (/ 5. 2) (= 1 2) (vector (+ 1 1) "é"))`, "(list 5/2 1=2 {2 é})")
		g.fails("<eval>:2:", "1\n(car 1)", "\nfirst []")
	})
}

func TestValuesComeBackAsTheyWent(t *testing.T) {
	type grade uint8
	eachGuest(t, observe.Limits{}, func(g guest) {
		g.must(g.Set("x", []any{grade(7), float32(0.5), true, "a [b]", [1][]string{{"c"}}, uint64(math.MaxUint64)}))
		g.gives([]any{int64(7), 0.5, true, "a [b]", []any{[]any{"c"}}, new(big.Int).SetUint64(math.MaxUint64)}, "x", ":x")
		ring := []any{nil}
		ring[0] = ring
		g.says(g.Set("x", ring), "holds itself")
		g.says(g.Set("x", []any{map[int]int{}}), "cannot bind x: a Go value of type map[int]int")
		g.says(g.Set("x", (*big.Int)(nil)), "*big.Int")
		if g.Language().Name == "logo" {
			g.says(g.Set("x", []any{nil}), "nil is not a word or a list")
			g.says(g.Set("x", math.NaN()), "not a finite number")
		} else {
			g.must(g.Set("x", big.NewRat(1, 3)))
			g.gives(big.NewRat(2, 3), "(* 2 x)", "")
		}
	})
}

func TestCircularListsAreHandles(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		ring, err := g.eval("'#0=(1 2 . #0#)", `make "x list 1 2 .setbf bf :x :x :x`)
		if _, ok := ring.(repl.Handle); !ok || err != nil {
			g.Fatalf("got %#v, %v", ring, err)
		}
		g.must(g.Set("ring", ring))
		g.gives(int64(1), "(caddr ring)", "first bf bf :ring")
		other := repl.NewSession(repl.Config{}, g.Language())
		g.says(other.Set("ring", ring), "belongs to another interpreter")

		nest, err := g.eval("'#0=(1 #0#)", `make "x list 1 2 .setfirst bf :x :x :x`)
		if items, ok := nest.([]any); !ok || len(items) != 2 || reflect.TypeOf(items[1]) != reflect.TypeFor[repl.Handle]() {
			g.Errorf("got %#v, %v", nest, err)
		}
	})
}

func TestCall(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		g.gives(nil, "(define (both a b) (list b a))", "to both :a :b\noutput list :b :a\nend")
		if got, err := g.Call(g.Context(), "both", 1, "x"); !reflect.DeepEqual(got, []any{"x", int64(1)}) {
			g.Errorf("got %#v, %v", got, err)
		}
		procedure, _ := g.eval("(lambda (x) (* x x))", "[? * ?]")
		if got, err := g.Call(g.Context(), procedure, 9); got != int64(81) {
			g.Errorf("got %#v, %v", got, err)
		}
		_, err := g.Call(g.Context(), "both", 1)
		g.says(err, "both")
		_, err = g.Call(g.Context(), "absent")
		g.says(err, "absent")
		if _, err = g.Call(g.Context(), nil); err == nil {
			g.Error("called nil")
		}
	})
}

func TestGoProcedures(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		g.gives(nil, "(define (later) (abs -1))", "to later\noutput abs -1\nend")
		g.gives(int64(1), "(later)", "later")
		var noted []string
		g.must(g.Define("abs", func(int) string { return "replaced" }), g.Define("join", strings.Join),
			g.Define("note", func(words ...string) { noted = words }), g.Define("byte", func(b uint8) uint8 { return b }),
			g.Define("same", func(h repl.Handle) repl.Handle { return h }))
		g.gives("replaced", "(later)", "later")
		g.gives("007-b", `(join (list "007" 'b) (string #\-))`, `join [007 b] "-`)
		g.gives(nil, `(note "a" "b")`, `(note "a "b)`)
		if fmt.Sprint(noted) != "[a b]" {
			g.Errorf("noted %q", noted)
		}
		g.gives(true, "(let ((v '#(1))) (vector? (same v)))", "arrayp same {1}")
		g.gives(int64(3), "(byte 3.)", "byte sqrt 9")
		g.fails("byte: argument 1 must be an integer from 0 to 255, but it is 256", "(byte 256)", "byte 256")
		g.fails("join: argument 1 must be a list in which each item is text", `(join '(()) "")`, `join [[]] "`)
		g.fails("byte", "(byte)", "(byte)")
		for function, want := range map[*any]string{
			new(any(3)):                                 "needs a function",
			new(any(func(chan int) {})):                 "Go type chan int",
			new(any(func() (int, int) { return 0, 0 })): "one value and an error",
		} {
			g.says(g.Define("f", *function), want)
		}
	})
}

func TestFailuresOfGoProceduresAreErrorsOfTheLanguage(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		g.must(g.Define("fail", func() error { return fs.ErrClosed }), g.Define("crash", func() { panic("oh") }),
			g.Define("reenter", func() (any, error) { return g.Eval(g.Context(), "1") }))
		if err := g.fails("<eval>:1:1: fail: file already closed", "(fail)", "fail"); !errors.Is(err, fs.ErrClosed) {
			g.Error("the cause is lost")
		}
		g.fails("crash: panic: oh", "(crash)", "crash")
		g.gives("crash: panic: oh", "(guard (e (#t (error-object-message e))) (crash))", `catch "error [crash] item 2 error`)
		if err := g.fails("call back", "(reenter)", "reenter"); !errors.Is(err, repl.ErrReentered) {
			g.Error("the cause is lost")
		}
		g.gives(int64(2), "(+ 1 1)", "1 + 1")
	})
}

func TestLimitsHoldForGuests(t *testing.T) {
	eachGuest(t, observe.Limits{Timeout: 5 * time.Millisecond}, func(g guest) {
		// On a busy machine the time may run out in Define, and anywhere in the program.
		for g.Define("block", func(ctx context.Context) error { <-ctx.Done(); return ctx.Err() }) != nil {
		}
		g.fails("--timeout", "(guard (e (#t 0)) (block))", `catch "error [block]`)
		// Shared parts make this list small in the language, and endless in Go.
		g.fails("--timeout", "(do ((n 0 (+ n 1)) (x 0 (list x x))) ((= n 60) x))", `cascade 60 [list ? ?] 0`)
		ctx, cancel := context.WithCancel(g.Context())
		cancel()
		if _, err := g.Call(ctx, "block"); !errors.Is(err, observe.ErrInterrupted) {
			g.Errorf("got %v", err)
		}
	})
}

func TestBindingsAreReplayedInOrder(t *testing.T) {
	eachGuest(t, observe.Limits{}, func(g guest) {
		calls := 0
		g.must(g.Define("tick", func() int { calls++; return calls }), g.Set("x", 0), g.Set("x", 1))
		g.gives(nil, "(define y (+ x 1)) (define z (tick))", "make \"y :x + 1\nmake \"z tick")
		g.must(g.Set("x", 10), g.SetStrategy(g.Context(), ""))
		g.gives([]any{int64(10), int64(2), int64(2)}, "(list x y (tick))", "(list :x :y tick)")
		if !strings.HasPrefix(g.notices.String(), "Not replayed, since it would call tick again: ") {
			g.Errorf("the notices are %q", g.notices)
		}
	})
}

func TestOtherLanguagesRefuseEmbedding(t *testing.T) {
	session, _ := newSession(repl.Config{})
	if _, err := session.Eval(t.Context(), "a."); err == nil || err.Error() != "toy cannot exchange values with Go" {
		t.Errorf("got %v", err)
	}
}

func TestTheManualQuotesTheExamples(t *testing.T) {
	manual, err := os.ReadFile("../docs/embedding.md")
	examples, _ := os.ReadFile("example_test.go")
	blocks := strings.Split(string(manual), "```go\n")[1:]
	if len(blocks) == 0 {
		t.Fatal("the manual has no code: ", err)
	}
	words := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	for _, block := range blocks {
		if block, _, _ = strings.Cut(block, "```"); !strings.Contains(words(string(examples)), words(block)) {
			t.Errorf("no example has this code:\n%s", block)
		}
	}
}
