package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Site is a place in a program at which an axis decides something. A [Strategy] may give it a word
// of its own. Sites of one axis that start at the same character count as one.
type Site struct {
	Axis string // its name
	Kind SiteKind
	Span source.Span
	// Parts are the expressions whose evaluation the site governs, if it governs any: an operand
	// itself, the operands of a call, or what a promise puts off.
	Parts []source.Span
}

// A SiteKind says what a site is, and so what is decided there.
type SiteKind uint8

// The kinds of site.
const (
	OperandSite  SiteKind = iota // how it is passed
	CallSite                     // the order of its operands
	VariableSite                 // which binding a use of a name means
	BodySite                     // what its definitions mean
	PromiseSite                  // whether it remembers its value; without Parts, a call that may make some
	LibrarySite                  // a call, and whatever is decided in code without a text that it runs
)

// A Siter can list the sites of a form, which lets a strategy have exceptions and lets compare prove
// its reasons. It sees the forms of a file as an [Outliner] does. It may list places at which it turns
// out that nothing is decided, but must list all those that it asks [Strategy.At] about.
type Siter[F any] interface {
	Sites(F) ([]Site, error)
}

// Sites lists the sites of the definitions entered so far and of a program, in a session of its own.
// It passes over a form that is faulty, and gives the first such error beside the sites that it found.
func (s *Session) Sites(ctx context.Context, program source.Span) ([]Site, error) {
	dry := NewSession(Config{Limits: s.config.Limits, Sandbox: s.config.Sandbox, Encoding: s.config.Encoding}, s.Language())
	dry.Host().replaying = true // whatever its macros do, the real run will do again
	defer dry.Close()
	defer dry.meter.Begin(ctx)()
	var sites []Site
	var first error
	for _, text := range append(slices.Clip(s.current.definitions), program) {
		found, err := dry.current.engine().sites(dry.scanProgram(text))
		sites, first = append(sites, found...), cmp.Or(first, err)
	}
	return sites, cmp.Or(dry.meter.Poll(), first)
}

func (l *loop[F, V, E]) sites(input *source.Scanner) (sites []Site, first error) {
	defer contain(&first)
	for siter, ok := l.interpreter.(Siter[F]); ok; {
		form, err := l.parse(input)
		if err == io.EOF {
			break
		}
		if err != nil {
			return sites, cmp.Or(first, err)
		}
		found, err := siter.Sites(form)
		sites, first = append(sites, found...), cmp.Or(first, err)
	}
	return sites, first
}

// CheckExceptions makes sure that each exception of the strategy is at a site of a program, or else
// says where the nearest sites are. It lets a faulty program pass, since running that will say more.
func (s *Session) CheckExceptions(ctx context.Context, program source.Span) error {
	if !s.Strategy().Mixes() {
		return nil
	}
	sites, err := s.Sites(ctx, program)
	if limit, ok := errors.AsType[*observe.LimitError](err); ok && limit.Resource == observe.Time || errors.Is(err, observe.ErrInterrupted) {
		return err
	}
	for _, e := range s.Strategy().exceptions {
		axis := s.Language().Axes[e.axis].Name
		ofAxis := slices.DeleteFunc(slices.Clone(sites), func(site Site) bool { return site.Axis != axis })
		if err == nil && !slices.ContainsFunc(ofAxis, func(site Site) bool { return e.isAt(site.Span) }) {
			return fmt.Errorf("%d:%d is not a site for %s. %s", e.line, e.column, e.word, e.nearest(ofAxis))
		}
	}
	return nil
}

// nearest lists the sites that an exception may have been meant for.
func (e exception) nearest(sites []Site) string {
	if len(sites) == 0 {
		return "The program has none."
	}
	distance := func(site Site) int {
		line, column := site.Span.Position()
		return 100*max(line-e.line, e.line-line) + max(column-e.column, e.column-column)
	}
	byPosition := func(a, b Site) int { return cmp.Compare(a.Span.Start, b.Span.Start) }
	slices.SortStableFunc(sites, func(a, b Site) int { return cmp.Or(cmp.Compare(distance(a), distance(b)), byPosition(a, b)) })
	sites = slices.CompactFunc(sites, func(a, b Site) bool { return byPosition(a, b) == 0 })
	sites = sites[:min(len(sites), 5)]
	slices.SortFunc(sites, byPosition)
	lines := []string{"The nearest are:"}
	for _, site := range sites {
		e.line, e.column = site.Span.Position()
		lines = append(lines, fmt.Sprintf("  %-16v %s", e, source.Clip(site.Span.Text(), 50)))
	}
	return strings.Join(lines, "\n")
}
