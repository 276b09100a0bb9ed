package terminal

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"example.com/workbench/internal/editing"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

const (
	bracketedPasteOn  = "\x1b[?2004h"
	bracketedPasteOff = "\x1b[?2004l"
	// maxBlock bounds the unfinished input that is kept for editing. Each key reads it all again,
	// which would make the paste of one huge form quadratic. Beyond it, lines go to the loop as they come.
	maxBlock = 64 << 10
)

// errNothingToCancel is Ctrl-C on an empty line.
var errNothingToCancel = fmt.Errorf("%w", observe.ErrInterrupted)

// A question asks for one line or, if it has a session, for one whole input. Only the prompt is required.
type question struct {
	prompt      string
	promptStyle style
	session     *repl.Session
	vocabulary  func() editing.Vocabulary
}

// An editor turns strokes into the answer to a question.
type editor struct {
	*driver
	keyboard *keyboard
	window   window
	modes    *modes
	hasKeys  bool // whether the terminal is set up for editing

	question question
	// recalled is the entry of the history that the text began as, or "".
	recalled string
	// goal is the column that a run of Up and Down keeps to, or -1.
	goal int
	// footer is shown under the text until the next stroke.
	footer []string
}

func newEditor(keyboard *keyboard, screen *screen, colours palette, modes *modes) *editor {
	return &editor{driver: newDriver(), keyboard: keyboard, window: window{screen: screen, palette: colours}, modes: modes}
}

// release gives the terminal back, until the next line is read. It is safe on any goroutine.
func (e *editor) release() {
	e.window.screen.file.WriteString(bracketedPasteOff)
	e.modes.restore()
}

// read handles strokes until one ends the answer, which it gives with a last line end. With an
// error, it gives what had been typed.
func (e *editor) read(q question) (string, error) {
	e.question, e.recalled, e.goal = q, "", -1
	e.begin()
	for {
		if e.keyboard.isIdle() || !e.hasKeys && e.keyboard.held == "" {
			e.takeKeys()
			e.window.show(e.view())
		}
		stroke, err := e.keyboard.next()
		e.footer = nil
		switch draft := e.draft(); {
		case err != nil:
			e.finish(draft.Text)
			return "", err
		case stroke.key == keyInterrupt && draft.Text == "":
			e.finish("^C")
			return "", errNothingToCancel
		case stroke.key == keyInterrupt:
			e.finish(draft.Text + "^C")
			return draft.Text + "\n", observe.ErrInterrupted
		case stroke.key == keyEOF && draft.End == len(draft.Text) && strings.TrimSpace(lastLine(draft.Text)) == "":
			e.finish(draft.Text)
			return strings.TrimSuffix(draft.Text, lastLine(draft.Text)), io.EOF
		case stroke.key != noKey:
			e.handleKey(stroke.key)
		default:
			e.goal = -1
			if answer, ended := e.handleText(stroke); ended {
				e.finish(strings.TrimSuffix(answer, "\n"))
				return answer, nil
			}
		}
		if e.search != "" {
			e.recalled = string(e.text)
		}
	}
}

func lastLine(text string) string { return text[strings.LastIndexByte(text, '\n')+1:] }

func (e *editor) takeKeys() {
	if !e.hasKeys {
		e.hasKeys = true
		e.modes.editing()
		e.window.screen.file.WriteString(bracketedPasteOn)
	}
}

// finish leaves text on the screen. Ctrl-C is a signal again before the input is seen to end.
func (e *editor) finish(text string) {
	if e.hasKeys {
		e.hasKeys = false
		e.modes.running()
		e.window.screen.file.WriteString(bracketedPasteOff)
	}
	last := e.view()
	last.Text = text
	e.window.leave(last)
	e.end()
}

// draft gives the text and the cursor. Text that is not code is in a language with no tokens.
func (e *editor) draft() editing.Draft {
	cursor := len(string(e.text[:e.cursor]))
	d := editing.Draft{Language: &repl.Language{}, Text: string(e.text), Start: cursor, End: cursor}
	if e.question.session != nil {
		d.Language = e.question.session.Language()
	}
	return d
}

