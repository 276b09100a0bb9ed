// Package cli is the whole workbench command, for a program that adds languages of its own.
//
// Each subcommand has a file of its own, and root.go lists them. They share their flags
// (settings.go), the loading of a program (load.go) and their exit statuses (exit.go).
// languages.go is the only place that names the languages.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/repl"
)

// Main runs the command line in [os.Args], with the built-in languages and then the extra ones, and
// exits. It takes the process over: its signals, its standard streams and its collector's settings.
//
// No two languages may share a name, an alias or an extension. If some do, Main says so and exits.
func Main(extra ...*repl.Language) {
	if err := checkExtra(extra); err != nil {
		fmt.Fprintln(os.Stderr, "cli.Main:", err)
		os.Exit(statusUsage)
	}
	ctx, signals := process.WithSignals(context.Background())
	command, err := newRootCommand(catalogue{extra}, signals, os.Args[1:]).ExecuteContextC(ctx)
	os.Exit(conclude(ctx, command, err))
}

// checkExtra finds an extra language that a user could not choose, because an earlier one would be.
func checkExtra(extra []*repl.Language) error {
	if len(extra) == 0 {
		return nil
	}
	earlier := builtIn(dialect{})
	for _, language := range extra {
		if language == nil || language.Name == "" {
			return errors.New("every language needs a name")
		}
		for _, name := range append([]string{language.Name}, language.Aliases...) {
			if other, err := repl.Find(earlier, name); err == nil {
				return fmt.Errorf("the language %s cannot be called %q, which already means %s", language.Name, name, other.Name)
			}
		}
		for _, other := range earlier {
			for _, extension := range language.Extensions {
				if slices.Contains(other.Extensions, extension) {
					return fmt.Errorf("the language %s cannot have the extension %s, which already means %s", language.Name, extension, other.Name)
				}
			}
		}
		earlier = append(earlier, language)
	}
	return nil
}
