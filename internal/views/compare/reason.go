package compare

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Reason says why two neighbouring runs differ.
type Reason struct {
	// Findings are in the order in which the run came to their places. A guess may have none.
	Findings []Finding
	// Evidence tells of the experiment that proves the findings, or says that they are a guess. It is
	// "" for a difference in cost alone.
	Evidence string
	// Strategy is that of the experiment, and Flags is the same for a command line. Both may be "".
	Strategy, Flags string
	// Confirmed says that the first run, with the findings' words at their sites, came out as the second.
	Confirmed bool
}

// A Finding is a place in the program, and what happened there.
type Finding struct {
	Span source.Span
	Text string
	// Word is what the experiment used at the site. It is "" if there was no experiment.
	Word string
}

// maxExplained is how many of a reason's sites get a full explanation.
const maxExplained = 4

// Text gives the reason as one paragraph.
func (r Reason) Text() string {
	var sentences []string
	for _, finding := range r.explained() {
		sentences = append(sentences, finding.Text)
	}
	if r.Flags != "" {
		return strings.Join(append(sentences, r.Evidence, "To see it: "+r.Flags), " ")
	}
	return strings.TrimSpace(strings.Join(append(sentences, r.Evidence), " "))
}

func (r Reason) explained() []Finding { return r.Findings[:min(len(r.Findings), maxExplained)] }

// An inquiry finds the reason why two runs came out differently.
type inquiry struct {
	*search
	a, b Run
}

func (p *plan) reasonForOutcomes(ctx context.Context, a, b Run) (Reason, error) {
	if p.sites == nil {
		sites, err := p.Session.Sites(ctx, p.Program) // if some are missing, the search will show it
		if errors.Is(err, observe.ErrInterrupted) {
			return Reason{}, observe.ErrInterrupted
		}
		p.sites = sites
	}
	if !a.observed.isSame(b.observed) {
		a.Outcome, b.Outcome = a.observed, b.observed
	}
	q := inquiry{p.newSearch(ctx, a, b), a, b}
	reason := q.reason()
	if q.err == errSearchBudget {
		q.err = nil
	}
	return reason, q.err
}

func (q inquiry) reason() Reason {
	language := q.Session.Language()
	candidates := exceptionsBetween(language, q.base, newRecipe(language, q.complete(q.b.Strategy)), q.sites)
	for _, run := range []Run{q.a, q.b} {
		if run.isErratic {
			return Reason{Evidence: "Even two runs under " + run.Strategy +
				" differ, as when a program prints the time. So the difference may have nothing to do with the strategies."}
		}
	}
	switch {
	case q.binding != nil && (q.a.Status == Limit || q.b.Status == Limit):
		return q.guess("--vary makes no search for runs that meet a limit")
	case len(candidates) == 0:
		return q.guess("no single site can be given the other strategy")
	case !q.isFaithful(q.a, candidates) && q.err == nil:
		return q.guess("mixed runs of this program do not agree with plain ones")
	}
	isB := func(o Outcome) bool { return o.isSame(q.b.Outcome) && !o.isSame(q.a.Outcome) }
	if sets := q.sufficientSets(isB, candidates); len(sets) > 0 {
		return q.proved(sets)
	}
	excuse := "no mixed run comes out as the run under " + q.b.Strategy + " does"
	if q.err == errSearchBudget {
		excuse = fmt.Sprintf("the search used up its budget of %s mixed runs or %v", formatCount(int64(q.MaxMixedRuns)), q.Limits.Timeout)
	}
	q.renew()
	sites := q.smallest(func(o Outcome) bool { return !o.isSame(q.a.Outcome) }, candidates)
	if sites == nil {
		return q.guess(excuse)
	}
	reason := q.explain(sites)
	reason.Evidence += ". As the reason for the whole difference that is a guess: " + excuse + "."
	return reason
}

// proved explains the first of some sets of sites, each of which turns one outcome into the other.
func (q inquiry) proved(sets [][]exception) Reason {
	reason := q.explain(sets[0])
	reason.Evidence, reason.Confirmed = reason.Evidence+", as under "+q.b.Strategy+".", true
	if count := len(sets[0]); count == 2 {
		reason.Evidence += " Both are needed together."
	} else if count > 2 {
		reason.Evidence += " All of them are needed together."
	}
	var others []string
	for _, set := range sets[1:] {
		var names []string
		for _, e := range set[:min(len(set), maxExplained)] {
			names = append(names, source.Clip(e.sites[0].Span.Text(), 30)+" at "+e.position)
		}
		if len(set) > maxExplained {
			names = append(names, fmt.Sprint(len(set)-maxExplained, " more"))
		}
		others = append(others, strings.Join(names, " with "))
	}
	if len(others) > 0 {
		reason.Evidence += " Either would do: the same change to " + parting.List(others, "or to") + " has that outcome too."
	}
	return reason
}
