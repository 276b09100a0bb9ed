package source

import (
	"bufio"
	"bytes"
	"io"
	"math"
	"slices"
	"strings"
)

// FileLines reads a file of data a line at a time, from any offset, and knows where in the file's
// bytes each part of the decoded line lies.
type FileLines struct {
	decoding
	file  io.ReaderAt
	input *bufio.Reader
	// mark is the length of the byte-order mark, and lineEnd what ends a line, in the file's encoding.
	mark    int64
	lineEnd []byte
	// The latest line was raw in the file, up to the offset end, and was handed over as size bytes.
	raw  []byte
	end  int64
	size int
}

// FileLines reads a file that is size bytes long for now, from its start.
func (d Decoder) FileLines(name string, file io.ReaderAt, size int64) *FileLines {
	f := &FileLines{decoding: decoding{Decoder: d, name: name}, file: file, input: bufio.NewReader(nil)}
	start := make([]byte, sampleSize)
	n, _ := file.ReadAt(start, 0) // Next will meet any fault again
	f.mark, f.lineEnd = int64(f.begin(start[:n], size)), encode(f.wide, "\n")
	// A CR alone is a character like any other, except in a file whose lines all end so.
	if cr := encode(f.wide, "\r"); bytes.Contains(start, cr) && !bytes.Contains(start, f.lineEnd) {
		f.lineEnd = cr
	}
	f.MoveTo(0)
	return f
}

// MoveTo has the next line start at an offset in the file, and forgets what was read ahead.
func (f *FileLines) MoveTo(offset int64) {
	f.input.Reset(io.NewSectionReader(f.file, offset, math.MaxInt64))
	if f.end, f.line = offset, 0; offset == 0 {
		f.line = 1
	}
}

// Next gives the next line, as [NewLineScanner] wants it.
func (f *FileLines) Next() (string, error) {
	if f.end < f.mark {
		skipped, _ := f.input.Discard(int(f.mark - f.end))
		f.end += int64(skipped)
	}
	err := f.readRaw()
	if len(f.raw) == 0 {
		return "", err
	}
	f.survey(f.raw)
	line := f.decode(f.raw)
	if err == nil {
		line = strings.TrimSuffix(line[:len(line)-1], "\r") + "\n"
	}
	f.end, f.size = f.end+int64(len(f.raw)), len(line)
	return line, nil
}

// readRaw reads up to a line end. In UTF-16 its one byte that is not zero may be half of a letter.
func (f *FileLines) readRaw() (err error) {
	for f.raw = f.raw[:0]; err == nil && !bytes.HasSuffix(f.raw, f.lineEnd); {
		var part []byte
		part, err = f.input.ReadSlice(slices.Max(f.lineEnd))
		if f.raw = append(f.raw, part...); err == nil || err == bufio.ErrBufferFull {
			f.raw, err = appendBytes(f.raw, f.input, (f.unit-len(f.raw)%f.unit)%f.unit)
		}
	}
	return err
}

// Offset gives the place in the file of the last unread bytes of the latest line.
func (f *FileLines) Offset(unread int) int64 {
	if unread == 0 {
		return f.end
	}
	read := f.size - unread
	if transformer := f.transformer(f.raw); transformer != nil {
		_, read, _ = transformer.Transform(make([]byte, read), f.raw, true) // it stops when that is full
	}
	return f.end - int64(len(f.raw)-read)
}
