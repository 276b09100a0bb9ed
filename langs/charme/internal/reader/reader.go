// Package reader turns text into data, for programs and for the procedure read alike.
//
// It works in three stages. lexer.go cuts the text into tokens, with literals.go for those that
// carry a value. collect.go gathers the tokens of exactly one datum, and knows which brackets are
// open. grammar.go gives them their structure. Datum labels are tied last, in labels.go.
//
// [Tokens] uses the lexer alone, to colour text that may be unfinished.
package reader

import (
	"strings"
	"unicode"

	"example.com/workbench/langs/charme/internal/syntax"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// A Reader reads data one at a time, and never looks past the end of one. The directives
// #!fold-case and #!no-fold-case change it, so keep one for each file or port.
//
// Its errors are io.EOF when no datum is left, and otherwise a *source.Error, which wraps
// source.ErrIncomplete if the text ends inside a datum.
type Reader struct {
	FoldCase bool
	// Racket, unless it is nil, asks for that system's rules: braces are brackets, a quote mark or a
	// comma ends a name, and equal string literals are one object.
	Racket *Literals
	// skims says that only the kind of each token is wanted, so a number need not be exact.
	skims bool
}

// Literals holds the strings that have been read. The zero value is ready.
type Literals struct {
	strings map[string]value.Value
}

func (r *Reader) literal(text string) value.Value {
	if r.Racket == nil {
		return value.NewString(text)
	}
	if r.Racket.strings == nil {
		r.Racket.strings = map[string]value.Value{}
	}
	if _, seen := r.Racket.strings[text]; !seen {
		r.Racket.strings[text] = value.NewString(text)
	}
	return r.Racket.strings[text]
}

// Read gives the next datum, and waits for as many lines as that takes.
func (r *Reader) Read(input *source.Scanner) (value.Value, error) {
	node, err := (&collector{tokenizer: tokenizer{r, input}, waits: true}).datum()
	if err != nil {
		return value.Value{}, err
	}
	// Each node becomes at most an item of a slice and then a pair.
	const largeDatum, bytesPerNode = 1 << 12, 72
	if node.Size() > largeDatum && !input.Allows(int64(node.Size())*bytesPerNode) {
		return value.Value{}, input.Err()
	}
	return node.Value(), nil
}

// Form gives the next datum with its places. It asks for another line only inside a datum or a
// comment.
func (r *Reader) Form(input *source.Scanner) (*syntax.Node, error) {
	return (&collector{tokenizer: tokenizer{r, input}}).datum()
}

// NeedsBars reports whether a symbol must be written as |name| to be read back.
func NeedsBars(name string) bool {
	switch {
	case name == optionalMarker || name == restMarker || name == "#%require" || name == "#%provide":
		return false
	case strings.HasPrefix(name, "#:") && isRacketName(name):
		return strings.ContainsFunc(name, isUnusual) || name != strings.ToLower(name)
	case name == "" || name == "." || name[0] == '#' || strings.ContainsFunc(name, isUnusual):
		return true
	}
	_, err := number.Parse(name, 10)
	return err != number.ErrSyntax || startsLikeSpecialNumber(name)
}

func isUnusual(r rune) bool {
	return isDelimiter(r) || !unicode.IsPrint(r) || plainHyphen(r) != r || strings.ContainsRune("'`,\\‘’", r)
}

// startsLikeSpecialNumber reports whether other readers might take a name for an infinity or a NaN.
func startsLikeSpecialNumber(name string) bool {
	const length = len("+inf.0")
	if len(name) < length || name[0] != '+' && name[0] != '-' {
		return false
	}
	return strings.EqualFold(name[1:length], "inf.0") || strings.EqualFold(name[1:length], "nan.0")
}
