package web

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"example.com/workbench/observe"
)

// advise asks about a text with the caret at its end.
func (c *client) advise(action, language, text string, console bool) *advice {
	c.t.Helper()
	end := len(utf16.Encode([]rune(text)))
	c.send(request{Type: "edit", Language: language, Text: text, editingRequest: editingRequest{7, action, end, end, console}})
	for {
		if m := c.next(); m.Advice != nil && m.Advice.ID == 7 {
			return m.Advice
		}
	}
}

func TestAdviceCountsAsJavaScriptDoes(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	if got := fmt.Sprint(c.advise("settle", "logo", "to é😀\n  end\n", false).Edits); got != "[{7 9 }]" {
		t.Errorf("the edits are %s", got)
	}
}

func TestAdviceKnowsTheConsoleAndComesDuringARun(t *testing.T) {
	c := connect(t, startServer(t, observe.Limits{}))
	c.send(request{Type: "run", Language: "scheme", Text: "; Says hello.\n(define (greet-twice whom) 1)"})
	c.until(idle)
	c.send(request{Type: "enter", Text: endlessLoop})
	if got := c.advise("complete", "logo", "(greet-t", true); got.Shared != "greet-twice" || got.Word != "greet-t" {
		t.Errorf("the console got %+v", got)
	}
	if got := c.advise("help", "logo", "(greet-twice 1", true).Help; !strings.HasSuffix(got, "whom) 1)\nSays hello.") {
		t.Errorf("the help is %q", got)
	}
	if got := c.advise("complete", "scheme", "greet-t", false).Choices; got != nil {
		t.Errorf("the editor got %v", got)
	}
}
