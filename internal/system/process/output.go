package process

import (
	"os"

	"golang.org/x/term"
)

// IsTerminal reports whether a person is likely to be at the other end of file.
func IsTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// An Output is standard output, and knows whether its last line is unfinished.
type Output struct{ midLine bool }

func (o *Output) Write(text []byte) (int, error) {
	if len(text) > 0 {
		o.midLine = text[len(text)-1] != '\n'
	}
	return os.Stdout.Write(text)
}

// EndLine makes room for an error, or on a terminal for the shell's prompt. It writes to standard
// error, and only if that goes to the same place, so the program's output stays as it was.
func (o *Output) EndLine(beforeError bool) {
	if !o.midLine || !beforeError && !IsTerminal(os.Stdout) {
		return
	}
	stdout, _ := os.Stdout.Stat()
	stderr, _ := os.Stderr.Stat()
	if os.SameFile(stdout, stderr) {
		os.Stderr.WriteString("\n")
		o.midLine = false
	}
}
