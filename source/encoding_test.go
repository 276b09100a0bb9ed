package source_test

import (
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/unicode"

	"example.com/workbench/source"
)

func encoded(to encoding.Encoding, text string) string {
	data, _ := to.NewEncoder().String(text)
	return data
}

func joinLines(next func() (string, error)) (text string) {
	for line, err := next(); err == nil; line, err = next() {
		text += line
	}
	return text
}

func TestGuessesAreReportedOnce(t *testing.T) {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	for _, test := range []struct {
		given              encoding.Encoding
		data, want, notice string
	}{
		{nil, "; \ufffd\ufffd\ufffd\ufffd\n1", "; \ufffd\ufffd\ufffd\ufffd\n1", ""},
		{nil, "a\n\"déjà\" ; \x92\n\xe9 é", "a\n\"déjà\" ; ’\né é", "f:2:10: the byte 0x92 is not UTF-8, and was read as ’"},
		{nil, "\ufeffa\xe9\xe9", "aéé", "f:1:2: the byte 0xE9 is not UTF-8"},
		{nil, "a\nb \xe9t\xe9\n\xe9", "a\nb été\né", "f:2:3: this is not UTF-8, so Windows-1252 was assumed"},
		{nil, encoded(charmap.Windows1251, "; да"), "; äà", "f:1:3: this is not UTF-8, so Windows-1252 was assumed"},
		{nil, encoded(korean.EUCKR, "안녕하세요"), "¾È³çÇÏ¼¼¿ä", "f:1:1: this is not UTF-8, so Windows-1252 was assumed"},
		{charmap.Windows1251, encoded(charmap.Windows1251, "a\n; да"), "a\n; да", ""},
		{charmap.Windows1251, "да\n", "да\n", ""},
		{charmap.Windows1251, encoded(utf16, "\ufeffда"), "да", ""},
		{korean.EUCKR, encoded(korean.EUCKR, "안녕\n치\n"), "안녕\n치\n", ""},
		{japanese.ShiftJIS, encoded(japanese.ShiftJIS, "表、ソ。"), "表、ソ。", ""},
		{utf16, encoded(utf16, "上海\n"), "上海\n", ""},
		{unicode.UTF8, "a\né\xe9", "a\né\ufffd", "f:2:2: this is not valid in the encoding that was given"},
	} {
		var notices []string
		d := source.Decoder{Encoding: test.given, Warn: func(notice string) { notices = append(notices, notice) }}
		for way, read := range map[string]func(*strings.Reader) string{
			"Text":      func(*strings.Reader) string { return d.Text("f", []byte(test.data)) },
			"Lines":     func(r *strings.Reader) string { return joinLines(d.Lines("f", r)) },
			"FileLines": func(r *strings.Reader) string { return joinLines(d.FileLines("f", r, r.Size()).Next) },
			"Decode": func(r *strings.Reader) string {
				file, err := d.Decode("f", r)
				if err != nil {
					return err.Error()
				}
				return file.Text()
			},
		} {
			notices = nil
			got := read(strings.NewReader(test.data))
			if got != test.want || len(notices) != min(len(test.notice), 1) || !strings.HasPrefix(strings.Join(notices, ""), test.notice) {
				t.Errorf("%s of %q: got %q and %q, want %q and %q", way, test.data, got, notices, test.want, test.notice)
			}
		}
	}
}

func TestFileLinesGoesBackToAnyOffset(t *testing.T) {
	const text = "aé b\n上\u0a0a€\n\nend"
	for _, to := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), charmap.Windows1252,
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			text := text
			if to == charmap.Windows1252 {
				text = strings.Replace(text, "上\u0a0a", "", 1)
			}
			file := strings.NewReader(encoded(to, strings.ReplaceAll(text, "\n", lineEnd)))
			lines := source.Decoder{}.FileLines("f", file, file.Size())
			for at := range text {
				lines.MoveTo(0)
				read, err := "", error(nil)
				for line := ""; len(read) < at && err != io.EOF; read += line {
					line, err = lines.Next()
				}
				lines.MoveTo(lines.Offset(len(read) - at))
				if rest := joinLines(lines.Next); rest != text[at:] {
					t.Errorf("%v with %q, after %q: the rest is %q", to, lineEnd, text[:at], rest)
				}
			}
		}
	}
}
