package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

func addWatchFlag(cmd *cobra.Command, watch *bool) {
	cmd.Flags().BoolVarP(watch, "watch", "w", false, "run again each time the file is saved")
}

// rerunOnSave runs once now and again after each save, until Ctrl-C. Only wrong usage at the start
// and a closed pipe end it sooner: a program's errors are for its author to mend.
func rerunOnSave(ctx context.Context, paths func() []string, once func(context.Context) error) error {
	first := true
	err := watchFiles(ctx, paths, func(round context.Context) error {
		err := once(round)
		if first && is[usageError](err) || process.ClosedPipe(err) {
			return err
		}
		first = false
		switch {
		case ctx.Err() != nil:
		case errors.Is(err, observe.ErrInterrupted):
			announce("Saved again; starting over.")
		default:
			if err != nil && !is[*repl.Exit](err) {
				report(err)
			}
			announce("Waiting for the next save; Ctrl-C stops.")
		}
		return nil
	})
	if err == nil {
		return &repl.Exit{Status: process.InterruptedStatus(ctx)}
	}
	return err
}

func announce(text string) {
	fmt.Fprintf(os.Stderr, "[%s] %s\n", time.Now().Format(time.TimeOnly), text)
}
