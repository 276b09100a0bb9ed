package repl

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/text/encoding"

	"example.com/workbench/observe"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

const stdinName = "<stdin>"

// Config sets a [Session] up. The zero value has no input, discards output and has the default limits.
type Config struct {
	// Stdin is what programs read under [Session.Run]. Under [Session.Interact] they read the console.
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Turtle is shared by all the session's languages. If it is nil, the session makes one.
	Turtle *turtle.Turtle
	Limits observe.Limits
	// Seed, unless it is nil, makes random numbers repeatable.
	Seed *uint64
	// Encoding is that of input and files which are not Unicode. If it is nil, Windows-1252 is
	// assumed, with a notice.
	Encoding encoding.Encoding
	// SkipWaits makes [Host.Sleep] return at once, for a run that nobody watches as it goes.
	SkipWaits bool
	// Progress is called every few milliseconds while a program runs, on its goroutine, so it may
	// look at the turtle. An error from it ends the run.
	Progress func() error
	// Commands are added to the built-in ":" commands.
	Commands []Command
	// MoreEvents lets the Observer have the kinds of event after [observe.Reduce].
	MoreEvents bool
	// LastValueOnly makes [Session.Run] print only the value of a program's last form. In a lazy
	// language, printing the others could do work that the program never asked for.
	LastValueOnly bool
	// TrustDefinitions keeps the Sandbox off definitions while they are replayed, so that a fork
	// has those that came from files. [Session.Fork] ignores it if its origin is sandboxed too.
	TrustDefinitions bool

	// These are handed to each interpreter: see [Host].
	Observer   observe.Observer
	KeepFrames bool
	Sandbox    bool
	Args       []string
	Edit       func(text string) (string, error)
}

// A Session holds an interpreter for each language that has been used, and one turtle. Only
// [Session.Interrupt] may be called from another goroutine.
type Session struct {
	config    Config
	languages []*Language
	instances map[*Language]*instance
	current   *instance

	stdin     *source.Scanner
	stdout    *output
	stderr    io.Writer
	meter     *observe.Meter
	interrupt atomic.Pointer[context.CancelFunc]
}

// An instance is one language's state in a session. Its interpreter starts on first use.
type instance struct {
	history
	language *Language
	host     *Host
	started  engine
	follower Follower // or nil
}

func (in *instance) engine() engine {
	if in.started == nil {
		in.started = in.language.start(in.host)
	}
	return in.started
}

// NewSession makes a session that starts in the language first and can switch to the others.
func NewSession(config Config, first *Language, others ...*Language) *Session {
	s := &Session{config: config, languages: others, instances: map[*Language]*instance{}}
	if !slices.ContainsFunc(others, func(l *Language) bool { return l.Includes(first) }) {
		s.languages = append([]*Language{first}, others...)
	}
	if config.Turtle == nil {
		s.config.Turtle = turtle.New()
	}
	s.meter = observe.NewMeter(config.Limits, s.progress)
	s.stdout = &output{buffer: bufio.NewWriterSize(cmp.Or(config.Stdout, io.Discard), 16<<10), onError: s.meter.Stop}
	s.stderr = errorOutput{s.stdout, cmp.Or(config.Stderr, io.Discard)}
	s.use(first)
	stdin := cmp.Or[io.Reader](config.Stdin, strings.NewReader(""))
	s.setStdin(s.lineScanner(s.Host().Decoder().Lines(stdinName, stdin)))
	return s
}

func (s *Session) progress() error {
	if err := s.stdout.flush(); err != nil || s.config.Progress == nil {
		return err
	}
	return s.config.Progress()
}

// lineScanner shows pending output before each wait for a line.
func (s *Session) lineScanner(nextLine func() (string, error)) *source.Scanner {
	return s.Host().ScanLines(stdinName, func() (string, error) {
		s.stdout.flush()
		line, err := nextLine()
		if err != nil && err != io.EOF {
			s.meter.Stop(err) // or the program would take it for the end of its input
		}
		return line, err
	})
}

func (s *Session) newInstance(language *Language, strategy Strategy, follower Follower) *instance {
	seed := rand.Uint64()
	if s.config.Seed != nil {
		seed = *s.config.Seed
	}
	host := &Host{
		Stdout: s.stdout, Stderr: s.stderr, Stdin: s.stdin, Turtle: s.config.Turtle, Meter: s.meter,
		Strategy: strategy, Random: rand.New(rand.NewPCG(seed, 0)),
		KeepFrames: s.config.KeepFrames, Sandbox: s.config.Sandbox, Args: s.config.Args,
		encoding: s.config.Encoding, skipWaits: s.config.SkipWaits,
	}
	observer := s.config.Observer
	if follower != nil {
		observer = follower.Observe
	}
	_, asksForMore := follower.(interface{ MoreEvents() })
	if observer != nil {
		host.Observer = func(event *observe.Event) {
			if !s.stdout.muted && (event.Kind <= observe.Reduce || s.config.MoreEvents || asksForMore) {
				observer(event)
			}
		}
	}
	in := &instance{language: language, host: host, follower: follower}
	if s.config.Edit != nil {
		host.Edit = in.remembering(s.config.Edit)
	}
	return in
}

func (s *Session) use(language *Language) {
	if s.instances[language] == nil {
		defaults, _ := language.ParseStrategy("")
		s.instances[language] = s.newInstance(language, defaults, nil)
	}
	s.current = s.instances[language]
}

// Use switches to the language with the given name. Each language keeps its state.
func (s *Session) Use(name string) error {
	language, err := Find(s.languages, name)
	if err == nil {
		s.use(language)
	}
	return err
}

// Find picks a language or a dialect by its name or an alias, in any case. Its error lists the names there are.
func Find(languages []*Language, name string) (*Language, error) {
	var names []string
	for _, language := range languages {
		if strings.EqualFold(name, language.Name) || slices.Contains(language.Aliases, strings.ToLower(name)) {
			return language, nil
		}
		if dialect := language.Dialect(name); dialect != nil {
			return dialect, nil
		}
		names = append(names, language.Name)
	}
	return nil, fmt.Errorf("unknown language %q; the languages are %s", name, strings.Join(names, ", "))
}

// Language is the language in use.
func (s *Session) Language() *Language { return s.current.language }

// Strategy is the strategy of the language in use.
func (s *Session) Strategy() Strategy { return s.current.host.Strategy }

// Host is what the language in use sees: its output streams, turtle and meter.
func (s *Session) Host() *Host { return s.current.host }

// Interrupt stops what is running, as Ctrl-C does.
func (s *Session) Interrupt() {
	if cancel := s.interrupt.Load(); cancel != nil {
		(*cancel)()
	}
}

// interruptible gives a context that [Session.Interrupt] cancels, until done is called.
func (s *Session) interruptible(parent context.Context) (ctx context.Context, done func()) {
	if s.interrupt.Load() != nil {
		return parent, func() {}
	}
	ctx, cancel := context.WithCancel(parent)
	s.interrupt.Store(&cancel)
	return ctx, func() {
		s.interrupt.Store(nil)
		cancel()
	}
}

// Flush writes out what the running program has printed so far. An observer calls it to learn what
// was printed before an event.
func (s *Session) Flush() error { return s.stdout.flush() }

// Close flushes standard output, and closes the files that programs left open.
func (s *Session) Close() error {
	var faults []error
	for _, in := range s.instances {
		faults = append(faults, in.close())
	}
	return errors.Join(append(faults, s.stdout.flush())...)
}

func (in *instance) close() error {
	if in.started != nil {
		if closer, ok := in.started.abilities().(io.Closer); ok {
			return closer.Close()
		}
	}
	return nil
}
