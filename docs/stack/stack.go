// Package stack is a small language in the manner of Forth, and the worked example of
// docs/adding-a-language.md. It uses only workbench's public packages, and is not one itself: copy
// it rather than import it.
//
//	: factorial  dup 1 - if dup 1 - factorial * ;
//	5 factorial
package stack

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"example.com/workbench/env"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// Language gives the language, ready for cli.Main or [repl.NewSession].
func Language() *repl.Language {
	info := repl.Info{
		Name: "stack", Summary: "words that work on a stack of numbers",
		Extensions: []string{".stack"}, Prompt: "stack> ", PrintsValues: true,
		Axes:     []repl.Axis{{Name: "binding", Words: []string{"late", "early"}}},
		Compared: []string{"late", "early"},
	}
	return repl.Define[[]word, numbers, *source.Error](info, func(host *repl.Host) repl.Interpreter[[]word, numbers] {
		return &machine{host: host, words: new(dictionary)}
	})
}

// A word is a number or a name, which knows where it was written.
type word = source.Span

// numbers is the stack, top last. It is also the value of every form.
type numbers []float64

func (n numbers) String() string { return strings.Trim(fmt.Sprint([]float64(n)), "[]") }

type machine struct {
	host  *repl.Host
	words *dictionary
	stack numbers
	calls []call
}

type dictionary = env.Frame[string, definition]

// A definition is a body, and the dictionary in which its words are looked up.
type definition struct {
	body  []word
	words *dictionary
}

// A call is a definition that is being run, and the words that wait for it to end.
type call struct {
	site    word
	waiting []word
	words   *dictionary
}

// Parse reads a line, or a definition as far as its ";". To ask for another line it just reads on.
func (m *machine) Parse(in *source.Scanner) ([]word, error) {
	var form []word
	for in.Buffered() != "" || form != nil {
		defining := m.IsDefinition(form)
		switch next := readWord(in, defining); {
		case defining && (next.Text() == "" || next.Text() == ";" && len(form) == 1):
			return nil, source.Errorf(form[0], "a definition needs a name, a body and a ;")
		case defining && next.Text() == ";", form != nil && next.Text() == "":
			return form, nil
		case next.Text() != "":
			form = append(form, next)
		}
	}
	return nil, io.EOF
}

// readWord gives an empty word at the end of the line, unless the form is unfinished.
func readWord(in *source.Scanner, unfinished bool) word {
	for unicode.IsSpace(in.Peek()) {
		if in.Next() == '\n' && !unfinished {
			return in.Here()
		}
	}
	start := in.Here()
	for in.Peek() != source.EOF && !unicode.IsSpace(in.Peek()) {
		in.Next()
	}
	return in.Since(start)
}

// IsDefinition makes the machine a [repl.Definer].
func (m *machine) IsDefinition(form []word) bool { return len(form) > 0 && form[0].Text() == ":" }

// Eval keeps calls in a slice rather than on Go's stack, whose overflow would be fatal.
func (m *machine) Eval(code []word) (numbers, error) {
	if m.IsDefinition(code) {
		m.define(code[1].Text(), code[2:])
		return nil, nil
	}
	var err error
	for m.calls = nil; err == nil && len(code)+len(m.calls) > 0; {
		if len(code) > 0 {
			code, err = m.step(code[0], code[1:])
			continue
		}
		done := m.calls[len(m.calls)-1]
		m.report(observe.Return, done.site)
		code, m.calls = done.waiting, m.calls[:len(m.calls)-1]
	}
	return m.stack, err
}

// define starts a new frame under early binding, which hides the word from older definitions.
func (m *machine) define(name string, body []word) {
	if m.host.Strategy.Has("early") {
		m.words = m.words.Extend(nil, nil)
	}
	m.words.Define(name, definition{body, m.words})
}

// step runs one word, and gives the words to run next.
func (m *machine) step(w word, rest []word) ([]word, error) {
	if err := m.host.Meter.Step(); err != nil {
		return nil, &source.Error{Span: w, Message: err.Error(), Cause: err}
	}
	m.report(observe.Evaluate, w)
	words := m.words
	if len(m.calls) > 0 {
		words = m.calls[len(m.calls)-1].words
	}
	if found, defined := words.Lookup(w.Text()); defined {
		if m.calls = append(m.calls, call{w, rest, found.words}); len(m.calls) > m.host.Meter.MaxDepth() {
			return nil, m.host.Meter.TooDeep()
		}
		m.report(observe.Call, w)
		return found.body, nil
	}
	if number, err := strconv.ParseFloat(w.Text(), 64); err == nil {
		m.stack = append(m.stack, number)
		return rest, nil
	}
	return m.primitive(w, rest)
}

func (m *machine) primitive(w word, rest []word) ([]word, error) {
	operands := map[string]int{"if": 1, "dup": 1, "drop": 1, "swap": 2, "+": 2, "-": 2, "*": 2}
	takes, known := operands[w.Text()]
	if !known {
		return nil, source.Errorf(w, "unknown word %s", w.Text())
	}
	if takes > len(m.stack) {
		return nil, source.Errorf(w, "%s needs %d on the stack", w.Text(), takes)
	}
	below, x := m.stack[:len(m.stack)-takes], m.stack[len(m.stack)-takes:]
	switch m.stack = below; w.Text() {
	case "if": // runs the rest of the definition only for a number above zero
		if x[0] <= 0 {
			rest = nil
		}
	case "dup":
		m.stack = append(below, x[0], x[0])
	case "swap":
		m.stack = append(below, x[1], x[0])
	case "+":
		m.stack = append(below, x[0]+x[1])
	case "-":
		m.stack = append(below, x[0]-x[1])
	case "*":
		m.stack = append(below, x[0]*x[1])
	}
	return rest, nil
}

// report tells the observer, if there is one, what has happened. That is all that trace needs.
func (m *machine) report(kind observe.Kind, w word) {
	if m.host.Observer != nil {
		top := m.stack[max(len(m.stack)-3, 0):]
		m.host.Observer(&observe.Event{
			Kind: kind, Span: w, Depth: len(m.calls), Name: w.Text(), Args: []fmt.Stringer{top}, Value: top,
		})
	}
}

// Print shows the whole stack.
func (m *machine) Print(stack numbers) (string, error) { return stack.String(), nil }
