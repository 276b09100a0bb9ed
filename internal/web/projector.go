package web

import (
	"context"
	"errors"
	"maps"
	"sync/atomic"
	"time"

	"example.com/workbench/observe"
)

const (
	// maxKept is how many scenes the projector keeps, so that most steps back need no run.
	maxKept = 64
	// keepingTime is how long a run may spend on the scenes that lead up to the one asked for.
	keepingTime = 100 * time.Millisecond
)

var errRewound = errors.New("the stepper went back")

// A projector shows the steps of a tab's latest tape. To keep every scene of a long run would take
// gigabytes, so it runs the program again, on a goroutine of its own, and holds it at the step that
// was last asked for. To go back, it starts afresh.
type projector struct {
	tab    *tab
	latest atomic.Pointer[tape]
	// asked holds the one move that is waiting. A later move takes its place.
	asked chan move

	// The rest belongs to the goroutine.
	tape *tape
	// number is the scene that the page is waiting for.
	number int
	kept   map[int]scene
	// captureTime is how long the last scene took to capture.
	captureTime time.Duration
}

func newProjector(t *tab) *projector { return &projector{tab: t, asked: make(chan move, 1)} }

func (p *projector) load(t *tape) { p.latest.Store(t) }

// ask is for the listener alone, and never waits.
func (p *projector) ask(m move) {
	select {
	case <-p.asked:
	default:
	}
	p.asked <- m
}

func (p *projector) work() {
	for p.answer() {
		for p.number != 0 && p.tab.ctx.Err() == nil {
			if err := contained(p.replay); err != nil {
				p.tab.send(message{Step: &shownStep{Number: p.number, Sentence: "This step cannot be shown: " + err.Error()}})
				p.number = 0
			}
		}
	}
}

// answer answers moves until one needs the program to run, or the page goes away.
func (p *projector) answer() (mustRun bool) {
	for {
		p.number = 0
		select {
		case <-p.tab.ctx.Done():
			return false
		case m := <-p.asked:
			if latest := p.latest.Load(); latest != p.tape {
				p.tape, p.kept = latest, map[int]scene{}
			}
			if p.tape != nil {
				p.number = p.tape.seek(m)
			}
		}
		if !p.show() {
			return true
		}
	}
}

// wanted is the step whose environment the page is waiting for.
func (p *projector) wanted() int { return min(p.number, len(p.tape.marks)) }

// show sends the scene that the page is waiting for, if it is at hand.
func (p *projector) show() (shown bool) {
	if p.number == 0 {
		p.tab.send(message{Step: &shownStep{}})
		return true
	}
	found, isKept := p.kept[p.wanted()]
	if p.number == p.tape.end() {
		last := found
		found = p.tape.ending
		if p.tape.endedEarly && len(p.tape.marks) > 0 {
			found.environment, found.drawing = last.environment, last.drawing
		} else {
			isKept = true
		}
	}
	if isKept {
		p.tab.send(message{Step: found.describe(p.number, p.tape.program)})
	}
	return isKept
}

// replay runs the program to the step that is wanted, and on to later ones, until an earlier one is.
func (p *projector) replay() error {
	clock, playing := newBudget(p.tab.ctx, p.tab.config.Limits.Timeout), p.tape
	defer clock.end()
	run, err := playing.start(clock.ctx, func(text string) string { return text }, func(run *showing, event *observe.Event) {
		if p.latest.Load() != playing { // A new recording does not wait for a long way back in the old one.
			p.number = 0
			p.show()
			run.stop(errRewound)
			return
		}
		number := run.steps.Count()
		if ahead := p.wanted() - number; ahead >= maxKept || time.Duration(ahead)*p.captureTime > keepingTime {
			return
		}
		p.keep(run, event)
		if number < p.wanted() {
			return
		}
		defer clock.pause()()
		p.show()
		if !p.answer() || p.tape != playing || p.wanted() <= number {
			run.stop(errRewound)
		}
	})
	if err != nil {
		return err
	}
	if run.run(clock.ctx); run.stopped {
		return nil
	}
	if cause := context.Cause(clock.ctx); cause != nil {
		return cause
	}
	return errors.New("the program does not run the same way each time, as when it reads the clock")
}

func (p *projector) keep(run *showing, event *observe.Event) {
	start, number := time.Now(), run.steps.Count()
	maps.DeleteFunc(p.kept, func(other int, _ scene) bool { return other > number || other <= number-maxKept })
	p.kept[number] = run.captureStep(event)
	p.captureTime = time.Since(start)
}
