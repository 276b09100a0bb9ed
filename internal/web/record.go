package web

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxSteps bounds the time that going back takes, since that runs the program again.
const maxSteps = 500_000

var errCutOff = errors.New("the recording was cut off")

// A tape is the outline of one run: enough to move about in it, and to run it again to any step.
// It never changes once it is made.
type tape struct {
	program *program
	config  repl.Config
	marks   []mark // for each step
	// ending is what comes after the last step. If the run ended early it has no environment, whose
	// frames were unwound by then, and the last step's is shown with it.
	ending     scene
	endedEarly bool
}

// A mark says where a step is, in the text and among the calls in progress.
type mark struct {
	offset int32 // in the program, or -1
	// level counts the calls in progress. A call's first step is inside it, and its return outside.
	level int32
	opens bool // it is the first step of a call, or of the forcing of a thunk
}

func markOf(event *observe.Event, file *source.File) mark {
	m := mark{offset: -1, level: int32(event.Depth), opens: event.Kind == observe.Call || event.Kind == observe.Force}
	if event.Kind == observe.Return || event.Kind == observe.Forced {
		m.level--
	}
	if event.Span.File == file {
		m.offset = event.Span.Start
	}
	return m
}

// end is the number of the scene that says how the run ended. Steps count from one.
func (t *tape) end() int { return len(t.marks) + 1 }

// seek gives the step at which a move ends, or zero if the run does not come to the line asked for.
func (t *tape) seek(m move) int {
	from := min(max(m.From, 1), t.end())
	if m.By == "" || from == t.end() && m.By != toLine {
		return from
	}
	if m.By == toLine {
		return t.arrival(from, m.Line)
	}
	here := t.marks[from-1]
	deepest := here.level
	if m.By == stepOut || here.opens {
		deepest--
	}
	for next := from + 1; next < t.end(); next++ {
		if t.marks[next-1].level <= deepest {
			return next
		}
	}
	return t.end()
}

// arrival gives the first step after from at which the run comes to a line, or calls from it.
func (t *tape) arrival(from, line int) int {
	start, end := 0, 0
	for text := range strings.Lines(t.program.file.Text()) {
		start, end = end, end+len(text)
		if line--; line == 0 {
			break
		}
	}
	isOnLine := func(number int) bool {
		offset := int(t.marks[number-1].offset)
		return line == 0 && start <= offset && offset < end
	}
	for next := from + 1; next < t.end(); next++ {
		if isOnLine(next) && (!isOnLine(next-1) || t.marks[next-1].opens) {
			return next
		}
	}
	return 0
}

// record runs the program once, as far as the cut-off, and gives its tape to the projector.
func (j *job) record() error {
	if err := j.readProgram(); err != nil {
		return err
	}
	t := &tape{program: j.program, config: j.tab.sandbox()}
	t.config.Seed = cmp.Or(t.config.Seed, new(rand.Uint64()))
	t.config.SkipWaits = true
	cutOff := false
	run, err := t.start(j.ctx, j.allow, func(run *showing, event *observe.Event) {
		if len(t.marks) == maxSteps {
			cutOff = true
			run.stop(errCutOff)
			return
		}
		t.marks = append(t.marks, markOf(event, t.program.file))
	})
	if err != nil {
		return err
	}
	err = run.run(j.ctx)
	t.finish(run, cutOff, err)
	j.tab.projector.load(t)
	j.tab.send(message{Recording: &recording{Steps: len(t.marks), CutOff: cutOff}})
	if cutOff {
		return nil
	}
	return err
}

func (t *tape) finish(run *showing, cutOff bool, err error) {
	t.ending, t.endedEarly = scene{output: run.printed()}, true
	switch _, isExit := errors.AsType[*repl.Exit](err); {
	case cutOff:
		t.ending.sentence = fmt.Sprintf("Cut off after %d steps. The program goes on from here, but is not recorded.", len(t.marks))
	case err == nil || isExit:
		t.ending, t.endedEarly = run.capture("The program ends.", source.Span{}, nil), false
	case errors.Is(err, observe.ErrInterrupted):
		t.ending.sentence = "The run was stopped here."
	default:
		t.ending.sentence, t.ending.span = "The program fails: "+step.Failure(err), spanOf(err)
	}
}