func (e *editor) change(d editing.Draft) {
	e.set(buffer{[]rune(d.Text), utf8.RuneCountInString(d.Text[:d.End])})
}

func (e *editor) view() view {
	d, first := e.draft(), e.question.prompt
	v := view{Draft: d, promptStyle: e.question.promptStyle, footer: e.footer}
	v.prompt = func(before string) string {
		if before == "" {
			return first
		}
		return d.Language.PromptAfter(before)
	}
	if e.search != "" {
		v.footer = []string{e.search + "_"}
	} else if v.footer == nil && strings.Contains(d.Text[d.End:], "\n") {
		v.footer = []string{"Enter runs a finished input; Ctrl-O adds a line"}
	}
	return v
}

// handleText takes typed or pasted text. If that ends the answer, it puts the rest back.
func (e *editor) handleText(s stroke) (answer string, ended bool) {
	line, rest, hasEnd := strings.Cut(s.text, "\n")
	if e.search != "" || !hasEnd && utf8.RuneCountInString(line) == 1 && line == printable(line) {
		for _, r := range printable(line) {
			e.press(key(r))
		}
		if e.search != "" {
			e.recalled = string(e.text)
		} else if d := e.draft(); len(strings.Fields(lastLine(d.Text[:d.End]))) == 1 && line != " " {
			e.apply(editing.Draft.AlignCloser)
		}
		if e.keyboard.hold(rest); !hasEnd {
			return "", false
		}
		return e.enter()
	}
	d := e.draft()
	if margin := lastLine(d.Text[:d.End]); len(line) > 1 && strings.TrimLeft(line, " \t") != line && strings.TrimSpace(margin) == "" {
		d.Start -= len(margin) // pasted text brings its own indentation
	}
	insert := func(text string) editing.Draft {
		return d.Apply([]editing.Edit{{Start: d.Start, End: d.End, Text: text}})
	}
	switch atEnd := d.End == len(d.Text); {
	case atEnd && (rest != "" || hasEnd && s.pasted):
		return e.takeLines(d.Text[:d.Start], s.text)
	case !hasEnd || s.pasted && e.question.session != nil:
		e.change(insert(s.text))
		return "", false
	}
	e.change(insert(line))
	e.keyboard.hold(rest)
	return e.enter()
}

// enter ends an answer that is whole, and otherwise breaks the line at the cursor.
func (e *editor) enter() (answer string, ended bool) {
	d := e.draft()
	if len(d.Text) < maxBlock && d.End == len(d.Text) && d.Text != e.recalled {
		d = d.Apply(d.AlignCloser())
	}
	if _, whole := e.measure(d.Text+"\n", len(d.Text)); whole {
		return d.Text + "\n", true
	}
	e.change(d.NewLine())
	return "", false
}

// takeLines adds lines to the end of the text, as they are, until the answer is whole.
func (e *editor) takeLines(text, lines string) (answer string, ended bool) {
	all := text + lines
	if length, whole := e.measure(all, len(text)); whole {
		e.keyboard.hold(all[length:])
		return all[:length], true
	}
	d := e.draft()
	if d.Text, d.Start, d.End = all, len(all), len(all); strings.HasSuffix(all, "\n") {
		d = d.Apply(d.Reindent())
	}
	e.change(d)
	return "", false
}

// measure finds the first line end after an offset at which text is a whole answer.
func (e *editor) measure(text string, after int) (length int, whole bool) {
	if session := e.question.session; session != nil {
		for whole = true; whole && length <= after; {
			var more int
			more, whole = session.FirstInput(text[length:min(len(text), maxBlock)])
			length += more
		}
		if whole || len(text) <= maxBlock {
			return length, whole
		}
	}
	from := max(length, after)
	end := strings.IndexByte(text[from:], '\n')
	return from + end + 1, end >= 0
}
