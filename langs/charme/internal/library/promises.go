package library

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func promiseSubject() subject {
	return subject{
		title: "Promises",
		primitives: []primitive{
			{"make-promise", "object", makePromise, core.Surface, "Makes a promise that is already forced. A promise is given back as it is."},
			{"promise?", "object", predicate(value.Is[*promise]), core.Surface, "Tells whether an object is a promise."},
			{"promise-forced?", "promise", isPromiseForced, core.Surface, "Tells whether a promise has its value yet."},

			{"%delay", "thunk", promiseIn(delayed), core.Surface, ""},
			{"%delay-force", "thunk", promiseIn(chained), core.Surface, ""},
			{"%promised", "object", promisedValue, core.Surface, ""},
			{"%promise-thunk", "promise", promiseThunk, core.Surface, ""},
			{"%deliver!", "promise result", deliver, core.Surface, ""},
		},
		constants: []constant{{"%pending", pending(), ""}},
		scheme:    []string{"promises.scm"},
	}
}

// A promise is what delay, delay-force and cons-stream make.
type promise struct {
	content value.Value
	state   promiseState
}

// A promiseState says what the content of a promise is.
type promiseState uint8

const (
	fulfilled promiseState = iota // the value
	delayed                       // a thunk that gives the value
	forgetful                     // a thunk that gives the value, and is called at every force
	chained                       // a thunk that gives another promise
	merged                        // the promise that has taken over this one's work
)

// Describe implements value.Opaque.
func (*promise) Describe() string { return "promise" }

// Forced implements value.Promise.
func (p *promise) Forced() (value.Value, bool) {
	p = p.current()
	return p.content, p.state == fulfilled
}

// noValueYet is the type of [pending].
type noValueYet struct{}

// pending stands for the value of a promise that has none yet. No program can get hold of it, so
// one primitive can both test a promise and read it.
func pending() value.Value { return value.Of((*noValueYet)(nil)) }

// current follows a merged promise to the one that holds its state.
func (p *promise) current() *promise {
	for p.state == merged {
		p, _ = value.As[*promise](p.content)
	}
	return p
}

func (p *promise) valueOrPending() value.Value {
	if p.state == fulfilled {
		return p.content
	}
	return pending()
}

func (c *checker) promise(i int) *promise { return object[promise](c, i, "a promise").current() }

func promiseIn(state promiseState) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		if state == delayed && r.StrategyHere().NoMemo {
			return value.Of(&promise{args[0], forgetful}), nil
		}
		return value.Of(&promise{args[0], state}), nil
	}
}

func makePromise(_ *core.Runtime, args []value.Value) (value.Value, error) {
	if value.Is[*promise](args[0]) {
		return args[0], nil
	}
	return value.Of(&promise{args[0], fulfilled}), nil
}

func isPromiseForced(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return c.result(value.Bool(c.promise(0).state == fulfilled))
}

// promisedValue gives the value of a promise or [pending], and any other object as it is.
func promisedValue(_ *core.Runtime, args []value.Value) (value.Value, error) {
	if p, ok := value.As[*promise](args[0]); ok {
		return p.current().valueOrPending(), nil
	}
	return args[0], nil
}

func promiseThunk(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	return c.result(c.promise(0).content)
}

// deliver hands a promise the result of its thunk, and answers as [promisedValue] does. If the
// thunk forced the same promise meanwhile, that first value stands.
func deliver(_ *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	p := c.promise(0)
	next, isPromise := value.As[*promise](args[1])
	switch {
	case p.state == fulfilled:
	case p.state == forgetful:
		return c.result(args[1])
	case p.state == delayed || !isPromise:
		*p = promise{args[1], fulfilled}
	case next.current() != p:
		// Taking over the next promise's work, rather than waiting for it, keeps a chain of
		// delay-force in bounded space.
		next = next.current()
		*p, *next = *next, promise{value.Of(p), merged}
	}
	return c.result(p.valueOrPending())
}
