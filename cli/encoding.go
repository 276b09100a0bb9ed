package cli

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"

	"example.com/workbench/source"
)

// decoder reads a program in the encoding of --encoding, and tells the user of any guess.
func (s *settings) decoder() source.Decoder {
	return source.Decoder{Encoding: s.encoding, Warn: func(notice string) { fmt.Fprintln(os.Stderr, notice) }}
}

// parseEncoding takes the names that browsers use, and the numbers of DOS and Windows code pages.
func parseEncoding(name string) (encoding.Encoding, error) {
	name = strings.ReplaceAll(strings.ToLower(name), "latin-", "latin")
	number := strings.TrimPrefix(name, "cp")
	eastAsian := map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5"}
	for _, spelling := range []string{name, strings.ReplaceAll(name, "_", "-"), eastAsian[number], "windows-" + number} {
		found, _ := htmlindex.Get(spelling)
		// The encodings that shift between character sets look like ASCII, so they would never be used.
		if found != nil && found != encoding.Replacement && !strings.Contains(spelling, "2022") {
			return found, nil
		}
	}
	// Package ianaindex knows these too, but making its tables would slow every start.
	for _, page := range charmap.All {
		if strings.HasSuffix(fmt.Sprint(page), " Code Page "+number) {
			return page, nil
		}
	}
	return nil, errors.New("give a name such as utf-8, windows-1251, koi8-r, euc-kr, shift_jis, gbk or cp437")
}
