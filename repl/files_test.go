package repl_test

import (
	"os"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"example.com/workbench/langs/charme"
	"example.com/workbench/repl"
)

func TestAForkReadsFilesOnlyForTrustedDefinitions(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("data", []byte("\xe4\xe0"), 0o666); err != nil {
		t.Fatal(err)
	}
	const read = `(guard (e (#t "denied")) (call-with-input-file "data" read-line))`
	for _, test := range []struct {
		originSandboxed, trusted bool
		want                     string
	}{{false, true, "да"}, {false, false, "denied"}, {true, true, "denied"}} {
		origin := repl.NewSession(repl.Config{Sandbox: test.originSandboxed, Encoding: charmap.Windows1251}, charme.Scheme(charme.Options{}))
		origin.Eval(t.Context(), "(define x "+read+")")
		fork, err := origin.Fork(t.Context(), repl.Config{Sandbox: true, TrustDefinitions: test.trusted}, "")
		if err != nil {
			t.Fatal(err)
		}
		replayed, _ := fork.Eval(t.Context(), "x")
		afterwards, _ := fork.Eval(t.Context(), read)
		if replayed != test.want || afterwards != "denied" {
			t.Errorf("%+v: the replay read %v, and the fork %v", test, replayed, afterwards)
		}
	}
}
