package cli

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/internal/terminal"
	"example.com/workbench/internal/terminal/sketch"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

func newREPLCommand(languages catalogue, signals *process.Signals) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "repl [FILE]",
		Short: "Read, evaluate and print, one input at a time",
		Long: `Read, evaluate and print, one input at a time, after loading FILE if there is one.

On a terminal with no --lang, a menu of languages comes first. From a pipe there
are no prompts, the language is Charme unless the input says "#lang NAME", and
the exit status is 1 if any input failed. Type :help for the commands.`,
		Example: `  workbench repl --lang logo --svg drawing.svg
  workbench repl queens.scm
  echo '(+ 1 2)' | workbench repl`,
	}
	settings := addSettings(cmd, languages)
	var svg string
	addSVGFlag(cmd, &svg)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return interact(cmd.Context(), signals, settings, svg, args)
	}
	return cmd
}

// A sitting is one use of the REPL, on a terminal or a pipe.
type sitting struct {
	*settings
	config   repl.Config
	drawing  *sketch.Easel
	language *repl.Language // nil if the command line names none
	preload  *program       // or nil
}

func interact(ctx context.Context, signals *process.Signals, settings *settings, svg string, args []string) error {
	s := &sitting{settings: settings, config: settings.config(ctx), drawing: sketch.NewEasel(svg)}
	s.drawing.Serve(ctx, &s.config)
	s.config.Commands = append(replCommands(settings), savingDefinitions(s.drawing.Commands(), s.sandbox)...)
	s.config.Args = []string{"workbench"}
	if err := cmp.Or(s.checkSVG(svg, args...), s.chooseProgram(ctx, args)); err != nil {
		return err
	}
	usual, err := repl.Find(s.languages(), defaultLanguage)
	if err != nil {
		return err
	}
	console := terminal.Open(s.input(ctx), s.languages())
	s.config.Commands = append(s.config.Commands, terminal.EditCommand(console, s.sandbox))
	if console != nil {
		defer console.Restore()
		signals.Attach(console)
		return s.converse(ctx, console, usual)
	}
	return s.readPipe(ctx, cmp.Or(s.language, usual))
}

func (s *sitting) chooseProgram(ctx context.Context, args []string) (err error) {
	if !s.namesFile(args) && len(args) <= 1 {
		s.language, err = s.chosenLanguage()
	} else if s.preload, err = s.loadOne(ctx, args); err == nil {
		s.language = s.preload.language
	}
	return err
}

func (s *sitting) begin(ctx context.Context, language *repl.Language) (*repl.Session, error) {
	if s.preload != nil {
		return s.startOn(ctx, s.config, s.preload)
	}
	return s.start(ctx, s.config, language)
}

// runPreload runs the file of the command line. It gives an error only if the file asks to leave.
func (s *sitting) runPreload(ctx context.Context, session *repl.Session, report func(error)) error {
	if s.preload == nil {
		return nil
	}
	err := session.Run(ctx, s.preload.file.Span(), valuePrinter(session, s.language.PrintsValues))
	if err == nil || is[*repl.Exit](err) {
		return err
	}
	report(err)
	return nil
}

func (s *sitting) close(session *repl.Session, err error) error {
	return andThen(andThen(err, session.Close()), s.drawing.Keep())
}

func (s *sitting) keepDrawing(report func(error)) {
	if err := s.drawing.Keep(); err != nil {
		report(err)
	}
}

func (s *sitting) converse(ctx context.Context, console *terminal.Terminal, usual *repl.Language) (err error) {
	console.Greet(version())
	if s.language == nil {
		switch s.language, err = console.ChooseLanguage(usual); {
		case errors.Is(err, io.EOF):
			return nil
		case errors.Is(err, observe.ErrInterrupted):
			return &repl.Exit{Status: process.InterruptedStatus(ctx)}
		case err != nil:
			return err
		}
	}
	console.Configure(&s.config)
	s.drawing.Room = console.PictureSize
	session, err := s.begin(ctx, s.language)
	if err != nil {
		return err
	}
	console.Introduce(session)
	if err := s.runPreload(ctx, session, console.Report); err != nil {
		return s.close(session, err)
	}
	return s.close(session, console.Converse(ctx, func() {
		s.keepDrawing(console.Report)
		io.WriteString(s.config.Stdout, s.drawing.Fresh())
	}))
}

func (s *sitting) readPipe(ctx context.Context, language *repl.Language) error {
	var pipe *repl.Pipe
	// The picture is brought up to date before each wait for input, not after each line of a script.
	pipe = repl.NewPipe(beforeEachRead{s.input(ctx), func() { s.keepDrawing(pipe.Report) }}, os.Stderr)
	session, err := s.begin(ctx, language)
	if err != nil {
		return err
	}
	if err = s.runPreload(ctx, session, pipe.Report); err == nil {
		err = session.Interact(ctx, pipe)
	}
	if err = s.close(session, err); succeeded(err) && pipe.Failed() {
		return failed()
	}
	return err
}

type beforeEachRead struct {
	io.Reader
	hook func()
}

func (b beforeEachRead) Read(into []byte) (int, error) {
	b.hook()
	return b.Reader.Read(into)
}
