//go:build unix

package cli

import (
	"os"
	"strings"
	"testing"
)

func TestChangeAnUnfinishedInputAnywhere(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("'old\r", "\nold\nscheme> ‸")
	p.types("(define (f x)\r", "...   ‸")
	p.types("(* x\r", "...      ‸")
	p.types(up, "\n    ...   (* ‸x\n    ...\nEnter runs")
	p.types("\r", "\n    ...   (*\n    ...     ‸x\n")
	p.types(up+up+up+end+left+" y", "\nscheme> (define (f x y‸)\n")
	p.types(down+"\x15\x1b;", "\n    ... ; ‸\n")
	p.types("\x1b;\x19\x0b", "\n    ...   (* ‸    x\n")
	p.types(down+end+"y))\r", "y))\nf\nscheme> ‸")
	p.types("(f 6 7)\r", "\n42\nscheme> ‸")
	p.seesTimes(1, "(define")
	p.seesTimes(0, "Enter runs")
}

func TestChangeARecalledProcedure(t *testing.T) {
	p := newPerson(t).repl("logo")
	p.types("to f\r", "\n>   ‸")
	p.types("repeat 2 [\r", "\n~     ‸")
	p.types("type 1\r", "1\n~     ‸")
	p.types("]", "\n~   ]‸")
	p.types("\r", "]\n>   ‸")
	p.types("end\r", "\n> end\n")
	p.types("f\r", "\n11\n? ‸")
	p.types(up+up+up+end+"\x0f"+"type 2", "\n11\n? to f\n>   repeat 2 [\n~     type 1\n~   ]\n>   type 2‸\n> end")
	p.types("\r"+"f\r", "\n112\n? ‸")

	// Any other definition of the name is refused: at once if it is typed, and whole if it is pasted.
	p.types("to f\r", "? to f\n<stdin>")
	p.types(bracketed("to f\rprint 111*3\rend\rprint 4*111\r"), "\n444\n? ‸")
	p.seesTimes(2, "already defined")
	p.seesTimes(0, "333")
}

func TestAnAbandonedBlockIsInTheHistory(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types(bracketed("(list 1\r2"), "... 2‸")
	p.types(up+ctrlC, "... 2^C\nscheme> ‸")
	p.types(up+"\x1bq", "\nscheme> (list 1\n    ...       2‸")
	p.types("\r", "2\n    ...       ‸")
	p.types(ctrlD, "^\n")
	p.types("(+ 1 1)\r", "\n2\nscheme> ‸")
}

func TestBlockTallerThanTheScreen(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types(bracketed("(+ 100\r"+strings.Repeat(" 1\r", 40)), "...  ‸\n… 19 more above, 0 below")
	p.types(strings.Repeat(up, 41), "scheme> (‸+ 100\n")
	p.sees("… 0 more above, 20 below")
	p.types(end+"0"+strings.Repeat(down, 41)+")\r", "\n1040\nscheme> ‸")
	p.seesTimes(1, "scheme> (+ 100")
	p.seesTimes(40, "...  1\n")
	p.seesTimes(0, "more above")
}

func TestPasteOfAFormTooLargeToEdit(t *testing.T) {
	p := newPerson(t).repl("scheme")
	line := " 1 ;" + strings.Repeat("-", 1000) + "\r"
	p.types(bracketed("(+\r"+strings.Repeat(line, 70)+")\r'next\r"), "\n70\nscheme> 'next\nnext\nscheme> ‸")
}

func TestHelpAtThePrompt(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(cons 1 \x1bOP", "(cons 1 ‸\n(cons ")
	p.types("\x15help\r", "help\nType :help for")
	p.types("exit\r", "To leave, type :quit")
}

func TestEditAndSave(t *testing.T) {
	p := newPerson(t, "EDITOR=sh editor.sh")
	writeFile(t, p.path("editor.sh"), `sed -e 's/oops/3))/' -e 's/2))/oops/' "$1" >new && cat new >"$1"`)
	writeFile(t, p.path("mine.scm"), "precious")
	p.repl("scheme").types(":save mine.scm\r", "no definitions")
	p.types("(define (f x)\r  (* x 2))\r(define one 1)\r:edit g\r", "no definition of g")
	p.types(":edit one\r", "Nothing was changed")
	p.types(":edit f\r", ":edit alone opens it again.\nscheme> ‸")
	p.types(":edit\r", ":edit\nscheme> ‸")
	p.types("(f 5)\r", "\n15\n")
	p.types(":save mine.logo\r", "must end in")
	p.types(":save mine.scm\r", "The old mine.scm is kept as mine.scm.1.bak.\nSaved")
	p.types("(define two 2)\r:save mine.scm\r", "two\nscheme> :save mine.scm\nSaved")
	fileGets(t, p.path("mine.scm.1.bak"), "precious")
	if saved, _ := os.ReadFile(p.path("mine.scm")); string(saved) != "(define one 1)\n\n(define (f x)\n  (* x 3))\n\n(define two 2)\n" {
		t.Errorf("the file holds %q", saved)
	}
}
