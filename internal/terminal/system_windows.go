package terminal

import (
	"cmp"
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/sys/windows"
)

const defaultEditor = "notepad"

// editorCommand goes through the shell, so that program may have arguments.
func editorCommand(program, path string) *exec.Cmd {
	command := exec.Command(cmp.Or(os.Getenv("ComSpec"), "cmd.exe"))
	command.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd /s /c "` + program + ` "` + path + `""`}
	return command
}

// enableEscapes fails on a console that is too old for escape sequences.
func enableEscapes(console *os.File) bool {
	var mode uint32
	handle := windows.Handle(console.Fd())
	return windows.GetConsoleMode(handle, &mode) == nil &&
		windows.SetConsoleMode(handle, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}

// modes switches the console's settings, and has it send keys as a terminal does.
type modes struct{ original uint32 }

func takeModes() (*modes, error) {
	m := &modes{}
	if err := windows.GetConsoleMode(windows.Stdin, &m.original); err != nil {
		return nil, err
	}
	return m, m.set(windows.ENABLE_PROCESSED_INPUT)
}

// editing makes Ctrl-C an ordinary key.
func (m *modes) editing() { m.set(0) }

// running makes Ctrl-C a signal.
func (m *modes) running() { m.set(windows.ENABLE_PROCESSED_INPUT) }

func (m *modes) restore() { windows.SetConsoleMode(windows.Stdin, m.original) }

func (m *modes) set(extra uint32) error {
	const cooked = windows.ENABLE_ECHO_INPUT | windows.ENABLE_LINE_INPUT | windows.ENABLE_PROCESSED_INPUT
	return windows.SetConsoleMode(windows.Stdin, m.original&^cooked|windows.ENABLE_VIRTUAL_TERMINAL_INPUT|extra)
}

// stopUntilResumed does nothing: Windows has no job control.
func stopUntilResumed() {}

// tryLock reports false if another holds the file's lock. A file system without locks has no holder.
func tryLock(file *os.File) bool {
	const flags, wholeFile = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY, ^uint32(0)
	err := windows.LockFileEx(windows.Handle(file.Fd()), flags, 0, wholeFile, wholeFile, new(windows.Overlapped))
	return err != windows.ERROR_LOCK_VIOLATION
}
