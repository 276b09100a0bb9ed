package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/internal/views/compare/parting"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

// explain gives the findings for the sites of a mixed run, and evidence that lacks its full stop.
func (q inquiry) explain(sites []exception) Reason {
	mixed := q.base.mix(sites)
	reason := Reason{Strategy: mixed, Flags: q.base.flags(q.Session.Language(), sites)}
	sites = q.inOrderReached(mixed, sites)
	explained := sites[:min(len(sites), maxExplained)]
	inA, inB := q.record(q.complete(q.a.Strategy), explained...), q.record(q.complete(q.b.Strategy), explained...)
	inMixed := q.record(mixed, explained...)
	kinds := make([]repl.SiteKind, len(sites))
	for i, e := range sites {
		text := parting.Matters(e.sites[0])
		if kinds[i] = kindOf(e.sites[0]); i < maxExplained {
			without, label := inA[i], q.a.Strategy
			if len(sites) > 1 {
				without, label = q.record(q.base.mix(slices.Concat(sites[:i], sites[i+1:])), e)[0], e.replaces+" at this site"
			}
			text, kinds[i] = q.sentence(e, records{without, inMixed[i], inA[i], inB[i]}, label)
		}
		reason.Findings = append(reason.Findings, Finding{e.sites[0].Span, text, e.word})
	}
	reason.Evidence = "With only " + change(sites, kinds) + ", " + q.known[mixed].differenceFrom(q.a.Outcome)
	return reason
}

// records has, from each of four runs, a history for each site of one exception.
type records struct {
	// without and with are mixed runs that differ in that exception alone.
	without, with, a, b []*parting.History
}

// sentence says what an exception does, and gives the kind of site that it does it at. It describes
// the two mixed runs, and speaks of the compared runs themselves only if they bear that out.
func (q inquiry) sentence(e exception, in records, withoutLabel string) (string, repl.SiteKind) {
	var texts []string
	var vague string
	kind := kindOf(e.sites[0])
	for i, site := range e.sites {
		proved, isSpecific := parting.Explain(in.without[i], in.with[i], q.a.Strategy, q.b.Strategy)
		finding, _ := parting.Explain(in.a[i], in.b[i], q.a.Strategy, q.b.Strategy)
		if !finding.SaysTheSameAs(proved) {
			finding, _ = parting.Explain(in.without[i], in.with[i], withoutLabel, e.word+" at this site")
		}
		if !isSpecific {
			vague = cmp.Or(vague, finding.Text)
		} else if texts = append(texts, finding.Text); len(texts) == 1 {
			kind = kindOf(site)
		}
	}
	return cmp.Or(strings.Join(texts, " "), vague), kind
}

// guess points to a difference between the runs that no experiment has shown to matter.
func (q inquiry) guess(excuse string) Reason {
	finding, found := parting.ExplainCost(q.a.tallies, q.b.tallies, q.a.Strategy, q.b.Strategy)
	if !found {
		whole := exception{sites: []repl.Site{{}}}
		inA, inB := q.record(q.complete(q.a.Strategy), whole), q.record(q.complete(q.b.Strategy), whole)
		finding, found = parting.Guess(inA[0][0], inB[0][0], q.a.Strategy, q.b.Strategy)
	}
	if !found {
		return Reason{Evidence: "There is not even a guess at the reason: " + excuse + "."}
	}
	return Reason{
		Findings: []Finding{{Span: finding.Span, Text: finding.Text}},
		Evidence: "This reason is a guess: " + excuse + ".",
	}
}

// watch makes a run with the observer that prepare gives. A run that is known to be endless is cut short.
func (q inquiry) watch(strategy string, prepare func(*trial) observe.Observer) Run {
	limits := q.Limits
	if q.known[strategy].Status == Limit {
		limits.MaxSteps = q.steps
	}
	run, err := q.observedRun(q.ctx, strategy, limits, prepare)
	if err != nil {
		q.err = err
	}
	return run
}

// record makes a run, and gives a history for each site of each exception.
func (q inquiry) record(strategy string, exceptions ...exception) [][]*parting.History {
	histories := make([][]*parting.History, len(exceptions))
	gauge := func() parting.Gauge { return parting.Gauge{} } // until there is a run
	for i, e := range exceptions {
		for _, site := range e.sites {
			histories[i] = append(histories[i], parting.NewHistory(site, func() parting.Gauge { return gauge() }))
		}
	}
	all := slices.Concat(histories...)
	run := q.watch(strategy, func(t *trial) observe.Observer {
		gauge = t.gauge()
		return func(event *observe.Event) {
			for _, history := range all {
				history.Observe(event)
			}
		}
	})
	ending := parting.Ending{Failed: run.Status == Error, Exhausted: run.Status == Limit, Output: run.Output, Drawing: run.drawing}
	if run.Error != nil {
		ending.Span = run.Error.Span
	}
	for _, history := range all {
		history.End(ending)
	}
	return histories
}

