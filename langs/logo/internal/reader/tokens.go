package reader

import (
	"strings"

	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

// A TokenKind says what part a [Token] plays in an instruction.
type TokenKind uint8

// The kinds of token.
const (
	Literal  TokenKind = iota // a number, a list or an array
	Quoted                    // "word
	Variable                  // :name
	Name                      // the name of a procedure
	Slot                      // ?2, which is short for (? 2)
	Infix                     // an operator; a minus may still turn out to have nothing before it
	Negation                  // a minus with a space before it and none after
	Open                      // (
	Close                     // )
)

// A Token is a piece of a list that is being run.
type Token struct {
	Kind TokenKind
	// Text is the name, operator or word, without its quotation mark or colon. For a number it is
	// the spelling, unless that is how the number prints.
	Text string
	// Value is that of a Literal or Quoted token, or the number of a Slot.
	Value value.Value
	Span  source.Span
}

// A Syntax is what a dialect adds to the spelling of instructions. The zero value adds nothing.
type Syntax struct {
	// Operators holds more infix operators, and Quotes more marks that start a word. Each is one
	// ASCII character.
	Operators, Quotes string
}

// Tokenize cuts the words of a list at parentheses and operators. Lists inside it stay whole.
func (s Syntax) Tokenize(list *value.Pair) []Token {
	tokens := make([]Token, 0, list.Len())
	for link := list; link != nil; link = link.Rest {
		if n, ok := link.First.Number(); ok {
			tokens = append(tokens, Token{Kind: Literal, Value: n, Span: link.Span()})
			if n != link.First {
				tokens[len(tokens)-1].Text = link.First.Text()
			}
		} else if link.First.IsWord() {
			tokens = s.splitWord(tokens, link.First.Text(), link.Span())
		} else {
			tokens = append(tokens, Token{Kind: Literal, Value: link.First, Span: link.Span()})
		}
	}
	return tokens
}

// MostTokens bounds the number of tokens that one member of a list is cut into.
func (s Syntax) MostTokens(member value.Value) int {
	count := 1
	if _, isNumber := member.SmallInt(); isNumber {
		return count
	}
	for _, r := range member.Text() {
		if s.isDelimiter(r) {
			count += 2
		}
	}
	return count
}

func (s Syntax) splitWord(tokens []Token, word string, span source.Span) []Token {
	// Bars and backslashes make the text differ from the source; the pieces then share one span.
	verbatim := span.Text() == word
	for at := 0; ; {
		token, length := s.firstToken(word[at:], at == 0)
		if token.Span = span; verbatim {
			token.Span.Start, token.Span.End = span.Start+int32(at), span.Start+int32(at+length)
		}
		tokens = append(tokens, token)
		if at += length; at == len(word) {
			return tokens
		}
	}
}

func (s Syntax) firstToken(text string, startsWord bool) (token Token, length int) {
	if quoted, ok := s.cutQuote(text); ok {
		word := quoted
		if end := strings.IndexAny(quoted, "()"); end >= 0 {
			word = quoted[:end]
		}
		return Token{Kind: Quoted, Text: word, Value: value.Datum(value.Unescape(word))}, len(text) - len(quoted) + len(word)
	}
	if rest, ok := value.CutMinus(text); ok {
		return s.minusToken(text, rest, startsWord)
	}
	if length := s.operatorLength(text); length > 0 {
		kind := Infix
		switch text[0] {
		case '(':
			kind = Open
		case ')':
			kind = Close
		}
		return Token{Kind: kind, Text: text[:length]}, length
	}
	length = s.operandLength(text)
	return operandToken(text[:length]), length
}

// cutQuote accepts the curly quotes that a word processor puts in.
func (s Syntax) cutQuote(text string) (rest string, found bool) {
	if text != "" && strings.IndexByte(s.Quotes, text[0]) >= 0 {
		return text[1:], true
	}
	for _, quote := range [...]string{`"`, "“", "”", "„"} {
		if rest, found = strings.CutPrefix(text, quote); found {
			break
		}
	}
	return rest, found
}

func (s Syntax) minusToken(text, rest string, startsWord bool) (token Token, length int) {
	sign := len(text) - len(rest)
	if startsWord && text == TightMinus {
		return Token{Kind: Infix, Text: TightMinus}, len(text)
	}
	if !startsWord || rest == "" {
		return Token{Kind: Infix, Text: "-"}, sign
	}
	length = sign + s.operandLength(rest)
	if n, ok := value.Word(text[:length]).Number(); ok {
		return Token{Kind: Literal, Text: text[:length], Value: n}, length
	}
	return Token{Kind: Negation, Text: "-"}, sign
}

// TightMinus subtracts, and binds more tightly than any other operator. It is how runparse spells
// a [Negation]: -:x becomes 0 -- :x.
const TightMinus = "--"

func (s Syntax) operatorLength(text string) int {
	switch {
	case strings.HasPrefix(text, "<="), strings.HasPrefix(text, ">="), strings.HasPrefix(text, "<>"):
		return 2
	case text != "" && s.isDelimiter(rune(text[0])):
		return 1
	}
	return 0
}

func (s Syntax) isDelimiter(r rune) bool {
	switch r {
	case '(', ')', '+', '-', '*', '/', '=', '<', '>', '−', '–':
		return true
	}
	return s.Operators != "" && strings.ContainsRune(s.Operators, r)
}

// operandLength measures a name or a number. The sign of an exponent does not end a number.
func (s Syntax) operandLength(text string) int {
	number := value.NumberLength(text)
	if end := strings.IndexFunc(text[number:], s.isDelimiter); end >= 0 {
		return number + end
	}
	return len(text)
}

func operandToken(text string) Token {
	if name, ok := strings.CutPrefix(text, ":"); ok {
		return Token{Kind: Variable, Text: name}
	}
	if digits, ok := strings.CutPrefix(text, "?"); ok {
		if n, ok := value.Word(digits).Int(); ok {
			return Token{Kind: Slot, Text: text, Value: value.Int(n)}
		}
	}
	if value.NumberLength(text) == len(text) {
		if n, ok := value.Word(text).Number(); ok {
			return Token{Kind: Literal, Text: text, Value: n}
		}
	}
	return Token{Kind: Name, Text: text}
}

// Words spells tokens as the members of a list, as runparse outputs them.
func Words(tokens []Token) *value.Pair {
	var list value.Builder
	for _, token := range tokens {
		switch token.Kind {
		case Literal:
			if link := list.Add(token.Value); token.Text != "" {
				link.First = value.Datum(token.Text)
			}
		case Quoted:
			list.Add(value.Word(`"` + token.Text))
		case Variable:
			list.Add(value.Word(":" + token.Text))
		case Slot:
			list.AddAll(value.Link([]value.Value{value.Word("("), value.Word("?"), token.Value, value.Word(")")}))
		case Negation:
			list.Add(value.Int(0))
			list.Add(value.Word(TightMinus))
		default:
			list.Add(value.Word(token.Text))
		}
	}
	return list.Links()
}
