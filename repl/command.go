package repl

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"example.com/workbench/source"
)

// A Command is a ":word" at the start of an input. Any other ":word" belongs to the language.
type Command struct {
	Name    string // without the colon
	Args    string // for help, as in "FILE"
	Summary string
	// Words are arguments with a meaning of their own, such as "on".
	Words []string
	// TakesCode says that any other argument is forms, which may run over several lines.
	TakesCode bool
	// Run gets the argument without the blanks around it. ctx ends on Ctrl-C. The loop reports
	// an error from Run and goes on, unless it is an [*Exit].
	Run func(ctx context.Context, session *Session, argument source.Span) error
}

// Commands lists the built-in commands and those of the [Config].
func (s *Session) Commands() []Command {
	return slices.Concat(builtinCommands(), s.config.Commands)
}

// takeCommand consumes the name of a command, if the input starts with one.
func (s *Session) takeCommand(input *source.Scanner) *Command {
	line := input.Buffered()
	rest, ok := strings.CutPrefix(strings.TrimLeftFunc(line, unicode.IsSpace), ":")
	if !ok {
		return nil
	}
	for _, command := range s.Commands() {
		after, ok := strings.CutPrefix(rest, command.Name)
		argument := strings.TrimLeftFunc(after, unicode.IsSpace)
		if ok && (after == "" || argument != after) {
			input.Skip(len(line) - len(argument))
			return &command
		}
	}
	return nil
}

func (d *dialogue) runCommand(ctx context.Context, command *Command) error {
	start := d.input.Here()
	if command.TakesCode && !slices.Contains(command.Words, strings.TrimSpace(d.input.Buffered())) {
		if err := d.session.current.engine().skipForms(d.input); err != nil {
			return err
		}
	}
	d.input.Skip(len(d.input.Buffered()))
	argument := d.input.Since(start)
	argument.End = argument.Start + int32(len(strings.TrimRightFunc(argument.Text(), unicode.IsSpace)))
	d.running = true
	return asCommandError(d.session.call(ctx, command, argument))
}

func (s *Session) call(ctx context.Context, command *Command, argument source.Span) (err error) {
	defer contain(&err)
	return command.Run(ctx, s, argument)
}

// A commandError marks an error as one that the loop goes on from.
type commandError struct{ error }

func (e commandError) Unwrap() error { return e.error }

func asCommandError(err error) error {
	if err == nil {
		return nil
	}
	return commandError{err}
}
