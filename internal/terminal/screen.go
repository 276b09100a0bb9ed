package terminal

import (
	"bytes"
	"io"
	"os"
	"unicode/utf8"

	"golang.org/x/term"

	"example.com/workbench/internal/editing"
	"example.com/workbench/internal/system/process"
)

// maxPartial bounds the memory kept for a line that a program never ends.
const maxPartial = 1024

// A screen remembers the unfinished line of output, which a prompt would otherwise erase.
type screen struct {
	file    *os.File
	partial []byte
	author  *os.File // the stream that wrote partial
}

// size gives the terminal's size. Serial lines and some containers report zero.
func (s *screen) size() (columns, rows int) {
	columns, rows, err := term.GetSize(int(s.file.Fd()))
	if err != nil || columns < 2 || rows < 1 {
		return 80, 24
	}
	return columns, rows
}

// stream wraps standard output or standard error.
func (s *screen) stream(file *os.File) io.Writer {
	if !process.IsTerminal(file) {
		return file
	}
	return stream{s, file}
}

type stream struct {
	screen *screen
	file   *os.File
}

// Write starts a fresh line for a notice that follows unfinished output.
func (w stream) Write(text []byte) (int, error) {
	s := w.screen
	if w.file == os.Stderr && s.author != w.file {
		s.freshLine()
	}
	s.track(w.file, text)
	return w.file.Write(text)
}

func (s *screen) track(author *os.File, text []byte) {
	if end := bytes.LastIndexByte(text, '\n'); end >= 0 {
		s.partial, text = s.partial[:0], text[end+1:]
	}
	s.partial = append(s.partial, text[:min(len(text), maxPartial-len(s.partial))]...)
	s.author = author
}

func (s *screen) print(text string) {
	s.track(s.file, []byte(text))
	s.file.WriteString(text)
}

func (s *screen) println(text string) { s.print(text + "\n") }

func (s *screen) freshLine() {
	if len(s.partial) > 0 {
		s.println("")
	}
}

// takePartialLine gives a program's question, to be drawn again as the prompt for its answer.
// If the question cannot be measured, or fills a row, the answer goes on a fresh line instead.
func (s *screen) takePartialLine() string {
	text := string(s.partial)
	columns, _ := s.size()
	if len(text) == maxPartial || !utf8.ValidString(text) || printable(text) != text || editing.Width(text) >= columns {
		s.freshLine()
		return ""
	}
	s.partial = nil
	return text
}
