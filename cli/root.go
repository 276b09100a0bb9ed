package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/internal/views/compare"
	"example.com/workbench/internal/views/diagram"
	"example.com/workbench/internal/views/reduce"
	"example.com/workbench/internal/views/trace"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// subcommands lists the commands in the order of the help.
func subcommands(languages catalogue, signals *process.Signals) []*cobra.Command {
	return []*cobra.Command{
		newREPLCommand(languages, signals),
		newRunCommand(languages),
		newRenderCommand(languages),
		newCompareCommand(languages),
		newReduceCommand(languages),
		newTraceCommand(languages),
		newDiagramCommand(languages),
		newParseCommand(languages),
		newServeCommand(languages),
		newLangsCommand(languages),
		newVersionCommand(),
		newCompletionCommand(),
	}
}

// replCommands lists the ":" commands that are added to those of package repl.
func replCommands(settings *settings) []repl.Command {
	config := repl.Config{Limits: settings.limits, Seed: settings.seed, Sandbox: settings.sandbox}
	return []repl.Command{
		compare.Command(settings.limits, settings.seed),
		diagram.Command(),
		reduce.Command(config, standardScreen),
		trace.Command(config),
	}
}

// newRootCommand makes as much of the tree of commands as a command line with args can reach.
func newRootCommand(languages catalogue, signals *process.Signals, args []string) *cobra.Command {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // a double click on Windows opens the REPL
	root := &cobra.Command{
		Use:   "workbench [FILE [ARG…]]",
		Short: "Calculator, Charme, Scheme and Logo at one REPL",
		Long: `Calculator, Charme, Scheme and Logo at one REPL.

With no arguments, workbench is "workbench repl". With a file, it is "workbench run".`,
		Example: `  workbench
  workbench queens.scm
  workbench --lang calc -e '(+ 1 2)'
  workbench render tree.logo -o tree.png`,
		Version:       version(),
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	run := addRunFlags(root, languages)
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 && !run.hasText() && !run.watch {
			return interact(cmd.Context(), signals, run.settings, run.svg, nil)
		}
		if len(args) > 0 && !run.hasText() && meantAsCommand(args[0]) {
			return unknownCommand(root, languages, args[0])
		}
		return run.execute(cmd.Context(), args)
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if args := cmd.Flags().Args(); cmd == root && len(args) > 0 && meantAsCommand(args[0]) {
			return unknownCommand(root, languages, args[0]) // the flag is probably that command's
		}
		return explainFlagError(cmd, err)
	})
	root.SetVersionTemplate(versionLine(root.Version))
	root.SetHelpCommand(newHelpCommand(languages))
	if len(args) > 0 && args[0] == "run" {
		root.AddCommand(newRunCommand(languages)) // making the others would only slow its start
	} else {
		root.AddCommand(subcommands(languages, signals)...)
	}
	return root
}

// meantAsCommand reports whether word is no file and does not look like one.
func meantAsCommand(word string) bool {
	_, err := os.Stat(word)
	return errors.Is(err, fs.ErrNotExist) && word != "-" && !strings.ContainsAny(word, `./\`)
}

func unknownCommand(root *cobra.Command, languages catalogue, word string) error {
	unknown := fmt.Errorf("unknown command %q", word)
	if language, err := repl.Find(languages.in(dialect{}), word); err == nil {
		return usage(withHint(unknown, "Did you mean --lang "+language.Name+"?"))
	}
	return usage(withHint(unknown, source.DidYouMean(word, commandNames(root))))
}
