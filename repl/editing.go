package repl

import (
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/workbench/source"
)

// FirstInput measures the lines that [Session.Interact] would take as the first input of text, and
// runs nothing. The input is whole if it needs no more lines than those that text has ended; a
// faulty one is whole at its fault. A console may call this while it is asked for a new input.
func (s *Session) FirstInput(text string) (length int, whole bool) {
	defer func(was bool) { s.Host().Typing = was }(s.Host().Typing)
	whole = true
	input := source.NewLineScanner(stdinName, func() (string, error) {
		line, _, ended := strings.Cut(text[length:], "\n")
		if !ended {
			whole = false
			return "", io.EOF
		}
		length += len(line) + 1
		s.Host().Typing = length == len(text)
		return text[length-len(line)-1 : length], nil
	})
	input.Peek()
	if _, header := source.Header(input.Buffered()); header == 0 {
		if command := s.takeCommand(input); command == nil || command.readsForms(input) {
			s.current.engine().skipForms(input) // the loop reports a fault when it comes to it
		}
	}
	return length, whole
}

// PromptAfter gives the prompt for the line after the unfinished input pending, which may be "".
func (l *Language) PromptAfter(pending string) string {
	switch {
	case pending == "":
		return l.Prompt
	case l.Continuation != nil:
		return l.Continuation(pending)
	}
	return strings.Repeat(" ", max(utf8.RuneCountInString(l.Prompt)-len("... "), 0)) + "... "
}

// Definitions gives the text of the definitions that the language in use has run, oldest first.
func (s *Session) Definitions() []source.Span { return slices.Clone(s.current.definitions) }

// An Indexer is a [Documenter] that can sort its built-in names by subject, for a reference.
type Indexer interface {
	Subjects() []Subject
}

// A Subject is a chapter of a reference.
type Subject struct {
	Title string
	Names []string
}
