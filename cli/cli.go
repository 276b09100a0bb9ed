// Package cli is the whole workbench command, for a program that adds languages of its own.
//
// Each subcommand has a file of its own, and root.go lists them. They share their flags
// (settings.go), the loading of a program (load.go) and their exit statuses (exit.go).
// languages.go is the only place that names the languages.
package cli

import (
	"context"
	"os"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/repl"
)

// Main runs the command line in [os.Args], with the built-in languages and then the extra ones, and
// exits. It takes the process over: its signals, its standard streams and its collector's settings.
func Main(extra ...*repl.Language) {
	ctx, signals := process.WithSignals(context.Background())
	command, err := newRootCommand(catalogue{extra}, signals).ExecuteContextC(ctx)
	os.Exit(conclude(ctx, command, err))
}
