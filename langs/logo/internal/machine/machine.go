// Package machine is Logo's evaluator.
//
// A list is compiled one instruction at a time, when that instruction is first reached, because
// only then is it known how many inputs each name in it takes. The stages are:
//
//	group.go    tokens become a tree (node.go), by the arity of each procedure
//	compile.go  the tree becomes steps: closures that each do a little and name the next step
//	direct.go   a subtree that calls only plain primitives becomes one closure inside a step
//	run.go      a loop runs the steps
//
// Calls of the user's procedures do not use Go's stack. Each is a frame on the heap (call.go), so
// recursion may go millions deep and a tail call can reuse its caller's frame. What becomes of a
// value is decided at compile time and kept in a site (site.go); resume in return.go acts on it.
//
// A primitive such as repeat or map is plain Go that calls back with [Machine.Run] or a [Template].
// Whatever must leave such a primitive early (an error, output, stop, goto or throw) travels as
// the error result. A primitive such as run or ifelse returns a [Sequel] instead, which keeps the
// code that it chooses in tail position.
//
// special.go, formula.go and quickcall.go exist only for speed, and may be read last.
// Variables are in scope.go and environment.go, and everything that an observer is told is in watch.go.
package machine

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Value is a word, a list, an array, or nothing.
type Value = value.Value

type cell = env.Cell[Value]

// Habits are what the evaluator needs to know of a dialect.
type Habits struct {
	Syntax reader.Syntax
	// Truth, unless it is nil, replaces [value.Value.Truth] for conditions. It must accept what that does.
	Truth func(Value) (truth, ok bool)
	// Elsewhere advises on a name that means nothing here but does in another dialect, or gives "".
	// Unless inputs is [Any], the name is a primitive's and it is that many inputs that are foreign.
	Elsewhere func(name string, inputs int) string
}

// A Machine is the workspace and the state of evaluation of one interpreter.
type Machine struct {
	host   *repl.Host
	meter  *observe.Meter
	habits Habits
	// watcher is nil unless there is an observer.
	watcher *watcher

	symbols map[string]*Symbol
	// generation goes up whenever compiled code may have become wrong.
	generation int
	wordCode   map[string]*step
	warnedOfIf bool

	scoping env.Scope
	// mixing is nil unless the strategy has exceptions.
	mixing   *mixing
	globals  env.Frame[*Symbol, Value]
	bindings env.Shallow[Value]
	scope    scope
	// outermost is the global environment, if environments are made, and environments counts them.
	outermost    *environment
	environments int
	// claimants gives the environment that made the shallow binding at each level.
	claimants []*environment
	presets   map[*Symbol]Value
	// slots holds the list of inputs that ? reads, and firstSlot the first of them, if any.
	slots, firstSlot cell
	// vacant never holds anything.
	vacant              cell
	allowGetSet, erract *Symbol

	// stack holds inputs that are waiting for their call.
	stack []Value
	// top is the newest frame. The frames down to floor belong to the innermost execute.
	top, floor *frame
	// depth counts the procedures in progress, lists the lists, and nesting the calls of execute.
	depth, lists, nesting int
	maxDepth              int
	// site is the latest call of a primitive.
	site *site
	// result carries a value out of execute.
	result Value
	// finish is the step that ends an execute with nothing.
	finish *step
	// catches holds the tags being caught, innermost last.
	catches   []string
	lastError *Error
}

// New makes a machine that has no primitives yet.
func New(host *repl.Host, habits Habits) *Machine {
	if habits.Truth == nil {
		habits.Truth = Value.Truth
	}
	m := &Machine{
		host: host, habits: habits, meter: host.Meter, maxDepth: host.Meter.MaxDepth(), scoping: scopeOf(host.Strategy),
		symbols: make(map[string]*Symbol, 512), wordCode: map[string]*step{}, presets: map[*Symbol]Value{},
		top: &frame{}, site: &site{},
	}
	m.floor = m.top
	m.finish = newStep(func() (*step, error) {
		m.result = value.Nothing
		return nil, nil
	})
	if host.Strategy.Mixes() {
		m.mixing = &mixing{scopes: map[source.Span]env.Scope{}}
	}
	if host.Observer != nil {
		m.watcher = &watcher{observer: host.Observer, keepsDead: host.KeepFrames}
	}
	if m.watcher != nil || m.mayBe(env.Lexical) {
		m.outermost = &environment{variables: &m.globals}
		m.scope.environment = m.outermost
	}
	// This binding also makes the mark of every inner scope differ from that of the top level.
	m.BindPrivate(&m.slots, value.List(nil))
	m.allowGetSet, m.erract = m.Variable("allowgetset"), m.Variable("erract")
	return m
}

// RunTopLevel runs a line of instructions from outside the machine. Afterwards, however it
// ended, the machine is idle and holds on to nothing that the run needed.
func (m *Machine) RunTopLevel(line *value.Pair) error {
	defer m.becomeIdle(m.top, m.scope)
	return m.RunLine(line)
}

func (m *Machine) becomeIdle(bottom *frame, outermost scope) {
	if m.top != bottom || m.scope != outermost {
		m.bindings.Unwind(1) // only a panic leaves anything behind
	}
	m.top, m.floor, m.scope = bottom, bottom, outermost
	m.depth, m.lists, m.nesting = 0, 0, 0
	m.stack, m.catches, m.result, bottom.above = nil, nil, value.Nothing, nil
	m.slots.Value, m.firstSlot.Value, m.claimants = value.List(nil), value.Nothing, nil
	m.bindings.Shrink()
}

// Depth counts the procedures in progress.
func (m *Machine) Depth() int { return m.depth }

// Invalidate has all code compiled afresh when it is next reached.
func (m *Machine) Invalidate() { m.generation++ }
