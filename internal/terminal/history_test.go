package terminal

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// The fixture stands for users' files. It must never change, and must always be read like this.
func TestFirstFormatIsStillRead(t *testing.T) {
	want := []string{"(define x 1)", "(define (f x) ; twice\n  (* 2 x))", "(display \"tab\tλ \\\\\")"}
	fixture, err := os.ReadFile("testdata/first-format.history")
	path := filepath.Join(t.TempDir(), "history")
	if err != nil || os.WriteFile(path, []byte(strings.TrimSpace(string(fixture))), 0o600) != nil {
		t.Fatal("cannot copy the fixture")
	}
	if err := appendHistory(path, "new"); err != nil {
		t.Fatal(err)
	}
	if got := readHistory(path); !slices.Equal(got, append(want, "new")) {
		t.Errorf("got %q", got)
	}
}

func TestTwoWritersLoseNothingButTheOldest(t *testing.T) {
	const each = 60
	path := filepath.Join(t.TempDir(), "history")
	padding := strings.Repeat(" ", maxHistoryBytes/each)
	var writers sync.WaitGroup
	for _, name := range []string{"a", "b"} {
		writers.Go(func() {
			for i := range each {
				if err := appendHistory(path, fmt.Sprint(name, " ", i, padding)); err != nil {
					t.Error(err)
				}
			}
		})
	}
	writers.Wait()
	entries := readHistory(path)
	if info, err := os.Stat(path); err != nil || info.Size() > maxHistoryBytes || info.Size() < maxHistoryBytes/3 {
		t.Fatalf("the file has %d bytes, %v", info.Size(), err)
	}
	expected := map[string]int{"a": each - 1, "b": each - 1}
	for _, entry := range slices.Backward(entries) {
		name, _, _ := strings.Cut(entry, " ")
		if entry != fmt.Sprint(name, " ", expected[name], padding) {
			t.Fatalf("found %q where %s's entry %d belongs", strings.TrimSpace(entry), name, expected[name])
		}
		expected[name]--
	}
}

func TestHistorySkipsBlanksRepeatsAndHugeEntries(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	var h history
	h.open("toy")
	for _, entry := range []string{"a", "a", "  ", strings.Repeat("x", maxEntryBytes+1), "b"} {
		if err := h.add(entry); err != nil {
			t.Fatal(err)
		}
	}
	if got := new(history).open("toy"); !slices.Equal(got, []string{"a", "b"}) {
		t.Errorf("got %.20q", got)
	}
}

func TestStateFolder(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Setenv("LocalAppData", filepath.Join(home, "Local"))
	t.Setenv("XDG_STATE_HOME", "relative/is/ignored")
	for system, want := range map[string]string{"linux": ".local/state", "darwin": "Library/Application Support", "windows": "Local"} {
		if got, err := stateFolder(system); err != nil || got != filepath.Join(home, want) {
			t.Errorf("%s: got %s, %v", system, got, err)
		}
	}
}

// The holder takes the lock as the first release did.
func TestALockThatIsHeldStopsNobodyAndLosesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	appendHistory(path, "before")
	holder, err := lockedfile.Edit(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range []string{"one", "two"} {
		if err := appendHistory(path, entry); err != nil {
			t.Fatal(err)
		}
	}
	if got := readHistory(path); !slices.Equal(got, []string{"before", "one", "two"}) && runtime.GOOS != "windows" {
		t.Errorf("under the lock, got %q", got)
	}
	holder.Close()
	appendHistory(path, "after")
	if text, _ := os.ReadFile(path); string(text) != "\"before\"\n\"one\"\n\"two\"\n\"after\"\n" || len(parkedFiles(path)) > 0 {
		t.Errorf("the file holds %q, beside %q", text, parkedFiles(path))
	}
}
