package reduce

import (
	"context"
	"errors"
	"strings"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Command gives ":reduce", which reduces code over the session's definitions with the limits, seed,
// sandbox and progress of config. The code may follow the word --brief and a list of strategies, as
// in ":reduce value,name (f 1)". screen describes where the text goes.
func Command(config repl.Config, screen func() Screen) repl.Command {
	run := func(ctx context.Context, session *repl.Session, argument source.Span) error {
		host, screen := session.Host(), screen()
		request := Request{Session: session, Program: argument, Config: repl.Config{
			Stderr: host.Stderr, Turtle: host.Turtle,
			Limits: config.Limits, Seed: config.Seed, Sandbox: config.Sandbox, Progress: config.Progress,
		}}
		for request.takeOption() {
		}
		if request.Program.Text() == "" {
			return errors.New(":reduce needs code to reduce")
		}
		request.Width = screen.ColumnWidth(len(request.Strategies))
		result, err := Run(ctx, request)
		if err != nil {
			return err
		}
		session.Show(strings.TrimSuffix(result.Text(screen), "\n"))
		return result.Conclude(func(note string) { host.Notice("%s", note) })
	}
	return repl.Command{
		Name: "reduce", Args: "CODE", Summary: "show code on its way to a value, by substitution", TakesCode: true, Run: run,
		Suits: func(session *repl.Session) bool { return session.CanReduce() == nil },
	}
}

// takeOption takes the first word off the program, if it is an option, and reports whether it was.
func (r *Request) takeOption() bool {
	if word, rest := code.CutWord(r.Program); word == "--brief" {
		r.Brief, r.Program = true, rest
		return true
	}
	strategies, rest := code.CutStrategies(r.Session.Language(), r.Program)
	if strategies != nil {
		r.Strategies, r.Program = strategies, rest
	}
	return strategies != nil
}
