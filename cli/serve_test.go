//go:build unix

package cli

import (
	"bufio"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

func TestServePrintsItsAddressAndEndsOnInterrupt(t *testing.T) {
	command := exec.CommandContext(t.Context(), "workbench", "serve", "--port", "0", "--no-open")
	stdout, err := command.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewScanner(stdout)
	if !lines.Scan() || !regexp.MustCompile(`^http://127\.0\.0\.1:\d+/\?token=\w{20,}$`).MatchString(lines.Text()) {
		t.Fatalf("the first line is %q", lines.Text())
	}
	response, err := http.Get(lines.Text())
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatalf("the page gives %v, %v", response, err)
	}
	response.Body.Close()
	command.Process.Signal(os.Interrupt)
	if err := command.Wait(); err != nil {
		t.Errorf("after Ctrl-C: %v", err)
	}
}

func TestServeRefusesWhatIsNoProgramFile(t *testing.T) {
	for file, want := range map[string]string{"missing.logo": "no such file", "-": "ordinary file", os.DevNull: "ordinary file"} {
		said, err := exec.CommandContext(t.Context(), "workbench", "serve", "--port", "0", "--no-open", file).CombinedOutput()
		if err == nil || !strings.Contains(string(said), want) {
			t.Errorf("serve %s gives %v: %s", file, err, said)
		}
	}
}
