//go:build unix

package cli

import (
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestMenuAndFarewell(t *testing.T) {
	p := newPerson(t).start("workbench")
	p.sees("  5  logo")
	p.types("9\r", "Type a number from 1 to 5, or the name of a language.\nLanguage [charme]: ‸")
	p.types("1\r", "calc> ‸")
	p.types("add(1, 2)\r", "\n3\ncalc> ‸")
	p.types(ctrlD, "\nCalculation completed.\n‸")
	p.exitsWith(0)

	for answer, prompt := range map[string]string{"": "\nCharme> ‸", "la": "\nLazyCharme> ‸", "LOGO": "\n? ‸"} {
		p = p.again().start("workbench")
		p.sees("]: ‸")
		p.types(answer+"\r", prompt)
	}
	p = p.again().start("workbench")
	p.sees("]: ‸")
	p.types(ctrlC, "^C")
	p.exitsWith(130)
}

func TestErrorsDoNotChangeTheExitStatus(t *testing.T) {
	p := newPerson(t).repl("logo")
	p.types("type \"half hop\r", "\nhalf\n<stdin>:1:12: I do not know how to hop.")
	p.seesEscapes("\x1b[1;31m<stdin>:1:12")
	p.types("bye\r", "? bye\n‸")
	p.exitsWith(0)
}

func TestCtrlC(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(define kept 7)\r", "\nkept\nscheme> ‸")
	p.types(ctrlC, "To leave, press Ctrl-D or type :quit\nscheme> ‸")
	p.types("junk"+ctrlC, "junk^C\nscheme> ‸")
	p.types("(list 1\r", "...       ‸")
	p.types(ctrlC, "^C\nscheme> ‸")
	p.types("(begin (display (* 111 3)) (let loop () (loop)))\r(display 'dropped)\r", "\n333‸")
	p.types(ctrlC, "interrupted")
	p.types("(begin (display \"name? \") (read-line))\r", "\nname? ‸")
	p.types("A", "\nname? A‸")
	p.types(ctrlC, "name? A^C\n")
	p.types("kept\r", "\n7\nscheme> ‸")
	p.seesTimes(0, "dropped")
}

func TestTimeoutEndsAWaitForALine(t *testing.T) {
	p := newPerson(t).repl("scheme", "--timeout", "200ms")
	p.types("(read-line)\r", "(--timeout)")
	p.types("(+ 40 2)\r", "\n42\nscheme> ‸")
}

func TestSignalsLeaveTheTerminalAsItWas(t *testing.T) {
	for signal, status := range map[syscall.Signal]string{syscall.SIGTERM: "143", syscall.SIGQUIT: "131"} {
		t.Run(status, func(t *testing.T) {
			p := newPerson(t).start("sh", "-c", `before=$(stty -g)
				sh -c 'echo $$ >pid; exec workbench --lang calc'
				echo "status $?"; test "$before" = "$(stty -g)" && echo restored`)
			p.sees("calc> ‸")
			if err := syscall.Kill(readPID(t, p.path("pid")), signal); err != nil {
				t.Fatal(err)
			}
			p.sees("status " + status + "\nrestored")
		})
	}
}

func TestCtrlZStopsOnlyTheJob(t *testing.T) {
	p := newPerson(t).start("sh", "-mc", `workbench --lang calc; echo "the shell goes on"; fg`)
	p.sees("calc> ‸")
	p.types("(+ 1\x1a", "the shell goes on")
	p.sees("calc> (+ 1‸")
	p.types(" 2)\r", "\n3\ncalc> ‸")
}

func TestProgramsShareTheInputInOrder(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(list (read-line) (read-line))\rfirst\x00\x11\rsecond\r(+ 40 2)\r", "first\nsecond\n(\"first\" \"second\")\nscheme> (+ 40 2)\n42\n")
}

func TestPromptSparesUnfinishedOutput(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types("(display \"half\")\r", "\nhalf\nscheme> ‸")
	p.types("1\r", "scheme> 1\n1\nscheme> ‸")
	p.types("(begin (display \"name? \") (read-line))\r", "\nname? ‸")
	p.types("Ax\x7fda\r", "\nname? Ada\n\"Ada\"\n")
}

func TestDumbTerminal(t *testing.T) {
	p := newPerson(t, "TERM=dumb").repl("scheme")
	p.types("(+ 1\r", "... ‸")
	p.types("2)\r", "\n3\nscheme> ‸")
	p.types("junk", "junk‸")
	p.types(ctrlC, "\nscheme> ‸")
	p.types("(begin (display (* 111 3)) (let loop () (loop)))\r", "\n333‸")
	p.types(ctrlC, "interrupted")
	p.sees("\nscheme> ‸")
	p.types("(forward 10) 42\r", "\n42\nscheme> ‸")
	p.types(ctrlD, "scheme>\n‸")
	p.exitsWith(0)
	if strings.Contains(p.output(), "\x1b") {
		t.Errorf("there are escapes in %q", p.output())
	}
}

func TestRedirectedOutputGetsNoPrompts(t *testing.T) {
	p := newPerson(t).start("sh", "-c", "workbench --lang calc >log")
	p.sees("calc> ‸")
	p.types("(+ 1 2)\r", "(+ 1 2)\ncalc> ‸")
	p.types(ctrlD, "Calculation completed.")
	p.exitsWith(0)
	if log, _ := os.ReadFile(p.path("log")); string(log) != "3\n" {
		t.Errorf("the output is %q", log)
	}
}

func TestColour(t *testing.T) {
	p := newPerson(t).repl("scheme")
	p.types(`(if "s" 1)`, "1)‸")
	p.seesEscapes("\x1b[1;4;36m(\x1b[0m\x1b[35mif\x1b[0m \x1b[32m\"s\"\x1b[0m \x1b[36m1\x1b[0m\x1b[1;4;36m)\x1b[0m")

	p = p.again()
	p.env = []string{"NO_COLOR=1"}
	p.repl("scheme").types("(car 1)\r", "^\nscheme> ‸")
	if strings.Contains(p.output(), "\x1b[0m") {
		t.Errorf("there is colour in %q", p.output())
	}
}

func TestSketchAfterDrawing(t *testing.T) {
	p := newPerson(t).repl("logo", "--svg", "kept.svg")
	sketches := func() int { return strings.Count(p.shown(), "⡏") } // the square's top left corner
	p.types("repeat 4 [fd 50 rt 90]\r", "⣸\n? ‸")
	fileGets(t, p.path("kept.svg"), "<path")
	p.types("print 1\r", "\n1\n? ‸")
	p.types(":show off\r", "off\n? ‸")
	p.types("setpc \"red fd 50\r", "fd 50\n? ‸")
	fileGets(t, p.path("kept.svg"), "#ff0000")
	if sketches() != 1 {
		t.Errorf("want one sketch:\n%s", p.shown())
	}
	p.types(":show\r", ":show\n")
	eventually(t, func() bool { return sketches() == 2 }, p.shown)
}

func TestEditOpensTheEditor(t *testing.T) {
	p := newPerson(t, "EDITOR=sh editor.sh")
	writeFile(t, p.path("editor.sh"), `printf 'word? '; read word; printf 'to greet\nprint "%s\nend\n' "$word" >"$1"`)
	p.repl("logo").types("edit \"greet\r", "word? ‸")
	p.types("hello\r", "word? hello\n")
	p.sees("\n? ‸")
	p.types("greet\r", "\nhello\n? ‸")
}

func TestRenderShowsProgress(t *testing.T) {
	p := newPerson(t)
	writeFile(t, p.path("a.logo"), "fd 1")
	writeFile(t, p.path("b.logo"), "type \"b fd 2")
	p.start("workbench", "render", ".").sees("b\nRendered 2 of 2.\n‸")
	p.seesEscapes("█░░░░░░░░░░ 1/2")
	p.exitsWith(0)
}
