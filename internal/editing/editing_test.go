package editing

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

var (
	scheme   = charme.Scheme(charme.Options{})
	berkeley = logo.Language(logo.Options{})
	calc     = calculator.Language()
)

// draft reads text in which ‸ is the cursor, or two of them are the ends of the selection.
func draft(language *repl.Language, marked string) Draft {
	text := strings.Replace(marked, "‸", "", 1)
	start := strings.Index(marked, "‸")
	return Draft{language, strings.Replace(text, "‸", "", 1), start, max(strings.Index(text, "‸"), start)}
}

func marked(d Draft) string {
	if d.Start == d.End {
		return d.Text[:d.End] + "‸" + d.Text[d.End:]
	}
	return d.Text[:d.Start] + "‸" + d.Text[d.Start:d.End] + "‸" + d.Text[d.End:]
}

// Each text must come out the same when it is typed without margins, and when it is re-indented.
func TestIndentation(t *testing.T) {
	for language, texts := range map[*repl.Language][]string{
		scheme: {
			"(define (f x) ; a comment (\n  (let ((a 1)\n        (b 2))\n    (if a\n        (list a\n              b)\n        (g\n          b))))",
			"(cond ((= x 1) 'one)\n      (else\n        'many))",
			"(cond [(= x 1)\n       'one]\n      [else 2])",
			"(let loop ((i 0))\n  (do ((j 0))\n      ((= j i))\n    (display j)\n  )\n)\n(f)",
			"'(1 2\n  3)",
			"(list 'a\n      `(b ,c\n          ,d)\n      #(1\n        2))",
			"(display \"a (\nb\")",
			"(list \"日本\" (+ 1\n                2))",
			"((f 1)\n 2)",
			"(begin (a)\n       ; why\n       (b))",
		},
		berkeley: {
			"to f\n  repeat 4 [\n    repeat 2 [\n      fd 1 ]\n    rt 9\n  ]\nEND\nf",
			"to f :to\n  print [\n    to be\n    the end of it\n  ]\n  print \"end\nend ; of f\nf",
			"to sq :n repeat 4 [fd :n rt 90] end\nsq 1",
			"to f\n  ifelse :x ~\n    [fd 1] ~\n    [bk 1]\n  (print 1\n         2)\nend",
			"to f\n  print \"one~\nword\n  stop\nend",
			"to unclosed\n  repeat 4 [\n    fd 1\nend\nfd 1",
		},
		calc: {"add(1,\n  mul(2,\n    3))", "(+ 1\n   2)"},
	} {
		for _, text := range texts {
			typed, flat := Draft{Language: language}, ""
			for line := range strings.SplitSeq(text, "\n") {
				line = strings.TrimLeft(line, " ")
				typed, flat = typed.Apply([]Edit{{typed.End, typed.End, line}}).NewLine(), flat+line+"\n"
			}
			if typed.Text != text+"\n" {
				t.Errorf("typed, it is\n%s\nwant\n%s", typed.Text, text)
			}
			all := Draft{language, flat, 0, len(flat)}
			if got := all.Apply(all.Reindent()).Text; got != text+"\n" {
				t.Errorf("re-indented, it is\n%s\nwant\n%s", got, text)
			}
		}
	}
}

func TestEdits(t *testing.T) {
	for _, c := range []struct {
		edits        func(Draft) []Edit
		language     *repl.Language
		before, want string
	}{
		{Draft.Settle, scheme, "(f a\n‸ b)", "(f a\n   ‸b)"},
		{Draft.Settle, berkeley, "to f\n    fd 1\n‸", "to f\n    fd 1\n    ‸"},
		{Draft.Settle, berkeley, "to f\n  end\n  ‸", "to f\nend\n‸"},
		{Draft.AlignCloser, berkeley, "to f\nendo‸", "to f\n  endo‸"},
		{Draft.Settle, scheme, "(f a\n   \n‸", "(f a\n\n   ‸"},
		{Draft.Settle, scheme, "\"a\n   \n‸", "\"a\n   \n‸"},
		{Draft.AlignCloser, berkeley, "repeat 4 [\n  ]‸", "repeat 4 [\n]‸"},
		{Draft.AlignCloser, scheme, "(f \"\n  )‸", "(f \"\n  )‸"},
		{Draft.Reindent, scheme, "‸(f \"a\n  b\" #|\n c |#\n\n\td)‸", "‸(f \"a\n  b\" #|\n c |#\n\n   d)‸"},
		{Draft.Reindent, scheme, " (f\nx‸\ny)", " (f\n   x‸\ny)"},
		{Draft.Indent, scheme, "a‸a\n\n b\n‸c", "  a‸a\n\n   b\n‸c"},
		{Draft.Outdent, scheme, "‸a\n b\n\tc‸", "‸a\nb\n  c‸"},
		{Draft.ToggleComment, scheme, "  a‸\n\n    ; b‸", "  ; a‸\n\n  ;   ; b‸"},
		{Draft.ToggleComment, scheme, "  ; a‸\n\n  ;   ; b‸", "  a‸\n\n    ; b‸"},
		{Draft.ToggleComment, berkeley, ";;; fd‸", "fd‸"},
		{Draft.ToggleComment, &repl.Language{}, "a‸", "a‸"},
	} {
		d := draft(c.language, c.before)
		if got := marked(d.Apply(c.edits(d))); got != c.want {
			t.Errorf("%q became %q, want %q", c.before, got, c.want)
		}
	}
}

