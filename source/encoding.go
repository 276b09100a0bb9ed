package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

const (
	byteOrderMark = "\ufeff"
	// sampleSize is how much of the start of a text shows whether it is UTF-16.
	sampleSize = 4096
)

// A Decoder turns bytes from outside into UTF-8. The zero value is ready to use.
//
// UTF-8 and UTF-16 are recognised, with or without a byte-order mark, and UTF-32 with one. Other
// text is in the decoder's Encoding. If there is none, text that is mostly UTF-8 is read as UTF-8
// with Windows-1252 for its stray bytes, and otherwise each line that is not UTF-8 as Windows-1252.
type Decoder struct {
	// Encoding is that of text which is not recognised, or nil.
	Encoding encoding.Encoding
	// Warn, unless it is nil, is told of the first place in a text where the result is a guess.
	Warn func(notice string)
}

// Text decodes data, such as a file that a program opens. It drops a byte-order mark and changes
// nothing else. The name is for notices.
func (d Decoder) Text(name string, data []byte) string {
	text := decoding{Decoder: d, name: name, line: 1}
	data = data[text.begin(data, int64(len(data))):]
	text.survey(data)
	if text.unit == 1 && text.stray == 0 {
		return string(data)
	}
	if text.unit > 1 || d.Encoding != nil {
		return text.decode(data)
	}
	var decoded strings.Builder
	for len(data) > 0 {
		line := firstLine(data)
		decoded.WriteString(text.decode(line))
		data = data[len(line):]
	}
	return decoded.String()
}

// firstLine gives the start of data, up to and including a line end of any kind.
func firstLine(data []byte) []byte {
	switch end := bytes.IndexAny(data, "\r\n"); {
	case end < 0:
		return data
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return data[:end+2]
	default:
		return data[:end+1]
	}
}

// A decoding is what has been learned about one text.
type decoding struct {
	Decoder
	name string
	// line is the number of the next line to decode, or zero if that is not known.
	line int
	// wide is nil unless the text is UTF-16 or UTF-32. unit is the size of an ASCII character.
	wide encoding.Encoding
	unit int
	// marked says that the text starts with a byte-order mark.
	marked bool
	// valid counts the characters beyond ASCII that are UTF-8, and stray the bytes that are not.
	valid, stray int
	warned       bool
}

// begin looks at the start of the text, and gives the length of its byte-order mark.
// size is that of the whole text, or zero if it is not known.
func (d *decoding) begin(start []byte, size int64) int {
	start = start[:min(len(start), sampleSize)]
	if d.wide = markedWide(start); d.wide == nil && size%2 == 0 {
		d.wide = unmarkedWide(start)
	}
	if d.wide == nil && bytes.IndexByte(start, 0) >= 0 && len(encode(d.Encoding, " ")) > 1 {
		d.wide = d.Encoding
	}
	d.unit = len(encode(d.wide, " "))
	mark := encode(d.wide, byteOrderMark)
	if d.marked = bytes.HasPrefix(start, mark); d.marked {
		return len(mark)
	}
	return 0
}

// encode gives text in an encoding, where nil is UTF-8.
func encode(to encoding.Encoding, text string) []byte {
	if to == nil {
		return []byte(text)
	}
	encoded, _ := to.NewEncoder().Bytes([]byte(text))
	return encoded
}

// survey counts the evidence for and against UTF-8.
func (d *decoding) survey(data []byte) {
	for at := 0; at < len(data) && d.wide == nil; at++ {
		if data[at] < utf8.RuneSelf {
			continue
		}
		if _, size := utf8.DecodeRune(data[at:]); size == 1 {
			d.stray++
		} else {
			d.valid, at = d.valid+1, at+size-1
		}
	}
}

func (d *decoding) isMostlyUTF8() bool { return d.marked || d.valid >= d.stray }

