package web

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// openFile reads the bytes of a file as the commands would, whatever its encoding and line ends.
func openFile(config *Config, name string, contents []byte) *openedFile {
	opened := &openedFile{Name: name}
	decoder := source.Decoder{Encoding: config.Encoding, Warn: func(notice string) { opened.Notice = config.reword(notice) }}
	file, err := decoder.Decode(name, bytes.NewReader(contents))
	if err != nil {
		return &openedFile{Name: name, Problem: err.Error()}
	}
	opened.Text = file.Text()
	// A #lang line that names no language is reported when the program runs.
	if language, _ := repl.Detect(config.Languages, file); language != nil {
		opened.Language = language.Name
	}
	return opened
}

// openServedFile reads [Config.File] as it is now.
func openServedFile(config *Config) *openedFile {
	name := filepath.Base(config.File)
	contents, err := os.ReadFile(config.File)
	if err != nil {
		return &openedFile{Name: name, Problem: err.Error()}
	}
	opened := openFile(config, name, contents)
	opened.Language, opened.Version = config.First.Name, versionOf(config.File, contents)
	return opened
}

// saveServedFile writes over [Config.File], unless that has changed since the page's version of it.
func saveServedFile(config *Config, version, text string) *savedFile {
	old, err := os.ReadFile(config.File)
	if err != nil {
		return &savedFile{Problem: err.Error()}
	}
	if versionOf(config.File, old) != version {
		return &savedFile{Problem: filepath.Base(config.File) + " has changed since it was opened here"}
	}
	if !utf8.Valid(old) || bytes.ContainsRune(old, 0) {
		return &savedFile{Problem: filepath.Base(config.File) + " is not in UTF-8, which is all that the page writes"}
	}
	if bytes.Contains(old, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if err := atomicfile.WriteBytes(config.File, []byte(text)); err != nil {
		return &savedFile{Problem: err.Error()}
	}
	return &savedFile{Version: versionOf(config.File, []byte(text))}
}

func versionOf(path string, contents []byte) string {
	return fmt.Sprintf("%.12x", sha256.Sum256(append([]byte(path+"\x00"), contents...)))
}
