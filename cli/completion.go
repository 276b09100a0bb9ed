package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/workbench/repl"
)

func newCompletionCommand() *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	return &cobra.Command{
		Use:   "completion SHELL",
		Short: "Print a completion script for bash, zsh, fish or powershell",
		Example: `  source <(workbench completion bash)
  workbench completion zsh > "${fpath[1]}/_workbench"
  workbench completion fish > ~/.config/fish/completions/workbench.fish
  workbench completion powershell | Out-String | Invoke-Expression`,
		ValidArgs: shells,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch root := cmd.Root(); strings.Join(args, " ") {
			case "bash":
				return root.GenBashCompletionV2(os.Stdout, true)
			case "zsh":
				return root.GenZshCompletion(os.Stdout)
			case "fish":
				return root.GenFishCompletion(os.Stdout, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(os.Stdout)
			}
			return usagef("name one shell: %s", strings.Join(shells, ", "))
		},
	}
}

// completeWords has the shell offer words, and no files, as the value of a flag.
func completeWords(cmd *cobra.Command, flag string, words ...string) {
	cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

func (s *settings) addCompletions(cmd *cobra.Command) {
	cmd.ValidArgsFunction = s.completeFile
	cmd.RegisterFlagCompletionFunc("lang", s.completeLanguage)
	cmd.RegisterFlagCompletionFunc("strategy", s.completeStrategy)
	completeWords(cmd, "rgb", "100", "255")
	completeWords(cmd, "encoding", "utf-8", "windows-1250", "windows-1251", "windows-1252", "koi8-r", "euc-kr", "shift_jis", "gbk", "big5")
	completeWords(cmd, "max-memory", "64MiB", "256MiB", "1GiB", "4GiB")
	completeWords(cmd, "timeout", "1s", "10s", "1m")
	for _, flag := range []string{"except", "seed", "max-depth", "max-steps"} {
		completeWords(cmd, flag)
	}
}

func (s *settings) completeFile(cmd *cobra.Command, _ []string, _ string) ([]string, cobra.ShellCompDirective) {
	// The root's offers are mixed with the names of commands, which are not extensions.
	if s.lang != "" || !cmd.HasParent() {
		return nil, cobra.ShellCompDirectiveDefault
	}
	extensions := s.extensions()
	for i, extension := range extensions {
		extensions[i] = strings.TrimPrefix(extension, ".")
	}
	return extensions, cobra.ShellCompDirectiveFilterFileExt
}

func (s *settings) completeLanguage(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var names []string
	for _, language := range s.languages() {
		names = append(names, cobra.CompletionWithDesc(language.Name, language.Summary))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

// completeStrategy offers each word that can follow the last "+" or "," of what has been typed.
func (s *settings) completeStrategy(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	languages := s.languages()
	if chosen, _ := s.chosenLanguage(); chosen != nil {
		languages = []*repl.Language{chosen}
	}
	before := typed[:strings.LastIndexAny(typed, "+,")+1]
	current := before[strings.LastIndex(before, ",")+1:]
	var offers []string
	for _, language := range languages {
		for _, axis := range language.Axes {
			for _, word := range axis.Words {
				if _, err := language.ParseStrategy(current + word); err == nil && !slices.Contains(offers, before+word) {
					offers = append(offers, before+word)
				}
			}
		}
	}
	return offers, cobra.ShellCompDirectiveNoFileComp
}
