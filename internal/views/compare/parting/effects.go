package parting

import (
	"cmp"
	"hash/fnv"
	"io"
	"slices"
	"sort"

	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// An effectSet says what a primitive did beside giving a value.
type effectSet uint8

const (
	writes effectSet = 1 << iota // it printed or drew
	drawsRandom
	readsInput
	changesData
)

// An index finds facts of a finished history by what they are about. Its lists hold indexes of facts.
type index struct {
	reads, assigns map[variable][]int
	withEffect     map[effectSet][]int
	// updates has the text of the assignments to each name.
	updates map[string][]source.Span
	// seen sums up, for each name, the values that were read for some other end than to update it.
	seen      map[string]uint64
	factsRead int
}

func newIndex(facts []fact) index {
	x := index{
		reads: map[variable][]int{}, assigns: map[variable][]int{}, withEffect: map[effectSet][]int{},
		updates: map[string][]source.Span{}, seen: map[string]uint64{},
	}
	for i, f := range facts {
		switch f.kind {
		case observe.Lookup:
			x.reads[f.variable] = append(x.reads[f.variable], i)
		case observe.Assign:
			x.assigns[f.variable] = append(x.assigns[f.variable], i)
			if !slices.Contains(x.updates[f.name], f.span) {
				x.updates[f.name] = append(x.updates[f.name], f.span)
			}
		}
		for effect := writes; effect <= f.effects; effect <<= 1 {
			if f.effects&effect != 0 {
				x.withEffect[effect] = append(x.withEffect[effect], i)
			}
		}
	}
	for _, f := range facts {
		if f.kind == observe.Lookup && x.updates[f.name] != nil && !x.isUpdating(&f) {
			x.seen[f.name] += checksum(f.value) * uint64(2*f.span.Start+1)
		}
	}
	return x
}

func checksum(text string) uint64 {
	hash := fnv.New64a()
	io.WriteString(hash, text) // a hash takes every write
	return hash.Sum64()
}

// isUpdating picks out a lookup like that in (set! n (+ n 1)), which alone shows nothing to anyone.
func (x *index) isUpdating(lookup *fact) bool {
	return slices.ContainsFunc(x.updates[lookup.name], func(update source.Span) bool { return contains(update, lookup.span) })
}

// firstBetween gives the first of some rising indexes from from and before to, or -1.
func firstBetween(indexes []int, from, to int) int {
	if i := sort.SearchInts(indexes, from); i < len(indexes) && indexes[i] < to {
		return indexes[i]
	}
	return -1
}

// A contrast is two runs that differ at one site.
type contrast struct{ a, b *History }

func newContrast(a, b *History, aLabel, bLabel string) contrast {
	a.label, a.factsRead = aLabel, 0
	b.label, b.factsRead = bLabel, 0
	return contrast{a, b}
}

// each gives the runs in both orders.
func (c contrast) each(yield func(one, other *History) bool) {
	_ = yield(c.a, c.b) && yield(c.b, c.a)
}

// shows reports whether the runs saw different values in a variable. It is false of a counter that
// nothing looks at, or that comes to the same total either way.
func (c contrast) shows(name string) bool { return c.a.seen[name] != c.b.seen[name] }

func (c contrast) printDifferently() bool {
	return c.a.ending.Output != c.b.ending.Output || c.a.ending.Drawing != c.b.ending.Drawing
}

// A footprint is what some evaluations did that another could notice.
type footprint struct {
	effects effectSet
	// changed and read leave out the variables that an evaluation made for itself, and read also the
	// lookups that only update a variable.
	changed, read []variable
	changers      []string // the procedures that changed data
	// escape is how the first of them to be left was left, and finishes says that some other was not.
	escape   string
	finishes bool
}

// maxNamed bounds each list of a footprint.
const maxNamed = 64

func addNew[T comparable](list []T, item T) []T {
	if len(list) == maxNamed || slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

func (h *History) addFootprint(p *footprint, e *evaluation) {
	p.escape, p.finishes = cmp.Or(p.escape, e.fate.escape()), p.finishes || e.fate == finished
	for _, f := range h.inside(e) {
		switch p.effects |= f.effects; {
		case f.effects&changesData != 0:
			p.changers = addNew(p.changers, f.name)
		case f.owner != "" && h.isMadeIn(e, f.variable):
		case f.kind == observe.Assign && (f.value != f.was || isCut(f.value)):
			p.changed = addNew(p.changed, f.variable)
		case f.kind == observe.Lookup && h.assigns[f.variable] != nil && !h.isUpdating(&f):
			p.read = addNew(p.read, f.variable)
		}
	}
}

// isMadeIn reports whether a variable is used nowhere but in an evaluation.
func (h *History) isMadeIn(e *evaluation, v variable) bool {
	within := func(uses []int) bool { return len(uses) == 0 || e.begin <= uses[0] && uses[len(uses)-1] < e.end }
	return within(h.reads[v]) && within(h.assigns[v])
}

// shownChanges names the variables of a footprint whose changes the runs saw differently.
func (c contrast) shownChanges(p *footprint) (names []string) {
	for _, v := range p.changed {
		if c.shows(v.name) {
			names = addNew(names, v.name)
		}
	}
	return names
}
