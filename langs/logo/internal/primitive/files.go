package primitive

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) files() []entry {
	s := &w.streams
	return []entry{
		{"openread", "file", command1(w.opener(os.O_RDONLY)), "Opens a file for reading."},
		{"openwrite", "file", command1(w.openwrite), "Opens a file for writing, and empties it. Given [name size], it opens a buffer that close puts in that variable."},
		{"openappend", "file", command1(w.opener(os.O_WRONLY | os.O_CREATE)), "Opens a file for writing at its end."},
		{"openupdate", "file", command1(w.opener(os.O_RDWR | os.O_CREATE)), "Opens a file for reading and writing, at its end."},
		{"close", "file", command1(w.closeNamed), "Closes a file or buffer."},
		{"closeall", "", command0(w.closeAll), "Closes every open file."},
		{"allopen", "", query(w.allopen), "Lists the open files."},
		{"setread", "file", command1(w.setread), "Reads from an open file from now on, or from the keyboard if given []."},
		{"setwrite", "file", command1(w.setwrite), "Prints to an open file or a buffer from now on, or to the screen if given []."},
		{"reader", "", query(func() Value { return nameOf(s.reader) }), "Gives the file being read, or []."},
		{"writer", "", query(func() Value { return nameOf(s.writer) }), "Gives the file being written, or []."},
		{"readpos", "", none(func() (Value, error) { return positionOf(s.reader) }), "Gives the offset, in bytes, in the file being read."},
		{"writepos", "", none(func() (Value, error) { return positionOf(s.writer) }), "Gives the offset, in bytes, in the file being written."},
		{"setreadpos", "offset", command1(func(v Value) error { return seek(s.reader, v) }), "Moves to an offset in the file being read."},
		{"setwritepos", "offset", command1(func(v Value) error { return seek(s.writer, v) }), "Moves to an offset in the file being written."},
		{"filep file?", "file", one(w.filep), "Tells whether a file exists and can be read."},
		{"erasefile erf", "file", command1(w.erasefile), "Deletes a file."},
		{"setprefix", "folder", command1(w.setprefix), "Looks for files in a folder from now on, or in the current one if given []."},
		{"prefix", "", query(w.prefix), "Gives the folder from setprefix, or []."},
		{"dribble", "file", command1(w.startDribble), "Starts copying what is typed and printed to a file."},
		{"nodribble", "", command0(w.endDribble), "Stops copying, and closes that file."},
	}
}

func asFileFault(err error) error {
	if err == nil {
		return nil
	}
	return fileFault(err)
}

func cannotOpen(name Value, why string) error {
	return machine.Errorf(machine.CannotOpen, "I can't open file %s", name.Plain()).Because(why)
}

// path is the one way from a program's word to the file system, and so where the sandbox is kept.
func (w *Workspace) path(name Value) (string, error) {
	path, err := wordInput(name)
	switch {
	case err != nil:
		return "", err
	case w.host.Sandbox:
		return "", cannotOpen(name, "files are not allowed in the sandbox (--sandbox)")
	case w.streams.prefix.IsWord() && !filepath.IsAbs(path):
		return filepath.Join(w.streams.prefix.Plain(), path), nil
	}
	return path, nil
}

// pathToChange is [Workspace.path] for a file that the program is about to write or delete.
func (w *Workspace) pathToChange(name Value, verb string) (string, error) {
	path, err := w.path(name)
	if err != nil {
		return "", err
	}
	return path, w.host.MayChange(verb + " " + path)
}

func (w *Workspace) openFile(name Value, flags int) (*stream, error) {
	path, err := w.path(name)
	if flags != os.O_RDONLY {
		path, err = w.pathToChange(name, "write")
	}
	if err != nil {
		return nil, err
	}
	// A pipe or a device could block where no limit or Ctrl-C reaches.
	switch info, err := os.Stat(path); {
	case err != nil || path == os.DevNull:
	case info.IsDir():
		return nil, cannotOpen(name, "it is a folder")
	case !info.Mode().IsRegular():
		return nil, cannotOpen(name, "it is not a regular file")
	}
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return nil, cannotOpen(name, reason(err))
	}
	opened := &stream{name: name, file: file, host: w.host}
	if info, err := file.Stat(); err == nil && flags != os.O_RDONLY {
		opened.seek(info.Size())
	}
	return opened, nil
}

