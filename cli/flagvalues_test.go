package cli

import (
	"testing"
	"time"
)

func checkParser[T comparable](t *testing.T, parse func(string) (T, error), good map[string]T, bad ...string) {
	t.Helper()
	for text, want := range good {
		if got, err := parse(text); got != want || err != nil {
			t.Errorf("%q gives %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range bad {
		if got, err := parse(text); err == nil {
			t.Errorf("%q is accepted as %v", text, got)
		}
	}
}

func TestParseBytes(t *testing.T) {
	checkParser(t, parseBytes,
		map[string]int64{"256MiB": 256 << 20, "256mb": 256 << 20, "1.5G": 3 << 29, "2 GiB": 2 << 30, "16777216": 16 << 20},
		"", "256", "MiB", "-1G", "NaN", "lots")
}

func TestParseCount(t *testing.T) {
	checkParser(t, parseCount[int64],
		map[string]int64{"1": 1, "1e6": 1e6, "5,000,000": 5e6, "1_000": 1000}, "", "0", "-3", "1.5", "NaN", "ten")
}

func TestParseDuration(t *testing.T) {
	checkParser(t, parseDuration,
		map[string]time.Duration{"1s": time.Second, "2": 2 * time.Second, "0.5": time.Second / 2, "1m": time.Minute},
		"", "0", "-1s", "soon")
}
