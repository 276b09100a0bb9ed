package diagram

import (
	"io/fs"
	"strings"
	"testing"

	"example.com/workbench/examples"
	"example.com/workbench/internal/views/figure/figuretest"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func take(t *testing.T, language *repl.Language, file *source.File, at int) Moment {
	camera := &Camera{At: at}
	session := repl.NewSession(repl.Config{Observer: camera.Observe, KeepFrames: true, Sandbox: true}, language)
	moment, err := camera.Take(t.Context(), session, file.Span(), nil)
	if moment == nil {
		t.Fatal(err)
	}
	return *moment
}

func TestTheExamplesAreFitToLookAt(t *testing.T) {
	languages := []*repl.Language{
		charme.Charme(charme.Options{}), charme.Lazy(charme.Options{}), charme.Scheme(charme.Options{}),
		logo.Language(logo.Options{SkipWaits: true}),
	}
	paths, _ := fs.Glob(examples.Files(), "*/*")
	for _, path := range paths {
		text, _ := fs.ReadFile(examples.Files(), path)
		file := source.NewFile(path, string(text))
		language, _ := repl.Detect(languages, file)
		if language == nil {
			continue
		}
		for _, at := range []int{20, 300} {
			if err := figuretest.Check(Draw(take(t, language, file, at))); err != nil {
				t.Errorf("%s at step %d: %v", path, at, err)
			}
		}
	}
}

func TestTextNotesSharing(t *testing.T) {
	got := Text(take(t, charme.Scheme(charme.Options{}), source.NewFile("", `
		(define a (list 1 2))
		(define b a)
		(define c (cdr a))
		(define d (cons 0 c))
		(define e (make-vector 2 (list 3)))
		(define f (list 4))
		(set-cdr! f f)
		(define g (list 1 2))`), 0))
	want := `global
		  a = (1 2)
		  b = (1 2)  [the same object as a]
		  c = (2)  [part of a]
		  d = (0 2)  [shares with a]
		  e = #((3) (3))  [holds one object twice]
		  f = #0=(4 . #0#)  [has a cycle]
		  g = (1 2)`
	if want = strings.ReplaceAll(want, "\t", ""); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
