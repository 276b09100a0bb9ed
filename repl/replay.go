package repl

import (
	"context"
	"errors"
	"slices"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

func (in *instance) remember(definition source.Span) {
	in.definitions = append(in.definitions, definition)
}

// remembering makes an editor whose results are replayed with the definitions.
func (in *instance) remembering(edit func(string) (string, error)) func(string) (string, error) {
	return func(text string) (string, error) {
		edited, err := edit(text)
		if err != nil {
			return "", err
		}
		file, err := source.Decode("<edit>", strings.NewReader(edited))
		if err != nil {
			return "", err
		}
		in.remember(file.Span())
		return file.Text(), nil
	}
}

// SetStrategy restarts the language in use under another strategy, and silently replays the
// definitions entered so far. Other state starts afresh. A definition that fails under the new
// strategy gets a notice, and is tried again at the next change. If the replay is interrupted,
// nothing changes.
func (s *Session) SetStrategy(ctx context.Context, text string) error {
	strategy, err := s.Language().ParseStrategy(text)
	if err != nil {
		return err
	}
	return s.restart(ctx, s.newInstance(s.Language(), strategy, s.current.follower))
}

// Fork makes a separate session for the language in use, with its definitions replayed as by
// [Session.SetStrategy].
func (s *Session) Fork(ctx context.Context, config Config, strategy string) (*Session, error) {
	fork := NewSession(config, s.Language())
	fork.current.definitions = s.current.definitions
	if err := fork.SetStrategy(ctx, strategy); err != nil {
		return nil, err
	}
	return fork, nil
}

func (s *Session) restart(ctx context.Context, fresh *instance) error {
	if err := s.replay(ctx, fresh, s.current.definitions); err != nil {
		fresh.close() // the interruption is the error to report
		return err
	}
	return s.replace(fresh)
}

func (s *Session) replace(fresh *instance) error {
	old := s.current
	s.instances[fresh.language], s.current = fresh, fresh
	return old.close()
}

func (s *Session) replay(ctx context.Context, in *instance, definitions []source.Span) error {
	in.definitions = slices.Clone(definitions)
	for _, definition := range definitions {
		err := s.runSilently(ctx, in, definition)
		if errors.Is(err, observe.ErrInterrupted) {
			return err
		}
		if err != nil {
			in.host.Notice("A definition failed under this strategy: %v", err)
		}
	}
	return nil
}

func (s *Session) runSilently(ctx context.Context, in *instance, definition source.Span) error {
	defer s.meter.Begin(ctx)()
	in.host.Stdin = source.NewScanner(source.NewFile("", "").Span())
	in.host.Turtle = turtle.New()
	s.stdout.muted = true
	defer func() {
		in.host.Stdin, in.host.Turtle, s.stdout.muted = s.stdin, s.config.Turtle, false
	}()
	return in.engine().run(source.NewScanner(definition), turn{
		parsed:  func() {},
		defined: func(source.Span) {},
		failed:  func(err error) error { return err },
	})
}
