package terminal

import (
	"slices"
	"strings"

	"github.com/chzyer/readline"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
)

// handleKey does what a key stands for, and leaves the ordinary ones to readline.
func (e *editor) handleKey(k key) {
	if k != keyUp && k != keyDown {
		e.goal = -1
	}
	start, end := e.lineAt(e.cursor)
	switch k {
	case keyUp, keyDown:
		e.moveVertically(k)
	case keyOlder:
		e.recall(keyUp)
	case keyNewer:
		e.recall(keyDown)
	case keyHome, keyEnd, keyKillFront:
		e.pressInLine(k)
	case keyKillRest, keyKillForward:
		if e.cursor == end {
			e.handleKey(keyDelete)
		} else {
			e.pressInLine(k)
		}
	case keyKillWord: // in the first word, readline would also kill what follows the cursor
		if e.cursor == start {
			e.press(keyBackspace)
		} else if hasLaterWord(e.text[start:e.cursor]) {
			e.pressInLine(k)
		} else {
			e.pressInLine(keyKillFront)
		}
	case keyDelete, keyEOF: // readline takes either on an empty line for the end of the input
		if e.cursor < len(e.text) {
			e.press(keyEOF)
		}
	case keyTranspose: // readline panics on a line of one character
		if end-start > 1 {
			e.pressInLine(k)
		}
	case keyAddLine:
		if e.question.session != nil {
			e.change(e.draft().NewLine())
		}
	case keyReindent:
		e.apply(func(d editing.Draft) []editing.Edit {
			d.Start, d.End = 0, len(d.Text)
			return d.Reindent()
		})
	case keyComment:
		e.apply(editing.Draft.ToggleComment)
	case keyTab:
		e.tab()
	case keyHelp:
		e.explain()
	case keyClear:
		e.window.screen.file.WriteString(e.window.erase() + "\x1b[H\x1b[J")
	case keySuspend:
		e.window.screen.file.WriteString(e.window.erase())
		e.release()
		stopUntilResumed()
		e.hasKeys = false
	default:
		e.press(k)
	}
}

func (e *editor) apply(edits func(editing.Draft) []editing.Edit) {
	d := e.draft()
	e.change(d.Apply(edits(d)))
}

// lineAt gives the range of the line that an offset of the buffer is in, without its line end.
func (e *editor) lineAt(offset int) (start, end int) {
	for start = offset; start > 0 && e.text[start-1] != '\n'; {
		start--
	}
	for end = offset; end < len(e.text) && e.text[end] != '\n'; {
		end++
	}
	return start, end
}

// pressInLine has readline handle a key as if the cursor's line were all the text.
func (e *editor) pressInLine(k key) {
	start, end := e.lineAt(e.cursor)
	before, after := e.text[:start], e.text[end:]
	e.set(buffer{slices.Clone(e.text[start:end]), e.cursor - start})
	e.press(k)
	e.set(buffer{slices.Concat(before, e.text, after), start + e.cursor})
}

// hasLaterWord reports whether a word starts anywhere after the start of text.
func hasLaterWord(text []rune) bool {
	gap := slices.IndexFunc(text, readline.IsWordBreak)
	return gap >= 0 && slices.ContainsFunc(text[gap:], func(r rune) bool { return !readline.IsWordBreak(r) })
}

// moveVertically goes to the next line up or down. Past the edge of the text it goes on through
// the history, unless that would take a block that has been worked on out of sight.
func (e *editor) moveVertically(k key) {
	start, end := e.lineAt(e.cursor)
	target := end + 1
	if k == keyUp {
		target = start - 1
	}
	if target < 0 || target > len(e.text) {
		if !slices.Contains(e.text, '\n') || string(e.text) == e.recalled {
			e.recall(k)
		}
		return
	}
	if e.goal < 0 {
		e.goal = editing.Width(string(e.text[start:e.cursor]))
	}
	cursor, end := e.lineAt(target)
	for column := 0; cursor < end; cursor++ {
		if column += editing.Width(string(e.text[cursor])); column > e.goal {
			break
		}
	}
	e.set(buffer{e.text, cursor})
}

// recall moves through the history. Readline keeps what was typed, for when Down comes back to it.
func (e *editor) recall(k key) {
	before := string(e.text)
	if e.press(k); string(e.text) != before {
		e.recalled, e.goal = string(e.text), -1
	}
}

// tab indents at the start of a line, and elsewhere completes a word.
func (e *editor) tab() {
	d := e.draft()
	if e.question.vocabulary == nil || strings.TrimSpace(lastLine(d.Text[:d.End])) == "" {
		indented := d.Apply(d.Reindent())
		if len(indented.Text) <= len(d.Text) {
			indented = d.Apply([]editing.Edit{{Start: d.End, End: d.End, Text: "  "}})
		}
		e.change(indented)
		return
	}
	found := d.Complete(e.question.vocabulary())
	if longer, progress := found.Extended(); progress {
		if d.End < len(d.Text) {
			longer = strings.TrimSuffix(longer, " ")
		}
		d = d.Apply([]editing.Edit{{Start: d.End - len(found.Word), End: d.End, Text: longer}})
	} else if len(found.Choices) > 1 {
		columns, rows := e.window.screen.size()
		e.footer = table(found.Choices, columns, rows)
	}
	e.change(d)
}

// explain shows the help for the name at the cursor.
func (e *editor) explain() {
	if e.question.session == nil {
		return
	}
	documenter, _ := repl.Ability[repl.Documenter](e.question.session)
	d := e.draft()
	_, text, found := d.Help(editing.NewGlossary(d.Language, d.Text, documenter))
	if !found {
		text = "There is no name with help here."
	}
	columns, _ := e.window.screen.size()
	for line := range strings.SplitSeq(text, "\n") {
		e.footer = append(e.footer, "")
		for word := range strings.FieldsSeq(line) {
			if last := e.footer[len(e.footer)-1]; editing.Width(last+word)+1 >= columns {
				e.footer = append(e.footer, "")
			}
			e.footer[len(e.footer)-1] += word + " "
		}
	}
}
