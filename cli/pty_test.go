//go:build unix

package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/creack/pty"
)

// patience bounds every wait. Nothing waits this long unless a test is failing.
const patience = 30 * time.Second

const (
	up, left, home, del = "\x1b[A", "\x1b[D", "\x1b[H", "\x1b[3~"
	down, end           = "\x1b[B", "\x1b[F"
	ctrlC, ctrlD        = "\x03", "\x04"
)

func eventually(t *testing.T, holds func() bool, complaint func() string) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal(complaint())
		}
	}
}

// A person uses workbench through a pseudo-terminal, in a folder that is also its state folder.
type person struct {
	*testing.T
	folder  string
	env     []string
	size    pty.Winsize
	command *exec.Cmd
	master  *os.File

	lock   sync.Mutex
	screen emulator
	raw    strings.Builder
}

func newPerson(t *testing.T, env ...string) *person {
	t.Parallel()
	return &person{T: t, folder: t.TempDir(), env: env, size: pty.Winsize{Cols: 80, Rows: 24}}
}

// again gives the same person a second terminal.
func (p *person) again() *person {
	return &person{T: p.T, folder: p.folder, env: p.env, size: p.size}
}

func (p *person) start(program string, args ...string) *person {
	p.Helper()
	p.command = exec.Command(program, args...)
	p.command.Dir = p.folder
	p.command.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=", "VISUAL=", "XDG_STATE_HOME="+p.folder)
	p.command.Env = append(p.command.Env, p.env...)
	p.screen = emulator{columns: int(p.size.Cols), height: int(p.size.Rows)}
	if p.size.Cols == 0 {
		p.screen = emulator{columns: 80, height: 24}
	}
	var err error
	if p.master, err = pty.StartWithSize(p.command, &p.size); err != nil {
		p.Skip("no pseudo-terminal:", err)
	}
	p.Cleanup(func() {
		p.command.Process.Kill()
		p.master.Close()
		p.command.Wait()
		if strings.Contains(p.output(), "DATA RACE") {
			p.Error(p.output())
		}
	})
	go p.watchScreen()
	return p
}

func (p *person) watchScreen() {
	for buffer := make([]byte, 4096); ; {
		n, err := p.master.Read(buffer)
		if err != nil {
			return
		}
		p.lock.Lock()
		p.raw.Write(buffer[:n])
		p.screen.write(string(buffer[:n]))
		p.lock.Unlock()
	}
}

// repl starts a language, and waits for its prompt.
func (p *person) repl(language string, args ...string) *person {
	p.Helper()
	p.start("workbench", append([]string{"--lang", language}, args...)...)
	p.sees(map[string]string{"calc": "calc> ‸", "scheme": "scheme> ‸", "logo": "? ‸"}[language])
	return p
}

func (p *person) shown() string {
	p.lock.Lock()
	defer p.lock.Unlock()
	return p.screen.text()
}

func (p *person) output() string {
	p.lock.Lock()
	defer p.lock.Unlock()
	return p.raw.String()
}

// sees waits for text to be on the screen, where ‸ is the cursor.
func (p *person) sees(text string) {
	p.Helper()
	eventually(p.T, func() bool { return strings.Contains(p.shown(), text) },
		func() string { return "waited for:\n" + text + "\nbut the screen shows:\n" + p.shown() })
}

// seesEscapes waits for text in the raw output.
func (p *person) seesEscapes(text string) {
	p.Helper()
	eventually(p.T, func() bool { return strings.Contains(p.output(), text) },
		func() string { return strings.ReplaceAll("waited for "+text+" in:\n"+p.output(), "\x1b", "␛") })
}

func (p *person) seesTimes(count int, text string) {
	p.Helper()
	if got := strings.Count(p.shown(), text); got != count {
		p.Fatalf("%q appears %d times, want %d:\n%s", text, got, count, p.shown())
	}
}

// types sends keys, and waits for the result.
func (p *person) types(keys, result string) {
	p.Helper()
	if _, err := p.master.WriteString(keys); err != nil {
		p.Fatal(err)
	}
	p.sees(result)
}

func (p *person) exitsWith(status int) {
	p.Helper()
	exitsWith(p.T, p.command, status)
}

func (p *person) path(name string) string { return filepath.Join(p.folder, name) }

func exitsWith(t *testing.T, command *exec.Cmd, status int) {
	t.Helper()
	watchdog := time.AfterFunc(patience, func() { command.Process.Kill() })
	defer watchdog.Stop()
	if got := exitStatus(command.Wait()); got != status {
		t.Fatalf("exit status %d, want %d", got, status)
	}
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o777); err != nil {
		t.Fatal(err)
	}
}

func fileGets(t *testing.T, path, text string) {
	t.Helper()
	read := func() string {
		contents, _ := os.ReadFile(path)
		return string(contents)
	}
	eventually(t, func() bool { return strings.Contains(read(), text) },
		func() string { return "waited for " + text + " in " + path + ", which holds:\n" + read() })
}
