package terminal

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
)

// Greet shows the program's name and version.
func (t *Terminal) Greet(version string) {
	t.screen.println(t.palette.paint(boldStyle, "workbench") + " " + t.palette.paint(faintStyle, version))
}

// Introduce makes session the one that Ctrl-C interrupts and [Terminal.Converse] drives. It says
// which language is in use, and how to get help and to leave.
func (t *Terminal) Introduce(session *repl.Session) {
	t.session.Store(session)
	language := session.Language()
	t.screen.println(t.palette.paint(boldStyle, language.Name) + ": " + language.Summary)
	t.screen.println(t.palette.paint(faintStyle, "Type :help for the commands, :lang to switch language, Ctrl-D to leave."))
}

// ChooseLanguage shows the menu of languages. Enter alone chooses usual. It gives io.EOF or
// observe.ErrInterrupted if the person leaves instead.
func (t *Terminal) ChooseLanguage(usual *repl.Language) (*repl.Language, error) {
	t.screen.println("")
	for i, language := range t.languages {
		t.screen.println(fmt.Sprintf("  %s  %-11s %s", t.palette.paint(boldStyle, strconv.Itoa(i+1)), language.Name, language.Summary))
	}
	t.screen.println("")
	if t.editor != nil {
		t.editor.setHistory(nil)
	}
	names := languageNames(t.languages)
	for {
		line, err := t.ask(question{
			prompt:      fmt.Sprintf("Language [%s]: ", usual.Name),
			promptStyle: promptStyle,
			vocabulary:  func() editing.Vocabulary { return editing.Vocabulary{Names: names} },
		})
		if err != nil {
			return nil, err
		}
		switch answer := strings.TrimSpace(line); answer {
		case "":
			return usual, nil
		case "q", "quit", ":quit", "exit", "bye":
			return nil, &repl.Exit{}
		default:
			if language := t.findLanguage(answer); language != nil {
				return language, nil
			}
		}
		t.screen.println(fmt.Sprintf("Type a number from 1 to %d, or the name of a language.", len(names)))
	}
}

// findLanguage takes a number in the menu, a name, or the start of just one name.
func (t *Terminal) findLanguage(answer string) *repl.Language {
	if number, err := strconv.Atoi(answer); err == nil && number >= 1 && number <= len(t.languages) {
		return t.languages[number-1]
	}
	if found := editing.Choose(answer, languageNames(t.languages)); len(found.Choices) == 1 {
		answer = found.Choices[0]
	}
	language, _ := repl.Find(t.languages, answer)
	return language
}

func languageNames(languages []*repl.Language) []string {
	names := make([]string, len(languages))
	for i, language := range languages {
		names[i] = language.Name
	}
	return names
}
