package primitive

import (
	"strings"
	"unicode/utf8"

	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) characters() []entry {
	return []entry{
		{"char", "code", one(char), "Gives the character with a Unicode number."},
		{"ascii", "character", one(ascii), "Gives the Unicode number of a character."},
		{"rawascii", "character", one(rawascii), "Is ascii, except that punctuation typed between bars has a control code of its own."},
		{"vbarredp vbarred?", "character", one(vbarredp), "Tells whether a character is punctuation or a space that was typed between bars."},
		{"backslashedp backslashed?", "character", one(vbarredp), "Is an older name for vbarredp."},
		{"lowercase", "word", one(mapText(strings.ToLower)), "Gives a word in small letters."},
		{"uppercase", "word", one(mapText(strings.ToUpper)), "Gives a word in capital letters."},
		{"parse", "word", one(w.parse), "Reads a word as readlist would read a line, and gives the list."},
		{"runparse", "code", one(w.runparse), "Gives a list or word as run sees it, with operators and parentheses as separate members."},
	}
}

func char(code Value) (Value, error) {
	n, ok := code.Int()
	return value.Word(string(rune(n))), rejectUnless(ok && int64(rune(n)) == n && utf8.ValidRune(rune(n)), code)
}

// characterInput gives the character in a word of one, and its stand-in if it is protected.
func characterInput(v Value) (plain, stored rune, err error) {
	plain, _ = utf8.DecodeRuneInString(v.Plain())
	stored, _ = utf8.DecodeRuneInString(v.Text())
	return plain, stored, rejectUnless(isCharacter(v), v)
}

func ascii(character Value) (Value, error) {
	plain, _, err := characterInput(character)
	return value.Int(int64(plain)), err
}

func rawascii(character Value) (Value, error) {
	// The position of each barred character is the code that Berkeley Logo stores it as.
	const byCode = "... \t\n(....?..+~)[]-*/=<>\"\\:;|{}"
	plain, stored, err := characterInput(character)
	if value.IsBarred(stored) {
		return value.Int(int64(strings.IndexRune(byCode, plain))), err
	}
	return value.Int(int64(plain)), err
}

func vbarredp(character Value) (Value, error) {
	_, stored, err := characterInput(character)
	return value.Bool(value.IsBarred(stored)), err
}

func mapText(change func(string) string) func(Value) (Value, error) {
	return func(word Value) (Value, error) {
		return value.Word(change(word.Text())), rejectUnless(word.IsWord(), word)
	}
}

func (w *Workspace) parse(word Value) (Value, error) {
	if !word.IsWord() {
		return nothing, value.Reject(word)
	}
	list, err := reader.ParseData(word.Text(), w.host.Scan)
	return value.List(list), err
}

func (w *Workspace) runparse(code Value) (Value, error) {
	var list *value.Pair
	var err error
	if code.IsWord() {
		list, err = reader.ParseCode(code.Text(), w.host.Scan)
	} else {
		list, err = w.listInput(code)
	}
	if err == nil {
		err = w.ReserveTokens(list)
	}
	if err != nil {
		return nothing, err
	}
	return value.List(reader.Words(w.dialect.Syntax.Tokenize(list))), nil
}

func runparsed(list *value.Pair) *value.Pair {
	if list.IsRing() {
		return list
	}
	return reader.Words(reader.Syntax{}.Tokenize(list))
}
