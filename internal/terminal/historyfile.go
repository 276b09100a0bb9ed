package terminal

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// The format of a history file is a promise to users: see docs/repl.md.
//
// Writers lock the file, but never wait long, since the holder may be a job that has been stopped.
// An entry that cannot have the lock is parked in a file of its own beside the history, and the
// next writer to get the lock moves it in.

const (
	// A file that grows past maxHistoryBytes loses its older half.
	maxHistoryBytes = 512 << 10
	lockPatience    = 100 * time.Millisecond
	parkedMark      = ".parked-"
)

// readHistory skips any line that is not a quoted entry, and takes a missing file as empty.
func readHistory(path string) []string {
	var text []byte
	if file, err := os.OpenFile(path, os.O_RDWR, 0); err != nil {
		text, _ = os.ReadFile(path)
	} else {
		defer file.Close()
		if lock(file) {
			moveParked(file) // what cannot be moved is read where it is
		}
		file.Seek(0, io.SeekStart)
		text, _ = io.ReadAll(file)
	}
	for _, parked := range parkedFiles(path) {
		line, _ := os.ReadFile(parked)
		text = append(append(text, '\n'), line...)
	}
	var entries []string
	for line := range strings.Lines(string(text)) {
		if entry, err := strconv.Unquote(strings.TrimSpace(line)); err == nil && line[0] == '"' && entry != "" {
			entries = append(entries, entry)
		}
	}
	return entries
}

func appendHistory(path, entry string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer file.Close()
	line := strconv.Quote(entry) + "\n"
	if !lock(file) {
		return os.WriteFile(fmt.Sprintf("%s%s%d-%d", path, parkedMark, time.Now().UnixNano(), os.Getpid()), []byte(line), 0o600)
	}
	return cmp.Or(moveParked(file), appendLine(file, line), file.Close())
}

// lock reports whether it got the lock, which lasts until the file is closed.
func lock(file *os.File) bool {
	for deadline := time.Now().Add(lockPatience); !tryLock(file); time.Sleep(lockPatience / 20) {
		if time.Now().After(deadline) {
			return false
		}
	}
	return true
}

// parkedFiles lists the parked entries of a history, oldest first.
func parkedFiles(path string) (paths []string) {
	folder, name := filepath.Split(path)
	neighbours, _ := os.ReadDir(folder)
	for _, neighbour := range neighbours {
		if strings.HasPrefix(neighbour.Name(), name+parkedMark) {
			paths = append(paths, folder+neighbour.Name())
		}
	}
	return paths
}

func moveParked(file *os.File) error {
	for _, parked := range parkedFiles(file.Name()) {
		line, _ := os.ReadFile(parked)
		if !bytes.HasSuffix(line, []byte("\n")) {
			continue // it is still being written
		}
		if err := appendLine(file, string(line)); err != nil {
			return err
		}
		os.Remove(parked)
	}
	return nil
}

// appendLine trims the file in place, so that another REPL that has it open loses nothing.
func appendLine(file *os.File, line string) error {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}
	if last := []byte{0}; size > 0 {
		if _, err := file.ReadAt(last, size-1); err == nil && last[0] != '\n' {
			line = "\n" + line // after a write that was cut short
		}
	}
	if _, err := file.WriteString(line); err != nil {
		return err
	}
	if size += int64(len(line)); size > maxHistoryBytes {
		return keepNewerHalf(file, size)
	}
	return nil
}

func keepNewerHalf(file *os.File, size int64) error {
	kept := make([]byte, maxHistoryBytes/2)
	if _, err := file.ReadAt(kept, size-int64(len(kept))); err != nil {
		return err
	}
	_, kept, _ = bytes.Cut(kept, []byte("\n"))
	if _, err := file.WriteAt(kept, 0); err != nil {
		return err
	}
	return file.Truncate(int64(len(kept)))
}
