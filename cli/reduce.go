package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"example.com/workbench/internal/terminal"
	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/repl"
)

// reduceFlags holds the flags of "reduce".
type reduceFlags struct {
	*settings
	request reduce.Request
	width   int
	output  figurePath
}

func newReduceCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reduce FILE",
		Short: "Show evaluation as substitution, a step to a line",
		Long: `Show each expression of a program on its way to a value, by the substitution
model. A step applies one procedure, or chooses one branch. Definitions just run.

It follows the strategies value, name and need, and left and right. set!,
mutation and call/cc are outside the model, and it stops at the first of them.`,
		Example: `  workbench reduce square.scm
  workbench reduce --brief factorial.scm
  workbench reduce --strategies value,name gcd.scm -o handout.svg
  workbench reduce --lang calc -e 'add(1, mul(2, 3))'`,
	}
	r := &reduceFlags{}
	flags := cmd.Flags()
	flags.BoolVar(&r.request.Brief, "brief", false, "keep only the lines that show the shape of the process")
	flags.StringSliceVar(&r.request.Strategies, "strategies", nil, "show a `LIST` side by side, as in value,name")
	r.output.addFlag(cmd, "a handout")
	flags.Var(parsed(&r.request.Limit, "1000", parseCount[int]), "limit", "stop after `N` lines")
	flags.Var(parsed(&r.width, "", parseCount[int]), "width", "lay out for `N` characters (default: the terminal's)")
	r.settings = addSettings(cmd, languages)
	r.addTextFlag(cmd)
	r.dialect.skipWaits = true
	cmd.RegisterFlagCompletionFunc("strategies", r.completeStrategy)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return r.execute(cmd.Context(), args) }
	return cmd
}

func (r *reduceFlags) execute(ctx context.Context, args []string) error {
	program, err := r.loadOne(ctx, args)
	if err = cmp.Or(err, r.output.check(args)); err != nil {
		return err
	}
	request, screen := r.request, standardScreen()
	if request.Session, err = r.start(ctx, repl.Config{}, program.language); err != nil {
		return err
	}
	if r.output != "" {
		screen.Width = reduce.HandoutWidth
	}
	screen.Width = cmp.Or(r.width, screen.Width)
	request.Program, request.Config, request.Width = program.file.Span(), r.config(ctx), screen.ColumnWidth(len(request.Strategies))
	request.Config.Args = program.args
	result, err := reduce.Run(ctx, request)
	if is[reduce.UsageError](err) {
		return usage(err)
	}
	if err != nil {
		return err
	}
	if r.output == "" {
		_, err = io.WriteString(os.Stdout, result.Text(screen))
	} else {
		err = r.output.writeUnlessInterrupted(ctx, result.Figure(), result.Columns[len(result.Columns)-1].Err)
	}
	return andThen(r.conclude(result), err)
}

func (r *reduceFlags) conclude(result *reduce.Result) error {
	if first := result.Columns[0]; len(first.Reductions) == 0 && first.Err == nil {
		fmt.Fprintln(os.Stderr, "The program has only definitions. Add an expression to reduce.")
	}
	return result.Conclude(func(note string) {
		advice := "Raise --limit, or show less with --brief."
		if r.request.Brief {
			advice = "Raise --limit."
		}
		fmt.Fprintln(os.Stderr, note, advice)
	})
}

// standardScreen describes standard output as it is now.
func standardScreen() reduce.Screen {
	if !terminal.CanRedraw(os.Stdout) {
		return reduce.Screen{}
	}
	width, _, _ := term.GetSize(int(os.Stdout.Fd())) // zero if it is unknown
	return reduce.Screen{Width: max(width, 0), Marks: true, Colours: os.Getenv("NO_COLOR") == ""}
}
