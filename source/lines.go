package source

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

var errLineTooLong = errors.New("a line of input is longer than the limit of 16 MiB")

// Lines is [Decoder.Lines] with the zero Decoder.
func Lines(input io.Reader) func() (string, error) { return Decoder{}.Lines("", input) }

// Lines gives a function that reads input a line at a time, as [NewLineScanner] wants it. It
// decodes as [Decoder.Decode] does, and never waits for input beyond the end of the line.
func (d Decoder) Lines(name string, input io.Reader) func() (string, error) {
	return (&lineReader{decoding: decoding{Decoder: d, name: name, line: 1}, input: bufio.NewReader(input)}).next
}

type lineReader struct {
	decoding
	input *bufio.Reader
	// cr and lf are those characters in the text's encoding. They are nil until that is known.
	cr, lf  []byte
	afterCR bool  // whether the last line ended in CR, to which a following LF belongs
	held    error // what ended the last line, if it had no line end
}

func (r *lineReader) next() (string, error) {
	if err := r.held; err != nil {
		r.held = nil
		return "", err
	}
	if r.lf == nil {
		if _, err := r.input.Peek(1); err != nil {
			return "", err
		}
		r.chooseEncoding()
	}
	raw, err := r.rawLine()
	r.survey(raw)
	line := dropEndMark(r.decode(raw))
	if line == "" {
		return "", err
	}
	r.held = err
	return line, nil
}

// chooseEncoding judges by the bytes that have arrived. It waits for more only while there are
// too few for a byte-order mark and they do not yet make a line.
func (r *lineReader) chooseEncoding() {
	const longestMark = 4
	start, err := r.input.Peek(r.input.Buffered())
	for err == nil && len(start) < longestMark && !bytes.ContainsAny(start, "\r\n") {
		start, err = r.input.Peek(len(start) + 1) // rawLine will meet the end of the input again
	}
	r.input.Discard(r.begin(start, 0))
	r.cr, r.lf = encode(r.wide, "\r"), encode(r.wide, "\n")
}

// rawLine reads up to a line end of any kind, and gives that as LF. A CR ends the line at
// once: to look for an LF after it might be to wait for the next line.
func (r *lineReader) rawLine() (line []byte, err error) {
	for {
		if line, err = appendBytes(line, r.input, r.unit); err != nil {
			return line, err
		}
		body, last := line[:len(line)-r.unit], line[len(line)-r.unit:]
		isLF, wasAfterCR := bytes.Equal(last, r.lf), r.afterCR
		switch r.afterCR = bytes.Equal(last, r.cr); {
		case isLF && wasAfterCR:
			line = body
		case isLF || r.afterCR:
			return append(body, r.lf...), nil
		}
	}
}

// appendBytes adds the next size bytes of input to a line.
func appendBytes(line []byte, input *bufio.Reader, size int) ([]byte, error) {
	if len(line) > MaxFileSize {
		return nil, errLineTooLong
	}
	for range size {
		b, err := input.ReadByte()
		if err != nil {
			return line, err
		}
		line = append(line, b)
	}
	return line, nil
}
