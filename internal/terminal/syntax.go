package terminal

import (
	"slices"

	"example.com/workbench/internal/editing"
	"example.com/workbench/source"
)

const noCursor = -1

// stylesOf gives the style of each byte of a draft, with the bracket at the cursor and its partner marked.
func stylesOf(d editing.Draft, cursor int) []style {
	styles := make([]style, len(d.Text))
	if d.Language == nil || d.Language.Tokens == nil || len(d.Text) > maxBlock {
		return styles
	}
	mark := func(token source.Token, with style) {
		for i := token.Start; i < token.End; i++ {
			styles[i] = with
		}
	}
	tokens := d.Language.Tokens(d.Text)
	partner := pairBrackets(tokens)
	for i, token := range tokens {
		mark(token, styleOf(token.Class))
		if _, paired := partner[i]; token.Class == source.Close && !paired {
			mark(token, errorStyle)
		}
	}
	at := bracketAt(tokens, cursor)
	if other, paired := partner[at]; paired {
		mark(tokens[at], matchStyle)
		mark(tokens[other], matchStyle)
	}
	return styles
}

// pairBrackets maps the index of each bracket that has a partner to the partner's.
func pairBrackets(tokens []source.Token) map[int]int {
	partner := map[int]int{}
	var open []int
	for i, token := range tokens {
		if token.Class == source.Open {
			open = append(open, i)
		} else if last := len(open) - 1; token.Class == source.Close && last >= 0 {
			partner[i], partner[open[last]] = open[last], i
			open = open[:last]
		}
	}
	return partner
}

// bracketAt finds the closing bracket just before the cursor, or else any bracket under it.
func bracketAt(tokens []source.Token, cursor int) int {
	return slices.IndexFunc(tokens, func(token source.Token) bool {
		return token.Class == source.Close && (token.End == cursor || token.Start == cursor) ||
			token.Class == source.Open && token.Start == cursor
	})
}
