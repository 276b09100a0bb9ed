package compare

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A Variation is a global variable and the numbers to bind it to, in rising order.
type Variation struct {
	Name   string
	Values []float64
}

const maxValues = 50

// ParseVariation reads text such as "n=5,10,20".
func ParseVariation(text string) (Variation, error) {
	name, list, ok := strings.Cut(text, "=")
	v := Variation{Name: strings.TrimSpace(name)}
	if !ok || !isName(v.Name) {
		return Variation{}, fmt.Errorf("give a name and its values, as in n=5,10,20")
	}
	for item := range strings.SplitSeq(list, ",") {
		number, err := strconv.ParseFloat(strings.TrimSpace(item), 64)
		if err != nil || !(math.Abs(number) <= 1<<53) {
			return Variation{}, fmt.Errorf("%q is not a number between -2^53 and 2^53", item)
		}
		v.Values = append(v.Values, number)
	}
	slices.Sort(v.Values)
	if v.Values = slices.Compact(v.Values); len(v.Values) > maxValues {
		return Variation{}, fmt.Errorf("give at most %d values", maxValues)
	}
	return v, nil
}

// isName accepts what is a plain name in any of the languages.
func isName(text string) bool {
	for i, r := range text {
		if !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && !strings.ContainsRune("-_.?!*", r)) {
			return false
		}
	}
	return text != ""
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// A Series has a comparison for each value of a variable.
type Series struct {
	Variation
	Comparisons []*Comparison
	// Warning says, unless it is "", why the variable had no effect.
	Warning string
}

// Vary binds a variable to each of its values in turn, and compares the strategies each time.
func Vary(ctx context.Context, request Request, variation Variation) (*Series, error) {
	language := request.Session.Language()
	if language.Binding == nil {
		return nil, UsageError{fmt.Errorf("%s has no variables to vary", language.Name)}
	}
	plan, err := newPlan(request)
	if err != nil {
		return nil, err
	}
	series := &Series{Variation: variation}
	plan.binding = &binding{name: variation.Name}
	for _, number := range variation.Values {
		plan.binding.form = source.NewFile("<--vary>", language.Binding(variation.Name, formatNumber(number))).Span()
		comparison, err := plan.compare(ctx)
		if err != nil {
			return nil, err
		}
		series.Comparisons = append(series.Comparisons, comparison)
	}
	series.Warning = plan.binding.warning()
	return series, nil
}

// A binding gives a variable its value before a run, and notices what the program first does with it.
type binding struct {
	name     string
	form     source.Span
	isUsed   bool
	replaced source.Span
}

func (b *binding) observe(event *observe.Event) {
	if b == nil || b.isUsed || b.replaced.Known() || event.Library || event.Owner != "" || !strings.EqualFold(event.Name, b.name) {
		return
	}
	switch event.Kind {
	case observe.Lookup:
		b.isUsed = true
	case observe.Assign:
		b.replaced = event.Span
	}
}

func (b *binding) warning() string {
	switch {
	case b.isUsed:
		return ""
	case b.replaced.Known():
		return fmt.Sprintf("The program gives %s a value of its own at %v, so varying it has no effect.", b.name, b.replaced)
	}
	return fmt.Sprintf("The program never uses a global variable %s, so varying it has no effect.", b.name)
}

// A measure is one of the counts that a series follows.
type measure struct {
	name string
	of   func(Counts) int64
}

func measures() []measure {
	return []measure{
		{"steps", func(c Counts) int64 { return c.Steps }},
		{"greatest depth", func(c Counts) int64 { return c.MaxDepth }},
	}
}

// A sample is a count for one value of the variable.
type sample struct{ x, y float64 }

// samples follows one strategy, by its index, through the runs that finished.
func (s *Series) samples(strategy int, m measure) (samples []sample) {
	for i, comparison := range s.Comparisons {
		if run := comparison.Runs[strategy]; run.Status == OK {
			samples = append(samples, sample{s.Values[i], float64(m.of(run.Counts))})
		}
	}
	return samples
}
