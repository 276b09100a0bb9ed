package library

import (
	"embed"
	"slices"
	"strings"
	"sync"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/expand"
)

// The libraries behind scheme-report-environment and null-environment are (scheme NAME).
const (
	r5rsName       = "r5rs"
	r5rsSyntaxName = "r5rs-syntax"
)

var standards struct {
	once      sync.Once
	libraries []expand.Standard
}

// standardLibraries lists what import knows. A hint names the first library that has a name.
func standardLibraries() []expand.Standard {
	standards.once.Do(func() {
		standards.libraries = slices.Concat(reportLibraries(), partialLibraries(), []expand.Standard{
			{Name: "(workbench)"}, {Name: "(mit legacy runtime)"},
		})
	})
	return standards.libraries
}

//go:embed libraries
var libraryFiles embed.FS

// libraryDefinition gives the text of a library whose names a program sees only when it asks for them.
// Those that keep state are strict, or call by name would make a table or a parameter anew at each mention.
func libraryDefinition(name []string) core.Definition {
	stem := strings.Join(name, "-")
	text, _ := libraryFiles.ReadFile("libraries/" + stem + ".sld")
	keepsState := slices.Contains([]string{"racket-tables", "racket-trace", "rackunit", "sicp-pict", "srfi-64"}, stem)
	return core.Definition{Source: strings.ReplaceAll(string(text), "\r", ""), Lazy: !keepsState}
}

func exporting(name string, exports ...string) expand.Standard {
	return expand.Standard{Name: name, Exports: strings.Fields(strings.Join(exports, " "))}
}

// reportLibraries are those of R7RS, appendix A.
func reportLibraries() []expand.Standard {
	const (
		r5rsSyntax = `... => _ and begin case cond define define-syntax do else if lambda let let* let-syntax
			letrec letrec-syntax or quasiquote quote set! syntax-rules unquote unquote-splicing`
		// These are the procedures that (scheme base) has in common with R5RS.
		common = `* + - / < <= = > >= abs append apply assoc assq assv boolean? caar cadr
			call-with-current-continuation call-with-values car cdar cddr cdr ceiling char->integer char-ready?
			char<=? char<? char=? char>=? char>? char? close-input-port close-output-port complex? cons
			current-input-port current-output-port denominator dynamic-wind eof-object? eq? equal? eqv? even?
			exact? expt floor for-each gcd inexact? input-port? integer->char integer? lcm length list
			list->string list->vector list-ref list-tail list? make-string make-vector map max member memq memv
			min modulo negative? newline not null? number->string number? numerator odd? output-port? pair?
			peek-char positive? procedure? quotient rational? rationalize read-char real? remainder reverse round
			set-car! set-cdr! string string->list string->number string->symbol string-append string-copy
			string-fill! string-length string-ref string-set! string<=? string<? string=? string>=? string>?
			string? substring symbol->string symbol? truncate values vector vector->list vector-fill!
			vector-length vector-ref vector-set! vector? write-char zero?`
		r5rsChar = `char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase
			char-lower-case? char-numeric? char-upcase char-upper-case? char-whitespace? string-ci<=? string-ci<?
			string-ci=? string-ci>=? string-ci>?`
		r5rsFile = `call-with-input-file call-with-output-file open-input-file open-output-file
			with-input-from-file with-output-to-file`
		r5rsInexact = "acos asin atan cos exp log sin sqrt tan"
		complex     = "angle imag-part magnitude make-polar make-rectangular real-part"
	)
	return []expand.Standard{
		exporting("(scheme base)", r5rsSyntax, common, `binary-port? boolean=? bytevector bytevector-append
			bytevector-copy bytevector-copy! bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector?
			call-with-port call/cc close-port cond-expand current-error-port define-record-type define-values
			eof-object error error-object-irritants error-object-message error-object? exact exact-integer-sqrt
			exact-integer? features file-error? floor-quotient floor-remainder floor/ flush-output-port
			get-output-bytevector get-output-string guard include include-ci inexact input-port-open? let*-values
			let-values letrec* list-copy list-set! make-bytevector make-list make-parameter open-input-bytevector
			open-input-string open-output-bytevector open-output-string output-port-open? parameterize peek-u8
			port? raise raise-continuable read-bytevector read-bytevector! read-error? read-line read-string
			read-u8 square string->utf8 string->vector string-copy! string-for-each string-map symbol=?
			syntax-error textual-port? truncate-quotient truncate-remainder truncate/ u8-ready? unless
			utf8->string vector->string vector-append vector-copy vector-copy! vector-for-each vector-map when
			with-exception-handler write-bytevector write-string write-u8`),
		exporting("(scheme case-lambda)", "case-lambda"),
		exporting("(scheme char)", r5rsChar, "char-foldcase digit-value string-downcase string-foldcase string-upcase"),
		exporting("(scheme complex)", complex),
		exporting("(scheme cxr)", deepSelectors),
		exporting("(scheme eval)", "environment eval"),
		exporting("(scheme file)", r5rsFile, "delete-file file-exists? open-binary-input-file open-binary-output-file"),
		exporting("(scheme inexact)", r5rsInexact, "finite? infinite? nan?"),
		exporting("(scheme lazy)", "delay delay-force force make-promise promise?"),
		exporting("(scheme load)", "load"),
		exporting("(scheme process-context)", "command-line emergency-exit exit get-environment-variable get-environment-variables"),
		exporting("(scheme read)", "read"),
		exporting("(scheme repl)", "interaction-environment"),
		exporting("(scheme time)", "current-jiffy current-second jiffies-per-second"),
		exporting("(scheme write)", "display write write-shared write-simple"),
		exporting("(scheme "+r5rsName+")", r5rsSyntax, common, r5rsChar, r5rsFile, r5rsInexact, complex, deepSelectors,
			`delay display eval exact->inexact force inexact->exact interaction-environment load null-environment read
			scheme-report-environment write`),
		exporting("(scheme "+r5rsSyntaxName+")", r5rsSyntax, "delay"),
	}
}

