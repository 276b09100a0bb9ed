package primitive

import (
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

func (w *Workspace) reading() []entry {
	return []entry{
		{"readlist rl", "", none(w.receiver(emptyWord, readlist)), "Reads a line as a list. At the end of the input it gives the empty word."},
		{"readword rw", "", none(w.receiver(emptyList, readword)), "Reads a line as one word, heeding backslashes and tildes. At the end of the input it gives []."},
		{"readrawline", "", none(w.receiver(emptyList, readrawline)), "Reads a line as one word, exactly as it is. At the end of the input it gives []."},
		{"readchar rc", "", none(w.receiver(emptyList, characters(1))), "Reads one character. At the end of the input it gives []."},
		{"readchars rcs", "count", one(w.readchars), "Reads so many characters as a word. At the end of the input it gives []."},
		{"keyp key? linep line?", "", none(w.keyp), "Tells whether something can be read without waiting: the rest of a line that has been begun, or more of a file."},
		{"eofp eof?", "", none(w.receiver(value.Bool(true), notAtEnd)), "Tells whether there is nothing left to read."},
	}
}

type receive func(*source.Scanner) (Value, error)

// receiver reads from the current input, unless that has ended.
func (w *Workspace) receiver(atEnd Value, read receive) func() (Value, error) {
	return func() (v Value, err error) {
		input, err := w.input()
		if err != nil {
			return nothing, err
		}
		input.Release()
		start := input.Here()
		if v = atEnd; input.Peek() != source.EOF {
			v, err = read(input)
		}
		if w.streams.reader == nil {
			w.dribble(input.Since(start).Text())
		}
		if stopped := w.poll(); stopped != nil {
			return nothing, stopped
		}
		if input.Err() != nil {
			return nothing, fileFault(input.Err())
		}
		return v, err
	}
}

func (w *Workspace) keyp() (Value, error) {
	if w.streams.reader == nil {
		return value.Bool(w.host.Stdin.Buffered() != ""), nil
	}
	return w.receiver(value.Bool(false), func(*source.Scanner) (Value, error) { return value.Bool(true), nil })()
}

func notAtEnd(*source.Scanner) (Value, error) { return value.Bool(false), nil }

func readlist(input *source.Scanner) (Value, error) {
	list, err := reader.ReadData(input)
	if err != nil {
		return nothing, err
	}
	return value.List(list), nil
}

func readrawline(input *source.Scanner) (Value, error) {
	line, _ := input.ReadLine()
	return textWord(line), nil
}

// readword keeps bars and tildes, so that the word can still be parsed as the line would have been.
func readword(input *source.Scanner) (Value, error) {
	var word strings.Builder
	var previous rune
	for barred := false; ; {
		r := input.Next()
		switch {
		case r == source.EOF, r == '\n' && previous != '~' && !barred:
			return value.Word(word.String()), nil
		case r == '|':
			barred = !barred
		case r == '\\' && input.Peek() != source.EOF:
			r = value.Escaped(input.Next())
		}
		word.WriteRune(r)
		previous = r
	}
}

func characters(count int64) receive {
	return func(input *source.Scanner) (Value, error) {
		var word strings.Builder
		for left := count; left > 0 && input.Peek() != source.EOF; left-- {
			word.WriteRune(input.Next())
		}
		return value.Word(word.String()), nil
	}
}

func (w *Workspace) readchars(count Value) (Value, error) {
	n, err := countInput(count)
	if err != nil {
		return nothing, err
	}
	return w.receiver(emptyList, characters(n))()
}

func fileFault(cause error) *machine.Error {
	return machine.Errorf(machine.FileSystem, "File system error: %s", reason(cause))
}
