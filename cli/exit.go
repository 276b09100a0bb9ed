package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/internal/terminal"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const (
	statusError = 1
	statusUsage = 2
)

// A usageError is a fault in the command line rather than in the program.
type usageError struct{ error }

// usage marks err, unless it is nil, as wrong usage.
func usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

func usagef(format string, args ...any) error { return usage(fmt.Errorf(format, args...)) }

// withHint adds a sentence of advice to err, unless hint is "".
func withHint(err error, hint string) error {
	if hint == "" {
		return err
	}
	return fmt.Errorf("%w. %s", err, hint)
}

func is[E error](err error) bool {
	_, ok := errors.AsType[E](err)
	return ok
}

// succeeded reports whether a run came to its end, or asked to leave with status 0.
func succeeded(err error) bool {
	exit, ok := errors.AsType[*repl.Exit](err)
	return err == nil || ok && exit.Status == 0
}

// andThen gives the outcome of a run and of a step after it, such as saving its drawing.
// If both failed, the run's error is reported here.
func andThen(run, after error) error {
	if after == nil {
		return run
	}
	if run != nil && !is[*repl.Exit](run) && !process.ClosedPipe(run) {
		report(run)
	}
	return after
}

// failed is the error of a command that has reported its faults already.
func failed() error { return &repl.Exit{Status: statusError} }

// conclude reports what a command returned, and gives the exit status.
func conclude(ctx context.Context, command *cobra.Command, err error) int {
	if err == nil || process.ClosedPipe(err) {
		return 0
	}
	if exit, ok := errors.AsType[*repl.Exit](err); ok {
		return exit.Status
	}
	if is[usageError](err) {
		fmt.Fprintf(os.Stderr, "workbench: %s\nRun '%s --help' for usage.\n",
			err, command.CommandPath())
		return statusUsage
	}
	report(err)
	if errors.Is(err, observe.ErrInterrupted) {
		return process.InterruptedStatus(ctx)
	}
	return statusError
}

// report writes an error on standard error. A command calls it only for errors that it goes on
// from, and returns any other.
func report(err error) { terminal.Report(err) }

// noArguments is the Args of a command that takes none.
func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return usagef("%s takes no arguments, but was given %q", cmd.Name(), args[0])
	}
	return nil
}

// explainFlagError adds the nearest known flag to the message for an unknown one.
func explainFlagError(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return usage(err)
	}
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
	hint := source.DidYouMean("--"+unknown.GetSpecifiedName(), names)
	if hint == "" && strings.Contains(cmd.Use, "ARG") {
		hint = "Put -- before flags that are meant for the program."
	}
	return usage(withHint(err, hint))
}
