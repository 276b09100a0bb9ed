package web

import (
	"context"
	"sync"
	"sync/atomic"

	"example.com/workbench/repl"
)

// A transport joins a tab to its page.
type transport interface {
	// receive waits for a request. It fails when the page has gone.
	receive(context.Context) (request, error)
	// send may be called from any goroutine. It needs no checking: when it fails, so does receive.
	send(context.Context, message)
}

// A tab serves one page, on three goroutines. The listener reads requests, and answers those that
// run no program, so Stop and the colouring work whatever else is going on. The worker does the jobs,
// and the projector shows the steps of a recording.
type tab struct {
	config *Config
	// jobsRunning counts the jobs of all the tabs.
	jobsRunning *atomic.Int32
	page        transport
	// ctx ends when the page goes away or the server stops.
	ctx context.Context

	inbox     *inbox
	projector *projector

	adviser adviser

	// The rest belongs to the worker.
	session *repl.Session
	loaded  *program // the program that the session ran, or nil
	easel   easel
	job     *job
}

// serveTab returns when the page has gone and the last job has ended.
func serveTab(ctx context.Context, config *Config, jobsRunning *atomic.Int32, page transport) {
	ctx, cancel := context.WithCancel(ctx)
	t := &tab{config: config, jobsRunning: jobsRunning, page: page, ctx: ctx, inbox: newInbox()}
	t.projector = newProjector(t)
	t.send(message{Menu: newMenu(t.config)})
	var workers sync.WaitGroup
	workers.Go(t.work)
	workers.Go(t.projector.work)
	defer workers.Wait()
	defer cancel()
	t.listen()
}

func (t *tab) send(m message) { t.page.send(t.ctx, m) }

func (t *tab) say(kind outputKind, text string) {
	t.send(message{Output: &output{Kind: kind, Text: text}})
}

func (t *tab) listen() {
	for {
		r, err := t.page.receive(t.ctx)
		if err != nil {
			return
		}
		if err := contained(func() error { return t.answer(r) }); err != nil {
			t.say(failure, err.Error()+"\n")
		}
	}
}

func (t *tab) answer(r request) error {
	switch r.Type {
	case "step":
		t.projector.ask(r.Move)
	case "open":
		t.send(message{Opened: openFile(t.config, r.Name, r.Contents)})
	case "save":
		t.send(message{Saved: saveServedFile(t.config, r.Version, r.Text)})
	case "enter":
		return t.inbox.enter(r.Text)
	case "stop":
		t.inbox.replace(nil)
	default:
		if jobFor(r.Type) == nil {
			return t.answerEditing(r)
		}
		t.inbox.replace(&r)
	}
	return nil
}

func (t *tab) work() {
	t.restart(t.config.First)
	defer func() { t.session.Close() }()
	for announced := false; t.ctx.Err() == nil; {
		ctx, r := t.inbox.takeJob(t.ctx)
		switch {
		case r != nil:
			t.do(ctx, *r)
		case !announced:
			t.adviser.learn(t.session, t.config.Languages)
			t.send(message{State: &state{idle, t.session.Language().Prompt}})
		default:
			t.inbox.wait(t.ctx)
		}
		announced = r == nil
	}
}

// contained turns a panic into an error, so that a fault in one tab does not end them all.
func contained(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = &repl.InternalError{Panic: cause}
		}
	}()
	return work()
}
