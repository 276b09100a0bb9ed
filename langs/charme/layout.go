package charme

import (
	"slices"

	"example.com/workbench/repl"
)

func layout() repl.Layout {
	headings := map[string]int{"do": 2, "syntax-case": 2, "receive": 2, "call-with-input-file": 1, "call-with-output-file": 1}
	for _, name := range []string{
		"if", "cond", "else", "and", "or", "begin", "set!", "quote", "delay", "cons-stream", "amb",
		"case-lambda", "cond-expand", "import", "export", "provide", "require", "#t", "#f",
	} {
		headings[name] = 0
	}
	return repl.Layout{Comment: ";", Headings: headings, Defines: defines}
}

func defines(words []string) (name string, isProcedure bool) {
	definers := []string{"define", "define-syntax", "define-macro", "define-record-type", "define-structure", "define-struct", "struct"}
	if len(words) < 4 || words[0] != "(" || !slices.Contains(definers, words[1]) || !isOneList(words) {
		return "", false
	}
	at := 2
	for at < len(words)-1 && words[at] == "(" {
		at++
	}
	isLambda := len(words) > 4 && words[3] == "(" && words[4] == "lambda"
	return words[at], words[1] == "define" && (at > 2 || isLambda)
}

func isOneList(words []string) bool {
	depth := 0
	for _, word := range words[:len(words)-1] {
		switch word {
		case "(", "[", "#(", "#u8(":
			depth++
		case ")", "]":
			depth--
		}
		if depth == 0 {
			return false
		}
	}
	return true
}
