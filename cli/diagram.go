package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/views/diagram"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// diagramFlags holds the flags of "diagram".
type diagramFlags struct {
	*settings
	output     figurePath
	at         int
	all        bool
	only, hide step.Names
}

func newDiagramCommand(languages catalogue) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diagram FILE [-o OUT.svg]",
		Short: "Draw a program's environment diagram",
		Long: `Run a program and show its environment: frames and their parents, procedures,
lists and thunks. It is shown as the program leaves it, or at the last step
before an error, or at the step that --at gives, with the calls then in
progress. "workbench trace --steps" numbers the steps. Without -o it is shown
as text.`,
		Example: `  workbench diagram counter.scm -o env.svg
  workbench diagram fact.scm --all -o env.svg
  workbench diagram memo.scm --all --hide lookup,assoc -o env.svg
  workbench diagram tree.logo --at 40`,
	}
	d := &diagramFlags{}
	d.output.addFlag(cmd, "the diagram")
	cmd.Flags().Var(parsed(&d.at, "", parseCount[int]), "at", "stop the program at `STEP`, counted from 1")
	cmd.Flags().BoolVar(&d.all, "all", false, "keep the frames that nothing can reach any more")
	addNameFlags(cmd, &d.only, &d.hide, "frames and cards")
	d.settings = addSettings(cmd, languages)
	d.addTextFlag(cmd)
	d.dialect.skipWaits = true
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return d.endLine(d.execute(cmd.Context(), args)) }
	return cmd
}

func (d *diagramFlags) execute(ctx context.Context, args []string) error {
	program, err := d.loadOne(ctx, args)
	if err = cmp.Or(err, d.output.check(args)); err != nil {
		return err
	}
	config := d.config(ctx)
	config.Args, config.KeepFrames = program.args, d.all
	config.Seed = cmp.Or(config.Seed, new(rand.Uint64()))
	d.output.divertOutput(&config)
	var input bytes.Buffer
	config.Stdin = io.TeeReader(config.Stdin, &input)

	camera := d.camera(d.at)
	config.Observer = camera.Observe
	session, err := d.startOn(ctx, config, program)
	if err != nil {
		return err
	}
	d.input(ctx).Follow(session.Host().Meter)
	moment, err := camera.Take(ctx, session, program.file.Span(), valuePrinter(session, d.printsValues(program)))
	err = cmp.Or(err, session.Close())
	switch {
	case moment == nil, !succeeded(err) && camera.Steps() == 0:
		return err
	case succeeded(err) && d.at > camera.Steps():
		return usagef("there is no step %d: the run ends after step %d", d.at, camera.Steps())
	case !succeeded(err):
		config.Stdin = &input
		moment = d.beforeFailure(ctx, config, program, camera.Steps(), err, moment)
	}
	return andThen(err, d.show(session, *moment))
}

func (d *diagramFlags) camera(at int) *diagram.Camera {
	return &diagram.Camera{At: at, Only: tidyNames(slices.Clone(d.only)), Hide: tidyNames(slices.Clone(d.hide))}
}

// beforeFailure gives the environment at the last step of a run that failed. Which step is the last
// is known only afterwards, so it runs the program again: silently, on the same input and seed, and
// in the sandbox. If that run does not get as far, it gives the environment that the first one left.
func (d *diagramFlags) beforeFailure(ctx context.Context, config repl.Config, program *program, last int, failure error, left *diagram.Moment) *diagram.Moment {
	message := step.Failure(failure)
	if !errors.Is(failure, observe.ErrInterrupted) {
		if moment := d.replay(ctx, config, program, last); moment != nil {
			moment.Caption = fmt.Sprintf("Step %d, the last before the error: %s", last, message)
			return moment
		}
	}
	left.Caption = "After the error: " + message
	return left
}

// replay gives nil unless the program gets as far as a step.
func (d *diagramFlags) replay(ctx context.Context, config repl.Config, program *program, at int) *diagram.Moment {
	camera := d.camera(at)
	config.Stdout, config.Stderr, config.Sandbox, config.Observer = nil, nil, true, camera.Observe
	session, err := d.startOn(ctx, config, program)
	if err != nil {
		return nil
	}
	defer session.Close()
	moment, _ := camera.Take(ctx, session, program.file.Span(), valuePrinter(session, d.printsValues(program)))
	if !camera.Reached() {
		return nil
	}
	return moment
}

func (d *diagramFlags) show(session *repl.Session, moment diagram.Moment) error {
	for _, name := range moment.Unmatched() {
		session.Host().Notice("%s", strings.TrimSpace("No procedure in the diagram is named "+name+". "+nearestName(session, name)))
	}
	if d.output != "" {
		return d.output.write(diagram.Draw(moment))
	}
	session.Show(diagram.Text(moment))
	return session.Flush()
}
