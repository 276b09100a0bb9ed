package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/workbench/internal/terminal/sketch"
	"example.com/workbench/repl"
)

func allCommands() []*cobra.Command {
	root := newRootCommand(catalogue{}, nil, nil)
	root.InitDefaultHelpCmd()
	return append(root.Commands(), root)
}

func TestEveryHelpHasAnExample(t *testing.T) {
	for _, command := range allCommands() {
		if !strings.Contains(command.Example, command.CommandPath()) {
			t.Errorf("%s has no example of itself", command.CommandPath())
		}
	}
}

func readDoc(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestDocsNameEveryCommand(t *testing.T) {
	manual := readDoc(t, "commands.md")
	for _, command := range allCommands() {
		if !strings.Contains(manual, command.CommandPath()) {
			t.Errorf("docs/commands.md lacks %s", command.CommandPath())
		}
	}
	manual = readDoc(t, "repl.md")
	config := repl.Config{Commands: append(replCommands(&settings{}), sketch.NewEasel("").Commands()...)}
	for _, command := range repl.NewSession(config, builtIn(dialect{})[0]).Commands() {
		if !strings.Contains(manual, "`:"+command.Name) {
			t.Errorf("docs/repl.md lacks :%s", command.Name)
		}
	}
}

func TestDocsNameEveryFlagOfRunAndRender(t *testing.T) {
	manual := readDoc(t, "commands.md")
	for _, command := range []*cobra.Command{newRunCommand(catalogue{}), newRenderCommand(catalogue{})} {
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if !strings.Contains(manual, "`--"+flag.Name) {
				t.Errorf("docs/commands.md lacks --%s", flag.Name)
			}
		})
	}
}
