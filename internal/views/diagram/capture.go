// Package diagram shows an environment: as the diagram of the textbooks, or as text.
//
// A [Camera] takes the snapshot of a run at a step, and may leave some procedures out of it
// (choice.go). A [Stack] works out the calls in progress from the run's events.
//
// [Draw] lays a snapshot out: frames stand in a column, each indented under its parent (frames.go),
// and every object lies to the right of the first name that reaches it (objects.go). All of it is
// aligned to a grid, along whose free lines the arrows then find their way (router.go). [Text] says
// the same in words. The package knows no language.
package diagram

import (
	"context"
	"errors"
	"fmt"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Moment is the environment at some point of a run, and a sentence that says when.
type Moment struct {
	env.Snapshot
	Caption string
	// Calls are those in progress, outermost first.
	Calls []Call
	// Language, unless it is nil, lets code be laid out by its structure.
	Language *repl.Language

	choice
}

// A Camera follows one run. Its Observe method must be the Observer of the session that it is given.
type Camera struct {
	// At is the step at which to stop the run. If it is zero, the run goes on to its end.
	At int
	// Only, unless it is empty, names the procedures to show. Hide names some to leave out.
	Only, Hide step.Names

	session     *repl.Session
	snapshotter repl.Snapshotter
	steps       step.Counter
	stack       Stack
	// calledAs has, by their numbers, the frames of calls under a name that is in Only or Hide.
	calledAs map[int][]string
	taken    *Moment
}

var errTaken = errors.New("the run was stopped for its diagram")

// Take runs a program, and gives its environment at step At if it gets that far, and otherwise as
// it is left. Along with the program's error it still gives a moment, which is nil only if the
// language has no environment to show. show is as for [repl.Session.Run].
func (c *Camera) Take(ctx context.Context, session *repl.Session, program source.Span, show func(string)) (*Moment, error) {
	snapshotter, err := Snapshotter(session)
	if err != nil {
		return nil, err
	}
	c.session, c.snapshotter, c.calledAs = session, snapshotter, map[int][]string{}
	err = session.Run(ctx, program, show)
	if c.taken != nil {
		return c.choose(c.taken), nil
	}
	return c.choose(atRest(session, snapshotter)), err
}

// atRest gives the environment between runs, when no frame is current.
func atRest(session *repl.Session, snapshotter repl.Snapshotter) *Moment {
	moment := &Moment{Snapshot: snapshotter.Snapshot(), Language: session.Language()}
	moment.Current = 0
	return moment
}

// Snapshotter gives the session's interpreter, if it can describe its environment.
func Snapshotter(session *repl.Session) (repl.Snapshotter, error) {
	snapshotter, ok := repl.Ability[repl.Snapshotter](session)
	if !ok {
		return nil, fmt.Errorf("%s has no environment to show", session.Language().Name)
	}
	return snapshotter, nil
}

// Steps is how many steps the run has taken.
func (c *Camera) Steps() int { return c.steps.Count() }

// Reached reports whether the run got as far as step At.
func (c *Camera) Reached() bool { return c.taken != nil }

// Observe is the camera's [observe.Observer].
func (c *Camera) Observe(event *observe.Event) {
	if c.taken != nil {
		return
	}
	language := c.session.Language()
	if c.At > 0 {
		c.stack.Observe(language, event)
	}
	if event.Kind == observe.Call && event.Alias+event.Operator != "" && len(c.Only)+len(c.Hide) > 0 {
		if names := []string{event.Alias, event.Operator}; c.Only.Has(names...) || c.Hide.Has(names...) {
			c.calledAs[event.Frame] = names
		}
	}
	if !c.steps.Next(event) || c.steps.Count() != c.At {
		return
	}
	c.taken = &Moment{
		Snapshot: c.snapshotter.Snapshot(), Calls: c.stack.Calls(language), Language: language,
		Caption: fmt.Sprintf("Step %d. %s", c.At, step.Describe(language, event)),
	}
	c.session.Host().Meter.Stop(errTaken)
}
