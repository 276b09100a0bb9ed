package cli

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/views/step"
	"example.com/workbench/internal/views/trace"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// traceFlags holds the flags of "trace".
type traceFlags struct {
	*settings
	options trace.Options
	output  figurePath
}

func newTraceCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace FILE",
		Short: "Show the calls that a program makes",
		Long: `Show the calls that a program makes and their results, indented, among its own
output. Tail calls are marked, and so is each thunk that is made, forced or
reused, and each jump and raise. --only may name built-ins too. For Calculator,
show the reduction step by step.`,
		Example: `  workbench trace fib.scm
  workbench trace --only fib,square --steps fib.scm
  workbench trace --strategy need primes.charme
  workbench trace fib.scm -o calls.svg`,
	}
	t := &traceFlags{}
	flags := cmd.Flags()
	t.output.addFlag(cmd, "the call tree")
	addNameFlags(cmd, &t.options.Only, &t.options.Hide, "calls")
	flags.Var(parsed(&t.options.Limit, "", parseCount[int]), "limit", "stop after `N` lines (default 1000, or 200 with -o)")
	flags.BoolVar(&t.options.Steps, "steps", false, "number the steps, for diagram --at")
	t.settings = addSettings(cmd, languages)
	t.addTextFlag(cmd)
	t.dialect.skipWaits = true
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return t.execute(cmd.Context(), args) }
	return cmd
}

func (t *traceFlags) execute(ctx context.Context, args []string) error {
	program, err := t.loadOne(ctx, args)
	if err = cmp.Or(err, t.output.check(args)); err != nil {
		return err
	}
	t.settleOptions()
	tracer, config := trace.New(t.options), t.config(ctx)
	config.Observer, config.MoreEvents, config.Args = tracer.Observe, true, program.args
	t.output.divertOutput(&config)
	session, err := t.startOn(ctx, config, program)
	if err != nil {
		return err
	}
	if t.output == "" {
		err = tracer.Print(ctx, session, program.file.Span(), t.printsValues(program))
	} else {
		err = t.draw(ctx, tracer, session, program)
	}
	t.endLine(err)
	t.explain(tracer, session, err == nil)
	return cmp.Or(err, session.Close())
}

func (t *traceFlags) settleOptions() {
	t.options.Only, t.options.Hide = tidyNames(t.options.Only), tidyNames(t.options.Hide)
	if t.output == "" {
		t.options.Limit = cmp.Or(t.options.Limit, trace.DefaultTextLimit)
	}
	t.options.Limit = cmp.Or(t.options.Limit, trace.DefaultTreeLimit)
}

// draw writes the tree so far even if the program fails, unless there is none.
func (t *traceFlags) draw(ctx context.Context, tracer *trace.Tracer, session *repl.Session, program *program) error {
	tree, err := tracer.Draw(ctx, session, program.file.Span(), valuePrinter(session, t.printsValues(program)))
	if err != nil && tracer.Empty() {
		return err
	}
	return andThen(err, t.output.writeUnlessInterrupted(ctx, tree, err))
}

// explain says why a trace may be shorter than was expected.
func (t *traceFlags) explain(tracer *trace.Tracer, session *repl.Session, finished bool) {
	host := session.Host()
	switch {
	case tracer.CutOff():
		host.Notice("Cut off after %d lines of trace, and the program was stopped. Raise --limit, or choose with --only.", t.options.Limit)
	case !finished:
	case tracer.Empty() && len(t.options.Only)+len(t.options.Hide) == 0:
		host.Notice("The program called none of its own procedures.")
	default:
		for _, name := range tracer.NeverCalled() {
			host.Notice("%s", strings.TrimSpace(name+" was never called. "+nearestName(session, name)))
		}
	}
}

// addNameFlags gives cmd the flags that choose procedures, whose subject is what it shows of them.
func addNameFlags(cmd *cobra.Command, only, hide *step.Names, subject string) {
	cmd.Flags().StringSliceVar((*[]string)(only), "only", nil, "show only the "+subject+" of the procedures with these `NAMES`")
	cmd.Flags().StringSliceVar((*[]string)(hide), "hide", nil, "leave out the "+subject+" of the procedures with these `NAMES`")
}

func tidyNames(names step.Names) step.Names {
	for i, name := range names {
		names[i] = strings.TrimSpace(name)
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

func nearestName(session *repl.Session, name string) string {
	if documenter, ok := repl.Ability[repl.Documenter](session); ok && !slices.Contains(documenter.Names(), name) {
		return source.DidYouMean(name, documenter.Names())
	}
	return ""
}
