// Package source holds program text and says where things are in it.
//
// A [File] is decoded text with a name, and a [Span] is a stretch of one. Parsers read through a
// [Scanner], which hides whether the text came whole from a file or comes a line at a time from a
// person. An [Error] is a message at a span; [Report] lays it out with the source line and a caret.
package source

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// MaxFileSize bounds the memory that reading source text may take.
const MaxFileSize = 16 << 20

// A File is the text of a program, or of one input at the REPL. Lines end in "\n".
// Only the [Scanner] that made a File ever adds to it; a File from [NewFile] never changes and may
// be shared between goroutines.
type File struct {
	name       string
	text       string
	firstLine  int
	lineStarts []int32
}

// NewFile wraps text that is already UTF-8 with "\n" line ends. For bytes from outside, use
// [Decode] or [ReadFile].
func NewFile(name, text string) *File {
	file := &File{name: name, firstLine: 1, lineStarts: []int32{0}}
	file.grow(text)
	return file
}

// grow replaces the text with a longer one that starts with it.
func (f *File) grow(text string) {
	for at := len(f.text); ; {
		next := strings.IndexByte(text[at:], '\n')
		if next < 0 {
			break
		}
		at += next + 1
		f.lineStarts = append(f.lineStarts, int32(at))
	}
	f.text = text
}

// Name is the file's path as the user gave it, or a stand-in such as "<stdin>".
func (f *File) Name() string { return f.name }

// Text is the whole text.
func (f *File) Text() string { return f.text }

// Span covers the whole text.
func (f *File) Span() Span { return Span{File: f, End: int32(len(f.text))} }

// lineIndex finds the line, counted from zero, that holds a byte offset.
func (f *File) lineIndex(offset int32) int {
	index, exact := slices.BinarySearch(f.lineStarts, offset)
	if exact {
		return index
	}
	return index - 1
}

// A Span is the text of a File between two byte offsets. The zero Span means "nowhere": code that
// a program built while it ran, or a language's own library. Spans are comparable, so one can
// identify an expression across several runs of the same File.
type Span struct {
	File       *File
	Start, End int32
}

// Known reports whether the span is somewhere.
func (s Span) Known() bool { return s.File != nil }

// Text is the text that the span covers.
func (s Span) Text() string {
	if !s.Known() {
		return ""
	}
	return s.File.text[s.Start:s.End]
}

// Through extends the span to the end of a later one in the same file.
func (s Span) Through(last Span) Span {
	if s.File == last.File && last.End > s.End {
		s.End = last.End
	}
	return s
}

// Position gives the line and column of the span's start, counted from one, in characters.
// Both are zero for an unknown span.
func (s Span) Position() (line, column int) {
	if !s.Known() {
		return 0, 0
	}
	index := s.File.lineIndex(s.Start)
	before := s.File.text[s.File.lineStarts[index]:s.Start]
	return s.File.firstLine + index, utf8.RuneCountInString(before) + 1
}

// String gives "file:line:column", or "" for an unknown span.
func (s Span) String() string {
	if !s.Known() {
		return ""
	}
	line, column := s.Position()
	return fmt.Sprintf("%s:%d:%d", s.File.name, line, column)
}

// splitLine gives the line on which the span starts, cut in two at that point.
func (s Span) splitLine() (before, after string) {
	start := s.File.lineStarts[s.File.lineIndex(s.Start)]
	after, _, _ = strings.Cut(s.File.text[s.Start:], "\n")
	return s.File.text[start:s.Start], after
}
