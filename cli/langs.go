package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/repl"
)

func newLangsCommand(languages catalogue) *cobra.Command {
	return &cobra.Command{
		Use:               "langs",
		Short:             "List the languages, their extensions and their strategies",
		Example:           "  workbench langs",
		Args:              noArguments,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			var entries []string
			for _, language := range languages.in(dialect{}) {
				entries = append(entries, describeLanguage(language))
			}
			_, err := fmt.Fprint(os.Stdout, strings.Join(entries, "\n"))
			return err
		},
	}
}

func describeLanguage(language *repl.Language) string {
	text := fmt.Sprintf("%-11s %s\n", language.Name, language.Summary)
	detail := func(label string, words []string) {
		if len(words) > 0 {
			text += fmt.Sprintf("%11s %s: %s\n", "", label, strings.Join(words, " "))
		}
	}
	detail("files", language.Extensions)
	detail("also called", language.Aliases)
	var dialects []string
	for _, dialect := range language.Dialects {
		dialects = append(dialects, dialect.Name)
	}
	detail("dialects", dialects)
	for _, axis := range language.Axes {
		detail(axis.Name, axis.Words)
	}
	return text
}
