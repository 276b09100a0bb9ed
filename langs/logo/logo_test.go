package logo_test

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/langs/internal/casetest"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

var update = flag.Bool("update", false, "rewrite the reference page")

// A bench is a session whose output is kept.
type bench struct {
	*repl.Session
	t      *testing.T
	output *strings.Builder
}

func newBench(t *testing.T, config repl.Config, strategy string) bench {
	t.Helper()
	return newBenchIn(t, "", config, strategy)
}

func newBenchIn(t *testing.T, dialect string, config repl.Config, strategy string) bench {
	t.Helper()
	output := new(strings.Builder)
	config.Stdout, config.Seed = output, new(uint64(1))
	b := bench{repl.NewSession(config, logo.Language(logo.Options{SkipWaits: true, Dialect: dialect})), t, output}
	t.Cleanup(func() { b.Close() })
	if err := b.SetStrategy(t.Context(), strategy); err != nil {
		t.Fatal(err)
	}
	return b
}

// try runs a program, and gives what it printed.
func (b bench) try(program string) (string, error) {
	b.output.Reset()
	err := b.Run(b.t.Context(), source.NewFile("program", program).Span(), nil)
	if internal, ok := errors.AsType[*repl.InternalError](err); ok {
		b.t.Fatalf("panic: %v\n%s", internal.Panic, internal.Stack)
	}
	return b.output.String(), err
}

func (b bench) run(program string) string {
	b.t.Helper()
	output, err := b.try(program)
	if err != nil {
		b.t.Fatal(source.Report(err))
	}
	return output
}

