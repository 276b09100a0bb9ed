package editing

import (
	"slices"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// maxOutward bounds the names that are tried on the way out from the cursor.
const maxOutward = 20

// Help explains the name at the cursor. If there is none with help, it takes the nearest one whose
// operands the cursor may be among. A procedure that the draft defines hides one that is known.
func (d Draft) Help(known repl.Documenter) (name, text string, found bool) {
	forms := Forms(d.Language, d.Text)
	for _, token := range d.namesOutward() {
		name = d.textOf(token)
		if known != nil {
			text, found = known.Help(name)
		}
		form, defined := Find(forms, name)
		if defined && (form.IsProcedure || !found) && (form.Name == name || form.Name == strings.ToLower(name)) {
			text, found = form.summary(d.Language), true
		}
		if found {
			return name, text, true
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
