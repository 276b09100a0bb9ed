package repl

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"example.com/workbench/source"
)

func builtinCommands(sandbox bool) []Command {
	noLoading := ""
	if sandbox {
		noLoading = ":load cannot read files in the sandbox"
	}
	return []Command{
		{Name: "help", Args: "[NAME]", Summary: "list the commands, or explain a built-in", Run: help},
		{Name: "lang", Args: "[NAME]", Summary: "list the languages, or switch to one", Run: lang},
		{Name: "strategy", Args: "[WORDS]", Summary: "show the strategy, or change it, as in need+right", Run: strategy},
		{Name: "load", Args: "FILE", Summary: "run a file and keep its definitions", Run: load, Refusal: noLoading},
		{Name: "time", Args: "CODE", Summary: "run code and say how long it took", Run: timeCode, TakesCode: true},
		{Name: "reset", Summary: "forget this language's definitions and clear the drawing", Run: reset},
		{Name: "quit", Summary: "leave", Run: quit},
	}
}

func help(_ context.Context, s *Session, argument source.Span) error {
	name := argument.Text()
	if name == "" || strings.HasPrefix(name, ":") {
		return listCommands(s, strings.TrimPrefix(name, ":"))
	}
	documenter, ok := s.current.engine().abilities().(Documenter)
	if !ok {
		return fmt.Errorf("%s has no help for its names", s.Language().Name)
	}
	text, found := documenter.Help(name)
	if found {
		s.Show(wrap(text))
		return nil
	}
	if listCommands(s, name) == nil {
		return nil
	}
	missing := source.Errorf(argument, "there is no help for %s", name)
	missing.Hint = source.DidYouMean(name, documenter.Names())
	return missing
}

// wrap breaks lines between words, so that they fit a terminal of the usual width.
func wrap(text string) string {
	const columns = 79
	runes := []rune(text)
	lineStart, lastBlank := 0, -1
	for i, r := range runes {
		if r == '\n' {
			lineStart = i + 1
		} else if r == ' ' {
			lastBlank = i
		}
		if i-lineStart >= columns && lastBlank > lineStart {
			runes[lastBlank], lineStart = '\n', lastBlank+1
		}
	}
	return string(runes)
}

// listCommands describes the command with a name, or all of them for "".
func listCommands(s *Session, name string) error {
	if refusal := s.command(name).Refusal; refusal != "" {
		return errors.New(refusal)
	}
	err := fmt.Errorf("there is no command :%s", name)
	for _, command := range s.Commands() {
		if name == "" && command.Refusal == "" && (command.Suits == nil || command.Suits(s)) || name == command.Name {
			s.Show(fmt.Sprintf(":%-19s %s", command.Name+" "+command.Args, command.Summary))
			err = nil
		}
	}
	return err
}

func lang(_ context.Context, s *Session, argument source.Span) error {
	if name := argument.Text(); name != "" {
		return s.Use(name)
	}
	for _, parent := range s.languages {
		for _, language := range append([]*Language{parent}, parent.Dialects...) {
			mark := " "
			if language == s.Language() {
				mark = "*"
			}
			s.Show(fmt.Sprintf("%s %-11s %s", mark, language.Name, language.Summary))
		}
	}
	return nil
}

func strategy(ctx context.Context, s *Session, argument source.Span) error {
	if argument.Text() == "" {
		s.Show(s.Strategy().String())
		s.Host().Notice("%s: %s", s.Language().Name, s.Language().describeAxes())
		return nil
	}
	if err := s.SetStrategy(ctx, argument.Text()); err != nil {
		return err
	}
	s.Host().Notice("Now %s. Definitions were replayed; other state starts afresh.", s.Strategy())
	return nil
}

func load(ctx context.Context, s *Session, argument source.Span) error {
	path := strings.Trim(argument.Text(), `"`)
	if path == "" {
		return errors.New(":load needs the name of a file")
	}
	file, err := s.Host().ReadFile(path)
	if err != nil {
		return err
	}
	language, err := Detect(s.languages, file)
	if err != nil {
		return err
	}
	if language != nil && !language.Includes(s.Language()) {
		s.use(language)
		s.Host().Notice("Now in %s, the language of %s.", language.Name, path)
	}
	if s.Language().PrintsValues {
		return s.Run(ctx, file.Span(), s.Show)
	}
	return s.Run(ctx, file.Span(), nil)
}

func timeCode(ctx context.Context, s *Session, code source.Span) error {
	if code.Text() == "" {
		return errors.New(":time needs code to run")
	}
	start := time.Now()
	err := s.Run(ctx, code, s.Show)
	s.Host().Notice("%v, %d steps", time.Since(start).Round(time.Microsecond), s.meter.Steps())
	return err
}

func reset(_ context.Context, s *Session, _ source.Span) error {
	s.config.Turtle.Reset()
	return s.replace(s.newInstance(s.Language(), s.Strategy(), s.current.follower))
}

func quit(context.Context, *Session, source.Span) error { return &Exit{} }
