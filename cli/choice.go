package cli

import (
	"slices"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// chosenLanguage gives the language of --lang and --dialect, or nil if both flags are absent.
func (s *settings) chosenLanguage() (language *repl.Language, err error) {
	if name := s.lang; name != "" {
		if strings.EqualFold(name, "ucblogo") { // which meant plain logo before there were dialects
			name = "logo"
		}
		if language, err = repl.Find(s.languages(), name); err != nil {
			return nil, usage(err)
		}
	}
	if s.dialect.name == "" {
		return language, nil
	}
	for _, parent := range s.languages() {
		if dialect := parent.Dialect(s.dialect.name); dialect != nil {
			if language != nil && !parent.Includes(language) {
				return nil, usagef("%s is a dialect of %s, not of %s", dialect.Name, parent.Name, language.Name)
			}
			return dialect, nil
		}
	}
	return nil, usagef("unknown dialect %q; the dialects are %s", s.dialect.name, strings.Join(dialectNames(s.languages()), ", "))
}

func dialectNames(languages []*repl.Language) (names []string) {
	for _, language := range languages {
		for _, dialect := range language.Dialects {
			names = append(names, dialect.Name)
		}
	}
	return names
}

// detect goes by the flags, then "#lang", then the extension. It gives nil if none of them says.
// Each flag settles only its own question: --lang leaves a file the dialect that it names, and
// --dialect leaves alone a file that is in another language.
func (s *settings) detect(file *source.File) (*repl.Language, error) {
	chosen, err := s.chosenLanguage()
	if err != nil {
		return nil, err
	}
	named, err := repl.Detect(s.languages(), file)
	switch {
	case chosen == nil && err != nil:
		return nil, usagef("%s: #lang names an %w", file.Name(), err)
	case chosen == nil, chosen.Includes(named), s.lang == "" && named != nil && !s.areKin(chosen, named):
		return named, nil
	}
	return chosen, nil
}

func (s *settings) areKin(a, b *repl.Language) bool {
	return slices.ContainsFunc(s.languages(), func(l *repl.Language) bool { return l.Includes(a) && l.Includes(b) })
}
