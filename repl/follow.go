package repl

import (
	"context"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Follower observes all the forms that one language runs, in place of the [Config]'s observer.
// One that also has a method MoreEvents() gets the kinds of event after [observe.Reduce].
type Follower interface {
	BeginForm()
	Observe(*observe.Event)
	// EndForm gets the printed value of a form that succeeded, and gives what to show for it.
	EndForm(value string) string
}

// Follow restarts the language in use, as [Session.SetStrategy] does, with a follower or with nil
// for none. It takes a restart because an interpreter is observed all its life or not at all.
func (s *Session) Follow(ctx context.Context, f Follower) error {
	return s.restart(ctx, s.newInstance(s.Language(), s.Strategy(), f))
}

// Followed reports whether the language in use has a follower.
func (s *Session) Followed() bool { return s.current.follower != nil }

// run drives the instance's loop, and tells its follower where each form begins and ends.
func (in *instance) run(input *source.Scanner, plain turn) error {
	in.host.Strategy.extendTo(input.Here())
	turn := plain
	turn.parsed = func() {
		plain.parsed()
		if in.host.changed = ""; in.follower != nil {
			in.follower.BeginForm()
		}
	}
	if in.follower != nil {
		if plain.show != nil {
			turn.show = func(value string) { plain.show(in.follower.EndForm(value)) }
		}
	}
	return in.engine().run(input, turn)
}
