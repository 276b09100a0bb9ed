package cli

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "example.com/workbench/"

// layers lists folders from the top down, as docs/architecture.md does. A package may import from
// its own layer and from those below.
var layers = [][]string{
	{"cmd", "tools"},
	{"cli"},
	{"internal/terminal", "internal/web"},
	{"internal/editing", "internal/views"},
	{"langs", "docs", "bench"},
	{"repl"},
	{"turtle"},
	{"internal/system"},
	{"env"},
	{"observe"},
	{"source", "examples"},
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

func layerOf(pkg string) int {
	for i, folders := range layers {
		if slices.ContainsFunc(folders, func(folder string) bool { return within(pkg, folder) }) {
			return i
		}
	}
	return -1
}

// objection says what is wrong with an import by the package in the folder pkg, or gives "".
func objection(pkg, imported string) string {
	target, ours := strings.CutPrefix(imported, module)
	switch {
	case layerOf(pkg) < 0:
		return "the layout has no place for that folder"
	case imported == "unsafe" || imported == "C":
		return "the project is pure, safe Go"
	case imported == "github.com/chzyer/readline" && pkg != "internal/terminal":
		return "only internal/terminal may"
	case (imported == "os/exec" || within(imported, "net") && imported != "net/url") && layerOf(pkg) > layerOf("internal/web"):
		return "no program may start a process or open a socket"
	case !ours:
		return ""
	case layerOf(target) < layerOf(pkg):
		return "imports run downwards only"
	case within(pkg, "docs") && strings.Contains(target, "internal"):
		return "the guide's language uses the public packages only"
	case within(target, "langs") && !within(target, "langs/internal") &&
		layerOf(pkg) > layerOf("cli") && languageOf(pkg) != languageOf(target):
		return "only the command lists the languages, and none imports another"
	}
	return ""
}

func languageOf(pkg string) string {
	name, _, _ := strings.Cut(strings.TrimPrefix(pkg, "langs/"), "/")
	return name
}

func TestImportsFollowTheLayout(t *testing.T) {
	clone, checked := os.DirFS(".."), 0
	err := fs.WalkDir(clone, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains([]string{".git", "testdata", "node_modules"}, entry.Name()) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../"+name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			checked++
			imported, _ := strconv.Unquote(spec.Path.Value)
			if why := objection(path.Dir(name), imported); why != "" {
				t.Errorf("%s imports %s: %s", name, imported, why)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}

func TestLayoutObjects(t *testing.T) {
	for _, wrong := range [][2]string{
		{"repl", module + "langs/logo"},
		{"langs/logo/internal/eval", module + "langs/charme"},
		{"langs/charme", module + "internal/terminal"},
		{"internal/views/trace", module + "langs/charme"},
		{"source", module + "observe"},
		{"docs/stack", module + "langs/internal/number"},
		{"internal/misc", "fmt"},
		{"cli", "github.com/chzyer/readline"},
		{"langs/logo", "os/exec"},
		{"turtle", "unsafe"},
	} {
		if objection(wrong[0], wrong[1]) == "" {
			t.Errorf("%s is allowed to import %s", wrong[0], wrong[1])
		}
	}
}
