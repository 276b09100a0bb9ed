package web

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"example.com/workbench/observe"
	"example.com/workbench/repl"
)

// enter hands an entry to the session's loop, with the job as its [repl.Console].
func (j *job) enter() error {
	j.typed = strings.Split(j.request.Text, "\n")
	return j.tab.session.Interact(j.ctx, j)
}

// ReadLine gives the next line that was typed. When the entry is used up and nothing is unfinished,
// it ends the loop; the next entry starts it again.
func (j *job) ReadLine(prompt repl.Prompt) (string, error) {
	if len(j.typed) == 0 {
		if prompt.Text != "" && prompt.Pending == "" {
			return "", io.EOF
		}
		if err := j.awaitEntry(prompt); err != nil {
			return "", err
		}
	}
	line := j.typed[0] + "\n"
	j.typed = j.typed[1:]
	j.tab.say(echo, prompt.Text+line)
	return line, nil
}

func (j *job) awaitEntry(prompt repl.Prompt) error {
	defer j.pause()()
	t := j.tab
	t.showDrawing()
	t.send(message{State: &state{reading, prompt.Text}})
	if prompt.Pending != "" {
		t.send(message{editingMessage: editingMessage{Unfinished: prompt.Pending}})
	}
	entry, ok := t.inbox.awaitEntry(j.ctx)
	if !ok {
		return observe.ErrInterrupted
	}
	j.typed = strings.Split(entry, "\n")
	t.send(message{State: &state{running, prompt.Text}})
	return nil
}

// Report shows an error. An interruption ends the whole job, and is reported then.
func (j *job) Report(err error) {
	if !errors.Is(err, observe.ErrInterrupted) && j.allow(err.Error()) != "" {
		j.report(err)
	}
}

// programInput is the standard input of the editor's program: lines from the console.
type programInput struct {
	tab    *tab
	unread string
}

func (in *programInput) Read(into []byte) (n int, err error) {
	if in.unread == "" {
		in.unread, err = in.tab.job.ReadLine(repl.Prompt{})
	}
	n = copy(into, in.unread)
	in.unread = in.unread[n:]
	return n, err
}

// A stream is a session's standard output or error. It never fails, since a session does not write
// again after a failure: what is over the limit is dropped, and the budget stops the job.
type stream struct {
	tab  *tab
	kind outputKind
	// partial is the start of a character that the last write cut in two.
	partial string
}

func (s *stream) Write(data []byte) (int, error) {
	text := s.partial + string(data)
	whole := len(text)
	for start := whole - 1; start >= max(0, len(text)-utf8.UTFMax); start-- {
		if utf8.RuneStart(text[start]) && !utf8.FullRuneInString(text[start:]) {
			whole = start
		}
	}
	s.partial = text[whole:]
	if allowed := s.tab.job.allow(text[:whole]); allowed != "" {
		s.tab.say(s.kind, allowed)
	}
	return len(data), nil
}
