package reader_test

import (
	"errors"
	"io"
	"testing"

	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/source"
)

func TestATitleIsRefusedBeforeItsBodyIsTyped(t *testing.T) {
	taken := errors.New("taken")
	for text, want := range map[string]error{"to f :n\n": taken, "to f :n\nprint :n\nend\n": nil} {
		asked := 0
		input := source.NewLineScanner("", func() (string, error) {
			if asked++; asked > 1 {
				return "", io.EOF
			}
			return text, nil
		})
		input.Peek()
		if _, err := reader.ReadTypedForm(input, func(*value.Pair) error { return taken }); err != want || asked != 1 {
			t.Errorf("%q gives %v after asking for %d lines", text, err, asked)
		}
	}
}
