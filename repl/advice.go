package repl

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"example.com/workbench/source"
)

// adviceFor points the way for a line that is a command in other REPLs, unless the program has
// given the word a meaning. known says that the language has one for it.
func (s *Session) adviceFor(line string) (advice string, known bool) {
	word := strings.TrimSuffix(strings.TrimSpace(line), "()")
	switch strings.ToLower(word) {
	case "help", "?":
		advice = "Type :help for the commands, or :help NAME to have a name explained."
	case "exit", "quit":
		advice = cmp.Or(s.command("quit").Refusal, "To leave, type :quit or press Ctrl-D.")
	default:
		return "", false
	}
	if documenter, ok := Ability[Documenter](s); ok {
		_, known = documenter.Help(word)
	}
	mentions := func(definition source.Span) bool { return strings.Contains(definition.Text(), word) }
	if known && slices.ContainsFunc(s.Definitions(), mentions) {
		return "", true
	}
	return advice, known
}

// evaluateAndAdvise gives advice after what the input does, or in the place of the error for an unknown word.
func (d *dialogue) evaluateAndAdvise(ctx context.Context, advice string, known bool) error {
	err := d.evaluate(ctx, func(err error) error { return err })
	if err == nil {
		d.session.Host().Notice("%s", advice)
	} else if !known && !is[*Exit](err) {
		return asCommandError(errors.New(advice))
	}
	return err
}
