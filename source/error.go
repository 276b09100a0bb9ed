package source

import (
	"errors"
	"fmt"
	"strings"
)

// ErrIncomplete is the cause of a syntax error that more text could have mended.
var ErrIncomplete = errors.New("incomplete input")

var errInputTooLarge = &Error{Message: "the input is larger than the limit of 16 MiB"}

// An Error is a message about a place in a program. A language's own error type wraps one.
type Error struct {
	Span    Span
	Message string
	// Hint is an optional line of advice, such as the one from [DidYouMean].
	Hint string
	// Backtrace lists calls in progress, innermost first. Omitted counts those left out of it.
	Backtrace []Call
	Omitted   int
	Cause     error
}

// A Call is one line of a backtrace: a procedure, and where it was called from.
type Call struct {
	Name string
	Site Span
}

// Errorf makes an Error with a formatted message.
func Errorf(span Span, format string, args ...any) *Error {
	return &Error{Span: span, Message: fmt.Sprintf(format, args...)}
}

// TooDeep is the error for text nested beyond [MaxNesting].
func TooDeep(span Span) *Error {
	return Errorf(span, "nesting is deeper than the limit of %s levels", maxNestingText)
}

// Error gives "file:line:column: message".
func (e *Error) Error() string {
	if !e.Span.Known() {
		return e.Message
	}
	return e.Span.String() + ": " + e.Message
}

// Unwrap gives the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Clip puts text on one line of at most limit characters, ending in "…" if some were dropped.
func Clip(text string, limit int) string {
	var clipped []rune
	for word := range strings.FieldsSeq(text) {
		if len(clipped) > 0 {
			clipped = append(clipped, ' ')
		}
		for _, r := range word {
			if clipped = append(clipped, r); len(clipped) > limit {
				return string(clipped[:max(limit-1, 0)]) + "…"
			}
		}
	}
	return string(clipped)
}
