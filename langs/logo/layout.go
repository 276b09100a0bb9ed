package logo

import (
	"slices"
	"strings"

	"example.com/workbench/repl"
)

func layout() repl.Layout {
	return repl.Layout{
		Comment:       ";",
		Joiner:        "~",
		Blocks:        map[string]string{"to": "end", ".macro": "end"},
		BlockBrackets: "[{",
		Headings:      map[string]int{"if": 0, "ifelse": 0},
		Defines:       defines,
		DefinesOnce:   true,
	}
}

func defines(words []string) (name string, isProcedure bool) {
	if len(words) < 2 {
		return "", false
	}
	isMake := func(word string) bool { return strings.EqualFold(word, "make") }
	name, quoted := strings.CutPrefix(strings.ToLower(words[1]), `"`)
	switch {
	case strings.EqualFold(words[0], "to"), strings.EqualFold(words[0], ".macro"):
		return name, true
	case isMake(words[0]) && quoted && !slices.ContainsFunc(words[2:], isMake):
		return name, false
	}
	return "", false
}
