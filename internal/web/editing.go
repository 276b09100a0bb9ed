package web

import (
	"fmt"
	"strings"
	"sync/atomic"
	"unicode/utf16"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
)

// The page's side of package editing. Every offset in the JSON counts UTF-16 units, as JavaScript does.

// An editingRequest holds the fields of a request that only editing uses.
type editingRequest struct {
	// ID comes back in the answer.
	ID int `json:"id"`
	// Action, Start and End say what an "edit" request is to do, and to what selection of Text.
	Action string `json:"action"`
	Start  int    `json:"start"`
	End    int    `json:"end"`
	// Console says that Text is being typed at the console, in the session's language.
	Console bool `json:"console"`
}

// An editingMessage holds the fields of a message that only editing uses.
type editingMessage struct {
	Tokens *tokens `json:"tokens,omitempty"`
	Advice *advice `json:"advice,omitempty"`
	// Unfinished is the input that the console's next line will continue.
	Unfinished string `json:"unfinished,omitempty"`
}

// tokens colours one revision of the editor's text.
type tokens struct {
	Revision int     `json:"revision"`
	Tokens   []token `json:"tokens"`
}

type token struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Class string `json:"class"`
}

// An advice answers an "edit" request, in the fields that its action calls for.
type advice struct {
	ID    int        `json:"id"`
	Edits []textEdit `json:"edits,omitempty"`
	// Word is the word that Choices complete, or the name that Help explains.
	Word    string          `json:"word,omitempty"`
	Choices []editing.Entry `json:"choices,omitempty"`
	// Shared is what all the choices start with, if that is more than Word.
	Shared   string            `json:"shared,omitempty"`
	Help     string            `json:"help,omitempty"`
	Language string            `json:"language,omitempty"`
	Chapters []editing.Chapter `json:"chapters,omitempty"`
}

type textEdit struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

// maxChoices bounds a list of completions, each of which comes with its help.
const maxChoices = 200

// An adviser answers questions about the text, even while the worker is running a program.
type adviser struct {
	// console is the worker's word on its session, as of the last job.
	console atomic.Pointer[consoleWords]
	// builtins holds an unused interpreter of each language, or nil. It belongs to the listener.
	builtins map[*repl.Language]repl.Documenter
}

type consoleWords struct {
	language    *repl.Language
	vocabulary  editing.Vocabulary
	definitions string
}

// learn is for the worker to call when its session may have changed.
func (a *adviser) learn(session *repl.Session, languages []*repl.Language) {
	words := &consoleWords{language: session.Language()}
	words.vocabulary = editing.Vocabulary{Commands: session.Commands(), Languages: languages}
	if documenter, ok := repl.Ability[repl.Documenter](session); ok {
		words.vocabulary.Names = documenter.Names()
	}
	var text strings.Builder
	for _, definition := range session.Definitions() {
		text.WriteString(definition.Text() + "\n")
	}
	words.definitions = text.String()
	a.console.Store(words)
}

func (a *adviser) builtinsOf(language *repl.Language) repl.Documenter {
	if a.builtins == nil {
		a.builtins = map[*repl.Language]repl.Documenter{}
	}
	if _, started := a.builtins[language]; !started {
		a.builtins[language], _ = repl.Ability[repl.Documenter](repl.NewSession(repl.Config{Sandbox: true}, language))
	}
	return a.builtins[language]
}

// answerEditing answers a request about the text. It runs on the listener, so it must be quick, and
// must leave alone what belongs to the worker.
func (t *tab) answerEditing(r request) error {
	if r.Type != "tokens" && r.Type != "edit" {
		return fmt.Errorf("there is no request %q", r.Type)
	}
	p, _ := readProgram(t.config, r) // Run reports a "#lang" line that names no language
	switch {
	case p == nil:
	case r.Type == "tokens":
		t.send(message{editingMessage: editingMessage{Tokens: colour(p)}})
	default:
		answer, err := t.adviser.advise(r, p.language)
		if err != nil {
			return err
		}
		t.send(message{editingMessage: editingMessage{Advice: answer}})
	}
	return nil
}

func (a *adviser) advise(r request, language *repl.Language) (*advice, error) {
	var vocabulary editing.Vocabulary
	definitions := r.Text
	if words := a.console.Load(); r.Console && words != nil {
		language, vocabulary, definitions = words.language, words.vocabulary, words.definitions+r.Text
	}
	end := byteOffset(r.Text, r.End)
	draft := editing.Draft{Language: language, Text: r.Text, Start: min(byteOffset(r.Text, r.Start), end), End: end}
	answer := &advice{ID: r.ID}
	switch r.Action {
	case "complete":
		builtins := a.builtinsOf(language)
		if !r.Console && builtins != nil {
			vocabulary.Names = builtins.Names()
		}
		found, glossary := draft.Complete(vocabulary), editing.NewGlossary(language, definitions, builtins)
		if shared, progress := found.Extended(); progress {
			answer.Shared = shared
		}
		answer.Word = found.Word
		for _, name := range found.Choices[:min(len(found.Choices), maxChoices)] {
			help, _ := glossary.Help(name)
			answer.Choices = append(answer.Choices, editing.Entry{Name: name, Help: help})
		}
	case "help":
		answer.Word, answer.Help, _ = draft.Help(editing.NewGlossary(language, definitions, a.builtinsOf(language)))
	case "reference":
		answer.Language = language.Name
		if builtins := a.builtinsOf(language); builtins != nil {
			answer.Chapters = editing.Reference(builtins)
		}
	default:
		edits := editsFor(r.Action)
		if edits == nil {
			return nil, fmt.Errorf("there is no edit %q", r.Action)
		}
		units := unitCounter(r.Text)
		for _, edit := range edits(draft) {
			answer.Edits = append(answer.Edits, textEdit{units(edit.Start), units(edit.End), edit.Text})
		}
	}
	return answer, nil
}

func editsFor(action string) func(editing.Draft) []editing.Edit {
	return map[string]func(editing.Draft) []editing.Edit{
		"settle":   editing.Draft.Settle,
		"align":    editing.Draft.AlignCloser,
		"reindent": editing.Draft.Reindent,
		"indent":   editing.Draft.Indent,
		"outdent":  editing.Draft.Outdent,
		"comment":  editing.Draft.ToggleComment,
	}[action]
}

// Typing reports whether the console's last line was the end of what the person has entered.
func (j *job) Typing() bool { return len(j.typed) == 0 }

// colour splits the editor's text into tokens.
func colour(p *program) *tokens {
	result := &tokens{Revision: p.revision}
	if p.language.Tokens == nil {
		return result
	}
	units := unitCounter(p.file.Text())
	for _, t := range p.language.Tokens(p.file.Text()) {
		result.Tokens = append(result.Tokens, token{units(t.Start), units(t.End), string(t.Class)})
	}
	return result
}

// unitCounter gives a function that turns offsets in bytes, which must not go down, into UTF-16 units.
func unitCounter(text string) func(offset int) int {
	bytes, units := 0, 0
	return func(offset int) int {
		for _, r := range text[bytes:offset] {
			units += utf16.RuneLen(r)
		}
		bytes = offset
		return units
	}
}

func byteOffset(text string, units int) int {
	for offset, r := range text {
		if units <= 0 {
			return offset
		}
		units -= utf16.RuneLen(r)
	}
	return len(text)
}
