package editing

import (
	"slices"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxOutward bounds the names that are tried on the way out from the cursor.
const maxOutward = 20

// A Glossary explains the names that a text defines, and those that an interpreter knows.
type Glossary struct {
	language *repl.Language
	forms    []Form
	known    repl.Documenter // or nil
}

// NewGlossary reads the definitions in text. known may be nil.
func NewGlossary(language *repl.Language, text string, known repl.Documenter) Glossary {
	return Glossary{language, Forms(language, text), known}
}

// Help explains a name. A procedure that the text defines hides one that the interpreter knows.
func (g Glossary) Help(name string) (text string, found bool) {
	if g.known != nil {
		text, found = g.known.Help(name)
	}
	form, defined := Find(g.forms, name)
	if defined && (form.IsProcedure || !found) && (form.Name == name || form.Name == strings.ToLower(name)) {
		return form.summary(g.language), true
	}
	return text, found
}

// Help explains the name at the cursor. If there is none with help, it takes the nearest one whose
// operands the cursor may be among.
func (d Draft) Help(glossary Glossary) (name, text string, found bool) {
	for _, token := range d.namesOutward() {
		if text, found := glossary.Help(d.textOf(token)); found {
			return d.textOf(token), text, true
		}
	}
	return "", "", false
}

// namesOutward gives the name at the cursor, and then the head of each call that is open there.
// Where calls have no brackets, any earlier name on the line may be a head.
func (d Draft) namesOutward() (names []source.Token) {
	tokens, lineStart := d.code(), lineAt(d.Text, d.End).start
	bracketed := d.Language.Layout.BlockBrackets == ""
	if after := slices.IndexFunc(tokens, func(token source.Token) bool {
		return token.Start > d.End || token.Start == d.End && !isName(token)
	}); after >= 0 {
		tokens = tokens[:after]
	}
	depth := 0
	for i, token := range slices.Backward(tokens) {
		isHead := i > 0 && tokens[i-1].Class == source.Open
		switch {
		case token.Class == source.Close:
			depth++
		case token.Class == source.Open:
			depth = max(depth-1, 0)
		case depth > 0 || !isName(token):
		case token.End >= d.End, bracketed && isHead, !bracketed && token.Start >= lineStart,
			i+1 < len(tokens) && tokens[i+1].Class == source.Open && tokens[i+1].Start == token.End:
			names = append(names, token)
		}
	}
	return names[:min(len(names), maxOutward)]
}

// summary gives the first line of the code, and under it the comments that stand above it.
func (f Form) summary(language *repl.Language) string {
	d := Draft{Language: language, Text: f.Text}
	title := lineAt(f.Text, d.code()[0].Start)
	summary := source.Clip(f.Text[title.first:title.end], 80)
	above := f.Text[:title.start]
	if gap := strings.LastIndex(above, "\n\n"); gap >= 0 {
		above = above[gap+2:]
	}
	for comment := range strings.Lines(above) {
		summary += "\n" + strings.TrimSpace(strings.TrimLeft(comment, language.Layout.Comment+" \t"))
	}
	return summary
}
