package library

import (
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

// placeless is as much of an evaluator as primitives use.
type placeless struct{ core.Evaluator }

func (placeless) Site() source.Span { return source.Span{} }

// sandboxedRuntime has a budget of memory that refuses every large request.
func sandboxedRuntime() *core.Runtime {
	return &core.Runtime{
		Dialect: core.Scheme(), Dynamic: core.TopLevel(), Evaluator: placeless{},
		Host: &repl.Host{
			Stdout: io.Discard, Stderr: io.Discard, Sandbox: true,
			Stdin:  source.NewScanner(source.NewFile("", "(a) b\n)").Span()),
			Meter:  observe.NewMeter(observe.Limits{MaxMemory: 256 << 20}, nil),
			Turtle: turtle.New(), Random: rand.New(rand.NewPCG(1, 2)),
		},
	}
}

// oddValues gives something of every kind, and the edges of each. They are new on each call,
// since primitives change them.
func oddValues(t *testing.T, r *core.Runtime) []value.Value {
	closed := newMemoryPort(r, textual)
	closed.closed = true
	lookedUp, _ := Lookup("car", false)
	kind := &value.RecordType{Name: "point", Fields: []string{"x"}}
	return append(readAll(t, "odd values", `
		0 1 2 -1 256 100000000000000000000 1.5 +nan.0 2/3 +i #t #f () a #\a #\x10ffff #!default #!eof
		"" "~a~" "aλ b" #() #(1 #\a) #u8() #u8(97 255) (1 2 3) (1 . 2) ((a . 1)) (#\a) #0=(#0#) #0=#(#0#)`),
		value.Int(math.MaxInt64), value.Int(math.MinInt64), value.Unspecified, lookedUp.Value,
		value.Of(kind), value.Of(&value.Record{Type: kind, Fields: []value.Value{value.Nil}}),
		value.Of(&value.Table{}), value.Of(&promise{value.Nil, fulfilled}), value.Of(&core.Condition{}),
		value.Of(&value.Multiple{}), value.Of(closed),
		value.Of(newMemoryPort(r, textual)), value.Of(newMemoryPort(r, binary)),
		value.Of(newTextInput(r, "", "x (")), value.Of(newBinaryInput("", []byte{1, 2})))
}

// eachCall gives every list of up to two values, and a sample of longer ones.
func eachCall(values []value.Value, call func(args ...value.Value)) {
	call()
	for _, a := range values {
		call(a)
		for _, b := range values {
			call(a, b)
		}
	}
	random := rand.New(rand.NewPCG(3, 4))
	const smallIntegers = 4
	for range 3000 {
		args := make([]value.Value, 3+random.IntN(3))
		for i := range args {
			// Half are small integers, which get past the checks on indexes.
			args[i] = values[random.IntN([]int{smallIntegers, len(values)}[random.IntN(2)])]
		}
		call(args...)
	}
}

func TestNoArgumentsMakeAPrimitivePanic(t *testing.T) {
	for _, subject := range subjects() {
		if subject.title == evalSubject().title {
			continue // It needs a whole interpreter, and the tests of package charme give it one.
		}
		for _, row := range subject.primitives {
			// write-simple is meant to go on for ever on a cycle, and sleep to take its time.
			if row.fn == nil || row.name == "write-simple" || row.name == "%sleep" {
				continue
			}
			primitive, _ := value.As[*core.Primitive](row.definition().Value)
			r := sandboxedRuntime()
			eachCall(oddValues(t, r), func(args ...value.Value) {
				if primitive.Accepts(len(args)) {
					checkCall(t, r, primitive, args)
				}
			})
		}
	}
}

func checkCall(t *testing.T, r *core.Runtime, primitive *core.Primitive, args []value.Value) {
	describe := func() string { return r.Brief(value.Cons(value.Of(primitive), value.List(args...))) }
	defer func() {
		if fault := recover(); fault != nil {
			t.Fatalf("%s panics: %v", describe(), fault)
		}
	}()
	result, err := primitive.Fn(r, slices.Clone(args))
	if wrong, ok := errors.AsType[*core.ArgumentError](err); ok && wrong.Index >= len(args) {
		t.Fatalf("%s blames argument %d", describe(), wrong.Index+1)
	}
	if _, ok := errors.AsType[*observe.LimitError](err); ok {
		r.Host.Meter.Begin(t.Context())()
	}
	if err == nil && result.IsZero() {
		t.Fatalf("%s gives no value", describe())
	}
}
