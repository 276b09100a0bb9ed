package repl

import (
	"fmt"
	"os"

	"example.com/workbench/source"
)

// MayChange must be asked before an interpreter changes anything outside itself but its output and
// the turtle. action says what, as in "write notes.txt". While definitions are being replayed the
// change has been made once already, so MayChange stops the run, as a limit does.
func (h *Host) MayChange(action string) error {
	if h.replaying {
		return h.Meter.Stop(&refusedChange{action})
	}
	h.changed = action
	return nil
}

// A refusedChange ends the replay of a definition.
type refusedChange struct{ action string }

func (r *refusedChange) Error() string { return "a replay may not " + r.action }

// Decoder decodes text from outside in the encoding that the user chose, and tells them of guesses.
func (h *Host) Decoder() source.Decoder {
	return source.Decoder{Encoding: h.encoding, Warn: func(notice string) {
		if !h.replaying && notice != h.lastWarning {
			h.lastWarning = notice
			h.Notice("%s", notice)
		}
	}}
}

// ReadFile reads a program that another one loads. It refuses pipes and devices, since a wait for
// one could not be interrupted. The caller heeds the sandbox.
func (h *Host) ReadFile(path string) (*source.File, error) {
	if info, err := os.Stat(path); err == nil && !info.IsDir() && !info.Mode().IsRegular() && path != os.DevNull {
		return nil, fmt.Errorf("cannot read %s: it is not an ordinary file", path)
	}
	return h.Decoder().ReadFile(path)
}
