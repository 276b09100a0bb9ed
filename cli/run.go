package cli

import (
	"context"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/terminal/sketch"
)

func newRunCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE [ARG…]",
		Short: "Run a program",
		Long: `Run a program, and stop at its first error.

FILE may be - for standard input. The language comes from --lang, then from a
first line "#lang NAME", then from the extension. Arguments after FILE go to the
program; put -- before any that look like flags.`,
		Example: `  workbench run queens.scm
  workbench run --strategy need --timeout 2s primes.charme
  workbench run tree.logo --svg tree.svg --watch
  workbench run --lang scheme -e '(expt 2 100)'`,
	}
	run := addRunFlags(cmd, languages)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return run.execute(cmd.Context(), args) }
	return cmd
}

// A runner holds the flags of "run", which the root command has too.
type runner struct {
	*settings
	print bool
	svg   string
	watch bool
}

func addRunFlags(cmd *cobra.Command, languages catalogue) *runner {
	r := &runner{settings: addSettings(cmd, languages)}
	r.addTextFlag(cmd)
	cmd.Flags().BoolVar(&r.print, "print", false, "print top-level values in every language")
	addSVGFlag(cmd, &r.svg)
	addWatchFlag(cmd, &r.watch)
	return r
}

func (r *runner) execute(ctx context.Context, args []string) error {
	once := func(ctx context.Context) error { return r.runOnce(ctx, args) }
	if !r.watch {
		return once(ctx)
	}
	if !r.namesFile(args) {
		return usagef("--watch needs a file to watch")
	}
	return rerunOnSave(ctx, func() []string { return args[:1] }, once)
}

func (r *runner) runOnce(ctx context.Context, args []string) error {
	program, err := r.load(ctx, args)
	if err != nil {
		return err
	}
	if err := r.checkSVG(r.svg, program.file.Name()); err != nil {
		return err
	}
	drawing, config := sketch.NewEasel(r.svg), r.config(ctx)
	drawing.Serve(ctx, &config)
	err = r.endLine(r.runProgram(ctx, program, config, r.print || r.printsValues(program)))
	switch drew := !drawing.Turtle.Empty(); {
	case r.svg != "" && (drew || succeeded(err)):
		return andThen(err, drawing.Write())
	case drew && succeeded(err):
		r.offerToSave(args)
	}
	return err
}

func (r *runner) offerToSave(args []string) {
	advice := "To keep it, add --svg FILE"
	if r.namesFile(args) {
		advice += ", or use: workbench render " + args[0]
	}
	fmt.Fprintln(os.Stderr, "The program made a drawing. "+advice)
}
