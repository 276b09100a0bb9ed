// Package atomicfile writes a file whole or not at all.
//
// The new contents go to a temporary file in the same folder, which takes the old file's place only
// when it is complete and on the disk. So a failure, a full disk or a crash leaves the old file as
// it was, and a viewer that reloads the file never sees half of it.
package atomicfile

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/robustio"
)

// mostLinks is the length of a chain of symbolic links at which Linux, too, gives up.
const mostLinks = 40

// Write replaces or creates the file at path with what write produces; the writer is buffered.
// An existing file keeps its permissions, and its owner and group as far as the user may give them.
// A symbolic link keeps pointing at the file.
// What cannot be replaced, such as a pipe or /dev/stdout, is written to directly.
// An error reads "cannot write PATH: reason", and wraps its cause.
func Write(path string, write func(io.Writer) error) error {
	if err := writePath(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, plain(err))
	}
	return nil
}

// WriteBytes is [Write] for contents that are ready.
func WriteBytes(path string, contents []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(contents)
		return err
	})
}

func writePath(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		old = nil
	case err != nil:
		return err
	case old.IsDir():
		return errors.New("it is a folder")
	case !old.Mode().IsRegular():
		return writeDirectly(path, write)
	}
	target, err := followLinks(path)
	switch {
	case err != nil:
		return err
	case isDescriptor(target):
		return writeDirectly(path, write)
	}
	return replace(target, old, write)
}

// followLinks differs from filepath.EvalSymlinks in that the last file need not exist yet.
func followLinks(path string) (string, error) {
	for range mostLinks {
		folder, name := filepath.Split(path)
		folder, err := filepath.EvalSymlinks(folder + ".")
		if errors.Is(err, fs.ErrNotExist) {
			return "", errors.New("its folder does not exist")
		} else if err != nil {
			return "", err
		}
		path = filepath.Join(folder, name)
		next, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			return path, nil
		}
		if path = next; !filepath.IsAbs(next) {
			path = folder + string(filepath.Separator) + next
		}
	}
	return "", errors.New("too many levels of symbolic links")
}

// isDescriptor reports whether a path names a file that a process has open, as /dev/stdout does.
// The shell may have opened an ordinary file there, and replacing that would cut the process off.
func isDescriptor(path string) bool {
	return filepath.Base(filepath.Dir(path)) == "fd" &&
		(strings.HasPrefix(path, "/proc/") || strings.HasPrefix(path, "/dev/"))
}

func writeDirectly(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return cmp.Or(writeBuffered(file, write), file.Close())
}

// replace puts a new file in the place of old, which is nil if there is none.
func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	if old != nil {
		// Renaming asks only the folder's leave, but a read-only file is meant to stay.
		if probe, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
			probe.Close()
		} else if errors.Is(err, fs.ErrPermission) || !robustio.IsEphemeralError(err) {
			return err
		}
	}
	// Unlike os.CreateTemp, this lets the umask decide a new file's permissions.
	name := filepath.Join(filepath.Dir(path), fmt.Sprintf(".workbench-%016x.tmp", rand.Uint64()))
	temporary, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(name) // finds nothing once the rename is done
	if old != nil {
		copyOwner(temporary, old)
		_ = temporary.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err = writeBuffered(temporary, write); err == nil {
		err = temporary.Sync()
	}
	if err := cmp.Or(err, temporary.Close()); err != nil {
		return err
	}
	return robustio.Rename(name, path) // on Windows it tries again while a viewer holds the file
}

func writeBuffered(file *os.File, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 64<<10)
	if err := write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

// plain drops the system call and the temporary file's name from an error.
func plain(err error) error {
	switch err := err.(type) {
	case *fs.PathError:
		return err.Err
	case *os.LinkError:
		return err.Err
	}
	return err
}
