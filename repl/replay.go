package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

// A history is what a replay goes through.
type history struct {
	definitions []source.Span
	bindings    []binding
	// changes has the definitions that changed something outside the interpreter when they first ran.
	changes map[source.Span]change
}

type change struct{ action, strategy string }

func (h history) clone() history {
	return history{slices.Clone(h.definitions), slices.Clone(h.bindings), maps.Clone(h.changes)}
}

func (in *instance) remember(definition source.Span) {
	in.definitions = append(in.definitions, definition)
	if in.host.changed != "" {
		if in.changes == nil {
			in.changes = map[source.Span]change{}
		}
		in.changes[definition] = change{in.host.changed, in.host.Strategy.String()}
	}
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
	fork.current.history = s.current.history
	if err := fork.SetStrategy(ctx, strategy); err != nil {
		return nil, err
	}
	return fork, nil
}

func (s *Session) restart(ctx context.Context, fresh *instance) error {
	if s.Host().inGo {
		return ErrReentered
	}
	fresh.history = s.current.history.clone()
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

// replay runs an instance's definitions. Under a lazy strategy one may succeed by putting a change
// off, to be made a second time later. The replay then starts again without that one.
func (s *Session) replay(ctx context.Context, in *instance) error {
	var notices []string
	leftOut := map[source.Span]bool{}
	for i := 0; i < len(in.definitions); i++ {
		definition, first := in.definitions[i], in.changes[in.definitions[i]]
		notices = append(notices, s.rebind(in, i)...)
		if leftOut[definition] {
			notices = append(notices, fmt.Sprintf("Not replayed, since it might %s again: %s", first.action, quote(definition)))
			continue
		}
		wantedInput, err := s.runSilently(ctx, in, definition)
		switch refused, isRefused := errors.AsType[*refusedChange](err); {
		case errors.Is(err, observe.ErrInterrupted):
			return err
		case isRefused:
			notices = append(notices, fmt.Sprintf("Not replayed, since it would %s again: %s", refused.action, quote(definition)))
		case err != nil:
			notices = append(notices, fmt.Sprintf("A definition failed under this strategy: %v", err))
		case first.action != "" && first.strategy != in.host.Strategy.String():
			in.close() // it has changed nothing, so it has nothing to write out
			leftOut[definition], in.started, notices, i = true, nil, nil, -1
		case wantedInput:
			notices = append(notices, "Replayed without the input that it read: "+quote(definition))
		}
	}
	for _, notice := range append(notices, s.rebind(in, len(in.definitions))...) {
		in.host.Notice("%s", notice)
	}
	return nil
}

// rebind makes again the bindings from Go that came after so many definitions.
func (s *Session) rebind(in *instance, after int) (notices []string) {
	for _, b := range in.bindings {
		if b.after != after {
			continue
		}
		end := s.meter.Begin(context.Background())
		if err := in.withBridge(b.make); err != nil {
			notices = append(notices, fmt.Sprintf("Not replayed, since %v: %s", err, b.name))
		}
		end()
	}
	return notices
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
