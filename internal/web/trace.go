package web

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"

	"example.com/workbench/internal/views/trace"
	"example.com/workbench/repl"
)

// trace runs the program twice on one seed: for the text of its trace, and for its call tree.
func (j *job) trace() error {
	if err := j.readProgram(); err != nil {
		return err
	}
	var text strings.Builder
	config := j.tab.sandbox()
	config.Seed = cmp.Or(config.Seed, new(rand.Uint64()))
	options := trace.Options{Limit: trace.DefaultTextLimit} // for both, so that one note is true of both

	treeTracer, session, err := j.startTracing(config, options)
	if err != nil {
		return err
	}
	// The second run meets any error of the first.
	tree, _ := treeTracer.Draw(j.ctx, session, j.program.file.Span(), func(string) {})

	config.Stdout = writerFunc(func(piece string) { text.WriteString(j.allow(piece)) })
	tracer, session, err := j.startTracing(config, options)
	if err != nil {
		return err
	}
	err = tracer.Print(j.ctx, session, j.program.file.Span(), true)

	result := &traceResult{Text: text.String(), Tree: tree.SVG()}
	switch {
	case tracer.CutOff():
		result.Note = fmt.Sprintf("Cut off after %d calls, returns and other lines.", trace.DefaultTextLimit)
	case err != nil:
		result.Note = "The run ended early; the console says why."
	case tracer.Empty():
		result.Note = "The program called none of its own procedures."
	}
	j.tab.send(message{Trace: result})
	return err
}

func (j *job) startTracing(config repl.Config, options trace.Options) (*trace.Tracer, *repl.Session, error) {
	tracer := trace.New(options)
	config.Observer, config.MoreEvents = tracer.Observe, true
	session, err := j.program.start(j.ctx, config)
	return tracer, session, err
}

// A writerFunc is a writer that never fails.
type writerFunc func(text string)

func (w writerFunc) Write(data []byte) (int, error) {
	w(string(data))
	return len(data), nil
}
