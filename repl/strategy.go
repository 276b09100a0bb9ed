package repl

import (
	"fmt"
	"slices"
	"strings"

	"example.com/workbench/source"
)

// An Axis is one choice in how a language evaluates, such as its scope.
type Axis struct {
	Name string
	// Words are the possible answers, the default first.
	Words []string
	// Aliases maps other spellings to words.
	Aliases map[string]string
	// Manners may say what each word does at a [Site], in a phrase that can follow "this call",
	// such as "evaluated right to left".
	Manners map[string]string
}

// A Strategy holds one word for each [Axis] of a language, and perhaps exceptions: other words for
// single sites. A language that is a [Siter] asks [Strategy.At] for the words at each site.
type Strategy struct {
	words      []string
	exceptions []exception
	// programs names the files that the session has run. Exceptions do not reach those that they load.
	programs map[string]bool
}

// An exception gives the site at a position a word of its own.
type exception struct {
	line, column int
	axis         int
	word         string
}

func (e exception) String() string { return fmt.Sprintf("%d:%d=%s", e.line, e.column, e.word) }

func (e exception) isAt(site source.Span) bool {
	line, column := site.Position()
	return e.line == line && e.column == column
}

// Has reports whether word was chosen, by the user or by default. It does not look at exceptions.
func (s Strategy) Has(word string) bool { return slices.Contains(s.words, word) }

// Mixes reports whether some exception gives a site one of the words or, if none are named, any word.
func (s Strategy) Mixes(words ...string) bool {
	return slices.ContainsFunc(s.exceptions, func(e exception) bool {
		return len(words) == 0 || slices.Contains(words, e.word)
	})
}

// At gives the words in force at the site that starts where a span does.
func (s Strategy) At(site source.Span) Strategy {
	here := Strategy{words: s.words}
	if !site.Known() || !s.programs[site.File.Name()] {
		return here
	}
	line, column := site.Position()
	for _, e := range s.exceptions {
		if e.line == line && e.column == column {
			here.words = slices.Clone(here.words)
			here.words[e.axis] = e.word
		}
	}
	return here
}

// extendTo lets the exceptions reach a text that the session is about to run.
func (s Strategy) extendTo(program source.Span) {
	if s.Mixes() && program.Known() {
		s.programs[program.File.Name()] = true
	}
}

// String joins all the words and exceptions with "+".
func (s Strategy) String() string {
	parts := slices.Clone(s.words)
	for _, e := range s.exceptions {
		parts = append(parts, e.String())
	}
	return strings.Join(parts, "+")
}

// ParseStrategy reads words joined by "+". Axes that the text does not mention keep their default.
// Among the words may be exceptions, each written LINE:COLUMN=WORD.
func (l *Language) ParseStrategy(text string) (Strategy, error) {
	s := Strategy{words: make([]string, len(l.Axes)), programs: map[string]bool{}}
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '+' || r == ' ' }) {
		add := l.addWord
		if strings.ContainsAny(part, ":=") {
			add = l.addException
		}
		if err := add(&s, part); err != nil {
			return Strategy{}, err
		}
	}
	for i, axis := range l.Axes {
		if s.words[i] == "" {
			s.words[i] = axis.Words[0]
		}
	}
	return s, nil
}

func (l *Language) addWord(s *Strategy, word string) error {
	axis, canonical, err := l.findWord(word)
	if err != nil {
		return err
	}
	if s.words[axis] != "" {
		return fmt.Errorf("%q and %q both choose the %s; give one of them", s.words[axis], word, l.Axes[axis].Name)
	}
	s.words[axis] = canonical
	return nil
}

func (l *Language) addException(s *Strategy, text string) (err error) {
	var e exception
	position, word, _ := strings.Cut(text, "=")
	fmt.Sscanf(position, "%d:%d", &e.line, &e.column) // a fault shows when they are written back
	if word == "" || min(e.line, e.column) < 1 || position != fmt.Sprintf("%d:%d", e.line, e.column) {
		return fmt.Errorf("%q is not an exception: write LINE:COLUMN=WORD, as in 3:14=right", text)
	}
	if e.axis, e.word, err = l.findWord(word); err != nil || slices.Contains(s.exceptions, e) {
		return err
	}
	for _, other := range s.exceptions {
		if other.line == e.line && other.column == e.column && other.axis == e.axis {
			return fmt.Errorf("%v and %v both choose the %s of one site; give one of them", other, e, l.Axes[e.axis].Name)
		}
	}
	s.exceptions = append(s.exceptions, e)
	return nil
}

func (l *Language) findWord(word string) (axis int, canonical string, err error) {
	lower := strings.ToLower(word)
	for i, axis := range l.Axes {
		if canonical, ok := axis.Aliases[lower]; ok {
			return i, canonical, nil
		}
		if slices.Contains(axis.Words, lower) {
			return i, lower, nil
		}
	}
	return 0, "", fmt.Errorf("%s has no strategy %q; %s", l.Name, word, l.describeAxes())
}

func (l *Language) describeAxes() string {
	if len(l.Axes) == 0 {
		return "it has only one way to evaluate"
	}
	var axes []string
	for _, axis := range l.Axes {
		axes = append(axes, fmt.Sprintf("%s (%s)", strings.Join(axis.Words, ", "), axis.Name))
	}
	return "it has " + strings.Join(axes, "; ")
}
