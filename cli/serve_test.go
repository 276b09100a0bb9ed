//go:build unix

package cli

import (
	"bufio"
	"net/http"
	"os"
	"os/exec"
	"regexp"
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
