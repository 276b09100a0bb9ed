package stack_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
)

func isProgram(block string) bool { return strings.HasPrefix(block, "package main") }

// TestAnotherModuleGetsTheWholeCommand builds the guide's last step. A workspace joins the new
// module to this one, so that the build needs no network and reuses what has been compiled.
func TestAnotherModuleGetsTheWholeCommand(t *testing.T) {
	clone, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	code := blocks(t, "go")
	module := fstest.MapFS{}
	goLine := regexp.MustCompile(`(?m)^go \S+`).FindString(readFile(t, "../../go.mod")) + "\n"
	for name, text := range map[string]string{
		"go.mod":         "module example.org/mine\n" + goLine,
		"go.work":        goLine + "use .\nuse " + strconv.Quote(clone) + "\n",
		"main.go":        code[slices.IndexFunc(code, isProgram)],
		"stack/stack.go": readFile(t, "stack.go"),
		"again.stack":    ": a 100 ;\n: b a ;\n: a 200 ;\nb\n",
		"three.stack":    factorial + "3 factorial\n",
	} {
		module[name] = &fstest.MapFile{Data: []byte(text)}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, module); err != nil {
		t.Fatal(err)
	}
	run := func(input, program string, args ...string) string {
		command := exec.Command(program, args...)
		command.Dir, command.Stdin = folder, strings.NewReader(input)
		command.Env = append(os.Environ(), "GOPROXY=off", "GOWORK="+filepath.Join(folder, "go.work"))
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", command, err, output)
		}
		return string(output)
	}
	mine := filepath.Join(folder, "mine.exe")
	run("", "go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", mine)

	for _, use := range []struct{ args, input, want string }{
		{"langs", "", "\nstack       words that work on a stack of numbers\n"},
		{"trace three.stack", "", "│ │ factorial 3 2 1\n"},
		{"compare again.stack", "", " 100"},
		{"compare again.stack", "", " 200"},
		{"repl --lang stack", factorial + ":trace 2 factorial\n", "│ factorial 2 1\n"},
		{"--lang scheme -", "(display (* 6 7))", "42"},
	} {
		if got := run(use.input, mine, strings.Fields(use.args)...); !strings.Contains(got, use.want) {
			t.Errorf("%s printed\n%s\nwant %q", use.args, got, use.want)
		}
	}
}
