package editing

import (
	"slices"
	"strings"
	"unicode"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A Completion is the word before the cursor, and what it could become.
type Completion struct {
	Word    string
	Choices []string // sorted
	// After is added to a choice that is the only one.
	After string
}

// Choose keeps the candidates that start with word, or if there are none, those that do in any case.
func Choose(word string, candidates []string) Completion {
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
	return Completion{Word: word, Choices: slices.Compact(choices)}
}

// Extended gives as much as all the choices share, and whether that is more than the word.
func (c Completion) Extended() (text string, progress bool) {
	if len(c.Choices) == 0 {
		return "", false
	}
	if len(c.Choices) == 1 {
		return c.Choices[0] + c.After, true
	}
	first, last := []rune(c.Choices[0]), []rune(c.Choices[len(c.Choices)-1])
	shared := 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	return string(first[:shared]), shared > len([]rune(c.Word))
}

// A Vocabulary is what may be typed, beside the words that a draft already has.
type Vocabulary struct {
	Names []string
	// Commands are offered at the start of a draft, with Languages as the arguments of :lang.
	Commands  []repl.Command
	Languages []*repl.Language
	// Files completes the last part of a path. It is nil where there are no files.
	Files func(path string) Completion
}

// Complete gives the choices for the word before the cursor.
func (d Draft) Complete(known Vocabulary) Completion {
	typed, isCommand := strings.CutPrefix(strings.TrimLeft(d.Text[:d.End], " \t"), ":")
	if !isCommand || strings.Contains(typed, "\n") {
		return d.completeCode(known)
	}
	name, argument, hasArgument := strings.Cut(typed, " ")
	if found := Choose(":"+name, known.commandNames()); !hasArgument && len(found.Choices) > 0 {
		found.After = " "
		return found
	}
	for _, command := range known.Commands {
		if command.Name == name && !command.TakesCode {
			return known.argument(command, d.Language, strings.TrimLeft(argument, " "))
		}
	}
	return d.completeCode(known)
}

func (v Vocabulary) commandNames() (names []string) {
	for _, command := range v.Commands {
		if command.Refusal == "" {
			names = append(names, ":"+command.Name)
		}
	}
	return names
}

// argument goes by the command's own description of its argument, such as "FILE".
func (v Vocabulary) argument(command repl.Command, language *repl.Language, typed string) Completion {
	words := slices.Clone(command.Words)
	switch described := strings.Trim(command.Args, "[]"); {
	case described == "FILE" && v.Files != nil:
		return v.Files(strings.TrimPrefix(typed, `"`))
	case command.Name == "lang":
		for _, other := range v.Languages {
			words = append(words, other.Name)
		}
	case command.Name == "strategy":
		typed = typed[strings.LastIndexAny(typed, "+ ")+1:]
		for _, axis := range language.Axes {
			words = append(words, axis.Words...)
		}
	case command.Name == "help":
		words = append(v.commandNames(), v.Names...)
	case described == "NAME":
		words = v.Names
	}
	return Choose(typed, words)
}

// completeCode completes a file name after a double quote, and otherwise a name.
func (d Draft) completeCode(known Vocabulary) Completion {
	word := d.wordBeforeCursor()
	if path, quoted := strings.CutPrefix(word, `"`); quoted {
		if known.Files != nil {
			if found := known.Files(path); len(found.Choices) > 0 {
				return found
			}
		}
		word = path
	}
	names := slices.Concat(known.Names, d.ownNames())
	found := Choose(word, names)
	if name, marked := strings.CutPrefix(word, ":"); marked && len(found.Choices) == 0 {
		return Choose(name, names)
	}
	return found
}

// ownNames gives the names in the draft, such as parameters, but for the one at the cursor.
func (d Draft) ownNames() (names []string) {
	for _, token := range d.tokens() {
		if (token.Class == source.Name || token.Class == source.Variable) && (d.End < token.Start || token.End < d.End) {
			names = append(names, d.textOf(token))
		}
	}
	return names
}

// wordBeforeCursor gives the token that ends there, or goes by blanks and brackets if there are no tokens.
func (d Draft) wordBeforeCursor() string {
	d.Text = d.Text[:d.End]
	tokens := d.tokens()
	if len(tokens) == 0 {
		isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("()[]{}',", r) }
		return d.Text[len(strings.TrimRightFunc(d.Text, func(r rune) bool { return !isGap(r) })):]
	}
	last := tokens[len(tokens)-1]
	if last.End < d.End || slices.Contains([]source.Class{source.Open, source.Close, source.Punctuation}, last.Class) {
		return ""
	}
	return d.Text[last.Start:]
}
