package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// TestRelease builds a clone in miniature, which takes a moment where the real one takes minutes.
func TestRelease(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the archive for this system is not a tar file")
	}
	r := release{root: t.TempDir(), out: t.TempDir(), version: "v1.2.3"}
	err := os.CopyFS(r.root, fstest.MapFS{
		"go.mod":                {Data: []byte("module example.com/workbench\n")},
		"cmd/workbench/main.go": {Data: []byte("package main\nimport \"example.com/workbench/cli\"\nfunc main() { cli.Main() }\n")},
		"cli/cli.go":            {Data: []byte("package cli\nvar releaseVersion string\nfunc Main() { print(releaseVersion) }\n")},
		"README.md":             {},
		"docs/repl.md":          {},
		"examples/all.go":       {},
		"examples/logo/a.logo":  {},
	})
	if err != nil {
		t.Fatal(err)
	}
	if err := r.build([]string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	folder := "workbench-v1.2.3-" + runtime.GOOS + "-" + runtime.GOARCH
	archive := must(os.ReadFile(filepath.Join(r.out, folder+".tar.gz")))
	sums := string(must(os.ReadFile(filepath.Join(r.out, "SHA256SUMS"))))
	if want := fmt.Sprintf("%x  %s.tar.gz\n", sha256.Sum256(archive), folder); sums != want {
		t.Errorf("SHA256SUMS holds %q, want %q", sums, want)
	}

	var names []string
	members := tar.NewReader(must(gzip.NewReader(bytes.NewReader(archive))))
	for header, err := members.Next(); err == nil; header, err = members.Next() {
		name := strings.TrimPrefix(header.Name, folder+"/")
		names = append(names, name)
		if err := os.WriteFile(filepath.Join(r.out, filepath.Base(name)), must(io.ReadAll(members)), fs.FileMode(header.Mode)); err != nil {
			t.Fatal(err)
		}
	}
	if want := []string{"workbench", "README.md", "docs/repl.md", "examples/logo/a.logo"}; !slices.Equal(names, want) {
		t.Errorf("the archive holds %q, want %q", names, want)
	}
	if got := must(exec.Command(filepath.Join(r.out, "workbench")).CombinedOutput()); string(got) != "v1.2.3" {
		t.Errorf("the binary says %q, want its version", got)
	}
}

func TestZip(t *testing.T) {
	var packed bytes.Buffer
	if err := writeZip(&packed, "top", []member{{"workbench.exe", 0o755, []byte("MZ")}}); err != nil {
		t.Fatal(err)
	}
	archive := must(zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len())))
	if got := must(fs.ReadFile(archive, "top/workbench.exe")); string(got) != "MZ" {
		t.Errorf("the member holds %q", got)
	}
}

func TestVersionMustSuitAFileName(t *testing.T) {
	if err := (release{version: "v1 /2"}).build(nil); err == nil || !strings.Contains(err.Error(), "may hold only") {
		t.Errorf("got %v", err)
	}
}
