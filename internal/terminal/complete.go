package terminal

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A completion is the word before the cursor, and what it could become.
type completion struct {
	word    string
	choices []string
	// after is added to a choice that is the only one.
	after string
}

// choose keeps the candidates that start with word, or if there are none, those that do in any case.
func choose(word string, candidates []string, after string) completion {
	matching := func(normal func(string) string) []string {
		return slices.DeleteFunc(slices.Clone(candidates), func(candidate string) bool {
			return !strings.HasPrefix(normal(candidate), normal(word))
		})
	}
	choices := matching(func(text string) string { return text })
	if len(choices) == 0 {
		choices = matching(strings.ToLower)
	}
	slices.Sort(choices)
	return completion{word: word, choices: slices.Compact(choices), after: after}
}

// extended gives as much as all the choices share, and whether that is more than the word.
func (c completion) extended() (text string, progress bool) {
	if len(c.choices) == 0 {
		return "", false
	}
	if len(c.choices) == 1 {
		return c.choices[0] + c.after, true
	}
	first, last := []rune(c.choices[0]), []rune(c.choices[len(c.choices)-1])
	shared := 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	return string(first[:shared]), shared > len([]rune(c.word))
}

// table sets the choices in columns, in no more than a third of the screen.
func (c completion) table(columns, rows int) []string {
	widest := 0
	labels := make([]string, len(c.choices))
	for i, choice := range c.choices {
		labels[i] = source.Clip(printable(choice), max(columns/2-1, 1))
		widest = max(widest, textWidth(labels[i])+2)
	}
	across := max((columns-1)/widest, 1)
	shown := min(len(labels), across*max(rows/3, 1))
	table := make([]string, (shown+across-1)/across)
	for i, label := range labels[:shown] {
		table[i%len(table)] += label + strings.Repeat(" ", widest-textWidth(label))
	}
	if shown < len(labels) {
		table = append(table, source.Clip(fmt.Sprintf("… and %d more", len(labels)-shown), columns-1))
	}
	return table
}

func printable(text string) string {
	var shown strings.Builder
	for _, r := range text {
		shown.WriteString(visible(r))
	}
	return shown.String()
}

// A completer knows what may come next in a session.
type completer struct {
	session   *repl.Session
	languages []*repl.Language
	syntax    syntax
}

func (c completer) complete(before string) completion {
	typed, isCommand := strings.CutPrefix(strings.TrimLeft(before, " \t"), ":")
	if !isCommand || c.syntax.pending != "" {
		return c.code(before)
	}
	name, argument, hasArgument := strings.Cut(typed, " ")
	if found := choose(":"+name, c.commandNames(), " "); !hasArgument && len(found.choices) > 0 {
		return found
	}
	for _, command := range c.session.Commands() {
		if command.Name == name && !command.TakesCode {
			return c.argument(command, strings.TrimLeft(argument, " "))
		}
	}
	return c.code(before)
}

func (c completer) commandNames() []string {
	var names []string
	for _, command := range c.session.Commands() {
		names = append(names, ":"+command.Name)
	}
	return names
}

// argument goes by the command's own description of its argument, such as "FILE".
func (c completer) argument(command repl.Command, typed string) completion {
	words := command.Words
	switch described := strings.Trim(command.Args, "[]"); {
	case described == "FILE":
		return completeFile(strings.TrimPrefix(typed, `"`))
	case command.Name == "lang":
		words = languageNames(c.languages)
	case command.Name == "strategy":
		typed = typed[strings.LastIndexAny(typed, "+ ")+1:]
		for _, axis := range c.session.Language().Axes {
			words = append(words, axis.Words...)
		}
	case command.Name == "help":
		words = append(c.commandNames(), c.names()...)
	case described == "NAME":
		words = c.names()
	}
	return choose(typed, words, "")
}

func languageNames(languages []*repl.Language) []string {
	names := make([]string, len(languages))
	for i, language := range languages {
		names[i] = language.Name
	}
	return names
}

func (c completer) names() []string {
	if documenter, ok := repl.Ability[repl.Documenter](c.session); ok {
		return documenter.Names()
	}
	return nil
}

// code completes a file name after a double quote, and otherwise a name.
func (c completer) code(before string) completion {
	word := c.lastWord(before)
	if path, quoted := strings.CutPrefix(word, `"`); quoted {
		if found := completeFile(path); len(found.choices) > 0 {
			return found
		}
		word = path
	}
	names := c.names()
	found := choose(word, names, "")
	if bare, marked := strings.CutPrefix(word, ":"); marked && len(found.choices) == 0 {
		return choose(bare, names, "")
	}
	return found
}

// lastWord gives the token that ends at the cursor, or goes by blanks and brackets if there are no tokens.
func (c completer) lastWord(before string) string {
	tokens := c.syntax.tokens(before)
	if len(tokens) == 0 {
		isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("()[]{}',", r) }
		return before[len(strings.TrimRightFunc(before, func(r rune) bool { return !isGap(r) })):]
	}
	last := tokens[len(tokens)-1]
	if last.End < len(before) || last.Start < 0 || slices.Contains([]source.Class{source.Open, source.Close, source.Punctuation}, last.Class) {
		return ""
	}
	return before[last.Start:]
}

// completeFile completes the last part of a path. Hidden files are offered only after a dot.
func completeFile(path string) completion {
	folder, name := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(folder))
	var names []string
	for _, entry := range entries {
		if name == "" && strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		if info, err := os.Stat(folder + entry.Name()); err == nil && info.IsDir() {
			names = append(names, entry.Name()+"/")
		} else {
			names = append(names, entry.Name())
		}
	}
	return choose(name, names, "")
}
