package repl

import (
	"context"
	"errors"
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
	// Refusal, unless it is "", says why the command cannot be used in this session, and is the
	// error for trying. Such a command is not listed, and stands in for a built-in one of its name.
	Refusal string
	// Suits, unless it is nil, says whether :help should list the command for the language in use.
	Suits func(*Session) bool
}

// Commands lists the built-in commands and those of the [Config].
func (s *Session) Commands() []Command {
	builtins := slices.DeleteFunc(builtinCommands(s.config.Sandbox), func(builtin Command) bool {
		return slices.ContainsFunc(s.config.Commands, func(c Command) bool { return c.Name == builtin.Name && c.Refusal != "" })
	})
	return append(builtins, s.config.Commands...)
}

// command gives the command with a name, or else the zero one.
func (s *Session) command(name string) Command {
	for _, command := range s.Commands() {
		if command.Name == name {
			return command
		}
	}
	return Command{}
}

// readsForms reports whether the argument at hand is code.
func (c *Command) readsForms(input *source.Scanner) bool {
	return c.TakesCode && !slices.Contains(c.Words, strings.TrimSpace(input.Buffered()))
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
	if command.readsForms(d.input) {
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
	if command.Refusal != "" {
		return errors.New(command.Refusal)
	}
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
