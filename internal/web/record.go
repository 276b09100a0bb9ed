package web

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"example.com/workbench/env"
	"example.com/workbench/internal/views/diagram"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

const (
	maxSteps = 5000
	// maxItems bounds the frames, bindings and objects of all the steps together, and with them the
	// time that recording takes and the memory that it keeps.
	maxItems = 300_000
	// bytesPerItem is how much of a picture of the drawing counts as one item.
	bytesPerItem = 100
)

var errCutOff = errors.New("the recording was cut off")

// A scene is what there is to see at a step.
type scene struct {
	environment env.Snapshot
	drawing     string // as SVG, or "" while the turtle has done nothing
}

// A tape holds each different scene of a recorded run. A diagram is drawn only when the page asks
// for it, so recording is quick and the slider needs no second run.
type tape struct {
	scenes []scene
	items  int
}

// add gives the number of a scene, which is that of the last one if nothing has changed.
func (t *tape) add(next scene) int {
	if last := len(t.scenes) - 1; last < 0 || !reflect.DeepEqual(t.scenes[last], next) {
		t.scenes = append(t.scenes, next)
	}
	t.items += len(next.environment.Objects)
	for _, frame := range next.environment.Frames {
		t.items += 1 + len(frame.Bindings)
	}
	return len(t.scenes) - 1
}

// draw gives no picture for a scene that the tape lacks. t may be nil.
func (t *tape) draw(number int) *sceneDiagram {
	if t == nil || number < 0 || number >= len(t.scenes) {
		return &sceneDiagram{Scene: number}
	}
	shown := t.scenes[number]
	return &sceneDiagram{number, diagram.Draw(diagram.Moment{Snapshot: shown.environment}).SVG(), shown.drawing}
}

// A recorder watches a run for the stepper.
type recorder struct {
	recording
	tape    tape
	program *program
	session *repl.Session
	counter step.Counter
	// drawing is the picture of the turtle as it was when it had the look drawn.
	drawing string
	drawn   look
}

// record runs the program once, as far as the cut-off, and sends all its steps.
func (j *job) record() error {
	if err := j.readProgram(); err != nil {
		return err
	}
	r, config := &recorder{program: j.program}, j.tab.sandbox()
	config.Observer = r.observe
	config.Stdout = writerFunc(func(piece string) { r.Output = append(r.Output, j.allow(piece)) })
	var err error
	if r.session, err = j.start(config); err != nil {
		return err
	}
	r.drawn = lookOf(r.session.Host().Turtle)
	err = r.session.Run(j.ctx, j.program.file.Span(), r.session.Show)
	r.finish(err)
	j.tab.tape.Store(new(r.tape))
	j.tab.send(message{Recording: &r.recording})
	if r.CutOff {
		return nil
	}
	return err
}

func (r *recorder) observe(event *observe.Event) {
	if r.CutOff || !r.counter.Next(event) {
		return
	}
	if len(r.Steps) == maxSteps || r.tape.items > maxItems {
		r.CutOff = true
		r.session.Host().Meter.Stop(errCutOff)
		return
	}
	r.session.Flush()
	r.add(step.Describe(r.session.Language(), event), event.Span, r.currentScene())
}

func (r *recorder) currentScene() int {
	snapshotter, err := diagram.Snapshotter(r.session)
	if err != nil {
		return -1
	}
	return r.tape.add(scene{snapshotter.Snapshot(), r.currentDrawing()})
}

func (r *recorder) currentDrawing() string {
	t := r.session.Host().Turtle
	if now := lookOf(t); now != r.drawn {
		var text strings.Builder
		svg.Write(&text, t, svg.Options{View: turtle.View{ShowTurtle: true}}) // a Builder does not fail
		r.drawing, r.drawn = text.String(), now
		r.tape.items += text.Len() / bytesPerItem
	}
	return r.drawing
}

func (r *recorder) add(sentence string, span source.Span, scene int) {
	r.Steps = append(r.Steps, recordedStep{sentence, r.program.place(span), scene, len(r.Output)})
}

// finish adds the step that says how the run ended. A run that ended early keeps the scene of its
// last step, since its frames have been unwound since.
func (r *recorder) finish(err error) {
	lastScene := len(r.tape.scenes) - 1
	switch _, isExit := errors.AsType[*repl.Exit](err); {
	case r.CutOff:
		r.add(fmt.Sprintf("Cut off after %d steps. The program goes on from here, but is not recorded.", len(r.Steps)), source.Span{}, lastScene)
	case err == nil || isExit:
		r.add("The program ends.", source.Span{}, r.currentScene())
	case errors.Is(err, observe.ErrInterrupted):
		r.add("The run was stopped here.", source.Span{}, lastScene)
	default:
		r.add("The program fails: "+step.Failure(err), spanOf(err), lastScene)
	}
}
