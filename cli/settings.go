package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// settings holds the flags that every command that runs programs shares. Such a command reads:
//
//	settings := addSettings(cmd, languages)
//	settings.addTextFlag(cmd)
//	cmd.RunE = func(cmd *cobra.Command, args []string) error {
//		program, err := settings.loadOne(cmd.Context(), args)
//		…
//		config := settings.config(cmd.Context())
//		config.Observer = …
//		return settings.runProgram(cmd.Context(), program, config, false)
//	}
//
// Main reports the error that a command returns; wrap one in [usage] if the command line is at fault.
type settings struct {
	lang     string
	strategy string // with the exceptions, once the flags have been checked
	except   []string
	dialect  dialect
	limits   observe.Limits
	seed     *uint64
	sandbox  bool
	encoding encoding.Encoding
	text     *string // from -e

	catalogue catalogue
	known     []*repl.Language // see languages
	stdin     *process.Input   // see input
	stdout    process.Output
}

// addSettings gives cmd the shared flags. Their values are checked, and the collector is tuned to
// them, before cmd runs.
func addSettings(cmd *cobra.Command, languages catalogue) *settings {
	s := &settings{catalogue: languages, limits: observe.Limits{MaxDepth: observe.DefaultMaxDepth, MaxMemory: observe.DefaultMaxMemory}}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&s.lang, "lang", "l", "", "the `LANGUAGE`, whatever the file's #lang line or extension says")
	flags.StringVar(&s.strategy, "strategy", "", "how to evaluate: `WORDS` joined by +, as in need+right")
	flags.Var(repeated{&s.except}, "except", "give one site its own strategy: `LINE:COLUMN=WORD`; may be repeated")
	s.dialect.addFlags(flags)
	flags.Var(parsed(&s.encoding, "", parseEncoding), "encoding", "read text that is not Unicode in the encoding `NAME`, as in windows-1251")
	flags.Var(parsed(&s.seed, "", parseSeed), "seed", "make random numbers repeatable, from the number `N`")
	flags.BoolVar(&s.sandbox, "sandbox", false, "deny the program files and environment variables")
	flags.Var(parsed(&s.limits.MaxDepth, "5000000", parseCount[int]), "max-depth", "allow `N` calls in progress")
	flags.Var(parsed(&s.limits.MaxMemory, "2GiB", parseBytes), "max-memory", "allow `SIZE` of memory, as in 256MiB")
	flags.Var(parsed(&s.limits.MaxSteps, "", parseCount[int64]), "max-steps", "stop after `N` steps")
	flags.Var(parsed(&s.limits.Timeout, "", parseDuration), "timeout", "stop after `TIME`, as in 500ms or 2s")
	s.addCompletions(cmd)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		s.fitMemory(cmd)
		process.TuneCollector(s.limits.MaxMemory)
		s.languages() // from here on, goroutines may share the settings
		s.input(cmd.Context())
		_, err := s.chosenLanguage()
		return cmp.Or(err, s.addExceptions())
	}
	return s
}

// addExceptions makes each --except a part of the strategy.
func (s *settings) addExceptions() error {
	for _, exception := range s.except {
		if !strings.Contains(exception, "=") || strings.ContainsAny(exception, "+ ") {
			return usagef("--except takes LINE:COLUMN=WORD, as in 3:14=right, but was given %q", exception)
		}
		s.strategy += "+" + exception
	}
	return nil
}

// addTextFlag gives cmd the flag -e, which [settings.load] takes in place of a file.
func (s *settings) addTextFlag(cmd *cobra.Command) {
	text := func(text string) (*string, error) { return &text, nil }
	cmd.Flags().VarP(parsed(&s.text, "", text), "eval", "e", "take the program from `TEXT` instead of a file")
}

func (s *settings) hasText() bool { return s.text != nil }

// languages gives every language, in the dialect that the flags ask for.
func (s *settings) languages() []*repl.Language {
	if s.known == nil {
		s.known = s.catalogue.in(s.dialect)
	}
	return s.known
}

// input gives standard input, the same reader each time.
func (s *settings) input(ctx context.Context) *process.Input {
	if s.stdin == nil {
		s.stdin = process.NewInput(ctx, os.Stdin)
	}
	return s.stdin
}

// config gives a configuration with the standard streams, and the limits, seed and sandbox of the flags.
func (s *settings) config(ctx context.Context) repl.Config {
	return repl.Config{
		Stdin: s.input(ctx), Stdout: &s.stdout, Stderr: os.Stderr,
		Limits: s.limits, Seed: s.seed, Sandbox: s.sandbox,
	}
}

// endLine keeps the error of a run, or the shell's prompt, off the program's last line. It gives err.
func (s *settings) endLine(err error) error {
	s.stdout.EndLine(!succeeded(err))
	return err
}

// start makes a session in language, under --strategy. The caller closes it.
func (s *settings) start(ctx context.Context, config repl.Config, language *repl.Language) (*repl.Session, error) {
	config.Encoding = s.encoding
	session := repl.NewSession(config, language, s.languages()...)
	if input, ok := config.Stdin.(*process.Input); ok {
		input.Follow(session.Host().Meter)
	}
	if err := session.SetStrategy(ctx, s.strategy); err != nil {
		return nil, usage(err)
	}
	return session, nil
}

// startOn is start for a session that is to run a program, whose sites --except must name.
func (s *settings) startOn(ctx context.Context, config repl.Config, program *program) (*repl.Session, error) {
	session, err := s.start(ctx, config, program.language)
	if err != nil {
		return nil, err
	}
	if err := session.CheckExceptions(ctx, program.file.Span()); errors.Is(err, observe.ErrInterrupted) || is[*observe.LimitError](err) {
		return nil, err
	} else if err != nil {
		return nil, usagef("--except: %s:%w", program.file.Name(), err)
	}
	return session, nil
}

// runProgram runs a program in a session of its own.
func (s *settings) runProgram(ctx context.Context, program *program, config repl.Config, printValues bool) error {
	config.Args = program.args
	session, err := s.startOn(ctx, config, program)
	if err != nil {
		return err
	}
	return andThen(session.Run(ctx, program.file.Span(), valuePrinter(session, printValues)), session.Close())
}

// valuePrinter gives the last argument of [repl.Session.Run].
func valuePrinter(session *repl.Session, wanted bool) func(string) {
	if wanted {
		return session.Show
	}
	return nil
}
