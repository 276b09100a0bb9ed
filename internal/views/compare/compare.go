// Package compare runs one program under several strategies, and says what each run gave, what it
// cost and why the runs differ. It consumes events, and knows no language.
//
// [Compare] gives a [Comparison], and [Vary] a [Series] of them for growing values of a variable.
// Both are plain data, with spans that lead back to the source. text.go, json.go and plot.go lay
// them out.
//
// A reason is found by experiment. search.go looks for the fewest sites at which the second strategy
// must take over from the first to give its outcome, reason.go weighs what the search found, and
// findings.go has package parting describe what happens at those sites.
//
// Each strategy is run twice over. An observed run gives the counts; an unobserved one gives the
// time, since observing is slow and may even choose another evaluator.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

// The budgets that a [Request] leaves zero, and the bound on the output of a run.
const (
	DefaultSteps     = 5_000_000
	DefaultTimeout   = 10 * time.Second
	DefaultMixedRuns = 1000
	MaxOutput        = 1 << 20
)

// A Request says what to compare.
type Request struct {
	// Session gives the language, the definitions that each run starts with, and the strategy
	// for the axes that Strategies leave open. It is not changed.
	Session *repl.Session
	Program source.Span
	// Strategies default to the language's own choice.
	Strategies []string
	// Stdin is read only as far as some run asks, and every run gets the same text. It may be nil.
	Stdin  io.Reader
	Limits observe.Limits
	// MaxMixedRuns bounds a search for a cause, which also has no more time than one run has.
	MaxMixedRuns int
	// Seed is chosen at random if it is nil. Every run gets the same one.
	Seed *uint64
	Args []string
}

// A Comparison is the result of running a program under several strategies.
type Comparison struct {
	Runs []Run
	// Agree says that all the runs have the same status, value and output.
	Agree bool
	// Reasons say where neighbouring runs part. Those that explain different outcomes come
	// first, and then those that explain different costs.
	Reasons []Reason
	// Operands are the few whose numbers of evaluations differ most.
	Operands []Operand
	// OfEvaluators says that the strategies differ on the axis called "evaluator", which makes
	// the time spent in analysis worth showing.
	OfEvaluators bool

	// sharing are strategies worth suggesting if the program assigns a parameter.
	sharing []string
}

// A Status says how a run ended.
type Status string

// The statuses.
const (
	OK    Status = "ok"
	Error Status = "error"
	Limit Status = "limit" // it used up its budget
)

// An Outcome is what a run gave.
type Outcome struct {
	Status Status
	// Value is the printed value of the last form, if the run got that far.
	Value string
	// Output is all else that `run` would print, which in some languages includes earlier values.
	Output string
	// Error says why the run ended, unless its status is OK.
	Error *source.Error
	// Turtle holds the drawing.
	Turtle  *turtle.Turtle
	drawing uint64 // its fingerprint
}

// A Run is a program's outcome and cost under one strategy.
type Run struct {
	// Strategy is as it was asked for.
	Strategy string
	Outcome
	Counts
	// Time includes Analysis. For a run that met a limit it is a lower bound.
	Time, Analysis time.Duration
	// Notices are what the run had to say on standard error.
	Notices string

	// observed is the outcome under the evaluator that mixed runs use, which may print a thunk otherwise.
	observed Outcome
	tallies  parting.Tallies
	metered  int64 // steps, as the budget counts them
	// isErratic says that the program did not come out the same each time that it was timed.
	isErratic         bool
	assignedParameter source.Span
}

// A UsageError says that a request asks for something that the language lacks.
type UsageError struct{ error }

// Compare runs the program under each strategy. A run that fails or meets a limit is a result like
// any other: the errors are a [UsageError] and an interruption.
func Compare(ctx context.Context, request Request) (*Comparison, error) {
	plan, err := newPlan(request)
	if err != nil {
		return nil, err
	}
	return plan.compare(ctx)
}

// A plan is a request with every choice made.
type plan struct {
	Request
	input *sharedInput
	// binding, if the plan has one, is run before the program.
	binding      *binding
	usesDefaults bool
	sites        []repl.Site // once they are needed
}

