//go:build unix

package cli

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"
)

const (
	shortTime   = "--timeout 20ms"
	smallMemory = "--max-memory 16MiB"
)

// hugeInputs are files that take seconds or hundreds of megabytes to handle, or that never end.
var hugeInputs = map[string]string{
	"loop.scm":  "(define (loop n) (loop (+ n 1))) (loop 0)",
	"loop.logo": "forever [rt 1]",
	"big.scm":   "(define big (make-vector 10000000 0))",
	"line.logo": "fd 100 rt 90 fd 100",
	"draw.logo": "forever [fd repcount rt 91]",
	// Shared parts make these values small in memory and endless on paper.
	"shared.scm":  "(display (do ((n 0 (+ n 1)) (x 0 (list x x))) ((= n 60) x)))",
	"shared.logo": "print cascade 60 [list ? ?] 0",
	"grow.scm":    "(define (grow x) (grow (list x x))) (grow 0)",
	"paint.scm": "#lang sicp\n(#%require sicp-pict)\n" +
		"(paint (do ((n 0 (+ n 1)) (p einstein (beside p p))) ((= n 60) p)))",
	"power.scm":  "(let again () (expt 3/5+4/5i 100000) (again))",
	"load.scm":   `(guard (e (#t 'caught)) (load "open.scm"))`,
	"read.scm":   `(guard (e (#t 'caught)) (read (open-input-file "open.scm")))`,
	"stdin.scm":  `(guard (e (#t 'caught)) (read))`,
	"read.logo":  `openread "open.logo setread "open.logo catch "error [ignore readlist]`,
	"stdin.logo": `catch "error [ignore readlist]`,
}

// hugeTexts are made by repeating a piece. A form that is never closed shows that a limit holds
// while it is read, since otherwise it is a syntax error.
var hugeTexts = map[string]struct {
	start, piece string
	count        int
}{
	"open.calc":  {"(+ ", "1 ", 900_000},
	"open.scm":   {"'(", "(a)", 500_000},
	"open.logo":  {"ignore [", "a ", 800_000},
	"forms.scm":  {"", "(f x 1)\n", 200_000},
	"forms.logo": {"", "fd 1 + 2\n", 200_000},
	"wrong.scm":  {")", "(a)", 500_000},
}

// A limitedUse is a command line that each of some limits must stop. "< FILE" is standard input.
type limitedUse struct {
	line   string
	limits []string
}

var limitedUses = []limitedUse{
	{"run open.calc", []string{shortTime, smallMemory}},
	{"run open.scm", []string{shortTime, smallMemory}},
	{"run open.logo", []string{shortTime, smallMemory}},
	{"run load.scm open.scm", []string{smallMemory}},
	{"run read.scm open.scm", []string{shortTime, smallMemory}},
	{"run read.logo open.logo", []string{shortTime, smallMemory}},
	{"run stdin.scm < open.scm", []string{smallMemory}},
	{"run stdin.logo < open.logo", []string{smallMemory}},
	{"run shared.scm", []string{shortTime}},
	{"run shared.logo", []string{shortTime}},
	{"run power.scm", []string{shortTime}},
	{"run --except 1:24=need loop.scm", []string{shortTime}},
	{"run --except 1:4=need forms.scm", []string{shortTime}},
	{"repl --lang scheme < open.scm", []string{smallMemory}},
	{"repl --lang logo < loop.logo", []string{shortTime}},
	{"parse forms.scm", []string{shortTime, smallMemory}},
	{"parse --expand forms.scm -o a.svg", []string{shortTime}},
	{"parse forms.logo", []string{shortTime}},
	{"parse wrong.scm", []string{smallMemory}},
	{"render draw.logo -o a.svg", []string{shortTime}},
	{"render draw.logo -o a.png", []string{shortTime}},
	{"render draw.logo -o a.svg --plotter", []string{shortTime}},
	{"render line.logo -o a.png --size 8192", []string{smallMemory}},
	{"render paint.scm -o a.svg", []string{shortTime}},
	{"reduce --limit 1e9 grow.scm", []string{shortTime}},
	{"reduce big.scm -o a.svg", []string{smallMemory}},
	{"trace shared.scm", []string{shortTime}},
	{"trace big.scm -o a.svg", []string{smallMemory}},
	{"diagram loop.scm", []string{shortTime}},
	{"diagram big.scm -o a.svg", []string{smallMemory}},
	{"compare --max-steps 1e15 loop.scm", []string{shortTime}},
	{"compare big.scm", []string{smallMemory}},
}

// No row is timed. A command that ignores the clock never ends, or ends without naming the flag.
// One that ignores the limit on memory runs into a ulimit, where the system has that, and crashes.
func TestEveryCommandKeepsItsLimits(t *testing.T) {
	for _, use := range limitedUses {
		for _, limit := range use.limits {
			t.Run(use.line+" "+limit, func(t *testing.T) {
				j := newJob(t)
				j.Path, j.Err = exec.LookPath("sh")
				j.Args = []string{"sh", "-c", "ulimit -d 262144; exec workbench " + use.line + " " + limit}
				j.Env = append(os.Environ(), "GOMAXPROCS=2") // the stacks of threads count too
				j.Stdout = nil
				if strings.HasPrefix(use.line, "compare") {
					j.Stdout = j.Stderr // a limit is one of the outcomes in its table
				}
				for name := range strings.FieldsSeq(use.line) {
					if text, ok := hugeInputs[name]; ok {
						writeFile(t, j.path(name), text)
					} else if text, ok := hugeTexts[name]; ok {
						writeFile(t, j.path(name), text.start+strings.Repeat(text.piece, text.count))
					}
				}
				j.begin()
				watchdog := time.AfterFunc(patience, func() { j.Process.Kill() })
				defer watchdog.Stop()
				status := exitStatus(j.Wait())
				said, _ := os.ReadFile(j.path("stderr"))
				flag, _, _ := strings.Cut(limit, " ")
				if status < 0 || status > 1 || !strings.Contains(string(said), "("+flag+")") {
					t.Errorf("exit status %d, after saying:\n%.1000s", status, said)
				}
			})
		}
	}
}

// The limits of serve are tested with the page, in internal/web.
func TestEveryCommandHasItsLimitsTested(t *testing.T) {
	for _, command := range allCommands() {
		hasRow := slices.ContainsFunc(limitedUses, func(use limitedUse) bool { return strings.HasPrefix(use.line, command.Name()+" ") })
		if !hasRow && command.Flag("timeout") != nil && command.HasParent() && command.Name() != "serve" {
			t.Errorf("%s has no row in limitedUses", command.Name())
		}
	}
}
