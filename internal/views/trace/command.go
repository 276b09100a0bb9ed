package trace

import (
	"cmp"
	"context"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Command gives ":trace". Given code, it traces that in a fork of the session, with the limits,
// seed, sandbox and progress of config. Otherwise it turns the tracing of later inputs on or off.
func Command(config repl.Config) repl.Command {
	run := func(ctx context.Context, session *repl.Session, argument source.Span) error {
		switch word := argument.Text(); word {
		case "":
			return setTracing(ctx, session, !session.Followed())
		case "on", "off":
			return setTracing(ctx, session, word == "on")
		}
		return traceCode(ctx, session, config, argument)
	}
	return repl.Command{
		Name: "trace", Args: "[on|off|CODE]", Summary: "show the calls that later inputs make, or that CODE makes",
		Words: []string{"on", "off"}, TakesCode: true, Run: run,
	}
}

func traceCode(ctx context.Context, session *repl.Session, config repl.Config, code source.Span) error {
	host, tracer := session.Host(), New(Options{Limit: DefaultTextLimit})
	fork, err := session.Fork(ctx, repl.Config{
		Stdout: host.Stdout, Stderr: host.Stderr, Turtle: host.Turtle, Observer: tracer.Observe, MoreEvents: true,
		Limits: config.Limits, Seed: config.Seed, Sandbox: config.Sandbox, Progress: config.Progress,
	}, session.Strategy().String())
	if err != nil {
		return err
	}
	err = tracer.Print(ctx, fork, code, true)
	if tracer.CutOff() {
		host.Notice("Cut off after %d lines.", DefaultTextLimit)
	}
	return cmp.Or(err, fork.Close())
}

func setTracing(ctx context.Context, session *repl.Session, on bool) (err error) {
	const restarted = "Definitions were replayed; other state starts afresh."
	notice := "Tracing is off."
	if on {
		notice = "Tracing " + session.Language().Name + " until :trace off."
	}
	switch {
	case on == session.Followed():
		session.Host().Notice("%s", notice)
		return nil
	case on:
		err = session.Follow(ctx, &follower{session: session})
	default:
		err = session.Follow(ctx, nil)
	}
	if err == nil {
		session.Host().Notice("%s %s", notice, restarted)
	}
	return err
}

// A follower prints a trace of each form that a session runs. At the cut-off it lets the form run
// on, since later inputs may depend on what it does.
type follower struct {
	session *repl.Session
	tracer  *Tracer
	printer printer
}

func (f *follower) BeginForm() {
	f.printer = printer{session: f.session}
	f.tracer = New(Options{Limit: DefaultTextLimit})
	f.tracer.session, f.tracer.emit = f.session, f.printer.print
	f.tracer.atLimit = func() {
		f.session.Host().Notice("Cut off after %d lines; the rest runs untraced.", DefaultTextLimit)
	}
}

// MoreEvents asks for jumps and raises.
func (f *follower) MoreEvents() {}

func (f *follower) Observe(event *observe.Event) {
	if f.tracer != nil && !f.tracer.CutOff() {
		f.tracer.Observe(event)
	}
}

func (f *follower) EndForm(value string) string {
	f.tracer.unwind(0)
	if f.tracer.CutOff() {
		return value
	}
	return f.printer.unlessShown(value)
}
