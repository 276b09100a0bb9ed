package compare

import (
	"context"
	"errors"
	"strings"
	"unicode"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Command gives :compare, which runs code over the session's definitions and leaves the session as
// it was. The code may follow a list of strategies, as in ":compare lexical,dynamic (f 1)".
func Command(limits observe.Limits, seed *uint64) repl.Command {
	run := func(ctx context.Context, session *repl.Session, argument source.Span) error {
		strategies, code := cutStrategies(session.Language(), argument)
		if code.Text() == "" {
			return errors.New(":compare needs code to run")
		}
		request := Request{Session: session, Program: code, Strategies: strategies, Limits: limits, Seed: seed}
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

// cutStrategies takes off the first word, if it is a list that starts with a strategy and a comma.
func cutStrategies(language *repl.Language, argument source.Span) (strategies []string, code source.Span) {
	text := argument.Text()
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return !unicode.IsSpace(r) })
	strategies = strings.Split(text[:len(text)-len(rest)], ",")
	if _, err := language.ParseStrategy(strategies[0]); err != nil || len(strategies) < 2 || strategies[0] == "" {
		return nil, argument
	}
	argument.Start = argument.End - int32(len(strings.TrimLeftFunc(rest, unicode.IsSpace)))
	return strategies, argument
}
