package charme_test

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// runFolder runs main.scm, and gives its output followed by its error.
func runFolder(t *testing.T, files map[string]string) string {
	t.Helper()
	folder, contents := t.TempDir(), fstest.MapFS{}
	for name, text := range files {
		contents[name] = &fstest.MapFile{Data: []byte(text)}
	}
	if err := os.CopyFS(folder, contents); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	main := source.NewFile(filepath.Join(folder, "main.scm"), files["main.scm"])
	if err := repl.NewSession(repl.Config{Stdout: &out}, charme.Scheme(charme.Options{})).Run(t.Context(), main.Span(), nil); err != nil {
		out.WriteString(strings.ReplaceAll(filepath.ToSlash(err.Error()), filepath.ToSlash(folder)+"/", ""))
	}
	return out.String()
}

func TestProgramsInSeveralFiles(t *testing.T) {
	for _, c := range []struct {
		name, want string
		files      map[string]string
	}{
		{"load is relative to the file that asks", "3", map[string]string{
			"main.scm":      `(load "lib/outer") (display (twice inner))`,
			"lib/outer.scm": "#lang sicp\n(load \"inner.scm\") (define-macro (twice x) `(+ ,x ,x -1))",
			"lib/inner.scm": "\ufeff(define inner\r\n 2)",
		}},
		{"a required file runs once, and gives what it provides", "ran (8 9 own)", map[string]string{
			"main.scm":  "#lang sicp\n(#%require \"lib/a.rkt\" \"lib/b.rkt\") (display (list (double 4) (square 3) (via)))",
			"lib/a.rkt": "#lang sicp\n(#%provide double) (define (square x) 0) (define (double x) (* 2 x)) (display \"ran \")",
			"lib/b.rkt": "#lang racket\n(require \"a.rkt\") (provide (all-defined-out)) (define-syntax-rule (via) 'own)",
		}},
		{"a required file prints its values, and shares what it assigns", "'loading\n'(1 2)\n", map[string]string{
			"main.scm": "#lang racket\n(require (file \"a.rkt\") \"b.rkt\" racket/list) (bump!) (list a:total (range))",
			"a.rkt": "#lang racket\n(provide (prefix-out a: total) bump! range) (define total 0) (define (range) 2)" +
				"(define (bump!) (set! total 1)) 'loading (module+ main 'unseen)",
			"b.rkt": "#lang racket\n(provide (all-defined-out))",
		}},
		{"a file that requires itself", `a.rkt:1:12: The library "a.rkt" imports itself`, map[string]string{
			"main.scm": `(#%require "a.rkt")`, "a.rkt": `(#%require "a.rkt")`,
		}},
		{"a loaded file may import without hiding anything", "2", map[string]string{
			"main.scm": `(load "a.scm") (display (1+ x))`, "a.scm": "(import (scheme base)) (define x 1)",
		}},
		{"an error in a loaded file has its place", "1a.scm:2:1: Unmatched open paren", map[string]string{
			"main.scm": `(load "a.scm")`, "a.scm": "(display 1)\n(display",
		}},
		{"a missing file is a file error", "#t", map[string]string{
			"main.scm": `(display (guard (e (#t (file-error? e))) (load "absent")))`,
		}},
		{"include works in a body", "(1 2)", map[string]string{
			"main.scm":  `(define (f) (include "sub/a.scm") (list a b)) (display (f))`,
			"sub/a.scm": `(define a 1) (include-ci "b.scm")`, "sub/b.scm": "(DEFINE B 2)",
		}},
		{"a file that includes itself", "a.scm:1:1: expansion too deep", map[string]string{
			"main.scm": `(include "a.scm")`, "a.scm": `(include "a.scm")`,
		}},
		{"libraries are found from the program's folder", "12", map[string]string{
			"main.scm":         "(import (scheme write) (shapes area)) (display (area 3 4))",
			"shapes/area.sld":  `(define-library (shapes area) (include-library-declarations "parts.scm") (include "area.scm"))`,
			"shapes/parts.scm": "(export area) (import (scheme base) (tools 2))",
			"shapes/area.scm":  "(define (area w h) (times w h))",
			"tools/2.sld":      "(define-library (tools 2) (import (scheme base)) (export (rename * times)))",
		}},
	} {
		if got := runFolder(t, c.files); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestOnlyValuesThatNobodyAsksForAreOutput(t *testing.T) {
	for lastOnly, want := range map[bool][2]string{false: {"", "1 2 "}, true: {"1\n", "2 "}} {
		var out, shown strings.Builder
		session := repl.NewSession(repl.Config{Stdout: &out, LastValueOnly: lastOnly}, charme.Scheme(charme.Options{}))
		err := session.Run(t.Context(), source.NewFile("", "#lang sicp\n1\n2").Span(), func(text string) { shown.WriteString(text + " ") })
		if got := [2]string{out.String(), shown.String()}; err != nil || got != want {
			t.Errorf("with LastValueOnly %v: got %q and %v, want %q", lastOnly, got, err, want)
		}
	}
}

func BenchmarkStartingALanguage(b *testing.B) {
	for _, name := range []string{"r7rs", "sicp", "racket"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				session := repl.NewSession(repl.Config{Stdout: io.Discard}, charme.Scheme(charme.Options{}))
				if err := session.Run(b.Context(), source.NewFile("", "#lang "+name+"\n(+ 1 2)").Span(), nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