func newPlan(request Request) (*plan, error) {
	language := request.Session.Language()
	usesDefaults := len(request.Strategies) == 0
	if usesDefaults {
		request.Strategies = language.Compared
	}
	if len(request.Strategies) == 0 {
		return nil, UsageError{fmt.Errorf("%s has no strategies to compare", language.Name)}
	}
	for _, strategy := range request.Strategies {
		if strings.Trim(strategy, "+ ") == "" {
			return nil, UsageError{errors.New("the list of strategies has an empty item")}
		}
		if _, err := language.ParseStrategy(strategy); err != nil {
			return nil, UsageError{err}
		}
	}
	request.Limits.MaxSteps = cmp.Or(request.Limits.MaxSteps, DefaultSteps)
	request.Limits.Timeout = cmp.Or(request.Limits.Timeout, DefaultTimeout)
	request.MaxMixedRuns = cmp.Or(request.MaxMixedRuns, DefaultMixedRuns)
	request.Seed = cmp.Or(request.Seed, new(rand.Uint64()))
	return &plan{Request: request, input: &sharedInput{source: request.Stdin}, usesDefaults: usesDefaults}, nil
}

// complete adds to a strategy the session's choice for each axis that it leaves open.
func (p *plan) complete(strategy string) string {
	for word := range strings.SplitSeq(p.Session.Strategy().String(), "+") {
		if _, err := p.Session.Language().ParseStrategy(strategy + "+" + word); err == nil {
			strategy += "+" + word
		}
	}
	return strategy
}

// varies reports whether the strategies make different choices on the axis with a name.
func (p *plan) varies(axisName string) bool {
	language, chosen := p.Session.Language(), map[string]bool{}
	for _, axis := range language.Axes {
		for _, text := range p.Strategies {
			if strategy, _ := language.ParseStrategy(p.complete(text)); axis.Name == axisName {
				chosen[axis.Words[slices.IndexFunc(axis.Words, strategy.Has)]] = true
			}
		}
	}
	return len(chosen) > 1
}

func (p *plan) compare(ctx context.Context) (*Comparison, error) {
	c := &Comparison{Agree: true, OfEvaluators: p.varies("evaluator")}
	var tallies []parting.Tallies
	for _, strategy := range p.Strategies {
		run, err := p.run(ctx, strategy)
		if err != nil {
			return nil, err
		}
		c.Runs, tallies = append(c.Runs, run), append(tallies, run.tallies)
	}
	var ofCost []parting.Finding
	for i, b := range c.Runs[1:] {
		a := c.Runs[i]
		if c.Agree = c.Agree && a.agrees(b.Outcome); !a.isSame(b.Outcome) {
			reason, err := p.reasonForOutcomes(ctx, a, b)
			if err != nil {
				return nil, err
			}
			c.Reasons = append(c.Reasons, reason)
		} else if finding, found := parting.ExplainCost(a.tallies, b.tallies, a.Strategy, b.Strategy); found && a.Status != Limit {
			ofCost = append(ofCost, finding)
		}
	}
	if len(c.Reasons) == 0 && p.usesDefaults {
		c.sharing = p.Session.Language().Sharing
	}
	lead := ""
	if len(c.Reasons) > 0 {
		lead = "Another difference is only in cost. "
	}
	for _, finding := range ofCost {
		if !slices.ContainsFunc(c.Reasons, func(r Reason) bool { return len(r.Findings) > 0 && r.Findings[0].Span == finding.Span }) {
			c.Reasons = append(c.Reasons, Reason{Findings: []Finding{{Span: finding.Span, Text: lead + finding.Text}}})
		}
	}
	c.Operands = mostDifferent(tallies)
	return c, nil
}

func (o Outcome) agrees(other Outcome) bool {
	return o.Status == other.Status && o.Value == other.Value && o.Output == other.Output
}

// isSame is stricter than agrees: it also looks at errors and drawings.
func (o Outcome) isSame(other Outcome) bool {
	if o.Status == Limit && other.Status == Limit {
		// How far each got before its budget ran out is no difference in meaning.
		return strings.HasPrefix(o.Output, other.Output) || strings.HasPrefix(other.Output, o.Output)
	}
	return o.agrees(other) && o.failsLike(other) && o.drawing == other.drawing
}

// failsLike looks past how much of a value a message can show, which depends on what has been forced.
func (o Outcome) failsLike(other Outcome) bool {
	return (o.Error == nil) == (other.Error == nil) && !parting.Differ(o.errorText(), other.errorText())
}

func (o Outcome) errorText() string {
	if o.Error == nil {
		return ""
	}
	return o.Error.Error()
}
