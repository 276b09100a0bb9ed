package logo_test

import (
	"fmt"
	"testing"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// TestExceptingEverySite gives the other strategy, by every way of using a variable.
func TestExceptingEverySite(t *testing.T) {
	const program = `make "x [global]
.macro shown
output list "show ":x
end
define "built (list [] list "show ":x)
to peek [:y :x]
show :y show x show ((thing "x)) (push "x 1) setx2 2 shown built
show map [[n] se :n :x] [1] run (word "show char 32 ":x) show ` + "`" + ` [,:x]
end
to call :x :x2
peek show list :x :x2
end
make "x2 0 call [local] 0 show list :x :x2`
	sites, err := newBench(t, repl.Config{}, "").Sites(t.Context(), source.NewFile("program", program).Span())
	if err != nil {
		t.Fatal(err)
	}
	outputs := map[string]bool{}
	for base, other := range map[string]string{"dynamic": "lexical", "lexical": "dynamic"} {
		for _, site := range sites {
			line, column := site.Span.Position()
			base += fmt.Sprintf("+%d:%d=%s", line, column, other)
		}
		want := newBench(t, repl.Config{}, other).run(program)
		expect(t, newBench(t, repl.Config{}, base).run(program), want)
		outputs[want] = true
	}
	if len(outputs) != 2 {
		t.Error("the two strategies agree")
	}
}
