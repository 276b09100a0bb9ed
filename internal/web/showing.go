package web

import (
	"context"
	"strings"

	"example.com/workbench/internal/views/diagram"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

// maxOutputShown is how much of the output so far goes with a step, in bytes.
const maxOutputShown = 4000

// A scene is what there is to see at a step.
type scene struct {
	sentence    string
	span        source.Span
	output      string
	environment *diagram.Moment // or nil, if the language has none
	drawing     string          // as SVG, or "" while the turtle has done nothing
}

// A showing is one run of a tape's program, followed step by step.
type showing struct {
	program *program
	session *repl.Session
	steps   step.Counter
	stack   diagram.Stack
	stopped bool
	output  []byte
	// drawing is the picture of the turtle as it was when it had the look drawn.
	drawing string
	drawn   look
}

// start makes a showing that calls atStep at each step, and keeps the output that allow lets through.
func (t *tape) start(ctx context.Context, allow func(string) string, atStep func(*showing, *observe.Event)) (*showing, error) {
	s, config := &showing{program: t.program}, t.config
	config.Stdout = writerFunc(func(piece string) { s.keep(allow(piece)) })
	config.Observer = func(event *observe.Event) {
		s.stack.Observe(s.program.language, event)
		if !s.stopped && s.steps.Next(event) {
			atStep(s, event)
		}
	}
	var err error
	s.session, err = t.program.start(ctx, config)
	s.drawn = lookOf(s.session.Host().Turtle)
	return s, err
}

func (s *showing) run(ctx context.Context) error {
	return s.session.Run(ctx, s.program.file.Span(), s.session.Show)
}

func (s *showing) stop(reason error) {
	s.stopped = true
	s.session.Host().Meter.Stop(reason)
}

func (s *showing) keep(output string) {
	s.output = append(s.output, output...)
	s.output = s.output[max(len(s.output)-maxOutputShown, 0):]
}

func (s *showing) printed() string {
	s.session.Flush()
	return strings.ToValidUTF8(string(s.output), "")
}

func (s *showing) captureStep(event *observe.Event) scene {
	language := s.program.language
	return s.capture(step.Describe(language, event), event.Span, s.stack.Calls(language))
}

func (s *showing) capture(sentence string, span source.Span, calls []diagram.Call) scene {
	now := scene{sentence: sentence, span: span, output: s.printed(), drawing: s.currentDrawing()}
	if snapshotter, err := diagram.Snapshotter(s.session); err == nil {
		now.environment = &diagram.Moment{Snapshot: snapshotter.Snapshot(), Calls: calls, Language: s.program.language}
	}
	return now
}

func (s *showing) currentDrawing() string {
	t := s.session.Host().Turtle
	if now := lookOf(t); now != s.drawn {
		var text strings.Builder
		svg.Write(&text, t, svg.Options{View: turtle.View{ShowTurtle: true}}) // a Builder does not fail
		s.drawing, s.drawn = text.String(), now
	}
	return s.drawing
}

// describe draws the scene of a step for the page.
func (s scene) describe(number int, p *program) *shownStep {
	shown := &shownStep{Number: number, Sentence: s.sentence, Place: p.place(s.span), Output: s.output, Drawing: s.drawing}
	if s.environment != nil {
		shown.Diagram = diagram.Draw(*s.environment).SVG()
	}
	return shown
}
