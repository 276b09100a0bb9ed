package terminal

import (
	"strings"
	"testing"

	"example.com/workbench/internal/editing"
	"example.com/workbench/langs/charme"
)

func TestBracketMarks(t *testing.T) {
	scheme := charme.Scheme(charme.Options{})
	for _, c := range []struct{ text, want string }{
		{"(a (b)‸)", "   ^ ^ "},
		{"‸(a (b))", "^     ^"},
		{`(a ")"‸`, "      "},
		{"(a))‸", "   !"},
		{"(a\nb)‸", "^   ^"},
		{"(a \"\n)\")‸", "^      ^"},
	} {
		got := ""
		for _, s := range stylesOf(editing.Draft{Language: scheme, Text: strings.Replace(c.text, "‸", "", 1)}, strings.Index(c.text, "‸")) {
			switch s {
			case matchStyle:
				got += "^"
			case errorStyle:
				got += "!"
			default:
				got += " "
			}
		}
		if got != c.want {
			t.Errorf("%q: marks %q, want %q", c.text, got, c.want)
		}
	}
}
