package stack_test

import (
	"context"
	"os"
	"strings"
	"testing"
	"time"

	"example.com/workbench/docs/stack"
	"example.com/workbench/internal/views/trace"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

func Example() {
	input := strings.NewReader(": square\n  dup * ;\n7 square\nsqaure\n1 +\n")
	session := repl.NewSession(repl.Config{Stdout: os.Stdout}, stack.Language())
	session.Interact(context.Background(), repl.NewPipe(input, os.Stdout))
	// Output:
	// 49
	// <stdin>:4:1: unknown word sqaure
	//   sqaure
	//   ^
	// 50
}

const factorial = ": factorial  dup 1 - if dup 1 - factorial * ;\n"

func TestPrograms(t *testing.T) {
	limits := observe.Limits{MaxDepth: 100, MaxSteps: 10_000, Timeout: time.Minute}
	for program, want := range map[string]string{
		factorial + "\n \n5 factorial":        "120",
		"1 2 swap 3 drop":                     "2 1",
		"0 if 1\n1 if 2 3":                    "2 3",
		"1 +":                                 "p:1:3: + needs 2 on the stack",
		": f 1":                               "p:1:1: a definition needs a name, a body and a ;",
		": ;":                                 "p:1:1: a definition needs a name, a body and a ;",
		": f f ;\nf":                          "recursion too deep: more than 100 calls in progress (--max-depth)",
		": f dup if 1 - dup f drop f ;\n30 f": "step limit reached: more than 10000 steps (--max-steps)",
	} {
		var got string
		session := repl.NewSession(repl.Config{Limits: limits}, stack.Language())
		if err := session.Run(t.Context(), source.NewFile("p", program).Span(), func(value string) { got = value }); err != nil {
			got = err.Error()
		}
		if got != want && !strings.HasSuffix(got, ": "+want) {
			t.Errorf("%q gives %q, want %q", program, got, want)
		}
	}
}

func readFile(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// blocks gives the guide's fenced blocks of one kind.
func blocks(t *testing.T, kind string) (found []string) {
	for _, after := range strings.Split(readFile(t, "../adding-a-language.md"), "```"+kind+"\n")[1:] {
		block, _, _ := strings.Cut(after, "```")
		found = append(found, block)
	}
	if len(found) == 0 {
		t.Fatalf("the guide has no block of %s", kind)
	}
	return found
}

func TestTraceIsAsInTheGuide(t *testing.T) {
	var output strings.Builder
	config := repl.Config{Stdout: &output, Commands: []repl.Command{trace.Command(repl.Config{})}}
	pipe := repl.NewPipe(strings.NewReader(factorial+":trace 3 factorial\n"), &output)
	if err := repl.NewSession(config, stack.Language()).Interact(t.Context(), pipe); err != nil {
		t.Fatal(err)
	}
	if got := "stack> " + factorial + "stack> :trace 3 factorial\n" + output.String(); got != blocks(t, "text")[0] {
		t.Errorf("the guide should show:\n%s", got)
	}
}

func TestGuideQuotesTheCode(t *testing.T) {
	code := strings.Join(strings.Fields(readFile(t, "stack.go")+readFile(t, "stack_test.go")), " ")
	for _, block := range blocks(t, "go") {
		if !isProgram(block) && !strings.Contains(code, strings.Join(strings.Fields(block), " ")) {
			t.Errorf("the guide quotes code that is not there:\n%s", block)
		}
	}
}
