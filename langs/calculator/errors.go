package calculator

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/source"
)

// A fault is a mistake in a Calculator program. The loop reports it and goes on.
type fault struct{ placed source.Error }

func (f *fault) Error() string { return f.placed.Error() }
func (f *fault) Unwrap() error { return &f.placed }

// A faultClass opens the message of a fault. The classes are Python's.
type faultClass string

const (
	syntaxError       faultClass = "SyntaxError"
	valueError        faultClass = "ValueError"
	typeError         faultClass = "TypeError"
	zeroDivisionError faultClass = "ZeroDivisionError"
	overflowError     faultClass = "OverflowError"
)

func newFault(class faultClass, span source.Span, format string, args ...any) *fault {
	return &fault{source.Error{Span: span, Message: string(class) + ": " + fmt.Sprintf(format, args...)}}
}

func (f *fault) withHint(hint string) *fault {
	f.placed.Hint = hint
	return f
}

// clip shortens a piece of a program, or a value, for use in a message.
func clip(text string) string { return source.Clip(text, 60) }

// Faults that the reader finds.

// prefixSyntaxError explains why the prefix grammar stopped at tokens[at].
func prefixSyntaxError(tokens []token, at int) *fault {
	if at == len(tokens) {
		return unfinished(tokens, "file")
	}
	t := tokens[at]
	switch {
	case t.isTooLarge():
		return newFault(overflowError, t.span, "%v", t.err)
	case t.kind == badNumberToken:
		return newFault(valueError, t.span, "invalid numeral: %s", t.shown())
	}
	unexpected := newFault(syntaxError, t.span, "unexpected token: %s", t.shown())
	if t.kind == commaToken {
		return unexpected.withHint("Commas belong to the other notation: write (+ 1 2) or add(1, 2).")
	}
	return unexpected.withHint(hintFor(t))
}

// callSyntaxError explains why the call grammar stopped at tokens[at]. The
// token before that one tells what was expected.
func callSyntaxError(tokens []token, at int) *fault {
	var before token
	if at > 0 {
		before = tokens[at-1]
	}
	switch {
	case before.kind == operatorToken:
		return newFault(syntaxError, before.span, "expected ( after %s", before.text)
	case at == len(tokens):
		return unfinished(tokens, "line")
	}
	t := tokens[at]
	switch {
	case at > 0 && (before.kind == numberToken || before.kind == closeToken):
		return newFault(syntaxError, t.span, "expected ,").withHint(hintFor(t))
	case t.isTooLarge():
		return newFault(overflowError, t.span, "%v", t.err)
	}
	return newFault(syntaxError, t.span, "unexpected %s", t.shown()).withHint(hintFor(t))
}

// unfinished points at the innermost parenthesis that was never closed.
func unfinished(tokens []token, what string) *fault {
	var open []source.Span
	for _, t := range tokens {
		switch t.kind {
		case openToken:
			open = append(open, t.span)
		case closeToken:
			open = open[:len(open)-1]
		}
	}
	f := newFault(syntaxError, open[len(open)-1], "unexpected end of %s", what)
	f.placed.Cause = source.ErrIncomplete
	return f.withHint("This ( is never closed.")
}

// extraTokens lists what is left on the line after a complete call.
func extraTokens(first token, input *source.Scanner) *fault {
	var extra strings.Builder
	for t := first; !t.endsLine(); t = scan(input) {
		extra.WriteString(t.shown() + " ")
	}
	return newFault(syntaxError, first.span, "Extra token(s): %s", clip(extra.String()))
}

// shown is the text of a token for a message.
func (t token) shown() string {
	if t.kind == strayToken && !strconv.IsPrint([]rune(t.text)[0]) {
		return fmt.Sprintf("%U", []rune(t.text)[0])
	}
	return clip(t.text)
}

// hintFor guesses what was meant by a token that is out of place.
func hintFor(t token) string {
	switch {
	case strings.ContainsAny(t.text, curlyQuotes):
		return "That is a curly quote. Calculator has no use for quotes of any kind."
	case strings.ContainsAny(t.text, "[]{}"):
		return "Only round parentheses group expressions."
	case t.text == "quit" || t.text == "exit" || t.text == "bye":
		return "To leave, type :quit or Ctrl-D."
	case t.kind == wordToken:
		return source.DidYouMean(t.text, operatorNames[:])
	}
	return ""
}

// Faults that the evaluator finds.

func notEvaluable(e expression) *fault {
	f := newFault(typeError, e.span(), "%s is not a number or call expression", clip(e.span().Text()))
	if s, ok := e.(*symbol); ok && isOperator(s.name) {
		return f.withHint("An operator comes before its operands, as in (+ 1 2) or add(1, 2).")
	}
	return f
}

func notASymbol(e expression) *fault {
	return newFault(typeError, e.span(), "%s is not a symbol", clip(e.span().Text())).
		withHint("An operator must come first in parentheses, as in (+ 1 2).")
}

// unknownOperator is met only in prefix notation, which has signs but no names.
func unknownOperator(s *symbol) *fault {
	f := newFault(typeError, s.span(), "%s is an unknown operator", clip(s.name))
	if i := slices.Index(operatorNames[:], strings.ToLower(s.name)); i >= 0 {
		return f.withHint(fmt.Sprintf("Did you mean (%s …) or %s(…)?", operatorSigns[i], operatorNames[i]))
	}
	return f.withHint("The operators are + - * and /.")
}

// operatorFailed gives the error from an operator its class and its place.
func operatorFailed(c *combination, name string, err error) error {
	if _, ok := errors.AsType[arityError](err); ok {
		return newFault(typeError, c.span(), "%s %v", name, err)
	}
	switch {
	case errors.Is(err, number.ErrDivisionByZero):
		return newFault(zeroDivisionError, c.span(), "%v", err)
	case errors.Is(err, number.ErrTooLarge), errors.Is(err, errFloatOverflow):
		return newFault(overflowError, c.span(), "%v", err)
	}
	return stopped(c, err)
}

// stopped says where the run was when the meter ended it.
func stopped(e expression, reason error) error {
	return &source.Error{Span: e.span(), Message: reason.Error(), Cause: reason}
}
