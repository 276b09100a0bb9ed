package observe

import (
	"cmp"
	"context"
	"errors"
	"math"
	"sync/atomic"
	"time"
)

// pollInterval is how often a run looks at its context and at memory.
const pollInterval = 10 * time.Millisecond

// A Meter counts the steps of a run and enforces its [Limits]. It belongs to the goroutine that
// runs the program.
//
// Counting costs one comparison: the count against a threshold. A timer drops the threshold to
// zero every few milliseconds, and the next step then makes the slow checks. So a run stops
// promptly however long each of its steps takes.
//
// An error from a Meter is final for the run. The evaluator must return it, wrapped or not,
// without letting the program catch it.
type Meter struct {
	pace   pacer
	steps  int64
	pollAt atomic.Int64

	limits   Limits
	progress func() error
	ctx      context.Context
	timer    *time.Timer
	stopped  error
}

// NewMeter makes a meter that is ready to count. If progress is not nil, the running goroutine
// calls it every few milliseconds during a run; an error from it ends the run.
func NewMeter(limits Limits, progress func() error) *Meter {
	limits.MaxDepth = cmp.Or(limits.MaxDepth, DefaultMaxDepth)
	limits.MaxMemory = cmp.Or(limits.MaxMemory, DefaultMaxMemory)
	limits.MaxSteps = cmp.Or(limits.MaxSteps, math.MaxInt64)
	return &Meter{limits: limits, progress: progress, ctx: context.Background()}
}

// Begin starts a run with a fresh budget. Call end when the run is over.
func (m *Meter) Begin(ctx context.Context) (end func()) {
	cancel := func() {}
	if m.limits.Timeout > 0 {
		ctx, cancel = context.WithTimeout(ctx, m.limits.Timeout)
	}
	m.steps, m.stopped, m.ctx = 0, nil, ctx
	m.pollAt.Store(m.limits.MaxSteps)
	if ctx.Err() != nil {
		m.pollAt.Store(0) // or a short run would be over before its first check
	}
	m.timer = time.AfterFunc(pollInterval, func() { m.pollAt.Store(0) })
	return func() {
		m.timer.Stop()
		cancel()
		m.timer, m.stopped, m.ctx = nil, nil, context.Background()
	}
}

// Step counts one step.
func (m *Meter) Step() error {
	if m.Tick() {
		return m.Poll()
	}
	return nil
}

// Tick counts one step, and reports whether the caller must now call [Meter.Poll].
// It is [Meter.Step] cut in two, so that the compiler inlines the common half.
func (m *Meter) Tick() bool {
	m.pace.beat()
	steps := m.steps + 1
	m.steps = steps
	return steps > m.pollAt.Load()
}

// Check is [Meter.Step] without the count, for long loops inside one step, as in a built-in.
func (m *Meter) Check() error {
	m.pace.beat()
	if m.pollAt.Load() == 0 {
		return m.Poll()
	}
	return nil
}

// Poll makes all the checks now.
func (m *Meter) Poll() error {
	if m.stopped != nil {
		return m.stopped
	}
	m.pollAt.Store(m.limits.MaxSteps)
	if m.timer != nil {
		m.timer.Reset(pollInterval)
	}
	if err := m.firstFault(); err != nil {
		return m.Stop(err)
	}
	return nil
}

func (m *Meter) firstFault() error {
	switch err := m.ctx.Err(); {
	case errors.Is(err, context.DeadlineExceeded):
		return m.outOfTime()
	case err != nil:
		return ErrInterrupted
	case m.steps > m.limits.MaxSteps:
		m.steps = m.limits.MaxSteps
		return exceeded(Steps, "step limit reached: more than %d steps (--max-steps)", m.limits.MaxSteps)
	case !fitsInMemory(0, m.limits.MaxMemory):
		return m.outOfMemory()
	case m.progress != nil:
		return m.progress()
	}
	return nil
}

func (m *Meter) outOfTime() error {
	if m.limits.Timeout == 0 {
		return exceeded(Time, "time limit reached")
	}
	return exceeded(Time, "time limit reached: more than %v (--timeout)", m.limits.Timeout)
}

// Stop makes every later check of this run fail. It gives the first reason that it was given.
func (m *Meter) Stop(reason error) error {
	if m.stopped == nil {
		m.stopped = reason
	}
	m.pollAt.Store(0)
	return m.stopped
}

// Steps is the number of steps in the current or last run.
func (m *Meter) Steps() int64 { return m.steps }

// Context ends when the run is cancelled or out of time. After waiting on it, call [Meter.Poll].
func (m *Meter) Context() context.Context { return m.ctx }

// MaxDepth is how many calls may be in progress. The evaluator keeps that count itself, and
// returns [Meter.TooDeep] when it is passed.
func (m *Meter) MaxDepth() int { return m.limits.MaxDepth }

// TooDeep ends the run for having too many calls in progress.
func (m *Meter) TooDeep() error {
	return m.Stop(exceeded(Depth,
		"recursion too deep: more than %d calls in progress (--max-depth)", m.limits.MaxDepth))
}
