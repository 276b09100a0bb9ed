package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// A peer is another implementation, and the programs that it is raced on.
type peer struct {
	name      string
	extension string
	// needs lists the commands that must be installed.
	needs []string
	// strategy is what workbench runs with against this peer.
	strategy string
	// header goes in front of each program.
	header string
	// contender gives the way to run a program file.
	contender func(path string) contender
}

func peers() []peer {
	return []peer{
		{name: "guile", extension: ".scm", needs: []string{"guile"}, contender: command("guile", "{}")},
		{name: "chez", extension: ".scm", needs: []string{"chezscheme"}, header: chezHeader,
			contender: command("chezscheme", "--script", "{}")},
		{name: "mit", extension: ".scm", needs: []string{"mit-scheme"}, strategy: "direct",
			contender: command("mit-scheme", "--quiet", "--stack", "20000", "--load", "{}", "--eval", "(exit)")},
		{name: "racket", extension: ".lazy", needs: []string{"racket"}, header: "#lang lazy\n",
			contender: command("racket", "{}")},
		{name: "ucblogo", extension: ".logo", needs: []string{"ucblogo", "xvfb-run"}, contender: berkeleyLogo},
	}
}

// chezHeader gives Chez Scheme, which follows R6RS, the two R7RS forms that the programs use.
const chezHeader = `
(define-syntax cond-expand (syntax-rules () ((_ clause ...) (begin))))
(import (rename (only (chezscheme) define-record-type) (define-record-type define-r6rs-record)))
(define-syntax define-record-type
  (syntax-rules ()
    ((_ name (make field ...) is? (_ get) ...)
     (define-r6rs-record (name make is?) (fields (immutable field get) ...)))))
`

func (p peer) missing() string {
	for _, name := range p.needs {
		if _, err := exec.LookPath(name); err != nil {
			return name
		}
	}
	return ""
}

// command runs a program that prints to standard output; "{}" stands for its path.
func command(words ...string) func(string) contender {
	return func(path string) contender {
		argv := make([]string, len(words))
		for i, word := range words {
			argv[i] = strings.ReplaceAll(word, "{}", path)
		}
		return contender{argv: argv}
	}
}

// berkeleyLogo prints only to its window and stays at its prompt afterwards, so a second file loads
// the program with its output going to a third.
func berkeleyLogo(path string) contender {
	driver, output := path+".driver", path+".out"
	script := fmt.Sprintf("openwrite \"|%[1]s| setwrite \"|%[1]s|\ncatch \"error [load \"|%[2]s|]\nsetwrite [] closeall bye\n", output, path)
	return contender{
		argv:    []string{"xvfb-run", "--auto-servernum", "ucblogo", driver},
		prepare: func() error { return os.WriteFile(driver, []byte(script), 0o600) },
		output:  output,
	}
}
