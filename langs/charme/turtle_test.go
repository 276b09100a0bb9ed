package charme_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func TestTurtleMarks(t *testing.T) {
	const program = `
(define (side) (fd 10))
(fd 99) (clear)
(color "red" "blue") (pensize 3)
(begin_fill) (side) (rt 90) (circle 5 90) (end_fill)
(penup) (side) (dot 8 "lime") (label 'hi) (pixel 1 1 "gold")`
	const want = `(end_fill) #0000ff 0
(fd 10) #ff0000 3
(circle 5 90) #ff0000 3
(dot 8 "lime") #00ff00 8
(label 'hi) #ff0000 3
(pixel 1 1 "gold") #ffd700 0
`
	for _, evaluator := range []string{"analyze", "direct"} {
		session := repl.NewSession(repl.Config{}, charme.Scheme(charme.Options{}))
		defer session.Close()
		if err := session.SetStrategy(t.Context(), evaluator); err != nil {
			t.Fatal(err)
		}
		if err := session.Run(t.Context(), source.NewFile("program", program).Span(), nil); err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		for mark := range session.Host().Turtle.Drawing().Marks(0) {
			fmt.Fprintln(&got, mark.Source.Text(), mark.Pen.Color, mark.Pen.Width)
		}
		if got.String() != want {
			t.Errorf("%s drew\n%swant\n%s", evaluator, &got, want)
		}
	}
}
