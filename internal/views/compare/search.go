package compare

import (
	"context"
	"errors"
	"slices"
	"time"

	"example.com/workbench/observe"
)

// errSearchBudget ends a search that has used up its runs or its time.
var errSearchBudget = errors.New("the search has used up its budget")

// A search looks for the sites that make two runs differ. It makes mixed runs: under the strategy of
// the first, except at some sites where it follows the second.
type search struct {
	*plan
	ctx  context.Context
	base recipe
	// steps is the budget of a mixed run. One that needs more is taken to be endless until that matters.
	steps int64
	known map[string]mixedRun

	runsLeft int
	deadline time.Time
	// err ends the search: every later run fails at once.
	err error
}

type mixedRun struct {
	Outcome
	budget int64
}

// A goal says whether a mixed run came out as was hoped.
type goal func(Outcome) bool

func (p *plan) newSearch(ctx context.Context, a, b Run) *search {
	s := &search{plan: p, ctx: ctx, base: newRecipe(p.Session.Language(), p.complete(a.Strategy)), known: map[string]mixedRun{}}
	var longest int64
	for _, run := range []Run{a, b} {
		s.known[p.complete(run.Strategy)] = mixedRun{run.Outcome, p.Limits.MaxSteps}
		if run.Status != Limit {
			longest = max(longest, run.metered)
		}
	}
	s.steps = min(4*longest+20_000, p.Limits.MaxSteps)
	s.renew()
	return s
}

// renew gives the search a fresh budget, unless it was interrupted.
func (s *search) renew() {
	if s.runsLeft, s.deadline = s.MaxMixedRuns, time.Now().Add(s.Limits.Timeout); s.err == errSearchBudget {
		s.err = nil
	}
}

// outcome makes a run, unless an earlier one has shown what it gives. Its Status is "" after an error.
func (s *search) outcome(strategy string, steps int64) Outcome {
	if run, ok := s.known[strategy]; ok && (run.Status != Limit || run.budget >= steps) {
		return run.Outcome
	}
	limits := s.Limits
	limits.MaxSteps, limits.Timeout = steps, time.Until(s.deadline)
	if s.runsLeft--; s.err == nil && (s.runsLeft < 0 || limits.Timeout <= 0) {
		s.err = errSearchBudget
	}
	if s.err != nil {
		return Outcome{}
	}
	run, err := s.plainRun(s.ctx, strategy, limits)
	if s.err = err; run.exhausted() == observe.Time {
		s.err = errSearchBudget
	}
	if s.err != nil {
		return Outcome{}
	}
	run.Turtle = nil // its fingerprint is enough
	s.known[strategy] = mixedRun{run.Outcome, steps}
	return run.Outcome
}

func (s *search) meets(g goal, sites []exception, steps int64) bool {
	outcome := s.outcome(s.base.mix(sites), steps)
	return outcome.Status != "" && g(outcome)
}

// smallest gives a subset of candidates whose mixed run meets the goal, and from which nothing can be
// left out. It gives nil if all of them together do not meet it, or if the search ends first.
func (s *search) smallest(g goal, candidates []exception) []exception {
	full := s.Limits.MaxSteps
	for steps := s.steps; len(candidates) > 0 && s.err == nil; steps = min(16*steps, full) {
		if s.meets(g, candidates, steps) {
			// A short run can mistake a slow mixture for an endless one, so the last word goes to full ones.
			found := shrink(candidates, func(sites []exception) bool { return s.meets(g, sites, steps) })
			if s.meets(g, found, full) {
				found = dropParts(found, 1, func(sites []exception) bool { return s.meets(g, sites, full) })
				if s.steps = steps; s.err != nil {
					return nil
				}
				return found
			}
		} else if s.outcome(s.base.mix(candidates), steps).Status != Limit {
			break
		}
		if steps == full {
			break
		}
	}
	return nil
}

// shrink cuts a set that works down to one that works and has nothing to spare, by delta debugging:
// it leaves out halves, then quarters, and so on. Sites can make up for each other, so at the end it
// also tries each alone, and leaves out each pair.
func shrink[T any](set []T, works func([]T) bool) []T {
	for size := len(set) / 2; size > 1; size = min(size, len(set)) / 2 {
		set = dropParts(set, size, works)
	}
	for before := 0; before != len(set); {
		before = len(set)
		set = dropParts(set, 1, works)
	}
	const few = 8
	for i := 0; i < len(set) && len(set) > 2; i++ {
		if works(set[i : i+1]) {
			return set[i : i+1]
		}
		for j := 0; j < i && len(set) <= few; j++ {
			if rest := slices.Concat(set[:j], set[j+1:i], set[i+1:]); works(rest) {
				return shrink(rest, works)
			}
		}
	}
	return set
}

// dropParts leaves out, one after another, each stretch of a size that the set works without.
func dropParts[T any](set []T, size int, works func([]T) bool) []T {
	for start := 0; start < len(set); {
		if rest := slices.Concat(set[:start], set[min(start+size, len(set)):]); len(rest) > 0 && works(rest) {
			set = rest
		} else {
			start += size
		}
	}
	return set
}

// maxAlternatives bounds the sets of sites that are looked for, each of which would do alone.
const maxAlternatives = 3

// sufficientSets gives sets of candidates that have none in common and each meet the goal, smallest first.
func (s *search) sufficientSets(g goal, candidates []exception) (sets [][]exception) {
	for len(sets) < maxAlternatives {
		found := s.smallest(g, candidates)
		if found == nil {
			break
		}
		sets = append(sets, found)
		candidates = slices.DeleteFunc(slices.Clone(candidates), func(e exception) bool { return slices.ContainsFunc(found, e.isFor) })
	}
	slices.SortStableFunc(sets, func(a, b []exception) int { return len(a) - len(b) })
	return sets
}

// isFaithful reports whether a run that is ready for the candidates, but uses none, is the run a.
func (s *search) isFaithful(a Run, candidates []exception) bool {
	var idle []exception
	for _, e := range candidates {
		if e.position = "999999999:1"; !slices.ContainsFunc(idle, e.isFor) {
			idle = append(idle, e)
		}
	}
	return s.meets(a.Outcome.isSame, idle, s.steps)
}
