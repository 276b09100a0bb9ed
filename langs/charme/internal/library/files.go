package library

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

func fileSubject() subject {
	return subject{
		title: "Files",
		primitives: []primitive{
			{"open-input-file", "path", openingInput(textual), core.Surface, "Makes a port that reads a file of UTF-8 text."},
			{"open-binary-input-file", "path", openingInput(binary), core.Surface, "Makes a port that reads the bytes of a file."},
			{"open-output-file", "path [append?]", openingOutput(textual), core.Surface, "Makes a port that writes text to a file, in place of what it held or after it."},
			{"open-binary-output-file", "path [append?]", openingOutput(binary), core.Surface, "Makes a port that writes bytes to a file."},
			{"file-exists?", "path", fileExists, core.Surface, "Tells whether there is a file or a folder at a path."},
			{"delete-file", "path", deleteFile, core.Surface, "Deletes a file."},
		},
		scheme: []string{"files.scm"},
	}
}

var (
	errSandboxed  = errors.New("the sandbox denies files (--sandbox)")
	errFolder     = errors.New("it is a folder")
	errNotRegular = errors.New("it is not an ordinary file")
)

// fileError is the error that file-error? recognises. action is a verb, as in "read".
func fileError(action, path string, cause error) error {
	if pathError, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathError.Err
	}
	reason := cause.Error()
	if errors.Is(cause, fs.ErrNotExist) {
		reason = "no such file or folder"
	}
	return &core.Condition{Kind: core.FileError, Message: fmt.Sprintf("Cannot %s %q: %s", action, path, reason)}
}

// path gives the first argument, if the program may use files.
func (c *checker) path(r *core.Runtime, action string) string {
	path := c.text(0)
	if c.err == nil && r.Host.Sandbox {
		c.err = fileError(action, path, errSandboxed)
	}
	return path
}

// mayChange reports whether the arguments are right and a file may be changed, as in a replay none may.
func (c *checker) mayChange(r *core.Runtime, action string) bool {
	if c.err == nil {
		c.err = r.Host.MayChange(action)
	}
	return c.err == nil
}

// ordinaryFile is [checker.path] that also gives the file's size, or zero if it does not exist. It
// refuses pipes and devices, since waiting for one could not be interrupted.
func (c *checker) ordinaryFile(r *core.Runtime, action string) (path string, size int64) {
	if path = c.path(r, action); c.err != nil {
		return path, 0
	}
	switch info, err := os.Stat(path); {
	case err != nil || path == os.DevNull:
	case info.IsDir():
		c.err = fileError(action, path, errFolder)
	case !info.Mode().IsRegular():
		c.err = fileError(action, path, errNotRegular)
	default:
		size = info.Size()
	}
	return path, size
}

func openingInput(carries medium) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		path, size := c.ordinaryFile(r, "read")
		if size >= math.MaxInt32 {
			return fail(fileError("read", path, errors.New("it is larger than 2 GiB")))
		}
		if !c.reserve(r, int(size), 2*byteSize) {
			return fail(c.err)
		}
		// The program may have written this very file, and not closed it.
		if err := flushFiles(r); err != nil {
			return fail(err)
		}
		contents, err := os.ReadFile(path)
		switch {
		case err != nil:
			return fail(fileError("read", path, err))
		case carries == binary:
			return value.Of(newBinaryInput(path, contents)), nil
		}
		return value.Of(newTextInput(r, path, r.Host.Decoder().Text(path, contents))), nil
	}
}

func openingOutput(carries medium) function {
	return func(r *core.Runtime, args []value.Value) (value.Value, error) {
		c := checker{args: args}
		path, _ := c.ordinaryFile(r, "write")
		if !c.mayChange(r, "write "+path) {
			return fail(c.err)
		}
		mode := os.O_APPEND
		if c.optional(1, value.False).IsFalse() {
			mode = os.O_TRUNC
		}
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|mode, 0o666)
		if err != nil {
			return fail(fileError("write", path, err))
		}
		buffer := bufio.NewWriter(file)
		out := &outputPort{portStatus: portStatus{medium: carries, name: path}, sink: buffer, buffer: buffer, file: file}
		s := stateOf(r)
		s.files = append(s.files, out)
		return value.Of(out), nil
	}
}

func fileExists(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	path := c.path(r, "look for")
	if c.err != nil {
		return fail(c.err)
	}
	_, err := os.Stat(path)
	return value.Bool(err == nil), nil
}

func deleteFile(r *core.Runtime, args []value.Value) (value.Value, error) {
	c := checker{args: args}
	path := c.path(r, "delete")
	if !c.mayChange(r, "delete "+path) {
		return fail(c.err)
	}
	if info, err := os.Lstat(path); err == nil && info.IsDir() {
		return fail(fileError("delete", path, errFolder))
	}
	if err := os.Remove(path); err != nil {
		return fail(fileError("delete", path, err))
	}
	return value.Unspecified, nil
}
