package repl

import (
	"context"
	"errors"
	"io"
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
// definitions entered so far. Other state starts afresh. A replay may read files, but changes
// nothing outside the interpreter. A definition that would, or that fails under the new strategy,
// gets a notice, and is tried again at the next change. If the replay is interrupted, nothing changes.
func (s *Session) SetStrategy(ctx context.Context, text string) error {
	strategy, err := s.Language().ParseStrategy(text)
	if err != nil {
		return err
	}
	return s.restart(ctx, s.newInstance(s.Language(), strategy, s.current.follower))
}

// Fork makes a separate session for the language in use, with its definitions replayed as by
// [Session.SetStrategy]. It has this session's Encoding, unless config has one.
func (s *Session) Fork(ctx context.Context, config Config, strategy string) (*Session, error) {
	config.TrustDefinitions = config.TrustDefinitions && !s.config.Sandbox
	if config.Encoding == nil {
		config.Encoding = s.config.Encoding
	}
	fork := NewSession(config, s.Language())
	fork.current.definitions, fork.current.bindings = s.current.definitions, s.current.bindings
	if err := fork.SetStrategy(ctx, strategy); err != nil {
		return nil, err
	}
	return fork, nil
}

func (s *Session) restart(ctx context.Context, fresh *instance) error {
	if s.Host().inGo {
		return ErrReentered
	}
	fresh.definitions, fresh.bindings = slices.Clone(s.current.definitions), slices.Clone(s.current.bindings)
	if err := s.replay(ctx, fresh); err != nil {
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

func (s *Session) replay(ctx context.Context, in *instance) error {
	for i, definition := range in.definitions {
		s.rebind(in, i)
		wantedInput, err := s.runSilently(ctx, in, definition)
		switch refused, isRefused := errors.AsType[*refusedChange](err); {
		case errors.Is(err, observe.ErrInterrupted):
			return err
		case isRefused:
			in.host.Notice("Not replayed, since it would %s again: %s", refused.action, quote(definition))
		case err != nil:
			in.host.Notice("A definition failed under this strategy: %v", err)
		case wantedInput:
			in.host.Notice("Replayed without the input that it read: %s", quote(definition))
		}
	}
	s.rebind(in, len(in.definitions))
	return nil
}

// rebind makes again the bindings from Go that came after so many definitions.
func (s *Session) rebind(in *instance, after int) {
	for _, b := range in.bindings {
		if b.after != after {
			continue
		}
		end := s.meter.Begin(context.Background())
		if err := in.withBridge(b.make); err != nil {
			in.host.Notice("Not replayed, since %v: %s", err, b.name)
		}
		end()
	}
}

func quote(definition source.Span) string { return source.Clip(definition.Text(), 60) }

// runSilently runs a definition cut off from the world: see [Host].
func (s *Session) runSilently(ctx context.Context, in *instance, definition source.Span) (wantedInput bool, err error) {
	defer s.meter.Begin(ctx)()
	in.host.Stdin = source.NewLineScanner(stdinName, func() (string, error) {
		wantedInput = true
		return "", io.EOF
	})
	in.host.Turtle = turtle.New()
	in.host.Sandbox = s.config.Sandbox && !s.config.TrustDefinitions
	in.host.replaying, s.stdout.muted = true, true
	defer func() {
		in.host.Stdin, in.host.Turtle, in.host.Sandbox = s.stdin, s.config.Turtle, s.config.Sandbox
		in.host.replaying, s.stdout.muted = false, false
	}()
	err = in.engine().run(in.host.Scan(definition), turn{
		parsed:  func() {},
		defined: func(source.Span) {},
		failed:  func(err error) error { return err },
	})
	return wantedInput, err
}
