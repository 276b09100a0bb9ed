package compare

import (
	"context"
	"errors"
	"strings"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Command gives :compare, which runs code over the session's definitions and leaves the session as
// it was. The code may follow a list of strategies, as in ":compare lexical,dynamic (f 1)".
func Command(limits observe.Limits, seed *uint64) repl.Command {
	run := func(ctx context.Context, session *repl.Session, argument source.Span) error {
		strategies, program := code.CutStrategies(session.Language(), argument)
		if program.Text() == "" {
			return errors.New(":compare needs code to run")
		}
		request := Request{Session: session, Program: program, Strategies: strategies, Limits: limits, Seed: seed}
		comparison, err := Compare(ctx, request)
		if err != nil {
			return err
		}
		session.Show(strings.TrimSuffix(comparison.Text(), "\n"))
		session.Host().Notice("Each run replayed the definitions; other state started afresh.")
		return nil
	}
	return repl.Command{
		Name: "compare", Args: "CODE", Summary: "run code under several strategies, side by side", TakesCode: true, Run: run,
	}
}
