// Package site builds the page as a static web site, with its tab compiled to WebAssembly.
//
// The site is the files of ../page with those of this folder laid over them: transport.js, which
// starts a Web Worker where the server's opens a WebSocket, and that worker. They go in a folder that
// is named after their contents, so no cache can mix two versions. Above it are index.html, and
// offline.js, a service worker, which governs only the folder that it is in.
package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"example.com/workbench/internal/system/atomicfile"
)

const (
	home    = "index.html"
	offline = "offline.js"
	// module is stored compressed, since a plain file server would not compress it.
	module = "workbench.wasm.gz"

	// policy is in the page, since a plain file server sends none.
	policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; ` +
		`style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'">`
)

// A Site holds files by their paths, which have forward slashes.
type Site map[string][]byte

// Build makes the site from the clone at root. trimPaths keeps the builder's folders out of it, at
// the cost of compiling the standard library afresh.
func Build(root string, trimPaths bool) (Site, error) {
	files, err := gather(root)
	if err != nil {
		return nil, err
	}
	if files[module], err = compile(root, trimPaths); err != nil {
		return nil, err
	}
	return files.arrange(), nil
}

// gather reads the page's files, the site's own, and Go's support for WebAssembly.
func gather(root string) (Site, error) {
	goRoot, err := runGo(root, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	paths := []string{filepath.Join(strings.TrimSpace(goRoot), "lib", "wasm", "wasm_exec.js")}
	for _, folder := range []string{"page", "site"} {
		folder = filepath.Join(root, "internal", "web", folder)
		entries, err := os.ReadDir(folder)
		if err != nil {
			return nil, fmt.Errorf("%w; build the site from the top of a clone", err)
		}
		for _, entry := range entries {
			if slices.Contains([]string{".html", ".js", ".css", ".svg"}, filepath.Ext(entry.Name())) {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	files := Site{}
	for _, path := range paths {
		if files[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func compile(root string, trimPaths bool) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "workbench-site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "workbench.wasm")
	arguments := []string{"build", fmt.Sprintf("-trimpath=%t", trimPaths), "-ldflags=-s -w", "-o", path}
	for _, packages := range coldPackages() {
		arguments = append(arguments, "-gcflags="+packages+"=-l")
	}
	if _, err := runGo(root, append(arguments, "./tools/site/worker")...); err != nil {
		return nil, err
	}
	code, err := os.ReadFile(path)
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid, and a Buffer does not fail
	packer.Write(code)
	packer.Close()
	return packed.Bytes(), err
}

// coldPackages lists those in which a running program spends little time. Compiling them without
// inlining takes a twentieth off the download.
func coldPackages() []string {
	patterns := []string{"github.com/...", "golang.org/...", "encoding/...", "regexp/...", "image/png", "compress/...", "crypto/..."}
	for _, own := range []string{
		"internal/...", "repl", "turtle/svg", "turtle/png", "turtle/internal/plot",
		"langs/charme/internal/expand", "langs/charme/internal/reduce", "langs/charme/internal/describe",
	} {
		patterns = append(patterns, "example.com/workbench/"+own)
	}
	return patterns
}

func runGo(root string, arguments ...string) (string, error) {
	var complaints strings.Builder
	command := exec.Command("go", arguments...)
	command.Dir, command.Env, command.Stderr = root, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", arguments[0], err, &complaints)
	}
	return string(output), nil
}

// arrange puts files in their places, and tells the two at the top where the others are.
func (s Site) arrange() Site {
	sum := sha256.New()
	for _, name := range s.Paths() {
		sum.Write(s[name])
	}
	folder := fmt.Sprintf("workbench-%.6x", sum.Sum(nil))
	arranged := Site{}
	for name, contents := range s {
		if name != home && name != offline {
			arranged[folder+"/"+name] = contents
		}
	}
	list, _ := json.Marshal(arranged.Paths()) // strings do not fail
	arranged[offline] = bytes.Replace(s[offline], []byte(`["{files}"]`), list, 1)
	arranged[home] = []byte(strings.NewReplacer("{files}", folder, "<title>", policy+"\n  <title>").Replace(string(s[home])))
	return arranged
}

// Paths lists the files in order.
func (s Site) Paths() []string { return slices.Sorted(maps.Keys(s)) }

// Size is the number of bytes in all the files.
func (s Site) Size() (total int) {
	for _, contents := range s {
		total += len(contents)
	}
	return total
}

// Write puts the site in a folder, which may be serving an earlier one meanwhile: the files at the
// top come last, and nothing is deleted.
func (s Site) Write(folder string) error {
	for _, name := range slices.Backward(s.Paths()) {
		path := filepath.Join(folder, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := atomicfile.WriteBytes(path, s[name]); err != nil {
			return err
		}
	}
	return nil
}
