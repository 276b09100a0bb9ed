//go:build unix

package terminal

import (
	"os"
	"os/exec"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

const defaultEditor = "vi"

// editorCommand goes through the shell, as git does, so that program may have arguments.
func editorCommand(program, path string) *exec.Cmd {
	return exec.Command("/bin/sh", "-c", program+` "$1"`, "sh", path)
}

func enableEscapes(*os.File) bool { return true }

// modes switches the terminal's settings. Echo and the system's line editing stay off while a
// program runs too: they would show the rest of a paste twice, and cut its long lines short.
type modes struct{ original unix.Termios }

func takeModes() (*modes, error) {
	original, err := unix.IoctlGetTermios(unix.Stdin, getTermios)
	if err != nil {
		return nil, err
	}
	m := &modes{*original}
	m.running()
	return m, nil
}

// editing makes Ctrl-C, Ctrl-Z and Ctrl-S ordinary keys.
func (m *modes) editing() {
	settings := m.keyByKey()
	settings.Lflag &^= unix.ISIG
	settings.Iflag &^= unix.IXON
	unix.IoctlSetTermios(unix.Stdin, setTermios, settings)
}

// running makes Ctrl-C a signal.
func (m *modes) running() { unix.IoctlSetTermios(unix.Stdin, setTermios, m.keyByKey()) }

func (m *modes) restore() { unix.IoctlSetTermios(unix.Stdin, setTermios, &m.original) }

func (m *modes) keyByKey() *unix.Termios {
	settings := m.original
	settings.Lflag &^= unix.ECHO | unix.ECHONL | unix.ICANON | unix.IEXTEN
	settings.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.ISTRIP
	settings.Cc[unix.VMIN], settings.Cc[unix.VTIME] = 1, 0
	return &settings
}

// stopUntilResumed stops the job as Ctrl-Z would. Readline's own way also stops the parent process.
func stopUntilResumed() {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, unix.SIGCONT)
	defer signal.Stop(resumed)
	unix.Kill(0, unix.SIGTSTP)
	select {
	case <-resumed:
	case <-time.After(200 * time.Millisecond): // with no shell to resume it, a job is not stopped
	}
}

// tryLock reports false if another holds the file's lock. A file system without locks has no holder.
func tryLock(file *os.File) bool {
	return unix.Flock(int(file.Fd()), unix.LOCK_EX|unix.LOCK_NB) != unix.EWOULDBLOCK
}
