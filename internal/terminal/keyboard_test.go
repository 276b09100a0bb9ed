package terminal

import (
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

func strokesOf(input io.Reader) (strokes []stroke) {
	k := &keyboard{input: input}
	for next, err := k.next(); err == nil; next, err = k.next() {
		strokes = append(strokes, next)
	}
	return strokes
}

func TestStrokes(t *testing.T) {
	text := func(text string) stroke { return stroke{text: text} }
	tab := stroke{key: keyTab}
	for input, want := range map[string][]stroke{
		"ab\t":                             {text("ab"), tab},
		"ab\t\r":                           {text("ab"), tab, text("\n")},
		"a\tb\r":                           {text("a\tb\n")},
		"a\r\n\t":                          {text("a\n\t")},
		"\x1b[200~\t\x03\x1b[201~\t":       {{text: "\t\x03", pasted: true}, tab},
		"\x1b[200~\uFEFFa\x1a\x1b[201~":    {{text: "a", pasted: true}},
		"\x1b[1;5D\x1bOA\x1b[15~\x1bx\xff": {{key: keyWordLeft}, {key: keyUp}, text("x\uFFFD")},
	} {
		if got := strokesOf(strings.NewReader(input)); !slices.Equal(got, want) {
			t.Errorf("%q gives %+v, want %+v", input, got, want)
		}
	}
}

func TestSequencesSplitBetweenReads(t *testing.T) {
	got := strokesOf(iotest.OneByteReader(strings.NewReader("λ\r\n\x1b[3~\x1b[200~a\tb\x1b[201~")))
	if want := []stroke{{text: "λ"}, {text: "\n"}, {key: keyDelete}, {text: "a\tb", pasted: true}}; !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

// FuzzStrokes checks what the editor relies on: readline handles each key as exactly one.
func FuzzStrokes(f *testing.F) {
	f.Add("a\x1b\x1b[\x00\x1b[200~\xe2\x1b[201~\x1bO\r")
	f.Fuzz(func(t *testing.T, input string) {
		for _, s := range strokesOf(strings.NewReader(input)) {
			single := len(s.key) == 1 && !strings.Contains("\x00\x1b\r\n", string(s.key))
			known := slices.Contains([]key{keyDelete, keyWordLeft, keyWordRight, keyKillForward, keyOlder, keyNewer, keyReindent, keyComment, keyHelp}, s.key)
			if !single && !known && (s.key != noKey || s.text == "" || !utf8.ValidString(s.text)) {
				t.Errorf("%q gives the stroke %+v", input, s)
			}
		}
	})
}
