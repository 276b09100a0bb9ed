package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestEncodingNames(t *testing.T) {
	for want, names := range map[string]string{
		"д": "windows-1251 CP1251 1251", "ä": "latin1 Latin-1 iso_8859-1 cp1252", "Д": "koi8-r", "Σ": "cp437 437",
		"\ufffd": "utf8 UTF-8 euc-kr cp949 shift-jis shift_jis cp932 gbk gb2312 big5",
	} {
		for name := range strings.FieldsSeq(names) {
			if found, err := parseEncoding(name); err != nil {
				t.Errorf("%s: %v", name, err)
			} else if got, _ := found.NewDecoder().String("\xe4"); got != want {
				t.Errorf("%s reads the byte 0xE4 as %s, want %s", name, got, want)
			}
		}
	}
	for _, name := range []string{"", "klingon", "iso-2022-jp", "hz-gb-2312"} {
		if _, err := parseEncoding(name); err == nil {
			t.Errorf("%q is accepted", name)
		}
	}
}

func TestEveryWayInIsDecoded(t *testing.T) {
	const yes = "\xe4\xe0" // in Windows-1251
	folder := t.TempDir()
	for name, text := range map[string]string{
		"a.scm": `(display "` + yes + `")`, "a.logo": `print "` + yes, "narrow": yes + "\r\n", "wide": "\xff\xfe\x34\x04\x30\x04\r\x00\n\x00",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, use := range []struct{ args, input string }{
		{"run a.scm", ""},
		{"run -l scheme -", `(display "` + yes + `")`},
		{"repl -l logo", `print "` + yes},
		{"repl", ":load a.logo"},
		{"repl -l scheme", `(load "a.scm")`},
		{"repl -l logo", `load "a.logo`},
		{"run -l scheme -e (read-line)", yes},
		{"repl -l scheme", `(read (open-input-file "narrow"))`},
		{"repl -l scheme", `(read (open-input-file "wide"))`},
		{"repl -l logo", `openread "narrow setread "narrow print readlist`},
		{"repl -l logo", `openread "wide setread "wide print readlist`},
	} {
		command := exec.Command("workbench", append(strings.Fields(use.args), "--encoding", "windows-1251")...)
		command.Dir, command.Stdin = folder, strings.NewReader(use.input)
		if output, err := command.CombinedOutput(); err != nil || !strings.Contains(string(output), "да") {
			t.Errorf("%s on %q: printed %q, %v", use.args, use.input, output, err)
		}
	}
}