func TestComplete(t *testing.T) {
	known := Vocabulary{
		Names: []string{"list", "list-ref", "forward"}, Languages: []*repl.Language{scheme, berkeley},
		Commands: []repl.Command{{Name: "lang"}, {Name: "load", Refusal: "no"}, {Name: "time", TakesCode: true}},
	}
	for _, c := range []struct {
		language   *repl.Language
		text, want string
	}{
		{scheme, "(li‸ x)", "li: list list-ref"},
		{scheme, "(define (f limit)\n  (lim‸", "lim: limit"},
		{scheme, "; li‸", "; li: "},
		{scheme, ":l‸", ":l: :lang"},
		{scheme, ":lang lo‸", "lo: logo"},
		{scheme, ":time (list-‸", "list-: list-ref"},
		{berkeley, "to f :size\nFORW‸", "FORW: forward"},
		{berkeley, "to f :size\nfd 2*:s‸", ":s: :size"},
	} {
		found := draft(c.language, c.text).Complete(known)
		if got := found.Word + ": " + strings.Join(found.Choices, " "); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestHelp(t *testing.T) {
	for _, c := range []struct {
		language   *repl.Language
		text, want string
	}{
		{scheme, "(map ca‸r x)", "(car "},
		{scheme, "(map car‸)", "(car "},
		{scheme, "(map car (cdr x) ‸", "(map "},
		{scheme, "(car x) ‸", ""},
		{scheme, "; old\n\n;; Doubles.\n(define (car x)\n  (* 2 x))\n(car‸", "(define (car x)\nDoubles."},
		{berkeley, "repeat 4 [fd 10‸ rt 90]", "forward "},
		{berkeley, "to sq :n\nend\nSQ ‸", "to sq :n"},
		{calc, "add(1, ‸", "add("},
	} {
		known, _ := repl.Ability[repl.Documenter](repl.NewSession(repl.Config{}, c.language))
		d := draft(c.language, c.text)
		if _, got, found := d.Help(NewGlossary(c.language, d.Text, known)); !strings.Contains(got, c.want) || found != (c.want != "") {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestReferenceHasEveryNameOnce(t *testing.T) {
	for language, want := range map[*repl.Language]string{scheme: "Pairs: cons", berkeley: "Making words and lists: word", calc: "Names: +"} {
		known, _ := repl.Ability[repl.Documenter](repl.NewSession(repl.Config{}, language))
		var places []string
		times := map[string]int{}
		for _, chapter := range Reference(known) {
			for _, entry := range chapter.Entries {
				places = append(places, chapter.Title+": "+entry.Name)
				times[entry.Help]++
			}
		}
		for _, name := range known.Names() {
			if help, found := known.Help(name); found && times[help] != 1 {
				t.Errorf("%s has %d entries for %s", language.Name, times[help], name)
			}
		}
		if !slices.Contains(places, want) {
			t.Errorf("%s has no %q", language.Name, want)
		}
	}
}

func TestOnlyUnusedDefinitionsAreDropped(t *testing.T) {
	for _, c := range []struct {
		language *repl.Language
		entered  []string // those to be dropped start with a blank
	}{
		{scheme, []string{" (define (f) (f 1))", "(define (g) (f))", "(define x 1)", "; new\n(define f\n  (lambda () (f 2)))"}},
		{scheme, []string{"(define (f) 1)", "(define (g) (f))", "(define x (g))", "(define (f) 2)"}},
		{scheme, []string{" (define x 0)", "(define x 1)", "(define x (+ x 1))"}},
		{scheme, []string{"(define-syntax m a)", "(define (f) (m))", "(define-syntax m b)"}},
		{scheme, []string{"(define x 1) (define y 2)", "(define x 3)"}},
		{berkeley, []string{" to f\nend", " make \"x 1", "TO F\n  fd 1\nend", "make \"X 2", "make \"x :x + 1"}},
		{berkeley, []string{"to f\nend", "erase \"f", "to f\nend"}},
		{berkeley, []string{"make \"x 1 make \"y 2", "make \"x 3", "pprop \"a \"b 1", "pprop \"a \"c 2"}},
	} {
		var spans []source.Span
		var got, want []string
		for _, text := range c.entered {
			if spans = append(spans, source.NewFile("", text).Span()); text[0] != ' ' {
				want = append(want, text)
			}
		}
		for _, form := range Definitions(c.language, spans) {
			got = append(got, form.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

// FuzzEdits checks that no draft is too odd, and that re-indenting moves only margins.
func FuzzEdits(f *testing.F) {
	f.Add("#lang scheme\n(a \"\n ]) ; x\nto f ~\n[ |\n end\n#;'\n", uint(3), uint(30))
	f.Fuzz(func(t *testing.T, text string, start, end uint) {
		start, end = min(start, end, uint(len(text))), min(end, uint(len(text)))
		if !utf8.ValidString(text[:start]) || !utf8.ValidString(text[start:end]) || !utf8.ValidString(text[end:]) {
			return
		}
		for _, language := range []*repl.Language{scheme, berkeley, calc} {
			d := Draft{language, text, int(start), int(end)}
			d.Complete(Vocabulary{})
			d.Help(NewGlossary(language, text, nil))
			for _, edits := range [][]Edit{d.Settle(), d.Indent(), d.Outdent(), d.ToggleComment()} {
				marked(d.Apply(edits).NewLine())
			}
			after := d.Apply(d.Reindent())
			if !slices.Equal(strings.Fields(after.Text), strings.Fields(text)) || len(after.tokens()) != len(d.tokens()) {
				t.Errorf("in %s, re-indenting %q gives %q", language.Name, text, after.Text)
			}
		}
	})
}
