package compare

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/repl"
)

// An exception gives the sites of one axis at one position a word of their own.
type exception struct {
	position string // as in "3:14"
	axis     *repl.Axis
	// word takes the place of replaces.
	word, replaces string
	sites          []repl.Site
}

func (e exception) String() string { return e.position + "=" + e.word }

// A recipe is a strategy taken apart, so that exceptions can be put into it.
type recipe struct {
	words      []string // one for each axis
	exceptions []exception
}

func newRecipe(language *repl.Language, text string) (r recipe) {
	strategy, _ := language.ParseStrategy(text) // the plan has checked it
	for part := range strings.SplitSeq(strategy.String(), "+") {
		position, word, isException := strings.Cut(part, "=")
		if !isException {
			r.words = append(r.words, part)
			continue
		}
		axis := slices.IndexFunc(language.Axes, func(axis repl.Axis) bool { return slices.Contains(axis.Words, word) })
		r.exceptions = append(r.exceptions, exception{position: position, axis: &language.Axes[axis], word: word})
	}
	return r
}

func (e exception) isFor(other exception) bool {
	return e.position == other.position && e.axis == other.axis
}

// wordAt gives the recipe's word for the site of an exception, whose axis has an index.
func (r recipe) wordAt(site exception, axis int) string {
	if i := slices.IndexFunc(r.exceptions, site.isFor); i >= 0 {
		return r.exceptions[i].word
	}
	return r.words[axis]
}

// with gives all the exceptions of the recipe with some more, which override its own.
func (r recipe) with(more []exception) (all []string) {
	for _, e := range r.exceptions {
		if !slices.ContainsFunc(more, e.isFor) {
			all = append(all, e.String())
		}
	}
	for _, e := range more {
		all = append(all, e.String())
	}
	return all
}

// mix gives the text of the strategy with some more exceptions.
func (r recipe) mix(more []exception) string {
	return strings.Join(slices.Concat(r.words, r.with(more)), "+")
}

// flags gives the command line for [recipe.mix], without the words that are defaults.
func (r recipe) flags(language *repl.Language, more []exception) string {
	var words, flags []string
	for i, word := range r.words {
		if word != language.Axes[i].Words[0] || slices.ContainsFunc(more, func(e exception) bool { return e.axis == &language.Axes[i] }) {
			words = append(words, word)
		}
	}
	for _, e := range r.with(more) {
		flags = append(flags, "--except "+e)
	}
	return "--strategy " + strings.Join(words, "+") + " " + strings.Join(flags, " ")
}

// exceptionsBetween lists the exceptions that together turn strategy a into b, in the order of the sites.
func exceptionsBetween(language *repl.Language, a, b recipe, sites []repl.Site) (all []exception) {
	type key struct{ position, axis string }
	indexes := map[key]int{}
	for _, site := range sites {
		line, column := site.Span.Position()
		axis := slices.IndexFunc(language.Axes, func(axis repl.Axis) bool { return axis.Name == site.Axis })
		if axis < 0 || line == 0 {
			continue
		}
		e := exception{position: fmt.Sprintf("%d:%d", line, column), axis: &language.Axes[axis], sites: []repl.Site{site}}
		if e.word, e.replaces = b.wordAt(e, axis), a.wordAt(e, axis); e.word == e.replaces {
			continue
		}
		if i, ok := indexes[key{e.position, site.Axis}]; !ok {
			indexes[key{e.position, site.Axis}], all = len(all), append(all, e)
		} else if known := &all[i]; !slices.ContainsFunc(known.sites, func(s repl.Site) bool { return s.Kind == site.Kind }) {
			known.sites = append(known.sites, site)
		}
	}
	return all
}
