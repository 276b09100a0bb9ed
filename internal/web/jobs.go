package web

import (
	"context"
	"errors"
	"fmt"

	"example.com/workbench/internal/views/compare"
	"example.com/workbench/internal/views/diagram"
	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/internal/views/trace"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A job is one request that the worker is doing. Its ctx ends on Stop or at a limit.
type job struct {
	*budget
	tab     *tab
	request request
	program *program // once it has been read
	// typed holds the lines of a console entry that have not been read yet.
	typed []string
}

// jobFor gives the work for a type of request, or nil.
func jobFor(requestType string) func(*job) error {
	return map[string]func(*job) error{
		"choose":   (*job).choose,
		"run":      (*job).run,
		"enter":    (*job).enter,
		"download": (*job).download,
		"compare":  (*job).compare,
		"trace":    (*job).trace,
		"reduce":   (*job).reduce,
		"handout":  (*job).handout,
		"record":   (*job).record,
	}[requestType]
}

func (t *tab) do(ctx context.Context, r request) {
	limits, heapBefore := t.config.Limits, heapBytes()
	t.job = &job{budget: newBudget(ctx, limits.Timeout), tab: t, request: r}
	defer t.job.end()
	t.send(message{State: &state{running, t.session.Language().Prompt}})
	t.jobsRunning.Add(1)
	err := contained(func() error { return jobFor(r.Type)(t.job) })
	t.jobsRunning.Add(-1)
	t.showFinishedDrawing()
	t.job.report(err)
	if isHoarding(heapBefore, limits.MaxMemory, func() bool { return t.jobsRunning.Load() > 0 && t.ctx.Err() == nil }) {
		t.say(notice, "This tab held too much memory, so its definitions and drawing were dropped.\n")
		t.restart(t.session.Language())
		t.showDrawing()
	}
	releaseMemory(limits.MaxMemory)
}

// report shows an error in the console. An interruption is reported as what caused it.
func (j *job) report(err error) {
	cause, at := context.Cause(j.ctx), spanOf(err)
	switch _, isExit := errors.AsType[*repl.Exit](err); {
	case errors.Is(cause, errStopped) && errors.Is(err, observe.ErrInterrupted):
		j.tab.say(notice, "Stopped.\n")
		return
	case errors.Is(cause, errTooMuchOutput), cause != nil && errors.Is(err, observe.ErrInterrupted):
		err = &source.Error{Span: at, Message: cause.Error()}
	case isExit:
		j.tab.say(notice, "The program has left. Its definitions are still here.\n")
		return
	case err == nil:
		return
	}
	j.tab.send(message{Output: &output{failure, j.tab.config.reword(source.Report(err)), j.place(at)}})
}

func (j *job) place(span source.Span) *place {
	if j.program != nil {
		return j.program.place(span)
	}
	return j.tab.loaded.place(span)
}

// sandbox is the configuration that every session starts from. A job's budget keeps the time.
func (t *tab) sandbox() repl.Config {
	limits := t.config.Limits
	limits.Timeout = 0
	return repl.Config{Sandbox: true, Limits: limits, Seed: t.config.Seed, Args: []string{"program"}}
}

// restart gives the tab a new session, with nothing defined or drawn.
func (t *tab) restart(language *repl.Language) {
	if t.session != nil {
		t.session.Close() // a sandboxed session has no files to fail on
	}
	config := t.sandbox()
	config.Progress = t.progress
	config.Commands = []repl.Command{
		diagram.Command(), trace.Command(config), compare.Command(config.Limits, config.Seed),
		reduce.Command(config, func() reduce.Screen { return reduce.Screen{Width: consoleWidth} }),
		{Name: "quit", Refusal: "There is nothing to quit here: close the tab to leave."},
		{Name: "load", Refusal: "Programs run in the sandbox here, with no files. The Open button puts a file in the editor."},
		{Name: "save", Refusal: "Programs run in the sandbox here, with no files. The Save button keeps the program, and SVG and PNG the drawing."},
		{Name: "edit", Refusal: "Change the program in the editor, then press Run."},
	}
	config.Stdin, config.Stdout, config.Stderr = &programInput{tab: t}, &stream{tab: t, kind: printed}, &stream{tab: t, kind: notice}
	t.session, t.loaded, t.easel = repl.NewSession(config, language, t.config.Languages...), nil, easel{}
}

func (j *job) readProgram() (err error) {
	j.program, err = readProgram(j.tab.config, j.request)
	return err
}

// choose makes the console follow the menus. Definitions survive a change of strategy.
func (j *job) choose() error {
	session := j.tab.session
	if err := session.Use(j.request.Language); err != nil {
		return err
	}
	strategy, err := session.Language().ParseStrategy(j.request.Strategy)
	if err != nil || strategy.String() == session.Strategy().String() {
		return err
	}
	return session.SetStrategy(j.ctx, j.request.Strategy)
}

// run runs the editor's program in a new session, which the console then goes on with.
func (j *job) run() error {
	if err := j.readProgram(); err != nil {
		return err
	}
	t := j.tab
	t.restart(j.program.language)
	t.loaded = j.program
	t.say(restart, "")
	t.showDrawing()
	if err := j.program.prepare(j.ctx, t.session); err != nil {
		return err
	}
	if strategy := t.session.Strategy(); strategy.Mixes() {
		t.say(notice, fmt.Sprintf("Running with exceptions, as %s\n", strategy))
	}
	return t.session.Run(j.ctx, j.program.file.Span(), t.session.Show)
}
