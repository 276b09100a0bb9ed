package repl

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"example.com/workbench/source"
)

// Run runs a program on one budget, and stops at its first error, which it returns without
// reporting. show gets the printed text of each top-level value, "" for one that shows nothing.
// If show is nil, values are not printed at all; [Session.Show] writes them to standard output.
func (s *Session) Run(ctx context.Context, program source.Span, show func(text string)) error {
	end, err := s.begin(ctx)
	if err != nil {
		return err
	}
	defer end()
	in := s.current
	err = in.run(s.scanProgram(program), turn{
		parsed:   func() {},
		defined:  in.remember,
		show:     show,
		lastOnly: s.config.LastValueOnly,
		failed:   func(err error) error { return err },
	})
	return cmp.Or(s.stdout.flush(), err)
}

// begin starts a run with a fresh budget, which [Session.Interrupt] can stop.
func (s *Session) begin(ctx context.Context) (end func(), err error) {
	if s.Host().inGo {
		return nil, ErrReentered
	}
	if s.stdin.Err() != nil {
		s.stdin.Resume() // an earlier run was stopped while it read
	}
	ctx, done := s.interruptible(ctx)
	endBudget := s.meter.Begin(ctx)
	return func() {
		endBudget()
		done()
	}, nil
}

// Show writes a printed value to standard output, on a line of its own.
func (s *Session) Show(text string) {
	if text != "" {
		s.stdout.writeLine(text)
	}
}

func (s *Session) scanProgram(program source.Span) *source.Scanner {
	input := s.Host().Scan(program)
	if program.Start == 0 {
		_, length := source.Header(program.Text())
		input.Skip(length)
	}
	return input
}

// Detect picks the language of a file by its "#lang" line, or else by its extension.
// It returns nil and no error if neither says.
func Detect(languages []*Language, file *source.File) (*Language, error) {
	if name, _ := source.Header(file.Text()); name != "" {
		return Find(languages, name)
	}
	extension := strings.ToLower(filepath.Ext(file.Name()))
	for _, language := range languages {
		if slices.Contains(language.Extensions, extension) {
			return language, nil
		}
	}
	return nil, nil
}
