package cli

import (
	"io/fs"
	"strings"
	"testing"
	"time"

	"example.com/workbench/examples"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// TestExamples runs each example in the sandbox, as the web page does.
func TestExamples(t *testing.T) {
	languages := builtIn(dialect{skipWaits: true})
	paths, _ := fs.Glob(examples.Files(), "*/*")
	if len(paths) == 0 {
		t.Fatal("no examples are embedded")
	}
	for _, path := range paths {
		text, _ := fs.ReadFile(examples.Files(), path)
		file := source.NewFile(path, string(text))
		language, err := repl.Detect(languages, file)
		if language == nil {
			t.Errorf("%s is in no language: %v", path, err)
			continue
		}
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			if language.Tokens(file.Text())[0].Class != source.Comment {
				t.Error("its first line is not a comment that says what it is")
			}
			checkExample(t, language, file)
		})
	}
}

func checkExample(t *testing.T, language *repl.Language, file *source.File) {
	var stdout, stderr strings.Builder
	config := repl.Config{
		Stdout: &stdout, Stderr: &stderr, Sandbox: true, Seed: new(uint64(1)),
		Limits: observe.Limits{Timeout: 5 * time.Minute},
	}
	session := repl.NewSession(config, language)
	defer session.Close()
	if err := session.Run(t.Context(), file.Span(), valuePrinter(session, language.PrintsValues)); !succeeded(err) {
		t.Fatal(source.Report(err))
	}
	if stdout.Len() == 0 && session.Host().Turtle.Empty() {
		t.Error("it neither prints nor draws")
	}
	if stderr.Len() > 0 {
		t.Errorf("it causes a notice: %s", &stderr)
	}
}