func (w *Workspace) findStream(name Value) *stream {
	for _, s := range w.streams.open {
		if s.name == name || name.IsWord() && s.name.IsWord() && s.name.Plain() == name.Plain() {
			return s
		}
	}
	return nil
}

func (w *Workspace) openStream(name Value) (*stream, error) {
	if s := w.findStream(name); s != nil {
		return s, nil
	}
	return nil, machine.Errorf(machine.NotOpen, "File %v not open", name)
}

func (w *Workspace) addStream(name Value, open func() (*stream, error)) error {
	if w.findStream(name) != nil {
		return machine.Errorf(machine.AlreadyOpen, "File %v already open", name)
	}
	s, err := open()
	if err == nil {
		w.streams.open = append(w.streams.open, s)
	}
	return err
}

func (w *Workspace) opener(flags int) func(Value) error {
	return func(name Value) error {
		return w.addStream(name, func() (*stream, error) { return w.openFile(name, flags) })
	}
}

const replacing = os.O_WRONLY | os.O_CREATE | os.O_TRUNC

func (w *Workspace) openwrite(name Value) error {
	list, isList := name.List()
	if !isList {
		return w.opener(replacing)(name)
	}
	return w.addStream(name, func() (*stream, error) {
		if list == nil || list.Rest == nil || list.Rest.Rest != nil || !list.First.IsWord() {
			return nil, value.OutOfRange(name)
		}
		room, ok := list.Rest.First.Int()
		return &stream{name: name, variable: w.Variable(list.First.Text()), room: room}, rejectUnless(ok && room > 0, name)
	})
}

func (w *Workspace) closeNamed(name Value) error {
	s, err := w.openStream(name)
	if err != nil {
		return err
	}
	return w.close(s)
}

func (w *Workspace) close(s *stream) error {
	all := &w.streams
	all.open = slices.DeleteFunc(all.open, func(other *stream) bool { return other == s })
	if all.reader == s {
		all.reader = nil
	}
	if all.writer == s {
		all.writer = nil
	}
	if s.file == nil {
		return w.Assign(s.variable, value.Word(string(s.text)))
	}
	return asFileFault(s.closeFile())
}

func (w *Workspace) closeAll() error {
	for len(w.streams.open) > 0 {
		if err := w.close(w.streams.open[0]); err != nil {
			return err
		}
	}
	return nil
}

// Close writes out and closes the files that the program left open.
func (w *Workspace) Close() error {
	var faults []error
	for _, s := range append(w.streams.open, w.streams.transcript) {
		if s != nil && s.file != nil {
			faults = append(faults, s.closeFile())
		}
	}
	w.streams = streams{}
	return errors.Join(faults...)
}

func (w *Workspace) allopen() Value {
	var names value.Builder
	for _, s := range w.streams.open {
		names.Add(s.name)
	}
	return names.List()
}

func (w *Workspace) filep(name Value) (Value, error) {
	if _, err := w.path(name); err != nil {
		return nothing, err
	}
	s, err := w.openFile(name, os.O_RDONLY)
	if err == nil {
		s.closeFile()
	}
	return value.Bool(err == nil), nil
}

func (w *Workspace) erasefile(name Value) error {
	path, err := w.pathToChange(name, "delete")
	if err != nil {
		return err
	}
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return asFileFault(err)
	}
	return nil
}

func (w *Workspace) setprefix(folder Value) error {
	if !folder.IsWord() && folder != emptyList {
		return value.Reject(folder)
	}
	w.streams.prefix = folder
	return nil
}

func (w *Workspace) prefix() Value {
	if w.streams.prefix.IsWord() {
		return w.streams.prefix
	}
	return emptyList
}
