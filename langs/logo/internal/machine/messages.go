package machine

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// Unused is the error for a value that nothing takes.
func Unused(v Value) *Error {
	fault := Errorf(UnusedValue, "You don't say what to do with %v", v)
	fault.report.Message = fmt.Sprintf("You do not say what to do with %v.", v)
	return fault
}

// DidNotOutput is the error for a command used as an input.
func DidNotOutput(producer, consumer string) *Error {
	return Errorf(NoOutput, "%s didn't output to %s", value.Unprotect(producer), value.Unprotect(consumer))
}

func notEnoughInputs(name string) *Error {
	return Errorf(NotEnoughInputs, "not enough inputs to %s", value.Unprotect(name))
}

func tooManyInputs(name string) *Error {
	return Errorf(TooManyInputs, "too many inputs to %s", value.Unprotect(name))
}

// checkCount gives nil if a procedure may be called with so many inputs.
func checkCount(name string, arity Arity, count int) *Error {
	switch {
	case arity.Accepts(count):
		return nil
	case count < arity.Min:
		return notEnoughInputs(name)
	}
	return tooManyInputs(name)
}

func tooNested(span source.Span) *Error {
	return Errorf(StackOverflow, "%s", source.TooDeep(span).Message).at(span)
}

// Hints cost a search of every name, so they are left out of errors that will be caught.

func (m *Machine) noValue(name string) *Error {
	fault := Errorf(NoValue, "%v has no value", value.Word(name))
	if m.isCatching(errorTag) {
		return fault
	}
	if operator := strings.IndexAny(name, "^%"); operator > 0 {
		return fault.Advise(m.habits.Elsewhere(name[operator:], Any))
	}
	var known []string
	for _, symbol := range m.symbols {
		if m.Value(symbol).Exists() {
			known = append(known, symbol.Name)
		}
	}
	return fault.Advise(source.DidYouMean(fold(name), known))
}

// UnknownProcedure is the error for a name that must be a procedure's, and is not.
func (m *Machine) UnknownProcedure(name string) *Error {
	fault := m.unknownProcedure(name)
	fault.Code = UnknownForGood
	return fault
}

func (m *Machine) unknownProcedure(name string) *Error {
	// Berkeley Logo's text does have two spaces.
	fault := Errorf(Unknown, "I don't know how  to %v", value.Word(name))
	fault.report.Message = fmt.Sprintf("I do not know how to %v.", value.Word(name))
	if m.isCatching(errorTag) {
		return fault
	}
	return fault.Advise(m.adviseOnName(fold(name)))
}

func (m *Machine) adviseOnName(name string) string {
	if advice := m.habits.Elsewhere(name, Any); advice != "" {
		return advice
	}
	if at := strings.IndexAny(name, `0123456789:"`); at > 0 {
		if symbol := m.Find(name[:at]); symbol != nil && symbol.Arity().Default > 0 {
			return "Did you mean " + name[:at] + " " + name[at:] + "?"
		}
	}
	switch first, _ := utf8.DecodeRuneInString(name); {
	case name == "end":
		return "The word end finishes a definition, and must be alone on its line."
	case strings.ContainsRune("'‘’", first):
		return fmt.Sprintf(`%c is a single or curly quote. A word starts with a straight double one, as in "hello.`, first)
	case strings.ContainsRune("—‒‐‑", first):
		return fmt.Sprintf("%c is a typographic dash. Type - for minus.", first)
	}
	var known []string
	for _, symbol := range m.symbols {
		if symbol.IsCallable() {
			known = append(known, symbol.Name)
		}
	}
	return source.DidYouMean(name, known)
}