// inOrderReached sorts the sites of a mixed run by when it first came to each.
func (q inquiry) inOrderReached(mixed string, sites []exception) []exception {
	if len(sites) == 1 {
		return sites
	}
	reached := map[source.Span]int{}
	q.watch(mixed, func(*trial) observe.Observer {
		return func(event *observe.Event) {
			if reached[event.Span] == 0 {
				reached[event.Span] = len(reached) + 1
			}
		}
	})
	turn := func(e exception) int { return cmp.Or(reached[e.sites[0].Span], math.MaxInt) }
	return slices.SortedStableFunc(slices.Values(sites), func(x, y exception) int { return cmp.Compare(turn(x), turn(y)) })
}

// change describes an experiment, as in "this call evaluated right to left".
func change(sites []exception, kinds []repl.SiteKind) string {
	first := sites[0]
	noun, manner := nounFor(kinds[0]), first.axis.Manners[first.word]
	var words []string
	for i, e := range sites {
		if !slices.Contains(words, e.word) {
			words = append(words, e.word)
		}
		if kinds[i] != kinds[0] {
			noun = "site"
		}
	}
	if len(words) > 1 || manner == "" || slices.Contains(kinds, repl.LibrarySite) {
		manner = "under " + parting.List(words, "or")
	}
	if len(sites) == 1 {
		return "this " + noun + " " + manner
	}
	if strings.Contains(manner, " its ") {
		return fmt.Sprintf("these %d sites, each %s", len(sites), manner)
	}
	return fmt.Sprintf("these %d %ss %s", len(sites), noun, manner)
}

// kindOf counts the promises that the library makes for a call as any other of its work.
func kindOf(site repl.Site) repl.SiteKind {
	if site.Kind == repl.PromiseSite && len(site.Parts) == 0 {
		return repl.LibrarySite
	}
	return site.Kind
}

func nounFor(kind repl.SiteKind) string {
	switch kind {
	case repl.OperandSite:
		return "operand"
	case repl.VariableSite:
		return "variable"
	case repl.BodySite:
		return "body"
	case repl.PromiseSite:
		return "promise"
	}
	return "call"
}

// differenceFrom says what is new in an outcome, as in "the output is 2 1".
func (o Outcome) differenceFrom(before Outcome) string {
	var news []string
	switch {
	case o.Status == Limit:
		return "the run does not finish within its budget"
	case o.Status == Error && !o.failsLike(before):
		line, column := o.Error.Span.Position()
		news = append(news, fmt.Sprintf("the run fails at %d:%d with %s", line, column, strconv.Quote(figure.Clip(o.Error.Message, 60))))
	case o.Status == OK && o.Value != "" && (o.Value != before.Value || before.Status != OK):
		news = append(news, "the result is "+figure.Clip(o.Value, 60))
	case o.Status == OK && before.Status != OK:
		news = append(news, "the run finishes")
	case o.Value != before.Value:
		news = append(news, "there is no result")
	}
	if o.Output != before.Output {
		news = append(news, describeOutput(o.Output, before.Output))
	}
	if o.drawing != before.drawing {
		news = append(news, "the drawing changes")
	}
	return parting.List(news, "and")
}

// describeOutput quotes a short output whole, and of a long one the first line that is new.
func describeOutput(output, before string) string {
	const short = 50
	lines, old := strings.Split(strings.TrimSuffix(output, "\n"), "\n"), strings.Split(strings.TrimSuffix(before, "\n"), "\n")
	changed := 0
	for changed < min(len(lines), len(old)) && lines[changed] == old[changed] {
		changed++
	}
	switch line := strings.TrimSpace(lines[min(changed, len(lines)-1)]); {
	case output == "":
		return "there is no output"
	case len(lines) == 1 && line != "" && figure.Clip(line, short) == line:
		return "the output is " + line
	case len(output) <= short:
		return "the output is " + strconv.Quote(output)
	case changed == len(lines):
		return fmt.Sprintf("the output ends after its line %d", changed)
	case line != "" && figure.Clip(line, short) == line:
		return fmt.Sprintf("line %d of the output is %s", changed+1, line)
	}
	return fmt.Sprintf("the output changes from its line %d on", changed+1)
}
