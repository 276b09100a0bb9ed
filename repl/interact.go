package repl

import (
	"context"
	"errors"
	"io"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Console is where the lines of an interactive session come from: a terminal, a pipe or a page.
// Unless it is a [Pipe], it is taken to show each line, which ends any unfinished line of output.
// If it has a method Typing() bool, that is asked after each line for the value of [Host.Typing].
type Console interface {
	// ReadLine gives a line with its "\n". It returns io.EOF at the end of the input, and
	// observe.ErrInterrupted to abandon the form or the program that wanted the line.
	ReadLine(Prompt) (string, error)
	// Report shows an error after which the loop goes on.
	Report(error)
}

// A Prompt says why a line is wanted.
type Prompt struct {
	// Text is what to show. It is empty when the running program is the one that is reading.
	Text string
	// Pending is the unfinished input that the line will continue, or "".
	Pending string
}

// Interact reads, evaluates and prints until the console ends. Each input has a budget of its own.
// It returns nil at the end of the input, an [*Exit] if a program or ":quit" asked to leave, and
// otherwise the error that ended the loop.
func (s *Session) Interact(ctx context.Context, console Console) error {
	if pipe, ok := console.(*Pipe); ok {
		pipe.decoder = s.Host().Decoder()
	}
	talk := &dialogue{session: s, console: console}
	talk.input = s.lineScanner(talk.readLine)
	defer s.setStdin(s.stdin)
	s.setStdin(talk.input)
	for ctx.Err() == nil {
		talk.input.Release()
		talk.input.Resume()
		talk.start, talk.running = talk.input.Here(), false
		if talk.input.Peek() == source.EOF {
			if err := talk.input.Err(); !errors.Is(err, observe.ErrInterrupted) {
				return err
			}
			continue
		}
		err := talk.handleInput(ctx)
		talk.input.Skip(len(talk.input.Buffered()))
		if err := s.stdout.flush(); err != nil {
			return err
		}
		if err := talk.survive(err); err != nil {
			return err
		}
	}
	return observe.ErrInterrupted
}

func (s *Session) setStdin(input *source.Scanner) {
	s.stdin = input
	for _, in := range s.instances {
		in.host.Stdin = input
	}
}

// A dialogue is the state of one call of [Session.Interact].
type dialogue struct {
	session *Session
	console Console
	input   *source.Scanner
	start   source.Span // where the current input began
	running bool        // whether a program, rather than the parser, is reading
	// endBudget ends the run of the form in hand. It is nil between forms.
	endBudget func()
}

func (d *dialogue) readLine() (string, error) {
	d.session.stdout.flush()
	if _, hidden := d.console.(interface{ hidesInput() }); !hidden {
		d.session.stdout.midLine = false
	}
	line, err := d.console.ReadLine(d.prompt())
	person, ok := d.console.(interface{ Typing() bool })
	d.session.Host().Typing = ok && person.Typing()
	return line, err
}

func (d *dialogue) prompt() Prompt {
	if d.running {
		return Prompt{}
	}
	pending := d.input.Since(d.start).Text()
	return Prompt{Text: d.session.Language().PromptAfter(pending), Pending: pending}
}

func (d *dialogue) handleInput(ctx context.Context) error {
	s := d.session
	ctx, done := s.interruptible(ctx)
	defer done()
	d.input.Limit(func(bytes int64) error { return d.allowReading(ctx, bytes) })
	defer d.input.Limit(nil)
	if command := s.takeCommand(d.input); command != nil {
		return d.runCommand(ctx, command)
	}
	if name, length := source.Header(d.input.Buffered()); length > 0 {
		return d.obeyHeader(name)
	}
	if advice, known := s.adviceFor(d.input.Buffered()); advice != "" {
		return d.evaluateAndAdvise(ctx, advice, known)
	}
	return d.evaluate(ctx, d.survive)
}

// allowReading gives the parser, which works between runs, a budget of its own.
func (d *dialogue) allowReading(ctx context.Context, bytes int64) error {
	if !d.running {
		defer d.session.meter.Begin(ctx)()
	}
	return d.session.Host().allowReading(bytes)
}

// obeyHeader lets a whole file be pasted or piped in.
func (d *dialogue) obeyHeader(language string) error {
	if language == "" {
		return nil
	}
	return asCommandError(d.session.Use(language))
}

// evaluate runs the forms of an input, and goes on after an error if survive returns nil for it.
func (d *dialogue) evaluate(ctx context.Context, survive func(error) error) error {
	s, in := d.session, d.session.current
	defer d.endRun()
	return in.run(d.input, turn{
		parsed: func() {
			// A program that reads a line should get the next one, not the end of this one.
			if rest := d.input.Buffered(); strings.TrimSpace(rest) == "" {
				d.input.Skip(len(rest))
			}
			d.running, d.endBudget = true, s.meter.Begin(ctx)
		},
		defined: in.remember,
		show: func(text string) {
			d.running = false
			d.endRun()
			s.Show(text)
		},
		failed: func(err error) error {
			if errors.Is(err, observe.ErrInterrupted) {
				return err
			}
			d.running = false
			d.endRun()
			return survive(err)
		},
	})
}

// endRun stops the clock, so that waiting for the rest of the next form costs no time.
func (d *dialogue) endRun() {
	if d.endBudget != nil {
		d.endBudget()
		d.endBudget = nil
	}
}

// survive reports an error that the loop can go on from, and returns any other.
func (d *dialogue) survive(err error) error {
	s := d.session
	if err == nil || is[*Exit](err) {
		return err
	}
	if failure := s.stdout.flush(); failure != nil {
		return failure
	}
	interrupted := errors.Is(err, observe.ErrInterrupted)
	switch {
	case interrupted && !d.running:
	case interrupted, s.current.engine().owns(err),
		is[*observe.LimitError](err), is[*InternalError](err), is[commandError](err):
		d.console.Report(err)
	default:
		return err
	}
	return nil
}

// A Pipe is a [Console] without prompts.
type Pipe struct {
	input    io.Reader
	decoder  source.Decoder
	nextLine func() (string, error) // nil until the first line is wanted
	stderr   io.Writer
	failed   bool
}

// NewPipe makes a console that reads lines from input and reports errors on stderr.
func NewPipe(input io.Reader, stderr io.Writer) *Pipe {
	return &Pipe{input: input, stderr: stderr}
}

// ReadLine gives the next line.
func (p *Pipe) ReadLine(Prompt) (string, error) {
	if p.nextLine == nil {
		p.nextLine = p.decoder.Lines(stdinName, p.input)
	}
	return p.nextLine()
}

func (*Pipe) hidesInput() {}

// Report writes an error out in full.
func (p *Pipe) Report(err error) {
	p.failed = true
	io.WriteString(p.stderr, source.Report(err))
}

// Failed says whether any error was reported.
func (p *Pipe) Failed() bool { return p.failed }
