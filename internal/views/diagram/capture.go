// Package diagram shows an environment: as the diagram of the textbooks, or as text.
//
// A [Camera] takes the snapshot of a run at a step. [Draw] lays a snapshot out: frames stand in a
// column, each indented under its parent (frames.go), and every object lies to the right of the
// first name that reaches it (objects.go). All of it is aligned to a grid, along whose free lines
// the arrows then find their way (router.go). [Text] says the same in words. It knows no language.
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
}

// A Camera follows one run. Its Observe method must be the Observer of the session that it is given.
type Camera struct {
	// At is the step at which to stop the run. If it is zero, the run goes on to its end.
	At int

	session     *repl.Session
	snapshotter repl.Snapshotter
	steps       step.Counter
	taken       *Moment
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
	c.session, c.snapshotter = session, snapshotter
	err = session.Run(ctx, program, show)
	if c.taken != nil {
		return c.taken, nil
	}
	return atRest(snapshotter), err
}

// atRest gives the environment between runs, when no frame is current.
func atRest(snapshotter repl.Snapshotter) *Moment {
	moment := &Moment{Snapshot: snapshotter.Snapshot()}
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
	if c.taken != nil || !c.steps.Next(event) || c.steps.Count() != c.At {
		return
	}
	caption := fmt.Sprintf("Step %d. %s", c.At, step.Describe(c.session.Language(), event))
	c.taken = &Moment{c.snapshotter.Snapshot(), caption}
	c.session.Host().Meter.Stop(errTaken)
}
