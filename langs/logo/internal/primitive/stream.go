package primitive

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A stream is an open file, or a buffer that is written like one. A file has one position, for
// both reading and writing.
type stream struct {
	name Value
	file *os.File
	host *repl.Host
	// At most one of input and output is in use, and the other is nil.
	input  *source.Scanner
	output *bufio.Writer
	// lines feeds input. It is nil until the file is read.
	lines *source.FileLines

	// A buffer keeps up to room characters, and puts them in a variable when it is closed.
	variable *machine.Symbol
	text     []rune
	room     int64
	// implicit marks a buffer that setwrite opened, and that the next setwrite closes.
	implicit bool
}

// settle makes the file's own offset true, by ending any reading ahead or writing behind.
func (s *stream) settle() error {
	input, output := s.input, s.output
	s.input, s.output = nil, nil
	switch {
	case input != nil:
		_, err := s.file.Seek(s.lines.Offset(len(input.Buffered())), io.SeekStart)
		return err
	case output != nil:
		return output.Flush()
	}
	return nil
}

func (s *stream) position() (int64, error) {
	switch {
	case s.file == nil:
		return int64(len(s.text)), nil
	case s.input != nil:
		return s.lines.Offset(len(s.input.Buffered())), nil
	}
	if err := s.settle(); err != nil {
		return 0, err
	}
	return s.file.Seek(0, io.SeekCurrent)
}

func (s *stream) seek(position int64) error {
	if s.file == nil {
		s.text = s.text[:min(position, int64(len(s.text)))]
		return nil
	}
	if err := s.settle(); err != nil {
		return err
	}
	_, err := s.file.Seek(position, io.SeekStart)
	return err
}

func (s *stream) scanner() (*source.Scanner, error) {
	if s.input == nil {
		if err := s.startReading(); err != nil {
			return nil, err
		}
	}
	s.input.Resume()
	return s.input, nil
}

func (s *stream) startReading() error {
	offset, err := s.position()
	if err != nil {
		return err
	}
	if s.lines == nil {
		info, err := s.file.Stat()
		if err != nil {
			return err
		}
		s.lines = s.host.Decoder().FileLines(s.file.Name(), s.file, info.Size())
	}
	s.lines.MoveTo(offset)
	s.input = s.host.ScanLines("", s.lines.Next)
	return nil
}

func (s *stream) write(text []byte) error {
	if s.file == nil {
		s.text = append(s.text, []rune(string(text))...)
		s.text = s.text[:min(s.room, int64(len(s.text)))]
		return nil
	}
	if s.output == nil {
		if err := s.settle(); err != nil {
			return err
		}
		s.output = bufio.NewWriter(s.file)
	}
	_, err := s.output.Write(text)
	return err
}

func (s *stream) closeFile() error {
	s.input = nil
	return errors.Join(s.settle(), s.file.Close())
}

// reason gives the cause of a file's error without the operation and the path.
func reason(err error) string {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err.Error()
	}
	return err.Error()
}
