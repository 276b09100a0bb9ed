package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/views/outline"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// parseFlags holds the flags of "parse".
type parseFlags struct {
	*settings
	output figurePath
	expand bool
}

func newParseCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "parse FILE",
		Short: "Show a program's tokens and trees",
		Long: `Show how a program is read, without running it: its tokens, and then the tree of
each form. With --expand, show the core forms that derived forms and macros
stand for.`,
		Example: `  workbench parse --lang calc -e 'add(1, mul(2, 3))'
  workbench parse --expand -e '(let ((x 1)) (and x 2))'
  workbench parse fib.scm -o tree.svg`,
	}
	p := &parseFlags{}
	p.output.addFlag(cmd, "the trees")
	cmd.Flags().BoolVar(&p.expand, "expand", false, "show the core forms")
	p.settings = addSettings(cmd, languages)
	p.addTextFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return p.execute(cmd.Context(), args) }
	return cmd
}

// execute shows the trees before a syntax error, and then gives the error.
func (p *parseFlags) execute(ctx context.Context, args []string) error {
	program, err := p.loadOne(ctx, args)
	if err = cmp.Or(err, p.output.check(args)); err != nil {
		return err
	}
	config := p.config(ctx)
	p.output.divertOutput(&config)
	session, err := p.startOn(ctx, config, program)
	if err != nil {
		return err
	}
	meter := observe.NewMeter(p.limits, nil) // one budget for the reading and the listing
	defer meter.Begin(ctx)()
	trees, err := session.Outline(ctx, program.file.Span(), p.expand)
	err = cmp.Or(err, session.Close())
	switch {
	case is[*observe.LimitError](err), errors.Is(err, observe.ErrInterrupted):
		return err
	case p.output == "":
		return andThen(err, p.print(meter, program, trees))
	case err != nil && len(trees) == 0:
		return err
	}
	drawing, whole := outline.Draw("Expression trees of "+program.file.Name(), trees)
	if !whole {
		fmt.Fprintf(os.Stderr, "Cut off after %d nodes.\n", outline.MaxNodes)
	}
	return andThen(err, p.output.write(drawing))
}

func (p *parseFlags) print(meter *observe.Meter, program *program, trees []source.Tree) error {
	out := bufio.NewWriter(os.Stdout)
	return cmp.Or(p.list(outline.Listing{Out: out, Meter: meter}, program, trees), out.Flush())
}

func (p *parseFlags) list(listing outline.Listing, program *program, trees []source.Tree) error {
	if split := program.language.Tokens; split != nil {
		fmt.Fprint(listing.Out, "Tokens\n\n")
		if err := listing.Tokens(program.file.Text(), split, trees); err != nil {
			return err
		}
		fmt.Fprintln(listing.Out)
	}
	if p.expand {
		fmt.Fprintln(listing.Out, "Core forms")
	} else {
		fmt.Fprintln(listing.Out, "Trees")
	}
	for _, tree := range trees {
		fmt.Fprintln(listing.Out)
		if err := listing.Tree(tree); err != nil {
			return err
		}
	}
	return nil
}
