package charme_test

import (
	"strings"
	"testing"

	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func labelsOf(tree source.Tree) string {
	parts := []string{tree.Label}
	for _, child := range tree.Children {
		parts = append(parts, labelsOf(child))
	}
	if len(parts) == 1 {
		return tree.Label
	}
	return "[" + strings.Join(parts, " ") + "]"
}

func TestExpansionsTellVariablesApart(t *testing.T) {
	const macros = `
		(define-syntax either (syntax-rules () ((_ a b) (let ((t a)) (if t t b)))))
		(define-syntax after (syntax-rules () ((_ a b) (let ((t a)) b))))
		(define-syntax wrap (syntax-rules () ((_ a) (list a))))
		(define-syntax keep (syntax-rules () ((_ a) (define t a))))`
	for program, want := range map[string]string{
		`(let ((t 5)) (either #f t))`:  "[let (t) 5 [let (t₁) #f [if t₁ t₁ t]]]",
		`(either t 1)`:                 "[let (t₁) t [if t₁ t₁ 1]]",
		`(lambda (t) (after 1 t))`:     "[lambda (t) [let (t₁) 1 t]]",
		`(lambda (list) (wrap list))`:  "[lambda (list₁) [call list list₁]]",
		`(keep t)`:                     "[define t₁ t]",
		`(either 1 2)`:                 "[let (t) 1 [if t t 2]]",
		`(lambda (x) (let ((x x)) x))`: "[lambda (x) [let (x) x x]]",
	} {
		session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
		trees, err := session.Outline(t.Context(), source.NewFile("", macros+program).Span(), true)
		if err != nil {
			t.Fatal(err)
		}
		if got := labelsOf(trees[len(trees)-1]); got != want {
			t.Errorf("%s: got %s, want %s", program, got, want)
		}
	}
}
