package compare

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"time"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A quick program is timed several times, and its best time counts.
const (
	maxTimings   = 5
	timingBudget = 30 * time.Millisecond
)

// run observes the program under one strategy, and then times it.
func (p *plan) run(ctx context.Context, asked string) (Run, error) {
	var counts counter
	strategy, tallies := p.complete(asked), parting.Tallies{}
	run, err := p.observedRun(ctx, strategy, p.Limits, func(*trial) observe.Observer {
		tally := tallies.Observer()
		return func(event *observe.Event) {
			counts.observe(event)
			tally(event)
			p.binding.observe(event)
		}
	})
	if err != nil {
		return Run{}, err
	}
	run.observed = run.Outcome
	run.Strategy, run.Counts, run.tallies, run.assignedParameter = asked, counts.Counts, tallies, counts.assignedParameter
	if run.exhausted() == observe.Steps {
		run.Steps = p.Limits.MaxSteps
	}
	return run, p.time(ctx, strategy, &run)
}

// time gives an observed run the time and the outcome of unobserved ones, since what counts is the
// very evaluator that was asked for.
func (p *plan) time(ctx context.Context, strategy string, run *Run) error {
	limits := p.Limits
	if run.Status == Limit {
		// The time can only be a lower bound, which is not worth a long wait.
		limits.Timeout = min(limits.Timeout, run.Time, time.Second)
	}
	var spent time.Duration
	for i, inDoubt := 0, false; i < maxTimings && spent < timingBudget || i == 1 && inDoubt; i++ {
		timed, err := p.plainRun(ctx, strategy, limits)
		if err != nil {
			return err
		}
		if spent += timed.Time; i == 0 || timed.Time < run.Time {
			run.Time, run.Analysis = timed.Time, timed.Analysis
		}
		if run.Status != Limit && timed.Status != Limit {
			inDoubt = !timed.isSame(run.Outcome)
			run.Outcome, run.isErratic = timed.Outcome, run.isErratic || inDoubt && i > 0
		}
	}
	return nil
}

func (p *plan) plainRun(ctx context.Context, strategy string, limits observe.Limits) (Run, error) {
	t, err := p.start(ctx, strategy, limits, nil)
	if err != nil {
		return Run{}, err
	}
	return t.finish(ctx)
}

// observedRun shows the program's own run to the observer that prepare gives.
func (p *plan) observedRun(ctx context.Context, strategy string, limits observe.Limits, prepare func(*trial) observe.Observer) (Run, error) {
	observer := func(*observe.Event) {}
	t, err := p.start(ctx, strategy, limits, func(event *observe.Event) { observer(event) })
	if err != nil {
		return Run{}, err
	}
	observer = prepare(t)
	return t.finish(ctx)
}

// exhausted is the resource that a run used up, or "".
func (o Outcome) exhausted() observe.Resource {
	if o.Status != Limit {
		return ""
	}
	limit, _ := errors.AsType[*observe.LimitError](o.Error)
	return limit.Resource
}

// A trial is a fresh, sandboxed session that is ready to run the program once.
type trial struct {
	program source.Span
	session *repl.Session
	output  transcript
	notices notices
}

func (p *plan) start(ctx context.Context, strategy string, limits observe.Limits, observer observe.Observer) (*trial, error) {
	t := &trial{program: p.Program}
	config := repl.Config{
		Stdin: p.input.fromStart(), Stdout: &t.output, Stderr: &t.notices,
		Limits: limits, Seed: p.Seed, Observer: observer, Sandbox: true, Args: p.Args,
		TrustDefinitions: true, MoreEvents: true, LastValueOnly: !p.Session.Language().PrintsValues,
	}
	var err error
	if t.session, err = p.Session.Fork(ctx, config, strategy); err != nil {
		return nil, err
	}
	p.input.follow(t.session.Host().Meter)
	if p.binding != nil {
		// This fails only under limits so tight that the program will meet them too.
		if err := t.session.Run(ctx, p.binding.form, nil); errors.Is(err, observe.ErrInterrupted) {
			return nil, err
		}
	}
	return t, nil
}

// gauge starts to measure what the program does to the world.
func (t *trial) gauge() func() parting.Gauge {
	host := t.session.Host()
	random := &countedSource{Rand: *host.Random}
	*host.Random = *rand.New(random)
	return func() parting.Gauge {
		t.session.Flush()
		written := int64(t.output.Len()) + int64(host.Turtle.Drawing().Revision())
		return parting.Gauge{Written: written, RandomNumbers: random.count, Input: host.Stdin.Here()}
	}
}

// A countedSource counts the random numbers that are taken from it.
type countedSource struct {
	rand.Rand
	count int64
}

func (s *countedSource) Uint64() uint64 {
	s.count++
	return s.Rand.Uint64()
}

func (t *trial) analysisTime() time.Duration {
	if analyzer, ok := repl.Ability[repl.Analyzer](t.session); ok {
		return analyzer.AnalysisTime()
	}
	return 0
}

// finish runs the program.
func (t *trial) finish(ctx context.Context) (Run, error) {
	defer t.session.Close()
	keepsValues := t.session.Language().PrintsValues
	analysisBefore, began := t.analysisTime(), time.Now()
	err := t.session.Run(ctx, t.program, func(value string) {
		t.session.Flush()
		t.output.setValue(value, keepsValues)
	})
	run := Run{Time: time.Since(began), Analysis: t.analysisTime() - analysisBefore, Notices: t.notices.String()}
	if errors.Is(err, observe.ErrInterrupted) {
		return Run{}, observe.ErrInterrupted
	}
	run.Status, run.Error = classify(err)
	if err != nil {
		t.output.setValue("", false)
	}
	run.Value, run.Output, run.Turtle = t.output.value, t.output.String(), t.session.Host().Turtle
	run.drawing, run.metered = fingerprint(run.Turtle), t.session.Host().Meter.Steps()
	return run, nil
}

func classify(err error) (Status, *source.Error) {
	if exit, ok := errors.AsType[*repl.Exit](err); err == nil || ok && exit.Status == 0 {
		return OK, nil
	}
	placed, ok := errors.AsType[*source.Error](err)
	if !ok {
		placed = &source.Error{Message: err.Error()}
	}
	if limit, ok := errors.AsType[*observe.LimitError](err); ok {
		return Limit, &source.Error{Span: placed.Span, Message: strings.TrimSpace(placed.Message), Cause: limit}
	}
	return Error, placed
}
