package code_test

import (
	"strings"
	"testing"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
)

func TestLinesFollowTheStructure(t *testing.T) {
	scheme := charme.Scheme(charme.Options{})
	for _, c := range []struct {
		language *repl.Language
		width    int
		want     string
	}{
		{scheme, 44, `
(if (>= balance amount)
    (begin (set! balance (- balance amount))
           balance)
    "Insufficient   funds")`},
		{scheme, 34, `
(let loop ((i 0) (all '()))
  (cond ((= i 10) all)
        (else (loop (+ i 1) i))))`},
		{scheme, 20, `
'(1 2 3 4 5 6 7 8 9
  10 11 12)`},
		{scheme, 20, `
(display "(((")
(newline)`},
		{calculator.Language(), 20, `
add(mul(100, 200),
    sub(300, 400))`},
	} {
		want := strings.Split(c.want, "\n")[1:]
		var flat []string
		for _, line := range want {
			flat = append(flat, strings.TrimSpace(line))
		}
		if got := strings.Join(code.Lines(c.language, strings.Join(flat, " "), c.width), "\n"); got != c.want[1:] {
			t.Errorf("got\n%s\nwant%s", got, c.want)
		}
	}
}

func TestDeepNestsStayInsideTheWidth(t *testing.T) {
	const depth, width = 30, 60
	text := strings.Repeat("(+ 1 ", depth) + "0" + strings.Repeat(")", depth)
	lines := code.Lines(charme.Scheme(charme.Options{}), text, width)
	for _, line := range lines {
		if figure.Columns(strings.TrimRight(line, ")")) > width {
			t.Errorf("too wide: %s", line)
		}
	}
	if got := strings.Join(strings.Fields(strings.Join(lines, " ")), " "); got != text {
		t.Errorf("the text became %s", got)
	}
}
