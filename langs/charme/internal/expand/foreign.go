package expand

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/syntax"
)

// This is not a Racket. An error says so where a program uses more of it than is here.

const (
	notHere     = "%s is Racket's, and this Scheme does not have it"
	notHereHint = "It has the part of Racket that solutions to SICP use most."

	// The better known of Racket's forms and procedures that stay out.
	missingForms = `-> ->* ->i begin-for-syntax class class* contract-out define-for-syntax define-generics
		define-match-expander define-runtime-path define-signature define-syntax-parameter
		define-syntax-parser define-syntaxes define-unit define/contract define/match define/override
		define/private define/public for*/and for*/first for*/hash for*/last for*/or for*/product for*/set
		for*/stream for*/vector for/foldr for/hasheq for/lists for/set for/stream generator get-field
		inherit init-field instantiate interface lazy letrec-values match match* match-define match-lambda
		match-lambda* match-let match-let* mixin module* new parameterize* quasisyntax send send*
		set!-values set-field! shared struct-copy super-new syntax syntax-case syntax-parse unit
		with-continuation-mark with-syntax`
	missingProcedures = `bytes bytes-length bytes-ref call-with-composable-continuation call-with-continuation-prompt
		call-with-semaphore channel-get channel-put current-command-line-arguments current-directory
		current-memory-use current-thread datum->syntax dict-ref dict-set dict-set! dynamic-require
		file->lines file->list file->string fl* fl+ fl- fl/ future group-by in-cycle in-dict in-lines
		in-permutations in-port in-producer in-value is-a? keyword-apply kill-thread log-error make-bitmap
		make-channel make-object make-semaphore namespace-require object-name open-viewport port->lines
		port->string pregexp procedure-arity raise-arguments-error raise-syntax-error raise-type-error
		real->decimal-string regexp regexp-match regexp-match? regexp-replace regexp-replace* regexp-split
		semaphore-post semaphore-wait sequence-filter sequence-for-each sequence-ref string-replace
		struct->vector subprocess sync syntax->datum system thread thread-receive thread-send thread-wait
		touch ~r`
)

func refuse(node *syntax.Node, feature string) { failWithHint(node, notHereHint, notHere, feature) }

func isAmong(names, name string) bool { return slices.Contains(strings.Fields(names), name) }

func isRackets(name string) bool {
	return isAmong(missingForms, name) || isAmong(missingProcedures, name)
}

func (s *scope) speaksRacket() bool { return s.outermost().language.library == "racket" }

// isMissingForm reports whether the head of a list means nothing here, but is a form of Racket's.
func (s *scope) isMissingForm(head *syntax.Node) bool {
	id, ok := head.Identifier()
	if !ok || !s.speaksRacket() {
		return false
	}
	v, ok := s.resolve(id).(*variable)
	return ok && !v.defined && !v.awaited && v.builtin == "" && isAmong(missingForms, id.Name.String())
}

// Foreign implements core.Foreigner.
func (s *scope) Foreign(name string) error {
	if !s.speaksRacket() || !isRackets(name) {
		return nil
	}
	return &core.Condition{Message: fmt.Sprintf(notHere, name), Advise: func() string { return notHereHint }}
}

// moduleWith says how to get a name from one of the built-in libraries that stand in for Racket's.
func (s *scope) moduleWith(name string) string {
	for _, module := range []string{"racket", "sicp", "sicp-pict", "rackunit"} {
		hasName := func(part string) bool {
			return slices.Contains(exportedBy(s.builtins.Definition([]string{part}).Source), name)
		}
		if s.libraries["("+module+")"] != nil || !slices.ContainsFunc(partsOf(module), hasName) {
			continue
		}
		if module == "racket" && s.outermost().language.Name == "" {
			return "If this is Racket's " + name + ", start the file with the line #lang racket, or enter (#%require racket)."
		}
		return "The module " + module + " has a " + name + ". To bring it in: (#%require " + module + ")"
	}
	return ""
}

// exportedBy lists the names in the export declaration of a built-in library, without running it.
func exportedBy(definition string) []string {
	var names []string
	for _, declaration := range readBuiltin(definition).Items {
		if len(declaration.Items) > 0 && symbolName(declaration.Items[0]) == "export" {
			for _, spec := range declaration.Items[1:] {
				if len(spec.Items) == 3 {
					spec = spec.Items[2]
				}
				names = append(names, symbolName(spec))
			}
		}
	}
	return names
}
