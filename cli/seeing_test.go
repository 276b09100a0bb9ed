package cli

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the documentation that tests keep current")

const seeingPage = "../docs/seeing-a-run.md"

// TestSeeingARun replays the page's console blocks in one folder, and checks its pictures too.
// "$ cat FILE" makes the file. With -update, it rewrites the page and the pictures.
func TestSeeingARun(t *testing.T) {
	page, err := os.ReadFile(seeingPage)
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	commands := regexp.MustCompile("(?m)^\\$ (.*)\n((?:[^$`\n].*\n|\n)*)")
	replayed := commands.ReplaceAllStringFunc(string(page), func(text string) string {
		parts := commands.FindStringSubmatch(text)
		return "$ " + parts[1] + "\n" + replayCommand(t, folder, parts[1], parts[2])
	})
	checkPublished(t, seeingPage, []byte(replayed))
	for _, name := range []string{"calls.svg", "reduction.svg", "environment.svg"} {
		drawn, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		checkPublished(t, filepath.Join(filepath.Dir(seeingPage), name), drawn)
	}
}

func replayCommand(t *testing.T, folder, line, shown string) string {
	words := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(line, -1)
	for i, word := range words {
		words[i] = strings.Trim(word, "'")
	}
	if words[0] == "cat" {
		if err := os.WriteFile(filepath.Join(folder, words[1]), []byte(shown), 0o666); err != nil {
			t.Fatal(err)
		}
		return shown
	}
	command := exec.Command(words[0], words[1:]...)
	command.Dir = folder
	output, err := command.CombinedOutput()
	if err != nil {
		t.Errorf("%s: %v\n%s", line, err, output)
	}
	return string(output)
}

func checkPublished(t *testing.T, path string, current []byte) {
	if *update {
		if err := os.WriteFile(path, current, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if published, _ := os.ReadFile(path); string(published) != string(current) {
		t.Errorf("%s is out of date; run this test with -update and look at the difference", path)
	}
}
