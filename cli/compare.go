package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/views/compare"
	"example.com/workbench/repl"
)

// compareFlags holds the flags of "compare".
type compareFlags struct {
	*settings
	strategies []string
	variation  compare.Variation
	json       bool
	output     figurePath
}

func newCompareCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare FILE",
		Short: "Run a program under several strategies, side by side",
		Long: `Run a program under several strategies. Show what each run gave, what it cost,
and why the runs differ.

Each run is fresh and sandboxed, with the same input and random seed. It has a
budget of 5,000,000 steps and 10 seconds, and a run that fails or uses that up
is a result like any other. --strategy sets the words that all the runs share.`,
		Example: `  workbench compare try.charme
  workbench compare --strategies lexical,dynamic adder.scm
  workbench compare --strategies direct,analyze fib.scm
  workbench compare --vary n=5,10,15,20 fib.scm -o growth.svg
  workbench compare tree.logo -o both.svg`,
	}
	c := &compareFlags{}
	flags := cmd.Flags()
	flags.StringSliceVar(&c.strategies, "strategies", nil, "the `LIST` to compare, as in value,need,name")
	flags.Var(parsed(&c.variation, "", compare.ParseVariation), "vary", "bind a variable to each of `NAME=1,2,3`, and show the growth")
	flags.BoolVar(&c.json, "json", false, "write JSON instead of a table")
	c.output.addFlag(cmd, "the plot of --vary, or else the drawings,")
	c.settings = addSettings(cmd, languages)
	c.addTextFlag(cmd)
	c.dialect.skipWaits = true
	cmd.RegisterFlagCompletionFunc("strategies", c.completeStrategy)
	completeWords(cmd, "vary")
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return c.execute(cmd.Context(), args) }
	return cmd
}

func (c *compareFlags) execute(ctx context.Context, args []string) error {
	program, err := c.loadOne(ctx, args)
	if err = cmp.Or(err, c.output.check(args)); err != nil {
		return err
	}
	if c.json && c.output == "-" {
		return usagef("--json and -o - cannot both have standard output")
	}
	session, err := c.startOn(ctx, repl.Config{Limits: c.limits, Sandbox: true}, program)
	if err != nil {
		return err
	}
	for i, strategy := range c.strategies {
		c.strategies[i] = strings.TrimSpace(strategy)
	}
	request := compare.Request{
		Session: session, Program: program.file.Span(), Strategies: c.strategies,
		Stdin: c.input(ctx), Limits: c.limits, Seed: c.seed, Args: program.args,
	}
	if c.variation.Name != "" {
		err = c.vary(ctx, request)
	} else {
		err = c.compare(ctx, request)
	}
	if is[compare.UsageError](err) {
		return usage(err)
	}
	return err
}

func (c *compareFlags) compare(ctx context.Context, request compare.Request) error {
	comparison, err := compare.Compare(ctx, request)
	if err != nil {
		return err
	}
	if err := c.print(comparison); err != nil || c.output == "" {
		return err
	}
	if !comparison.Drew() {
		fmt.Fprintln(os.Stderr, "The program drew nothing. For a plot, add --vary.")
	}
	return c.output.writeWith(comparison.WriteDrawings)
}

func (c *compareFlags) vary(ctx context.Context, request compare.Request) error {
	series, err := compare.Vary(ctx, request, c.variation)
	if err != nil {
		return err
	}
	if err := c.print(series); err != nil || c.output == "" {
		return err
	}
	return c.output.write(series.Plot())
}

// findings are a comparison or a series of them.
type findings interface {
	Text() string
	WriteJSON(io.Writer) error
}

func (c *compareFlags) print(result findings) (err error) {
	switch {
	case c.json:
		err = result.WriteJSON(os.Stdout)
	case c.output == "-":
		_, err = io.WriteString(os.Stderr, result.Text())
	default:
		_, err = io.WriteString(os.Stdout, result.Text())
	}
	return err
}
