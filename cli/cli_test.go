package cli

import (
	"fmt"
	"strings"
	"testing"

	"example.com/workbench/repl"
)

func TestExtraLanguagesMayNotClash(t *testing.T) {
	own := &repl.Language{Info: repl.Info{Name: "own", Aliases: []string{"mine"}, Extensions: []string{".own"}}}
	for want, info := range map[string]repl.Info{
		"<nil>":        {Name: "other", Extensions: []string{".other"}},
		"needs a name": {},
		`called "Logo", which already means logo`:    {Name: "Logo"},
		`called "r7rs", which already means scheme`:  {Name: "other", Aliases: []string{"r7rs"}},
		`called "mine", which already means own`:     {Name: "mine"},
		"extension .scm, which already means scheme": {Name: "other", Extensions: []string{".scm"}},
	} {
		if err := checkExtra([]*repl.Language{own, {Info: info}}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
