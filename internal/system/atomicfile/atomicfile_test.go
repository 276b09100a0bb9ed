package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

func must(t *testing.T, steps ...error) {
	t.Helper()
	if err := errors.Join(steps...); err != nil {
		t.Fatal(err)
	}
}

func wantContents(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func needUnix(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix permissions, links and devices")
	}
}

func TestFailureLeavesOnlyTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, WriteBytes("a", []byte("older")), WriteBytes("a", []byte("old")))
	full := errors.New("no space left on device")
	err := Write("a", func(w io.Writer) error {
		w.Write(make([]byte, 1<<20))
		return &os.PathError{Op: "write", Path: "temporary", Err: full}
	})
	if !errors.Is(err, full) || err.Error() != "cannot write a: no space left on device" {
		t.Errorf("the error is %v", err)
	}
	wantContents(t, "a", "old")
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestMessages(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, want := range map[string]string{
		".":       "cannot write .: it is a folder",
		"no/file": "cannot write no/file: its folder does not exist",
	} {
		if err := WriteBytes(path, nil); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestLinksAndPermissionsSurvive(t *testing.T) {
	needUnix(t)
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("sub", 0o777), os.Symlink("../file", "sub/link"), WriteBytes("sub/link", []byte("first")))
	must(t, os.Chmod("file", 0o640), WriteBytes("sub/link", []byte("second")))
	wantContents(t, "file", "second")
	if info, err := os.Stat("file"); err != nil || info.Mode().Perm() != 0o640 {
		t.Errorf("the file is %v (%v)", info, err)
	}
}

func TestOpenFileIsWrittenInPlace(t *testing.T) {
	needUnix(t)
	file, err := os.Create(filepath.Join(t.TempDir(), "redirected"))
	must(t, err)
	defer file.Close()
	_, err = file.WriteString("before ")
	must(t, err, WriteBytes(fmt.Sprintf("/dev/fd/%d", file.Fd()), []byte("after")))
	wantContents(t, file.Name(), "before after")
}

func TestPipeIsWrittenDirectly(t *testing.T) {
	needUnix(t)
	reader, writer, err := os.Pipe()
	must(t, err)
	defer reader.Close()
	must(t, WriteBytes(fmt.Sprintf("/dev/fd/%d", writer.Fd()), []byte("piped")), writer.Close())
	if got, _ := io.ReadAll(reader); string(got) != "piped" {
		t.Errorf("the pipe gave %q", got)
	}
}
