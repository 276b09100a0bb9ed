//go:build unix

package cli

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/creack/pty"
)

func bracketed(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func TestPasteAWholeFile(t *testing.T) {
	var file strings.Builder
	file.WriteString("#lang scheme\n; a comment\n\n(define total 0)\n")
	for i := range 150 {
		fmt.Fprintf(&file, "(set! total\n\t(+\ttotal %d))\n", i)
	}
	file.WriteString(`(define long "` + strings.Repeat("x", 20_000) + "\")\n")
	file.WriteString("(write (list total (string-length long) \"a\tb\n  c\"))\n")
	for name, paste := range map[string]string{
		"bracketed": bracketed(strings.ReplaceAll(file.String(), "\n", "\r")),
		"CR":        strings.ReplaceAll(file.String(), "\n", "\r"),
		"CRLF":      strings.ReplaceAll(file.String(), "\n", "\r\n"),
		"LF":        file.String(),
	} {
		t.Run(name, func(t *testing.T) {
			p := newPerson(t).repl("scheme")
			p.seesEscapes("\x1b[?2004h")
			p.types(paste, `(11175 20000 "a\tb\n  c")`+"\nscheme> ‸")
			p.seesTimes(150, "(set! total")
			p.seesTimes(1, "(define long")
			if size := len(p.output()); size > 10*len(paste) {
				t.Errorf("a paste of %d bytes drew %d", len(paste), size)
			}
		})
	}
}

func TestPasteIntoALine(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(string-length \"\")"+left+left, `"‸")`)
	p.types(bracketed("\t"+strings.Repeat("y", 10_000)), `…`)
	p.types("\r", "\n10001\nscheme> ‸")
	p.seesTimes(1, "string-length")
	p.types(up, "…")
	p.types(home+"(- "+"\x05)\r", "\n-10001\nscheme> ‸")
}

func TestIndentation(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(define (f x)\r", "\n    ...   ‸")
	p.types("(+ x\r", "\n    ...      ‸")
	p.types(bracketed("  1\r  2))\r"), "\n    ...   1\n    ...   2))\nf\n")
}

func TestKeysThatReadlineMistakes(t *testing.T) {
	p := newPerson(t).repl("calc")
	p.types(del+"\x00"+"1", "calc> 1‸")
	p.types("\x14"+"23"+home+del, "calc> ‸23")
	p.types(ctrlD, "calc> ‸3")
	p.types("abc"+"\x17", "calc> ‸3")
	p.types("\x1b[4~"+"\x1b"+"4\r", "\n34\ncalc> ‸")
}

func TestSearchOfNoHistory(t *testing.T) {
	p := newPerson(t).repl("calc")
	p.types("\x12x", "failing bck-i-search: x")
	p.types(ctrlC, "^C\n")
	p.types("5\r", "\n5\ncalc> ‸")
}

func TestHistory(t *testing.T) {
	p := newPerson(t).repl("scheme")
	other := p.again().repl("scheme")
	p.types("(+ 1 ; one\r", "...    ‸")
	p.types("2)\r", "\n3\nscheme> ‸")
	other.types("'other\r", "\nother\nscheme> ‸")
	p.types(up, "\n3\nscheme> (+ 1 ; one\n    ...    2)‸")
	p.types("\x7f\r", "...    ‸")
	p.types("10)\r", "\n13\nscheme> ‸")
	p.types(up, "\n13\nscheme> (+ 1 ; one\n    ...    2\n    ...    10)‸")
	p.types(down+":lang calc\r", "calc> ‸")
	p.types(up+"7\r", "calc> 7\n7\n")
	p.types(":quit\r", "completed")
	p.exitsWith(0)

	path := p.path("workbench/scheme.history")
	fileGets(t, path, `"(+ 1 ; one\n   2)"`+"\n"+`"'other"`+"\n"+`"(+ 1 ; one\n   2\n   10)"`+"\n"+`":lang calc"`+"\n")
	fileGets(t, p.path("workbench/calc.history"), "\"7\"\n\":quit\"\n")
	if info, err := os.Stat(path); err != nil || info.Mode() != 0o600 {
		t.Errorf("the history's mode is %v, %v", info.Mode(), err)
	}
	p = p.again().repl("scheme")
	p.types("\x12oth", "bck-i-search: oth")
	p.types("\r", "'other\nother\nscheme> ‸")
}

func TestHistoryThatCannotBeKept(t *testing.T) {
	p := newPerson(t)
	writeFile(t, p.path("workbench"), "a file where the folder should be")
	p.repl("calc").types("1\r2\r", "\n2\ncalc> ‸")
	p.seesTimes(1, "history will not be kept")
	p.types(up+up, "calc> 1‸")
}

func TestTab(t *testing.T) {
	p := newPerson(t).repl("scheme")
	os.Mkdir(p.path("lessons"), 0o777)
	writeFile(t, p.path("lessons/week one.scm"), "(define my-own-name 1)")
	for _, step := range [][2]string{
		{":loa\t", ":load ‸"}, {"les\t", ":load lessons/‸"}, {"\t", "lessons/week one.scm‸"}, {"\r", ".scm\nscheme> ‸"},
		{"(list my-o\t", "(list my-own-name‸"}, {" string-app\t", " string-append‸"}, {` "le` + "\t", `"lessons/‸`},
		{"\x15:l\t", ":l‸\n:lang  :load"}, {"a\t", ":lang ‸"}, {"lo\t", ":lang logo‸"},
		{"\x15:strategy need+ri\t", "need+right‸"}, {"\x15:show of\t", ":show off‸"}, {"\x15:help vector-fil\t", "vector-fill!‸"},
		{"\x15(\t", "… and "}, {"\x15\t", "scheme>   ‸"},
		{"\x15:lang logo\r", "? ‸"}, {"make \"distance 1\r", "1\n? ‸"}, {"FORW\t", "? forward‸"}, {" 2*:dist\t", "2*:distance‸"},
	} {
		p.types(step[0], step[1])
	}
	p.seesTimes(0, ":lang  :load")
}

func TestWideCharacters(t *testing.T) {
	p := newPerson(t)
	p.size.Cols = 20
	p.repl("scheme")
	p.types("\"日本e\u0301😀\""+home+"\x06\x06", "\"日‸本e\u0301😀\"")
	p.types("1234567"+"8", "scheme> \"日12345678\n‸本e\u0301😀\"") // a character never straddles two rows
	p.types("\x05"+strings.Repeat(left, 2), "\n本e\u0301‸😀\"")
	p.seesTimes(1, "scheme>")
	p.types("\r", "\n\"日12345678本e\u0301😀\"\nscheme> ‸")
}

func TestWidthZero(t *testing.T) {
	p := newPerson(t)
	p.size = pty.Winsize{}
	p.repl("calc").types("12"+left+"3", "calc> 13‸2")
	p.seesTimes(1, "calc>")
}

// TestResize is for the race detector, and checks that the new width is used.
func TestResize(t *testing.T) {
	p := newPerson(t).repl("scheme")
	for columns := uint16(60); columns > 30; columns -= 5 {
		pty.Setsize(p.master, &pty.Winsize{Cols: columns, Rows: 24})
		p.types("\x15(c\t", "(c‸\n")
		p.types("\x12a\x07\x15", "scheme> ‸")
	}
	p.types(strings.Repeat("1", 30)+home, "1")
	p.seesEscapes("\r\x1b[1A\x1b[8C")
}
