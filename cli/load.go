package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// A program is source text and the language that it is in.
type program struct {
	file     *source.File
	language *repl.Language
	// args is what the program sees as its command line: its name, then its arguments.
	args []string
}

// load reads the program of a command line: the text of -e, or else the first of args, where "-"
// is standard input. The remaining args are the program's.
func (s *settings) load(ctx context.Context, args []string) (*program, error) {
	switch {
	case s.hasText():
		return s.unnamed(source.NewFile("<-e>", *s.text), args)
	case len(args) == 0:
		return nil, usagef("name a file to read, or - for standard input")
	case args[0] == "-":
		file, err := s.decoder().Decode("<stdin>", s.input(ctx))
		if err != nil {
			return nil, err
		}
		return s.unnamed(file, args[1:])
	}
	program, err := s.loadFile(args[0])
	if err == nil {
		program.args = args
	}
	return program, err
}

// loadOne is load for a command that passes no arguments to the program.
func (s *settings) loadOne(ctx context.Context, args []string) (*program, error) {
	if len(args) > 1 || len(args) == 1 && s.hasText() {
		return nil, usagef("give one program only; %q is extra", args[len(args)-1])
	}
	return s.load(ctx, args)
}

// namesFile reports whether [settings.load] would read a file, rather than -e or standard input.
func (s *settings) namesFile(args []string) bool {
	return !s.hasText() && len(args) > 0 && args[0] != "-"
}

// printsValues reports whether a program's top-level values are shown without being asked for.
func (s *settings) printsValues(program *program) bool {
	return s.hasText() || program.language.PrintsValues
}

// unnamed makes a program of text that has no extension to go by.
func (s *settings) unnamed(file *source.File, args []string) (*program, error) {
	language, err := s.detect(file)
	if err == nil && language == nil {
		language, err = repl.Find(s.languages(), defaultLanguage)
	}
	return &program{file: file, language: language, args: append([]string{file.Name()}, args...)}, err
}

func (s *settings) loadFile(path string) (*program, error) {
	if err := checkIsFile(path); err != nil {
		return nil, usage(err)
	}
	file, err := s.decoder().ReadFile(path)
	if err != nil {
		return nil, err
	}
	language, err := s.detect(file)
	if err == nil && language == nil {
		err = s.unknownExtension(path)
	}
	return &program{file: file, language: language, args: []string{path}}, err
}

func (s *settings) unknownExtension(path string) error {
	cause := "it has no extension"
	if extension := filepath.Ext(path); extension != "" {
		cause = "unknown extension " + extension
	}
	return usagef("cannot tell the language of %s: %s\nGive --lang, start the file with a #lang line, or use one of %s.",
		path, cause, strings.Join(s.extensions(), " "))
}

func (s *settings) extensions() []string {
	var extensions []string
	for _, language := range s.languages() {
		extensions = append(extensions, language.Extensions...)
	}
	return extensions
}

func checkIsFile(path string) error {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return withHint(fmt.Errorf("%s: no such file", path), source.DidYouMean(path, neighbours(path)))
	case err != nil:
		return fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	case info.IsDir():
		return fmt.Errorf("%s is a folder, not a file", path)
	}
	return nil
}

// neighbours lists the paths in the same folder as path.
func neighbours(path string) []string {
	folder, _ := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(folder))
	paths := make([]string, len(entries))
	for i, entry := range entries {
		paths[i] = folder + entry.Name()
	}
	return paths
}
