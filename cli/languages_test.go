package cli

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// TestSideBySide is for the race detector. Every session shares its Language and its source file
// with others, and changes built-ins and global state that the others must not see.
func TestSideBySide(t *testing.T) {
	const lisp = `(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
		(define total (length (map count (list 10 200 300))))
		(define old-abs abs) (set! abs (lambda (x) (+ 1 (old-abs x))))
		(forward 10) (random 5) (string->symbol "made-while-running")
		(display (+ total (abs -35) (call/cc (lambda (k) (k 3)))))`
	programs := map[string]string{
		"calc":   `(* 6 (+ 3 4))`,
		"charme": lisp, "lazycharme": lisp, "scheme": lisp,
		"logo": "to count.down :n\nif :n = 0 [output 0]\noutput 1 + count.down :n - 1\nend\n" +
			"if namep \"seen [print \"leaked]\nmake \"seen random 5\nrepeat 4 [fd 10 rt 90]\n" +
			"type apply \"sum map \"count.down [40 2]\n",
	}
	var running sync.WaitGroup
	for _, language := range builtIn(dialect{}) {
		file := source.NewFile("program", programs[language.Name])
		for _, strategy := range everyStrategyWord(language) {
			for range 2 {
				running.Go(func() {
					if got, err := runAlone(t, language, strategy, file); err != nil || got != "42" {
						t.Errorf("%s with %s: printed %q, error %v", language.Name, strategy, got, err)
					}
				})
			}
		}
	}
	running.Wait()
}

func everyStrategyWord(language *repl.Language) (words []string) {
	for _, axis := range language.Axes {
		words = append(words, axis.Words...)
	}
	return words
}

func runAlone(t *testing.T, language *repl.Language, strategy string, file *source.File) (string, error) {
	var output strings.Builder
	session := repl.NewSession(repl.Config{Stdout: &output}, language)
	defer session.Close()
	if err := session.SetStrategy(t.Context(), strategy); err != nil {
		return "", err
	}
	err := session.Run(t.Context(), file.Span(), valuePrinter(session, language.Name == "calc"))
	return strings.TrimSpace(output.String()), err
}

func TestLanguagesAreComplete(t *testing.T) {
	var names []string
	for _, language := range builtIn(dialect{}) {
		names = append(names, language.Name)
		_, documented := repl.Ability[repl.Documenter](repl.NewSession(repl.Config{}, language))
		if language.Summary == "" || len(language.Extensions) == 0 || language.Tokens == nil || !documented {
			t.Errorf("%s lacks something that the terminal uses", language.Name)
		}
	}
	if got := fmt.Sprint(names); got != "[calc charme lazycharme scheme logo]" {
		t.Errorf("the menu is %s", got)
	}
}
