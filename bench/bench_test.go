package bench_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func languages() []*repl.Language {
	return []*repl.Language{
		charme.Scheme(charme.Options{}), charme.Lazy(charme.Options{}), logo.Language(logo.Options{}),
	}
}

// run runs a program in a fresh session, in the language that its name calls for.
func run(tb testing.TB, config repl.Config, program *source.File, strategy string) *repl.Session {
	tb.Helper()
	language, err := repl.Detect(languages(), program)
	if err != nil {
		tb.Fatal(err)
	}
	session := repl.NewSession(config, language)
	if err := session.SetStrategy(tb.Context(), strategy); err != nil {
		tb.Fatal(err)
	}
	var show func(string)
	if language.PrintsValues {
		show = session.Show
	}
	if err := session.Run(tb.Context(), program.Span(), show); err != nil {
		tb.Fatal(err)
	}
	return session
}

func programs(tb testing.TB, patterns ...string) (files []*source.File) {
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			file, err := source.ReadFile(path)
			if err != nil {
				tb.Fatal(err)
			}
			files = append(files, file)
		}
	}
	return files
}

func benchmark(b *testing.B, strategy string, files []*source.File) {
	process.TuneCollector(observe.DefaultMaxMemory)
	for _, file := range files {
		b.Run(file.Name(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				run(b, repl.Config{}, file, strategy)
			}
		})
	}
}

// BenchmarkPrograms is also the way to profile an evaluator: add -cpuprofile.
func BenchmarkPrograms(b *testing.B) { benchmark(b, "", programs(b, "*.scm", "*.lazy", "*.logo")) }

func BenchmarkDirect(b *testing.B) { benchmark(b, "direct", programs(b, "*.scm")) }

// BenchmarkStartUp is the interpreters' share of start-up: a fresh session and one small form.
func BenchmarkStartUp(b *testing.B) {
	benchmark(b, "", []*source.File{
		source.NewFile("start.scm", "(display (map + '(1 2)))"),
		source.NewFile("start.lazy", "(car (list 1 2))"),
		source.NewFile("start.logo", "print map [? + 1] [1 2]"),
	})
}

// BenchmarkDepth makes ten million calls to sum a list, at each depth of recursion. Making the list
// is not timed.
func BenchmarkDepth(b *testing.B) {
	process.TuneCollector(observe.DefaultMaxMemory)
	for _, depth := range []int{100, 8000, 50_000, 1_000_000} {
		b.Run(strconv.Itoa(depth), func(b *testing.B) {
			session := run(b, repl.Config{}, source.NewFile("list.scm", fmt.Sprintf(`
				(define (total items) (if (null? items) 0 (+ (car items) (total (cdr items)))))
				(define depth %d)
				(define items (iota depth))`, depth)), "")
			calls := source.NewFile("calls.scm", `(do ((calls 0 (+ calls depth))) ((= calls 10000000)) (total items))`)
			for b.Loop() {
				if err := session.Run(b.Context(), calls.Span(), nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkGrowth runs programs whose cost should be linear at two sizes, the second ten times the first.
func BenchmarkGrowth(b *testing.B) {
	var files []*source.File
	for _, program := range []struct{ name, text string }{
		{"recursion.scm", `(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f SIZE)`},
		{"lists.scm", `(length (append (map - (iota SIZE)) (reverse (filter odd? (iota SIZE)))))`},
		{"string-append.scm", `(apply string-append (make-list SIZE "text"))`},
		{"string-ports.scm", `(with-output-to-string (lambda () (do ((i 0 (+ i 1))) ((= i SIZE)) (write i))))`},
		{"continuations.scm", `(define (f n) (if (= n 0) 0 (+ (call/cc (lambda (k) (k 1))) (f (- n 1))))) (f SIZE)`},
		{"late-keys.scm", `(define t (make-equal-hash-table))
			(do ((i 0 (+ i 1))) ((= i (/ SIZE 1000))) (hash-table-set! t (append (make-list 1599 0) (list i)) i))`},
		{"lookup.logo", "make \"one 1\nto f :n\nif :n = 0 [output 0]\noutput :one + f :n - :one\nend\nignore f SIZE"},
		{"reading.scm", ""},
	} {
		for _, size := range []int{100_000, 1_000_000} {
			text := strings.ReplaceAll(program.text, "SIZE", strconv.Itoa(size))
			if text == "" {
				text = strings.Repeat("'(a (b 1) \"c\")\n", size/10)
			}
			files = append(files, source.NewFile(fmt.Sprintf("%d-%s", size, program.name), text))
		}
	}
	benchmark(b, "", files)
}
