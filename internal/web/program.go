package web

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const maxExcerpt = 120 // characters

// A program is the editor's text at one revision, and how to run it.
type program struct {
	file     *source.File
	revision int
	language *repl.Language
	strategy string
}

// readProgram takes the program out of a request. A "#lang" line wins over the menu, whose
// strategy is dropped if it is then for another language.
func readProgram(config *Config, r request) (*program, error) {
	chosen, err := repl.Find(config.Languages, r.Language)
	if err != nil {
		return nil, err
	}
	p := &program{file: source.NewFile("program", r.Text), revision: r.Revision, language: chosen, strategy: r.Strategy}
	named, err := repl.Detect(config.Languages, p.file)
	if named != nil && named != chosen {
		p.language = named
		if !slices.Contains(chosen.Dialects, named) {
			p.strategy = ""
		}
	}
	return p, err
}

// start makes a session for the program, apart from the console's.
func (p *program) start(ctx context.Context, config repl.Config) (*repl.Session, error) {
	session := repl.NewSession(config, p.language)
	return session, p.prepare(ctx, session)
}

// prepare gives a session the program's strategy, whose exceptions must be at sites of the program.
func (p *program) prepare(ctx context.Context, session *repl.Session) error {
	if err := session.SetStrategy(ctx, p.strategy); err != nil {
		return err
	}
	return session.CheckExceptions(ctx, p.file.Span())
}

// place describes a span for the page, or gives nil for nowhere. p may be nil.
func (p *program) place(span source.Span) *place {
	if !span.Known() {
		return nil
	}
	at := &place{Excerpt: source.Clip(firstLine(span), maxExcerpt)}
	at.Line, at.Column = span.Position()
	at.EndLine, at.EndColumn = source.Span{File: span.File, Start: span.End, End: span.End}.Position()
	if p != nil && span.File == p.file {
		at.Revision = p.revision
	}
	return at
}

func firstLine(span source.Span) string {
	text := span.File.Text()
	line, _, _ := strings.Cut(text[strings.LastIndexByte(text[:span.Start], '\n')+1:], "\n")
	return line
}

// spanOf gives where an error happened, if it says.
func spanOf(err error) source.Span {
	placed, _ := errors.AsType[*source.Error](err)
	return cmp.Or(placed, &source.Error{}).Span
}
