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

	// Racket's forms and procedures that stay out. A final * stands for any ending.
	missingForms = `class class* define-for-syntax define-generics
		define-match-expander define-runtime-path define-serializable-struct define-signature
		define-syntax-parameter define-syntax-parser define-syntaxes define-unit define/* begin-for-syntax
		for/* for*/* generator get-field inherit init-field instantiate interface is-a? lazy let-syntaxes
		make-object match match* match-* mixin module* new parameterize* place quasisyntax send send*
		send/* set-field! shared struct-copy super-new syntax syntax-case syntax-parse unit with-continuation-mark
		with-syntax -> ->* ->i`
	missingProcedures = `bytes* call-with-composable-continuation call-with-continuation-prompt call-with-semaphore
		channel-* current-command-line-arguments current-directory current-memory-use current-thread
		datum->syntax dict-* directory-* dynamic-require file->* fl+ fl- fl* fl/ future fx+ fx- in-* keyword-apply
		kill-thread log-error log-fatal make-bitmap make-bytes make-channel make-semaphore make-weak-* namespace-* object-name open-viewport
		path-* port->* pregexp procedure-arity* regexp* semaphore-* sequence-* string->bytes/* struct->* subprocess sync
		syntax->* system thread thread-* touch ~r`
)

func refuse(node *syntax.Node, feature string) { failWithHint(node, notHereHint, notHere, feature) }

func isAmong(patterns, name string) bool {
	for pattern := range strings.FieldsSeq(patterns) {
		if start, open := strings.CutSuffix(pattern, "*"); name == pattern || open && len(start) > 2 && strings.HasPrefix(name, start) {
			return true
		}
	}
	return false
}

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
	return ok && !v.defined && v.builtin == "" && isAmong(missingForms, id.Name.String())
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
			return slices.Contains(exportedBy(s.builtins.Definition([]string{part})), name)
		}
		if s.libraries["("+module+")"] != nil || !slices.ContainsFunc(partsOf(module), hasName) {
			continue
		}
		if module == "racket" && s.outermost().language.Name == "" {
			return "If this is Racket's " + name + ", start the file with the line #lang racket."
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