// enter types lines at the prompt, and gives what was printed and what was reported.
func (b bench) enter(lines string) (output, errs string) {
	b.output.Reset()
	var reported strings.Builder
	if err := b.Interact(b.t.Context(), repl.NewPipe(strings.NewReader(lines), &reported)); err != nil {
		b.t.Fatal(err)
	}
	return b.output.String(), reported.String()
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if strings.TrimSpace(got) != strings.TrimSpace(want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestCases(t *testing.T) {
	pattern, err := filepath.Abs("testdata/*.cases")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir()) // some cases write files
	for _, c := range casetest.Load(t, pattern) {
		t.Run(c.Name, func(t *testing.T) { c.Check(t, "", logo.Language(logo.Options{})) })
	}
}

func TestEveryBerkeleyNameIsKnown(t *testing.T) {
	b := newBench(t, repl.Config{}, "")
	documenter, _ := repl.Ability[repl.Documenter](b.Session)
	for name := range strings.FieldsSeq(read(t, "testdata/names.txt")) {
		if help, _ := documenter.Help(name); !slices.Contains(documenter.Names(), name) || !strings.Contains(help, ".") {
			t.Errorf("%s is missing, or has no help: %q", name, help)
		}
	}
	for name := range strings.FieldsSeq(read(t, "testdata/other-names.txt")) {
		if _, err := b.try(name + ` "a "b "c`); err == nil || strings.Contains(err.Error(), "know how") {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

// TestNoInputBreaksAPrimitive calls every primitive with every pair of awkward inputs.
func TestNoInputBreaksAPrimitive(t *testing.T) {
	tried := map[string]bool{}
	for _, dialect := range []string{"", "fmslogo", "jslogo"} {
		tryEveryPrimitive(t, dialect, tried)
	}
}

// tryEveryPrimitive passes over those whose help is that of one already tried.
func tryEveryPrimitive(t *testing.T, dialect string, tried map[string]bool) {
	config := repl.Config{Sandbox: true}
	config.Limits.MaxSteps, config.Limits.MaxDepth = 200, 50
	inputs := strings.Fields(`" "é -1 0 2.5 1e300 99999999999999999999 [] [[]] [[a]1] [a] {} :ring :nest`)
	documenter, _ := repl.Ability[repl.Documenter](newBenchIn(t, dialect, config, "").Session)
	for _, name := range documenter.Names() {
		help, _ := documenter.Help(name)
		if name[0] == ':' || name == "to" || name == ".macro" || tried[help] {
			continue
		}
		tried[help] = true
		b := newBenchIn(t, dialect, config, "")
		b.run(`make "ring [1] .setbf :ring :ring make "nest [1] .setfirst :nest :nest buryall`)
		usual := strings.Fields(b.run(`print arity "` + name))[1]
		for i, first := range inputs {
			b.try(`(invoke "` + name + " " + first + ")")
			for j := 0; j < len(inputs) && usual > "1"; j++ {
				third := strings.Repeat(" "+inputs[(i+j)%len(inputs)], int(usual[0]-'2'))
				b.try(`(invoke "` + name + " " + first + " " + inputs[j] + third + ")")
			}
		}
	}
}

func TestColoursFrom0To255(t *testing.T) {
	var output strings.Builder
	session := repl.NewSession(repl.Config{Stdout: &output, Stderr: &output}, logo.Language(logo.Options{RGB255: true, SkipWaits: true}))
	program := source.NewFile("program", "setpc [100 0 200] wait 1e6 show palette 8")
	if err := session.Run(t.Context(), program.Span(), nil); err != nil {
		t.Fatal(err)
	}
	expect(t, output.String()+session.Host().Turtle.Pen().Color.String(), "[155 96 59]\n#6400c8")
}

func TestContinuationPrompts(t *testing.T) {
	prompt := logo.Language(logo.Options{}).Continuation
	for pending, want := range map[string]string{
		"to f\n": "> ", "to f\nprint 1\n": "> ", "to f\nrepeat 2 [\n": "~ ", "to f\nif 1 [\n]\n": "> ",
		"print 1 ~\n": "~ ", "print (1\n": "~ ", "print \"|a\n": "| ", "print \"a\\\n": "\\ ",
	} {
		if got := prompt(pending); got != want {
			t.Errorf("after %q the prompt is %q, want %q", pending, got, want)
		}
	}
}

func TestAMillionListsSideBySide(t *testing.T) {
	_, err := newBench(t, repl.Config{}, "").try("show [" + strings.Repeat("[]", 1_000_000) + "]")
	if err == nil || !strings.Contains(err.Error(), "side by side") {
		t.Errorf("got %v", err)
	}
}

func TestTokens(t *testing.T) {
	text := `to f :n+1 ("|a (b| [é -2.5]} ; note` + "\n\"x\\"
	var got []string
	for _, token := range logo.Language(logo.Options{}).Tokens(text) {
		got = append(got, string(token.Class)+" "+text[token.Start:token.End])
	}
	expect(t, strings.Join(got, ", "), `keyword to, name f, variable :n, operator +, number 1, open (, string "|a (b|, `+
		`open [, name é, number -2.5, close ], close }, comment ; note, string "x\`)
}

func TestEdit(t *testing.T) {
	var offered []string
	b := newBench(t, repl.Config{Edit: func(text string) (string, error) {
		offered = append(offered, text)
		return strings.Replace(text, "1", "12", 1), nil
	}}, "")
	output, errs := b.enter("to f\nprint 1\nend\nedit [f g]\nf\nedit\nf\nto h\nedit \"f\nend\nh\n")
	expect(t, output, "12\n122")
	expect(t, offered[0], "to f\nprint 1\nend\n\nto g\nend")
	if _, err := b.try(`edit "f`); err == nil || len(offered) != 2 || !strings.Contains(errs, "prompt") {
		t.Errorf("a program reached the editor: %d edits, errors %v and %s", len(offered), err, errs)
	}
	if err := b.SetStrategy(t.Context(), "lexical"); err != nil {
		t.Fatal(err)
	}
	expect(t, b.run("f"), "122")
}

func TestReference(t *testing.T) {
	const page = "../../docs/logo-reference.md"
	pages, _ := repl.Ability[interface{ Reference() string }](newBench(t, repl.Config{}, "").Session)
	if *update {
		if err := os.WriteFile(page, []byte(pages.Reference()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if read(t, page) != pages.Reference() {
		t.Error("the reference page is out of date: run this test with -update")
	}
}
