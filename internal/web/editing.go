package web

import (
	"fmt"
	"unicode/utf16"
)

// An editingRequest holds the fields of a request that only editing uses.
type editingRequest struct{}

// An editingMessage holds the fields of a message that only editing uses.
type editingMessage struct {
	Tokens *tokens `json:"tokens,omitempty"`
}

// tokens colours one revision of the editor's text.
type tokens struct {
	Revision int     `json:"revision"`
	Tokens   []token `json:"tokens"`
}

// A token's offsets count UTF-16 units, as JavaScript does.
type token struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Class string `json:"class"`
}

// answerEditing answers a request about the text. It runs on the listener, so it must be quick, and
// must leave alone what belongs to the worker.
func (t *tab) answerEditing(r request) error {
	switch r.Type {
	case "tokens":
		if p, _ := readProgram(t.config, r); p != nil {
			t.send(message{editingMessage: editingMessage{Tokens: colour(p)}})
		}
		return nil
	}
	return fmt.Errorf("there is no request %q", r.Type)
}

// colour splits the editor's text into tokens.
func colour(p *program) *tokens {
	result := &tokens{Revision: p.revision}
	if p.language.Tokens == nil {
		return result
	}
	text, bytes, units := p.file.Text(), 0, 0
	advance := func(offset int) int {
		for _, r := range text[bytes:offset] {
			units += utf16.RuneLen(r)
		}
		bytes = offset
		return units
	}
	for _, t := range p.language.Tokens(text) {
		result.Tokens = append(result.Tokens, token{advance(t.Start), advance(t.End), string(t.Class)})
	}
	return result
}
