package terminal

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/workbench/internal/editing"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A conversation is the [repl.Console] of one call of [Terminal.Converse]. The editor gives it
// whole inputs, and the loop takes them line by line.
type conversation struct {
	*Terminal
	ctx        context.Context
	session    *repl.Session
	afterInput func()
}

// endOfInput, among the queued lines, stands for Ctrl-D.
const endOfInput = ""

// ReadLine gives the next line of the last input, or else prompts.
func (c conversation) ReadLine(prompt repl.Prompt) (string, error) {
	c.settleInterrupt()
	isNew := prompt.Text != "" && prompt.Pending == ""
	if isNew && len(c.queued) == 1 && c.queued[0] == endOfInput {
		c.queued = nil // it was to end an input, and the input has ended without it
	}
	if len(c.queued) == 0 {
		text, err := c.readText(prompt, isNew)
		if text == "" {
			return "", err
		}
		if c.queued = slices.Collect(strings.Lines(text)); err == io.EOF {
			c.queued = append(c.queued, endOfInput)
		}
	}
	line := c.queued[0]
	if c.queued = c.queued[1:]; line == endOfInput {
		return "", io.EOF
	}
	return line, nil
}

// Typing reports whether the last line was the end of what the person has entered.
func (c conversation) Typing() bool { return c.editor != nil && len(c.queued) == 0 }

func (c conversation) readText(prompt repl.Prompt, isNew bool) (string, error) {
	if prompt.Text == "" {
		return c.askForLine(question{prompt: c.screen.takePartialLine()})
	}
	if isNew && (c.editor == nil || !c.editor.keyboard.holdsLine()) {
		c.afterInput()
	}
	c.screen.freshLine()
	if isNew && c.editor != nil {
		return c.readInput()
	}
	return c.askForLine(question{prompt: prompt.Text, promptStyle: promptStyle})
}

func (c conversation) askForLine(q question) (string, error) {
	text, err := c.ask(q)
	if err != nil && err != io.EOF {
		return "", err
	}
	return text, err
}

func (c conversation) readInput() (string, error) {
	language := c.session.Language()
	if c.history.language != language.Name {
		c.editor.setHistory(c.history.open(language.Name))
	}
	text, err := c.editor.read(question{
		prompt: language.Prompt, promptStyle: promptStyle, session: c.session,
		vocabulary: func() editing.Vocabulary { return c.vocabulary(c.session) },
	})
	if err == nil || strings.Count(text, "\n") > 1 { // an abandoned block may be much work
		c.remember(text)
	}
	switch {
	case errors.Is(err, errNothingToCancel):
		c.screen.println(c.palette.paint(faintStyle, "To leave, press Ctrl-D or type :quit"))
		return "", err
	case err != nil && err != io.EOF:
		return "", err
	case err == nil && revises(language, c.editor.recalled, text):
		if err := c.session.Run(c.ctx, source.NewFile("<edit>", text).Span(), c.session.Show); err != nil {
			c.Report(err)
		}
		return "\n", nil
	}
	return text, err
}

// revises reports whether text is a new version of a recalled procedure, which the prompt would refuse.
func revises(language *repl.Language, recalled, text string) bool {
	if !language.Layout.DefinesOnce || !strings.Contains(recalled, "\n") {
		return false
	}
	before, after := editing.Forms(language, recalled), editing.Forms(language, text)
	return len(before) == 1 && len(after) == 1 && after[0].IsProcedure && after[0].Name == before[0].Name
}

// remember adds an input to the history.
func (t *Terminal) remember(text string) {
	entry := strings.TrimRight(text, "\n")
	if t.editor == nil || strings.TrimSpace(entry) == "" {
		return
	}
	t.editor.remember(entry)
	if err := t.history.add(entry); err != nil {
		t.Report(fmt.Errorf("history will not be kept: %w", err))
	}
}
