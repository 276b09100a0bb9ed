package compare

import (
	"context"
	"errors"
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
func (p *plan) run(ctx context.Context, strategy string) (Run, *parting.History, error) {
	run, history, err := p.observedRun(ctx, strategy)
	if err != nil {
		return Run{}, nil, err
	}
	limits := p.Limits
	if run.Status == Limit {
		// The time can only be a lower bound, which is not worth a long wait.
		limits.Timeout = min(limits.Timeout, run.Time, time.Second)
	}
	var spent time.Duration
	for i := 0; i < maxTimings && spent < timingBudget; i++ {
		t, err := p.start(ctx, strategy, limits, nil)
		if err != nil {
			return Run{}, nil, err
		}
		timed, err := t.finish(ctx, func() {})
		if err != nil {
			return Run{}, nil, err
		}
		if spent += timed.Time; i == 0 || timed.Time < run.Time {
			run.Time, run.Analysis = timed.Time, timed.Analysis
		}
		// What counts is the outcome under the very evaluator that was asked for.
		if run.Status != Limit && timed.Status != Limit {
			run.Outcome = timed.Outcome
		}
	}
	return run, history, nil
}

func (p *plan) observedRun(ctx context.Context, strategy string) (Run, *parting.History, error) {
	var counts counter
	var history *parting.History
	t, err := p.start(ctx, strategy, p.Limits, func(event *observe.Event) {
		if history != nil {
			counts.observe(event)
			history.Observe(event)
			p.binding.observe(event)
		}
	})
	if err != nil {
		return Run{}, nil, err
	}
	history = parting.NewHistory(strategy, t.written)
	run, err := t.finish(ctx, history.NextForm)
	if err != nil {
		return Run{}, nil, err
	}
	ending := parting.Ending{Failed: run.Status == Error, Exhausted: run.Status == Limit}
	if run.Error != nil {
		ending.Span = run.Error.Span
	}
	history.End(ending)
	run.Strategy, run.Counts = strategy, counts.Counts
	if run.exhausted() == observe.Steps {
		run.Steps = p.Limits.MaxSteps
	}
	return run, history, nil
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
	}
	var err error
	if t.session, err = p.Session.Fork(ctx, config, p.complete(strategy)); err != nil {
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

// written grows whenever the program prints or draws.
func (t *trial) written() int64 {
	t.session.Flush()
	return int64(t.output.Len()) + int64(t.session.Host().Turtle.Drawing().Revision())
}

func (t *trial) analysisTime() time.Duration {
	if analyzer, ok := repl.Ability[repl.Analyzer](t.session); ok {
		return analyzer.AnalysisTime()
	}
	return 0
}

// finish runs the program, and calls afterForm after each top-level form.
func (t *trial) finish(ctx context.Context, afterForm func()) (Run, error) {
	defer t.session.Close()
	keepsValues := t.session.Language().PrintsValues
	analysisBefore, began := t.analysisTime(), time.Now()
	err := t.session.Run(ctx, t.program, func(value string) {
		t.session.Flush()
		t.output.setValue(value, keepsValues)
		afterForm()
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
