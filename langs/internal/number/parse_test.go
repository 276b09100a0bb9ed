package number

import (
	"errors"
	"math/big"
	"strings"
	"testing"
)

func TestParseAndPrint(t *testing.T) {
	for text, want := range map[string]string{
		"+5": "5", "-0": "0", "007": "7", "-9223372036854775809": "-9223372036854775809", "-6/4": "-3/2", "0/5": "0",
		".5": "0.5", "5.": "5.0", "-0.0": "-0.0", "1e2": "100.0", "1E-2": "0.01", "1s2": "100.0", "1f2": "100.0",
		"1d2": "100.0", "1L+2": "100.0", "1e20": "100000000000000000000.0", "1e21": "1e21", "1.5e-7": "0.00000015",
		"1.5e-8": "1.5e-8", "1e999": "+inf.0", "1e-99999999999999999999": "0.0", "+INF.0": "+inf.0", "-nan.0": "+nan.0",
		"#xFf": "255", "#b-101": "-5", "#o17": "15", "#d10": "10", "#x1e2": "482", "#xa/f": "2/3", "#b1.1": "1.5",
		"#e1.5": "3/2", "#e1e3": "1000", "#e-.1": "-1/10", "#e0e99999999999": "0", "#i3/4": "0.75", "#i-0": "-0.0",
		"#e#x10": "16", "#X#I10": "16.0",
		"+i": "+i", "-I": "-i", "1+0i": "1", "1-2i": "1-2i", "1/2+3/4i": "1/2+3/4i", "1e-2+1e+2i": "0.01+100.0i",
		"-1e-2i": "-0.01i", "+inf.0-inf.0i": "+inf.0-inf.0i", "+nan.0i": "+nan.0i", "#xe+ei": "14+14i", "#i1+i": "1.0+1.0i",
		"#e1.5+.5i": "3/2+1/2i", "2@0": "2", "1@0.0": "1.0+0.0i", "#e1@0.0": "1",
	} {
		if got := parse(t, text).String(); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestParseErrors(t *testing.T) {
	for want, texts := range map[error]string{
		ErrSyntax: `+ - . ... i 2i 1+ -1+ 1+2 ++i +-1 1.2.3 1e e1 1e1.5 1/2.0 1/-2 1/ /2 1/2/3 1_000 0x10 inf.0 +inf +inf.1
			# #x #e #t #x#x1 #e#i1 #b2 #b1e1 1@ @1 1@2@3 1+2i+3i 1/0+xi ٣ +İ ->x`,
		ErrDivisionByZero: "1/0 1+1/0i",
		ErrNotFinite:      "#e+inf.0 #e+nan.0",
		ErrTooLarge:       "#e1e99999999999 #e1e-99999999999 #e1e99999999999999999999 " + strings.Repeat("9", MaxDigits+2),
	} {
		for text := range strings.FieldsSeq(texts) {
			if n, err := Parse(text, 10); !errors.Is(err, want) {
				t.Errorf("%.30s: got %s, %v; want %v", text, n, err, want)
			}
		}
	}
	if _, err := Parse("", 10); err != ErrSyntax {
		t.Errorf("no text: got %v", err)
	}
}

func TestParseDecimal(t *testing.T) {
	for text, want := range map[string]string{"-12": "-12", "1.": "1.0", "2E3": "2000.0", "99999999999999999999": "99999999999999999999"} {
		if n, err := ParseDecimal(text); err != nil || n.String() != want {
			t.Errorf("%s: got %s, %v", text, n, err)
		}
	}
	for _, text := range []string{"", "-", "e", "1/2", "#x1", "+i", "1d2", "1d2e1", "+inf.0", "1-2", " 1"} {
		if n, err := ParseDecimal(text); err != ErrSyntax {
			t.Errorf("%q: got %s, %v", text, n, err)
		}
	}
}

func TestOtherRadixes(t *testing.T) {
	for _, test := range []struct {
		decimal string
		radix   int
		want    string
	}{{"-255", 16, "-ff"}, {"1/3", 2, "1/11"}, {"0.25", 2, "0.01"}, {"-8.0", 8, "-10.0"}, {"0.0", 2, "0.0"}, {"35+i", 16, "23+i"}, {"35", 36, "z"}} {
		n := parse(t, test.decimal)
		if back, _ := Parse(test.want, test.radix); n.Text(test.radix) != test.want || !Eqv(back, n) {
			t.Errorf("%s is %s in radix %d, and reads back as %s", n, n.Text(test.radix), test.radix, back)
		}
	}
}

func TestLongIntegers(t *testing.T) {
	text := strings.Repeat("9876543210", 500) + strings.Repeat("0", 9001) + "7"
	want, _ := new(big.Int).SetString(text, 10)
	if got := parse(t, text); !Eqv(got, Big(want)) {
		t.Errorf("got %.40s…", got)
	}
}

// FuzzParse checks that whatever is read prints as text that reads the same.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"-12", "1/3", "#e1.5e3", "#x-a.8+fi", "1@2", "+inf.0-nan.0i"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := Parse(text, 10)
		if err != nil || n.Real().beyondFloats() || n.Imag().beyondFloats() {
			return
		}
		if back, err := Parse(n.String(), 10); err != nil || !Eqv(back, n) {
			t.Errorf("%s reads back as %s, %v", n, back, err)
		}
	})
}
