// Package reader turns Logo's text into lists, and lists into the tokens of instructions.
//
// Logo is read in two stages. The first knows only lines, words and brackets: [ReadForm] gives a
// line as a list, in which 2+3 is one word, because the same list might be a sentence to print.
// The second, [Syntax.Tokenize], happens when a list is run, and cuts its words at operators and
// parentheses. Neither stage can tell which inputs belong to which call: that takes the arity of
// each procedure, and is the evaluator's job.
//
// The lexer in lexer.go collects one line, with its continuations, and matches its brackets
// (brackets.go). The participle grammar in grammar.go gives it its nesting.
package reader

import (
	"errors"
	"io"
	"strings"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// The causes of syntax errors that have a number in Logo.
var (
	ErrUnexpectedBracket = errors.New("unexpected ']'")
	ErrUnexpectedBrace   = errors.New("unexpected '}'")
	ErrEndInside         = errors.New("END inside multi-line instruction")
)

// A Line is one instruction line, with the lines that continue it.
type Line struct {
	Members *value.Pair
	// Span covers the text as it was typed, without the last line end.
	Span source.Span
}

// A Form is what is read and run as a unit: a line, or a whole procedure definition.
type Form struct {
	// Line is the line itself, or the title of the definition.
	Line
	// Body holds the lines of a definition between its title and its end.
	Body []Line
	// Typed holds the text of each line of a definition, with those two. It is nil for a plain line.
	Typed []string
}

// IsDefinition reports whether the form starts with to or .macro.
func (f Form) IsDefinition() bool { return f.Typed != nil }

// Text is the form as it was typed.
func (f Form) Text() string {
	if f.IsDefinition() {
		return strings.Join(f.Typed, "\n")
	}
	return f.Span.Text()
}

// ReadForm reads the next form. It returns io.EOF if the text at hand holds none.
func ReadForm(input *source.Scanner) (Form, error) { return ReadTypedForm(input, nil) }

// ReadTypedForm is [ReadForm] for a person who is typing. Unless checkTitle is nil, it may refuse a
// definition whose body has yet to be typed.
func ReadTypedForm(input *source.Scanner, checkTitle func(*value.Pair) error) (Form, error) {
	for input.Buffered() != "" {
		line, err := readLine(input, instructions)
		if err != nil {
			return Form{}, err
		}
		if isTitle(line.Members) {
			if checkTitle != nil && input.AtPrompt() && input.Buffered() == "" {
				if err := checkTitle(line.Members); err != nil {
					return Form{}, err
				}
			}
			return readDefinition(input, line)
		}
		if line.Members != nil {
			return Form{Line: line}, nil
		}
	}
	return Form{}, io.EOF
}

func isTitle(line *value.Pair) bool { return startsWith(line, "to") || startsWith(line, ".macro") }

func isEnd(line *value.Pair) bool { return startsWith(line, "end") && line.Rest == nil }

func isKeyword(word string) bool {
	return strings.EqualFold(word, "to") || strings.EqualFold(word, ".macro") || strings.EqualFold(word, "end")
}

func startsWith(line *value.Pair, word string) bool {
	return line != nil && strings.EqualFold(line.First.Text(), word)
}

// readDefinition reads as far as "end" even after a fault, or else the rest of a body typed at
// the prompt would be run as instructions.
func readDefinition(input *source.Scanner, title Line) (Form, error) {
	form := Form{Line: title, Typed: []string{title.Span.Text()}}
	if body, ok := cutOneLineBody(title.Members); ok {
		form.Body = []Line{{Members: body, Span: title.Span}}
		return form, nil
	}
	var fault error
	for input.Peek() != source.EOF {
		line, err := readLine(input, instructions)
		if fault == nil {
			fault = err
		}
		form.Typed = append(form.Typed, line.Span.Text())
		if isEnd(line.Members) || errors.Is(err, ErrEndInside) {
			return form, fault
		}
		form.Body = append(form.Body, line)
		if cutEnd(line.Members) {
			return form, fault
		}
	}
	if fault != nil {
		return form, fault
	}
	return form, &source.Error{
		Span: title.Members.Span(), Message: "this definition has no end",
		Hint: "The last line of a procedure is the word end, alone.", Cause: source.ErrIncomplete,
	}
}

// cutEnd takes the end off a last line such as "repeat 4 [fd :n rt 90] end", which other Logos
// allow. It must follow a list, a number or a variable: after a name it may be that name's input.
func cutEnd(line *value.Pair) bool {
	for link := line; link != nil; link = link.Rest {
		if !isEnd(link.Rest) {
			continue
		}
		if _, isNumber := link.First.Number(); isNumber || link.First.IsList() || strings.HasPrefix(link.First.Text(), ":") {
			link.Rest = nil
			return true
		}
	}
	return false
}

// cutOneLineBody takes the body off a title such as "to square :n repeat 4 [fd :n rt 90] end",
// which other Logos allow. Its inputs are the words with colons that follow the name. A line with
// only plain names after those is a title, whose last input is called end.
func cutOneLineBody(title *value.Pair) (body *value.Pair, ok bool) {
	lastOfTitle := title.Rest
	if lastOfTitle == nil {
		return nil, false
	}
	for strings.HasPrefix(lastOfTitle.Rest.Head().Text(), ":") {
		lastOfTitle = lastOfTitle.Rest
	}
	hasCode := false
	for link := lastOfTitle.Rest; link != nil; link = link.Rest {
		hasCode = hasCode || !isName(link.First)
		if hasCode && isEnd(link.Rest) {
			body, lastOfTitle.Rest, link.Rest = lastOfTitle.Rest, nil, nil
			return body, true
		}
	}
	return nil, false
}

func isName(v value.Value) bool {
	token, length := Syntax{}.firstToken(v.Text(), true)
	return v.IsWord() && token.Kind == Name && length == len(v.Text())
}

// OnlyCommentsLeft reports whether a file has no more forms.
func OnlyCommentsLeft(input *source.Scanner) bool {
	for line := range strings.Lines(input.Buffered()) {
		if line = strings.TrimLeftFunc(line, value.IsBlank); line != "" && line[0] != ';' {
			return false
		}
	}
	return true
}

// ReadData reads a line as readlist does: a semicolon is a letter, and the end of the input
// closes any brackets.
func ReadData(input *source.Scanner) (*value.Pair, error) {
	line, err := readLine(input, data)
	return line.Members, err
}

// A Scan gives a scanner that keeps within the limits of the run.
type Scan func(source.Span) *source.Scanner

// ParseData reads a word's text as parse does.
func ParseData(text string, scan Scan) (*value.Pair, error) { return parseText(text, scan, data) }

// ParseCode reads a word's text in order to run it, leaving out comments.
func ParseCode(text string, scan Scan) (*value.Pair, error) { return parseText(text, scan, builtCode) }

func parseText(text string, scan Scan, as mode) (*value.Pair, error) {
	if text != "" && !strings.ContainsFunc(text, isMarkup) {
		return &value.Pair{First: value.Datum(text)}, nil
	}
	var members value.Builder
	input := scan(source.NewFile("", text).Span())
	for input.Buffered() != "" {
		line, err := readLine(input, as)
		if err != nil {
			return nil, err
		}
		members.AddAll(line.Members)
	}
	return members.Links(), input.Err()
}

func readLine(input *source.Scanner, as mode) (Line, error) {
	lex := lineLexer{input: input, mode: as}
	span, err := lex.run()
	if err != nil {
		return Line{}, err
	}
	members, err := lex.parse()
	return Line{Members: members, Span: span}, err
}

// Continuation gives Berkeley Logo's prompt for the line after some unfinished text.
func Continuation(pending string) string {
	input := source.NewScanner(source.NewFile("", pending).Span())
	for input.Buffered() != "" {
		lex := lineLexer{input: input, mode: instructions}
		if lex.run(); lex.wanted != 0 {
			return string(lex.wanted) + " "
		}
	}
	return "> "
}
