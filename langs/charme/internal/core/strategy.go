package core

import (
	"slices"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/repl"
)

// A Strategy is one answer to each question about how to evaluate. The zero value is Scheme's.
type Strategy struct {
	Passing     Passing
	Scoping     Scoping
	RightToLeft bool
	Definitions Definitions
	// StrictCons makes cons and list take values, however other operands are passed.
	StrictCons bool
	// NoMemo makes a promise evaluate its expression each time that it is forced.
	NoMemo bool
	// Direct asks for the reference evaluator.
	Direct bool

	// Mixed says that some sites have answers of their own. The fields after it say what to be
	// ready for at those.
	Mixed, MixesScopes       bool
	mixesLazy, mixesSequence bool
}

// Passing says what a procedure gets for an operand.
type Passing uint8

// The ways to pass an operand. The last three are about places, such as x and (car p).
const (
	ByValue       Passing = iota // its value, found before the call
	ByNeed                       // a thunk, evaluated when it is first needed
	ByName                       // a thunk, evaluated each time it is needed
	ByReference                  // its place, found before the call
	ByValueResult                // its value, to be copied back to its place on return
	ByAlgolName                  // as ByName, but assigning the parameter finds the place and sets that
)

// Lazy reports whether the way is one that suits any operand, of let and cons too.
func (p Passing) Lazy() bool { return p == ByNeed || p == ByName }

// Scoping says which frame a call extends.
type Scoping uint8

// The kinds of scope.
const (
	LexicalScope Scoping = iota // the one in which the procedure was made
	DynamicScope                // the caller's
	DeepScope                   // that of the call that first passed it as an operand, or else the caller's
)

// Definitions says what the internal definitions of a body mean.
type Definitions uint8

// The rules for internal definitions.
const (
	Simultaneous Definitions = iota // all are in scope at once, unassigned until they run
	Sequential                      // each comes into scope when it runs
	OnDemand                        // all are in scope at once, and one runs early if it is needed
)

// Lazy reports whether data and the library's arguments can hold thunks.
func (s *Strategy) Lazy() bool { return s.Passing.Lazy() || s.mixesLazy }

// MayBeSequential reports whether the definitions of some body can be [Sequential].
func (s *Strategy) MayBeSequential() bool { return s.Definitions == Sequential || s.mixesSequence }

// Forgets reports whether a thunk is evaluated afresh each time it is forced.
func (s *Strategy) Forgets(thunk *value.Thunk) bool {
	if code, ok := thunk.Code.(interface{ Passing() Passing }); ok {
		return code.Passing() != ByNeed
	}
	return s.Passing == ByName
}

// StrategyHere gives, inside a primitive, the answers for the site of its call.
func (r *Runtime) StrategyHere() *Strategy {
	if r.Strategy.Mixed {
		return r.Evaluator.(interface{ StrategyHere() *Strategy }).StrategyHere()
	}
	return &r.Strategy
}

// The names of the axes that have sites.
const (
	OperandsAxis    = "operands"
	ScopeAxis       = "scope"
	OrderAxis       = "order of operands"
	DefinitionsAxis = "internal definitions"
	ListsAxis       = "lists"
	PromisesAxis    = "promises"
)

// These list their words in the order of the constants.
func passingWords() []string {
	return []string{"value", "need", "name", "reference", "value-result", "algol"}
}
func scopingWords() []string     { return []string{"lexical", "dynamic", "deep"} }
func definitionsWords() []string { return []string{"simultaneous", "sequential", "ondemand"} }

// SharingWords are the ways of passing that are about places.
func SharingWords() []string { return passingWords()[ByReference:] }

// Axes lists the words of a strategy, for a language that passes operands by value or by need.
func Axes(passing Passing) []repl.Axis {
	operands := passingWords()
	operands[0], operands[passing] = operands[passing], operands[0]
	return []repl.Axis{
		{Name: OperandsAxis, Words: operands, Aliases: map[string]string{"eager": "value", "lazy": "need"}, Manners: map[string]string{
			"value": "passed by value", "need": "passed by need", "name": "passed by name",
			"reference": "passed by reference", "value-result": "copied in and back", "algol": "passed by name as in Algol",
		}},
		{Name: ScopeAxis, Words: scopingWords(), Manners: map[string]string{
			"lexical": "looked up lexically", "dynamic": "looked up dynamically", "deep": "looked up by deep binding",
		}},
		{Name: OrderAxis, Words: []string{"left", "right"}, Manners: map[string]string{
			"left": "evaluated left to right", "right": "evaluated right to left",
		}},
		{Name: DefinitionsAxis, Words: definitionsWords(), Manners: map[string]string{
			"simultaneous": "defining its names all at once", "sequential": "defining its names one by one",
			"ondemand": "defining its names on demand",
		}},
		{Name: "evaluator", Words: []string{"analyze", "direct"}},
		{Name: ListsAxis, Words: []string{"lazycons", "strictcons"}, Manners: map[string]string{
			"lazycons": "put into its pair unevaluated", "strictcons": "evaluated before its pair is made",
		}},
		{Name: PromisesAxis, Words: []string{"memo", "nomemo"}, Manners: map[string]string{
			"memo": "remembering its value", "nomemo": "forgetting its value",
		}},
	}
}

// NewStrategy reads the words of [Axes]. It chooses the reference evaluator wherever the
// analysing one cannot serve.
func NewStrategy(words repl.Strategy, observed bool) Strategy {
	chosen := func(among []string) int { return max(slices.IndexFunc(among, words.Has), 0) }
	s := Strategy{
		Passing: Passing(chosen(passingWords())), Scoping: Scoping(chosen(scopingWords())),
		RightToLeft: words.Has("right"), Definitions: Definitions(chosen(definitionsWords())),
		StrictCons: words.Has("strictcons"), NoMemo: words.Has("nomemo"),

		Mixed: words.Mixes(), MixesScopes: words.Mixes(scopingWords()...),
		mixesLazy: words.Mixes("need", "name"), mixesSequence: words.Mixes("sequential"),
	}
	analysable := s == Strategy{Passing: min(s.Passing, ByName), RightToLeft: s.RightToLeft}
	s.Direct = words.Has("direct") || observed || !analysable
	return s
}