// transformer chooses how to decode some lines that have been surveyed. It gives nil for UTF-8.
func (d *decoding) transformer(lines []byte) transform.Transformer {
	switch {
	case d.wide != nil:
		return d.wide.NewDecoder()
	case d.Encoding != nil && d.stray > 0 && !d.marked:
		return d.Encoding.NewDecoder()
	case d.stray == 0 || utf8.Valid(lines):
		return nil
	case d.isMostlyUTF8():
		return mendedUTF8{}
	}
	return charmap.Windows1252.NewDecoder()
}

// decode gives the text of the next lines.
func (d *decoding) decode(lines []byte) string {
	text := lines
	if transformer := d.transformer(lines); transformer != nil {
		text, _, _ = transform.Bytes(transformer, lines) // a decoder replaces what it cannot read
		if d.wide == nil && d.Warn != nil && !d.warned {
			d.warnOfGuess(lines, text)
		}
	}
	if d.line > 0 {
		d.line++
	}
	return string(text)
}

func (d *decoding) warnOfGuess(raw, text []byte) {
	if d.Encoding != nil && !d.marked {
		if before, _, found := bytes.Cut(text, []byte("\ufffd")); found {
			d.warn(before, "this is not valid in the encoding that was given (--encoding), and was read as \ufffd.")
		}
		return
	}
	valid, _, _ := transform.Bytes(encoding.UTF8Validator, raw)
	if stray := raw[len(valid)]; d.isMostlyUTF8() {
		d.warn(valid, fmt.Sprintf("the byte 0x%X is not UTF-8, and was read as %c (Windows-1252).",
			stray, charmap.Windows1252.DecodeByte(stray)))
	} else {
		d.warn(valid, "this is not UTF-8, so Windows-1252 was assumed. "+
			"If letters look wrong, name the encoding, as in --encoding windows-1251.")
	}
}

// warn gives a notice about the place that follows some text, which starts the current line.
func (d *decoding) warn(before []byte, message string) {
	place := d.name
	if d.line > 0 {
		column := utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:]) + 1
		place += fmt.Sprintf(":%d:%d", d.line+bytes.Count(before, []byte("\n")), column)
	}
	d.warned = true
	d.Warn(place + ": " + message)
}

// mendedUTF8 keeps what is UTF-8, and takes any other byte for Windows-1252. It needs whole lines.
type mendedUTF8 struct{ transform.NopResetter }

func (mendedUTF8) Transform(to, from []byte, _ bool) (written, read int, err error) {
	for read < len(from) {
		r, size := utf8.DecodeRune(from[read:])
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(from[read])
		}
		if written+utf8.RuneLen(r) > len(to) {
			return written, read, transform.ErrShortDst
		}
		written, read = written+utf8.EncodeRune(to[written:], r), read+size
	}
	return written, read, nil
}

// markedWide recognises UTF-16 and UTF-32 by their byte-order marks. It gives nil for any other.
func markedWide(start []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(start, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(start, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(start, []byte("\xff\xfe")):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(start, []byte("\xfe\xff")):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// unmarkedWide recognises UTF-16 by its zero bytes. It gives nil for any other encoding.
func unmarkedWide(start []byte) encoding.Encoding {
	for low, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		if looksLikeUTF16(start, low) {
			return unicode.UTF16(order, unicode.IgnoreBOM)
		}
	}
	return nil
}

// looksLikeUTF16 tests for UTF-16 with the low byte of each pair at index low. A program starts
// with an ASCII character, and has many more even if its comments are in another script. Each is
// a zero byte beside a printable one.
func looksLikeUTF16(start []byte, low int) bool {
	pairs, ascii := len(start)/2, 0
	for i := range pairs {
		b := start[2*i+low]
		if start[2*i+1-low] == 0 && (' ' <= b && b <= '~' || '\t' <= b && b <= '\r') {
			ascii++
		} else if i == 0 {
			return false
		}
	}
	return ascii > pairs/5
}
