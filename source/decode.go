package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode"
)

// ctrlZ is what DOS editors and Windows' copy command end a file with.
const ctrlZ = "\x1a"

// ReadFile is [Decoder.ReadFile] with the zero Decoder.
func ReadFile(path string) (*File, error) { return Decoder{}.ReadFile(path) }

// Decode is [Decoder.Decode] with the zero Decoder.
func Decode(name string, input io.Reader) (*File, error) { return Decoder{}.Decode(name, input) }

// ReadFile reads and decodes a program. Its errors name the file and the cause.
func (d Decoder) ReadFile(path string) (*File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cannotRead(path, err)
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, cannotRead(path, errors.New("it is a folder (directory), not a file"))
	}
	return d.Decode(path, file)
}

// Decode reads a whole program and turns it into UTF-8 with "\n" line ends.
//
// Lines may end in LF, CRLF or CR, and a Ctrl-Z at the end is dropped. Nothing else changes: odd
// spaces and quotes may be inside strings, so they are left to the lexers.
func (d Decoder) Decode(name string, input io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(input, MaxFileSize+1))
	if err != nil {
		return nil, cannotRead(name, err)
	}
	if len(data) > MaxFileSize {
		return nil, cannotRead(name, errors.New("it is larger than the limit of 16 MiB"))
	}
	if format := documentFormat(data); format != "" {
		return nil, cannotRead(name, fmt.Errorf("it is %s; save the program as plain text", format))
	}
	notice, warn := "", d.Warn
	d.Warn = func(text string) { notice = text } // held back until the file proves to be text
	text := d.Text(name, data)
	text = dropEndMark(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"))
	if isBinary(text) {
		return nil, cannotRead(name, errors.New("it is a binary file, not text"))
	}
	if notice != "" && warn != nil {
		warn(notice)
	}
	return NewFile(name, text), nil
}

// dropEndMark removes Ctrl-Z from the end of a text, or from just before its last line end.
func dropEndMark(text string) string {
	if body, ok := strings.CutSuffix(text, ctrlZ+"\n"); ok {
		return strings.TrimRight(body, ctrlZ) + "\n"
	}
	return strings.TrimRight(text, ctrlZ)
}

// documentFormat recognises what editors save when they are not asked for plain text.
func documentFormat(data []byte) string {
	for _, format := range [...]struct{ start, name string }{
		{`{\rtf`, "a rich text (RTF) document"},
		{"%PDF-", "a binary PDF document"},
		{"PK\x03\x04", "a binary file, a zip archive or an office document"},
		{`#reader(lib"read.ss""wxme")`, "in DrRacket's format for programs with pictures or comment boxes"},
	} {
		if bytes.HasPrefix(data, []byte(format.start)) {
			return format.name
		}
	}
	return ""
}

// isBinary looks for a NUL, or for more control characters than any text has. About one in
// ten random bytes is such a character.
func isBinary(text string) bool {
	characters, controls := 0, 0
	for _, r := range text {
		characters++
		if unicode.IsControl(r) && !strings.ContainsRune("\t\n\v\f\a\b\x1b", r) {
			controls++
		}
	}
	return strings.Contains(text, "\x00") || controls > 2 && controls > characters/20
}

// A readError says in plain words why a file could not be read.
type readError struct {
	name  string
	cause error
}

func cannotRead(name string, cause error) error {
	if pathError, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathError.Err // its own text would repeat the name, and add the system call's
	}
	return &readError{name, cause}
}

func (e *readError) Error() string {
	reason := e.cause.Error()
	if errors.Is(e.cause, fs.ErrNotExist) {
		reason = "no such file"
	}
	return "cannot read " + e.name + ": " + reason
}

func (e *readError) Unwrap() error { return e.cause }