const deepSelectors = `caaar caadr cadar caddr cdaar cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar
	cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr`

// partialLibraries are SRFIs. Each exports as many of its names as this library has.
func partialLibraries() []expand.Standard {
	libraries := []expand.Standard{
		exporting("(srfi 0)", "cond-expand"),
		exporting("(srfi 1)", deepSelectors, `alist-cons alist-copy alist-delete alist-delete! any append append!
			append-map append-map! append-reverse append-reverse! assoc assq assv break break! caar cadr car car+cdr
			cdar cddr cdr circular-list circular-list? concatenate concatenate! cons cons* count delete delete!
			delete-duplicates delete-duplicates! dotted-list? drop drop-right drop-right! drop-while eighth every
			fifth filter filter! filter-map find find-tail first fold fold-right for-each fourth iota last last-pair
			length length+ list list-copy list-index list-ref list-tabulate list= lset-adjoin lset-difference
			lset-intersection lset-union lset-xor lset<= lset= make-list map map! map-in-order member memq memv
			ninth not-pair? null-list? null? pair-fold pair-fold-right pair-for-each pair? partition partition!
			proper-list? reduce reduce-right remove remove! reverse reverse! second set-car! set-cdr! seventh sixth
			span span! split-at split-at! take take! take-right take-while take-while! tenth third unfold
			unfold-right unzip1 unzip2 unzip3 xcons zip`),
		exporting("(srfi 6)", "get-output-string open-input-string open-output-string"),
		exporting("(srfi 8)", "receive"),
		exporting("(srfi 9)", "define-record-type"),
		exporting("(srfi 11)", "let-values let*-values"),
		exporting("(srfi 16)", "case-lambda"),
		exporting("(srfi 23)", "error"),
		exporting("(srfi 34)", "guard raise with-exception-handler"),
		exporting("(srfi 39)", "make-parameter parameterize"),
		exporting("(srfi 69)", `alist->hash-table hash hash-by-identity hash-table->alist hash-table-copy
			hash-table-delete! hash-table-exists? hash-table-fold hash-table-keys hash-table-merge! hash-table-ref
			hash-table-ref/default hash-table-set! hash-table-size hash-table-update! hash-table-update!/default
			hash-table-values hash-table-walk hash-table? make-hash-table string-ci-hash string-hash`),
		exporting("(srfi 151)", "arithmetic-shift bit-count bitwise-and bitwise-ior bitwise-not bitwise-xor integer-length"),
	}
	for i := range libraries {
		libraries[i].Exports = slices.DeleteFunc(libraries[i].Exports, func(name string) bool {
			_, isProcedure := theIndex().entries[name]
			return !isProcedure && !expand.IsKeyword(name)
		})
	}
	return libraries
}
