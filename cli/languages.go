package cli

import (
	"github.com/spf13/pflag"

	"example.com/workbench/langs/calculator"
	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
)

// defaultLanguage is for text that names no language: a pipe, or -e.
const defaultLanguage = "charme"

// A dialect holds the options that languages take.
type dialect struct {
	name      string
	foldCase  bool
	rgb255    bool
	skipWaits bool
}

func (d *dialect) addFlags(flags *pflag.FlagSet) {
	flags.StringVar(&d.name, "dialect", "", "run Logo as the system `NAME` does: ucblogo, fmslogo, mswlogo or jslogo")
	flags.BoolVar(&d.foldCase, "fold-case", false, "read Charme and Scheme names in lower case")
	flags.Var(parsed(&d.rgb255, "", parseRGB), "rgb", "the `TOP` of Logo's colour components: 100 or 255")
}

// A catalogue is the languages that the command offers: the built-in ones, and then these.
type catalogue struct{ extra []*repl.Language }

func (c catalogue) in(d dialect) []*repl.Language { return append(builtIn(d), c.extra...) }

// builtIn lists workbench's own languages, in the order of menus.
func builtIn(d dialect) []*repl.Language {
	return []*repl.Language{
		calculator.Language(),
		charme.Charme(charme.Options{FoldCase: d.foldCase}),
		charme.Lazy(charme.Options{FoldCase: d.foldCase}),
		charme.Scheme(charme.Options{FoldCase: d.foldCase}),
		logo.Language(logo.Options{RGB255: d.rgb255, SkipWaits: d.skipWaits}),
	}
}
