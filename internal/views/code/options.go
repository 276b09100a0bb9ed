package code

import (
	"strings"
	"unicode"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// CutWord takes the first word, and the blanks after it, off the argument of a command.
func CutWord(argument source.Span) (word string, rest source.Span) {
	text := argument.Text()
	after := strings.TrimLeftFunc(text, func(r rune) bool { return !unicode.IsSpace(r) })
	argument.Start = argument.End - int32(len(strings.TrimLeftFunc(after, unicode.IsSpace)))
	return text[:len(text)-len(after)], argument
}

// CutStrategies takes off the first word, if it is a list that starts with a strategy and a comma.
func CutStrategies(language *repl.Language, argument source.Span) (strategies []string, rest source.Span) {
	word, rest := CutWord(argument)
	strategies = strings.Split(word, ",")
	if _, err := language.ParseStrategy(strategies[0]); err != nil || len(strategies) < 2 || strategies[0] == "" {
		return nil, argument
	}
	return strategies, rest
}
