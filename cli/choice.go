package cli

import "example.com/workbench/repl"

// chosenLanguage gives the language of --lang, or nil if the flag is absent.
func (s *settings) chosenLanguage() (*repl.Language, error) {
	if s.lang == "" {
		return nil, nil
	}
	language, err := repl.Find(s.languages(), s.lang)
	return language, usage(err)
}
