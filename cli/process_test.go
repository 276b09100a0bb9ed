//go:build unix

package cli

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// A job is workbench at work in a folder, with its outputs in files there and an input that never ends.
type job struct {
	*testing.T
	*exec.Cmd
	input *os.File
}

func newJob(t *testing.T, args ...string) job {
	t.Parallel()
	j := job{T: t, Cmd: exec.Command("workbench", args...)}
	j.Dir = t.TempDir()
	open := func(file *os.File, err error) *os.File {
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { file.Close() })
		return file
	}
	reader, writer, err := os.Pipe()
	j.Stdin, j.input = open(reader, err), open(writer, err)
	j.Stdout, j.Stderr = open(os.Create(j.path("stdout"))), open(os.Create(j.path("stderr")))
	return j
}

func (j job) path(name string) string { return filepath.Join(j.Dir, name) }

func (j job) begin() job {
	if err := j.Start(); err != nil {
		j.Fatal(err)
	}
	j.Cleanup(func() { j.Process.Kill() })
	return j
}

func (j job) gets(name, text string) {
	j.Helper()
	fileGets(j.T, j.path(name), text)
}

func (j job) stop(signal syscall.Signal, status int) {
	j.Helper()
	j.Process.Signal(signal)
	exitsWith(j.T, j.Cmd, status)
}

func readPID(t *testing.T, path string) int {
	text, _ := os.ReadFile(path)
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil {
		t.Fatal(err)
	}
	return pid
}

func TestInterruptKeepsTheDrawing(t *testing.T) {
	for name, args := range map[string][]string{
		"loop":   {"run", "--svg", "a.svg", "--lang", "logo", "-e", `fd 9 print "ready forever [catch "error [rt 1]]`},
		"read":   {"run", "--svg", "a.svg", "--lang", "logo", "-e", `fd 9 print "ready print readword`},
		"scheme": {"run", "--svg", "a.svg", "--lang", "scheme", "-e", `(forward 9) 'ready (read)`},
		"lazy":   {"run", "--svg", "a.svg", "--lang", "lazycharme", "-e", `(forward 9) 'ready (define (f) (f)) (f)`},
		"render": {"render", "-o", "a.svg", "--lang", "logo", "-e", `fd 9 print "ready forever [rt 1]`},
	} {
		t.Run(name, func(t *testing.T) {
			j := newJob(t, args...).begin()
			j.gets("stdout", "ready")
			j.stop(syscall.SIGINT, 130)
			j.gets("stderr", "interrupted")
			j.gets("a.svg", "<path")
		})
	}
}

func TestPipedREPLKeepsTheDrawingWhileItWaits(t *testing.T) {
	j := newJob(t, "repl", "--lang", "logo", "--svg", "a.svg").begin()
	j.input.WriteString("fd 9\n")
	j.gets("a.svg", "<path")
	j.stop(syscall.SIGTERM, 143)
}

func TestTimeoutEndsAWaitForInput(t *testing.T) {
	for language, program := range map[string]string{"scheme": "(read-char)", "logo": "print readlist"} {
		t.Run(language, func(t *testing.T) {
			j := newJob(t, "run", "--timeout", "50ms", "--lang", language, "-e", program).begin()
			exitsWith(t, j.Cmd, 1)
			j.gets("stderr", "--timeout")
		})
	}
	t.Run("repl", func(t *testing.T) {
		j := newJob(t, "repl", "--timeout", "200ms").begin()
		j.input.WriteString("(read-line)\n")
		j.gets("stderr", "--timeout")
		j.input.WriteString("(+ 40 2)\n")
		j.gets("stdout", "42")
		j.stop(syscall.SIGINT, 130)
	})
}

func TestClosedPipeEndsTheRunQuietly(t *testing.T) {
	for language, program := range map[string]string{
		"scheme": `(forward 1) (let loop () (guard (e (#t 0)) (display "y\n")) (loop))`,
		"logo":   `fd 1 forever [catch "error [print "y]]`,
	} {
		t.Run(language, func(t *testing.T) {
			j := newJob(t, "run", "--svg", "a.svg", "--lang", language, "-e", program)
			j.Stdout = nil
			output, _ := j.StdoutPipe()
			j.begin()
			bufio.NewReader(output).ReadString('y')
			output.Close()
			exitsWith(t, j.Cmd, 0)
			j.gets("a.svg", "<path")
			if said, _ := os.ReadFile(j.path("stderr")); len(said) > 0 {
				t.Errorf("it said %q", said)
			}
		})
	}
}

func TestClosedPipeEndsABatchQuietly(t *testing.T) {
	j := newJob(t, "render", ".")
	for _, name := range []string{"a.logo", "b.logo", "c.logo"} {
		os.WriteFile(j.path(name), []byte(`fd 1 forever [print "y]`), 0o666)
	}
	j.Stdout = nil
	output, _ := j.StdoutPipe()
	j.begin()
	output.Close()
	exitsWith(t, j.Cmd, 0)
	if said, _ := os.ReadFile(j.path("stderr")); len(said) > 0 {
		t.Errorf("it said %q", said)
	}
}

func TestAnErrorStartsOnALineOfItsOwn(t *testing.T) {
	for _, command := range []string{"run", "render", "trace", "diagram"} {
		t.Run(command, func(t *testing.T) {
			j := newJob(t, command, "a.scm")
			if command == "diagram" {
				j.Args = append(j.Args, "-o", "a.svg")
			}
			os.WriteFile(j.path("a.scm"), []byte(`(display "open") (car 1)`), 0o666)
			j.Stderr = j.Stdout
			exitsWith(t, j.begin().Cmd, 1)
			j.gets("stdout", "open\na.scm:1:")
		})
	}
}

func TestFullDiskIsAnError(t *testing.T) {
	for _, args := range [][]string{{"run", "-e", "1"}, {"render", "-e", "(forward 1)"}, {"langs"}} {
		t.Run(args[0], func(t *testing.T) {
			j := newJob(t, args...)
			full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
			if err != nil {
				t.Skip(err)
			}
			defer full.Close()
			j.Stdout = full
			exitsWith(t, j.begin().Cmd, 1)
			j.gets("stderr", "no space left")
		})
	}
}

func TestWatchRun(t *testing.T) {
	j := newJob(t, "run", "--watch", "a.logo")
	writeFile(t, j.path("a.logo"), `hop`)
	j.begin().gets("stderr", "I do not know how to hop")
	j.gets("stderr", "Waiting for the next save")
	writeFile(t, j.path("a.logo"), `print "endless forever [rt 1]`)
	j.gets("stdout", "endless")
	writeFile(t, j.path("draft"), `print "renamed`)
	os.Rename(j.path("draft"), j.path("a.logo"))
	j.gets("stdout", "endless\nrenamed\n")
	j.gets("stderr", "starting over")
	j.stop(syscall.SIGINT, 130)
}

func TestWatchRenderSeesNewFiles(t *testing.T) {
	j := newJob(t, "render", "--watch", ".", "-o", "out")
	writeFile(t, j.path("a.logo"), `fd 1`)
	j.begin().gets("out/a.svg", "<path")
	writeFile(t, j.path("b.logo"), `setpc "red fd 1`)
	j.gets("out/b.svg", "#ff0000")
	j.stop(syscall.SIGINT, 130)
}
