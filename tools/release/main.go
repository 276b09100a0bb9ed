// Release builds an archive of workbench for each system, one of the static site, and their
// checksums. From the top of a clone:
//
//	go run ./tools/release [-version v1.2.3] [-out dist] [SYSTEM/ARCH | site]…
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/internal/web/site"
)

// siteTarget stands among the systems for the static site.
const siteTarget = "site"

func main() {
	version := flag.String("version", "", "the version to stamp (default: from git describe)")
	out := flag.String("out", "dist", "the folder for the archives")
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64", siteTarget}
	}
	r := release{root: ".", out: *out, version: cmp.Or(*version, describeCheckout(), "devel"), trimPaths: true}
	if err := r.build(targets); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func describeCheckout() string {
	text, _ := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output()
	return strings.TrimSpace(string(text))
}

// A release turns the clone at root into archives in the folder out.
type release struct {
	root, out, version string
	// trimPaths keeps the builder's folders out of the binary, at the cost of compiling the
	// standard library afresh.
	trimPaths bool
}

func (r release) build(targets []string) error {
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(r.version) {
		return fmt.Errorf("the version %q may hold only letters, digits and . + - _", r.version)
	}
	companions, err := r.companions()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(r.out, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, target := range targets {
		name, archive, err := r.pack(target, companions)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := atomicfile.WriteBytes(filepath.Join(r.out, name), archive); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(r.out, name))
	}
	return atomicfile.WriteBytes(filepath.Join(r.out, "SHA256SUMS"), sums.Bytes())
}

// companions gathers what goes beside the binary: the README, any licence, the docs and the examples.
func (r release) companions() ([]member, error) {
	var members []member
	clone := os.DirFS(r.root)
	err := fs.WalkDir(clone, ".", func(path string, entry fs.DirEntry, err error) error {
		top, _, _ := strings.Cut(path, "/")
		wanted := slices.Contains([]string{".", "README.md", "LICENSE", "docs", "examples"}, top)
		switch {
		case err != nil:
			return err
		case entry.IsDir() && !wanted:
			return fs.SkipDir
		case entry.IsDir() || !wanted || strings.HasSuffix(path, ".go"):
			return nil
		}
		contents, err := fs.ReadFile(clone, path)
		members = append(members, member{path, 0o644, contents})
		return err
	})
	return members, err
}

// pack gives the name and the bytes of one target's archive.
func (r release) pack(target string, companions []member) (name string, archive []byte, err error) {
	if target == siteTarget {
		return r.packSite()
	}
	system, architecture, _ := strings.Cut(target, "/")
	binary, err := r.compile(system, architecture)
	if err != nil {
		return "", nil, err
	}
	program, extension, write := "workbench", ".tar.gz", writeTarGz
	if system == "windows" {
		program, extension, write = "workbench.exe", ".zip", writeZip
	}
	folder := strings.Join([]string{"workbench", r.version, system, architecture}, "-")
	var packed bytes.Buffer
	err = write(&packed, folder, append([]member{{program, 0o755, binary}}, companions...))
	return folder + extension, packed.Bytes(), err
}

func (r release) packSite() (name string, archive []byte, err error) {
	built, err := site.Build(r.root, r.trimPaths)
	if err != nil {
		return "", nil, err
	}
	var members []member
	for _, path := range built.Paths() {
		members = append(members, member{path, 0o644, built[path]})
	}
	folder := "workbench-" + r.version + "-" + siteTarget
	var packed bytes.Buffer
	err = writeZip(&packed, folder, members)
	return folder + ".zip", packed.Bytes(), err
}

func (r release) compile(system, architecture string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "workbench-release")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	binary := filepath.Join(scratch, "workbench")
	build := exec.Command("go", "build", fmt.Sprintf("-trimpath=%t", r.trimPaths),
		"-ldflags=-s -w -X example.com/workbench/cli.releaseVersion="+r.version, "-o", binary, "./cmd/workbench")
	build.Dir = r.root
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture)
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w\n%s", err, output)
	}
	return os.ReadFile(binary)
}
